"""Enquiries without a duty, and their photos."""

import io
import struct
import zlib

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import ExifTags, Image

from selection.enquiries.models import Enquiry, Photo, SavedSelection
from tests.support.enquiries import CONTACT, form_url, make_enquiry, photo_file
from tests.support.pages import box, query_of, words
from tests.support.server import wait_until
from tests.support.visitor import hidden_fields

pytestmark = pytest.mark.django_db

ASK = "/enquiry/"
MB = 2**20


def stored_image(number=1):
    return Image.open(io.BytesIO(Photo.objects.get(number=number).jpeg))


def padded(size):
    content = photo_file().read()
    return SimpleUploadedFile("large.jpg", content.ljust(size, b"\0"))


def png_claiming(width, height):
    content = bytearray(photo_file(kind="PNG").read())
    content[16:24] = struct.pack(">II", width, height)
    content[29:33] = struct.pack(">I", zlib.crc32(content[12:29]))
    return SimpleUploadedFile("bomb.png", bytes(content))


@pytest.mark.parametrize("path", [ASK, "/enquiry/new/"])
def test_an_enquiry_needs_no_duty_and_a_double_click_makes_one(csrf_client, sales, path):
    page = csrf_client.get(path, {"subject": "Lovejoy L110", "lang": "de"})
    fields = hidden_fields(page.text) | CONTACT | {"subject": box(page, "subject"), "quantity": "2"}
    thanks = [csrf_client.post(path, fields | {"photos": [photo_file()]}, follow=True) for _ in range(2)]
    enquiry = Enquiry.objects.get()
    assert (enquiry.selection, enquiry.subject, enquiry.language, Photo.objects.count()) == (
        None,
        "Lovejoy L110",
        "de",
        1,
    )
    assert all(str(enquiry) in words(response) for response in thanks)
    assert "No duty given Lovejoy L110" in words(sales.get("/desk/", {"q": "l110"}))
    assert "Coupling Lovejoy L110 Quantity 2" in words(sales.get(enquiry.get_absolute_url()))


def test_thanks_need_an_enquiry_and_an_enquiry_needs_something_to_ask(client):
    assert "Thank you" not in client.get(ASK, {"sent": "1:made-up"}).text
    response = client.post(ASK, CONTACT | {"message": " "})
    assert response.status_code == 422
    assert "Name the coupling, write a message or add a photo." in words(response)


def test_a_whole_duty_leads_to_its_own_form_and_part_of_one_is_quoted(client):
    onward = client.get(form_url(ASK, subject="L110")).url
    assert onward.startswith("/enquiry/new/?")
    assert (query_of(onward)["power_kw"], query_of(onward)["tag"]) == ("25", "L110")
    page = client.get(ASK, {"power_kw": "11", "driven_shaft_mm": "1.5 in", "units": "us"})
    assert [line.partition(": ")[2] for line in page.context["form"]["message"].value().splitlines()] == [
        "11 kW",
        "1.5 in",
    ]


@pytest.mark.django_db(transaction=True)
def test_the_mail_counts_the_photos_and_keeps_the_customers_words_out_of_its_headers(client, mail_server):
    with mail_server:
        client.post(ASK, CONTACT | {"subject": "Rotex 42", "photos": [photo_file(), photo_file()]})
        wait_until(lambda: Enquiry.objects.get().mail_state == "sent")
    (message,) = mail_server.messages
    assert message["Subject"] == f"Enquiry {Enquiry.objects.get()}: no duty given"
    assert not message.is_multipart()
    assert {"Photos: 2, at the sales desk", "About: Rotex 42"} <= set(message.get_content().splitlines())


def test_a_photo_is_stored_upright_smaller_and_with_nothing_but_its_pixels(client):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation], exif[ExifTags.Base.Artist] = 6, "SECRET"
    exif[ExifTags.IFD.GPSInfo] = {ExifTags.GPS.GPSLatitudeRef: "N", ExifTags.GPS.GPSLatitude: (51.0, 30.0, 0.0)}
    upload = photo_file(Image.new("RGB", (3000, 1000), "red"), exif=exif, comment="SECRET", xmp=b"SECRET")
    client.post(
        form_url("/enquiry/new/"), CONTACT | {"photos": [SimpleUploadedFile("a.jpg", upload.read() + b"SECRET")]}
    )
    assert stored_image().size == (800, 2400)
    assert not stored_image().getexif()
    assert b"SECRET" not in bytes(Photo.objects.get().jpeg)


def test_other_formats_keep_their_look(client):
    clear, grey = Image.new("RGBA", (8, 8)), Image.new("I;16", (8, 8), 2**15)
    photos = [photo_file(clear, kind="PNG"), photo_file(grey, kind="PNG"), photo_file(kind="WEBP")]
    client.post(ASK, CONTACT | {"photos": photos})
    for number, colour in enumerate([(255, 255, 255), (128, 128, 128), (255, 0, 0)], 1):
        assert stored_image(number).getpixel((4, 4)) == pytest.approx(colour, abs=4)


def test_three_photos_of_ten_megabytes_are_taken(client):
    assert client.post(ASK, CONTACT | {"photos": [padded(10 * MB) for _ in range(3)]}).status_code == 302
    assert Photo.objects.count() == 3


@pytest.mark.filterwarnings("ignore::PIL.Image.DecompressionBombWarning")
@pytest.mark.parametrize(
    ("photos", "said"),
    [
        (lambda: [photo_file() for _ in range(7)], "Choose at most three photos."),
        (lambda: [padded(10 * MB + 1)], "“large.jpg” is above 10 MB."),
        (lambda: [png_claiming(5001, 5000)], "“bomb.png” has too many pixels."),
        (lambda: [png_claiming(10_000, 10_000)], "“bomb.png” has too many pixels."),
        (lambda: [png_claiming(100_000, 100_000)], "“bomb.png” has too many pixels."),
        (lambda: [png_claiming(400, 300)], "“bomb.png” cannot be read as a photo."),
        (lambda: [SimpleUploadedFile("a.jpg", b"<svg onload='x()'/>")], "“a.jpg” cannot be read as a photo."),
        (lambda: [SimpleUploadedFile("a.jpg", b"")], "“a.jpg” cannot be read as a photo."),
        (lambda: [photo_file(), SimpleUploadedFile("cut.jpg", photo_file().read()[:-12])], "“cut.jpg” cannot be read"),
    ],
)
def test_a_photo_that_cannot_be_taken_is_named_and_nothing_typed_is_lost(client, photos, said):
    response = client.post(form_url("/enquiry/new/"), CONTACT | {"photos": photos()})
    assert response.status_code == 422
    assert all(part in words(response) for part in (said, CONTACT["message"], "Choose them again."))
    assert not SavedSelection.objects.exists()


def test_photos_are_seen_only_at_the_desk_and_erased_with_the_contact_details(client, sales):
    kept = make_enquiry(email="other@example.com", photos=[photo_file()])
    client.post(ASK, CONTACT | {"subject": "As at Example Quarries", "photos": [photo_file()]})
    page = Enquiry.objects.get(selection=None).get_absolute_url()
    assert f'src="{page}photos/1/"' in sales.get(page).text
    shown = sales.get(f"{page}photos/1/")
    assert (shown["Content-Type"], "no-store" in shown["Cache-Control"]) == ("image/jpeg", True)
    assert client.get(f"{page}photos/1/").url.startswith("/desk/login/")

    sales.post(f"{page}erase/")
    assert sales.get(f"{page}photos/1/").status_code == 404
    assert "quarries" not in str(Enquiry.objects.filter(selection=None).values().get()).lower()
    assert Photo.objects.get().enquiry == kept
