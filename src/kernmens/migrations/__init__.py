"""All that opens what older releases stored: pickles, baselines and the codes in a configuration."""
