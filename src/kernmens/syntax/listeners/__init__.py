"""Subclasses of the generated listeners. Each builds the value of one kind of token."""
