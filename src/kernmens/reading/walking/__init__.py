"""Walks the lines of a file, and records a grid for each score: its spines, their paths, and the time of each line."""
