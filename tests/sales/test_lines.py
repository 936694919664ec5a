"""A project's lines from a list, from quick entry and from a pasted e-mail; and an enquiry that is logged."""

import html
import io
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from openpyxl import Workbook
from openpyxl.styles import Font

from sales.lines import from_list
from selection.enquiries.models import Enquiry, Project, SavedSelection
from tests.support.enquiries import CONVEYOR, form_url, make_enquiry, make_project, make_saved
from tests.support.pages import words
from tests.support.quotations import boxes, edit, issue, revise, start_draft

HEADER = ["Tag", "Qty", "Power (kW)", "RPM", "Machine", "Driven shaft (mm)"]
PUMP = [11, 1470, "centrifugal pump", 38]


def listed(client, *rows, hidden=(), struck=()):
    """The address of the finished list's page."""
    book, file = Workbook(), io.BytesIO()
    for row in (HEADER, *rows):
        book.active.append(row)
    for number in hidden:
        book.active.row_dimensions[number].hidden = True
    for cell in (cell for number in struck for cell in book.active[number]):
        cell.font = Font(strike=True)
    book.save(file)
    preview = client.post("/lists/", {"file": SimpleUploadedFile("Waterworks.xlsx", file.getvalue())}).url
    return client.post(preview, boxes(client.get(preview)) | {"start": "1"}).url


def project_of(client, list_url, **fields):
    page = client.get(list_url)
    action = re.search(r'action="(/desk/lists/[^"]+)"', page.text)[1]
    responses = [client.post(action, {"key": boxes(page)["key"]} | fields) for _ in range(2)]
    assert responses[0].url == responses[1].url
    return Project.objects.filter(pk=responses[0].url.split("/")[3] or 0).first()


def lines(project):
    return [(item.tag, item.quantity) for item in project.items.order_by("pk")]


def choose(client, quick_url, **fields):
    """Presses "Choose the coupling", then "Save", twice."""
    url = html.unescape(re.search(r'href="([^"]*/duty/coupling/[^"]*)"', client.get(quick_url).text)[1])
    form = boxes(client.get(url)) | fields
    response = client.post(url, form)
    assert response.status_code == 302, response.text
    client.post(url, form)


def test_a_list_becomes_a_project_with_its_tags_quantities_and_couplings(sales, client):
    url = listed(sales, ["P-1", 2, *PUMP], ["P-2", "1W + 1S", *PUMP], ["F-1", None, 55, 980, "centrifugal fan", 70])
    assert "/desk/lists/" not in client.get(url).text
    project = project_of(sales, url)
    assert (project.name, lines(project)) == ("Waterworks", [("P-1", 2), ("P-2", 2), ("F-1", 1)])
    for item in project.items.all():
        assert item.picked["order_code"] in html.unescape(sales.get(url).text)
        assert "Today’s catalogue gives the same answer" in client.get(item.selection.get_absolute_url()).text
        assert item.selection.contents["answer"]["advice"] == []
    assert SavedSelection.objects.count() == 2
    assert "Waterworks" in sales.get("/desk/projects/?q=f-1").text


def test_hidden_and_struck_rows_stay_out_and_the_page_says_so(sales):
    rows = [[f"P-{number}", quantity, *PUMP] for number, quantity in enumerate((1, 1, 1, 0), 2)]
    project = project_of(sales, listed(sales, *rows, hidden=[3], struck=[4]))
    assert lines(project) == [("P-2", 1)]
    assert "3 lines were left out" in sales.get(project.get_absolute_url()).text


@pytest.mark.parametrize("at_once", [True, False])
def test_identical_lines_are_merged_with_all_their_tags(sales, at_once):
    rows = [[f"PUMP-{number}", 2, *PUMP] for number in range(10, 30)] + [["X", 1, *PUMP[:3], 40]]
    project = project_of(sales, listed(sales, *rows), **{"merge": "on"} if at_once else {})
    assert ("Merge identical" in sales.get(project.get_absolute_url()).text) != at_once
    sales.post(f"{project.get_absolute_url()}merge/")
    assert lines(project) == [(", ".join(row[0] for row in rows[:20]), 40), ("X", 1)]


