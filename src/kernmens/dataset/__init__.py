"""Makes a data set for optical music recognition: pairs of an image and its label."""
