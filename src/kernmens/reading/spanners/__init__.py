"""Pairs the two ends of ties, slurs, phrases, beams and ligatures."""
