import io
import re

import pytest
from openpyxl import load_workbook

from catalogue.models import Size
from catalogue.snapshot import current_catalogue
from sales.models import Line, PriceList, Quotation, Terms
from sales.prices.exchange import export_rows
from selection.enquiries.models import SavedSelection
from tests.support.enquiries import CONVEYOR, form_url, make_enquiry, make_project, make_saved
from tests.support.pages import words
from tests.support.prices import PRICES, import_into, make_price_list
from tests.support.quotations import boxes, edit, issue, revise, send, start_draft

WITH_PARTS = "part,type,size,price,lead_time_days\ncoupling,X611,07,400,14\ncoupling,X613,07,450,\n"
PUMP = dict.fromkeys(CONVEYOR) | {"power_kw": 11, "speed_rpm": 1470, "load_class": "uniform"}
PUMP |= {"offset_mm": 0, "driving_shaft_mm": 42, "driven_shaft_mm": 38}


@pytest.fixture
def draft(sales):
    make_price_list()
    return start_draft(sales, make_enquiry(quantity=2))


def preview(sales, draft):
    return sales.get(f"{draft.get_absolute_url()}send/").context["document"]


def figures(sales, draft, column="amount"):
    """By item."""
    lines = [line for group in preview(sales, draft)["groups"] for line in group["lines"]]
    return {line["item"]: line["figures"][column]["value"] for line in lines if line["figures"]}


def total(sales, draft):
    return [row["value"] for row in preview(sales, draft)["totals"]]


def every_form(sales, draft):
    """The words of the editor, the preview, and the issued one's pages and files. Not those of the sheets."""
    url = draft.get_absolute_url()
    forms = [words(sales.get(url + end)) for end in ("", "send/")]
    link = issue(sales, draft).private_url
    forms += [words(sales.get(url)), words(sales.get(link))]
    forms.append(words(sales.get(f"{link}&format=pdf")).partition("Terms")[0])
    rows = load_workbook(io.BytesIO(sales.get(f"{link}&format=xlsx").content)).active.values
    return [*forms, " ".join(" ".join(str(cell) for row in rows for cell in row).split())]


def test_a_draft_starts_from_the_enquiry_the_price_list_and_the_standard_terms(sales):
    Terms.objects.create(language="en", tax_percent=20, payment_terms="30 days net", footer="VAT 123")
    make_price_list()
    PriceList.objects.create(name="Not filled in yet", currency="GBP")
    draft = start_draft(sales, make_enquiry(quantity=2))
    said = words(sales.get(f"{draft.get_absolute_url()}send/"))
    for part in ("Example Quarries Test Customer", "X61107M075M065-", "25 kW at 200 rpm", "Driving shaft: 75 mm"):
        assert part in said
    assert "2 14 days €412.37 €824.74 Net €824.74 Tax, 20 % €164.95 Total €989.69" in said
    assert "Payment 30 days net" in said
    assert "VAT 123" in said


def test_standard_terms_follow_the_language_unless_they_were_changed(sales):
    Terms.objects.create(language="en", payment_terms="30 days net", delivery_terms="Ex works", conditions="One\r\nTwo")
    Terms.objects.create(language="de", payment_terms="30 Tage netto", delivery_terms="Ab Werk", conditions="Eins")
    edit(sales, draft := start_draft(sales), delivery_terms="DAP Leeds")
    edit(sales, draft, language="de")
    assert (draft.payment_terms, draft.delivery_terms, draft.conditions) == ("30 Tage netto", "DAP Leeds", "Eins")


def test_the_button_pressed_twice_starts_one_draft(sales):
    url = make_enquiry().get_absolute_url()
    key = re.search(r'quote/">\s*<input[^>]*><input type="hidden" name="key" value="(\w+)"', sales.get(url).text)[1]
    assert len({sales.post(f"{url}quote/", {"key": key}).url for _ in range(2)}) == Line.objects.count() == 1


def test_a_typed_price_stays_through_a_new_quantity_a_save_and_a_new_list_price(sales, draft):
    edit(sales, draft, [{"typed_price": "399"}])
    edit(sales, draft, [{"quantity": "10"}])
    edit(sales, draft)
    import_into(draft.price_list, "type,size,price\nX611,07,500\n")
    assert figures(sales, draft) == {"1": "3990.00"}
    edit(sales, draft, [{"typed_price": ""}])
    assert figures(sales, draft) == {"1": "3800.00"}


