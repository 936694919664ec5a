import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from catalogue.models import Change, Company
from catalogue.snapshot import current_catalogue
from tests.support.admin_pages import page_of


def picture(size, file_format, mode="RGB"):
    content = io.BytesIO()
    Image.new(mode, size).save(content, file_format)
    return content.getvalue()


def upload(content):
    return {"name": "Drives Ltd", "new_logo": SimpleUploadedFile("logo.png", content)}


def test_a_logo_is_stored_as_a_small_png_with_nothing_else_from_the_file(editor):
    editor.save(page_of(Company, "add"), upload(picture((2000, 1000), "JPEG", "CMYK") + b"trailer"))
    company = current_catalogue().company
    logo = Image.open(io.BytesIO(company.logo_png))
    assert (company.name, logo.format, logo.size) == ("Drives Ltd", "PNG", (480, 240))
    assert b"trailer" not in company.logo_png


def test_a_logo_stays_until_it_is_removed_and_comes_back_with_an_undo(editor):
    editor.save(page_of(Company, "add"), upload(picture((40, 20), "PNG")))
    page = editor.get(page_of(Company, "changelist")).url
    editor.save(page, {"phone": "01234"})
    logo = current_catalogue().company.logo_png
    editor.save(page, {"remove_logo": "on"})
    assert logo and not current_catalogue().company.logo_png
    editor.undo(Change.objects.first())
    assert current_catalogue().company.logo_png == logo
    assert editor.get(page_of(Company, "add")).status_code == 403


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: b"<svg xmlns='http://www.w3.org/2000/svg'/>", "Save the logo as PNG or JPEG"),
        (lambda: picture((400, 400), "PNG")[:100], "Save the logo as PNG or JPEG"),
        (lambda: picture((6000, 5000), "PNG", "1"), "above 25 megapixels"),
        (lambda: bytes(5 * 2**20 + 1), "above 5 MB"),
    ],
)
def test_what_is_no_logo_is_refused(editor, content, message):
    assert message in editor.submit(page_of(Company, "add"), upload(content())).text
    assert not Company.objects.exists()
