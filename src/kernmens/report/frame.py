"""What all pages share. Every text from a file is escaped, and a policy forbids loading anything."""

from base64 import b64encode
from collections.abc import Iterable, Iterator, Mapping
from hashlib import sha256
from html import escape
from importlib import resources

from kernmens.diagnostics.render import printable
from kernmens.report.drawings import Drawings


def framed(title: str, remark: str, body: Iterable[str], drawings: Drawings) -> str:
    """Return a page in ASCII, which is right in any encoding of the output. `remark` says what was not engraved."""
    style, script = ((resources.files(__package__) / name).read_text("ascii") for name in ("page.css", "page.js"))
    policy = f"default-src 'none'; style-src {_digest(style)}; script-src {_digest(script)}"
    parts = (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>kernmens: {title}</title>\n<style>{style}</style>\n</head>\n<body>\n<h1>{title}</h1>",
        f'<p class="remark">{as_text(remark)}</p>' if remark else "",
        *body,
        f"{drawings.definitions()}\n<script>{script}</script>\n</body>\n</html>\n",
    )
    return "\n".join(filter(None, parts)).encode("ascii", "xmlcharrefreplace").decode()


def _digest(text: str) -> str:
    return f"'sha256-{b64encode(sha256(text.encode()).digest()).decode()}'"


def as_text(text: str) -> str:
    return escape(printable(text))


def as_message(text: str) -> str:
    """Escape a message, and mark what it has between backticks as code."""
    pieces = as_text(text).split("`")
    if len(pieces) % 2 == 0:  # a token has one of its own
        return "`".join(pieces)
    return "".join(f"<code>{piece}</code>" if index % 2 else piece for index, piece in enumerate(pieces))


def filters(menus: Mapping[str, Mapping[str, str]], noun: str) -> Iterator[str]:
    """Yield the form that narrows the page. Each menu has the label of each of its values."""
    yield '<form id="filters">'
    for name, choices in menus.items():
        options = "".join(f'<option value="{value}">{as_text(label)}' for value, label in choices.items())
        yield f'<select name="{name}" aria-label="{name}"><option value="">Any {name}{options}</select>'
    yield f'<input name="words" type="search" placeholder="Search the {noun}" aria-label="search">'
    yield '<button type="reset">Show all</button><output id="shown"></output></form>'
