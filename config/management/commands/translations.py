from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from config.translations import files


class Command(BaseCommand):
    help = "Brings the .po files up to date with the source, compiles them, and lists what is left to translate."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--check", action="store_true", help="Write nothing: only list what is wrong.")

    def handle(self, *args: Any, **options: Any) -> None:
        messages = files.extract()
        found: list[str] = []
        for language, path in files.po_paths().items():
            if not options["check"]:
                files.update(path, language, messages)
            found += (f"{language}: {problem}" for problem in files.problems(path, messages))
        if found:
            raise CommandError("\n".join(["Mend these in locale/, then run `manage.py translations`.", *found]))
        self.stdout.write(f"All {len(messages)} messages are translated and compiled.")
