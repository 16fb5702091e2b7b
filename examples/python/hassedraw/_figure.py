"""What draw() returns."""

import io
import os
from typing import IO, Any, Hashable, Optional, Union

from ._native import Job


class Figure:
    """A diagram that is laid out. It shows itself in a notebook."""

    pos: dict[Any, tuple[float, float]]
    """The place of each element, with y growing upwards. A lattice of a table has a Concept for each."""
    summary: str
    """What was read, and what there is to know of the picture."""

    def __init__(self, job: Job, keys: list[list[Hashable]], has_tex_names: bool = False) -> None:
        self._job = job
        self._has_tex_names = has_tex_names
        self.pos = {key: place for own, place in zip(keys, job.places()) for key in own}
        self._colours = {key: f"#{colour:06X}" for own, colour in zip(keys, job.colours())
                         if colour is not None for key in own}
        read, _, notes = job.summary()
        self.summary = "; ".join([read, *notes])

    def save(self, path: Union[str, "os.PathLike[str]", IO[Any]], to: Optional[str] = None) -> None:
        """Writes the format of the extension, or the one that `to` names, whole or not at all.

        An open file without either gets SVG.
        """
        if not isinstance(path, (str, bytes, os.PathLike)):
            if not hasattr(path, "write"):
                raise TypeError(f"expected a path or an open file, not {path!r}")
            own = getattr(path, "name", "")
            has_ending = isinstance(own, (str, bytes)) and os.path.splitext(own)[1]
            content = self._job.content(os.fsencode(own) if has_ending else b"-", to or "")
            is_text = isinstance(path, io.TextIOBase) or hasattr(path, "encoding")
            path.write(content.decode() if is_text else content)
            return
        name = os.fsencode(path)
        if b"\0" in name:
            raise ValueError("a path cannot hold a null character")
        self._job.save(name, to or "")

    def _repr_svg_(self) -> str:
        return self._job.content(b"-", "svg").decode()

    def __getstate__(self) -> dict[str, Any]:
        return self.__dict__ | {"_job": self._job.content(b"-", "json")}

    def __setstate__(self, state: dict[str, Any]) -> None:
        """The saved drawing holds the whole figure."""
        self.__dict__.update(state)
        limit = [str(max(len(state["_job"]), 1))]
        self._job = Job({"--max-bytes": limit, "--max-elements": limit,
                         "--tex-names": [str(self._has_tex_names).lower()]})
        self._job.read(state["_job"], "figure", b"")
        self._job.draw(True)

    def __repr__(self) -> str:
        return f"<hassedraw.Figure: {self.summary}>"