def test_a_doubt_and_a_row_with_no_duty_reach_the_quotation(sales):
    rows = ["P-1", "several", *PUMP], ["P-2", 1, *PUMP[:3], "see drawing"], ["P-3", 4, "lots", *PUMP[1:]]
    project = project_of(sales, listed(sales, *rows))
    assert "have no duty yet P-3 centrifugal pump, Row 4" in words(sales.get(project.get_absolute_url()))
    edit(sales, draft := start_draft(sales, project), [{"typed_price": "9"}] * 2, company="Example Water")
    document = issue(sales, draft).issued
    first, second, third = document["groups"][0]["lines"]
    assert "quantity could not be read" in first["cautions"][-1]
    assert "see drawing" in second["cautions"][-1]
    assert (third["tag"], third["name"], document["is_complete"]) == ("P-3", "Coupling still to be selected", False)

    assert "see drawing" in str(document["sheets"][1])
    schedule = words(sales.get(f"{project.get_absolute_url()}schedule/?format=pdf"))
    assert ("see drawing" in schedule, "Suitable" in schedule) == (True, False)

    row = project.open_rows.get()
    choose(sales, f"/desk/open-rows/{row.pk}/duty/?{row.duty_query}&power_kw=11")
    assert (lines(project)[2:], project.open_rows.count()) == ([("P-3", 4)], 0)


@pytest.mark.django_db(transaction=True)
def test_no_transaction_is_open_while_the_rows_are_worked(sales, monkeypatch):
    seen, freeze = [], from_list.freeze_alone
    monkeypatch.setattr(
        from_list, "freeze_alone", lambda *given: seen.append(connection.in_atomic_block) or freeze(*given)
    )
    project_of(sales, listed(sales, ["P-1", 1, *PUMP], ["P-2", 1, *PUMP[:3], 40]))
    assert seen == [False, False]


def test_a_list_past_the_limit_is_refused(sales, monkeypatch):
    monkeypatch.setattr(from_list, "MOST_ITEMS", 1)
    assert project_of(sales, listed(sales, ["P-1", 1, *PUMP], ["P-2", 1, *PUMP])) is None
    assert "This list has 2 lines" in sales.get("/desk/projects/").text


def test_quick_entry_adds_a_line_and_revises_one_in_place(sales):
    project = make_project()
    choose(sales, form_url(f"{project.get_absolute_url()}duty/"), tag="CV-2", quantity="3", pick="X611")
    item = project.items.get(tag="CV-2")
    before = item.selection
    assert item.picked["designation"] == "X611 07"
    choose(sales, form_url(f"/desk/items/{item.pk}/duty/", power_kw=45))
    item.refresh_from_db()
    assert lines(project) == [("CV-1", 1), ("CV-2", 3)]
    assert (item.selection.summary["duty"]["power_kw"], item.picked["type"]) == (45, "X611")
    assert item.picked["size"] > "07"
    assert SavedSelection.objects.get(pk=before.pk).summary["duty"]["power_kw"] == CONVEYOR["power_kw"]


def test_a_pasted_mail_adds_a_line(sales):
    project = make_project(tags=())
    action = re.search(r'action="(/paste/[^"]*)"', sales.get(f"{project.get_absolute_url()}duty/").text)[1]
    pasted = {"text": "55 kW motor at 1480 rpm driving a screw conveyor"}
    assert sales.post(action, pasted).text.count(f'action="{action}"') == 2
    choose(sales, sales.post(action, pasted | {"go": "results"}).url)
    assert project.items.get().selection.summary["duty"]["power_kw"] == 55
    assert sales.post("/paste/?origin=//example/", pasted | {"go": "results"}).url.startswith("/results/")


def test_a_telephoned_enquiry_is_logged_given_its_duty_and_quoted(sales):
    form = boxes(sales.get("/desk/enquiries/new/")) | {"contact_name": "A Caller", "language": "de", "quantity": "2"}
    assert "Give an e-mail address or a phone number" in sales.post("/desk/enquiries/new/", form).text
    for _ in range(2):
        sales.post("/desk/enquiries/new/", form | {"phone": "020 7946 0000"})
    enquiry = Enquiry.objects.get()
    assert (enquiry.owner, enquiry.status, enquiry.mail_is_owed) == (sales.user, "in_progress", False)
    choose(sales, form_url(f"{enquiry.get_absolute_url()}duty/"), pick="X611")
    document = issue(sales, start_draft(sales, enquiry)).issued
    (line,) = document["groups"][0]["lines"]
    assert (document["kind"], line["name"], line["figures"]["quantity"]["value"]) == ("Angebot", "Radicon X611 07", "2")

    sales.post("/desk/enquiries/new/", form | {"phone": "020 7946 0001"})
    sales.post(f"{enquiry.get_absolute_url()}erase/", {"others": "on"})
    assert Enquiry.objects.filter(erased_at=None).count() == 1


def test_the_duty_that_a_customer_sent_is_never_replaced(sales):
    assert sales.post(form_url(f"{make_enquiry().get_absolute_url()}duty/coupling/")).status_code == 404


