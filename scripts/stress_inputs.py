"""Texts of any size that try to make a job quadratic. scripts/benchmark.py times each at two sizes."""

from collections.abc import Callable, Iterable

_WIDE = 500


def _kern(rows: Iterable[str], width: int = 1, header: str = "**kern") -> str:
    return "\n".join(["\t".join([header] * width), *rows, "\t".join(["*-"] * width), ""])


def _repeated(*rows: str, width: int = 1, header: str = "**kern") -> Callable[[int], str]:
    return lambda n: _kern(rows * (n // len(rows)), width, header)


def _spelled(number: int, alphabet: str) -> str:
    """A different string for each number."""
    letters = []
    while number:
        number, digit = divmod(number, len(alphabet))
        letters.append(alphabet[digit])
    return "".join(letters)


def _wide(token: str, n: int) -> str:
    return _kern(["\t".join([token] * _WIDE)] * (n // _WIDE), _WIDE)


def orchestral(size: int) -> str:
    """A valid score of 24 staves with dynamics, in which two fields in five are notes."""
    pitches = [
        letter * octave + accidental
        for letter in "cdefgabCDEFGAB"
        for octave in (1, 2)
        for accidental in ("", "#", "-")
    ]
    rows, length, measure = ["\t".join(["**kern\t**dynam"] * 24), "\t".join(["*M4/4\t*"] * 24)], 0, 0
    while length < size:
        measure += 1
        rows.append("\t".join([f"={measure}"] * 48))
        for step in range(8):
            fields = []
            for staff in range(24):
                pitch = pitches[(measure * 31 + staff * 7 + step * step) % len(pitches)]
                eighth = f"8{pitch}J)" if step % 2 else f"(8{pitch}L"
                fields += [eighth if staff % 3 else "." if step % 2 else f"4{pitch}'", "." if step else "p"]
            rows.append("\t".join(fields))
        length += sum(map(len, rows[-9:])) + 9
    return "\n".join([*rows, "\t".join(["*-"] * 48), ""])


def _partbook(n: int) -> str:
    figures = ("Sc", "sd", "se", "Sf", "s~g", "S~f", "Me", "Md", "sc", "s:d", "Mr", "Le")
    return _kern(["*met(O)", *(figures[i * i % 13 % len(figures)] for i in range(n // 4))], header="**mens")


def _song(n: int) -> str:
    rows = ("=\t=\t=\t=", "4c\tla-\t2I\t<", "4e-\t.\t.\t.", "[4g\t-la\t4V\t[", "4g]\t.\t4I\tf")
    signs = (f"{sign}\t*\t*\t*" for sign in ("*ITrd1c2", "*M4/4", "*c:"))
    return "\n".join(["**kern\t**text\t**harm\t**dynam", *signs, *rows * (n // 5), "*-\t*-\t*-\t*-", ""])


def _beside(header: str, token: Callable[[int], str]) -> Callable[[int], str]:
    """Notes in C major, each with a token in a second spine."""
    return lambda n: "".join(
        [f"**kern\t{header}\n*C:\t*C:\n", *(f"4C\t{token(i)}\n" for i in range(n // 4)), "*-\t*-\n"]
    )


INPUTS: dict[str, Callable[[int], str]] = {
    "an orchestral score": lambda n: orchestral(8 * n),
    "a song with harmonies": _song,
    "a long partbook": _partbook,
    "one long measure": lambda n: _kern(["*M4/4", "=1", *("4c", "4d", "8e", "8f#") * (n // 4), "=="]),
    "a timebase": lambda n: _kern(["*tb8", *("c", ".", "d", "=") * (n // 4)]),
    "many strophes": _repeated("*strophe", "*^", "*S/sic\t*S/ossia", "4c\t4d", "*v\t*v", "*Xstrophe"),
    "many pedals and fermatas": _repeated("*ped", "4c;T", "*Xped", "*8va", "4d", "="),
    "a long comment": lambda n: _kern(["!! " + "la  " * 25 * n, "4c"]),
    "a long lyric": lambda n: _kern(["la  " * 5 * n], header="**text"),
    "a long note": lambda n: _kern(["4c" + "'" * 100 * n]),
    "a long chord": lambda n: _kern(["4c  " * 25 * n + "4c"]),
    "a long record with no colon": lambda n: (
        "!!!COM " + " " * 20 * n + "x\n!!!RDF**kern: " + "x " * 20 * n + "\n" + _kern(["4c"])
    ),
    "a long header": lambda n: "**" * 20 * n + "\n4c\n*-\n",
    "a long run of tabs": lambda n: _kern(["4c" + "\t" * 100 * n + "4e"], 2),
    "a line of quotes": lambda n: _kern(['"*I""x"', '"' * 100 * n]),
    "unclosed ties": _repeated("[4c"),
    "unopened ties": _repeated("4c]", "="),
    "ties among grace notes": _repeated("[qc", "[qd", "qe]"),
    "ties at repeats": _repeated("=:|!", "4d]", "[4c"),
    "one chain of ties": lambda n: _kern(["[4c", *["4c_"] * n, "4c]"]),
    "unclosed slurs": _repeated("(4c", "="),
    "nested slurs": lambda n: _kern(["(4c"] * (n // 2) + ["="] * 3 + ["4c)"] * (n // 2)),
    "unclosed beams": _repeated("8cL"),
    "nested beams": lambda n: _kern(["4cL"] * (n // 2) + ["4cJ"] * (n // 2)),
    "nested ligatures": lambda n: _kern(["[Sc"] * (n // 2) + ["Sc]"] * (n // 2), header="**mens"),
    "mensural sections": _repeated("*met(O)", "Sc", "sd", "=||", "*met(C)", "Lc", header="**mens"),
    "unclosed hairpins": lambda n: "**kern\t**dynam\n" + "4c\t<\n" * n + "*-\t*-\n",
    "a bad note on every line": _repeated("4cd"),
    "a lost field on every other line": _repeated("4c", "4c\t4e", width=2),
    "an overlap on every line": _repeated("2c\t4e", width=2),
    "a wrong measure everywhere": _repeated("*M3/4", "=7", "4c", "=2", "1c"),
    "a space at every line end": _repeated("4c "),
    "empty lines": _repeated(""),
    "comments before each path": _repeated("*^", "!!", "!!", "*v\t*v"),
    "ever more spines": _repeated("*+", "*\t**kern", "4c\t4e", "*\t*-"),
    "own barlines": lambda n: _kern(["*M1/4\t*M2/4", *("4C\t2e", "=\t.", "4D\t.", "=\t=") * (n // 4)], 2),
    "many scores": lambda n: _kern(["4c"]) * (n // 3),
    "many sections": lambda n: _kern(f"*>[A{i}]\n*>B{i}\n4c" for i in range(n // 3)),
    "many declarations": lambda n: _kern(
        f"4c{chr(0x4E00 + i % 20_000)}\n!!!RDF**kern: {i}i = linked" for i in range(n // 2)
    ),
    "many directives": _repeated("!! kernmens: ignore[all]", "4cd"),
    "wide, with a fault in every field": lambda n: _wide("4c.", n),
    "wide, with blanks": lambda n: _wide("[4c ", n),
    "all tokens different": lambda n: _kern(f"4{'abcdefg'[i % 7]}{_spelled(i, 'ijlNVZ+|<>')}" for i in range(n)),
    "all shapes different": lambda n: _kern("4c" + _spelled(i, "'T/KXq(i") for i in range(n // 4)),
    "all interpretations different": lambda n: _kern(f"*MM{i + 1}" for i in range(n // 4)),
    "all dynamics different": _beside("**dynam", lambda i: " ".join(_spelled(i + 1, "pf<>[]"))),
    "all figures different": _beside("**fb", lambda i: " ".join(_spelled(i + 1, "2345679#"))),
    "all numerals different": _beside("**harm", lambda i: "/".join(_spelled(i + 1, "IVivN"))),
    "all chord symbols different": _beside("**harte", lambda i: f"C:({','.join(_spelled(i + 1, '2345679'))})"),
    "all fingerings different": _beside("**fing", lambda i: "-".join(_spelled(i + 1, "12345"))),
    "one figure held": _beside("**fb", lambda i: "_" if i else "6"),
    "one long word": _beside("**text", lambda i: "-a-" if i else "a-"),
    "all layout comments different": lambda n: _kern(
        f"!LO:TX:{_spelled(i + 1, 'abiqz')}:t=x\n4c" for i in range(n // 4)
    ),
    "layout comments on one note": lambda n: _kern([*["!LO:TX:a:t=x"] * n, "4c"]),
    "a long layout comment": lambda n: _kern(["!LO:TX" + ":a" * 10 * n, "4c"]),
    "many corrections": _repeated("!LO:SIC:s=4d", "4c", "!LO:MO:mod=4e", "4c"),
    "all dates different": lambda n: "".join(f"!!!CDT: {1000 + i}/1/1\n" for i in range(n // 4)) + _kern(["4c"]),
    "many templates": lambda n: "".join(f"!!!A{i}: @{{A{i + 1}}}\n" for i in range(n // 4)) + _kern(["4c"]),
    "nested phrases": lambda n: _kern(["{4c"] * (n // 2) + ["4c}"] * (n // 2)),
    "many proportions": _repeated("*met(C)", "sc", "sd", "*met(3/2)", "sc", "sd", "se", header="**mens"),
}
