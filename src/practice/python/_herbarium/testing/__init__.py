"""Runs a small subset of pytest exactly as pytest does, and refuses all the rest."""
