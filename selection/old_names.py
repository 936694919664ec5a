"""Keeps modules importable by the names under which they were released. Nothing in the project imports those."""

from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType


def _same_names(old_package: str, new_package: str, names: str) -> dict[str, tuple[str, ...]]:
    return {f"{old_package}.{name}": (f"{new_package}.{name}",) for name in names.split()}


# Each old name, and the modules that now hold what it held.
MOVED: dict[str, tuple[str, ...]] = {
    "selection.display": ("selection.presentation.units", "selection.presentation.display"),
    "selection.links": ("selection.presentation.links",),
    "selection.duty_summary": ("selection.documents.duty_rows",),
    "selection.answers.figures": ("selection.answers.figure_reading",),
    "selection.api": (),
    "selection.api.answer": ("selection.documents.json_answer",),
    "selection.drawing.outlines.figures": ("selection.drawing.outlines.measures",),
    "selection.drawing.wording": ("selection.drawing.captions",),
    "selection.guards": (),
    "selection.guards.models": ("selection.web.guards.models",),
    "selection.sheets.figures": ("selection.sheets.ratings",),
    "selection.sheets.order_codes": ("selection.orders.code_reading", "selection.orders.order_codes"),
    "selection.sheets.wording": ("selection.sheets.footnotes",),
    "selection.torsion.sheet": ("selection.sheets.torsion",),
    "selection.torsion.wording": ("selection.torsion.findings",),
    **_same_names("selection.sheets", "selection.documents", "document downloads pdf"),
    **_same_names(
        "selection.sheets.pdf",
        "selection.documents.pdf",
        "frame lettering pages scripts sections strips typefaces writer",
    ),
    **_same_names("selection.sheets", "selection.orders", "order code_reading"),
    **_same_names("selection.sheets", "selection.web.sheets", "navigation shafts"),
    **_same_names("selection.torsion.plots", "selection.documents.plots", "marks pdf svg"),
    **_same_names("selection.torsion", "selection.engine.vibration", "chain criticals driveline orders stiffness"),
}
# Within those, each name that has changed, and what it is called now.
RENAMED = {"read_code": "find_by_code"}


class OldNames(MetaPathFinder, Loader):
    def find_spec(self, fullname: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(fullname, self, is_package=True) if fullname in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        for home in map(import_module, MOVED[module.__name__]):
            vars(module).update({name: value for name, value in vars(home).items() if not name.startswith("__")})
        vars(module).update({old: vars(module)[new] for old, new in RENAMED.items() if new in vars(module)})
