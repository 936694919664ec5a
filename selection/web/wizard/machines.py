"""The driven machines offered for what has been typed so far."""

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from catalogue.machine_search import search_machines
from catalogue.memo import until_revised
from catalogue.records import Catalogue
from selection.presentation.display import Display
from selection.presentation.labels import CHOICE_NAMES

MOST_LISTED = 12
# Offered before anything is typed. Any that an admin withdraws gives way to another common machine.
EVERYDAY = (
    "centrifugal-pump",
    "gear-pump",
    "centrifugal-fan",
    "screw-compressor",
    "reciprocating-compressor-multi-cylinder",
    "generator",
    "belt-conveyor-uniformly-fed",
    "screw-conveyor-uniformly-fed",
    "agitator-pure-liquids",
    "concrete-mixer",
    "crane-hoist",
    "stone-crusher",
)


@until_revised(maxsize=256)
def machine_list_html(search: str, chosen_slug: str, catalogue: Catalogue, display: Display) -> SafeString:
    found = search_machines(catalogue, search)
    if not search:
        found = sorted(found, key=lambda machine: (*EVERYDAY, machine.slug).index(machine.slug))
    listed = found[:MOST_LISTED]
    chosen = catalogue.applications.get(chosen_slug)
    if chosen and chosen not in listed:
        listed = [chosen, *listed[: MOST_LISTED - 1]]
    machines = [(one, one.name_in(display.language), CHOICE_NAMES["load_class"][one.load_class]) for one in listed]
    context = {"machines": machines, "search": search, "found": len(found), "more": len(found) > MOST_LISTED}
    return render_to_string("wizard/machine_list.html", context | {"chosen": chosen})
