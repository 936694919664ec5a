"""Everything that the results page shows of one coupling's selection."""

from typing import Any
from urllib.parse import urlencode

from selection.engine.advice import Advice, advise
from selection.engine.duty import Duty
from selection.engine.obstacles import Obstacle, obstacles
from selection.engine.results import Rejection
from selection.engine.text import Text
from selection.orders.order_codes import designation
from selection.presentation.assumed import marked_reason, marked_sentence
from selection.presentation.labels import LABELS
from selection.presentation.links import hidden_inputs, route, with_query
from selection.presentation.prices import PriceOf
from selection.sheets.report import RANKING, RANKING_ON_DRIVE
from selection.web.browse.chart import CAVEAT, chart_svg
from selection.web.results.arranging import Arrangement
from selection.web.results.cards import Card, Setting
from selection.web.results.confirming import Questions
from selection.web.results.ranking import ranking_context
from selection.web.results.selecting import heading, selection_for
from selection.web.wizard.review import Review

TITLES = {
    "recommended": Text("Our recommendation"),
    "smaller": Text("Much smaller"),
    "price": Text("Lowest price"),
    "easy_change": Text("Easier to service"),
    "misalignment": Text("More forgiving"),
}


def coupling_context(
    questions: Questions, arrangement: Arrangement, price_of: PriceOf | None, review: Review
) -> dict[str, Any]:
    state, position, duty = questions.replies.state, questions.position, questions.duty
    catalogue, display = state.request.catalogue(), state.request.display
    selection, say = selection_for(duty, state), display.text
    answers = state.answers_for(position)
    setting, anchor = Setting(duty, urlencode(answers), display, price_of), position or "coupling"
    advice = advise(selection, catalogue, arrangement.price)
    cards = [_card(each, f"{anchor}-{place}", setting, questions) for place, each in enumerate(advice, 1)]
    picks = urlencode([("pick", each["card"].pick) for each in cards])
    # Where a maker is chosen, the page says so once.
    rejected = [each for each in selection.rejected if duty.allows(each.type.range.maker.slug)]
    return {
        "id": anchor,
        "heading": say(heading(position, duty)),
        "count": len(selection.candidates),
        "offered": len(selection.candidates) + len(rejected),
        "recommended": cards[0] if cards else None,
        "alternatives": cards[1:],
        "ranking": ranking_context(selection.candidates, arrangement, setting),
        "ranked_by": say(RANKING_ON_DRIVE if duty.drive_checks else RANKING),
        "has_spiders": any(each.assessment.element for each in selection.candidates),
        "obstacles": [_obstacle(obstacle, duty, review) for obstacle in obstacles(selection)],
        "rejected": [
            (
                designation(each.nearest, each.element),
                each.type.range.maker.name,
                " ".join(map(say, _why_not(each, duty))),
            )
            for each in rejected
        ],
        "assumptions": list(dict.fromkeys(map(say, (*state.reading.assumptions, *selection.assumptions)))),
        "chart": chart_svg(catalogue, display, (duty.speed_rpm, duty.running_torque_nm())),
        "chart_caveat": say(CAVEAT),
        "hidden": hidden_inputs(answers),
        "own_url": with_query(route("results"), setting.query),
        "enquiry_url": with_query(route("enquire"), setting.query),
        "compare_url": with_query(route("compare"), f"{setting.query}&{picks}"),
        "machine_url": review.answer_url("application"),
    }


def _card(advice: Advice, card_id: str, setting: Setting, questions: Questions) -> dict[str, Any]:
    say, card = setting.display.text, Card(advice.candidate, setting, advice.assessment)
    points = [questions.point(each, card_id) for each in advice.assessment.to_confirm]
    reason, concerns = say(advice.reason), zip(card.concerns, advice.assessment.concerns, strict=True)
    return {
        "id": card_id,
        "title": say(TITLES[advice.kind]),
        "reason": reason,
        # What the reason says is not said again.
        "concerns": [concern for concern, check in concerns if say(check.reason) not in reason],
        "upkeep": " ".join(sentence for sentence in card.upkeep if sentence not in reason),
        "card": card,
        "points": points,
        "has_boxes": any(box.is_typed for point in points for box in point.boxes),
        "is_in_use": card_id == questions.replies.card_id,
    }


def _why_not(rejection: Rejection, duty: Duty) -> list[Text]:
    return [marked_reason(check, duty.typical) for check in rejection.failures] + rejection.made_to_order


def _obstacle(obstacle: Obstacle, duty: Duty, review: Review) -> tuple[Text, Text, str]:
    sentence = Text(
        "Types ruled out: {count}. For example, {coupling}: {reason}",
        count=obstacle.rules_out,
        coupling=designation(obstacle.nearest.nearest, obstacle.nearest.element),
        reason=marked_sentence(obstacle.check.reason, obstacle.check, duty.typical),
    )
    return LABELS[obstacle.name], sentence, review.answer_url(obstacle.name)
