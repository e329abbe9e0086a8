"""Ottavas, the pedal, hairpins and other signs that come in pairs."""

from kernmens.diagnostics.catalogue.rule import INFO, WARNING, Rule, kern

_PEDAL = kern("*ped", "2C", "*Xped", "*ped", "2D", "*Xped")
_HAIRPINS = "**kern\t**dynam\n4c\t<\n4d\t[\n4e\t>\n4d\t]\n*-\t*-\n"

RULES = (
    Rule(
        "unpaired-bracket",
        WARNING,
        "An ottava, or the bracket of a ligature or coloration, lacks its start or its end.",
        "`*8va`, `*8ba`, `*15ma`, `*15ba`, `*lig` and `*col` end with the same word after `*X`, on the same staff. "
        "Each voice may have the sign, and so may each ending of a repeat.",
        "write the end, such as `*X8va`, after the last note under the bracket",
        kern("*8va", "2ccc", "2ddd", "*8va", "2eee", "*X8va"),
        kern("*8va", "2ccc", "*X8va", "2ddd", "*8va", "2eee", "*X8va"),
    ),
    Rule(
        "unpaired-pedal",
        INFO,
        "The pedal is released and was not pressed.",
        "Sources are often as loose as this. A `*ped` while the pedal is down is a change of pedal, and no fault.",
        "write `*ped` where the pedal goes down, or remove the `*Xped`",
        _PEDAL.replace("*Xped\n*ped", "*Xped"),
        _PEDAL,
    ),
    Rule(
        "unpaired-hairpin",
        INFO,
        "A hairpin lacks its start or its end.",
        "In `**dynam`, `[` ends `<`, and `]` ends `>`. One that leads to another dynamic, or is printed as a word, "
        "needs no end. A spine that ends less than half of its hairpins is not checked.",
        "write `<` and `[` around a crescendo, and `>` and `]` around a diminuendo",
        _HAIRPINS.replace("\t<", "\t."),
        _HAIRPINS,
    ),
)
