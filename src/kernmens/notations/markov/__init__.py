"""Markov: a program says which harmonies follow which, and a corpus supplies the pitches."""
