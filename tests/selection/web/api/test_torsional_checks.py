import pytest

from selection.web.api.torsion_schemas import EXAMPLE, TorsionalCheck

pytestmark = pytest.mark.django_db


def post(client, **changes):
    return client.post("/api/v1/torsional-checks", EXAMPLE | changes, content_type="application/json")


def test_each_grade_is_answered_cold_and_hot(client):
    answer = post(client, idle_rpm=850, strokes=4).json()
    assert (answer["version"], answer["recommended"]["rubber"]) == ("SAE 18", "SM60")
    assert [grade["rubber"] for grade in answer["grades"]] == ["SM60", "SM70", "SM80"]
    cold, hot = answer["grades"][1]["cold"], answer["grades"][1]["hot"]
    # 1.13764 MN·m/rad between 63.946 and 25.849 kg·m²; hot, 0.63 of it.
    assert cold["stiffness_nm_per_rad"] == pytest.approx(1.13764e6, rel=1e-5)
    assert cold["frequencies_hz"] + hot["frequencies_hz"] == pytest.approx([39.566, 31.405], abs=0.001)
    [firing] = [critical for critical in cold["critical_speeds"] if critical["order"] == 3]
    assert (firing["speed_rpm"], firing["position"]) == (pytest.approx(791.3, abs=0.1), "too_close")
    assert "screening" in answer["notice"]


@pytest.mark.parametrize(("type_", "size"), [("RB-FW", "3.86"), ("PM", "850"), ("X611", "10")])
def test_the_answer_has_the_documented_shape(client, type_, size):
    answer = post(client, type=type_, size=size, excitations=[{"side": "driving", "order": 3, "torque_nm": 900}]).json()
    assert TorsionalCheck.model_validate(answer).model_dump() == answer


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"driving_inertia_kgm2": 0}, "driving_inertia_kgm2", "above zero"),
        ({"driven_inertia_kgm2": -3}, "driven_inertia_kgm2", "above zero"),
        ({"driven_inertia_kgm2": None}, "driven_inertia_kgm2", "Give the inertia of the driven machine"),
        ({"driving_inertia_kgm2": float("nan")}, "driving_inertia_kgm2", "finite"),
        ({"driving_inertia_kgm2": "60"}, "driving_inertia_kgm2", "a number"),
        ({"idle_rpm": 901}, "idle_rpm", "above the rated speed"),
        ({"strokes": 3}, "strokes", "4, 2"),
        ({"strokes": [4]}, "strokes", "4, 2"),
        ({"colour": "red"}, "colour", "no such field"),
        ({"duty": None}, "duty", "JSON object"),
        ({"duty": EXAMPLE["duty"] | {"speed_rpm": 0}}, "duty.speed_rpm", "above zero"),
        ({"type": ["RB-FW"]}, "type", '"RB-FW"'),
        ({"size": 3.86}, "size", '"3.86"'),
        ({"version": "SAE 10"}, "version", '"SAE 18"'),
        ({"type": "V", "size": "110"}, "type", "no dynamic torsional stiffness"),
        ({"type": "X611", "size": "13"}, "size", "no dynamic torsional stiffness"),
        ({"chain": "long"}, "chain", "a list"),
        ({"chain": [{"side": "driven", "inertia_kgm2": 1}] * 9}, "chain", "at most 8"),
        ({"chain": [{"side": "driven"}]}, "chain.0.inertia_kgm2", "this row's inertia"),
        ({"chain": [{"side": "left", "inertia_kgm2": 1}]}, "chain.0.side", "driving, driven"),
        ({"excitations": [{"side": "driving", "order": 3}] * 2}, "excitations.1.order", "already"),
    ],
)
def test_bad_input_names_its_field(client, changes, field, words):
    response = post(client, **changes)
    [error] = response.json()["errors"]
    assert (response.status_code, error["field"]) == (422, field)
    assert words in error["message"]
