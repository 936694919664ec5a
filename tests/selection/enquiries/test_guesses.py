"""An assumed answer stays marked, and every warning goes along, wherever a selection goes."""

import html
import io
import re
from urllib.parse import urlencode

import pytest
from django.core.management import call_command
from openpyxl import load_workbook

from sales.models import Quotation
from sales.quotations.drafting import from_enquiry
from selection.drawing.step import step_available
from selection.enquiries.models import Enquiry, SavedSelection
from tests.support.enquiries import CONTACT, make_enquiry, make_project
from tests.support.pages import query_of, words

pytestmark = pytest.mark.django_db

PUMP = {"power_kw": 11, "speed_rpm": 1460, "application": "centrifugal-pump"}
# Not "RX 42", and not a figure that merely holds those digits.
SHAFT = re.compile(r"(?<![\d.,])42 mm|Ø42\b")
# The largest bore of the smallest gear and cone ring hubs is 42 mm too.
BORE_LIMIT = re.compile(r"(to|bore,|\d:|[AD]:) 42 mm")


def saved_with(client, answers, **fields):
    response = client.post(f"/saved/new/?{urlencode(answers)}", {"pick": "RX:92ShA"} | fields)
    assert response.status_code == 302, words(response)
    return SavedSelection.objects.get(token=response.url.split("/")[2])


def plain(text):
    return " ".join(text.split())


def lines_of(response):
    """A page's rows, items and paragraphs, its drawing's labels included."""
    blocks = re.split(r"</(?:tr|li|p|dd|text|desc|h\d)>", response.text.partition("<main")[2] or response.text)
    return [plain(html.unescape(re.sub(r"<[^>]*>", " ", block))) for block in blocks]


def stretches_of(text):
    """Each mention of the shaft with the words around it, for text whose lines are only wrapped."""
    text = plain(text)
    return [text[max(found.start() - 40, 0) : found.end() + 130] for found in SHAFT.finditer(text)]


def cells_of(response):
    sheet = load_workbook(io.BytesIO(response.content)).worksheets[0]
    header, row = sheet.values
    return dict(zip(header, row, strict=True))


def mailed(mail_server):
    with mail_server:
        call_command("send_enquiries")
    return mail_server.messages[-1].get_content()


@pytest.mark.parametrize("motor", [{}, {"motor_frame": "160M"}], ids=["from the power", "from the frame"])
def test_the_assumed_shaft_of_a_pump_motor_never_stands_unmarked(sales, mail_server, motor):
    query, get = urlencode(PUMP | motor), sales.get
    saved = saved_with(sales, PUMP | motor)
    link, sheet = saved.get_absolute_url(), f"/sheets/RX/38/?{query}"
    enquiry, project = make_enquiry(saved).get_absolute_url(), make_project(saved).get_absolute_url()
    pages = [sheet, f"/sheets/RX/28/?{query}", f"{sheet}&format=svg", link, f"{link}sheets/{saved.pick}/"]
    pages += [f"/enquiry/new/?{query}", f"{link}enquiry/", enquiry, project]
    pdfs = [f"{sheet}&format=pdf", f"/report/?{query}", f"/report/?{query}&pick=RX:92ShA&pick=V"]
    pdfs += [f"{link}?format=pdf", f"{project}schedule/"]
    outputs = {url: lines_of(get(url)) for url in pages} | {url: stretches_of(words(get(url))) for url in pdfs}
    outputs["mail"] = [plain(line) for line in mailed(mail_server).splitlines()]
    outputs["dxf"] = [plain(line) for line in get(f"{sheet}&format=dxf").content.decode().splitlines()]
    if step_available():
        outputs["step"] = re.findall("'[^']*'", re.sub(r"\n *", "", get(f"{sheet}&format=step").content.decode()))
    for name, lines in outputs.items():
        mentions = [line for line in lines if SHAFT.search(BORE_LIMIT.sub("", line))]
        assert mentions, name
        assert [line for line in mentions if not re.search("assumed|usually", line)] == [], name

    assert "42 (assumed) / –" in words(get(f"{project}schedule/"))
    cells = cells_of(get(f"{project}schedule/?format=xlsx"))
    assert cells["Driving shaft (mm)"] == "42 (assumed)"
    assert cells["Order code"] == "RX 38 aluminium 92° shore 1a pilot 45 1 pilot 45"
    for url in (sheet, link, enquiry):
        for address in re.findall(r'href="(/[^"]*\?[^"]*)"', get(url).text):
            assert query_of(address).get("driving_shaft_mm", "42?") == "42?", address


def test_an_assumed_speed_is_marked_and_stays_so_in_the_saved_duty(sales, mail_server):
    answers = {"power_kw": 11, "poles": 4, "application": "centrifugal-pump"}
    saved = saved_with(sales, answers)
    enquiry, project = make_enquiry(saved), make_project(saved)
    urls = [f"/report/?{urlencode(answers)}", saved.get_absolute_url(), enquiry.get_absolute_url()]
    urls += [f"{project.get_absolute_url()}schedule/", f"/report/?{saved.summary['query']}"]
    # 1500 rpm less the house slip of 4 %.
    for text in (*(words(sales.get(url)) for url in urls), plain(mailed(mail_server))):
        assert "11 kW at 1440 rpm (assumed)" in text


