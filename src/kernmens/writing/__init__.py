"""The one way to patch a text, to lay out rows and spine paths anew, and to save a file."""
