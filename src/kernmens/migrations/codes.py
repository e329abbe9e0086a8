"""Codes that a stored configuration, baseline or silencing comment may still name."""

RENAMED = {"unknown-encoding": "legacy-encoding", "mixed-encodings": "legacy-encoding"}
