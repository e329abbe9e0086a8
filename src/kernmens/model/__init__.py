"""The typed score: immutable values that know nothing of parsing."""
