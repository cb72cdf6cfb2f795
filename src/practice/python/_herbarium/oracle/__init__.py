"""Invents inputs, and lets the published solution judge an answer on them."""
