import pytest

from selection.presentation.links import duty_answers

DRIVE = {"power_kw": "11", "speed_rpm": "1460", "driving_shaft_mm": "42"}


@pytest.mark.parametrize(
    ("text", "slug", "said"),
    [
        ("Wasserpumpe", "centrifugal-pump", "Centrifugal pump, the usual kind"),
        ("crusher no. 2", "ore-crusher", "Ore crusher, the harshest likely kind"),
        ("Ball mill?", "ball-mill", "Ball mill. Its exact kind was not given"),
    ],
)
def test_an_assumed_machine_says_so_and_stays_assumed_through_a_link(read, say, text, slug, said):
    reading = read(**DRIVE, application=text)
    duty = reading.duty()
    assert (duty.application, duty.typical) == (slug, {"application"})
    assert said in say(reading.echoes["application"])
    assert reading.assumptions == [reading.echoes["application"]]
    for link in (reading.canonical, duty_answers(duty)):
        again = read(typed=False, **link)
        assert (again.duty().application, again.duty().typical, len(again.assumptions)) == (slug, {"application"}, 1)


def test_a_machine_that_is_named_is_no_assumption(read):
    reading = read(**DRIVE, application="ID fan motor no. 1")
    assert (reading.canonical["application"], reading.duty().typical) == ("induced-draught-fan", set())
    assert not reading.assumptions


def test_words_that_name_no_machine_are_refused(read, say):
    [error] = read(**DRIVE, application="Bomba de agua").errors
    assert "No driven machine has this name" in say(error.message)
