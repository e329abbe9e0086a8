"""The jobs of repair: the frame of a text, its lines, its notes and its rhythm."""
