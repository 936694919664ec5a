import base64
import io
import unicodedata

import pytest
from PIL import Image
from pypdf import PdfReader

from selection.documents.document import column, new_document, table
from selection.documents.pdf import pdf_bytes
from selection.documents.pdf.lettering import Style, width_of, wrap
from selection.documents.pdf.scripts import set_line
from selection.documents.pdf.typefaces import REGULAR, font
from selection.presentation.display import display_for

pytestmark = pytest.mark.django_db


@pytest.fixture
def blank(catalogue):
    return new_document("Schedule", "Pump house", "", [], catalogue, display_for())


def glyphs(text):
    return "".join(piece.characters for piece in set_line(text, REGULAR).pieces)


def test_a_sheet_holds_its_size_and_working_as_text(client, conveyor, pdf_pages):
    content = client.get("/sheets/X611/07/", conveyor | {"format": "pdf", "customer": "<b>Müller</b> & Söhne"}).content
    pages = pdf_pages(content)
    for wanted in ("X611 07", "X61107M075M065-", "Suitable for this duty", "<b>Müller</b> & Söhne", "Ø279"):
        assert wanted in pages[0]
    # 25 × 100 × 1.5 / (200 × 0.68)
    assert all(wanted in " ".join(pages) for wanted in ("27.57", "0.68", "Table 6"))
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))
    assert not PdfReader(io.BytesIO(content)).pages[0].images, "the drawing is vectors"


def test_every_page_of_an_unsuitable_size_says_so(client, conveyor, pdf_pages):
    pages = pdf_pages(client.get("/sheets/X611/06/", conveyor | {"format": "pdf"}).content)
    assert len(pages) > 1
    assert all("Unsuitable for this duty" in page for page in pages)


@pytest.mark.parametrize(
    ("query", "points"), [("", (595, 842)), ("paper=Letter", (612, 792)), ("units=us", (612, 792))]
)
def test_paper(client, query, points):
    box = PdfReader(io.BytesIO(client.get(f"/sheets/RX/42/?format=pdf&{query}").content)).pages[0].mediabox
    assert (round(box.width), round(box.height)) == points


@pytest.mark.parametrize(
    "name",
    [
        "Łódź Việt",
        "Αντλίες",
        "Насосы",
        "上海泵业",
        "ポンプ株式会社",
        "한국펌프",
        "شركة المضخات",
        "משאבות",
        "क्षितिज उद्योग",
        "บริษัท น้ำ",
    ],
)
def test_a_name_in_any_script_is_set_with_real_glyphs_and_can_be_copied(client, name):
    pieces = set_line(name, REGULAR).pieces
    assert all(font(piece.font_name).face.charToGlyph[ord(each)] for piece in pieces for each in piece.characters)
    assert "U+" not in glyphs(name)
    page = PdfReader(io.BytesIO(client.get("/sheets/RX/42/", {"format": "pdf", "customer": name}).content)).pages[0]
    spelt = unicodedata.normalize("NFKC", page.extract_text())
    given_again = name.encode("utf-16-be").hex().encode() in page.get_contents().get_data()
    # pypdf does not reorder kerned right-to-left text, so only its letters are compared.
    assert set(name) <= set(spelt) or given_again


def test_arabic_is_joined_and_runs_from_the_right():
    # Beh, yeh, teh: the last letter is leftmost.
    forms = [unicodedata.name(glyph).removeprefix("ARABIC LETTER ") for glyph in glyphs("بيت")]
    assert forms == ["TEH FINAL FORM", "YEH MEDIAL FORM", "BEH INITIAL FORM"]


def test_figures_keep_their_order_inside_hebrew():
    assert glyphs("אב 12") == "12 בא"


def test_a_devanagari_vowel_sign_stands_before_its_consonant():
    assert glyphs("कि")[-1] == "क"


def test_a_character_that_no_font_has_is_named():
    assert glyphs("A😀") == "A[U+1F600]"


@pytest.mark.parametrize("text", ["泵" * 120, "W" * 120, "pump " * 24])
def test_long_text_wraps_inside_its_box_and_loses_nothing(text):
    lines = wrap(text, Style(9), 100)
    assert max(width_of(line, Style(9)) for line in lines) <= 100
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")


def test_a_long_table_repeats_its_heading_and_keeps_every_row(blank, pdf_pages):
    tags = [f"P-{number:03}" for number in range(150)]
    blank["sections"].append(table("items", "Items", [column("Tag number")], [[tag] for tag in tags], narrow=True))
    pages = pdf_pages(pdf_bytes(blank, landscape=True))
    assert len(pages) > 2
    assert all("Tag number" in page for page in pages)
    assert [word for word in " ".join(pages).split() if word.startswith("P-")] == tags


def test_the_letterhead_has_the_companys_logo_and_address(blank):
    logo = io.BytesIO()
    Image.new("RGBA", (80, 20), "red").save(logo, "PNG")
    blank["letterhead"] = {
        "name": "Drives Ltd",
        "lines": ["1 Mill Lane"],
        "logo_png_base64": base64.b64encode(logo.getvalue()).decode(),
    }
    page = PdfReader(io.BytesIO(pdf_bytes(blank))).pages[0]
    assert page.images[0].image.getpixel((0, 0)) == (255, 0, 0)
    assert "Drives Ltd\n1 Mill Lane" in page.extract_text()


def test_a_sign_whose_glyph_is_empty_or_missing_is_spelt_with_others():
    assert glyphs("40 ℃, 104 ℉, ⌀42, Ⅹ") == "40 °C, 104 °F, Ø42, X"
