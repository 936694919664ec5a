"""The whole ranking as a table: one line a range, with its other types folded under it."""

from html import escape
from typing import Any

from django.utils.safestring import SafeString

from selection.engine.checks import Check
from selection.engine.drive.resonance import TORSION
from selection.engine.results import Candidate
from selection.engine.text import Text
from selection.web.results.arranging import PRICE, RANK, Arrangement
from selection.web.results.cards import Line, Setting

# By the sort that goes with each: its heading and unit.
COLUMNS = {
    "diameter": (Text("Diameter"), "mm"),
    "length": (Text("Length"), "mm"),
    "mass": (Text("Mass"), "kg"),
    "inertia": (Text("Inertia"), "kgm2"),
    "margin": (Text("Utilisation"), ""),
    PRICE: (Text("Price"), ""),
}


def ranking_context(candidates: list[Candidate], arrangement: Arrangement, setting: Setting) -> dict[str, Any]:
    sort, display = arrangement.sort, setting.display
    names = [name for name in COLUMNS if name in arrangement.sorts and (name != "inertia" or name == sort)]
    # A phone has room for one figure.
    foremost = sort if sort != RANK else PRICE if PRICE in names else "diameter"
    classes = {name: "number" if name == foremost else "number minor" for name in names}
    shown, larger = arrangement.groups(candidates)
    return {
        "columns": [(classes[name], display.text(COLUMNS[name][0]), display.unit(COLUMNS[name][1])) for name in names],
        "ranges": [
            {"rows": [Row(each, setting, classes) for each in group], "is_much_larger": place >= len(shown)}
            for place, group in enumerate(shown + larger)
        ],
    }


def _doubt(check: Check) -> Text:
    """The link to the torsional check stands just below, under that check's name."""
    return Text("Vibration") if check.rule is TORSION else check.label


class Row(Line):
    def __init__(self, candidate: Candidate, setting: Setting, classes: dict[str, str]) -> None:
        super().__init__(candidate, setting)
        found, figure = self.found, setting.display.figure
        self.doubts = ", ".join(dict.fromkeys(setting.display.text(_doubt(check)) for check in found.concerns))
        cells = {
            "diameter": figure(found.size.outside_diameter_mm, "mm"),
            "length": figure(found.length_mm, "mm"),
            "mass": figure(found.size.mass_kg, "kg"),
            "inertia": figure(found.size.inertia_kgm2, "kgm2"),
            "margin": self.utilisation if found.utilisation else "–",
            PRICE: self.price,
        }
        # A template loop over these would be the slowest part of the page.
        self.cells = SafeString(
            "".join(f'<td class="{css}">{escape(cells[name])}</td>' for name, css in classes.items())
        )
