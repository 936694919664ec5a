"""Says where a driven machine's factor or load class came from."""

from catalogue.records import Application, Catalogue
from selection.engine.checks import HOUSE_RULE
from selection.engine.text import Text, phrase

MODEL_LABELLED = phrase("House rule, model-labelled")
RENOLD_LOAD_CLASSES = phrase("Renold, Resilient and Soft Start Couplings, table of load classes")

PRINTED = Text("Printed: the maker lists this machine.")
BORROWED = Text("As in the method that this range borrows: not from its own maker's catalogue.")
_MAKERS_LIST = phrase("The maker's list of driven machines")
_NOT_STATED = (Text("Not from the maker's list: entered in this catalogue, with no origin given."), HOUSE_RULE)
_FACTOR_NAMES = {"rx": "rx_fb", "viva": "viva_sf", "renold": "renold_fm"}
# By `Application.origin_of`.
_FACTOR_ORIGINS = {
    "house": (
        Text("The maker prints no factor for this machine: this is the house value for a load class."),
        HOUSE_RULE,
    ),
    "like_machine": (Text("The maker prints no factor for this machine: this is a like machine's."), MODEL_LABELLED),
}
# Most of Radicon's own table is lost, so none of these may say that Radicon leaves the machine out.
_CLASS_ORIGINS = {
    "renold_table": (
        Text("Radicon's load table is not to hand: the class is the one that Renold prints."),
        RENOLD_LOAD_CLASSES,
    ),
    "renold_refers": (
        Text("Radicon's load table is not to hand. Renold's refers this machine to the maker, so it counts as heavy."),
        RENOLD_LOAD_CLASSES,
    ),
    "other_factors": (
        Text("Radicon's load table is not to hand: the class follows from the other makers' factors."),
        MODEL_LABELLED,
    ),
    "like_machine": (Text("Radicon's load table is not to hand: the class is a like machine's."), MODEL_LABELLED),
    "model_labelled": (Text("Radicon's load table is not to hand: the class is model-labelled."), MODEL_LABELLED),
}


def origin(machine: Application, method: str, catalogue: Catalogue) -> tuple[Text, str]:
    """The working and its source, for the method "radicon" (the load class), "rx", "viva" or "renold"."""
    kind = machine.origin_of(method)
    if kind == "printed":
        return PRINTED, _MAKERS_LIST
    if kind == "house":
        house_values = catalogue.factors[method, "load_class"].cells.values()
        if getattr(machine, _FACTOR_NAMES[method]) not in house_values:  # an admin has changed it
            return _NOT_STATED
    return (_CLASS_ORIGINS if method == "radicon" else _FACTOR_ORIGINS).get(kind, _NOT_STATED)
