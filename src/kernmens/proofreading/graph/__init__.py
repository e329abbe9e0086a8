"""One of the two opinions on a note: a network in which notes hear from one another."""
