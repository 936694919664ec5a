import gzip
import json
from datetime import timedelta
from pathlib import Path

import pytest
from django.test import Client
from django.utils import timezone

from catalogue.models import Company, Size
from sales.models import Letter, Quotation, YearCount
from sales.quotations.storage import FORMAT, pack
from tests.support.enquiries import at_once, make_enquiry, make_project
from tests.support.pages import words
from tests.support.prices import make_price_list
from tests.support.quotations import boxes, edit, issue, revise, send, start_draft

ACCEPT = {"accept": "", "answered_by": "A Buyer", "order_number": "PO 88"}


@pytest.fixture
def year():
    return timezone.localdate().year


@pytest.fixture
def issued(sales):
    make_price_list()
    return issue(sales, start_draft(sales))


def states(quotation):
    quotation = Quotation.objects.get(pk=quotation.pk)
    return quotation.state, quotation.enquiry.status


def test_numbers_have_no_gaps_and_start_again_each_year(sales, year):
    YearCount.objects.create(year=year - 1, last_serial=40)
    enquiry = make_enquiry()
    thrown_away, second, first = (start_draft(sales, enquiry) for _ in range(3))
    sales.post(f"{thrown_away.get_absolute_url()}delete/")
    issue(sales, first)
    revision = issue(sales, revise(sales, first))
    sales.post(f"{first.get_absolute_url()}delete/")
    issue(sales, second)
    numbers = [row.number for row in Quotation.objects.order_by("serial", "revision")]
    assert numbers == [f"Q-{year}-0001", f"Q-{year}-0001-R2", f"Q-{year}-0002"]
    assert revision.issued["number"] == f"Q-{year}-0001-R2"


@pytest.mark.django_db(transaction=True)
def test_engineers_who_issue_at_once_get_a_number_each_and_a_double_click_gets_one(sales):
    enquiry, forms = make_enquiry(), []
    for _ in range(3):
        url = f"{start_draft(sales, enquiry).get_absolute_url()}send/"
        forms += [(url, boxes(sales.get(url)))] * 2

    def press_send():
        client = Client()
        client.cookies.update(sales.cookies)
        return client.post(*forms.pop()).status_code

    assert at_once(press_send) == [302] * 6
    assert sorted(Quotation.objects.values_list("serial", flat=True)) == [1, 2, 3]
    assert Letter.objects.count() == 3


def test_what_changed_after_the_preview_is_not_issued_unseen(sales):
    draft = start_draft(sales)
    page = sales.get(f"{draft.get_absolute_url()}send/")
    edit(sales, draft, [{"typed_price": "1"}])
    again = send(sales, draft, page, words="My own words")
    assert "changed while this page was open" in again.text
    assert draft.is_draft
    send(sales, draft, again)
    assert (draft.total, draft.letters.get().body[:12]) == ("1.00", "My own words")


@pytest.mark.database_engine
def test_an_issued_quotation_never_changes_and_a_revision_supersedes_it(sales, client):
    price_list = make_price_list()
    page = sales.get((old := start_draft(sales)).get_absolute_url())
    issue(sales, old)
    before = [client.get(f"{old.private_url}&format=pdf").content, old.issued]
    assert "has been issued" in edit(sales, old, [{"typed_price": "1"}], page=page, status=409).text
    new = revise(sales, old)
    assert revise(sales, old) == new
    edit(sales, new, [{"typed_price": "390"}], company="Another name")
    assert states(old) == ("sent", "quoted")
    issue(sales, new)
    price_list.delete()
    Company.objects.create(name="Renamed Drives")
    Size.objects.filter(type__code="X611").update(mass_kg=1)

    assert [client.get(f"{old.private_url}&format=pdf").content, Quotation.objects.get(pk=old.pk).issued] == before
    assert "Total €412.37" in words(client.get(old.private_url))
    assert f"Replaces {old}" in words(client.get(new.private_url))
    assert client.post(old.private_url, ACCEPT).status_code == 409
    assert (states(old), states(new)) == (("superseded", "quoted"), ("sent", "quoted"))


def test_the_customer_asks_once_and_accepts_once(issued, client, sales):
    question = {"ask": "", "question": "Can you <b>deliver</b> sooner?"}
    assert [client.post(issued.private_url, question).status_code for _ in range(2)] == [302, 302]
    second = client.post(issued.private_url, question | {"question": "And cheaper?"})
    assert (second.status_code, "And cheaper?" in second.text) == (409, True)
    assert client.post(issued.private_url, ACCEPT | {"answered_by": ""}).status_code == 422
    assert [client.post(issued.private_url, ACCEPT).status_code for _ in range(2)] == [302, 302]
    assert client.post(issued.private_url, ACCEPT | {"answered_by": "Someone else"}).status_code == 409
    assert states(issued) == ("accepted", "won")
    assert [letter.subject.partition(": ")[2] for letter in issued.letters.all()] == ["a question", "accepted"]
    said = words(sales.get(issued.get_absolute_url()))
    assert "A Buyer Order number: PO 88" in said
    assert question["question"] in said


