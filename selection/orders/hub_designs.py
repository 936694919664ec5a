"""The ways in which a size's hubs can be fixed to their shafts, where its maker offers a choice."""

import re
from typing import NamedTuple

from catalogue.records import Size

# The label of a size's detail. Its value says what holds the hub.
DESIGN_LABEL = re.compile(r"^Hub design (\S+), (keyed|keyless)$")


class HubDesign(NamedTuple):
    code: str
    is_keyed: bool
    fixing: str


def hub_designs(size: Size) -> list[HubDesign]:
    labels = ((DESIGN_LABEL.match(label), fixing) for label, fixing in size.details.items())
    return sorted(HubDesign(found[1], found[2] == "keyed", str(fixing)) for found, fixing in labels if found)
