"""The lengths that mensural sources leave to the singer: perfection, colour and proportion."""
