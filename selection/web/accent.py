"""The company's colour as a style sheet, in shades that keep text readable."""

from django.http import HttpResponse
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from selection.web.middleware import YEAR_S, VisitorRequest

Colour = tuple[int, ...]

WHITE, BLACK = (255, 255, 255), (0, 0, 0)
# As in site.css: the header, and the darkest background that a link stands on.
NAVY, DARKEST_PAPER = (0x10, 0x25, 0x3A), (0xE4, 0xE4, 0xE4)
# WCAG's level AA, for small text.
LEAST_CONTRAST = 4.5


# Pages link to it with the colour, so a new colour has a new address.
@require_safe
@cache_control(public=True, max_age=YEAR_S)
def accent(request: VisitorRequest) -> HttpResponse:
    chosen = request.catalogue().company.accent_colour
    tokens = "".join(f"--{name}:#{bytes(colour).hex()};" for name, colour in shades(chosen).items()) if chosen else ""
    return HttpResponse(f":root{{{tokens}}}", content_type="text/css")


def shades(hex_colour: str) -> dict[str, Colour]:
    """By the name of the token in site.css."""
    colour = tuple(bytes.fromhex(hex_colour.removeprefix("#")))
    brand = _readable(colour, DARKEST_PAPER, towards=BLACK)
    return {
        "brand": brand,
        "brand-dark": _mixed(brand, BLACK, 0.22),
        "brand-soft": _mixed(colour, WHITE, 0.92),
        "accent": _readable(colour, NAVY, towards=WHITE),
    }


def _readable(colour: Colour, background: Colour, towards: Colour) -> Colour:
    steps = (_mixed(colour, towards, percent / 100) for percent in range(101))
    return next(step for step in steps if _contrast(step, background) >= LEAST_CONTRAST)


def _mixed(colour: Colour, other: Colour, share: float) -> Colour:
    return tuple(round(own + (theirs - own) * share) for own, theirs in zip(colour, other, strict=True))


def _contrast(one: Colour, other: Colour) -> float:
    darker, lighter = sorted((_luminance(one), _luminance(other)))
    return (lighter + 0.05) / (darker + 0.05)


def _luminance(colour: Colour) -> float:
    red, green, blue = (part / 255 / 12.92 if part <= 10 else ((part / 255 + 0.055) / 1.055) ** 2.4 for part in colour)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
