"""What a drawing says."""

from selection.drawing.fitting import Bore, Fitting
from selection.drawing.model import Coupling, Measure
from selection.engine.text import Text
from selection.presentation.assumed import marked_value
from selection.presentation.display import US, Display

DOUBTFUL_MARK = "*"


def drawing_title(fitting: Fitting, display: Display) -> str:
    size = fitting.size
    maker, name = size.type.range.maker.name, size.printed_name or size.name
    title = display.text(Text("{maker} {type}, size {size}", maker=maker, type=size.type.code, size=name))
    return f"{title}, {display.text(size.version)}" if size.version else title


def dimension_text(measure: Measure, fitting: Fitting, display: Display) -> str:
    figure = f"{'Ø' if measure.is_diameter else ''}{display.figure(measure.value_mm, 'mm')}"
    if measure.is_largest:
        figure = display.text(Text("{figure} max", figure=figure))
    if measure.is_assumed:
        figure = display.text(marked_value(figure))
    mark = DOUBTFUL_MARK if _is_doubtful(measure, fitting) else ""
    return f"{measure.letter} = {figure}{mark}" if measure.letter else figure


def drawing_notes(fitting: Fitting, coupling: Coupling, measures: list[Measure], display: Display) -> list[str]:
    notes = []
    for seat, side in ((coupling.driving_seat, Text("Driving side")), (coupling.driven_seat, Text("Driven side"))):
        if seat and seat.given:
            notes.append(_bore_note(side, seat.bore))
    if fitting.size.type.mounting == "shafts_or_flywheel" and not coupling.driving_seat:
        notes.append(Text("The flexible half alone is shown."))
    if any(_is_doubtful(measure, fitting) for measure in measures):
        notes.append(Text("{mark} The catalogue is doubtful here: confirm with the maker.", mark=DOUBTFUL_MARK))
    notes.append(Text("An outline, not a manufacturing drawing."))
    units = Text("Dimensions in inches.") if display.units == US else Text("Dimensions in mm.")
    schematic = Text("Detail with no dimension is schematic.")
    return [*map(display.text, notes), f"{display.text(units)} {display.text(schematic)}"]


def _bore_note(side: Text, bore: Bore) -> Text:
    diameter, width, depth = bore.diameter_mm, bore.keyway_width_mm, bore.keyway_depth_mm
    if bore.is_assumed:
        return Text("{side}: the {bore:mm} bore is assumed. Do not machine to it.", side=side, bore=diameter)
    if width and depth:
        return Text(
            "{side}: bore {bore:mm}, keyway {width:mm} wide and {depth:mm} deep.",
            side=side,
            bore=diameter,
            width=width,
            depth=depth,
        )
    if width:
        return Text(
            "{side}: bore {bore:mm}, keyway {width:mm} wide (not drawn).", side=side, bore=diameter, width=width
        )
    return Text("{side}: bore {bore:mm}.", side=side, bore=diameter)


def _is_doubtful(measure: Measure, fitting: Fitting) -> bool:
    return bool(fitting.size.corrections.get(measure.letter, {}).get("doubtful"))
