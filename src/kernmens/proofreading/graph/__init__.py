"""The graph network, the first member of the ensemble: its features, its links and its layers."""
