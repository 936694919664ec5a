"""Every message is translated and compiled, and no English is left on a German or Italian page."""

import html
import re
import shutil
from functools import cache

import polib
import pytest
from django.core.management import CommandError, call_command

from config.translations import files
from config.translations.messages import Message, Untranslatable, python_messages, template_messages
from selection.answers.quantities import read_quantity
from selection.answers.reading import read_answers
from selection.answers.shown import shown_text
from selection.answers.units import KINDS
from selection.documents.pdf import lettering
from selection.presentation.display import display_for
from tests.support.enquiries import make_project, sales_engineer

LANGUAGES = ("de", "it")
GAP = Message("It spans {low:mm} to {high:mm}, not {required:mm}.")
PUMP = "power_kw=7.5&speed_rpm=1480&application=centrifugal-pump&driving_shaft_mm=42&driven_shaft_mm=38"
ENGINE = (
    "prime_mover=diesel_engine&cylinders=6&power_kw=750&speed_rpm=900&load_class=uniform&flywheel=SAE+18"
    "&driving_inertia_kgm2=60&driven_inertia_kgm2=25&idle_rpm=600"
    "&excitations.0.side=driving&excitations.0.order=3&excitations.0.torque_nm=1200"
)
PAGES = [
    "/",
    *(f"/wizard/{step}/?{PUMP}" for step in ("machine", "running", "alignment", "shafts", "check")),
    f"/results/?{PUMP}",
    f"/compare/?{PUMP}&pick=V&pick=X611&pick=PM&pick=RX:92ShA",
    f"/sheets/X621/02/?{PUMP}",
    f"/torsion/RB-FW/3.86/?{ENGINE}",
    "/quick/?power_kw=lots&speed_rpm=300-1800+rpm+constant+power&application=pump",
    f"/replace/?coupling=RX42&{PUMP}",
    "/replace/?coupling=VS170",
    "/lists/",
    "/catalogue/",
    "/catalogue/brown/rx/",
    "/catalogue/radicon/cone-ring/X613/",
    "/catalogue/factors/",
    "/catalogue/corrections/",
    f"/enquiry/new/?{PUMP}",
    "/desk/login/",
    "/no-such-page/",
]
# They give away wording that nobody marked.
ENGLISH_WORDS = re.compile(r"\b(?:the|and|with|is|not|of|for|rpm)\b")

fresh_messages = cache(files.extract)


def in_language(url, language):
    return f"{url}{'&' if '?' in url else '?'}lang={language}"


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_message_is_translated_and_compiled(language):
    found = list(files.problems(files.po_paths()[language], fresh_messages()))
    assert not found, "\n".join(["Run `manage.py translations`, and mend:", *found])


def test_messages_come_from_python_templates_and_fixtures():
    places = fresh_messages()
    assert "selection/engine/space.py" in places[GAP]
    assert "tabular/reading.py" in places[Message("The list is empty.")]
    assert "templates/404.html" in places[Message("Page not found")]
    assert "fixtures/range" in places[Message("Torque limiter")]
    assert "fixtures/size" in places[Message("Grub screw position t (mm)")]


def test_marks_in_python():
    source = """
Text("Over 80 % of {top:kW/100 rpm}, " "balance it.", top=1)
Formula("{a} × {b}")
Text(rule.label)
translation.pgettext_lazy("enquiry", "New")
ngettext("%(n)d row", "%(n)d rows", n)
"""
    assert list(python_messages(source, "a.py")) == [
        Message("Over 80 % of {top:kW/100 rpm}, balance it."),
        Message("New", context="enquiry"),
        Message("%(n)d row", "%(n)d rows"),
    ]


@pytest.mark.parametrize("call", ['Text(f"Size {size}")', '_("Size " + size)', 'phrase("On" if on else "Off")'])
def test_a_message_put_together_in_code_is_refused(call):
    with pytest.raises(Untranslatable, match=r"a\.py, line 2"):
        list(python_messages(f"\n{call}", "a.py"))


def test_marks_in_templates():
    source = """{% translate "It's 5 %" %} gettext('Prose') {% include "a.html" with title=_("Title") %}
    {% blocktranslate trimmed count n=rows %} {{ n }}
      row {% plural %} {{ n }} rows {% endblocktranslate %}"""
    assert list(template_messages(source, "a.html")) == [
        Message("It's 5 %%"),
        Message("Title"),
        Message("%(n)s row", "%(n)s rows"),
    ]


@pytest.mark.parametrize(
    ("text", "changes", "problem"),
    [
        (GAP.text, {"msgid": "Another"}, "Missing"),
        (GAP.text, {"msgstr": " "}, "Not translated"),
        (GAP.text, {"flags": ["fuzzy"]}, "Fuzzy"),
        (GAP.text, {"msgstr": "{low:mm} bis {high:mm}"}, "Placeholders differ"),
        (GAP.text, {"msgstr": "{low:mm} bis {high:mm}, nicht {required}"}, "Placeholders differ"),
        (GAP.text, {"msgstr": "{low:mm} bis {high:mm}, nicht {required:mm}}"}, "Placeholders differ"),
        ("<b>%(n)s</b> left", {"msgstr": "<b>%(n)s übrig"}, "Placeholders differ"),
        ("<b>%(n)s</b> left", {"msgstr": "<b>%(n)s</b> % übrig"}, "Placeholders differ"),
        (GAP.text, {"msgstr": "{low:mm} bis {high:mm}, nicht {required:mm}"}, "Not compiled"),
    ],
)
def test_a_fault_is_found_and_named(tmp_path, text, changes, problem):
    path, messages = tmp_path / "django.po", {Message(text): ["a.py"]}
    po = polib.POFile()
    po.append(entry := polib.POEntry(msgid=text, msgstr=text))
    po.save(path)
    files.update(path, "de", messages)
    assert list(files.problems(path, messages)) == []

    vars(entry).update(changes)
    po.save(path)
    assert next(files.problems(path, messages)).startswith(f"{problem}: {text!r}")


