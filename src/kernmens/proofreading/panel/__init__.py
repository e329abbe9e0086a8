"""One of the two opinions on a note: guess it from its surroundings, and let a panel of judges weigh the guess."""
