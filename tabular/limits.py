"""How large a table may be, and the refusal of one that cannot be read."""

MEGABYTE = 1024 * 1024
MAX_BYTES = 10 * MEGABYTE
MAX_UNPACKED_BYTES = 50 * MEGABYTE
MAX_ROWS = 20_000
MAX_COLUMNS = 200
# Of any workbook.
LAST_ROW = 1_048_576
# Titles, a header and units may come on top of `MAX_ROWS`.
MAX_HEADING_ROWS = 50


def phrase(template: str) -> str:
    """Marks a template for translation where it is written."""
    return template


class Refused(ValueError):
    """Says why in English. To say it in another language, translate `template` and fill in `values`."""

    def __init__(self, template: str, /, **values: str | int) -> None:
        super().__init__(template.format(**values))
        self.template = template
        self.values = values


def check_size(byte_count: int) -> None:
    if byte_count > MAX_BYTES:
        raise Refused(
            phrase("The file is larger than {limit} MB. Split it, or take out pictures and unused sheets."),
            limit=MAX_BYTES // MEGABYTE,
        )


def check_rows(row_count: int, heading_rows: int = MAX_HEADING_ROWS) -> None:
    if row_count > MAX_ROWS + heading_rows:
        raise Refused(phrase("The list has more than {limit} rows. Split it into shorter lists."), limit=MAX_ROWS)


def check_columns(column_count: int) -> None:
    if column_count > MAX_COLUMNS:
        raise Refused(
            phrase("The list has more than {limit} columns. Take out those that are not needed."), limit=MAX_COLUMNS
        )