def test_the_command_adds_drops_and_compiles(tmp_path, settings):
    committed = files.po_paths()["de"]
    settings.LOCALE_PATHS = [shutil.copytree(committed.parents[2], tmp_path / "locale")]
    path = files.po_paths()["de"]
    po = polib.pofile(path)
    po.find(GAP.text).msgid = "An older wording."
    po.save(path)

    with pytest.raises(CommandError, match=r"de: Not translated: 'It spans"):
        call_command("translations")
    assert polib.pofile(path).find("An older wording.") is None
    assert polib.mofile(path.with_suffix(".mo")).find(GAP.text) is None
    assert polib.mofile(path.with_suffix(".mo")).find("Power").msgstr == "Leistung"


@cache
def english_messages(language):
    """Whole messages that read otherwise in this language, and their longer stretches between placeholders."""
    entries = polib.pofile(files.po_paths()[language])
    whole = {entry.msgid for entry in entries} - {entry.msgstr for entry in entries}
    stretches = {part.strip() for text in whole for part in re.split(r"\{.*?\}|%\(\w+\)\w|<.*?>", text)}
    return whole, {part for part in stretches if len(re.findall(r"[a-z]{2,}", part)) > 2}


def english_in(page, language):
    page = page.replace("Resilient and Soft Start Couplings", "")  # A catalogue is cited by its own title.
    labels = re.findall(r'(?:aria-label|title|placeholder|alt)="([^"]*)"', page)
    labels += re.findall(r'type="text"[^>]* value="([^"]*)"', page)
    texts = {" ".join(html.unescape(text).split()) for text in (*labels, *re.split(r"<[^>]*>", page))}
    (whole, stretches), everything = english_messages(language), "\n".join(texts)
    found = (texts & whole) | {stretch for stretch in stretches if stretch in everything}
    return found | set(filter(ENGLISH_WORDS.search, texts))


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_english_is_left_on_the_main_pages(client, db, language):
    found = {url: english_in(client.get(in_language(url, language)).text, language) for url in PAGES}
    assert {url: texts for url, texts in found.items() if texts} == {}


def test_english_on_a_page_would_be_found(client, db):
    assert {"Power", "Leave it empty, and"} <= english_in(client.get("/").text + "Leave it empty, and 5", "de")
    assert english_in("<p>Words that carry no mark of their own</p>", "de")


@pytest.mark.parametrize("language", ["en", *LANGUAGES])
def test_no_word_is_too_wide_for_its_column_in_a_pdf(client, db, monkeypatch, language):
    broken = set()
    monkeypatch.setattr(lettering, "_broken", lambda word, *_: broken.add(word) or [word])
    client.force_login(sales_engineer())
    for url in (
        f"/report/?{PUMP}",
        f"/report/?{ENGINE.partition('&driving_inertia')[0]}",
        f"/report/?{PUMP}&pick=V&pick=X611&pick=PM&pick=RX:92ShA",
        f"/sheets/X621/02/?{PUMP}&format=pdf",
        f"/sheets/RB-FW/3.86/?{ENGINE}&format=pdf",
        f"/desk/projects/{make_project().pk}/schedule/?format=pdf",
    ):
        assert client.get(in_language(url, language))["Content-Type"] == "application/pdf"
    assert broken == set()


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("kind", KINDS)
def test_the_examples_offered_are_read(language, kind):
    display = display_for(language)
    for example in display.text(KINDS[kind].examples).split("; "):
        first_figure = re.search(r"(?<![A-Z])\d+(?:,\d+)?", example)[0].replace(",", ".")
        expected = 1.875 if example.startswith("1-7/8") else float(first_figure)
        assert read_quantity(example, kind, display).figure == expected


@pytest.mark.parametrize(
    ("name", "english", "german", "italian"),
    [
        ("speed_rpm", "50 Hz 4 poles", "50 Hz 4 Pole", "50 Hz 4 poli"),
        ("shaft_gap_mm", "100 to 140 mm", "100 bis 140 mm", "100 a 140 mm"),
        ("speed_rpm", "3-18 rpm constant power", "3-18 U/min konstante Leistung", "3-18 giri/min potenza costante"),
        ("speed_rpm", "3-18 rpm constant torque", "3-18 U/min konstantes Drehmoment", "3-18 giri/min coppia costante"),
        ("speed_rpm", "1.480 rpm", "1.480 rpm", "1.480 rpm"),
    ],
)
def test_a_box_holds_the_readers_words_and_means_the_same(catalogue, name, english, german, italian):
    for language, expected in zip(LANGUAGES, (german, italian), strict=True):
        display = display_for(language)
        assert shown_text(name, english, display) == expected
        readings = [read_answers({name: text}, catalogue, display, typed=True) for text in (english, expected)]
        assert readings[1].errors == []
        assert readings[1].values == readings[0].values != {}


def test_the_api_words_its_sentences_in_german_but_not_its_units(client, db):
    duty = {"power_kw": 7.5, "speed_rpm": 1480, "load_class": "uniform"}
    answer = client.post("/api/v1/selections?lang=de", duty, content_type="application/json").json()
    speed = next(check for check in answer["candidates"][0]["checks"] if check["unit"] == "rpm")
    assert speed["working"].endswith(" U/min.")