def test_a_quantity_break_goes_when_the_quantity_falls(sales, draft):
    for quantity, price in (("10", "380.00"), ("9", "412.37")):
        edit(sales, draft, [{"quantity": quantity}])
        assert figures(sales, draft, "unit_price") == {"1": price}


def test_tax_is_on_the_total_and_an_issued_total_never_changes(sales, draft):
    edit(sales, draft, action="free")
    lines = [{"quantity": "10", "typed_price": "30.75"}, {"text": "Carriage", "typed_price": "70"}]
    edit(sales, draft, lines, discount="5 %", tax_percent="15")
    assert total(sales, draft) == ["358.63", "53.79", "412.42"]
    issue(sales, draft)
    Quotation.objects.update(tax_percent=20, currency="JPY")
    assert "Net €358.63 Tax, 15 % €53.79 Total €412.42" in words(sales.get(draft.private_url))


def test_the_unit_price_is_rounded_before_it_is_multiplied(sales, draft):
    edit(sales, draft, [{"quantity": "1000", "typed_price": "0.1249"}])
    assert figures(sales, draft) == {"1": "120.00"}


def test_a_missing_price_is_on_request_and_the_total_says_so(sales):
    draft = start_draft(sales)
    assert "1 On request On request Total On request The total is incomplete" in words(send(sales, draft, recipient=""))
    edit(sales, draft, action="free")
    edit(sales, draft, [{}, {"text": "Carriage", "typed_price": "70"}])
    said = words(sales.get(issue(sales, draft).private_url))
    assert "Total of the priced items €70.00 The total is incomplete: the price of item 1 is on request." in said
    assert "€0.00" not in said
    assert "€70.00 incomplete" in words(sales.get("/desk/quotations/"))


@pytest.mark.parametrize(
    ("extras", "answers", "price"),
    [
        ("", {}, "400.00"),
        ("boring,X611,07,25,21\n", {}, "450.00"),
        ("boring,,,10,\n", {"driven_shaft_mm": None}, "410.00"),
        ("boring,X612,,25,\n", {}, None),
        ("boring,,,10,\ntaper_bush,,3030,31.50,\n", {"pick": "X613", "driven_shaft_mm": 75}, "513.00"),
    ],
)
def test_extras_are_added_for_each_shaft_that_was_given(sales, extras, answers, price):
    make_price_list(WITH_PARTS + extras)
    assert figures(sales, start_draft(sales, make_enquiry(make_saved(**answers)))) == {"1": price}


def test_an_assumed_shaft_is_marked_and_neither_bored_nor_in_the_order_code(sales):
    make_price_list("part,type,size,price\nboring,,,10\n" + "".join(f"coupling,X611,0{n},100\n" for n in range(1, 8)))
    motor = {"power_kw": 11, "speed_rpm": 1470, "motor_frame": "160M", "driving_shaft_mm": None, "driven_shaft_mm": 40}
    draft = start_draft(sales, make_enquiry(make_saved(angular_deg=None, offset_mm=None, **motor)))
    (line,) = preview(sales, draft)["groups"][0]["lines"]
    assert "Driving shaft: 42 mm (assumed) · Driven shaft: 40 mm" in " ".join(line["details"][1].split())
    assert line["order_code"].endswith("P---M040-")
    assert line["figures"]["unit_price"]["value"] == "110.00"
    assert [caution for caution in line["cautions"] if caution.startswith("To confirm:") and "42" in caution]
    for form in every_form(sales, draft):
        assert "Driving shaft: 42 mm (assumed)" in form
        assert "shaft is assumed to be 42 mm" in form


def test_what_the_maker_must_confirm_is_on_its_line(sales):
    draft = start_draft(sales, make_enquiry(make_saved(carries_people="true", driven_shaft_mm=66.2)))
    cautions = " ".join(preview(sales, draft)["groups"][0]["lines"][0]["cautions"])
    assert cautions.count("Consult Radicon:") >= 2
    assert "is not a listed bore" in cautions
    for form in every_form(sales, draft):
        assert form.count("Consult Radicon:") >= 2
        assert "is not a listed bore" in form


