"""The pattern of a type's order code, such as "RSC{size} {driving_hub}{driven_hub} S"."""

import re

from django.core.exceptions import ValidationError

PLACEHOLDERS = ("type", "size", "element", "version", "gap", "driving_hub", "driven_hub", "driving_bore", "driven_bore")
PLACEHOLDER = re.compile(rf"\{{({'|'.join(PLACEHOLDERS)})\}}")
LISTED = ", ".join(f"{{{name}}}" for name in PLACEHOLDERS)


def validate_pattern(pattern: str) -> None:
    if re.search("[{}]", PLACEHOLDER.sub("", pattern)):
        raise ValidationError(f"Braces may hold only these: {LISTED}.")
    names = PLACEHOLDER.findall(pattern)
    if "size" not in names or len(names) != len(set(names)):
        raise ValidationError("It must hold {size}, and nothing in braces twice.")
