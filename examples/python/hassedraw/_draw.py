"""Turns keywords into the program's flags, and values into lists by element."""

import difflib
import math
import os
import warnings
from typing import Any, Callable, Hashable, Optional

from ._figure import Figure
from ._native import Job, flag_kinds
from ._sources import Concept, Source, is_collection, key_of, name_of, source_of

NAMING = ("below", "above", "highlight")
BY_ELEMENT = ("heights", "colour", "color", "keep")
PARTS = ("below", "above", "top", "labelled_only", "no_bounds", "min_support")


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
        # A tuple or a frozenset may be one element.
        is_one = keyword in NAMING and isinstance(value, (tuple, frozenset)) and source.has(value)
        values = value if takes_several and is_collection(value) and not is_one else [value]
        settings[flag] = [source.word_for(one) if keyword in NAMING else word_of(one, kind)
                          for one in values]
    return settings


def by_element(values: Any, job: Job, source: Source, keys: list[list[Hashable]],
               needs_all: bool) -> list[Any]:
    """The value of each element, or None. Besides the keys of Figure.pos, names serve."""
    numbers = {key: v for v, own in enumerate(keys) for key in own}
    found: list[Any] = [None] * len(keys)
    others = []
    for element, value in values.items():
        if key_of(element) in numbers:
            found[numbers[key_of(element)]] = value
        elif source.has_own_ids and not isinstance(element, Concept):
            others.append((source.word_for(element), value))
        elif needs_all:
            raise ValueError(f"there is no element {element!r}")
    for named, (_, value) in zip(job.named([word for word, _ in others], needs_all), others):
        for v in named:
            found[v] = value
    return found


def height_of(value: Any) -> Optional[float]:
    try:
        return None if value is None or math.isnan(float(value)) else float(value)
    except TypeError:
        raise ValueError(f"expected a number as a height, but found {value!r}") from None


def place_of(value: Any) -> Optional[tuple[float, float]]:
    try:
        x, y = value
        return float(x), float(y)
    except (TypeError, ValueError):
        if value is None:
            return None
        raise ValueError(f"expected x and y as a place, but found {value!r}") from None


def colour_of(value: Any) -> str:
    """Three or four shares are a colour, as in matplotlib."""
    if isinstance(value, tuple) and len(value) in (3, 4) and all(
            isinstance(share, (int, float)) and 0 <= share <= 1 for share in value):
        return "#" + "".join(f"{round(255 * share):02X}" for share in value)
    return "" if value is None else name_of(value)


def give_values(keyword: str, given: Any, job: Job, spread: Callable[[Any, bool], list[Any]]) -> None:
    earlier = given if isinstance(given, Figure) else None
    if keyword == "keep":
        places = spread(earlier.pos if earlier else given, False)
        job.keep([place_of(place) for place in places], earlier._job if earlier else None)
    elif keyword == "heights":
        heights = {key: y for key, (_, y) in earlier.pos.items()} if earlier else given
        job.set_heights([height_of(value) for value in spread(heights, not earlier)])
    else:
        values = spread(earlier._colours if earlier else given, not earlier)
        title = name_of(getattr(given, "name", "") or "")
        job.set_colours([colour_of(value) for value in values], title)


def draw(order: Any, is_below: Optional[Callable[[Any, Any], Any]] = None, /, *, quiet: bool = False,
         **keywords: Any) -> Figure:
    """Lays an order out.

    `order` is pairs of a lower and an upper element, a dictionary from each element to those above it,
    a networkx graph, a Sage poset, a pandas table, a path, or with `is_below` the elements.

    The keywords are the flags of `hasse --help`, as in `text_size=9` or `from_="sets"`. `heights`,
    `colour` and `keep` also take a dictionary or an earlier figure.

    Bad input raises ValueError. Unless `quiet`, doubts are warnings.
    """
    source = source_of(order, is_below)
    keywords = {name: value for name, value in (source.settings | keywords).items() if value is not None}
    values = {name: keywords.pop(name) for name in BY_ELEMENT
              if isinstance(keywords.get(name), Figure) or hasattr(keywords.get(name), "items")}
    job = Job(settings_of(keywords, source))
    source.give_to(job)
    keys = source.keys(job)
    is_whole = not any(keywords.get(name, False) is not False for name in PARTS)
    for keyword, given in values.items():
        give_values(keyword, given, job,
                    lambda own, needs_all: by_element(own, job, source, keys, needs_all and is_whole))
    job.draw(source.has_own_ids)
    _, doubts, notes = job.summary()
    # A note on the picture is a doubt if it advises a flag.
    for doubt in [] if quiet else source.doubts + doubts + [note for note in notes if "--" in note]:
        warnings.warn(doubt, stacklevel=2)
    return Figure(job, keys)
