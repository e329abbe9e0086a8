"""Guesses each note from its surroundings, for a panel of judges to weigh."""
