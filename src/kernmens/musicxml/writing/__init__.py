"""Turns a score into the text of MusicXML. It joins strings, which is several times as fast as building a tree."""
