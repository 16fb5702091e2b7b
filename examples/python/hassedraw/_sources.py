"""Hands the caller's order to the library, and finds the caller's objects again in what comes back."""

import csv
import os
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Set
from pathlib import Path
from typing import Any, Callable, Hashable, NamedTuple, Optional, Protocol

from ._native import Job


class Concept(NamedTuple):
    """All objects and all attributes of a concept."""

    extent: frozenset[Any]
    intent: frozenset[Any]


class Source(Protocol):
    settings: dict[str, Any]
    """Keywords that hold unless the caller gives them."""
    doubts: list[str]
    has_own_ids: bool

    def has(self, element: Any) -> bool:
        ...

    def word_for(self, element: Any) -> str:
        """What a flag calls it."""

    def give_to(self, job: Job) -> None:
        ...

    def keys(self, job: Job) -> list[list[Hashable]]:
        """The caller's objects for each element, which has several if they were merged."""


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
    return str(element).encode(errors="replace").decode()


def is_collection(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


class Relation:
    """Objects, and pairs of a lower and an upper one."""

    has_own_ids = False

    def __init__(self, elements: Iterable[Any], pairs: Iterable[Any]) -> None:
        self.settings: dict[str, Any] = {}
        self.doubts: list[str] = []
        self._numbers: dict[Hashable, int] = {}
        self._names: list[str] = []
        for element in elements:
            self._number(element)
        self._pairs = [self._ends(pair) for pair in pairs]
        self._uses = Counter(self._names)

    def _number(self, element: Any) -> int:
        number = self._numbers.setdefault(key_of(element), len(self._names))
        if number == len(self._names):
            self._names.append(name_of(element))
        return number

    def _ends(self, pair: Any) -> tuple[int, int]:
        ends = list(pair) if is_collection(pair) and not isinstance(pair, (Set, Mapping)) else []
        # networkx and Sage add the data of an edge.
        if len(ends) != 2 and not (len(ends) == 3 and (ends[2] is None or isinstance(ends[2], Mapping))):
            raise ValueError(f"expected a pair of a lower and an upper element, but found {pair!r}")
        return self._number(ends[0]), self._number(ends[1])

    @staticmethod
    def _id(number: int) -> str:
        return f"<element {number}>"

    def has(self, element: Any) -> bool:
        return key_of(element) in self._numbers

    def word_for(self, element: Any) -> str:
        number = self._numbers.get(key_of(element))
        if number is None:
            return name_of(element)
        name = self._names[number]
        return name if name and self._uses[name] == 1 else self._id(number)

    def give_to(self, job: Job) -> None:
        job.relate(self._names, [self._id(number) for number in range(len(self._names))], self._pairs)

    def keys(self, job: Job) -> list[list[Hashable]]:
        objects = {self._id(number): key for key, number in self._numbers.items()}
        return [[objects[one] for one in (ids or name).split(", ")]
                for name, ids, _, _ in job.elements()]


class Text:
    """What the program's readers take. `objects` has the caller's own for some names."""

    has_own_ids = True

    def __init__(self, content: bytes, name: str, path: bytes = b"") -> None:
        self.settings: dict[str, Any] = {}
        self.doubts: list[str] = []
        self.objects: dict[str, Hashable] = {}
        self.attributes: dict[str, Hashable] = {}
        self._words: dict[Hashable, str] = {}
        self._file = content, name, path

    def has(self, element: Any) -> bool:
        return element in self.objects.values()

    def word_for(self, element: Any) -> str:
        self._words = self._words or {key: name for name, key in self.objects.items()}
        return self._words.get(key_of(element), name_of(element))

    def give_to(self, job: Job) -> None:
        job.read(*self._file)

    def _members(self, name: str) -> list[Hashable]:
        parts = [name] if name in self.objects else name.split(", ")
        return [self.objects[part] for part in parts] if set(parts) <= self.objects.keys() else [name]

    def keys(self, job: Job) -> list[list[Hashable]]:
        elements = job.elements()
        if any(extent or intent for _, _, extent, intent in elements):
            found: list[list[Hashable]] = [
                [Concept(frozenset(self.objects.get(name, name) for name in extent),
                         frozenset(self.attributes.get(name, name) for name in intent))]
                for _, _, extent, intent in elements]
        else:
            found = [self._members(own_id or name) for name, own_id, _, _ in elements]
        uses = Counter(key for own in found for key in own)
        return [[key if uses[key] == 1 else (key, v) for key in own] for v, own in enumerate(found)]


def named_apart(labels: Iterable[Hashable]) -> dict[Hashable, str]:
    """A name for each, which for 1 and "1" is their repr()."""
    names = {label: name_of(label).strip() for label in labels}
    uses = Counter(names.values())
    return {label: name if uses[name] == 1 else repr(label) for label, name in names.items()}


def of_table(frame: Any) -> Text:
    """The index names the rows, unless it only counts them and the first column has words."""
    only_counts = type(frame.index).__name__ == "RangeIndex"
    has_index = not (only_counts and frame.size > 0 and isinstance(frame.iat[0, 0], str))
    rows, columns = named_apart(frame.index), named_apart(frame.columns)
    plain = frame.set_axis([rows[label] for label in frame.index], axis=0)
    plain = plain.set_axis([columns[label] for label in frame.columns], axis=1)
    text = plain.to_csv(index=has_index, quoting=csv.QUOTE_ALL)
    source = Text(text.encode(errors="replace"), "table")
    source.settings = {"header": True}
    if only_counts:
        source.objects = {str(row + 1): label for row, label in enumerate(frame.index)}
        source.objects |= {name_of(cell).strip(): key_of(cell) for cell in frame.to_numpy(object).flat}
    else:
        source.settings |= {"row_names": True, "from_": "table"}
    if has_index:
        source.objects |= {name: label for label, name in rows.items()}
    source.attributes = {name: label for label, name in columns.items()}
    return source


def of_dictionary(above: Mapping[Any, Any]) -> Relation:
    for element, upper in above.items():
        if not is_collection(upper):
            raise ValueError(f"expected a list of the elements above {element!r}, but found {upper!r}")
    return Relation(above, ((lower, upper) for lower in above for upper in above[lower]))


def source_of(order: Any, is_below: Optional[Callable[[Any, Any], Any]]) -> Source:
    """Each library is told by its methods, so that none need be imported."""
    if is_below is not None:
        elements = list(order)
        return Relation(elements, ((a, b) for a in elements for b in elements
                                   if a is not b and is_below(a, b)))
    if isinstance(order, (str, os.PathLike)):
        path = Path(order)
        return Text(path.read_bytes(), name_of(path), os.fsencode(path.absolute()))
    if hasattr(order, "to_csv") and hasattr(order, "columns"):
        return of_table(order)
    if hasattr(order, "cover_relations"):
        return Relation(order if isinstance(order, Iterable) else [], order.cover_relations())
    if hasattr(order, "is_directed") and hasattr(order, "edges"):
        graph = Relation(order, order.edges())
        if not order.is_directed():
            graph.doubts.append("undirected, so the first end of each edge is taken as the lower")
        return graph
    # The edges of a networkx graph are both a mapping and a set.
    if isinstance(order, Mapping) and not isinstance(order, Set):
        return of_dictionary(order)
    if not is_collection(order):
        raise ValueError(f"expected pairs, a dictionary, a graph, a poset, a table or a path: {order!r}")
    return Relation([], order)
