import io
import re

import pytest
from django.test import Client
from PIL import Image
from pypdf import PdfReader

from catalogue.models import Company, Size
from selection.enquiries.models import Logo, SavedSelection
from tests.support.enquiries import at_once, form_url, make_saved
from tests.support.pages import query_of, words
from tests.support.visitor import hidden_fields

pytestmark = pytest.mark.django_db

SAVE = form_url("/saved/new/")
DIESEL = (
    "/saved/new/?prime_mover=diesel_engine&cylinders=6&power_kw=750&speed_rpm=900"
    "&application=centrifugal-pump&flywheel=SAE+18"
)


def checked(response):
    return re.findall(r'name="pick" value="([^"]*)" checked', response.text)


def test_the_form_shows_the_duty_and_preselects_without_saving(client):
    response = client.get(form_url("/saved/new/", pick="X611", project="Quarry", tag="CV-1"))
    assert "Power 25 kW Speed 200 rpm" in words(response)
    assert checked(response) == ["X611"]
    assert 'value="Quarry CV-1"' in response.text
    assert not SavedSelection.objects.exists()


def test_saving_needs_the_token_and_gives_a_private_link(csrf_client):
    fields = hidden_fields(csrf_client.get(SAVE).text) | {"name": "Conveyor", "pick": "X611"}
    assert csrf_client.post(SAVE, fields | {"csrfmiddlewaretoken": ""}).status_code == 403

    link = csrf_client.post(SAVE, fields).url
    assert re.fullmatch(r"/saved/[0-9a-f]{32}/", link)
    page = Client().get(link)
    assert "Preferred coupling X611 07" in words(page)
    assert "X61107M075M065-" in page.text
    assert "Today’s catalogue gives the same answer." in page.text
    for response in (page, Client().get(f"{link}sheets/1/"), Client().get(f"{link}?format=pdf")):
        assert response["X-Robots-Tag"].startswith("noindex")
        assert response["Referrer-Policy"] == "no-referrer"
        assert "private" in response["Cache-Control"]


@pytest.mark.database_engine
def test_the_same_form_sent_twice_saves_once_but_a_corrected_one_saves_again(client):
    fields = hidden_fields(client.get(SAVE).text)
    links = [client.post(SAVE, fields | {"name": name}).url for name in ("One", "One", "Two")]
    assert links[0] == links[1] != links[2]
    assert SavedSelection.objects.count() == 2


def test_two_people_saving_the_same_duty_get_their_own_links():
    assert make_saved().token != make_saved().token


@pytest.mark.django_db(transaction=True)
def test_requests_that_race_save_once():
    assert len(set(at_once(lambda: Client().post(SAVE, {"key": "one showing"}).url, times=4))) == 1
    assert SavedSelection.objects.count() == 1


def test_a_catalogue_edit_while_the_form_is_open_is_not_saved_unseen(client):
    fields = hidden_fields(client.get(SAVE).text) | {"name": "Conveyor", "pick": "X611"}
    Size.objects.filter(type__code="X611", name="07").update(offered=False)
    refusal = client.post(SAVE, fields)
    assert refusal.status_code == 422
    assert "The catalogue changed" in refusal.text
    assert 'value="Conveyor"' in refusal.text

    client.post(SAVE, fields | hidden_fields(refusal.text))
    assert SavedSelection.objects.get().picked["designation"] == "X611 08"


def test_a_size_other_than_the_recommended_one_is_saved_beside_it(client):
    url = form_url("/saved/new/", pick="X611", size="08")
    link = client.post(url, {"pick": checked(client.get(url))[0]}).url
    assert "Preferred coupling X611 08" in words(client.get(link))
    assert "X611 07" in client.get(link).text
    assert "same answer" in client.get(link).text


def test_an_unsuitable_size_is_saved_as_unsuitable_with_no_order_code(client):
    client.post(form_url("/saved/new/", pick="X611", size="06"), {"pick": "X611/06"})
    saved = SavedSelection.objects.get()
    assert (saved.picked["verdict"], saved.picked["order_code"]) == ("unsuitable", "")
    assert "do not order" in client.get(saved.get_absolute_url()).text


def test_a_sheets_options_stay_in_the_order_code_everywhere(client):
    pump = "power_kw=15&speed_rpm=1470&load_class=uniform&driving_shaft_mm=42&driven_shaft_mm=38"
    link = client.post(f"/saved/new/?{pump}&pick=X622&size=02&option=vertical", {"pick": "X622"}).url
    assert client.get(link).text.count("X62202M042M038V") == 2
    assert "X62202M042M038-" not in client.get(link).text + client.get(f"{link}?format=json").text


@pytest.mark.parametrize("answers", [{"pick": "X999"}, {"pick": "X611", "size": "99"}, {"pick": "\0", "size": "\0"}])
def test_a_link_to_a_coupling_that_is_gone_preselects_none(client, answers):
    response = client.get(form_url("/saved/new/", **answers))
    assert checked(response) == [""]
    assert "not on offer for this duty" in response.text


def test_a_bad_duty_names_its_field_and_gives_back_what_was_typed(client):
    response = client.post(form_url("/enquiry/new/", speed_rpm="fast"), {"message": "A long story"})
    assert response.status_code == 422
    assert "Speed :" in words(response)
    assert "A long story" in response.text
    assert not SavedSelection.objects.exists()


