import io
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from openpyxl import Workbook, load_workbook
from openpyxl.styles import Font

from catalogue.exchange.problems import ImportRefused
from catalogue.models import Size
from sales.models import Price, PriceList
from tabular.reading import read_sheets
from tests.support.pages import words
from tests.support.prices import PRICES, import_into, make_price_list
from tests.support.visitor import hidden_fields

pytestmark = pytest.mark.django_db


def listed():
    return {str(price): (price.amount, price.lead_time_days) for price in Price.objects.all()}


def workbook(*rows):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


@pytest.fixture
def run(tmp_path):
    def run_(prices, *flags):
        (tmp_path / "prices.csv").write_text(prices)
        call_command(
            "import_prices", tmp_path / "prices.csv", "--list", "Trade", *flags, stdout=(said := io.StringIO())
        )
        return said.getvalue()

    return run_


@pytest.fixture
def keeper(sales):
    sales.user.is_staff = True
    sales.user.save()
    return sales


@pytest.mark.parametrize(
    "content",
    [
        "type,size,price,lead_time_days\nX611,07,1234.50,14\nRB-SS,0.12,80,\n",
        "Preisliste 2027\n\nBauart;Größe;Preis (EUR);Lieferzeit\nx611;7;1.234,50 €;2 Wochen\nRB SS;0,12;80,-;\n".encode(
            "cp1252"
        ),
        "Size\tNote\tUnit price\tType\tLead time (weeks)\n"
        "07 \tnew\t€1,234.50\t X611\t2\n0.12\t\t80.00\tRB–SS\t\n08\t\tPOA\tX611\t\n",
        workbook(["Type", "Size", "Price EUR", "Lead time"], ["X611", 7, 1234.499, 14], ["RB-SS", 0.12, 80]),
        "type,size,price,lead time\n,,EUR,weeks\nX611,07,1234.50,2\nRB-SS,0.12,80,\nTotal,7.12,1314.50,2\n",
    ],
    ids=["clean", "german", "pasted", "workbook", "units and total"],
)
def test_a_list_is_read_as_people_save_it(content):
    make_price_list(content)
    assert listed() == {"X611 07": (Decimal("1234.5"), 14), "RB-SS 0.12": (80, None)}


def test_a_row_of_units_in_another_currency_is_refused():
    with pytest.raises(ImportRefused, match="in USD, and the list is in EUR"):
        make_price_list("type,size,price\n,,USD\nX611,07,80\n")


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("X699,07,,,5,", "column type: “X699” is not a type"),
        ("X611,77,,,5,", "column size: “77” is not a size of X611"),
        ("PM,01. Mär,,,5,", "column size: .* is a date"),
        ("RX,42,99ShA,,5,", "column element: .* It has: 92ShA, 98ShA, 64ShD"),
        ("RX,48,,0,5,", "column from_quantity"),
        ("RX,48,,,0,", "column price: A price must be above 0"),
        ("RX,48,,,£5,", "column price: .* not an amount in EUR"),
        ("RX,48,,,5,soon", "column lead_time_days"),
        ("RX,48,,,5,50,14", "more cells than the headings"),
        ("X611,7,,1,400,14", "Row 2 gives X611 07 another price"),
    ],
)
def test_one_wrong_row_is_named_and_nothing_is_imported(run, row, problem):
    with pytest.raises(CommandError, match=f"Row 6.*{problem}"):
        run(f"{PRICES}{row}\n", "--currency", "EUR")
    assert not PriceList.objects.exists()


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        ("a,b\n1,2", "No row of headings"),
        ("type,size,Price (USD)\nRX,42,5", "in USD"),
        ("type;size;price\nRX;42;1.250", "two ways"),
    ],
)
def test_a_doubtful_file_is_refused(content, problem):
    with pytest.raises(ImportRefused, match=problem):
        make_price_list(content)


def test_a_price_that_is_struck_through_is_passed_over_with_a_note():
    book, file = (
        load_workbook(io.BytesIO(workbook(["type", "size", "price"], ["RX", 42, 50], ["RX", 42, 55]))),
        io.BytesIO(),
    )
    book.active["C2"].font = Font(strike=True)
    book.save(file)
    preview = import_into(PriceList(name="Trade", currency="EUR"), file.getvalue())
    assert (listed(), preview.notes) == ({"RX 42": (55, None)}, ["Row 2 was not read: its price is struck through."])


