"""A network in which notes hear from one another."""
