import pytest

from selection.identification.differences import cells
from selection.identification.equivalents import find_equivalents
from selection.identification.installed import find_installed, names_like
from selection.orders.order_codes import designation
from selection.presentation.display import display_for

PUMP = {"speed_rpm": "1480", "application": "centrifugal-pump"}


def equivalents(catalogue, name, **known):
    own, found, lacking = find_equivalents(find_installed(name, catalogue), known, catalogue)
    by_range = {other.size.type.range.slug: other for other in found}
    return own, by_range, {range_.slug: display_for().text(reason) for range_, reason in lacking}


def names(by_range):
    return {slug: designation(other.size, other.element) for slug, other in by_range.items()}


def test_every_size_can_be_picked_and_has_an_answer_for_every_other_range(catalogue):
    for code, sizes in catalogue.sizes.items():
        listed = [find_installed(name, catalogue) for name in names_like(code, catalogue)]
        assert {installed.size for installed in listed} == set(sizes)
        for installed in listed[::5]:
            own, found, lacking = find_equivalents(installed, {}, catalogue)
            assert len(found) + len(lacking) == len(catalogue.ranges) - 1
            assert all(other.rating_nm >= (own.rating_nm or 0) * (1 - 1e-9) for other in found)


def test_an_equivalent_is_the_smallest_size_rated_as_high(catalogue):
    # Viva 170 is rated 308 N·m. With 98ShA, RX 28 has 160 and RX 38 has 325; RB 0.12 has 314.
    _, found, lacking = equivalents(catalogue, "V170")
    assert names(found).items() >= {"rx": "RX 38 98ShA", "rb": "RB-SS 0.12", "gear": "X622 02"}.items()
    assert lacking == {"htb": "It is offered on flywheels only."}


def test_differences_are_signed_and_the_bad_ones_marked(catalogue):
    own, found, _ = equivalents(catalogue, "X611 07")
    assert names(found)["rx"] == "RX 90 98ShA"
    assert [(cell.figure, cell.difference, cell.needs_checking) for cell in cells(found["rx"], own, display_for())] == [
        ("3600", "+7\u00a0%", False),
        ("100", "+10", False),
        ("100", "+10", False),
        ("2800", "+505", False),
        ("200", "−79", False),
        ("245", "+42", True),
        ("45", "+42", True),
    ]


def test_known_shafts_and_gap_steer_the_choice(catalogue):
    assert names(equivalents(catalogue, "V170", driving_shaft_mm=65)[1])["rx"] == "RX 55 92ShA"
    assert equivalents(catalogue, "RX 42")[1]["viva"].size.type.code == "V"
    assert equivalents(catalogue, "RX 42", shaft_gap_mm=140)[1]["viva"].size.type.code == "VS"
    assert names(equivalents(catalogue, "V170", shaft_gap_mm=60)[1])["rx"] == "RX 38 98ShA"


def test_a_flywheel_coupling_is_matched_on_its_flange(catalogue):
    _, found, lacking = equivalents(catalogue, "RB-FW 0.73 SAE 14")
    assert {slug: other.size.flywheel for slug, other in found.items()} == {"dcb": "SAE 14", "htb": "SAE 14"}
    assert "flywheel" in lacking["viva"]


def test_a_borrowed_rating_is_never_shown_as_the_couplings_own(client, db):
    html = client.get("/replace/", {"coupling": "RX-GS 24"}).text
    assert "No rating is printed for this type" in html
    assert "not printed" in html


def test_without_a_duty_there_is_no_verdict_and_a_way_on(client, db):
    html = client.get("/replace/", {"coupling": "x611 07 m075 m065"}).text
    assert "suitable" not in html.lower()
    assert "different margins" in html
    assert 'href="/?driving_shaft_mm=75&amp;driven_shaft_mm=65"' in html


@pytest.mark.parametrize(
    ("coupling", "power_kw", "verdict"),
    [("RX 42", "30", "suitable"), ("RX 42", "45", "unsuitable"), ("RX 42 98ShA", "45", "suitable")],
)
def test_with_a_duty_that_very_size_is_checked(client, db, coupling, power_kw, verdict):
    # 9550 × 45 / 1480 × 1.2 = 348.4 N·m, against 265 with the 92ShA spider and 450 with the 98ShA.
    duty = PUMP | {"power_kw": power_kw, "driving_shaft_mm": "55"}
    html = client.get("/replace/", duty | {"coupling": coupling}).text
    assert f'<div class="notice {verdict}">' in html
    assert ("348.4\u00a0N·m and has 265\u00a0N·m" in html) == (verdict == "unsuitable")


def test_the_coupling_says_what_the_answers_leave_out(client, db):
    duty = PUMP | {"power_kw": "30"}
    html = client.get("/replace/", duty | {"coupling": "X61107M075M065-", "driven_shaft_mm": "70"}).text
    assert "75\u00a0mm is taken from the order code" in html
    assert "Motor shaft not given" not in html
    assert "does not go on the 70\u00a0mm shaft" in html
    assert "Its flange is SAE 14" in client.get("/replace/", duty | {"coupling": "RB-FW 0.73 SAE 14"}).text


def test_a_bad_answer_shows_neither_checks_nor_equivalents(client, db):
    html = client.get("/replace/", PUMP | {"coupling": "RX 42", "power_kw": "100 kVA"}).text
    assert "Something needs another look" in html
    assert "<table" not in html


def test_a_name_that_is_not_found_gets_the_nearest_or_the_list(client, db, catalogue):
    assert names_like("RX 43", catalogue)[0] == "RX 42 92ShA"
    html = client.get("/replace/", {"coupling": "Acme 9000", "power_kw": "30"}).text
    assert "no coupling called “Acme 9000”" in html
    assert 'href="/replace/?coupling=X611&amp;power_kw=30#outcome"' in html


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Radicon X61107M075M065-", "X611 07"),
        ("Rex Viva 170", "V 170"),
        ("Brown RX 38", "RX 38 92ShA"),
        ("Brown Europe RX 38 98ShA", "RX 38 98ShA"),
        ("renold pm 12", "PM 12"),
    ],
)
def test_the_makers_name_may_come_first(client, db, typed, name):
    assert client.get("/replace/", {"coupling": typed}).context["installed"].name == name
