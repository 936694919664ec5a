from collections.abc import Iterable
from typing import Any

from catalogue.exchange.columns import export_columns
from catalogue.exchange.corrections import corrections_text
from catalogue.tables import load_tables
from tabular.writing import CSV_TYPE, XLSX_TYPE, csv_bytes, xlsx_bytes

CONTENT_TYPES = {"csv": CSV_TYPE, "xlsx": XLSX_TYPE}


def export_table(model: Any, file_format: str, ids: Iterable[int] | None = None) -> bytes:
    """Those rows, or all."""
    table = load_tables()[model]
    rows = list(table.values()) if ids is None else [table[row_id] for row_id in ids if row_id in table]
    columns = export_columns(model, rows)
    lines = [[column.heading for column in columns]]
    lines += [[_cell(column.value_of(row)) for column in columns] for row in rows]
    return xlsx_bytes({model._meta.model_name: lines}) if file_format == "xlsx" else csv_bytes(lines)


def _cell(value: Any) -> Any:
    # Words, because a spreadsheet would translate TRUE and FALSE.
    if isinstance(value, bool):
        return "yes" if value else "no"
    return corrections_text(value) if isinstance(value, dict) else value
