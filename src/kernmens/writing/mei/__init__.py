"""Writes **mens as mensural MEI 5, with the lengths and pitches that reading has found."""
