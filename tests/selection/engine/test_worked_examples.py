import pytest

from selection.engine.worked_examples import WORKED_EXAMPLES, deviations


def test_all_seven_are_kept():
    assert len(WORKED_EXAMPLES) == 7


@pytest.mark.parametrize("example", WORKED_EXAMPLES, ids=lambda example: example.name)
def test_gives_the_makers_size_and_factors(example, catalogue):
    assert deviations(example, catalogue) == []


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        ({"size": "08"}, "Size 07 is selected"),
        ({"factors": {"Fs": 0.69}}, "Fs is 0.68"),
        ({"type": "HTB"}, "No HTB is offered"),
    ],
)
def test_a_difference_is_reported(change, complaint, catalogue):
    (found,) = deviations(WORKED_EXAMPLES[0]._replace(**change), catalogue)
    assert found.startswith(complaint)
