"""Walks the grid of a file: spine paths, the timeline, and the score that they make."""
