"""The findings of many files as one page of HTML, with their measures engraved."""
