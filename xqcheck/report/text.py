"""Text that is safe to print: a query must not be able to move the cursor or reorder what is shown."""

from __future__ import annotations

from collections.abc import Callable

Paint = Callable[[str, str], str]  # from a text and its style

STYLES = {
    "error": "1;31",
    "warning": "1;33",
    "hint": "1;36",
    "frame": "1;34",
    "strong": "1",
    "added": "32",
    "removed": "31",
}


def inert(text: str) -> str:
    """One line, with every control or invisible character spelt out as a character reference."""
    return text if text.isprintable() else "".join(map(_visible, text))


def width(text: str) -> int:
    """In terminal cells."""
    if text.isascii():
        return len(text)
    from unicodedata import category, east_asian_width

    return sum(2 if east_asian_width(each) in "WF" else 1 for each in text if category(each) not in ("Mn", "Me"))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def plain(text: str, style: str) -> str:
    return text


def coloured(text: str, style: str) -> str:
    return f"\x1b[{STYLES[style]}m{text}\x1b[0m"


def _visible(character: str) -> str:
    if character.isprintable():
        return character
    return " " if character in "\t\n" else f"&#x{ord(character):X};"
