"""How the file was saved."""

from kernmens.diagnostics.catalogue.rule import ERROR, INFO, WARNING, Rule, kern

_PLAIN = kern("4c")
_TITLED = "!!!OTL: Rêverie\n" + _PLAIN

RULES = (
    Rule(
        "empty-file",
        ERROR,
        "The file has nothing in it.",
        "A download or an export probably failed.",
        "a score needs at least a header such as `**kern`, and `*-` at its end",
        "",
        _PLAIN,
    ),
    Rule(
        "not-humdrum",
        ERROR,
        "The file is in another format.",
        "MusicXML, MEI, MIDI, PDF, images, archives and a few more are told by how they begin, whatever their name.",
        "Humdrum is plain text that starts with a header such as `**kern`",
        '<?xml version="1.0"?>\n<score-partwise/>\n',
        _PLAIN,
    ),
    Rule(
        "no-spines",
        WARNING,
        "The file has only comments.",
        "That is legal Humdrum, but there is no score in it.",
        "add a header such as `**kern`, the music, and `*-`",
        "!!!OTL: Rêverie\n",
        _TITLED,
    ),
    Rule(
        "index-file",
        INFO,
        "The file is an index of other files.",
        "It has a `**file` spine and no music. Such tables have empty lines and rows of any length, so nothing else is "
        "reported for it.",
        "nothing needs to be done; `exclude` leaves it out",
        kern("a.krn", "", "b.krn\tnew", "c.krn", header="**file"),
        _PLAIN,
    ),
    Rule(
        "undecodable-bytes",
        ERROR,
        "The bytes are not in the encoding that was stated.",
        "A byte-order mark or the `encoding` option names an encoding, and the file does not keep to it. "
        "What cannot be decoded is read as U+FFFD.",
        "name the right encoding, or save the file again as UTF-8",
        b"\xef\xbb\xbf" + _TITLED.encode("cp1252"),
        _TITLED,
    ),
    Rule(
        "legacy-encoding",
        WARNING,
        "The file is not Unicode, and is read as Windows-1252.",
        "An 8-bit file does not say which code page it uses, and a few letters cannot tell. The notes are the same in "
        "all of them, but titles and lyrics are not. One stray byte makes a UTF-8 file count as such a file.",
        "name the encoding, as in `--encoding cp1252`, `cp1250` or `cp437`, or save the file as UTF-8",
        _TITLED.encode("cp1252"),
        _TITLED,
    ),
    Rule(
        "spaces-for-tabs",
        ERROR,
        "Spines are separated by spaces.",
        "Only a tab parts two spines; a space parts the notes of a chord. Editors and web pages often turn tabs "
        "into spaces. If the header has this fault, nothing else is reported, because every field is then a guess.",
        "put a tab between spines, and set your editor to keep tabs",
        kern("4C\t4e").replace("\t", "    "),
        kern("4C\t4e"),
    ),
    Rule(
        "wrong-separator",
        ERROR,
        "Spines are separated by commas, semicolons or bars.",
        "The file was probably saved as CSV. Nothing else is reported for it.",
        "save it as tab-delimited text",
        kern("4C\t4e").replace("\t", ","),
        kern("4C\t4e"),
    ),
    Rule(
        "quoted-cells",
        ERROR,
        "A spreadsheet has put fields in quotes.",
        "Spreadsheets quote a cell that holds a quotation mark or a comma. Other Humdrum tools then take the cell "
        "for data. It is reported once, and the quotes are set aside for the rest of the reading.",
        "remove the outer quotes and undouble the inner ones, or export with no text delimiter",
        kern('"*I""Oboe"', "4c"),
        kern('*I"Oboe', "4c"),
    ),
    Rule(
        "spreadsheet-barlines",
        WARNING,
        "A spreadsheet has turned the barlines into numbers.",
        "It takes `=12` for a formula, and saves its value. Rows of one number that count up are read as barlines, and "
        "this is reported once. Repeat signs and other styles may have been lost.",
        "put the `=` back, and import the columns as text next time",
        kern("1", "1c", "2", "1d"),
        kern("=1", "1c", "=2", "1d"),
    ),
    Rule(
        "empty-line",
        WARNING,
        "A line is empty.",
        "kernmens skips it, but the classic Toolkit stops there.",
        "remove the line, or write `!!` on it",
        kern("4c", "", "4d"),
        kern("4c", "4d"),
    ),
    Rule(
        "stray-whitespace",
        WARNING,
        "There are tabs or spaces at an end of a line or a token, or two spaces in a token.",
        "kernmens ignores them. Other tools see an empty field or an empty chord note there.",
        "remove it",
        kern("4c "),
        _PLAIN,
    ),
    Rule(
        "repeated-tabs",
        INFO,
        "Columns are aligned with extra tabs.",
        "A run of tabs counts as one, as it does in humlib. The classic Toolkit objects. It is reported once.",
        "use single tabs if the file must pass the classic Toolkit",
        kern("4C\t4e").replace("\t", "\t\t"),
        kern("4C\t4e"),
    ),
    Rule(
        "several-scores",
        WARNING,
        "`load` or `loads` was given a file with more than one score.",
        "The result holds the music of the first. It has the diagnostics of all, and `dump` writes all. "
        "`load_all`, `validate` and `kernmens check` never give this code.",
        "read the file with `kernmens.load_all`",
        _PLAIN * 2,
        _PLAIN,
    ),
    Rule(
        "limit-exceeded",
        ERROR,
        "The file goes past one of the limits on input.",
        "The limits lie far above real music, and keep a damaged or hostile file from using up time and memory. "
        "docs/limits.md lists them.",
        "check that this is what was meant; docs/limits.md lists the limits",
        kern("4" + "." * 17 + "c"),
        kern("4..c"),
    ),
    Rule(
        "too-many-diagnostics",
        ERROR,
        "Further findings of one severity are left out.",
        "It takes the severity of those findings, so a flood of warnings hides no error and makes none.",
        "mend these, and check again",
        None,
        None,
    ),
    Rule(
        "invalid-directive",
        WARNING,
        "A comment addressed to kernmens cannot be understood.",
        "It names a code that does not exist, or is not one of the two directives.",
        "write `!! kernmens: ignore[code]` for the next line, or `!! kernmens: ignore-file[code]`",
        "!! kernmens: ignore-file[no-tmepo]\n" + _PLAIN,
        "!! kernmens: ignore-file[no-tempo]\n" + _PLAIN,
    ),
    Rule(
        "unused-directive",
        INFO,
        "A comment silences a finding that is not there.",
        "The fault has been mended, or has moved. `check` shows this without `--info`, but not in a file with errors.",
        "remove the comment, or it will hide the next such fault",
        "!! kernmens: ignore-file[ties]\n" + _PLAIN,
        _PLAIN,
    ),
)
