"""A flag for every answer that a duty can be given."""

import re
from argparse import SUPPRESS, ArgumentParser

from selection.answers.units import KINDS
from selection.engine.fields import GROUPS
from selection.presentation.display import display_for

EXAMPLES = {
    "application": '"centrifugal pump", genset',
    "motor_frame": "160M, 284T",
    "flywheel": '"SAE 11.5", unknown',
    "mill_motor_frame": "612, 280M",
    "makers": "radicon,renold",
}
_UNIT_SUFFIX = re.compile(r"_(?:kw|nm|rpm|mm|deg|c|percent|hz)$")


def flag_of(name: str) -> str:
    """The short one, without the unit: a value may bring its own."""
    return api_flag_of(_UNIT_SUFFIX.sub("", name))


def api_flag_of(name: str) -> str:
    return "--" + name.replace("_", "-")


def add_duty_flags(parser: ArgumentParser) -> None:
    english = display_for()
    for title, fields in GROUPS.items():
        group = parser.add_argument_group(english.text(title).lower())
        for answer in fields:
            name, flag, label = answer.name, flag_of(answer.name), english.text(answer.label)
            if answer.kind == "flag":
                group.add_argument(flag, dest=name, nargs="?", const="yes", metavar="yes|no", help=label)
                continue
            examples = ", ".join(answer.choices) or EXAMPLES.get(name) or KINDS[answer.kind].examples
            group.add_argument(flag, dest=name, metavar="VALUE", help=f"{label}: {examples}".replace("%", "%%"))
            if api_flag_of(name) != flag:
                group.add_argument(api_flag_of(name), dest=metric_dest(name), help=SUPPRESS)


def metric_dest(name: str) -> str:
    """Where the value of a flag that names its unit, such as `--power-kw`, is kept."""
    return f"metric_{name}"
