import io

import pytest
from django.core.management import CommandError, call_command
from openpyxl import load_workbook

from sales.models import Letter, Line
from sales.quotations import letters
from selection.documents.pdf import lettering
from selection.enquiries import mail
from tests.support.enquiries import make_enquiry, make_saved
from tests.support.pages import pdf_pages, words
from tests.support.prices import make_price_list
from tests.support.quotations import edit, issue, revise, send, start_draft


@pytest.fixture
def draft(sales):
    make_price_list()
    return start_draft(sales, make_enquiry(quantity=2))


def test_the_mail_has_the_engineers_words_the_link_and_both_files(sales, draft, mail_server, client):
    edit(sales, draft, subject="Förderband\r\nBcc: other@example.com")
    with mail_server:
        assert "has been sent" in send(sales, draft, recipient="Buyer <buyer@example.com>", words="As we agreed.").text
    (message,) = mail_server.messages
    assert (mail_server.recipients, message["Reply-To"]) == ([["buyer@example.com"]], "sales@example.org")
    assert message["Subject"].strip() == f"Quotation {draft}: Förderband Bcc: other@example.com"
    text = message.get_body().get_content()
    assert text.startswith("As we agreed.")
    assert f"http://testserver{draft.private_url}" in text
    attached = {part.get_filename(): part.get_content() for part in message.iter_attachments()}
    assert list(attached) == [f"{draft}.pdf", f"{draft}.xlsx"]
    assert attached[f"{draft}.pdf"] == client.get(f"{draft.private_url}&format=pdf").content


def test_a_mail_that_fails_is_kept_and_goes_once(sales, draft, mail_server):
    assert "Stored, but not e-mailed" in send(sales, draft).text
    assert (draft.state, draft.enquiry.status) == ("sent", "quoted")
    assert str(draft) in sales.get("/desk/quotations/?state=unsent").text
    with pytest.raises(CommandError, match=f"{draft} to the customer: ConnectionRefusedError"):
        call_command("send_quotations")
    with mail_server:
        call_command("send_quotations")
        assert (
            "Nothing was sent again" in sales.post(f"/desk/letters/{draft.letters.get().pk}/retry/", follow=True).text
        )
    assert len(mail_server.messages) == 1


def test_the_unsent_mail_of_a_superseded_revision_is_dropped(sales, draft, mail_server):
    send(sales, draft)
    issue(sales, revise(sales, draft))
    with mail_server:
        call_command("send_quotations")
    assert mail_server.messages == []


def test_the_company_is_told_of_an_acceptance(sales, draft, mail_server, client):
    client.post(issue(sales, draft).private_url, {"accept": "", "answered_by": "A Buyer"})
    with mail_server:
        assert letters.send(Letter.objects.filter(mail.unsent()).get().pk) == ""
    (message,) = mail_server.messages
    assert (message["To"], message["Reply-To"]) == ("sales@example.org", "customer@example.com")
    assert "Accepted by: A Buyer" in message.get_content()


@pytest.mark.parametrize(
    ("language", "units", "parts"),
    [
        ("de", "metric", ("Angebot Q-", "25 kW bei 200 U/min", "824,74 €", "Maßblatt")),
        ("it", "metric", ("Offerta Q-", "25 kW a 200 giri/min", "824,74 €", "Scheda dimensionale")),
        ("en", "us", ("Quotation Q-", "33.53 hp at 200 rpm", "€824.74", "Dimension sheet")),
    ],
)
def test_the_pdf_and_its_sheets_are_in_the_customers_language_and_units(
    sales, draft, monkeypatch, language, units, parts
):
    broken = set()
    monkeypatch.setattr(lettering, "_broken", lambda word, *_: broken.add(word) or [word])
    edit(sales, draft, language=language, units=units, their_reference="RFQ 7")
    first, sheet, *_ = pdf_pages(sales.get(f"{issue(sales, draft).get_absolute_url()}?format=pdf").content)
    assert [part for part in parts[:3] if part not in first] == []
    assert parts[3] in sheet
    assert str(draft) in sheet
    assert draft.issued["sheets"][0]["units"] == units
    assert broken == set()


def test_a_long_quotation_repeats_its_headings_and_loses_no_text(sales, draft):
    texts = [f"Part{number}" for number in range(80)] + ["\n".join(f"Row{number}" for number in range(150))]
    Line.objects.bulk_create(
        Line(quotation=draft, position=n, text=text, typed_price=1) for n, text in enumerate(texts, 2)
    )
    edit(sales, draft, with_sheets="False")
    pages = pdf_pages(sales.get(f"{draft.get_absolute_url()}?format=pdf").content)
    assert len(pages) > 3
    assert all("Item Description" in page and "Draft" in page for page in pages[:-1])
    assert set(" ".join(texts).split()) <= set(" ".join(pages).split())


def test_the_workbook_has_figures_as_numbers_and_text_as_text(sales):
    make_price_list()
    draft = start_draft(sales, make_enquiry(make_saved(driven_shaft_mm=66.2), quantity=2))
    edit(sales, draft, action="free")
    edit(sales, draft, [{"tag": "=1+1", "typed_price": "412.37"}, {"text": "Carriage"}])
    book = load_workbook(io.BytesIO(sales.get(f"{issue(sales, draft).private_url}&format=xlsx").content))
    header, *rows = book[str(draft)].values
    amount = header.index("Amount (EUR)")
    assert [(row[2], row[amount]) for row in rows[1:4:2]] == [
        ("Carriage", "On request"),
        ("Total of the priced items", 824.74),
    ]
    assert (rows[0][1], book[str(draft)]["B2"].data_type, rows[0][amount]) == ("=1+1", "s", 824.74)
    assert book[str(draft)].cell(2, amount + 1).number_format == "#,##0.00"
    assert rows[0][header.index("To confirm")].startswith("Consult Radicon")
    assert "Example Quarries" in words(sales.get(draft.private_url))
