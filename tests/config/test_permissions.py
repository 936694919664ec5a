"""Every route, as each kind of visitor. A new route fails here until tests/support/routes.py gives it an audience."""

import re
from contextlib import suppress
from itertools import product
from urllib.parse import urlsplit

import pytest
from axes.models import AccessAttempt, AccessFailureLog, AccessLog
from django.contrib import admin
from django.contrib.auth.models import Group, User
from django.contrib.contenttypes.models import ContentType
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.test import Client
from django.urls import NoReverseMatch, resolve, reverse

from catalogue.history.recording import checked_change
from catalogue.models import Change, Company
from sales.models import Terms
from tests.support.enquiries import make_enquiry, make_project, photo_file
from tests.support.matrices import full
from tests.support.prices import make_price_list
from tests.support.quotations import make_quotation
from tests.support.routes import ANONYMOUS, EDITOR, SALES, audience, routes
from tests.support.visitor import hidden_fields

DUTY = "power_kw=11&speed_rpm=1450&load_class=uniform"
# They store nothing, so other programs may call them without a token.
WITHOUT_CSRF = (
    "paste|api:(create_reading|create_selection|list_applications|list_identifications|create_torsional_check)"
)


@pytest.fixture
def arguments(db, client):
    """For each route, arguments that name something real, so that no refusal hides behind a 404."""
    company = Company.objects.create(name="Drives", logo_png=b"png")
    with checked_change("Rename the company"):
        company.name = "Example Drives"
        company.save()
    make_price_list()
    enquiry, project = make_enquiry(photos=[photo_file()]), make_project()
    quotation = make_quotation(enquiry)
    Terms.objects.create(language="en")
    User.objects.create_user("someone")
    for log in (AccessAttempt(failures_since_start=1), AccessFailureLog(), AccessLog()):
        log.save()
    upload = SimpleUploadedFile("list.csv", b"power_kw,speed_rpm,load_class\n11,1450,uniform\n")
    preview_url = client.post("/lists/", {"file": upload}).url
    columns = {field.name: field.value() or "" for field in client.get(preview_url).context["form"]}
    results_url = client.post(preview_url, columns | {"start": "1"}).url
    models = {f"admin:{model._meta.app_label}_{model._meta.model_name}_": model for model in admin.site._registry}
    assert Change.objects.exists()

    common = {"type_code": "X611", "size_name": "07", "token": enquiry.selection.token, "number": 1}
    common |= {"file_format": "csv", "app_label": "catalogue", "slug": "drive"}
    common |= {"maker_slug": "radicon", "range_slug": "cone-ring"}
    special = {
        "desk-enquiry": {"pk": enquiry.pk},
        "desk-project": {"pk": project.pk},
        "desk-schedule": {"pk": project.pk},
        "desk-item": {"pk": project.items.first().pk},
        "desk-duty": {"kind": "projects", "pk": project.pk},
        "desk-open-row": {"pk": project.open_rows.create(description="Row 2", why="No speed.").pk},
        "desk-list": resolve(urlsplit(results_url).path).kwargs,
        "desk-quotation-line": {"pk": quotation.lines.get().pk},
        "desk-quotation": {"pk": quotation.pk},
        "desk-letter": {"pk": quotation.letters.get().pk},
        "quotation": {"token": quotation.token},
        "list-preview": resolve(urlsplit(preview_url).path).kwargs,
        "list-": resolve(urlsplit(results_url).path).kwargs | {"part": 1, "number": 2},
        "admin:view_on_site": {
            "content_type_id": ContentType.objects.get_for_model(enquiry.selection).pk,
            "object_id": enquiry.selection.pk,
        },
        **{start: dict.fromkeys(("object_id", "id"), model.objects.last().pk) for start, model in models.items()},
    }

    def values_for(name):
        return common | next((values for start, values in special.items() if name.startswith(start)), {})

    return {name: {key: values_for(name)[key] for key in keys} for name, keys in routes().items()}


def visitor(role, **options):
    client = Client(raise_request_exception=False, **options)
    if role != ANONYMOUS:
        user = User.objects.create_user(role, is_staff=role == EDITOR)
        user.groups.add(Group.objects.get(name=role))
        client.force_login(user)
    return client


