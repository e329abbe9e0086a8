"""Searches scores for a melody, and compares them."""
