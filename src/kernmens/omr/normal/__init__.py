"""The normal form: one spelling for one page."""
