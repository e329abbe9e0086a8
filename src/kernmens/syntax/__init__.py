"""From bytes to records, and from fields to typed tokens."""
