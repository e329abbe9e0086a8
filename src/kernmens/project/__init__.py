"""Keeping a corpus in order: its configuration, its baseline, and safe fixes."""
