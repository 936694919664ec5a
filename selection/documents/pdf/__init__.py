"""Writes any `Document` as a PDF. ReportLab is loaded by the first call."""

from selection.documents.document import Document


def pdf_bytes(*documents: Document, paper: str = "a4", landscape: bool = False) -> bytes:
    """Each document starts a new page, and the pages are numbered right through."""
    from selection.documents.pdf.writer import write

    return write(documents, paper, landscape)
