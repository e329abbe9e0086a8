"""Loads and validates files, one or many."""
