"""Text as XML writes it, so that a parser reads the same characters back."""

from __future__ import annotations


def escaped_text(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")


def escaped_attribute(value: str) -> str:
    return escaped_text(value).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
