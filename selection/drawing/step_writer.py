"""Puts a coupling's solids in a STEP assembly, each named and coloured."""

import io
import threading

from OCP.IFSelect import IFSelect_RetDone
from OCP.Message import Message, Message_Gravity
from OCP.Quantity import Quantity_Color
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from selection.drawing.fitting import Bore, CannotDraw
from selection.drawing.model import Coupling
from selection.drawing.shapes import FILLS
from selection.drawing.solids import bored_seats, named_solids
from selection.engine.text import Text

# OpenCascade's translator keeps its settings in globals.
ONE_AT_A_TIME = threading.Lock()

# It would otherwise print statistics on standard output.
for printer in Message.DefaultMessenger_s().Printers():
    printer.SetTraceLevel(Message_Gravity.Message_Fail)


def write_step(coupling: Coupling, title: str, prefix: str = "") -> bytes:
    """CAD takes two parts of one name for the same part, so each name holds `prefix` and any bore."""
    with ONE_AT_A_TIME:
        writer = STEPCAFControl_Writer()
        stream = io.BytesIO()
        if not writer.Transfer(_assembly(coupling, title, prefix)) or writer.WriteStream(stream) != IFSelect_RetDone:
            raise CannotDraw(Text("The figures of this size give no valid solid."))
        return stream.getvalue()


def _assembly(coupling: Coupling, title: str, prefix: str) -> TDocStd_Document:
    document = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    colours = XCAFDoc_DocumentTool.ColorTool_s(document.Main())
    assembly = shapes.NewShape()
    _name(assembly, title)
    for part, solids in named_solids(coupling):
        colour = Quantity_Color()
        Quantity_Color.ColorFromHex_s(FILLS[part.material], colour)
        bores = "".join(_bore_name(seat.bore) for seat in bored_seats(part, coupling))
        for number, solid in enumerate(solids, 1):
            name = f"{prefix} {part.name} {number if len(solids) > 1 else ''}".strip() + bores
            label = shapes.AddShape(solid, False)
            _name(label, name)
            colours.SetColor(label, colour, XCAFDoc_ColorSurf)
            _name(shapes.AddComponent(assembly, label, TopLoc_Location()), name)
    shapes.UpdateAssemblies()
    return document


def _bore_name(bore: Bore) -> str:
    return f", bore {bore.diameter_mm:g} mm{' (assumed)' if bore.is_assumed else ''}"


def _name(label: TDF_Label, name: str) -> None:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name, True))
