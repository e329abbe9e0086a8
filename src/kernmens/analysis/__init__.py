"""Searching scores for a melody, and comparing them."""