def send(client, method, name, arguments):
    """Leaves no trace, so that logging out or deleting does not spoil the next request."""
    query = {"admin:autocomplete": "app_label=catalogue&model_name=hub&field_name=size"}.get(name, f"{DUTY}&pick=X611")
    query = "" if name.startswith("admin:catalogue") else query
    cookies = client.cookies.output(attrs=[], header="")
    with transaction.atomic():
        response = client.generic(method, f"{reverse(name, kwargs=arguments)}?{query}")
        transaction.set_rollback(True)
    client.cookies.load(cookies)
    return response


def is_refusal(response):
    sent_to = urlsplit(response.get("Location", "")).path
    return response.status_code == 403 or (
        sent_to in (reverse("login"), reverse("admin:login")) and "next=" in response.url
    )


def test_every_route_has_an_audience():
    assert [name for name in routes() if audience(name) is None] == []


@pytest.mark.parametrize("role", [ANONYMOUS, SALES, full(EDITOR)])
def test_each_route_admits_its_audience_and_nobody_else(role, arguments):
    client, wrong = visitor(role), []
    for name in routes():
        admitted = role in audience(name)
        for method in ("GET",) if admitted else ("GET", "POST"):
            response = send(client, method, name, arguments[name])
            # Ninja's root is only a name to build addresses from.
            is_broken = response.status_code in (404, 500) and name != "api:api-root"
            if is_broken or is_refusal(response) == admitted:
                wrong.append(f"{method} {name}: {response.status_code} {response.get('Location', '')}")
    assert not wrong, "\n".join(wrong)


def test_no_route_that_could_store_takes_a_post_without_its_token(arguments):
    client = Client(enforce_csrf_checks=True)
    client.force_login(User.objects.create_superuser("admin"))
    exposed = [name for name in routes() if send(client, "POST", name, arguments[name]).status_code != 403]
    assert [name for name in exposed if not re.fullmatch(WITHOUT_CSRF, name)] == []


@pytest.mark.database_engine
def test_an_odd_part_in_an_address_is_never_a_fault(arguments):
    client, faults = Client(raise_request_exception=False), []
    client.force_login(User.objects.create_superuser("admin"))
    for name, real in arguments.items():
        for key, odd in product(real, ["9" * 30, "ü'<%\0"]):
            with suppress(NoReverseMatch):
                if send(client, "GET", name, real | {key: odd}).status_code == 500:
                    faults.append(f"{name} {key} {odd!r}")
    assert not faults, "\n".join(faults)


@pytest.mark.database_engine
def test_a_nul_in_a_query_is_never_a_fault(arguments):
    client = Client(raise_request_exception=False)
    client.force_login(User.objects.create_superuser("admin"))
    queries = ["name=%00", "q=%00&owner=%00&status=%00&project=%00&term=%00&page=%00"]
    urls = [f"{reverse(name, kwargs=real)}?{query}" for name, real in arguments.items() for query in queries]
    assert [url for url in urls if client.get(url).status_code == 500] == []


def test_someone_who_is_refused_can_log_out(db):
    editor = visitor(EDITOR, enforce_csrf_checks=True)
    refused = editor.get(reverse("desk"))
    assert (refused.status_code, f'action="{reverse("logout")}"' in refused.text) == (403, True)
    editor.post(reverse("logout"), hidden_fields(refused.text))
    assert editor.get(reverse("desk")).status_code == 302


def test_admins_shortcut_gives_a_rows_address_only_to_those_who_may_view_it(db, admin_client):
    editor, enquiry = visitor(EDITOR), make_enquiry()
    for row in (enquiry.selection, enquiry, make_project(enquiry.selection)):
        shortcut = f"/admin/r/{ContentType.objects.get_for_model(row).pk}"
        assert [editor.get(f"{shortcut}/{pk}/").status_code for pk in (row.pk, 0)] == [403, 403]
        assert admin_client.get(f"{shortcut}/{row.pk}/").url.endswith(row.get_absolute_url())
