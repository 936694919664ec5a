import pytest
from django.contrib.auth.models import User
from django.db import OperationalError, ProgrammingError, connection

pytestmark = pytest.mark.django_db


def assert_page(response, status, heading):
    assert response.status_code == status
    assert f"<h1>{heading}</h1>" in response.text
    assert "css/site.css" in response.text
    assert "default-src 'self'" in response["Content-Security-Policy"]


def test_an_unknown_address(client):
    assert_page(client.get("/no/<b>such</b>/page"), 404, "Page not found")


def test_a_wrong_method(client):
    assert_page(client.get("/desk/logout/"), 405, "Not allowed")


def test_under_the_api_a_refusal_is_json(client):
    response = client.get("/api/v1/no-such-thing")
    assert response.status_code == 404
    assert response.json() == {"errors": [{"field": "", "message": "There is nothing at this address."}]}


@pytest.mark.parametrize("request_", [{"headers": {"Host": "elsewhere.example"}}, {"QUERY_STRING": "a&" * 10_001}])
def test_a_request_that_cannot_be_read(client, request_):
    assert_page(client.get("/", **request_), 400, "We could not read that request")


def test_a_page_that_the_account_may_not_open(client):
    client.force_login(User.objects.create_user("clerk", is_staff=True))
    assert_page(client.get("/admin/auth/user/"), 403, "Not allowed")


def test_a_form_without_its_token(csrf_client):
    assert_page(csrf_client.post("/admin/login/"), 403, "The form was not accepted")


def test_a_request_past_the_size_limit(client, settings):
    settings.REQUEST_LIMIT_BYTES = 2**20
    assert client.post("/admin/login/", "x" * 2**20, "text/plain").status_code == 200
    response = client.post("/admin/login/", "x" * (2**20 + 1), "text/plain")
    assert_page(response, 413, "That is too large")
    assert "at most 1 MB" in response.text


@pytest.mark.parametrize(
    ("fault", "status", "heading"),
    [(OperationalError, 503, "Not possible at the moment"), (ProgrammingError, 500, "Something went wrong")],
)
def test_the_page_for_a_fault_needs_no_database_and_the_fault_is_logged(fault, status, heading, client, caplog):
    def fail(*query):
        raise fault("the disk is gone")

    client.raise_request_exception = False
    with connection.execute_wrapper(fail):
        response, health = client.get("/"), client.get("/healthz")
    assert_page(response, status, heading)
    assert "the disk is gone" not in response.text
    assert "the disk is gone" in caplog.text
    assert health.status_code == 503
