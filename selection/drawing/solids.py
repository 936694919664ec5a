"""A coupling's parts as OpenCascade solids, about the x axis with z upwards."""

import math
from collections.abc import Sequence
from typing import Any

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace, BRepBuilderAPI_MakePolygon, BRepBuilderAPI_Transform
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox, BRepPrimAPI_MakeRevol
from OCP.collections import List_TopoDS_Shape
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt, gp_Trsf
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS_Shape

from selection.drawing.fitting import CannotDraw
from selection.drawing.model import Body, Coupling, Material, Part, Profile, Ring, Rods, Seat, box
from selection.engine.text import Text

AXIS = gp_Ax1(gp_Pnt(0, 0, 0), gp_Dir(1, 0, 0))
BORED = (Material.DRIVING, Material.DRIVEN, Material.BUSH)


def named_solids(coupling: Coupling) -> list[tuple[Part, list[TopoDS_Shape]]]:
    made = [(part, [solid for body in part.bodies for solid in _solids(body)]) for part in coupling.parts]
    finished = []
    for place, (part, solids) in enumerate(made):
        if part.material == Material.VOID or not solids:
            continue
        tools = [tool for later, its in made[place + 1 :] if later.inset and not part.inset for tool in its]
        tools += [tool for seat in bored_seats(part, coupling) for tool in _shaft(seat)]
        if len(solids) > 1 and not part.inset:
            solids = _combined(BRepAlgoAPI_Fuse(), solids[:1], solids[1:])
        if tools:
            solids = _combined(BRepAlgoAPI_Cut(), solids, tools)
        if not solids or not all(BRepCheck_Analyzer(solid).IsValid() for solid in solids):
            raise CannotDraw(Text("The figures of this size give no valid solid."))
        finished.append((part, solids))
    return finished


def bored_seats(part: Part, coupling: Coupling) -> list[Seat]:
    return [seat for seat in coupling.seats if part.material in BORED and seat.given and _holds(part, seat)]


def _holds(part: Part, seat: Seat) -> bool:
    xs = [x for x, _ in part.bodies[0].profile]
    return seat.start < (min(xs) + max(xs)) / 2 < seat.end


def _turned(profile: Profile, angle: float = math.tau, height: float = 0) -> TopoDS_Shape:
    outline = BRepBuilderAPI_MakePolygon()
    for x, radius in profile:
        outline.Add(gp_Pnt(x, 0, height + radius))
    outline.Close()
    axis = gp_Ax1(gp_Pnt(0, 0, height), AXIS.Direction())
    return BRepPrimAPI_MakeRevol(BRepBuilderAPI_MakeFace(outline.Wire(), True).Face(), axis, angle).Shape()


def _rotated(shape: TopoDS_Shape, angle: float) -> TopoDS_Shape:
    turn = gp_Trsf()
    turn.SetRotation(AXIS, angle)
    return BRepBuilderAPI_Transform(shape, turn, True).Shape()


def _solids(body: Body) -> list[TopoDS_Shape]:
    if isinstance(body, Ring):
        # The seam goes to the side, clear of the keyway.
        return [_rotated(_turned(body.profile), 1.0)]
    if isinstance(body, Rods):
        rod = _turned(body.profile, height=body.pitch_radius)
        return [_rotated(rod, index * math.tau / body.count) for index in range(body.count)]
    if body.fine:
        return []
    return [_rotated(_turned(body.profile, last - first), first) for first, last in body.spans]


def _shaft(seat: Seat) -> list[TopoDS_Shape]:
    radius, width, depth = seat.bore.diameter_mm / 2, seat.bore.keyway_width_mm, seat.bore.keyway_depth_mm
    tools = _solids(Ring(box(seat.start, seat.end, 0, radius)))
    if width and depth:
        corners = gp_Pnt(seat.start, -width / 2, 0), gp_Pnt(seat.end, width / 2, radius + depth)
        tools.append(BRepPrimAPI_MakeBox(*corners).Shape())
    return tools


def _combined(operation: Any, shapes: Sequence[TopoDS_Shape], tools: Sequence[TopoDS_Shape]) -> list[TopoDS_Shape]:
    operation.SetArguments(_listed(shapes))
    operation.SetTools(_listed(tools))
    operation.SetNonDestructive(True)
    operation.Build()
    if not operation.IsDone():
        return []
    tidy = ShapeUpgrade_UnifySameDomain(operation.Shape())
    tidy.Build()
    explorer = TopExp_Explorer(tidy.Shape(), TopAbs_SOLID)
    solids = []
    while explorer.More():
        solids.append(explorer.Current())
        explorer.Next()
    return solids


def _listed(shapes: Sequence[TopoDS_Shape]) -> List_TopoDS_Shape:
    listed = List_TopoDS_Shape()
    for shape in shapes:
        listed.Append(shape)
    return listed
