"""What the imports of MusicXML and MEI share: the tree of elements, and the account of what is left out."""
