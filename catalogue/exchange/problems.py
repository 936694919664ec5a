from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Problem:
    message: str
    # As the person's spreadsheet shows them; neither for the file as a whole.
    row: int = 0
    column: str = ""

    def __str__(self) -> str:
        place = ", ".join(filter(None, (self.row and f"Row {self.row}", self.column and f"column {self.column}")))
        return f"{place}: {self.message}" if place else self.message


class ImportRefused(Exception):
    def __init__(self, problems: list[Problem]) -> None:
        self.problems = sorted(problems, key=lambda problem: problem.row)
        super().__init__("\n".join(str(problem) for problem in self.problems))
