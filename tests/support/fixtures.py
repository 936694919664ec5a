"""Fixtures that the tests of more than one folder take."""

import io

import pytest
from django.test import Client
from pypdf import PdfReader

from catalogue.models import Company
from tests.support.enquiries import CONVEYOR, sales_engineer
from tests.support.mail import MailServer


@pytest.fixture
def sales(db):
    """A client that is logged in as a sales engineer, who is its `.user`."""
    client = Client()
    client.user = sales_engineer()
    client.force_login(client.user)
    return client


@pytest.fixture
def mail_server(db, settings):
    """The site is set to use it, but it is down until entered with `with`."""
    server = MailServer()
    settings.EMAIL_HOST, settings.EMAIL_PORT, settings.EMAIL_USE_TLS = "127.0.0.1", server.port, False
    Company.objects.all().delete()
    Company.objects.create(name="Example Drives", email="sales@example.org")
    return server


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


@pytest.fixture(scope="session")
def diesel():
    """Renold's first worked example, whose answer is RB 3.86."""
    return {
        "prime_mover": "diesel_engine",
        "cylinders": 6,
        "power_kw": 750,
        "speed_rpm": 900,
        "application": "centrifugal-pump",
        "flywheel": "SAE 18",
        "driven_shaft_mm": 95,
        "ambient_c": 30,
    }
