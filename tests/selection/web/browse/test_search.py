import re
from html import unescape

import pytest
from hypothesis import given
from hypothesis import strategies as st

from selection.presentation.display import display_for
from selection.web.browse.search import MOST_LISTED, search


@pytest.mark.parametrize(
    ("text", "sheet"),
    [("X61107M075M065-", "/sheets/X611/07/"), ("  x611 07 ", "/sheets/X611/07/"), ("RX 42", "/sheets/RX/42/")],
)
def test_a_code_or_designation_opens_its_sheet(client, db, text, sheet):
    response = client.get("/search/", {"q": text})
    assert response.status_code == 302
    assert response.url.partition("?")[0] == sheet


@pytest.mark.parametrize(
    ("text", "types"),
    [
        ("taper bush", {"X613", "X614", "V-HTL", "VS-HTL", "VSX-HTL", "RSC-TB", "TY-TB"}),
        ("Radicon gear couplings", {"X621", "X622", "X623", "X629"}),
        ("x622", {"X622"}),
        ("rb flywheel", {"RB-FW", "RB-FW-LB"}),
    ],
)
def test_words_find_types_and_no_machine_that_is_only_spelt_alike(catalogue, text, types):
    matches = search(text, catalogue, display_for())
    assert {type_.code for type_ in matches.types} == types
    assert matches.machines == []


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("cone ring 7", {("X611", "07"), ("X612", "07"), ("X613", "07"), ("X614", "07")}),
        ("renold 3,86", {("RB-SS", "3.86"), ("RB-SS-LB", "3.86"), ("RB-FW", "3.86"), ("RB-FW-LB", "3.86")}),
        ("htb SAE 11.5", {("HTB", "1200")}),
        ("jaw rx48", {("RX", "48"), ("RX-GS", "48")}),
    ],
)
def test_a_number_finds_sizes(catalogue, text, sizes):
    assert {(size.type.code, size.name) for size in search(text, catalogue, display_for()).sizes} == sizes


def test_a_long_list_of_sizes_is_cut_and_says_so(catalogue):
    matches = search("SAE", catalogue, display_for())
    assert (len(matches.sizes), matches.more_sizes) == (MOST_LISTED, True)


def test_a_machine_starts_a_selection_and_finds_the_ranges_that_suit_it(client, db):
    page = client.get("/search/", {"q": "pumps"}).text
    assert 'href="/?application=centrifugal-pump"' in page
    assert 'href="/catalogue/rex/viva/"' in page


def test_with_no_match_it_offers_examples_that_work(client, db):
    page = client.get("/search/", {"q": "<zzqx>"}).text
    assert "Nothing matches “&lt;zzqx&gt;”" in page
    examples = re.findall(r'class="button small" href="(\?q=[^"]+)"', page)
    assert [client.get(f"/search/{unescape(query)}").status_code for query in examples] == [302] * 4


def test_too_long_a_search_is_refused_and_kept(client, db):
    response = client.get("/search/", {"q": "a" * 201})
    assert response.status_code == 422
    assert "200 characters" in response.text
    assert "a" * 201 in response.text


@pytest.mark.parametrize("text", ["", " ", "\0", "coupling", "%", "(((", "²³", "X611 99", "RX 42 1a 9999999999e999"])
def test_odd_text_gets_a_page(client, db, text):
    assert client.get("/search/", {"q": text}, follow=True).status_code in (200, 422)


@given(st.text(max_size=30))
def test_any_text_gives_short_lists(catalogue, text):
    matches = search(text, catalogue, display_for())
    assert max(len(matches.sizes), len(matches.machines)) <= MOST_LISTED
