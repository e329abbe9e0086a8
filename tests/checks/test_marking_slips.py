"""Slips beside the notes: in markings, layout comments, dates and filters."""

import pytest

import kernmens


def findings(text):
    return [finding for finding in kernmens.validate_text(text) if not finding.code.startswith("no-")]


def beside(header, *tokens):
    return "".join(f"{row}\n" for row in (f"**kern\t{header}", *(f"4c\t{token}" for token in tokens), "*-\t*-"))


def fixed(text, finding):
    span = finding.fix.span
    line = text.split("\n")[span.line - 1]
    return line[: span.column - 1] + finding.fix.replacement + line[span.end_column - 1 :]


@pytest.mark.parametrize(
    ("header", "token", "code", "column", "mended"),
    [
        ("**dynam", ".p", "malformed-marking", 4, "4c\tp"),
        ("**fb", "6b", "malformed-marking", 5, "4c\t6-"),
        ("**jazz", "C\u00b07", "malformed-marking", 5, "4c\tCo7"),
        ("**harm", "V7+", "malformed-marking", 6, None),
        ("**dynam", "/", "malformed-marking", 4, "4c\t."),
        ("**harm", "4V65", "malformed-marking", 6, None),
        ("**harte", "C:mn7", "malformed-marking", 7, None),
        ("**dynam", "8r", "misplaced-token", 4, None),
        ("**dynam", "4f", "misplaced-token", 4, None),
        ("**fing", "ff", "misplaced-token", 4, None),
    ],
)
def test_a_refused_token_is_a_warning_at_its_fault(header, token, code, column, mended):
    [finding] = findings(text := beside(header, token))
    assert (finding.code, finding.severity, finding.span.column) == (code, "warning", column)
    assert (finding.fix and fixed(text, finding)) == mended


def test_an_editors_doubt_and_a_printed_stop_are_no_slips():
    assert findings(beside("**dynam", "???")) == findings(beside("**fing", "1.")) == []


def test_a_private_dialect_is_one_finding():
    assert [f.code for f in findings(beside("**harm", *(f"V{number}{number}" for number in range(2, 7)), "I"))] == [
        "private-dialect"
    ]
    habit = findings(beside("**dynam", *["@"] * 4, *["p"] * 60, "f|"))
    assert [f.code for f in findings(beside("**dynam", *["4c"] * 4))] == ["misplaced-token"] * 4
    assert [f.code for f in findings(beside("**dynam", *["4c"] * 40))] == ["misplaced-token"]
    assert [finding.code for finding in habit] == ["private-dialect", "malformed-marking"]


@pytest.mark.parametrize(
    ("comment", "meant"),
    [
        ("!L0:TX:t=x", "!LO:TX:t=x"),
        ("!LO;N:vis=2", "!LO:N:vis=2"),
        ("!!Lo:LB:g=z", "!!LO:LB:g=z"),
        ("!L:OTX:t=x", "!LO:TX:t=x"),
        ("!LOT:X:t=x", "!LO:TX:t=x"),
        ("!LB:g=z", "!LO:LB:g=z"),
        ("!LO::HP:a", "!LO:HP:a"),
        ("!LO:XT:t=x", "!LO:TX:t=x"),
        ("!LO:SIV:s=4d", "!LO:SIC:s=4d"),
        ("!LO:B:g=z", "!LO:LB:g=z"),
        ("!LO:Nvis=2", "!LO:N:vis=2"),
        ("!LO:LB;g=z", "!LO:LB:g=z"),
        ("!LO:v:s=4d", "!LO:SIC:v:s=4d"),
        ("!LO:N:vis:2", "!LO:N:vis=2"),
        ("!LO:N:vis-2", "!LO:N:vis=2"),
        ("!LO:N:vsi=2", "!LO:N:vis=2"),
        ("!LO:TX:a:T=x", "!LO:TX:a:t=x"),
        ("!LO:TX:Bt=x", "!LO:TX:B:t=x"),
        ("!LO:TX:text=x", "!LO:TX:t=x"),
        ("!LO:DY:=x", "!LO:DY:t=x"),
        ("!LO:TX:t=x:colour=red", "!LO:TX:t=x:color=red"),
    ],
)
def test_a_slip_in_a_layout_comment_has_its_fix(comment, meant):
    [finding] = findings(text := f"**kern\n{comment}\n4c\n*-\n")
    assert (finding.code, fixed(text, finding)) == ("misspelled-layout", meant)


@pytest.mark.parametrize("comment", ["!LO:TXX:t=x", "!LO:ZSIC:s=4d", "!LO:dy:a", "!XLO:TX:t=x", "!LO:MYOWN:k=1"])
def test_a_layout_comment_that_is_switched_off_is_an_info(comment):
    assert [finding.severity for finding in findings(f"**kern\n{comment}\n4c\n*-\n")] == ["info"]


@pytest.mark.parametrize(
    "comment",
    [
        "!LO:TX:t=P:LO:N:vis=4:problem",
        "!LO:TX:a:t=P:problem: vis-2, t-x",
        "!LO:TX:t=Solo:tutti later",
        "!LO:TX:a:t=x:mykey=1",
        "!LO:A:vis=#",
        "!NB: check this",
        "!N: a note",
        "!!LO is short for layout",
    ],
)
def test_prose_and_private_parameters_are_left_alone(comment):
    assert findings(f"**kern\n{comment}\n4c\n*-\n") == []


@pytest.mark.parametrize(
    ("record", "codes"),
    [
        ("!!!END: 2020/04/31", ["impossible-date"]),
        ("!!!CDT: 1750-1685", ["impossible-date"]),
        ("!!!END: spring 2020", []),
        ("!!!ONB: 2020/19/04", []),
        ('!!!filter: shed -e "s/(a|b)/c/" | autobaem', ["misspelled-filter"]),
        ("!!!fliter: autobeam", ["misspelled-filter"]),
        ("!!!filter-modern: modori -m | beautify", ["unknown-filter"]),
        ("!!!filter: -shed | Xtie", []),
        ("!!!Xfilter: autobaem", []),
    ],
)
def test_dates_and_filters_are_checked(record, codes):
    assert [finding.code for finding in findings(f"**kern\n4c\n*-\n{record}\n")] == codes


@pytest.mark.parametrize("head", ["", "*thru\n*>[A,A]\n"])
def test_a_label_may_recur_where_no_list_depends_on_it(head):
    assert findings(f"**kern\n{head}*>A\n4c\n*>A\n4d\n*-\n") == []
