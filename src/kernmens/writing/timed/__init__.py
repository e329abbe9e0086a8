"""Timed notes, and the builder that writes them as **kern."""
