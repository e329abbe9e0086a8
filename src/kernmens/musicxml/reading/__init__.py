"""From MusicXML to timed notes, for the builder."""
