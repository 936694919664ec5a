"""Everything that the results page shows of one coupling's selection."""

from typing import Any
from urllib.parse import urlencode

from selection.engine.duty import Duty
from selection.engine.obstacles import Obstacle, obstacles
from selection.engine.selector import select
from selection.engine.text import Text
from selection.orders.order_codes import designation
from selection.presentation.labels import CHOICE_NAMES, LABELS
from selection.presentation.links import hidden_inputs, route, with_query
from selection.web.browse.chart import CAVEAT, chart_svg
from selection.web.results.arranging import Arrangement
from selection.web.results.cards import Card
from selection.web.wizard.review import Review
from selection.web.wizard.state import State


def coupling_context(
    state: State, position: str, duty: Duty, arrangement: Arrangement, review: Review
) -> dict[str, Any]:
    catalogue, display = state.request.catalogue(), state.request.display
    selection, say = select(duty, catalogue), display.text
    answers = state.reading.canonical_for(position)
    query = urlencode(answers)
    shown, larger = arrangement.groups(selection.candidates)
    torque_nm = duty.running_torque_nm()
    return {
        "id": position or "coupling",
        "position": say(CHOICE_NAMES["coupling_position"][position]) if position else "",
        "torque": say(Text("{torque:Nm} at {speed:rpm}", torque=torque_nm, speed=duty.torque_speed_rpm)),
        "count": len(selection.candidates),
        "offered": len(selection.candidates) + len(selection.rejected),
        "cards": [Card(group, duty, query, display) for group in shown],
        "larger": [Card(group, duty, query, display) for group in larger],
        "obstacles": [_obstacle(obstacle, review) for obstacle in obstacles(selection)],
        "rejected": [
            (rejection, designation(rejection.nearest, rejection.element)) for rejection in selection.rejected
        ],
        "assumptions": [say(assumption) for assumption in selection.assumptions],
        "chart": chart_svg(catalogue, display, (duty.speed_rpm, torque_nm)),
        "chart_caveat": say(CAVEAT),
        "hidden": hidden_inputs(answers),
        "save_url": with_query(route("save"), query),
    }


def _obstacle(obstacle: Obstacle, review: Review) -> tuple[Text, Text, str]:
    sentence = Text(
        "Types ruled out: {count}. For example, {coupling}: {reason}",
        count=obstacle.rules_out,
        coupling=designation(obstacle.nearest.nearest, obstacle.nearest.element),
        reason=obstacle.check.reason,
    )
    return LABELS[obstacle.name], sentence, review.answer_url(obstacle.name)
