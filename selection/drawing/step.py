"""Writes a coupling's solids as STEP. OpenCascade is an optional extra, loaded only when a file is asked for."""

import ctypes
import logging
import sys
from functools import cache
from importlib.util import find_spec

from selection.drawing.captions import drawing_title
from selection.drawing.fitting import CannotDraw, Fitting
from selection.drawing.outlines import build
from selection.engine.text import Text
from selection.presentation.display import display_for

# OpenCascade's Linux wheels leave this to the system. Trying it is far quicker than loading them.
SYSTEM_LIBRARY = "libGL.so.1"
NO_LIBRARY = Text("STEP files need the system's OpenGL library. To add it to a Debian server, install libgl1.")

logger = logging.getLogger(__name__)


@cache
def step_available() -> bool:
    return find_spec("OCP") is not None and _has_system_library()


def step_bytes(fitting: Fitting) -> bytes:
    if not step_available():
        if not _has_system_library():
            raise CannotDraw(NO_LIBRARY)
        command = "pip install 'shaftwise[step]'"
        raise CannotDraw(Text("STEP files need OpenCascade. To add it to the server, run {command}.", command=command))
    coupling = build(fitting)
    try:
        from selection.drawing.step_writer import write_step
    except ImportError as error:
        logger.error("OpenCascade cannot be loaded: %s", error)
        raise CannotDraw(Text("This server cannot make STEP files: OpenCascade does not load.")) from error
    size = fitting.size
    prefix = " ".join(filter(None, (size.type.code, size.name, size.version)))
    return write_step(coupling, drawing_title(fitting, display_for()), prefix)


def _has_system_library() -> bool:
    try:
        return sys.platform != "linux" or bool(ctypes.CDLL(SYSTEM_LIBRARY))
    except OSError:
        return False
