"""Columns that give no answer as they stand, but tell something about the row: its tag, its duty type, remarks."""

import re
import unicodedata
from functools import lru_cache

from selection.engine.text import Text

TAG, QUANTITY, DESCRIPTION, REMARKS = "tag", "quantity", "description", "remarks"
DUTY_TYPE, MOUNTING, BEARINGS, POLE_PAIRS = "duty_type", "mounting", "bearings", "pole_pairs"
DRIVEN_SPEED, LIQUID_TEMPERATURE, FLAGGED = "driven_speed", "liquid_temperature", "flagged"
ROLE_LABELS = {
    TAG: Text("Equipment tag"),
    QUANTITY: Text("Quantity"),
    DESCRIPTION: Text("More about the machine"),
    REMARKS: Text("Remarks"),
    DUTY_TYPE: Text("Duty type, S1 to S9"),
    MOUNTING: Text("Mounting, such as B3 or V1"),
    BEARINGS: Text("Motor bearings"),
    POLE_PAIRS: Text("Pole pairs"),
    DRIVEN_SPEED: Text("Speed of the driven machine"),
    LIQUID_TEMPERATURE: Text("Temperature of the liquid"),
    FLAGGED: Text("Not read, but pointed out on its row"),
}
# Known, and of no use to a selection. The first two tell what kind of list it is.
MOTOR_DATA, LIQUID_DATA, OTHER_DATA = "motor_data", "liquid_data", "other_data"

_TEMPERATURE = r"temp\w*"
_LIQUID = r"fluid\w*|liquid\w*|medium|media|medien|fordermedium|product|process|pumping|pumped|gas|oil|water"
_NOTES = r"remarks?|notes?|comments?|bemerkung\w*|anmerkung\w*|hinweis\w*|osservazioni|nota"
# The first that is found in a heading counts.
_HEADINGS = {
    POLE_PAIRS: r"pole? ?pa(?:ir|ar)\w*|pairs? of poles|coppie (?:polari|di poli)|paia di poli",
    LIQUID_TEMPERATURE: rf"(?:{_LIQUID}|suction|inlet|discharge) ?{_TEMPERATURE}|{_TEMPERATURE} (?:\w+ )?(?:{_LIQUID})",
    OTHER_DATA: r"total\w*|gesamt\w*|heater|heizung|scaldiglia|loss\w*|kwh|energy",
    MOTOR_DATA: r"volts?|voltage|kv|\w*spannung|tensione|amps?|amperes?|amperage|current|fla|flc|lra|\w*strom|corrente"
    r"|power ?factor|p ?f|cos ?\w*|leistungsfaktor|fattore (?:di )?potenza|eff|efficiency|wirkungsgrad|rendimento"
    rf"|insul\w*|ins class|isol\w*|phases?|{_TEMPERATURE} rise|winding|wicklung\w*|kvar|load factor"
    r"|power (?:supply|source|cable)|inertia|inerzia|\w*tragheit\w*|shaft (?:length|height)",
    BEARINGS: r"^n?de$|bearings?|brgs?|\w*lager(?:ung|art|typ)?|cuscinett[io]",
    MOUNTING: r"mount\w*|mtg|im|bauform|einbaulage|forma(?: costruttiva)?|montaggio|orientation|construction",
    DUTY_TYPE: r"duty (?:type|cycle)|type of duty|betriebsart|tipo (?:di )?servizio|s 1 s \d+",
    QUANTITY: r"qty|qnty|quantity|quantita|q ta|qta|nos|(?:no|number) (?:off|of (?:units|motors|drives|sets))|pcs"
    r"|^anzahl$|menge|stuck\w*|stk|pezzi|population|cantidad",
    LIQUID_DATA: rf"^(?:{_LIQUID})(?: name| handled| type)?$|flow\w*|head|npsh\w*|m 3 h|gpm|viscosity|density"
    r"|fordermenge|forderhohe|volumenstrom|portata|prevalenza|(?:suction|discharge) pressure",
    TAG: r"tag\w*|kks|akz|kennung|kennzeichen|sigla|^(?:item|pos|position|id|ref|code|codice)(?: no| nr)?$"
    r"|(?:equipment|equip|eqpt?|motor|asset|item|drive|machine) (?:no|nr|number|id|code|ref)",
    REMARKS: rf"{_NOTES}|area|location|section"
    r"|plant|dept|department|shop|building|system|bereich|standort|einbauort|reparto|impianto|ubicazione|enclosure",
    DESCRIPTION: r"descri\w*|desc|name|designation|benennung|\w*bezeichnung|beschreibung|denominazione|nomenclature"
    r"|particulars|purpose|function|funktion|funzione|verwendung\w*|verbraucher|consumer|utenza|equipment|eqpt|equipo"
    r"|application|service|driven|used (?:for|in)|usage",
}
_ORIGIN = re.compile(
    r"\b(?:make|maker|manufacturer|mfr|mfg|vendor|supplier|brand|hersteller|fabrikat|costruttore|marca|serial|mcc"
    r"|panel|switch\w*|substation|cable|drawing|dwg|price|cost|weight|date|year)\b"
)
_PATTERNS = {role: re.compile(rf"\b(?:{words})\b") for role, words in _HEADINGS.items()}
_BEARS_ON_SAFETY = re.compile(
    r"\b(?:peak|stall|brak\w*|\w*torque|shocks?|overload\w*|diesel|engine|ex|atex|hazard\w*|explosi\w*|temp"
    r"|\w*temperatur\w*|ambient\w*|revers\w*|\w*alignment|starts|gear ?box|(?<!t )(?<!pressure )ratio"
    r"|shafts?(?! seal| material)|bores?|dbse|\w*welle|wellen(?!dicht)\w*|bohrung\w*|alber[oi]"
    r"|\w*moment|\w*brems\w*|stoss\w*"
    r"|getriebe\w*|coppia|freno|picco|riduttore)\b"
)
_AMBIENT = re.compile(r"amb|umgebung|room|raum|site")


@lru_cache(maxsize=4096)
def role_of(heading: str) -> str:
    """One of `ROLE_LABELS`, a kind of data that is known and ignored, or blank."""
    words = plain_words(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", heading))
    role = next((role for role, pattern in _PATTERNS.items() if pattern.search(words)), "")
    return OTHER_DATA if role in ("", TAG, DESCRIPTION) and _ORIGIN.search(words) else role


def bears_on_safety(heading: str) -> bool:
    return bool(_BEARS_ON_SAFETY.search(plain_words(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", heading))))


def is_for_notes(heading: str) -> bool:
    return bool(re.search(rf"\b(?:{_NOTES})\b", plain_words(heading)))


def is_of_pumps(heading: str) -> bool:
    return bool(re.search(r"^(?:\w+ )?head(?: m| ft| mwc| mlc)?$|npsh|forderhohe|prevalenza", plain_words(heading)))


def says_ambient(heading: str) -> bool:
    return bool(_AMBIENT.search(heading.lower()))


def plain_words(text: str) -> str:
    """In lower case, without accents or punctuation, and with figures apart from letters."""
    folded = re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text[:1000].casefold()))
    return " ".join(re.findall(r"[^\W\d_]+|\d+", folded))
