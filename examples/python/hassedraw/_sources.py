"""Hands the caller's order to the library, and finds the caller's objects again in what comes back."""

import datetime
import numbers
import os
from collections import Counter
from collections.abc import Iterable, Mapping, Set
from pathlib import Path
from typing import Any, Callable, Hashable, NamedTuple, Optional, Protocol, Union

from ._native import Job
from ._values import is_collection, is_missing, key_of, name_of, text_of


LISTS_NEED_PAIRS = ('a column of lists must be an end of pairs: choose both with column=[LOWER, UPPER], '
                    'and for objects with their attributes add from_="incidence"')
MATPLOTLIB_LETTERS = {"b": "#0000FF", "g": "#008000", "r": "#FF0000", "c": "#00BFBF", "m": "#BF00BF",
                      "y": "#BFBF00", "k": "#000000", "w": "#FFFFFF"}


class Concept(NamedTuple):
    """All objects and all attributes of a concept."""

    extent: frozenset[Any]
    intent: frozenset[Any]


class Source(Protocol):
    settings: dict[str, Any]
    """Keywords that hold unless the caller gives them."""
    doubts: list[str]
    line_values: dict[str, dict[tuple[Hashable, Hashable], Any]]
    """The texts and colours that it gives its own lines."""
    has_own_ids: bool

    def original(self, key: Hashable) -> Any:
        """The caller's object, which may be a list or a set where its key cannot."""

    def has(self, element: Any) -> bool:
        ...

    def word_for(self, element: Any) -> str:
        """What a flag calls it."""

    def give_to(self, job: Job) -> None:
        ...

    def keys(self, job: Job) -> list[list[Hashable]]:
        """The caller's objects for each element, which has several if they were merged."""


class Relation:
    """Objects, and pairs of a lower and an upper one."""

    has_own_ids = False

    def __init__(self, elements: Iterable[Any], pairs: Iterable[Any]) -> None:
        self.settings: dict[str, Any] = {}
        self.doubts: list[str] = []
        self.line_values: dict[str, dict[tuple[Hashable, Hashable], Any]] = {}
        self._numbers: dict[Hashable, int] = {}
        self._elements: list[Any] = []
        self._names: list[str] = []
        for element in elements:
            self._number(element)
        self._pairs = [self._ends(pair) for pair in pairs]
        self._uses = Counter(self._names)

    def _number(self, element: Any) -> int:
        number = self._numbers.setdefault(key_of(element), len(self._names))
        if number == len(self._names):
            self._elements.append(element)
            self._names.append(name_of(element))
        return number

    def original(self, key: Hashable) -> Any:
        return self._elements[self._numbers[key]]

    def rename(self, names: Any) -> None:
        """By a function, or by a dictionary, which may leave elements out."""
        given = ({key: names(self.original(key)) for key in self._numbers} if callable(names)
                 else {key_of(element): name for element, name in names.items()})
        for key, name in given.items():
            if key not in self._numbers:
                raise ValueError(f"there is no element {key!r}")
            if not is_missing(name):
                self._names[self._numbers[key]] = name_of(name)
        self._uses = Counter(self._names)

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
        try:
            key = key_of(element)
            # A list is several elements, unless the elements are lists.
            return key in self._numbers and (key is element or isinstance(element, tuple)
                                             or type(self.original(key)) is type(element))
        except (TypeError, ValueError):
            return False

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
        self.line_values: dict[str, dict[tuple[Hashable, Hashable], Any]] = {}
        self.objects: dict[str, Hashable] = {}
        self.attributes: dict[str, Hashable] = {}
        self._words: dict[Hashable, str] = {}
        self._file = content, name, path

    def original(self, key: Hashable) -> Any:
        return key

    def has(self, element: Any) -> bool:
        return isinstance(element, Hashable) and element in self.objects.values()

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


def cell_of(value: Any) -> Union[None, bool, float, str]:
    if is_missing(value):
        return None
    if isinstance(value, bool) or type(value).__name__ in ("bool", "bool_"):
        return bool(value)
    # A float holds no longer whole number.
    if isinstance(value, numbers.Real) and (isinstance(value, float) or abs(value) < 2**53):
        return float(value)
    return name_of(value).strip()


def values_of(column: Any) -> list[Any]:
    """A short float counts as the number that it prints as, and not as the nearest long one."""
    if getattr(column.dtype, "kind", "") == "f" and column.dtype.itemsize < 8:
        return [None if is_missing(value) else float(str(value)) for value in column.array]
    return list(column.tolist())


def levels_of(column: Any, values: list[Any]) -> list[Any]:
    """The values from the least up, if they are ordered but no numbers."""
    if getattr(column.dtype, "ordered", False):
        return list(column.dtype.categories)
    present = [value for value in values if not is_missing(value)]
    are_times = len({type(value) for value in present}) == 1 and (
        isinstance(present[0], (datetime.date, datetime.time, datetime.timedelta))
        or type(present[0]).__name__ == "Period")
    return sorted(set(present)) if are_times else []


