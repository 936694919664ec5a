from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import User
from django.db.models import F
from django.urls import reverse

PASSWORD = "the right password"


@pytest.fixture(params=["login", "admin:login"])
def log_in(request, db, client):
    for name in ("first", "second"):
        User.objects.create_superuser(name, password=PASSWORD)

    def attempt(password, username="first", **meta):
        client.cookies.clear()
        return client.post(reverse(request.param), {"username": username, "password": password}, **meta)

    return attempt


def test_five_wrong_passwords_lock_that_name_at_that_address_for_a_while(log_in):
    for number in range(5):
        log_in("wrong", HTTP_X_FORWARDED_FOR=f"192.0.2.{number}")
    locked = log_in(PASSWORD)
    assert (locked.status_code, 840 < int(locked["Retry-After"]) <= 900) == (429, True)
    assert "Try again in 15 minutes." in locked.text

    assert log_in(PASSWORD, "second").status_code == 302
    assert log_in(PASSWORD, REMOTE_ADDR="192.0.2.99").status_code == 302
    assert log_in(PASSWORD).status_code == 429

    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=16))
    assert log_in(PASSWORD).status_code == 302


@pytest.mark.parametrize("password", [PASSWORD, "wrong"])
def test_trying_during_a_lock_out_does_not_prolong_it(log_in, password):
    for _ in range(5):
        log_in("wrong")
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=10))
    assert "Try again in 5 minutes." in log_in(password).text
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=6))
    assert log_in(PASSWORD).status_code == 302


def test_logging_in_forgives_earlier_slips(log_in):
    for _ in range(2):
        for _ in range(4):
            log_in("wrong")
        assert log_in(PASSWORD).status_code == 302


def test_one_address_cannot_try_name_after_name(log_in, settings):
    settings.RATE_LIMITS = settings.RATE_LIMITS | {"login": (3, 60)}
    assert [log_in("wrong", f"name{number}").status_code == 429 for number in range(4)] == [False, False, False, True]


@pytest.mark.parametrize("username", ["", "a\0b", "n" * 5000, "ﬃ" * 150])
@pytest.mark.database_engine
def test_an_odd_name_is_only_a_wrong_name(log_in, username):
    assert log_in("wrong", username).status_code in (200, 422)
