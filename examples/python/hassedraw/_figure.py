"""What draw() returns."""

import os
from typing import Any, Hashable, Optional, Union

from ._native import Job


class Figure:
    """A diagram that is laid out. It shows itself in a notebook."""

    pos: dict[Any, tuple[float, float]]
    """The place of each element, with y growing upwards. A lattice of a table has a Concept for each."""
    summary: str
    """What was read, and what there is to know of the picture."""

    def __init__(self, job: Job, keys: list[list[Hashable]]) -> None:
        self._job = job
        self.pos = {key: place for own, place in zip(keys, job.places()) for key in own}
        self._colours = {key: f"#{colour:06X}" for own, colour in zip(keys, job.colours())
                         if colour is not None for key in own}
        read, _, notes = job.summary()
        self.summary = "; ".join([read, *notes])

    def save(self, path: Union[str, "os.PathLike[str]"], to: Optional[str] = None) -> None:
        """Writes the format of the extension, or the one that `to` names, whole or not at all."""
        name = os.fsencode(path)
        if b"\0" in name:
            raise ValueError("a path cannot hold a null character")
        self._job.save(name, to or "")

    def _repr_svg_(self) -> str:
        return self._job.svg()

    def __repr__(self) -> str:
        return f"<hassedraw.Figure: {self.summary}>"
