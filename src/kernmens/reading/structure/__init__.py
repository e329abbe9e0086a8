"""What a grid tells of the whole score: its measures, parts, reference records and order of playing."""
