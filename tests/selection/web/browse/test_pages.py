import re
from html import unescape

import pytest

from catalogue.models import CouplingType, Range, Size
from selection.presentation.display import display_for
from selection.presentation.links import sheet_url
from selection.web.browse.corrections import corrections_by_range
from selection.web.browse.factor_tables import methods
from selection.web.browse.size_tables import further_tables, main_tables
from tests.support.fittings import every_size

pytestmark = pytest.mark.django_db


def links(response):
    return {unescape(url).partition("#")[0] for url in re.findall(r'href="([^"]+)"', response.text)}


def rows(table):
    """By the first cell, then by column."""
    return {row[0][0].text: {column.label: cell for cell, column in row} for row in table.rows}


def tables(catalogue, code, units="metric"):
    sizes, display = catalogue.sizes[code], display_for("en", units)
    return {table.id: table for table in (*main_tables(sizes, display), *further_tables(sizes, display))}


def test_links_lead_from_the_catalogue_to_the_sheet_of_every_size(client, catalogue):
    found, visited = {"/catalogue/"}, set()
    while waiting := {url for url in found - visited if url.startswith("/catalogue/")}:
        for url in waiting:
            response = client.get(url)
            assert response.status_code == 200, url
            found |= links(response)
        visited |= waiting
    assert {sheet_url(size) for size in every_size(catalogue)} <= found
    assert {"/catalogue/rex/", "/catalogue/factors/", "/catalogue/machines/", "/catalogue/corrections/"} <= visited


@pytest.mark.parametrize(
    "path", ["nobody/", "rex/gear/", "radicon/none/", "radicon/gear/X611/", "radicon/gear/X699/", "rex/gear/X621/"]
)
def test_what_is_not_in_the_catalogue_is_not_found(client, path):
    assert client.get(f"/catalogue/{path}").status_code == 404


def test_a_range_says_what_it_is_good_for_and_what_is_made_to_order(client, catalogue):
    page = unescape(client.get("/catalogue/renold/pm/").text)
    assert catalogue.ranges["pm"].good_for in page
    assert "<li>Torque limiter</li>" in page
    assert "SM 80" in page


def test_tables_are_in_the_readers_units(catalogue):
    assert rows(tables(catalogue, "X611")["sizes"])["07"]["Mass"].text == "48.5"
    inches = tables(catalogue, "X611", "us")
    assert rows(inches["sizes"])["06"]["Outside diameter"].text == "10"
    assert rows(inches["ratings"])["01"]["Nominal torque"].text == "1602"
    assert rows(inches["details"])["01"]["Pin tightening torque, at most"].text == "132.8"


def test_a_corrected_figure_is_marked_with_what_was_printed(catalogue):
    ratings = tables(catalogue, "X621")["ratings"]
    cell = rows(ratings)["04"]["Nominal torque"]
    assert cell.text == "6370"
    assert "6.39" in next(note for note in ratings.footnotes if note.startswith(cell.mark))
    assert not rows(ratings)["05"]["Nominal torque"].mark


def test_ratings_borrowed_for_screening_are_not_shown_as_a_types_own(client, catalogue):
    assert not {"ratings", "element-torques", "stiffness"} & set(tables(catalogue, "RX-GS"))
    assert "stiffness" not in tables(catalogue, "X629")
    assert "prints no ratings" in client.get("/catalogue/brown/rx/RX-GS/").text


def test_corrections_are_listed_once_with_the_printed_and_the_used_figure(catalogue):
    groups = {group.slug: group.corrections for group in corrections_by_range(catalogue, display_for())}
    (gap,) = (correction for correction in groups["viva"] if "265" in correction.printed)
    assert (gap.used, gap.doubtful, list(gap.places.values())) == ("255\u00a0mm", True, [["245"]])
    (torque,) = (correction for correction in groups["gear"] if "6.39" in correction.printed)
    assert torque.used == "6370\u00a0N·m"
    assert {"X621", "X622", "X623"} <= {name for name, _ in torque.places}
    assert not [correction.figure for group in groups.values() for correction in group if "_" in correction.figure]


def test_factor_tables_are_in_words_and_the_readers_units(catalogue):
    found = {table.id: table for method in methods(catalogue, display_for("en", "us")) for table in method.tables}
    # Six factors are held as rows, and two of them list machines.
    assert len(found) == len(catalogue.factors) + 8
    first_row = [cell.text for cell, _ in found["renold-standard-0"].rows[0]]
    assert first_row == ["Motor or turbine, below 3", "0.9", "1", "1.5"]
    assert rows(found["cone_ring-Fm"])["Motor or turbine, over 10 hours a day"]["Heavy shock"].text == "2"
    assert rows(found["viva-St"])["Up to 122\u00a0°F"]["Factor"].text == "0"
    assert not [name for table in found.values() for name in rows(table) if "_" in name]


def test_an_admins_edit_shows_at_once_and_stays_text(client):
    gear = Range.objects.get(slug="gear")
    gear.good_for = "<script>{kilns}</script>"
    gear.save()
    assert "&lt;script&gt;{kilns}" in client.get("/catalogue/radicon/gear/").text


def test_a_range_with_no_types_and_a_size_with_no_figures_still_have_pages(client):
    gear = Range.objects.get(slug="gear")
    for slug in ("empty", "bare"):
        range_ = Range.objects.create(maker=gear.maker, slug=slug, name=slug, method="gear", outline="gear")
    Size.objects.create(type=CouplingType.objects.create(range=range_, code="B1", name="Bare"), name="1")
    for path in ("", "radicon/", "radicon/empty/", "radicon/bare/", "radicon/bare/B1/", "corrections/", "factors/"):
        assert client.get(f"/catalogue/{path}").status_code == 200
    assert "/catalogue/radicon/bare/B1/" in links(client.get("/search/", {"q": "bare"}))


def test_the_machines_page_says_where_each_value_came_from(client):
    page = unescape(client.get("/catalogue/machines/").text)
    pumps = page[page.index(">Centrifugal pump<") :]
    letter = pumps[pumps.index("(1.2)") + 6]
    assert f"{letter}: The maker prints no factor for this machine: this is the house" in pumps.split("</details>")[0]
