"""The one way in for a table, whatever it was saved as."""

from tabular.cells import Sheet
from tabular.decoding import decode
from tabular.delimited import split_text
from tabular.limits import Refused, check_size, phrase
from tabular.workbook import ZIP_SIGNATURE, read_workbook

# Excel 97-2003 workbooks, and any workbook with a password.
COMPOUND_FILE_SIGNATURE = b"\xd0\xcf\x11\xe0"


def read_sheets(content: bytes | str, encoding: str = "", *, keep_oversize: bool = False) -> list[Sheet]:
    """The sheets that hold something, from a file's bytes or from pasted text. Raises `Refused`.

    The content says what kind of file it is; its name often does not. A caller that wants only one of a workbook's
    sheets can `keep_oversize` ones, and must then raise the `refusal` of the sheet that it picks.
    """
    check_size(len(content))
    if isinstance(content, str):
        sheets = [split_text(content)]
    elif content.startswith((ZIP_SIGNATURE, COMPOUND_FILE_SIGNATURE)):
        sheets = read_workbook(content)
    else:
        sheets = [split_text(*decode(content, encoding))]
    has_choice = keep_oversize and any(sheet.rows and not sheet.refusal for sheet in sheets)
    for sheet in sheets:
        if sheet.refusal and not (has_choice and sheet.rows):
            raise sheet.refusal
    if not any(sheet.rows for sheet in sheets):
        raise Refused(phrase("The list is empty."))
    return [sheet for sheet in sheets if sheet.rows]
