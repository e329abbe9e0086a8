"""Written by scripts/generate_parsers.py from grammar/. Do not edit."""
