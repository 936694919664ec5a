"""Turns the bytes of a text file into text."""

import codecs
import re

from tabular.limits import Refused, phrase

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# What spreadsheets in Western Europe and the Americas save as CSV on Windows, as "MS-DOS" and as "Macintosh".
WESTERN_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
# Each with the name that people know it by. Short texts can mislead the search, so readers should offer the choice.
CODE_PAGES = {
    "cp1252": "Windows-1252",
    "cp850": "DOS 850",
    "mac_roman": "Mac Roman",
    "cp1250": "Windows-1250",
    "cp1251": "Windows-1251",
    "cp1253": "Windows-1253",
    "cp1254": "Windows-1254",
    "gb18030": "GBK",
    "cp950": "Big5",
    "cp932": "Shift JIS",
    "cp949": "EUC-KR",
}
SAMPLE_BYTES = 100_000
SYLLABLES_THAT_TELL = 5
_TWO_BYTE_PAGES = ("gb18030", "cp949")

# Signs of the wrong code page: a rare character, a run of accents, or punctuation or a capital inside a word.
_UNLIKELY = re.compile(
    r"[^\x00-\x7fÀÁÂÃÄÅÆÇÈÉÊËÍÎÑÓÔÕÖØÚÜßà-ïñ-öø-ü\xa0°º±²³¹¼½¾µ·×–—‘’“”„«»´…€£§®©™•]"
    r"|[À-ÿ]{4}|[a-z][À-Ö]|[a-zA-Z][„“”…–—•«»§®©™€£¼½¾³¹][a-z]"
)
# In GBK and EUC-KR both bytes of a character are high. Between two letters they are accents, as in AÇÃO.
_BYTE_PAIR = re.compile(rb"[\x81-\xfe][\x40-\xfe]?|[\x80\xff]")
_ACCENTS_IN_A_WORD = re.compile(rb"[A-Za-z][\xc0-\xff]{2}[A-Za-z]")
# Signs that a technical table may hold, and the pinyin letters that stand in for accents.
_SIGNS = re.compile(r"[°±·×÷–—―‘’“”…′″≤≥≈≠∞√℃℉‰§Ωα-ωΑ-Ωà-ü（），：；、。～]")
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def decode(data: bytes, encoding: str = "") -> tuple[str, str]:
    """The text, and the encoding that it was read in: the one given, or else the one found."""
    encoding = encoding or _find_encoding(data)
    try:
        text = data.decode(encoding, errors="replace").rstrip("\x00\x1a")
    except (LookupError, UnicodeError):
        raise Refused(phrase("There is no encoding called {name}."), name=encoding) from None
    sample = text[:SAMPLE_BYTES]
    if text.startswith("%PDF") or len(_CONTROL.findall(sample)) > len(sample) / 50:
        raise Refused(phrase("This file is not a table. Save the list as CSV or XLSX."))
    return _CONTROL.sub("", text), encoding


def _find_encoding(data: bytes) -> str:
    for mark, encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:SAMPLE_BYTES]
    # In UTF-16, every other byte of plain letters and digits is zero.
    for encoding, zeros, letters in (("utf-16-le", 1, 0), ("utf-16-be", 0, 1)):
        if sample[zeros::2].count(0) > len(sample) / 4 > 4 * sample[letters::2].count(0):
            return encoding
    if data.isascii():
        return "utf-8"
    # Only the cells that tell one encoding from another.
    telling = b" ".join(cell for cell in re.split(rb"[,;\t\r\n]+", data) if not cell.isascii())
    text = telling.decode(errors="surrogateescape")
    stray = len(_STRAY_BYTE.findall(text))
    # Code pages seldom make valid UTF-8 by chance, so a few stray bytes among it are only damage.
    if 3 * stray < len(text) - len(text.encode("ascii", errors="ignore")):
        return "utf-8"
    return _find_code_page(telling[:SAMPLE_BYTES])


def _find_code_page(sample: bytes) -> str:
    """Statistics go wrong on a few accents among figures, so the likely code pages are tried first."""
    if page := _two_byte_page(sample):
        return page
    slips = {page: len(_UNLIKELY.findall(sample.decode(page, errors="replace"))) for page in WESTERN_CODE_PAGES}
    best = min(slips, key=slips.__getitem__)
    if slips[best] <= sum(byte > 127 for byte in sample) / 10:
        return best
    from charset_normalizer import from_bytes

    match = from_bytes(sample, cp_isolation=list(CODE_PAGES)).best()
    return match.encoding if match else best


def _two_byte_page(sample: bytes) -> str:
    """Chinese or Korean, where a few words or only some signs are all there is to go by. Otherwise blank."""
    pairs = _BYTE_PAIR.findall(sample)
    if any(len(pair) < 2 for pair in pairs) or _ACCENTS_IN_A_WORD.search(sample):
        return ""
    signs = {page: sum(bool(_SIGNS.match(pair.decode(page, "replace"))) for pair in pairs) for page in _TWO_BYTE_PAGES}
    # Common Chinese characters start with a byte from B0 to D7, and Korean syllables with one from B0 to C8.
    starts = [pair[0] for pair in pairs if 0xB0 <= pair[0] <= 0xD7 and pair[1] > 0xA0]
    page = max(signs, key=signs.__getitem__)
    if signs[page] + len(starts) < 0.9 * len(pairs) or (len(starts) == 1 and not signs[page]):
        return ""
    if len(set(starts)) >= SYLLABLES_THAT_TELL:
        return "cp949" if max(starts) <= 0xC8 else "gb18030"
    return page
