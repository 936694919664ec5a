import pytest
from django.test import Client

from catalogue.models import Company
from tests.support.enquiries import sales_engineer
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
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT, settings.EMAIL_USE_TLS = "127.0.0.1", server.port, False
    Company.objects.all().delete()
    Company.objects.create(name="Example Drives", email="sales@example.org")
    return server