def file_enquiry(sales, enquiry):
    """Its line in a new project, and what the form's page said."""
    page = sales.post(f"{enquiry.get_absolute_url()}file/", follow=True)
    url = sales.post(page.redirect_chain[-1][0], boxes(page) | {"project": "", "new_project": "Works"}).url
    return Project.objects.get(pk=url.split("/")[3]).items.get(), words(page)


def test_an_enquiry_is_added_to_a_project_with_the_shafts_of_its_form(sales):
    saved = make_saved(name="Mr Buyer’s", driving_shaft_mm=None, driven_shaft_mm=None)
    enquiry = make_enquiry(saved, driving_shaft_mm="75", driven_shaft_mm="65", quantity=3)
    item, said = file_enquiry(sales, enquiry)
    assert (item.quantity, item.picked["order_code"], item.selection.name) == (3, "X61107M075M065-", str(enquiry))
    assert "is not offered" not in said
    assert "Project Works" in words(sales.get(enquiry.get_absolute_url()))
    assert file_enquiry(sales, enquiry)[0].selection == item.selection
    assert SavedSelection.objects.get(pk=saved.pk).summary["duty"]["driving_shaft_mm"] is None


def test_a_coupling_too_small_for_the_enquirys_shafts_is_not_filed(sales):
    enquiry = make_enquiry(make_saved(driven_shaft_mm=None), driven_shaft_mm="95")
    item, said = file_enquiry(sales, enquiry)
    assert f"With these shafts, {enquiry.picked['designation']} is not offered" in said
    assert (item.picked["type"], item.selection.summary["duty"]["driven_shaft_mm"]) == ("X611", 95)
    assert item.picked["size"] > enquiry.picked["size"]


def test_a_shaft_that_the_form_did_not_settle_stays_assumed_in_the_project(sales):
    motor = {"power_kw": 11, "speed_rpm": 1470, "driving_shaft_mm": None, "driven_shaft_mm": None}
    item, _ = file_enquiry(sales, make_enquiry(make_saved(**motor), driven_shaft_mm="48"))
    assert "driving_shaft_mm" in item.selection.summary["assumed"]
    assert item.picked["order_code"].endswith("P---M048-")


def test_a_sheets_options_are_not_dropped_in_silence_when_shafts_are_filed(sales):
    url = form_url("/saved/new/", pick="X621", size="06", option="flameproof", driven_shaft_mm=None)
    sales.post(url, {"pick": "X621/06"})
    enquiry = make_enquiry(SavedSelection.objects.get(), driven_shaft_mm="65")
    item, said = file_enquiry(sales, enquiry)
    assert item.picked["designation"] == "X621 06"
    assert f"not carried over. The enquiry’s order code was {enquiry.picked['order_code']}" in said


def test_a_revision_takes_the_shaft_that_the_customer_has_since_given(sales):
    draft = start_draft(sales, make_enquiry(make_saved(driven_shaft_mm=None)))
    edit(sales, draft, [{"typed_price": "400"}])
    sales.post(f"/desk/lines/{draft.lines.get().pk}/", {"alternative": "X612/09//"})
    second = revise(sales, issue(sales, draft))
    url = edit(sales, second, duty=second.lines.first().pk).url
    choose(sales, f"{url}&driven_shaft_mm=65")
    offered, alternative = (group["lines"][0] for group in issue(sales, second).issued["groups"])
    assert (offered["order_code"], offered["figures"]["unit_price"]["value"]) == ("X61107M075M065-", "400.00")
    assert alternative["order_code"] == "X61209M075M065-"
    assert draft.issued["groups"][0]["lines"][0]["order_code"] == "X61107M075P----"
    assert sales.get(url).status_code == 404


def test_a_typed_price_does_not_pass_to_the_size_that_a_new_duty_needs(sales):
    edit(sales, draft := start_draft(sales), [{"typed_price": "400"}])
    choose(sales, form_url(f"/desk/lines/{draft.lines.get().pk}/duty/", power_kw=45))
    assert (draft.lines.get().type_code, draft.lines.get().typed_price) == ("X611", None)
    assert "The price that was typed, €400.00, was for another coupling" in words(sales.get(draft.get_absolute_url()))


def test_a_coupling_is_added_to_a_draft_once(sales):
    url = edit(sales, draft := start_draft(sales), action="coupling").url
    choose(sales, form_url(url), tag="CV-2", quantity="3", pick="X612")
    assert list(draft.lines.values_list("tag", "quantity", "type_code")) == [("", 1, "X611"), ("CV-2", 3, "X612")]
