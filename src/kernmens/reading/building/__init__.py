"""Makes the objects of the model from a reading."""
