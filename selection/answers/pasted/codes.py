"""Answers given by a code or a name: a frame, a flywheel, a vee, a maker."""

import re
from collections.abc import Mapping

from catalogue.records import ASSUMED_MARK, Application, Catalogue
from selection.answers.duty_types import DUTY_TYPE_CODE, OVERLOAD_DUTY_TYPES, STARTS_BY_DUTY_TYPE
from selection.answers.frames import read_frame
from selection.answers.pasted.findings import Findings
from selection.answers.pasted.pieces import Piece, value_of
from selection.answers.pasted.sentence import REACH, Sentence, first_telling, in_clause
from selection.answers.pasted.vocabulary import Role
from selection.answers.problems import Unreadable
from selection.answers.words import word_key

LARGEST_FLYWHEEL_IN = 24

_PLAIN_FRAME = re.compile(r"(?:D|ND|KH)?\d{2,3} ?(?:T[SCD]{0,2}|[SML][A-CLMX]{0,2}\d?)")
_VEE = re.compile(r"V(?:6|8|10|12|16|20)")
_FLYWHEEL = re.compile(r"sae ?(?:j ?620 ?d?|no\.?|#|-)? ?(?:[0-6]{1,2} ?[/-] ?(?=\d))?(\d\d?(?:[.,]5| 1/2)?)", re.I)


def read_codes(sentence: Sentence, findings: Findings, catalogue: Catalogue) -> None:
    """Frames, flywheels and vees."""
    for place, piece in enumerate(sentence.pieces):
        after = sentence.after(place)
        sae = piece.text.lower().find("sae") if "flywheel" in piece.sense.labels else -1
        if sae >= 0 and (match := _FLYWHEEL.match(sentence.line.text, piece.start + sae)):
            pieces = [piece, *(later for later in after if later.start < match.end())]
            near = [*sentence.before(place)[:2], *in_clause(after[len(pieces) - 1 :])[:1]]
            if not any(other.has(Role.HOUSING, Role.LIQUID) and not other.is_used for other in near) or "/" in match[0]:
                pieces += [other for other in near if "flywheel" in other.sense.labels]
                findings.note("flywheel", f"SAE {match[1]}", sentence, pieces)
            for housing in [other for other in near if other.has(Role.HOUSING)][:1]:
                for used in (housing, *pieces):
                    used.is_used = True
        elif piece.kind == "number" and not piece.is_used and (label := _flywheel_label(sentence, place)):
            findings.note("flywheel", piece.text, sentence, [piece, label])
        elif piece.kind == "code" and _VEE.fullmatch(piece.text):
            findings.note("cylinders", piece.text, sentence, [piece])
        elif piece.kind in ("code", "number") and not piece.is_used and not piece.kinds:
            _read_frame(sentence, place, findings, catalogue)


def read_duty_types(sentences: list[Sentence], findings: Findings, machines: list[Application]) -> None:
    """Once all else is read: a duty type stands in for the starts, unless they are given or a crane has its own."""
    is_settled = bool(findings.of("starts_per_hour")) or any(machine.is_crane for machine in machines)
    for sentence in sentences:
        for place, piece in enumerate(sentence.pieces):
            code = DUTY_TYPE_CODE.match(piece.text) if piece.kind != "number" and not piece.is_used else None
            if not code or int(code[1]) in OVERLOAD_DUTY_TYPES:
                continue
            pieces = [piece, *(share for share in sentence.after(place)[:2] if "percent" in share.kinds)]
            if not is_settled and (starts := STARTS_BY_DUTY_TYPE.get(int(code[1]))):
                findings.note("starts_per_hour", f"{starts}{ASSUMED_MARK}", sentence, pieces)
            for used in pieces:
                used.is_used = True


def _flywheel_label(sentence: Sentence, place: int) -> Piece | None:
    """Its SAE number is its size in inches."""
    figure = sentence.pieces[place]
    if figure.unit.lower() not in ("", '"', "in", "inch", "zoll") or value_of(figure) > LARGEST_FLYWHEEL_IN:
        return None
    near = (first_telling(in_clause(sentence.before(place))), *sentence.after(place)[: bool(figure.unit)])
    labels = [piece for piece in near if piece and "flywheel" in piece.sense.labels and not piece.is_used]
    return next((label for label in labels if "sae" not in label.text.lower()), None)


def read_makers(sentence: Sentence, findings: Findings, makers: Mapping[str, str]) -> None:
    """Only where others are ruled out: a maker is more often named for what is fitted now."""
    for clause in sentence.clauses():
        only = [piece for piece in clause if piece.has(Role.ONLY)]
        named = [piece for piece in clause if only and word_key(piece.text) in makers]
        if named and not any(piece.has(Role.NOT) for piece in clause):
            slugs = dict.fromkeys(makers[word_key(piece.text)] for piece in named)
            is_plain = not any(piece.is_unknown and piece not in named for piece in clause[:REACH])
            findings.note("makers", ",".join(slugs), sentence, [*only, *named], is_sure=is_plain)


def _read_frame(sentence: Sentence, place: int, findings: Findings, catalogue: Catalogue) -> None:
    pieces, after = [sentence.pieces[place]], sentence.after(place)
    if pieces[0].kind == "number" and after and re.fullmatch(r"[SMLT][A-CLMSX]{0,2}\d?", after[0].text):
        pieces, after = [*pieces, after[0]], after[1:]
    text, before = sentence.words(*pieces), first_telling(in_clause(sentence.before(place)))
    labels = [near for near in (before, *after[:1]) if near and "motor_frame" in near.sense.labels and not near.is_used]
    is_plain = _PLAIN_FRAME.fullmatch(text) and not (before and before.has(Role.OTHER, Role.LIQUID, Role.LENGTH))
    if not labels and not (is_plain and ("T" in text or findings.mentions(Role.DRIVING) or len(text) > 3)):
        return
    if labels and labels[0].text.upper() in ("IEC", "NEMA"):
        text = f"{labels[0].text} {text}"
    try:
        read_frame(text, catalogue)
    except Unreadable as problem:
        # A maker's own name for a frame still tells its height.
        if not problem.choices and not (before in labels and pieces[0].kind == "code"):
            return
    findings.note("motor_frame", text, sentence, [*pieces, *labels[:1]])
