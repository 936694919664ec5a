"""Finds the marked messages in Python and in templates."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from django.core.management import CommandError
from django.utils.translation import templatize

PACKAGES = ("selection", "sales", "catalogue", "config", "tabular")
# What each marking call's leading arguments are.
MARKS = {
    **dict.fromkeys(("Text", "phrase", "_", "gettext", "gettext_lazy", "gettext_noop"), ("text",)),
    **dict.fromkeys(("ngettext", "ngettext_lazy"), ("text", "plural")),
    **dict.fromkeys(("pgettext", "pgettext_lazy"), ("context", "text")),
    **dict.fromkeys(("npgettext", "npgettext_lazy"), ("context", "text", "plural")),
}
_STRING = r"""u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
_TEMPLATE_CALL = re.compile(rf"\b(?:n?p?gettext|_)\({_STRING}(?:, {_STRING})*")


class Message(NamedTuple):
    text: str
    plural: str = ""
    context: str = ""


class Untranslatable(CommandError):
    pass


def marked_messages(root: Path) -> Iterator[tuple[Message, str]]:
    """Each with the file that holds it."""
    for package in PACKAGES:
        for path in sorted((root / package).rglob("*.py")):
            place = path.relative_to(root).as_posix()
            yield from ((message, place) for message in python_messages(path.read_text("utf-8"), place))
    for path in sorted((root / "templates").rglob("*.*")):
        place = path.relative_to(root).as_posix()
        if not place.startswith("templates/admin/"):
            yield from ((message, place) for message in template_messages(path.read_text("utf-8"), place))


def python_messages(source: str, place: str) -> Iterator[Message]:
    calls = [node for node in ast.walk(ast.parse(source, place)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", "")
        if name not in MARKS:
            continue
        arguments = dict(zip(MARKS[name], call.args, strict=False))
        if any(isinstance(argument, ast.JoinedStr | ast.BinOp | ast.IfExp) for argument in arguments.values()):
            raise Untranslatable(f"{place}, line {call.lineno}: give {name}() one literal string, with placeholders.")
        # A variable is passed over: its string is marked where it is written.
        parts = {role: node.value for role, node in arguments.items() if isinstance(node, ast.Constant)}
        if len(parts) == len(MARKS[name]) and parts["text"]:
            yield Message(**{role: str(part) for role, part in parts.items()})


def template_messages(source: str, place: str) -> Iterator[Message]:
    # Django turns the tags into gettext calls and blanks out the rest.
    calls = _TEMPLATE_CALL.findall(templatize(source, origin=place))
    return python_messages("\n".join(f"{call})" for call in calls), place)
