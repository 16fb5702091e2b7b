"""The caller's objects as keys, and as texts."""

import datetime
import re
from collections.abc import Iterable, Set
from typing import Any, Hashable


def key_of(element: Any) -> Hashable:
    if isinstance(element, Hashable):
        return tuple(map(key_of, element)) if type(element) is tuple else element
    if isinstance(element, Set):
        return frozenset(element)
    if isinstance(element, list):
        return tuple(map(key_of, element))
    raise ValueError(f"{element!r} cannot be an element, since it cannot be a key of a dictionary")


def name_of(element: Any) -> str:
    """As the program writes the same value."""
    if isinstance(element, (set, frozenset)):
        names = sorted(map(name_of, element),
                       key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(20), name.lower()))
        return "{" + ", ".join(names) + "}"
    if type(element) in (tuple, list):
        inner = ", ".join(map(name_of, element))
        return f"({inner})" if isinstance(element, tuple) else f"[{inner}]"
    if isinstance(element, datetime.datetime):
        return str(element).removesuffix(" 00:00:00")
    return str(element).encode(errors="replace").decode()


def is_collection(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def is_missing(value: Any) -> bool:
    """None, or a value of numpy or pandas that stands for none."""
    if isinstance(value, float):
        return value != value
    return value is None or type(value).__name__ in ("NAType", "NaTType")


def text_of(value: Any) -> str:
    return "" if is_missing(value) else name_of(value)
