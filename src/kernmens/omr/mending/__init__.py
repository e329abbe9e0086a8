"""The steps of repair, in their order: `headers`, `separators`, then `recovered_score`, which calls the others."""
