"""A plot as inline SVG, styled by attributes alone so that the page's content security policy allows it."""

from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from selection.documents.plots.marks import DASHES, DOT_RADIUS, LABEL_SIZE, Mark, Plot


def plot_svg(plot: Plot) -> SafeString:
    return format_html(
        '<svg class="plot" viewBox="0 0 {} {}" role="img" aria-label="{}" font-size="{}">{}</svg>',
        plot["width"],
        plot["height"],
        plot["description"],
        LABEL_SIZE,
        mark_safe("".join(map(_element, plot["marks"]))),
    )


def _element(mark: Mark) -> str:
    colour, (x, y) = mark["colour"], mark["points"][0]
    if mark["kind"] == "label":
        tag = '<text x="{}" y="{}" fill="{}" text-anchor="{}">{}</text>'
        return format_html(tag, x, y, colour, mark["anchor"], mark["text"])
    if mark["kind"] == "dot":
        return format_html('<circle cx="{}" cy="{}" r="{}" fill="{}"/>', x, y, DOT_RADIUS, colour)
    points = " ".join(f"{x},{y}" for x, y in mark["points"])
    if mark["kind"] == "area":
        return format_html('<polygon points="{}" fill="{}"/>', points, colour)
    dashes = " ".join(map(str, DASHES)) if mark["dashed"] else "none"
    tag = '<polyline points="{}" fill="none" stroke="{}" stroke-width="{}" stroke-dasharray="{}"/>'
    return format_html(tag, points, colour, mark["width"], dashes)
