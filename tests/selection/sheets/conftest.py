import io

import pytest
from pypdf import PdfReader

from tests.support.enquiries import CONVEYOR


@pytest.fixture
def sheet(client, db):
    """The document behind a sheet's page, with its sections by id."""

    def get(path, **query):
        response = client.get(f"/sheets/{path}/", query)
        assert response.status_code == 200
        document = response.context["document"]
        return document | {"parts": {section["id"]: section for section in document["sections"]}}

    return get


@pytest.fixture
def conveyor():
    return CONVEYOR


@pytest.fixture
def pdf_pages():
    """Each page's text, with plain spaces."""
    return lambda content: [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]
