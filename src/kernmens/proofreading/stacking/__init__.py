"""The judges, and what they hear of a note: guesses from its surroundings, and the scout's doubts."""
