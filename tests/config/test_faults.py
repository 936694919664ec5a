"""The real server, while things around it break."""

import http.client
import io
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count

import pytest

from tests.support.mail import MailServer
from tests.support.server import Server, wait_until
from tests.support.visitor import hidden_fields

DUTY = {"power_kw": 11, "speed_rpm": 1450, "load_class": "uniform"}
ENQUIRY_URL = "/enquiry/new/?power_kw=11&speed_rpm=1450&load_class=uniform"
IMPORT_URL = "/admin/catalogue/size/import/"
WRITERS = 8
# For SQLite, and for PostgreSQL.
STALL = (
    """CREATE TRIGGER stall BEFORE INSERT ON catalogue_historicalsize BEGIN
        SELECT count(*) FROM catalogue_size a, catalogue_size b, catalogue_size c, catalogue_size d WHERE random() > 0;
    END""",
    """CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(10); RETURN NULL; END';
    CREATE TRIGGER stall BEFORE INSERT ON catalogue_historicalsize EXECUTE FUNCTION stall()""",
)


def enquire(server, email):
    response = server.visitor().submit(ENQUIRY_URL, {"contact_name": "A customer", "email": email})
    assert response.status == 302, server.log
    return response.headers["Location"]


def stored_emails(site):
    return [email for (email,) in site.rows("SELECT email FROM enquiries_enquiry")]


def test_killed_while_enquiries_arrive_it_keeps_every_one_that_it_acknowledged(engine_site):
    acknowledged = {}

    def post_until_killed(writer):
        with suppress(OSError, http.client.HTTPException):
            for number in count():
                email = f"customer-{writer}-{number}@example.com"
                acknowledged[email] = enquire(server, email)

    with ThreadPoolExecutor(4) as pool, Server(engine_site, workers=2) as server:
        writers = [pool.submit(post_until_killed, writer) for writer in range(4)]
        wait_until(lambda: len(acknowledged) >= 10 or any(writer.done() for writer in writers))
    for writer in writers:
        writer.result()

    with server:
        assert {server.visitor().get(url).status for url in acknowledged.values()} == {200}
    assert set(acknowledged) <= set(stored_emails(engine_site))


DRAFTS = """
from datetime import date
from tests.support.enquiries import sales_engineer
sales_engineer(password="a long password")
for _ in range(60):
    draft = Quotation.objects.create(company="A customer", language="en", currency="EUR", valid_until=date.max)
    draft.lines.create(position=1, text="A part", typed_price=5)
"""


def test_killed_while_quotations_are_issued_it_keeps_each_whole_and_leaves_no_gap(engine_site):
    engine_site.python(DRAFTS)
    drafts, acknowledged = [pk for (pk,) in engine_site.rows("SELECT id FROM sales_quotation")], []

    def issue(engineer):
        pk = drafts.pop()
        fields = {"recipient": "customer@example.com", "words": "As agreed."}
        assert engineer.submit(f"/desk/quotations/{pk}/send/", fields).status == 302, server.log
        acknowledged.append(pk)

    def issue_until_killed():
        with suppress(OSError, http.client.HTTPException):
            while len(drafts) > 4:
                issue(engineer)

    with ThreadPoolExecutor(3) as pool, Server(engine_site, workers=2) as server:
        (engineer := server.visitor()).log_in("sales", "a long password", "/desk/login/")
        writers = [pool.submit(issue_until_killed) for _ in range(3)]
        wait_until(lambda: len(acknowledged) >= 8 or any(writer.done() for writer in writers))
    for writer in writers:
        writer.result()

    with server:
        issue(engineer)
        issued = engine_site.rows("SELECT id, serial, token FROM sales_quotation WHERE state = 'sent' ORDER BY serial")
        assert all(f"-{serial:04}</h2>" in engineer.get(f"/quotations/{token}/").text for _, serial, token in issued)
    assert [serial for _, serial, _ in issued] == list(range(1, len(issued) + 1))
    assert set(acknowledged) <= {pk for pk, *_ in issued}
    assert sorted(engine_site.rows("SELECT quotation_id FROM sales_letter")) == sorted((pk,) for pk, *_ in issued)


@pytest.mark.full
def test_eight_writers_at_once_on_sqlite_all_get_their_turn(site):
    emails = [f"customer-{number}@example.com" for number in range(WRITERS * 4)]
    # Counting them is one more write for each.
    site.settings["SHAFTWISE_WRITE_RATE"] = "1000/hour"
    with Server(site, workers=WRITERS) as server, ThreadPoolExecutor(WRITERS) as pool:
        list(pool.map(lambda email: enquire(server, email), emails))
    assert sorted(stored_emails(site)) == sorted(emails)
    assert "database is locked" not in server.log


@pytest.mark.full
def test_killed_during_an_import_it_has_none_of_it_and_takes_it_again(engine_site):
    site = engine_site
    site.python('User.objects.create_superuser("admin", password="a long password")')
    sizes = site.rows("SELECT code, s.name FROM catalogue_size s JOIN catalogue_couplingtype t ON t.id = type_id")
    table = io.StringIO("type,name,source\n" + "".join(f"{code},{name},Imported\n" for code, name in sizes))

    def imported():
        tables = ("catalogue_size", "catalogue_historicalsize")
        return [site.rows(f"SELECT count(*) FROM {table} WHERE source = 'Imported'")[0][0] for table in tables]

    with ThreadPoolExecutor(1) as pool, Server(site) as server:
        revision = server.visitor().select(**DUTY)["catalogue_revision"]
        admin = server.visitor()
        admin.log_in("admin", "a long password")
        confirmation = hidden_fields(admin.submit(IMPORT_URL, {"file": table}).text)
        with site.connect() as database:
            # Holds the import up between its rows and their history.
            database.execute(STALL[bool(site.database_url)])
        pool.submit(admin.post, IMPORT_URL, confirmation)
        wait_until(site.is_writing)
        time.sleep(1)
        assert site.is_writing()

    with site.connect() as database:
        database.execute(f"DROP TRIGGER stall{' ON catalogue_historicalsize' if site.database_url else ''}")

    with server:
        assert imported() == [0, 0]
        assert server.visitor().select(**DUTY)["catalogue_revision"] == revision
        assert admin.post(IMPORT_URL, confirmation).status == 302
    assert imported() == [len(sizes)] * 2


@pytest.mark.full
def test_it_recovers_by_itself_when_postgresql_restarts(postgresql_site, cluster):
    def statuses(url):
        with ThreadPoolExecutor(8) as pool:
            return set(pool.map(lambda _: server.visitor().get(url).status, range(24)))

    with Server(postgresql_site, workers=2) as server:
        assert statuses("/") == {200}
        cluster.stop()
        try:
            assert statuses("/healthz") == {503}
            assert "out of reach" in server.visitor().get("/").text
        finally:
            cluster.start()
        assert statuses("/") == {200}

        # This time no request notices, so each thread still holds a dead connection.
        cluster.stop()
        cluster.start()
        assert statuses("/") == {200}
        enquire(server, "customer@example.com")


def test_with_the_mail_server_down_an_enquiry_is_kept_and_mailed_later(site):
    mail = MailServer()
    site.settings |= mail.environment
    site.python('Company.objects.create(name="Example Drives", email="sales@example.com")')
    with Server(site) as server:
        enquire(server, "customer@example.com")
        wait_until(lambda: site.rows("SELECT mail_state FROM enquiries_enquiry") == [("failed",)])

    with mail:
        site.run("manage", "send_enquiries")
    assert [(message["To"], message["Reply-To"]) for message in mail.messages] == [
        ("sales@example.com", "customer@example.com")
    ]
