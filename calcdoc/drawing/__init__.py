"""Drawings to scale, as SVG. `Drawing` is the sheet; `annotation` has the marks to put on its views."""

from calcdoc.drawing.canvas import Drawing, Point, View, fit

__all__ = ["Drawing", "Point", "View", "fit"]
