"""What was saved stays, and the page says how today differs."""

import gzip
import json
import re
from pathlib import Path

import pytest
from django.core import serializers

from catalogue.models import Application, ElementRating, Hub, Range, Size
from selection.enquiries.models import SavedSelection
from tests.support.enquiries import make_enquiry, make_project, make_saved
from tests.support.pages import words

pytestmark = pytest.mark.django_db

# Never made afresh: it stands for what users have stored.
FORMAT_1 = Path(__file__).with_name("saved_format_1.json.gz")


def size_07():
    return Size.objects.filter(type__code="X611", name="07")


def frozen_parts(client, saved):
    link, sheet = saved.get_absolute_url(), f"{saved.get_absolute_url()}sheets/{saved.pick}/"
    return [
        re.search(r"<article.*</article>", client.get(sheet).text, re.DOTALL)[0],
        client.get(f"{sheet}?format=svg").content,
        client.get(f"{link}?format=json").json(),
    ]


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (lambda: size_07().update(outside_diameter_mm=281), "Outside diameter was 279 mm and is now 281 mm."),
        (lambda: size_07().update(dimensions={"C": 33, "D": 56, "G": 34}), "Dimension C was 31 mm and is now 33 mm."),
        (lambda: Hub.objects.filter(size__in=size_07()).update(diameter_mm=150), "was 147 mm and is now 150 mm."),
        (lambda: size_07().update(rating_kw_per_100rpm=27), "It was “Suitable” and is now “Unsuitable”."),
        (lambda: size_07().update(offered=False), "It is no longer on offer. Today’s answer is X611 08."),
        (lambda: Range.objects.filter(slug="cone-ring").update(offered=False), "X611 07 It is no longer on offer."),
        (
            lambda: ElementRating.objects.filter(size__in=size_07()).update(stiffness_25_nm_per_rad=96_000),
            "Other figures of its sheet have changed.",
        ),
    ],
)
def test_an_edit_changes_nothing_saved_and_is_reported(client, edit, said):
    saved = make_saved()
    before = frozen_parts(client, saved)
    edit()
    assert frozen_parts(client, saved) == before
    for address in (saved.get_absolute_url(), f"{saved.get_absolute_url()}sheets/{saved.pick}/"):
        page = words(client.get(address))
        assert "Today’s answer differs" in page
        assert said in page


def test_the_pdf_is_the_same_once_the_coupling_has_been_deleted(client):
    saved = make_saved(pick="X613", hub_fit="taper_bush", power_kw=5, driving_shaft_mm=50, driven_shaft_mm=50)
    link = saved.get_absolute_url()
    before = words(client.get(f"{link}?format=pdf")), frozen_parts(client, saved)
    Size.objects.filter(type__code="X613").delete()
    assert (words(client.get(f"{link}?format=pdf")), frozen_parts(client, saved)) == before
    assert "It is no longer on offer." in client.get(link).text


def test_every_form_that_offers_a_saved_coupling_says_that_it_has_lapsed(sales):
    saved = make_saved()
    item = make_project(saved).items.get()
    size_07().update(offered=False)
    for form in (f"/saved/{saved.token}/enquiry/", f"/desk/selections/{saved.token}/file/", f"/desk/items/{item.pk}/"):
        assert "X611 07 It is no longer on offer." in words(sales.get(form))


def test_an_edit_that_does_not_touch_the_answer_is_not_reported(client):
    saved = make_saved()
    Size.objects.filter(type__code="X611", name="01").update(mass_kg=3)
    assert "gives the same answer" in client.get(saved.get_absolute_url()).text


def test_a_coupling_that_has_come_on_offer_is_reported(client):
    Range.objects.filter(slug="cone-ring").update(offered=False)
    saved = make_saved(pick="")
    Range.objects.update(offered=True)
    assert "X611 07 is now offered as well." in words(client.get(saved.get_absolute_url()))


def test_a_duty_whose_machine_is_gone_still_shows_and_can_be_enquired_about(client):
    saved = make_saved(load_class=None, application="centrifugal-pump")
    Application.objects.filter(slug="centrifugal-pump").delete()
    page = words(client.get(saved.get_absolute_url()))
    assert "This duty can no longer be run" in page
    assert "Driven machine Centrifugal pump" in page
    assert make_enquiry(saved).selection == saved


@pytest.mark.database_engine
def test_format_1_opens_whole(sales):
    for row in serializers.deserialize("json", gzip.decompress(FORMAT_1.read_bytes()), ignorenonexistent=True):
        row.save()
    saved = SavedSelection.objects.get()
    link = saved.get_absolute_url()
    assert saved.summary["format"] == saved.contents["format"] == 1
    assert "Preferred coupling RB-FW 3.86 SAE 18" in words(sales.get(link))
    assert sales.get(f"{link}?format=json").json()["duty"]["power_kw"] == 750

    for number, document in enumerate(saved.contents["sheets"], 1):
        page = sales.get(f"{link}sheets/{number}/")
        shown = words(page)
        for section in document["sections"]:
            cells = [cell for row in section.get("rows", ()) for cell in row["cells"]]
            for text in (section["title"], *cells, *section.get("items", ()), *section.get("notes", ())):
                assert " ".join(text.split()) in shown
        assert page.text.count('class="drawing"') == 1
        assert page.text.count('class="plot"') == json.dumps(document).count('"plot":')
        assert sales.get(f"{link}sheets/{number}/?format=pdf").content.startswith(b"%PDF")
        assert sales.get(f"{link}sheets/{number}/?format=svg").content.strip().endswith(b"</svg>")

    assert "Torsional check: Order 3 resonates" in words(sales.get(f"{link}?format=pdf"))
    assert "RB-FW 3.86" in words(sales.get(make_enquiry(saved).get_absolute_url()))
    assert "RB-FW 3.86" in words(sales.get(f"{make_project(saved).get_absolute_url()}schedule/"))


@pytest.mark.parametrize(
    "answers",
    [
        "power_kw=20+hp&speed_rpm=1760&motor_frame=NEMA+256T&units=us&hub_fit=taper_bush",
        "torque_nm=40&speed_rpm=3000&backlash_free=true&service_factor_rx=2&shaft_gap_mm=10-140",
        "power_kw=75&speed_rpm=515&mill_motor_frame=612&rim_reading_mm=0.2&growth_offset_mm=0.1",
        "power_kw=300&speed_rpm=1500&prime_mover=diesel_engine&cylinders=V12&flywheel=unknown&lang=it",
        "power_kw=11&speed_rpm=1450&gear_ratio=7.3&coupling_position=output&gearbox_output_shaft_mm=60",
    ],
)
def test_whatever_way_the_duty_was_given_nothing_differs_on_the_day(client, answers):
    page = client.post(f"/saved/new/?load_class=uniform&{answers}", follow=True)
    assert page.context["saved"].summary["couplings"]
    assert not page.context["today"]