def test_what_the_maker_asks_of_the_order_is_on_its_line_and_its_general_notes_are_not(sales):
    duty = PUMP | {"ambient_c": 100}
    draft = start_draft(sales, make_enquiry(make_saved(pick="RF-B", **duty)))
    assert preview(sales, draft)["groups"][0]["lines"][0]["cautions"] == [
        "Above 80 °C, state the temperature on the order."
    ]


@pytest.mark.parametrize(
    ("type_code", "price", "spare"),
    [
        ("RSC", "140.00", "Spider"),
        ("RSC-TB", "114.00", "Spider"),
        ("TY", "140.00", "Tyre"),
        ("TY-TB", "114.00", "Tyre"),
        ("RF-A", "140.00", "Disc pack"),
        ("RF-B", "140.00", "Disc pack"),
        ("GF-DA", "140.00", None),
    ],
)
def test_renolds_standard_ranges_are_priced_from_the_blank_list_and_issued(sales, type_code, price, spare):
    prices = {"coupling": 100, "boring": 20, "taper_bush": 7, "spare_element": 30}
    blank = [row for row in export_rows(PriceList(), current_catalogue())[1:] if row[1] in (type_code, "")]
    make_price_list("part,type,size,price\n" + "".join(f"{','.join(row[:3])},{prices[row[0]]}\n" for row in blank))
    edit(sales, draft := start_draft(sales, make_enquiry(make_saved(pick=type_code, **PUMP))), action="spares")
    assert figures(sales, draft) == {"1": price} | ({"2": "30.00"} if spare else {})
    assert any(row[0] == "spare_element" for row in blank) == bool(spare)
    said = words(sales.get(f"{issue(sales, draft).private_url}&format=pdf"))
    assert f"Renold {type_code} " in said
    assert not spare or f"× {spare}" in said.partition("Terms")[0]


def test_a_doubt_about_what_was_typed_is_printed_until_it_is_emptied(sales):
    draft = start_draft(sales, make_enquiry(saved := make_saved(pick="", driven_shaft_mm=15)))
    (warning,) = saved.summary["warnings"]["en"]
    assert f"To confirm: {warning}" in preview(sales, draft)["groups"][0]["lines"][0]["cautions"]
    edit(sales, draft, [{"doubt": ""}])
    assert f"To confirm: {warning}" not in preview(sales, draft)["groups"][0]["lines"][0]["cautions"]


def test_the_options_of_a_saved_sheet_stay_in_the_order_code(sales):
    sales.post(form_url("/saved/new/", pick="X621", size="06", option="flameproof"), {"pick": "X621/06"})
    saved = SavedSelection.objects.get()
    assert saved.picked["order_code"].endswith("F")
    document = issue(sales, start_draft(sales, make_enquiry(saved))).issued
    assert document["groups"][0]["lines"][0]["order_code"] == document["sheets"][0]["order_code"][1]
    assert document["sheets"][0]["order_code"][1] == saved.picked["order_code"]


@pytest.mark.parametrize(("change", "why"), [({"max_speed_rpm": 100}, "Speed"), ({"name": "7A"}, "no longer on offer")])
def test_a_coupling_that_has_become_unsuitable_cannot_be_issued(sales, draft, change, why):
    Size.objects.filter(type__code="X611", name="07").update(**change)
    said = words(send(sales, draft))
    assert re.search(f"Item 1, .*X611 07, cannot be quoted. .*{why}", said)
    assert "X61107" not in said
    assert draft.is_draft


def test_alternatives_spares_and_remarks_are_outside_the_total(sales, draft):
    import_into(draft.price_list, "part,type,size,price\nspare_element,X611,07,44\ncoupling,X612,09,430\n")
    response = edit(sales, draft, [{"discount_percent": "10"}], others=draft.lines.get().pk)
    assert "Radicon X612 09" in words(sales.get(response.url))
    for _ in range(2):
        sales.post(response.url, {"alternative": "X612/09//"})
        edit(sales, draft, action="spares")
    edit(sales, draft, action="free")
    edit(sales, draft, [{}, {}, {}, {"text": "Painted blue.", "role": "remark"}])
    edit(sales, draft, action="free")
    assert figures(sales, draft) == {"1": "742.27", "1A": "774.00", "2": "44.00"}
    assert (total(sales, draft), preview(sales, draft)["is_complete"]) == (["742.27"], True)
    assert "Rubber cone ring" in preview(sales, draft)["groups"][2]["lines"][0]["details"][0]


