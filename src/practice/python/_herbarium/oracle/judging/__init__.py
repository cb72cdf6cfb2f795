"""Tells whether what an answer does is what the solution does."""
