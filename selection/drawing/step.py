"""Writes a coupling's solids as STEP. OpenCascade is an optional extra, loaded only when a file is asked for."""

from functools import cache
from importlib.util import find_spec

from selection.drawing.captions import drawing_title
from selection.drawing.fitting import CannotDraw, Fitting
from selection.drawing.outlines import build
from selection.engine.text import Text
from selection.presentation.display import display_for


@cache
def step_available() -> bool:
    return find_spec("OCP") is not None


def step_bytes(fitting: Fitting) -> bytes:
    if not step_available():
        command = "pip install 'shaftwise[step]'"
        raise CannotDraw(Text("STEP files need OpenCascade. To add it to the server, run {command}.", command=command))
    coupling = build(fitting)
    from selection.drawing.step_writer import write_step

    return write_step(coupling, drawing_title(fitting, display_for()))