def test_what_is_to_confirm_and_every_warning_reach_every_reader(sales, mail_server):
    answers = PUMP | {"hazardous_area": "true", "motor_frame": "160M", "driving_shaft_mm": 38}
    query, saved = urlencode(answers), saved_with(sales, answers)
    enquiry, project = make_enquiry(saved).get_absolute_url(), make_project(saved).get_absolute_url()
    sheet = f"/sheets/RX/38/?{query}"
    urls = [sheet, f"{sheet}&format=pdf", f"/report/?{query}", saved.get_absolute_url(), enquiry, project]
    texts = {url: words(sales.get(url)) for url in (*urls, f"{project}schedule/")}
    texts["workbook"] = plain(cells_of(sales.get(f"{project}schedule/?format=xlsx"))["To confirm"])
    texts["mail"] = plain(mailed(mail_server))
    for name, text in texts.items():
        for said in ("no coupling is certified", "Send the maker the zone", "The shaft that you gave is used"):
            assert said in text, name


def test_the_makers_and_the_inertias_go_into_the_pdf_the_saved_selection_and_the_next_sheet(client):
    kept = {"makers": "brown,renold", "driving_inertia_kgm2": "0.06", "driven_inertia_kgm2": "0.2"}
    page = client.get("/sheets/RB-SS/0.12/", PUMP | kept)
    onward = [query_of(url) for url in re.findall(r'href="(/(?:sheets|saved|results)/[^"]*)"', page.text)]
    assert len(onward) > 5
    assert all(kept.items() <= query.items() for query in onward)

    saved = saved_with(client, PUMP | kept)
    assert {coupling["maker"] for coupling in saved.summary["couplings"]} == {"Brown Europe", "Renold"}
    assert kept.items() <= query_of(f"?{saved.summary['query']}").items()
    assert "Give the two machines" not in str(saved.contents["sheets"])
    for text in (words(client.get("/report/", PUMP | kept)), words(client.get(saved.get_absolute_url()))):
        assert "Makers Brown Europe, Renold" in text
        assert "0.06 kg·m²" in text


@pytest.mark.parametrize(
    ("answers", "asked"),
    [
        ({}, ["driving_shaft_mm", "driven_shaft_mm"]),
        ({"driving_shaft_mm": 42}, ["driven_shaft_mm"]),
        ({"driving_shaft_mm": 42, "driven_shaft_mm": 38}, []),
        ({"prime_mover": "diesel_engine", "cylinders": 4, "flywheel": "SAE 10"}, ["driven_shaft_mm"]),
    ],
)
def test_an_enquiry_asks_for_the_shafts_that_are_not_known(client, answers, asked):
    assert [box.name for box in client.get("/enquiry/new/", PUMP | answers).context["shafts"]] == asked


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        (("42", '1 1/2"'), "Order code: RX 38 aluminium 92° shore 1a 42 45 1a 38.1 (keyway 3/8 in ANSI B17.1) 45"),
        (("48,0 mm", ""), "The 48 mm shaft is above the largest bore, 45 mm."),
        (("48", ""), "Today’s answer is RX 42 92ShA."),
    ],
)
def test_shafts_given_with_an_enquiry_are_held_against_its_coupling(sales, mail_server, typed, said):
    fields = CONTACT | {"pick": "RX:92ShA"} | dict(zip(("driving_shaft_mm", "driven_shaft_mm"), typed, strict=True))
    thanks = sales.post(f"/enquiry/new/?{urlencode(PUMP)}", fields, follow=True)
    for text in (words(thanks), words(sales.get(Enquiry.objects.get().get_absolute_url())), plain(mailed(mail_server))):
        assert said in text


def test_a_quotation_starts_from_the_shafts_that_came_with_its_enquiry(client):
    enquiry = make_enquiry(saved_with(client, PUMP | {"motor_frame": "160M"}), driving_shaft_mm="48")
    from_enquiry(enquiry, "once")
    duty = query_of(f"?{Quotation.objects.get().lines.get().duty_query}")
    assert duty["driving_shaft_mm"] == "48"
    assert "driving_shaft_length_mm" not in duty


@pytest.mark.parametrize(
    ("typed", "error"), [("thick", "number"), ("1.875", "1.875 in"), ("42?", "unless you are sure")]
)
def test_a_shaft_that_cannot_be_read_keeps_the_form_as_typed(client, typed, error):
    response = client.post(f"/enquiry/new/?{urlencode(PUMP)}", CONTACT | {"driving_shaft_mm": typed})
    assert response.status_code == 422
    assert error in plain(response.context["form"].errors["driving_shaft_mm"][0])
    assert f'value="{typed}"' in response.text
    assert not Enquiry.objects.exists()


def test_a_selection_from_before_the_drive_checks_keeps_its_figures_and_says_what_they_change(sales):
    saved = saved_with(sales, PUMP | {"drive_checks": "false"})
    # As format 1 stored it, which knew nothing of them.
    del saved.summary["duty"]["drive_checks"], saved.summary["assumed"], saved.summary["warnings"]
    saved.summary["query"] = urlencode(PUMP)
    saved.save()
    page = words(sales.get(saved.get_absolute_url()))
    assert "Preferred coupling RX 28 92ShA Suitable" in page
    for said in ("saved before we checked", "42 mm is assumed", "is now “Unsuitable”", "Today’s answer is RX 38 92ShA"):
        assert said in page
    schedule = words(sales.get(f"{make_project(saved).get_absolute_url()}schedule/"))
    assert "largest bore, 38 mm. (Driving shaft: assumed)" in schedule
