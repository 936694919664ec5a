"""A motor frame as a plate or a list spells it."""

import re
from dataclasses import dataclass

from catalogue.records import Catalogue, MotorFrame
from selection.answers.problems import Unreadable, spelt_choice
from selection.engine.drive.motors import frame_name
from selection.engine.text import Text

_FRAME = re.compile(r"(IEC|NEMA)?(?:FRAME|BG|D)?(\d{2,3})([A-Z]*)(?:\d\d?[A-Z]?)?(IEC|NEMA)?")


@dataclass(frozen=True, slots=True)
class UnlistedFrame:
    # Those of the centre height that can be read in its name, if any.
    alike: tuple[MotorFrame, ...]


def read_any_frame(text: str, catalogue: Catalogue) -> MotorFrame | UnlistedFrame:
    try:
        return read_frame(text, catalogue)
    except Unreadable as problem:
        if problem.choices:
            raise
        heights = re.findall(r"(?<![\d.,])\d{2,3}(?![\d.,])", text)
        return UnlistedFrame(tuple(each for each in catalogue.motor_frames if re.split(r"\D", each.name)[0] in heights))


def read_frame(text: str, catalogue: Catalogue) -> MotorFrame:
    """Also as a plate spells it, with letters for the core length or the flange: 160MA4, 284TC."""
    key = re.sub(r"[\s./_-]", "", text.upper())
    frames = [frame for frame in catalogue.motor_frames if key == (frame.standard + frame.name).upper()]
    if not frames and (match := _FRAME.fullmatch(key)):
        standard, number, letters = match[1] or match[4], match[2], match[3]
        standard = standard or ("NEMA" if letters == "C" else None)
        same_height = {
            frame: frame.name.removeprefix(number).upper()
            for frame in catalogue.motor_frames
            if standard in (None, frame.standard) and re.match(rf"{number}(?!\d)", frame.name)
        }
        # Other NEMA letters (TZ, JM, U) mean another shaft.
        frames = [
            frame
            for frame, own in same_height.items()
            if not letters or re.fullmatch(own + ("[CD]?" if frame.standard == "NEMA" else "[A-CLMX]{0,2}"), letters)
        ]
    if not frames:
        raise Unreadable(Text("This motor frame is not in our list. Leave it out, and give the shaft instead."))
    if len({(frame.shaft_mm, frame.two_pole_shaft_mm) for frame in frames}) > 1:
        raise Unreadable(Text("Which frame is it?"), [spelt_choice(frame_name(frame)) for frame in frames])
    return frames[0]
