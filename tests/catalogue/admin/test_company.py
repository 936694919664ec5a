import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from catalogue.models import Change, Company
from catalogue.snapshot import current_catalogue
from tests.support.admin_pages import Editor, page_of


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


@pytest.mark.database_engine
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


@pytest.fixture
def superuser(db):
    client = Editor("root")
    client.user.is_superuser = True
    client.user.save()
    return client


@pytest.fixture
def company(superuser):
    superuser.save(page_of(Company, "add"), {"name": "Drives Ltd", "email": "sales@example.com"})
    return Company.objects.get()


def recipient():
    return current_catalogue().company.email


def test_an_editor_names_a_new_company_but_not_where_its_enquiries_go(editor):
    editor.save(page_of(Company, "add"), {"name": "Drives Ltd", "email": "erin@example.com"})
    assert (Company.objects.get().name, recipient()) == ("Drives Ltd", "")


def test_an_editor_changes_all_of_the_company_but_where_its_enquiries_go(editor, company):
    editor.save(page_of(company), {"phone": "01234", "email": "erin@example.com"})
    assert (Company.objects.get().phone, recipient()) == ("01234", "sales@example.com")
    assert editor.undo(Change.objects.first()).status_code == 302
    assert editor.submit(page_of(company), {"_saveasnew": "1", "email": "erin@example.com"}).status_code == 403
    assert editor.submit(page_of(company, "delete"), opened=editor.get(page_of(company))).status_code == 403
    assert recipient() == "sales@example.com"


@pytest.mark.parametrize("deleted", [False, True])
def test_only_a_superuser_brings_back_an_earlier_address(editor, superuser, company, deleted):
    if deleted:
        superuser.delete_row(company)
        change = Change.objects.first()
        superuser.save(page_of(Company, "add"), {"name": "Drives plc", "email": "desk@example.com"})
    else:
        superuser.save(page_of(company), {"email": "desk@example.com"})
        change = Change.objects.first()
    undo = page_of(change, "undo")
    digest = superuser.get(undo).context["outcome"].digest
    assert editor.submit(undo, {"digest": digest}, opened=editor.get("/admin/")).status_code == 403
    assert recipient() == "desk@example.com"
    superuser.undo(change)
    assert recipient() == "sales@example.com"


def test_the_company_is_no_table_to_import(editor, company):
    table = SimpleUploadedFile("company.csv", b"name,email\nDrives Ltd,erin@example.com\n")
    response = editor.submit("/admin/catalogue/company/import/", {"file": table}, opened=editor.get("/admin/"))
    assert (response.status_code, recipient()) == (302, "sales@example.com")
