"""Constrains a decoder. `fields` reads one field character by character, `grid` whole lines, and `decoding` tokens."""
