"""Finds the likeliest reading of a faulty line, so that the walk can go on."""
