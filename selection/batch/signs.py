"""Words in a description or a remark that bear on the coupling, in English, German and Italian."""

import re
from functools import lru_cache

from selection.batch import roles

SLEEVE = r"(?:sleeve|journal|plain|white ?metal|babbitt?\w*|hydrodynamic|tilting pad)"
_DENIAL = r"(?<!\bno )(?<!\bnon )(?<!\bnot )(?<!without )(?<!\bohne )(?<!\bnicht )(?<!\bkein )(?<!\bkeine )(?<!senza )"

# What each sign is known by in a machine's name, and further in a remark. "Diesel pump" may only pump diesel.
_SIGNS = {
    "hazardous_area": (
        r"atex|iecex|e?ex ?(?:d|e|de|eb|db|ec|n|na|p|t|tb|ii[abc]?|zone|schutz|bereich|proof|area)|flame ?proof|flp"
        r"|explosion ?proof|hazardous(?! waste)|explosionsgesch\w+|antideflagrant\w|class (?:i|ii|1|2) div\w*",
        r"ex$|zon[ea] (?:[012]|2[012])|xp|ii[abc] t \d",
    ),
    "limited_end_float": (rf"{SLEEVE} (?:bearings?|brgs?)|gleitlager\w*|a strisciamento|bronzine", ""),
    "reversing": (
        r"reversing|reversible|reversier\w+|reversibile|bi ?directional",
        r"revers(?:es|als?)|both directions|inversion[ei]",
    ),
    "vertical": (r"vertical(?:ly)? (?:\w+ )?(?:pump|motor|shaft|mounted)", r"vertical|vertikal|verticale"),
    "high_inertia": (r"high inertia", r"flywheel|schwungrad"),
    "variable_speed": (
        r"vfd|vsd|vvvf|variable (?:speed|frequency)|\w*umrichter\w*|inverter|dc (?:motor|drive)",
        r"^fu$|^dc$|drehzahlgeregelt",
    ),
    "increaser": (r"(?:speed )?increas(?:er|ing)|step ?up gear\w*|moltiplicatore", ""),
    "engine": (
        r"(?:diesel|gas|petrol) engine|(?:diesel|engine) (?:driven|drive|fire)|(?<=. )diesel$"
        r"|dieselmotor|motore diesel",
        r"diesel(?! oil| fuel| tank| stor)|engine(?! room)",
    ),
    "brake": (
        r"with brake|brake motor|bremsmotor|mit bremse|autofrenante|con freno",
        r"brak(?:e[sd]?|ing)|\w*bremse|freno|back ?stop|hold ?back|rucklaufsperre|antiritorno",
    ),
    "peak": (
        r"(?:peak|stall) torque|shock loads?",
        r"peaks?|stall\w*|jam(?:s|ming)?|shocks?|overloads?(?! relay| prot)"
        r"|stoss\w*|spitzen\w*|blockier\w*|picc(?:o|hi)|urti"
        r"|heavy start\w*|starts? (?:loaded|(?:on|under) load)|schweranlauf|anlauf unter last"
        r"|avviamento (?:pesante|a carico)",
    ),
    "gearmotor": (
        r"gear(?:ed)? ?motor|getriebemotor|motoriduttore",
        r"geared|(?:gear ?box|reducer) output|output (?:side|shaft|coupling)|(?:low|slow) speed (?:side|shaft|coupling)"
        r"|abtrieb\w*|(?:albero|lato) lento",
    ),
    "belt": (r"belt driven|v belts?|riementrieb|keilriemen", r"^belts?$|belt drive"),
    "starts": (
        r"frequent start\w*",
        r"start stop|inching|jogging|plugging|tippbetrieb|haufige\w* \w+|avviamenti frequenti",
    ),
    "heat": ("", r"(?:high|low|hohe|alta) (?:ambient|temp\w*)|hot (?:area|zone|environment)|radiant heat"),
}
_IN_NAMES = {sign: re.compile(rf"\b{_DENIAL}(?:{words})\b") for sign, (words, _) in _SIGNS.items() if words}
_IN_REMARKS = {sign: re.compile(rf"\b{_DENIAL}(?:{'|'.join(filter(None, words))})\b") for sign, words in _SIGNS.items()}
_ANY_SIGN = re.compile(rf"\b(?:{'|'.join(filter(None, (each for words in _SIGNS.values() for each in words)))})\b")


@lru_cache(maxsize=4096)
def signs_in(text: str, is_name: bool) -> tuple[str, ...]:
    words = roles.plain_words(text)
    patterns = (_IN_NAMES if is_name else _IN_REMARKS) if _ANY_SIGN.search(words) else {}
    return tuple(sign for sign, pattern in patterns.items() if pattern.search(words))
