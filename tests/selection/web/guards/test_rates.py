import pytest
from django.contrib.auth.models import AnonymousUser, User
from django.db.models import F
from django.http import HttpResponse

from selection.web.guards.models import RateCount
from selection.web.guards.rates import count_request, rate_limited

pytestmark = [pytest.mark.django_db, pytest.mark.database_engine]


@pytest.fixture(autouse=True)
def two_a_minute(settings):
    settings.RATE_LIMITS = dict.fromkeys(settings.RATE_LIMITS, (2, 60))


@pytest.fixture
def request_from(rf):
    def make(address="192.0.2.1", user=None, method="POST", path="/"):
        request = rf.generic(method, path, REMOTE_ADDR=address)
        request.user = user or AnonymousUser()
        return request

    return make


def allowed(request, bucket="write", times=3):
    return [not count_request(request, bucket) for _ in range(times)]


def test_each_visitor_has_an_allowance_in_each_bucket(request_from):
    assert allowed(request_from()) == [True, True, False]
    assert allowed(request_from(), "export") == [True, True, False]
    assert allowed(request_from("192.0.2.2")) == [True, True, False]


def test_the_allowance_returns_and_old_addresses_are_forgotten(request_from):
    allowed(request_from())
    allowed(request_from("192.0.2.2"))
    RateCount.objects.update(ends_at_s=F("ends_at_s") - 60)
    assert allowed(request_from()) == [True, True, False]
    assert [count.key for count in RateCount.objects.all()] == ["write 192.0.2.1"]


@pytest.mark.parametrize(
    ("first", "second", "same"),
    [
        ("2001:db8:0:1::1", "2001:db8:0:1:ffff::2", True),
        ("2001:db8:0:1::1", "2001:db8:0:2::1", False),
        ("::ffff:192.0.2.1", "192.0.2.1", True),
        ("::ffff:192.0.2.1", "::ffff:192.0.2.2", False),
    ],
)
def test_an_ipv6_subscriber_is_one_visitor(request_from, first, second, same):
    allowed(request_from(first))
    assert allowed(request_from(second), times=1) == [not same]


def test_staff_save_freely_and_export_on_their_own_account(request_from):
    colleagues = [request_from(user=User.objects.create_user(name)) for name in ("first", "second")]
    assert allowed(colleagues[0]) == [True] * 3
    assert [allowed(request, "export") for request in colleagues] == [[True, True, False]] * 2


def test_a_refusal_writes_nothing(request_from, django_assert_num_queries):
    allowed(request_from())
    with django_assert_num_queries(1) as made:
        count_request(request_from(), "write")
    assert made.captured_queries[0]["sql"].startswith("SELECT")


def test_a_view_counts_only_its_methods_and_says_when_to_come_back(request_from):
    view = rate_limited("write")(lambda request: HttpResponse())
    responses = [view(request_from(method=method)) for method in ("GET", "POST", "POST", "GET", "POST")]
    assert [response.status_code for response in responses] == [200, 200, 200, 200, 429]
    assert 1 <= int(responses[-1]["Retry-After"]) <= 60
    assert "Try again in 1 minute." in responses[-1].text
    assert view(request_from(path="/api/v1/anything"))["Content-Type"] == "application/json"
