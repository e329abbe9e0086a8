"""Turns MusicXML into timed notes, from which `writing.timed` builds **kern."""