def test_it_can_be_accepted_on_its_last_day_and_not_after(issued, client, sales):
    Quotation.objects.update(valid_until=timezone.localdate())
    assert "Accept the quotation" in client.get(issued.private_url).text
    Quotation.objects.update(valid_until=timezone.localdate() - timedelta(days=1))
    for form in (ACCEPT, {"ask": "", "question": "Still valid?"}):
        response = client.post(issued.private_url, form)
        assert (response.status_code, "has expired" in response.text) == (409, True)
    assert "Expired" in words(sales.get("/desk/quotations/?state=expired")).partition(str(issued))[2]
    assert states(issued) == ("expired", "in_progress")
    sales.post(f"{issued.get_absolute_url()}outcome/", {"accept": ""})
    assert states(issued) == ("accepted", "won")


def test_declining_needs_a_reason_which_the_customer_never_sees(issued, sales, client):
    url = f"{issued.get_absolute_url()}outcome/"
    assert sales.post(url, {"decline": ""}).status_code == 422
    assert "Too dear" in sales.post(url, {"decline": "", "decline_reason": "Too dear"}, follow=True).text
    assert states(issued) == ("declined", "lost")
    assert "Too dear" not in client.get(issued.private_url).text


def test_no_staff_price_discount_or_draft_reaches_the_public(sales, client):
    make_price_list()
    draft = start_draft(sales)
    edit(sales, draft, [{"discount_percent": "13.75"}])
    assert [client.get(f"{draft.private_url}&format={each}").status_code for each in ("html", "pdf")] == [404, 404]
    issue(sales, draft)
    saved = draft.enquiry.selection
    link, query = saved.get_absolute_url(), saved.summary["query"]
    pages = [link, f"{link}?format=json", f"{link}sheets/{saved.pick}/", f"/results/?{query}", f"/quick/?{query}"]
    responses = [client.get(url) for url in (*pages, f"/sheets/X611/07/?{query}", "/sheets/X611/07/")]
    duty = {"power_kw": 25, "speed_rpm": 200, "load_class": "moderate"}
    responses.append(client.post("/api/v1/selections", duty, content_type="application/json"))
    for response in responses:
        assert response.status_code == 200
        assert not [secret for secret in ("412.37", "355.67", "13.75 ", "€", draft.token) if secret in response.text]
    private = client.get(draft.private_url)
    assert (private["X-Robots-Tag"], private["Cache-Control"]) == ("noindex, nofollow", "private, no-cache")


@pytest.mark.database_engine
def test_erasing_says_what_stays_and_takes_the_rest(sales, client):
    enquiry = make_enquiry()
    send(sales, issued := start_draft(sales, enquiry))
    client.post(issued.private_url, {"ask": "", "question": "Call Test Customer"})
    draft, by_project = revise(sales, issued), start_draft(sales, make_project())
    edit(sales, by_project, company="Example Quarries", email="Customer@example.com")
    url = f"{enquiry.get_absolute_url()}erase/"
    said = words(sales.get(url))
    assert "Its document keeps the customer’s name, address" in said
    assert f"{issued} , {draft} , Draft" in said
    sales.post(url, {"others": "on"})

    rows = str(
        list(Quotation.objects.values(*(f.name for f in Quotation._meta.fields if f.name not in ("packed", "pdf"))))
    )
    assert not [word for word in ("customer", "quarries") if word in rows.lower()]
    assert not Letter.objects.exists()
    assert client.get(issued.private_url).status_code == 404
    assert "Example Quarries Test Customer" in words(sales.get(issued.get_absolute_url()))


def test_a_projects_quotation_is_erased_from_its_own_page(sales):
    edit(sales, draft := start_draft(sales, make_project()), company="Example Quarries")
    url = f"{issue(sales, draft).get_absolute_url()}erase/"
    assert url in sales.get(draft.get_absolute_url()).text
    sales.post(url)
    sales.post(f"{draft.project.get_absolute_url()}delete/")
    assert "Erased" in words(sales.get("/desk/quotations/"))
    assert "No quotation found" in words(sales.get("/desk/quotations/?q=quarries"))


def test_the_kept_example_of_format_1_opens(issued, client):
    """Never make this file anew: it stands for the quotations that sites have stored."""
    kept = json.loads(gzip.decompress(Path(__file__).with_name("issued_format_1.json.gz").read_bytes()))
    assert (kept["format"], issued.issued["format"]) == (1, FORMAT)
    Quotation.objects.update(packed=pack(kept))
    for format_ in ("html", "pdf"):
        said = words(client.get(f"{issued.private_url}&format={format_}"))
        for part in ("Q-2026-0001", "X61107M075M065-", "Alternatives, not in the total", "The total is incomplete"):
            assert part in said
    assert "Dimension sheet" in said
    assert client.get(f"{issued.private_url}&format=xlsx").content.startswith(b"PK")
