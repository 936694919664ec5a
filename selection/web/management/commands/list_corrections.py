from typing import Any

from django.core.management import BaseCommand

from catalogue.snapshot import current_catalogue
from selection.presentation.display import plain_display
from selection.web.browse.corrections import Correction, corrections_by_range

INTRODUCTION = """\
# Corrected figures

Every figure in the shipped catalogue that is not simply as its maker printed it. A doubtful one is the best reading
that there is: confirm it with the maker. `/catalogue/corrections/` lists a running site's, with its admins' edits.
`shaftwise manage list_corrections` writes this page."""
MOST_SIZES_NAMED = 4


class Command(BaseCommand):
    help = "Writes the catalogue's corrected and doubtful figures as Markdown."

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(INTRODUCTION)
        for group in corrections_by_range(current_catalogue(), plain_display("en")):
            self.stdout.write(f"\n## {group.title}\n\n| Where | Figure | Printed | Used | Why |\n|---|---|---|---|---|")
            for row in sorted(map(_row, group.corrections)):
                self.stdout.write(row)


def _row(correction: Correction) -> str:
    places = "; ".join(_place(name, sizes) for (name, _), sizes in correction.places.items())
    reason = f"{correction.reason} *Doubtful.*" if correction.doubtful else correction.reason
    return f"| {' | '.join((places, correction.figure, correction.printed, correction.used, reason))} |"


def _place(name: str, sizes: list[str]) -> str:
    named = ", ".join(sizes) if len(sizes) <= MOST_SIZES_NAMED else f"{len(sizes)} sizes from {sizes[0]} to {sizes[-1]}"
    return f"{name} {named}".strip()
