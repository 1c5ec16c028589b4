"""The properties of a decimal format, with their defaults."""

PICTURE_SIGNS = {
    "decimal-separator": ".",
    "grouping-separator": ",",
    "exponent-separator": "e",
    "percent": "%",
    "per-mille": "\N{PER MILLE SIGN}",
    "digit": "#",
    "pattern-separator": ";",
}
DEFAULT_SYMBOLS = {**PICTURE_SIGNS, "zero-digit": "0", "minus-sign": "-", "infinity": "Infinity", "NaN": "NaN"}
