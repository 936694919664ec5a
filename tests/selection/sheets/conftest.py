import io

import pytest
from pypdf import PdfReader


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
    """Radicon's first cone ring example."""
    return {
        "power_kw": 25,
        "speed_rpm": 200,
        "load_class": "moderate",
        "hours_per_day": 20,
        "starts_per_hour": 5,
        "reversing": "true",
        "angular_deg": 1,
        "offset_mm": 0.2,
        "driving_shaft_mm": 75,
        "driven_shaft_mm": 65,
    }


@pytest.fixture
def pdf_pages():
    """Each page's text, with plain spaces."""
    return lambda content: [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]
