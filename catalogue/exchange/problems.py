from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Problem:
    message: str
    # As the person's spreadsheet shows them; neither for the file as a whole.
    row: int = 0
    column: str = ""

    def __str__(self) -> str:
        place = f"Row {self.row}, column {self.column}" if self.column else f"Row {self.row}"
        return f"{place}: {self.message}" if self.row else self.message


class ImportRefused(Exception):
    def __init__(self, problems: list[Problem]) -> None:
        self.problems = sorted(problems, key=lambda problem: problem.row)
        super().__init__("\n".join(str(problem) for problem in self.problems))