@pytest.mark.parametrize(("typed", "amounts"), [("", {"1": None}), ("300", {"1": "600.00", "1A": None})])
def test_another_coupling_never_takes_over_a_typed_price(sales, draft, typed, amounts):
    edit(sales, draft, [{"typed_price": typed}])
    sales.post(f"/desk/lines/{draft.lines.get().pk}/", {"instead": "X612/09//"})
    assert figures(sales, draft) == amounts
    assert draft.lines.get(role="item").type_code == "X612"


@pytest.mark.parametrize(
    ("language", "typed", "price"),
    [("en", "1,250", "1250.00"), ("de", "1.250", "1250.00"), ("en", "12,5", "12.50"), ("de", "€ 1.250,5", "1250.50")],
)
def test_a_price_is_read_as_the_engineer_types_it(sales, draft, language, typed, price):
    sales.get(f"/desk/?lang={language}")
    edit(sales, draft, [{"typed_price": typed, "discount_percent": "7,5"}], tax_percent="8,875")
    edit(sales, draft)
    assert figures(sales, draft, "unit_price") == {"1": price}
    assert figures(sales, draft, "discount") == {"1": "7.5"}


@pytest.mark.parametrize(
    ("line", "head", "error"),
    [
        ({"typed_price": "1.250"}, {}, "Item 1 , Unit price: “1.250” can be read in two ways"),
        ({"discount_percent": "101"}, {}, "Discount (%): Enter a percentage"),
        ({}, {"tax_percent": "NaN"}, "Tax (%) : Enter a percentage"),
        ({}, {"currency": "USD"}, "The price list is in EUR"),
        ({}, {"address": "a\n" * 9}, "at most 8 lines"),
    ],
)
def test_a_wrong_box_is_named_and_nothing_typed_is_lost(sales, draft, line, head, error):
    response = edit(sales, draft, [line | {"text": "<b>Blue</b>"}], status=422, their_reference="RFQ 7", **head)
    assert error in words(response)
    assert {"RFQ 7", "<b>Blue</b>", *line.values(), *head.values()} <= set(boxes(response).values())
    assert (draft.their_reference, draft.lines.get().text) == ("", "")


def test_two_engineers_keep_each_others_changes_and_are_told_of_a_clash(sales, draft):
    page = sales.get(draft.get_absolute_url())
    edit(sales, draft, [{"typed_price": "399"}], payment_terms="In advance")
    edit(sales, draft, [{"quantity": "3"}], page=page)
    assert (figures(sales, draft), draft.payment_terms) == ({"1": "1197.00"}, "In advance")
    clash = edit(sales, draft, [{"typed_price": "350"}], page=page, status=409)
    assert "Someone changed this to “399.00”" in words(clash)
    edit(sales, draft, page=clash)
    assert figures(sales, draft) == {"1": "1050.00"}


def test_a_project_is_quoted_line_by_line_and_an_open_line_is_not_dropped(sales):
    make_price_list(PRICES)
    project = make_project(tags=("CV-10", "CV-9", "CV-11"))
    project.items.filter(tag="CV-11").update(pick=None)
    draft = start_draft(sales, project)
    assert "Name the customer" in words(send(sales, draft))
    edit(sales, draft, company="Example Quarries")
    document = issue(sales, draft).issued
    lines = [(line["tag"], line["name"]) for line in document["groups"][0]["lines"]]
    assert lines == [
        ("CV-9", "Radicon X611 07"),
        ("CV-10", "Radicon X611 07"),
        ("CV-11", "Coupling still to be selected"),
    ]
    assert (document["totals"][0]["value"], document["is_complete"]) == ("824.74", False)
    assert [sheet["title_block"][:2] for sheet in document["sheets"]] == [[["Item", "1, 2"], ["Tag", "CV-9, CV-10"]]]


def test_a_revision_keeps_the_price_that_was_sent(sales, draft):
    issue(sales, draft)
    import_into(draft.price_list, "type,size,price\nX611,07,500\n")
    assert figures(sales, revise(sales, draft), "unit_price") == {"1": "412.37"}
