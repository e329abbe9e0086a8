"""What stands around the notes, in its place: dynamics, figures, harmonies, layout comments and directions."""
