"""Draws orders and concept lattices as Hasse diagrams."""

from ._draw import draw
from ._figure import Figure
from ._native import version as __version__
from ._sources import Concept

__all__ = ["Concept", "Figure", "draw", "__version__"]
