"""The types in the signatures of built-in functions. What a signature leaves open is ignorance, not evidence."""

from __future__ import annotations

from xqcheck.dialects.signatures import Signature
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.notation.parsing import parse_type
from xqcheck.types.sequences import Type


@memo
def signature_type(text: str) -> Type:
    return parse_type(text, grade=UNKNOWN)


@memo
def parameter_types(signature: Signature, arity: int) -> tuple[Type, ...]:
    types = tuple(signature_type(parameter.type) for parameter in signature.parameters)
    return types + types[-1:] * (arity - len(types))


def result_type(signature: Signature) -> Type:
    return signature_type(signature.result)
