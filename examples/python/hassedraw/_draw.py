"""draw(), and the values that it takes for each element."""

import math
import warnings
from typing import Any, Callable, Hashable, Optional

from ._figure import Figure
from ._native import Job
from ._settings import settings_of
from ._sources import Concept, Relation, Source, Table, source_of
from ._values import is_missing, key_of, name_of, text_of

BY_ELEMENT = ("heights", "colour", "keep", "groups", "names")
PARTS = ("below", "above", "top", "labelled_only", "no_bounds", "min_support")


def by_element(values: Any, job: Job, source: Source, keys: list[list[Hashable]],
               needs_all: bool) -> list[Any]:
    """The value of each element, or None. Besides the keys of Figure.pos, names serve."""
    if callable(values):
        return [values(source.original(own[0])) for own in keys]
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
        return None if is_missing(value) or math.isnan(float(value)) else float(value)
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
    return text_of(value)


def give_values(keyword: str, given: Any, job: Job, spread: Callable[[Any, bool], list[Any]]) -> None:
    earlier = given if isinstance(given, Figure) else None
    if keyword == "keep":
        places = spread(earlier.pos if earlier else given, False)
        job.keep([place_of(place) for place in places], earlier._job if earlier else None)
    elif keyword == "names":
        job.set_names([None if is_missing(name) else name_of(name) for name in spread(given, True)])
    elif keyword == "groups":
        job.set_groups([text_of(title) for title in spread(given, True)])
    elif keyword == "heights":
        heights = {key: y for key, (_, y) in earlier.pos.items()} if earlier else given
        job.set_heights([height_of(value) for value in spread(heights, not earlier)])
    else:
        values = spread(earlier._colours if earlier else given, not earlier)
        title = name_of(getattr(given, "name", "") or "")
        job.set_colours([colour_of(value) for value in values], title)


def style_lines(labels: Any, job: Job, source: Source, keys: list[list[Hashable]],
                needs_all: bool) -> None:
    def of_lines(values: Any) -> list[Any]:
        return [next((values[a, b] for a in keys[lower] for b in keys[upper] if (a, b) in values), None)
                for lower, upper in job.lines()]

    if callable(labels):
        texts = [labels(*(source.original(keys[v][0]) for v in ends)) for ends in job.lines()]
    elif labels is None:
        texts = of_lines(source.line_values.get("line_labels", {}))
    else:
        given = {key_of(pair): text for pair, text in labels.items()}
        known = {key for own in keys for key in own}
        for pair in given if needs_all else ():
            if not (isinstance(pair, tuple) and len(pair) == 2 and known.issuperset(pair)):
                raise ValueError(f"line_labels: {pair!r} is no pair of a lower and an upper element")
        texts = of_lines(given)
    colours = of_lines(source.line_values.get("line_colours", {}))
    job.style_lines([text_of(text) for text in texts], [colour_of(colour) for colour in colours])


def is_lookup(value: Any) -> bool:
    return callable(value) or hasattr(value, "items")


def take_values(keywords: dict[str, Any]) -> dict[str, Any]:
    """Removes those that are no flags."""
    for name in ("names", "line_labels"):
        if not is_lookup(keywords.get(name, {})):
            raise TypeError(f"{name} takes a dictionary or a function, not {keywords[name]!r}")
    if not isinstance(keywords.get("title", ""), str):
        raise TypeError(f"title takes a text, not {keywords['title']!r}")
    if callable(keywords.get("keep")):
        raise TypeError("keep takes a dictionary, an earlier figure or a path, not a function")
    return {name: keywords.pop(name) for name in BY_ELEMENT if is_lookup(keywords.get(name))
            or (isinstance(keywords.get(name), Figure) and name != "groups")}


def draw(order: Any, is_below: Optional[Callable[[Any, Any], Any]] = None, /, *, quiet: bool = False,
         **keywords: Any) -> Figure:
    """Lays an order out.

    `order` is pairs of a lower and an upper element, a dictionary from each element to those above it,
    a networkx graph, a Sage poset, a pandas table, a path, or with `is_below` the elements.

    The keywords are the flags of `hasse --help`, as in `text_size=9` or `from_="sets"`. `names`,
    `colour`, `heights` and `groups` take a dictionary or a function of an element, `line_labels` one of
    a lower and an upper element, and `title` a text. `heights`, `colour` and `keep` also take an
    earlier figure, and `colour` a column of the table.

    Bad input raises ValueError, and a keyword of the wrong type TypeError.
    Unless `quiet`, doubts are warnings.
    """
    source = source_of(order, is_below)
    keywords = source.settings | {"colour" if name == "color" else name: value
                                  for name, value in keywords.items() if value is not None}
    values = take_values(keywords)
    labels, title = keywords.pop("line_labels", None), keywords.pop("title", None)
    if isinstance(source, Relation) and "names" in values:
        source.rename(values.pop("names"))
    if isinstance(source, Table):
        source.colour_column = next((name for name, label in source.attributes.items()
                                     if isinstance(keywords.get("colour"), (str, int))
                                     and label == keywords["colour"]), "")
        keywords = {name: value for name, value in keywords.items()
                    if name != "colour" or not source.colour_column}
    job = Job(settings_of(keywords, source))
    source.give_to(job)
    keys = source.keys(job)
    is_whole = not any(keywords.get(name, False) is not False for name in PARTS)
    for keyword, given in values.items():
        give_values(keyword, given, job,
                    lambda own, needs_all: by_element(own, job, source, keys, needs_all and is_whole))
    if labels is not None or source.line_values:
        style_lines(labels, job, source, keys, is_whole)
    if title is not None:
        job.set_title(name_of(title))
    job.draw(source.has_own_ids)
    for doubt in [] if quiet else source.doubts + job.summary()[1]:
        warnings.warn(doubt, stacklevel=2)
    return Figure(job, keys, bool(keywords.get("tex_names")))
