"""`cast as`, between all the built-in atomic types."""

from __future__ import annotations

import math
import re

from xqcheck.values import names, numbers
from xqcheck.values.durations import make_duration, parse_duration
from xqcheck.values.hierarchy import (
    BASE_OF,
    BINARIES,
    DURATIONS,
    INTEGERS,
    MOMENTS,
    NUMBERS,
    STRINGS,
    can_cast,
)
from xqcheck.values.model import FALSE, TRUE, Atomic, QueryError, Setting, Undecided, boolean
from xqcheck.values.moments import make_moment, moment_of, parse_moment
from xqcheck.values.wording import invalid, quoted, shown

INTEGER_RANGES: dict[str, tuple[int | None, int | None]] = {
    "integer": (None, None),
    "nonPositiveInteger": (None, 0),
    "negativeInteger": (None, -1),
    "long": (-(2**63), 2**63 - 1),
    "int": (-(2**31), 2**31 - 1),
    "short": (-(2**15), 2**15 - 1),
    "byte": (-128, 127),
    "nonNegativeInteger": (0, None),
    "unsignedLong": (0, 2**64 - 1),
    "unsignedInt": (0, 2**32 - 1),
    "unsignedShort": (0, 2**16 - 1),
    "unsignedByte": (0, 255),
    "positiveInteger": (1, None),
}

_LANGUAGE = r"[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*"
_HEXADECIMAL = r"(?:[0-9a-fA-F]{2})*"
_BASE64 = r"(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}[AEIMQUYcgkosw048]=|[A-Za-z0-9+/][AQgw]==)?"
# A stray percent sign, two fragments, or a colon that ends no scheme: XSD 1.0 lets an engine refuse these.
_DOUBTFUL_URI = r"%(?![0-9a-fA-F]{2})|#.*#|^(?![A-Za-z][A-Za-z0-9+.-]*:.)[^/?#]*:"


def cast(value: Atomic, target: str, setting: Setting | None = None) -> Atomic:
    """Cast to a built-in type or to the union `numeric`. Only text cast to `QName` needs the setting."""
    if value.type == target:
        return value
    if target in ("string", "untypedAtomic"):
        return Atomic(target, string_of(value))
    if target in ("anyAtomicType", "anySimpleType", "NOTATION"):
        raise QueryError("XPST0080", f"nothing can be cast to the abstract type xs:{target}")
    if target == "error":
        raise invalid(value.text, target, "that type has no values")
    if target != "numeric" and target not in BASE_OF:
        raise Undecided
    if not can_cast(value.type, target):
        raise QueryError("XPTY0004", f"an xs:{value.type} cannot be cast to xs:{target}")
    if target == "numeric":
        return value if value.type in NUMBERS else cast(value, "double")
    if target in STRINGS:
        return _restricted_string(string_of(value), target)
    if value.type in STRINGS or value.type == "untypedAtomic":
        return _parse(names.collapsed(value.text), target, setting)
    return _convert(value, target)


def string_of(value: Atomic) -> str:
    """What casting to `xs:string` gives."""
    if value.type in ("float", "double") and not numbers.has_one_spelling(value):
        raise Undecided
    return names.lexical_name(value) if value.type in ("QName", "NOTATION") else value.text


def bytes_of(value: Atomic) -> bytes:
    import binascii

    return bytes.fromhex(value.text) if value.type == "hexBinary" else binascii.a2b_base64(value.text)


def _restricted_string(text: str, target: str) -> Atomic:
    text = names.spaced(text) if target == "normalizedString" else names.collapsed(text)
    match target:
        case "normalizedString" | "token":
            valid = True
        case "language":
            valid = re.fullmatch(_LANGUAGE, text) is not None
        case "NMTOKEN":
            valid = names.is_name_token(text)
        case "Name":
            valid = names.is_name(text)
        case _:
            valid = names.is_ncname(text)
    if not valid:
        raise invalid(text, target)
    return Atomic(target, text)


def _parse(text: str, target: str, setting: Setting | None) -> Atomic:
    if target in INTEGERS:
        return _bounded_integer(numbers.parse_integer(text, target), target)
    if target in MOMENTS:
        return make_moment(target, parse_moment(text, target))
    if target in DURATIONS:
        return make_duration(target, parse_duration(text, target))
    match target:
        case "decimal":
            return numbers.make_number(target, numbers.parse_decimal(text))
        case "float" | "double":
            return numbers.make_number(target, numbers.parse_floating(text, target))
        case "boolean" if text in ("true", "1"):
            return TRUE
        case "boolean" if text in ("false", "0"):
            return FALSE
        case "boolean":
            raise invalid(text, target, "that is one of true, false, 1 and 0")
        case "hexBinary" if re.fullmatch(_HEXADECIMAL, text):
            return Atomic(target, text.upper())
        case "base64Binary" if re.fullmatch(_BASE64, text.replace(" ", "")):
            return Atomic(target, text.replace(" ", ""))
        case "anyURI":
            if re.search(_DOUBTFUL_URI, text):
                raise Undecided
            return Atomic(target, text)
        case "QName":
            return _resolve_name(text, setting)
    raise invalid(text, target)


def _resolve_name(text: str, setting: Setting | None) -> Atomic:
    parts = names.split_lexical_name(text)
    if parts is None:
        raise invalid(text, "QName")
    if setting is None:
        raise Undecided
    prefix, local = parts
    uri = setting.namespaces.get(prefix, "")
    if prefix and not uri:
        raise QueryError("FONS0004", f"the prefix of {quoted(text)} is not declared")
    return names.qname(uri, prefix, local)


def _bounded_integer(number: int, target: str) -> Atomic:
    least, greatest = INTEGER_RANGES[target]
    if least is not None and number < least:
        raise invalid(str(number), target, f"the least is {least}")
    if greatest is not None and number > greatest:
        raise invalid(str(number), target, f"the greatest is {greatest}")
    return Atomic(target, str(number))


def _convert(value: Atomic, target: str) -> Atomic:
    if target in MOMENTS:
        return make_moment(target, moment_of(value))
    if target in DURATIONS:
        return make_duration(target, parse_duration(value.text, value.type))
    if target in BINARIES:
        import binascii

        octets = bytes_of(value)
        text = octets.hex().upper() if target == "hexBinary" else binascii.b2a_base64(octets, newline=False).decode()
        return Atomic(target, text)
    if target == "QName":
        return Atomic(target, value.text)
    if target == "boolean":
        return boolean(value.text not in ("0", "-0", "NaN"))
    return _convert_number(Atomic("integer", str(int(value == TRUE))) if value.type == "boolean" else value, target)


def _convert_number(value: Atomic, target: str) -> Atomic:
    if target in ("float", "double"):
        return numbers.make_number(target, numbers.number_as(value, "double" if value.type == "double" else target))
    number = numbers.number_of(value)
    if isinstance(number, float):
        if not math.isfinite(number):
            raise QueryError("FOCA0002", f"{shown(value)} cannot be cast to xs:{target}")
        # Engines differ in how much of a long binary expansion they keep.
        number = numbers.portable(numbers.fraction(number)) if target == "decimal" else int(number)
    return numbers.make_number(target, number) if target == "decimal" else _bounded_integer(int(number), target)
