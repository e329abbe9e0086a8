"""The second member of the ensemble: a classifier that is stacked on two masked-note models."""
