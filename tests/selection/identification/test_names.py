import pytest
from hypothesis import given
from hypothesis import strategies as st

from selection.identification.matches import other_match
from selection.identification.names import find_named, sizes_in_series

SPELLINGS = {
    "Lovejoy L110": "Lovejoy L110; l-110; L 110; lovejoy 110; love joy l110; LOVEJOYL110; L110 jaw coupling; Ｌ１１０",
    "Lovejoy L095": "L95; LoveJoy L–095",
    "KTR ROTEX 42 92 Sh A": "Rotex 42; KTR 42; rotex42 92°Shore A; 2x Rotex 42; Kupplung Rotex Größe 42; Rotax 42",
    "KTR ROTEX 42 95/98 Sh A": "ROTEX® 42 98 Sh-A; Rotex 42 95ShA; 98 shore Rotex 42",
    "KTR ROTEX GS 28 92 Sh A": "Rotex GS 28; rotexgs28; Rotex 28 GS",
    "Falk Steelflex 1070T10": "Falk 1070T10; 1070T; 1070 T10; T10 1070; Steelflex 1070; Rexnord 1070-T10",
    "Falk Lifelign 1030G": "Falk 1030G; 1030G20; Rexnord 1030 G",
    "Fenner HRC 150": "HRC 150; hrc-150; HRC150; Fenner 150",
    "Fenner Fenaflex F80": "Fenaflex F80; F80; F-80 tyre; Fenaflex 80; fennaflex f080",
    "Flender N-EUPEX B 125": "N-Eupex B125; neupex 125; Eupex 125",
    "Kopflex Series H 2 1/2": "Kop-Flex 2 1/2 H; Kopflex 2½; kopflex 2.5",
    "Lovejoy Sier-Bath 2 1/2": "Sier-Bath 2-1/2; sierbath 2,5",
    "Rathi L110": "Rathi L110",
    "RX 42": "rx42",
    "RSC 110": "RSC110 BB; Spiderflex 110; Renold Spiderflex RSC110 BB S; 644911/1",
    "RSC-TB 110": "RSC110 FF; rsc 110 fh; Spiderflex 110 H",
    "TY-TB 120": "Tyreflex TY120 HH; TY 120 F",
    "RF-A 70": "Renoldflex 70 A; Renoldflex RF 70 A",
    "RF-B 116 DBSE 46.3": "RF 116 B; Renoldflex 116 B",
    "RF-B 116 special": "Renoldflex RF 116 B 400",
    "GF-DA 20": "GF20DA; Gearflex 20; Gearflex DA 20; 6901208",
    "X611 07": "Radicon cone ring 07",
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_the_usual_spellings_find_the_same_coupling(catalogue, name):
    for text in SPELLINGS[name].split(";"):
        assert [(match.name, unread) for match, unread in find_named(text, catalogue)][:1] == [(name, "")], text


def test_every_row_is_found_by_the_name_that_is_shown_for_it(catalogue):
    rows = (*catalogue.other_sizes, *catalogue.other_names)
    assert len(rows) > 390
    for row in rows:
        match = other_match(row, catalogue)
        assert find_named(match.name, catalogue)[0].match is match


@pytest.mark.parametrize(
    "text",
    [
        "110",
        "Lovejoy L090",
        "Lovejoy AL110",
        "Falk 1070T20",
        "Falk 1080G",
        "Rotex 100",
        "pump 110",
        "L1100",
        "Rotex GS 9",
        "Falk gear 05",
        "Fenner RSC 110",
        "RF 117 B",
    ],
)
def test_a_near_name_is_not_taken_for_a_known_one(catalogue, text):
    assert find_named(text, catalogue) == []


@pytest.mark.parametrize(
    ("text", "name", "unread"),
    [
        ("Martin L110", "Lovejoy L110", "MARTIN"),
        ("Rotex 38 bore 42", "KTR ROTEX 38 92 Sh A", "BORE 42"),
        ("Rotex 42 64ShD", "KTR ROTEX 42 92 Sh A", "64SHD"),
        ("RSC110 BF S", "RSC 110", "BF"),
        ("RSC110 FH X", "RSC-TB 110", "X"),
        ("N-Eupex A 125", "Flender N-EUPEX B 125", "A"),
    ],
)
def test_what_is_typed_beside_a_name_is_said_back(catalogue, text, name, unread):
    first = find_named(text, catalogue)[0]
    assert (first.match.name, first.unread) == (name, unread)


def test_a_name_that_could_be_several_couplings_gives_each(catalogue):
    assert {match.figures.rating_nm for match, _ in find_named("Rotex 42", catalogue)} == {265, 450}
    assert {match.figures.kind for match, _ in find_named("Falk 1070", catalogue)} == {"gear", "grid"}


def test_a_series_alone_lists_its_sizes(catalogue):
    assert sizes_in_series("hrc", catalogue) == [
        f"Fenner HRC {size}" for size in (70, 90, 110, 130, 150, 180, 230, 280)
    ]
    assert sizes_in_series("Brown RX", catalogue) == []


@given(
    st.lists(
        st.sampled_from(["L", "110", "T", "½", "Sh", "²", "٤", "9" * 50, "rotex", "-", " ", ","]) | st.text(max_size=3)
    )
)
def test_no_text_is_a_fault_and_nothing_is_found_without_a_number(catalogue, pieces):
    text = "".join(pieces)[:200]
    sizes_in_series(text, catalogue)
    assert any(map(str.isnumeric, text)) or not find_named(text, catalogue)