def test_a_misspelt_answer_is_refused_rather_than_left_to_its_default(client):
    response = client.post(form_url("/saved/new/", ambiant_c=80, mean_torque_nm=100))
    assert response.status_code == 422
    assert re.findall(r"Did you mean (\w+)", response.text) == ["ambient_c"]


def test_each_coupling_of_a_geared_drive_is_saved_by_its_own_duty(client):
    url = "/saved/new/?power_kw=11&speed_rpm=1450&load_class=uniform&gear_ratio=10"
    assert client.post(url).status_code == 422
    for link in re.findall(r'href="(/saved/new/[^"]*)"', client.get(url).text):
        client.post(link.replace("&amp;", "&"))
    assert [saved.summary["duty"]["speed_rpm"] for saved in SavedSelection.objects.order_by("pk")] == [1450, 145]


def test_a_geared_drives_links_do_not_pass_off_a_frames_shaft_as_given(client):
    page = client.get("/saved/new/?power_kw=11&speed_rpm=1450&motor_frame=160M&load_class=uniform&gear_ratio=10")
    links = [query_of(link) for link in re.findall(r'href="(/saved/new/[^"]*)"', page.text)]
    assert [link["coupling_position"] for link in links] == ["input", "output"]
    assert "motor_frame" in links[0] and "driving_shaft_mm" not in links[0]


def test_a_duty_that_nothing_fits_can_be_saved(client):
    link = make_saved(pick="", power_kw=50_000, speed_rpm=20_000).get_absolute_url()
    assert "No coupling fits" in client.get(link).text
    assert "No coupling fits" in words(client.get(f"{link}?format=pdf"))
    assert client.get(f"{link}sheets/1/").status_code == 404
    assert client.get(f"{link}enquiry/").status_code == 200


def test_it_stays_in_the_language_and_units_it_was_saved_in(client):
    saved = make_saved(units="us", lang="de")
    sheet = client.get(f"{saved.get_absolute_url()}sheets/{saved.pick}/?lang=en&units=metric")
    assert "33,53 hp" in words(sheet)
    assert '<article class="sheet stack" lang="de">' in sheet.text
    assert "33,53 hp" in words(client.get(saved.get_absolute_url()))


def test_a_torsional_check_is_saved_and_its_verdict_shows_everywhere(client):
    # The firing order resonates between idle and full speed.
    torsion = "driving_inertia_kgm2=60&driven_inertia_kgm2=25&idle_rpm=600"
    torsion += "&excitations.0.side=driving&excitations.0.order=3&excitations.0.torque_nm=9000"
    link = client.post(f"{DIESEL}&{torsion}&pick=RB-FW&size=3.86", {"pick": "RB-FW"}).url
    saved = SavedSelection.objects.get()
    sheet = client.get(f"{link}sheets/{saved.pick}/")
    assert 'class="plot"' in sheet.text
    assert "/torsion/" not in sheet.text
    assert saved.picked["verdict"] == "unsuitable"
    page = client.get(link)
    assert "RB-FW 3.86 SAE 18 Renold Unsuitable" in words(page)
    assert "same answer" in page.text
    assert "Torsional check: Vibratory torque" in words(client.get(f"{link}?format=pdf"))


def test_the_logo_is_kept_once_and_outlives_the_companys(client):
    png = io.BytesIO()
    Image.new("RGB", (40, 20), "red").save(png, "PNG")
    Company.objects.all().delete()
    Company.objects.create(name="Old Name", logo_png=png.getvalue())
    saved, _ = make_saved(), make_saved()
    Company.objects.update(name="New Name", logo_png=b"")
    response = client.get(f"{saved.get_absolute_url()}?format=pdf")
    assert Logo.objects.count() == 1
    assert len(PdfReader(io.BytesIO(response.content)).pages[0].images) == 1
    assert "Old Name" in words(response)


@pytest.mark.database_engine
def test_a_name_stays_text(client):
    link = make_saved('<b>Pump</b>\0 "A"\r\n& {B}').get_absolute_url()
    for address in (link, f"{link}sheets/1/", f"{link}?format=pdf", f"{link}sheets/1/?format=pdf"):
        response = client.get(address)
        assert '<b>Pump</b> "A" & {B}' in words(response)
        assert "<" not in response.get("Content-Disposition", "")


@pytest.mark.database_engine
def test_wrong_addresses_are_refused(client):
    link = make_saved().get_absolute_url()
    for address in (f"/saved/{'0' * 32}/", "/saved/%00/", f"{link}sheets/0/", f"{link}sheets/{10**30}/"):
        assert client.get(address).status_code == 404
    for query in ("format=exe", "format=pdf&paper=a0"):
        assert client.get(f"{link}?{query}").status_code == 400


def test_pdfs_are_rate_limited(client, settings):
    link = make_saved().get_absolute_url()
    settings.RATE_LIMITS = settings.RATE_LIMITS | {"export": (1, 60)}
    assert [client.get(f"{link}?format=pdf").status_code for _ in range(2)] == [200, 429]