def with_row_for_each_item(frame: Any) -> Any:
    """Where one column holds lists, each item is a name. In two columns, the lists are the elements."""
    listing = [label for place, label in enumerate(frame.columns) if frame.dtypes.iloc[place] == object
               and any(isinstance(cell, (list, set)) or type(cell).__name__ == "ndarray"
                       for cell in frame.iloc[:, place])]
    if len(listing) != 1:
        return frame
    return (frame.reset_index() if len(frame.columns) == 1 else frame).explode(listing[0])


class Table(Text):
    """A data frame. Its index names the rows, unless it is whole numbers without a name."""

    def __init__(self, frame: Any) -> None:
        super().__init__(b"", "table")
        self.colour_column = ""
        if any(is_missing(part) for label in frame.index
               for part in (label if isinstance(label, tuple) else [label])):
            raise ValueError("the index has a missing value, so a row has no name; try reset_index()")
        given, frame = frame, with_row_for_each_item(frame)
        self._has_lists = frame is not given
        rows, columns = named_apart(frame.index), named_apart(frame.columns)
        self._index = [rows[label] for label in frame.index]
        self._is_counted = frame.index.name is None and getattr(frame.index.dtype, "kind", "") in "iu"
        self._columns = []
        for place, label in enumerate(frame.columns):
            column = frame.iloc[:, place]
            values = values_of(column)
            levels = levels_of(column, values)
            cells = [text_of(value) or None if len(levels) else cell_of(value) for value in values]
            self._columns.append((columns[label], cells, [name_of(level) for level in levels]))
            self.objects |= {self._name(value): self._key(value)
                             for value in values if not is_missing(value)}
        self._cell_objects = self.objects
        self.objects = self.objects | {name: label for label, name in rows.items()}
        self.attributes = {name: label for label, name in columns.items()}

    @staticmethod
    def _key(value: Any) -> Hashable:
        """A missing value makes floats of a column's whole numbers."""
        return int(value) if isinstance(value, float) and value.is_integer() else key_of(value)

    def _name(self, value: Any) -> str:
        return name_of(self._key(value)).strip()

    def give_to(self, job: Job) -> None:
        job.read_table(self._columns, self._index, self._is_counted, self.colour_column)
        if job.summary()[0].startswith(("pair list", "incidence list")):
            self.objects, self._words = self._cell_objects, {}
        elif self._has_lists:
            raise ValueError(LISTS_NEED_PAIRS)


def with_letters_as_colours(colours: dict[Any, Any]) -> dict[Any, Any]:
    """Turns matplotlib's one-letter colours into CSS. Beside other letters they stay categories."""
    letters = {value for value in colours.values() if isinstance(value, str) and len(value) == 1}
    if not letters <= MATPLOTLIB_LETTERS.keys():
        return colours
    return {key: MATPLOTLIB_LETTERS.get(value, value) if isinstance(value, str) else value
            for key, value in colours.items()}


def of_graph(graph: Any) -> Relation:
    """Of networkx, with its attributes, or of Sage, with its labels."""
    is_sage = hasattr(graph, "vertices")
    edges = ([(a, b, {"label": label}) for a, b, label in graph.edges(sort=False)] if is_sage
             else list(graph.edges(data=True)) if hasattr(graph, "nodes") else graph.edges())
    source = Relation(graph, edges)
    nodes = list(graph.nodes(data=True)) if hasattr(graph, "nodes") else []
    for keyword, attribute in (("names", "label"), ("colour", "color")):
        if values := {node: data[attribute] for node, data in nodes if attribute in data}:
            source.settings[keyword] = values
    for keyword, attribute in (("line_labels", "label"), ("line_colours", "color")):
        source.line_values[keyword] = {
            (key_of(a), key_of(b)): data[0].get(attribute) for a, b, *data in edges if data}
    if "colour" in source.settings:
        source.settings["colour"] = with_letters_as_colours(source.settings["colour"])
    source.line_values["line_colours"] = with_letters_as_colours(source.line_values["line_colours"])
    if not graph.is_directed():
        source.doubts.append("undirected, so the first end of each edge is taken as the lower")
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
        return Table(order)
    if hasattr(order, "cover_relations"):
        return Relation(order if isinstance(order, Iterable) else [], order.cover_relations())
    if hasattr(order, "is_directed") and hasattr(order, "edges"):
        return of_graph(order)
    # The edges of a multigraph come with their keys.
    if "MultiEdge" in type(order).__name__:
        return Relation([], (edge[:2] for edge in order))
    # The edges of a networkx graph are both a mapping and a set.
    if isinstance(order, Mapping) and not isinstance(order, Set):
        return of_dictionary(order)
    if not is_collection(order):
        raise ValueError(f"expected pairs, a dictionary, a graph, a poset, a table or a path: {order!r}")
    return Relation([], order)
