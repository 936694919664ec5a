"""Writes each language's .po and .mo file, and says what is wrong with them."""

import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

import polib
from django.conf import settings

from config.translations.catalogue_wording import catalogue_messages
from config.translations.messages import Message, marked_messages

# Each message, and the files or tables that hold it.
Messages = dict[Message, list[str]]

_PLACEHOLDER = re.compile(r"\{[^{}]*\}|[{}]|%\(\w+\)[a-z]|%%|</?[a-z][^<>]*>")
_NAMED_PERCENT = re.compile(r"%\(\w+\)[a-z]|%%")


def extract() -> Messages:
    messages: Messages = {}
    for message, place in chain(marked_messages(Path(settings.BASE_DIR)), catalogue_messages()):
        if place not in messages.setdefault(message, []):
            messages[message].append(place)
    return messages


def po_paths() -> dict[str, Path]:
    folder = Path(settings.LOCALE_PATHS[0])
    languages = [code for code, _ in settings.LANGUAGES if code != settings.LANGUAGE_CODE]
    return {code: folder / code / "LC_MESSAGES" / "django.po" for code in languages}


def update(path: Path, language: str, messages: Messages) -> None:
    """Adds new messages with no translation, drops those no longer in use, and compiles."""
    known = _entries(path)
    po = polib.POFile(wrapwidth=0)
    po.header = "Model-made translations. docs/languages.md has the glossary and says how to change them."
    po.metadata = {
        "Language": language,
        "MIME-Version": "1.0",
        "Content-Type": "text/plain; charset=UTF-8",
        "Content-Transfer-Encoding": "8bit",
        "Plural-Forms": "nplurals=2; plural=(n != 1);",
    }
    for message, places in messages.items():
        entry = known.get(message) or _blank_entry(message)
        entry.occurrences = [(place, "") for place in places]
        po.append(entry)
    path.parent.mkdir(parents=True, exist_ok=True)
    po.save(str(path), newline="\n")
    po.save_as_mofile(str(path.with_suffix(".mo")))


def problems(path: Path, messages: Messages) -> Iterator[str]:
    known = _entries(path)
    for message, places in messages.items():
        if fault := _fault(message, known.get(message)):
            yield f"{fault}: {message.text!r} ({places[0]})"
    yield from (f"No longer in use: {message.text!r}" for message in known if message not in messages)
    compiled = _entries(path.with_suffix(".mo"))
    for message in known | compiled:
        written = known.get(message)
        expected = _translations(written) if written and written.translated() else []
        if expected != (_translations(compiled[message]) if message in compiled else []):
            yield f"Not compiled: {message.text!r}"


def _fault(message: Message, entry: polib.POEntry | None) -> str:
    if entry is None:
        return "Missing"
    if entry.fuzzy:
        return "Fuzzy"
    translations = _translations(entry)
    originals = [message.text, message.plural] if message.plural else [message.text]
    if len(translations) != len(originals) or not all(map(str.strip, translations)):
        return "Not translated"
    return "Placeholders differ" if list(map(_slots, originals)) != list(map(_slots, translations)) else ""


def _slots(text: str) -> tuple[set[str], bool]:
    """Its placeholders and tags, and whether a lone % would break a message that is filled in with %."""
    return set(_PLACEHOLDER.findall(text)), bool(_NAMED_PERCENT.search(text)) and "%" in _NAMED_PERCENT.sub("", text)


def _entries(path: Path) -> dict[Message, polib.POEntry]:
    if not path.exists():
        return {}
    entries = polib.mofile(str(path)) if path.suffix == ".mo" else polib.pofile(str(path))
    return {
        Message(entry.msgid, entry.msgid_plural, entry.msgctxt or ""): entry for entry in entries if not entry.obsolete
    }


def _blank_entry(message: Message) -> polib.POEntry:
    return polib.POEntry(
        msgid=message.text,
        msgid_plural=message.plural,
        msgctxt=message.context or None,
        msgstr_plural={0: "", 1: ""} if message.plural else {},
    )


def _translations(entry: polib.POEntry) -> list[str]:
    return [text for _, text in sorted(entry.msgstr_plural.items())] if entry.msgid_plural else [entry.msgstr]
