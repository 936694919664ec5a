"""Yes, no and the fixed choices, in the words that people use in English, German and Italian."""

import re
import unicodedata

from selection.answers.names import ANSWERS
from selection.answers.problems import Choice, Unreadable
from selection.engine.text import Text

_YES = "true, yes, y, 1, x, on, ja, j, wahr, si, s, vero, ✓, ✔"
_NO = "false, no, n, 0, off, none, nein, falsch, falso"
_SYNONYMS = {
    "prime_mover": {
        "electric_motor": "electric, motor, e-motor, ac motor, induction motor, induction, asynchronous motor, dol, "
        "squirrel cage, Elektromotor, elektrisch, Drehstrommotor, Asynchronmotor, motore elettrico, elettrico, "
        "motore asincrono",
        "synchronous_motor": "synchronous, sync, Synchronmotor, synchron, motore sincrono, sincrono",
        "variable_speed_motor": "variable speed, variable speed drive, vfd, vsd, vfd motor, inverter, inverter motor, "
        "Frequenzumrichter, Umrichter, Umrichtermotor, FU, drehzahlgeregelter Motor, motore a velocità variabile, "
        "motore con inverter",
        "turbine": "steam turbine, gas turbine, water turbine, Dampfturbine, Gasturbine, Wasserturbine, turbina, "
        "turbina a vapore, turbina a gas",
        "hydraulic_motor": "hydraulic, Hydraulikmotor, Hydromotor, hydraulisch, motore idraulico, idraulico",
        "diesel_engine": "diesel, diesel motor, motore diesel",
        "petrol_engine": "petrol, gasoline, gasoline engine, Benzin, Benzinmotor, Ottomotor, benzina, motore a benzina",
        "gas_engine": "natural gas, natural gas engine, biogas, biogas engine, Gasmotor, motore a gas",
    },
    "converter": {
        "pwm": "vsi, pulse width modulated, Pulsumrichter",
        "lci_6": "lci 6 pulse, 6 pulse lci, 6 pulse, 6-pulsig, 6 impulsi",
        "lci_12": "lci 12 pulse, 12 pulse lci, 12 pulse, 12-pulsig, 12 impulsi",
        "cyclo": "cycloconverter, Direktumrichter, cicloconvertitore",
        "cascade": "Kaskade, cascata",
    },
    "load_class": {
        "uniform": "u, smooth, steady, uniform load, gleichmäßig, gleichförmig, uniforme",
        "moderate": "m, medium, moderate shock, moderate shocks, mäßig, mittel, mäßige Stöße, mittlere Stöße, "
        "moderato, medio, urti moderati",
        "heavy": "h, heavy shock, heavy shocks, severe, schwer, stark, starke Stöße, schwere Stöße, pesante, "
        "urti forti, forti urti",
    },
    "hub_fit": {
        "any": "either, no preference, beliebig, egal, qualsiasi, indifferente",
        "bored": "bore, keyed, bored and keyed, finish bored, Fertigbohrung, gebohrt, alesato, foro finito",
        "taper_bush": "taper, bush, bushing, taper lock, taper bushing, Spannbuchse, Taperbuchse, bussola, "
        "bussola conica",
    },
    "coupling_position": {
        "input": "in, motor, motor side, high speed, gearbox input, Eingang, Antrieb, Antriebsseite, ingresso, entrata",
        "output": "out, low speed, gearbox output, Ausgang, Abtrieb, Abtriebsseite, uscita",
        "both": "input and output, beide, entrambi, entrambe",
    },
    "speed_range_load": {
        "constant_torque": "torque, ct, Drehmoment, konstantes Drehmoment, konstantes Moment, coppia, coppia costante",
        "constant_power": "power, cp, Leistung, konstante Leistung, potenza, potenza costante",
    },
}
_DIESEL = Choice("diesel_engine", Text("Diesel engine"))
_PETROL = Choice("petrol_engine", Text("Petrol engine"))
_GAS = Choice("gas_engine", Text("Gas engine"))
# To an American, gas is petrol.
_UNCLEAR_ENGINES = {"gas": (_PETROL, _GAS)} | dict.fromkeys(
    ("engine", "icengine", "combustionengine", "verbrennungsmotor", "motoreascoppio", "motoretermico"),
    (_DIESEL, _PETROL, _GAS),
)


def word_key(text: str) -> str:
    """Without case, accents, spaces or punctuation; ä is also spelt ae."""
    folded = unicodedata.normalize("NFKD", text.casefold())
    return re.sub(r"(?<=[aou])e", "", re.sub(r"[\s\u0300-\u036f_.,'/()-]", "", folded))


_FLAGS = {word_key(word): value for words, value in ((_YES, True), (_NO, False)) for word in words.split(",")}
_CHOICES = {
    name: {word_key(word): value for value, words in synonyms.items() for word in (value, *words.split(","))}
    for name, synonyms in _SYNONYMS.items()
}
_ENGINE_QUESTIONS = {word_key(word): choices for word, choices in _UNCLEAR_ENGINES.items()}


def read_flag(text: str) -> bool:
    # A column of numbers with gaps in it is often written out as 1.0 and 0.0.
    flag = _FLAGS.get(word_key(re.sub(r"[.,]0+$", "", text)))
    if flag is None:
        raise Unreadable(Text("Answer yes or no."))
    return flag


def read_choice(name: str, text: str) -> str:
    choices = ANSWERS[name].choices
    if text in choices:
        return text
    key = word_key(text)
    if key in _CHOICES[name]:
        return _CHOICES[name][key]
    if name == "prime_mover" and key in _ENGINE_QUESTIONS:
        raise Unreadable(Text("Which kind of engine is it?"), _ENGINE_QUESTIONS[key])
    raise Unreadable(Text("This must be one of: {choices}.", choices=choices))
