"""Turns keywords into the program's flags."""

import difflib
import os
from collections.abc import Mapping
from typing import Any

from ._native import flag_kinds
from ._sources import Source
from ._values import is_collection, name_of

NAMING = ("below", "above", "highlight", "trace")


def check_type(keyword: str, value: Any, kind: str) -> None:
    if keyword in NAMING:
        return
    if "FILE" in kind or "SAVED" in kind:
        if not isinstance(value, (str, os.PathLike)):
            also = "an earlier figure" if keyword == "keep" else "a function"
            raise TypeError(f"{keyword} takes a dictionary, {also} or a path, not {value!r}")
    elif callable(value) or isinstance(value, Mapping) or (is_collection(value) and keyword != "nest"):
        raise TypeError(f"{keyword} takes {kind}, not {value!r}")
    elif "|" in kind and kind.islower() and kind != "true|false" and type(value) in (int, float):
        raise TypeError(f"{keyword} takes one of the words {kind}, not {value!r}")


def word_of(value: Any, kind: str) -> str:
    if isinstance(value, bool):
        return ("yes" if value else "no") if kind == "yes|no" else str(value).lower()
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    return ",".join(f'"{name_of(item)}"' for item in value) if is_collection(value) else name_of(value)


def settings_of(keywords: dict[str, Any], source: Source) -> dict[str, list[str]]:
    kinds = flag_kinds()
    settings = {}
    for keyword, value in keywords.items():
        flag = "--" + keyword.rstrip("_").replace("_", "-")
        if flag not in kinds:
            near = difflib.get_close_matches(keyword, [name[2:].replace("-", "_") for name in kinds], 1)
            raise TypeError(f"draw() has no keyword {keyword!r}" + "".join(f"; try {x!r}" for x in near))
        kind, takes_several = kinds[flag]
        is_one = keyword in NAMING and source.has(value)
        values = list(value) if takes_several and is_collection(value) and not is_one else [value]
        for one in values:
            check_type(keyword, one, kind)
        settings[flag] = [source.word_for(one) if keyword in NAMING else word_of(one, kind)
                          for one in values]
    return settings
