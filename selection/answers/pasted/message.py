"""The sentences of a message, without its headers, greeting and signature."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from selection.answers.numbers import one_spelling
from selection.answers.pasted.tables import as_labelled_lines
from selection.answers.pasted.vocabulary import ABBREVIATIONS

# Mail programs break lines at 72 to 78 characters.
WRAPPED_FROM_LENGTH = 55
LONGEST_LABEL = 40

_QUOTE_MARKS = re.compile(r" *(?:> ?)+(?!\d)|> (?=\d)")
_BULLET = re.compile(r"^ *(?:[-*•·▪–o] +|\d\d?[.)] +(?=\D)|[•·▪])")
_HEADER = re.compile(r"(?:from|to|cc|bcc|sent|date|von|an|gesendet|datum|da|a|inviato|data) ?:", re.I)
_SENDER = re.compile(r"(?:from|von|da) ?:", re.I)
_SUBJECT = re.compile(r"(?:subject|betreff|oggetto) ?: *(?:(?:re|aw|fwd?|wg|r|i) ?: *)*", re.I)
_EARLIER_MESSAGE = re.compile(
    r"[-_ ]*(?:original message|(?:begin )?forwarded message|(?:ursprüngliche|weitergeleitete) nachricht|"
    r"messaggio (?:originale|inoltrato))|(?:on|am|il) .{0,160}(?:wrote|schrieb.{0,90}|ha scritto) ?:$",
    re.I,
)
_GREETING = re.compile(
    r"(?:dear|hi|hello|good (?:morning|afternoon|day)|sehr geehrte[rs]?|hallo|guten (?:tag|morgen)|liebe[r]?|"
    r"buon(?:giorno|asera)|gentil[ei]|egregi[oa]?|spett(?:\.le|abile)|salve|ciao)\b(?: [^\d ,!:]+){0,4} ?(?:[,!:]|$)",
    re.I,
)
_SIGN_OFF = re.compile(
    r"\b(?:(?:(?:best|kind|warm|with|thanks (?:and|&)) ){0,2}(?<!as )(?:regards|rgds)\b(?! to)|sincerely|"
    r"yours faithfully|best wishes|cheers|(?:mit )?(?:(?:freundliche|beste|viele|schöne)[nm]? )?gr(?:u|ü|ue)(?:ß|"
    r"ss)(?:en?)?\b|mfg\b(?![ .]*:)|(?:cordiali |distinti )?saluti|cordialmente|sent from my)"
    r"|(?:^|(?<=[.?!] ))(?:(?:many )?thanks|thank you|(?:vielen )?danke?|grazie|best|br|vg|lg)(?= ?(?:[,!.]|$))|^-- ?$",
    re.I,
)
_POSTSCRIPT = re.compile(r"(?:p\.? ?s|n\.? ?b|note|nachtrag)\b", re.I)
_CONTACT = re.compile(
    r"(?<![\w.+-])[\w.+-]{1,64}@[a-z][\w-]*\.[\w.-]+|(?:https?://|www\.)\S+"
    r"|\b(?:tel|telefon|telefono|phone|mobile?|mob|cell|fax|p\.? ?iva|vat)\b[.: ]*\+?[\d(][\d ()/.-]{5,24}"
    r"|\+\d\d?[ (][\d ()/.-]{7,20}",
    re.I,
)
_FIRM = re.compile(r"\b(?:Ltd|LTD|Limited|Inc|LLC|plc|GmbH|AG|KG|S\.?p\.?A|S\.?r\.?l|SRL|Pvt|Pty)\b")
_STREET = re.compile(
    r"\b(?:Road|Rd|Street|Lane|Avenue|Estate|Via(?= .{3,40}\d)|Viale|Piazza|Postfach|P\.?O\.? Box)\b|(?:[Ss]tra(?:ß|"
    r"ss)e|[Ss]tr\.|weg) \d"
)
# Not the end of a postcode such as LS12 4HP.
_TECHNICAL = re.compile(
    r"(?-i:(?<![A-Z]\d )(?<![A-Z]\d[\dA-Z] ))\d ?(?:kw|hp|rpm|mm|nm|°|u/min|1/min|giri)\b|\b(?:kw|hp|rpm|shafts?|"
    r"wellen?|alber[oi])\b",
    re.I,
)
_LABELLED = re.compile(rf"[^:=\d]{{1,{LONGEST_LABEL}}}[:=]")
_VALUE = re.compile(r"[\dØø]|(?:yes|no|ja|nein|s[iì])$", re.I)
_REPLY = r"(?i:yes|no|ja|nein|s[iì])(?:[,.!]|$)"
_FULL_STOP = re.compile(rf"(?<=[?!]) (?!{_REPLY})|(?<![^\W\d])(?<!\.)([^\W\d]*)\. +")
_ABBREVIATIONS = frozenset(ABBREVIATIONS.split())


@dataclass(frozen=True, slots=True)
class Line:
    text: str
    # From an earlier message of the thread.
    is_quoted: bool = False
    is_signature: bool = False


def sentences(text: str) -> Iterator[Line]:
    """An empty one stands between paragraphs."""
    for line in _unwrapped(_body_lines(text)):
        start = 0
        for stop in _FULL_STOP.finditer(line.text):
            if not _is_abbreviation(stop):
                yield Line(line.text[start : stop.end()].strip(), line.is_quoted, line.is_signature)
                start = stop.end()
        yield Line(line.text[start:], line.is_quoted, line.is_signature)


def _is_abbreviation(stop: re.Match[str]) -> bool:
    word, before = (stop[1] or "").lower(), stop.string[max(stop.start() - 1, 0) : stop.start()]
    # "U/min." and "16 hrs." end a sentence as often as not.
    if word in ("min", "hrs", "std", "no") and stop.string[stop.end() : stop.end() + 1].isupper():
        return False
    if word == "in":
        return stop.string[stop.end() : stop.end() + 1].islower()
    return word in _ABBREVIATIONS or (len(word) == 1 and word in "ndpz" and not before.isdigit())


def _body_lines(text: str) -> Iterator[Line]:
    lines = one_spelling(text).splitlines()
    marks = [_QUOTE_MARKS.match(line) for line in lines]
    bare = [line[mark.end() :] if mark else line for line, mark in zip(lines, marks, strict=True)]
    is_earlier = is_signature = has_figures = has_body = False
    for mark, row in zip(marks, as_labelled_lines(bare), strict=True):
        for line in (" ".join(_BULLET.sub("", part).split()) for part in row):
            if _EARLIER_MESSAGE.match(line) or (_HEADER.match(line) and not _TECHNICAL.search(line)):
                is_earlier |= has_body and bool(_SENDER.match(line) or not _HEADER.match(line))
                is_signature = False
                continue
            is_quoted, subject = is_earlier or bool(mark), _SUBJECT.match(line)
            if opening := subject or _GREETING.match(line):
                line, is_signature = line[opening.end() :].strip(), False
            has_body |= bool(line and not subject)
            line = _CONTACT.sub(" ", line).strip()
            if _POSTSCRIPT.match(line) or (is_signature and _TECHNICAL.search(line)):
                is_signature = False
            sign_off = None if is_signature else _SIGN_OFF.search(line)
            said, rest = (line[: sign_off.start()], line[sign_off.end() :]) if sign_off else (line, "")
            has_figures |= not subject and any(map(str.isdigit, said))
            if sign_off and has_figures and not _TECHNICAL.search(rest):
                yield Line(said.strip(), is_quoted)
                line, is_signature = rest.strip(), True
            yield Line(line, is_quoted, is_signature or _is_an_address(line))
            if subject:
                yield Line("")


def _is_an_address(line: str) -> bool:
    is_prose = sum(word.islower() for word in line.split()) > 2
    return bool(_FIRM.search(line) or _STREET.search(line)) and not is_prose and not _TECHNICAL.search(line)


def _unwrapped(lines: Iterator[Line]) -> Iterator[Line]:
    """Joins a sentence that the mail program broke, and a label to the value under it."""
    held: list[Line] = []
    for line in (*lines, Line("")):
        if held and not _runs_on(held[-1], line):
            yield Line(" ".join(part.text for part in held), held[-1].is_quoted, held[-1].is_signature)
            held = []
        held.append(line)


def _runs_on(line: Line, following: Line) -> bool:
    text, more = line.text, following.text
    if text.endswith("?") and re.match(_REPLY, more):
        return True
    if not text or not more or (line.is_quoted, line.is_signature) != (following.is_quoted, following.is_signature):
        return False
    if _LABELLED.match(more) and not more[0].islower():
        return False
    if len(text) >= WRAPPED_FROM_LENGTH:
        return text[-1] not in ".?!:" and not (_LABELLED.match(text) and not more[0].islower())
    is_label = len(text) <= LONGEST_LABEL and not any(map(str.isdigit, text))
    return is_label and (text.endswith(":") or bool(_VALUE.match(more)))
