"""From a score to the text of MusicXML. It is put together from strings, which is several times as fast as a tree."""
