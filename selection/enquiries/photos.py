"""Takes a customer's photo in, and keeps only its pixels."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

if TYPE_CHECKING:
    from PIL.Image import Image

FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP")
# Enough to read a name plate.
LONGEST_SIDE_PIXELS = 2400
# A JPEG is decoded at a fraction of its size. Any other format takes four bytes a pixel.
MOST_JPEG_MEGAPIXELS = 65
MOST_MEGAPIXELS = 25


def check_photo(content: bytes, name: str) -> None:
    """Reads the header alone. Raises `ValidationError`."""
    with _opened(content, name):
        pass


def as_plain_jpeg(content: bytes, name: str) -> bytes:
    """Upright, and without the place, time, camera or anything else that the file held. Raises `ValidationError`."""
    from PIL import Image, ImageOps

    with _opened(content, name) as image:
        scale = min(1, LONGEST_SIDE_PIXELS / max(image.size))
        image.draft("RGB", (max(1, round(image.width * scale)), max(1, round(image.height * scale))))
        # Converting 16-bit grey would clip it to white.
        eight_bit = image.point(lambda grey: grey / 256) if image.mode == "I;16" else image
        upright = ImageOps.exif_transpose(eight_bit).convert("RGBA" if image.has_transparency_data else "RGB")
    upright.thumbnail((LONGEST_SIDE_PIXELS, LONGEST_SIDE_PIXELS))
    plain, jpeg = Image.new("RGB", upright.size, "white"), io.BytesIO()
    plain.paste(upright, mask=upright if upright.mode == "RGBA" else None)
    plain.save(jpeg, "JPEG", quality=85)
    return jpeg.getvalue()


@contextmanager
def _opened(content: bytes, name: str) -> Iterator["Image"]:
    from PIL import Image

    if len(content) > settings.PHOTO_LIMIT_BYTES:
        message = _("“%(name)s” is above %(limit)d MB. Send a smaller copy.")
        raise ValidationError(message, "large", {"name": name, "limit": settings.PHOTO_LIMIT_BYTES // 2**20})
    too_fine = ValidationError(_("“%(name)s” has too many pixels. Send a smaller copy."), "large", {"name": name})
    try:
        with Image.open(io.BytesIO(content), formats=FORMATS) as image:
            megapixels = MOST_JPEG_MEGAPIXELS if image.format in ("JPEG", "MPO") else MOST_MEGAPIXELS
            if image.width * image.height > megapixels * 10**6:
                raise too_fine
            yield image
    except ValidationError:
        raise
    except Image.DecompressionBombError as error:
        raise too_fine from error
    # A damaged file can trip a decoder in any way.
    except Exception as error:
        message = _("“%(name)s” cannot be read as a photo. Send it as JPEG or PNG.")
        raise ValidationError(message, "invalid", {"name": name}) from error