def test_the_command_previews_imports_and_keeps_history(run):
    assert "X611 07 from 10: on request -> 380.00 EUR" in run(PRICES, "--currency", "eur", "--preview")
    assert not PriceList.objects.exists()
    assert "4 added, 0 changed, 0 removed. Trade (EUR) is for staff only." in run(PRICES, "--currency", "EUR")
    assert "0 added, 1 changed, 1 removed. Trade (EUR) is public." in run(
        "type,size,price\nX611,07,420\nRX,42,\n", "--public"
    )
    assert listed() == {"X611 07": (420, 14), "X611 07 from 10": (380, None), "RX 42 98ShA": (Decimal("66.9"), None)}
    history = Price.history.filter(type_code="X611", from_quantity=1)
    assert [record.amount for record in history] == [420, Decimal("412.37")]
    for currency, problem in (("USD", "is in EUR"), ("Euros", "three-letter code")):
        with pytest.raises(CommandError, match=problem):
            run(PRICES, "--currency", currency)


def test_the_blank_list_has_every_size_and_no_price_and_can_be_filled_in(keeper):
    sheet = load_workbook(io.BytesIO(keeper.get("/admin/sales/pricelist/blank/xlsx/").content)).active
    header, *rows = map(list, sheet.values)
    assert {(row[1], row[2]) for row in rows if row[0] == "coupling"} == set(
        Size.objects.values_list("type__code", "name")
    )
    assert {row[header.index("price")] for row in rows} == {None}
    assert {row[0] for row in rows} == {"coupling", "boring", "taper_bush", "spare_element"}
    make_price_list(workbook(header, *([*row[:6], 12.5] for row in rows)))
    assert Price.objects.count() == len(rows)


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_an_export_imports_with_no_difference_even_of_a_size_that_has_gone(keeper, file_format):
    price_list = make_price_list()
    Size.objects.filter(type__code="X611", name="07").update(name="7A")
    exported = keeper.get(f"/admin/sales/pricelist/{price_list.pk}/export/{file_format}/").content
    assert import_into(price_list, exported).edits == []
    assert 412.37 in [row.cell(6) and float(row.cell(6)) for row in read_sheets(exported)[0].rows[1:]]


def test_admin_previews_an_import_and_shows_it_again_if_the_list_has_changed(keeper):
    url = f"/admin/sales/pricelist/{(price_list := make_price_list()).pk}/import/"
    preview = keeper.post(url, {"file": SimpleUploadedFile("new.csv", b"type,size,price\nX611,07,420\n")})
    assert "X611 07 412.37 EUR, 14 days 420.00 EUR, 14 days" in words(preview)
    import_into(price_list, "type,size,price\nX611,07,415\n")
    again = keeper.post(url, hidden_fields(preview.text))
    assert "no longer what you previewed" in again.text
    assert listed()["X611 07"] == (415, 14)
    assert keeper.post(url, hidden_fields(again.text)).status_code == 302
    price = Price.objects.get(amount=420)
    history = words(keeper.get(f"/admin/sales/price/{price.pk}/history/", follow=True))
    assert "sales Changed Trade X611 07 420.00 14 Import of new.csv" in history
    assert "RX 42" not in history


def test_admin_checks_a_price_as_an_import_does(keeper):
    price = {"price_list": make_price_list().pk, "part": "coupling", "type_code": "x611", "from_quantity": 1}
    for size, amount, problem in (("7", "5", "already has a price"), ("77", "5", "not a size"), ("8", "0", "above 0")):
        assert problem in keeper.post("/admin/sales/price/add/", price | {"size": size, "amount": amount}).text
    assert keeper.post("/admin/sales/price/add/", price | {"size": "8", "amount": "12,50"}).status_code == 302
    assert listed()["X611 08"] == (Decimal("12.5"), None)


def test_a_list_can_be_deleted_with_its_prices(keeper):
    keeper.post(f"/admin/sales/pricelist/{make_price_list().pk}/delete/", {"post": "yes"})
    assert listed() == {}
    assert "Deleted Trade X611 07" in words(keeper.get("/admin/sales/historicalprice/"))
