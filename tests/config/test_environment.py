import re
import stat
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command

from config import environment as env
from tests.support.sites import CHECKOUT, Site


def test_starts_at_the_same_moment_agree_on_one_private_secret_key(tmp_path):
    with ThreadPoolExecutor(16) as pool:
        keys = set(pool.map(env.stored_secret_key, [tmp_path] * 16))
    (key,) = keys
    (file,) = tmp_path.iterdir()
    assert len(key) >= 50
    assert stat.S_IMODE(file.stat().st_mode) == 0o600


@pytest.mark.parametrize(
    ("text", "rate"), [("", (30, 60)), ("5/hour", (5, 3600)), (" 10 / Day ", (10, 86400)), ("OFF", None)]
)
def test_a_rate_is_read(monkeypatch, text, rate):
    monkeypatch.setenv("A_SETTING", text)
    assert env.rate("A_SETTING", "30/minute") == rate


@pytest.mark.parametrize(
    ("read", "text"),
    [
        (env.flag, "perhaps"),
        (lambda name: env.whole_number(name, 1, least=1), "0"),
        (lambda name: env.whole_number(name, 1), "2.5"),
        (lambda name: env.rate(name, "1/day"), "0/hour"),
        (lambda name: env.rate(name, "1/day"), "30"),
        (env.site_address, "couplings.example.com"),
        (env.site_address, "https://example.com/couplings"),
        (env.site_address, "https://[oops"),
        (env.postgresql, "mysql://shaftwise:hunter2@db/shaftwise"),
        (env.postgresql, "postgres://shaftwise:hunter2#@db/shaftwise"),
        (env.postgresql, "hunter2"),
        (env.time_zone, "Europe/Atlantis"),
    ],
)
def test_a_wrong_value_names_its_variable_and_no_password(monkeypatch, read, text):
    monkeypatch.setenv("A_SETTING", text)
    with pytest.raises(ImproperlyConfigured, match="A_SETTING must be") as refusal:
        read("A_SETTING")
    assert "hunter2" not in str(refusal.value)


def test_the_deployment_check_is_clean_behind_https(tmp_path):
    site = Site(tmp_path, settings={"SHAFTWISE_URL": "https://couplings.example.com/"})
    assert "no issues (0 silenced)" in site.run("manage", "check", "--deploy", "--fail-level=WARNING").stdout


def test_every_model_change_has_its_migration(db):
    call_command("makemigrations", check=True, dry_run=True, verbosity=0)


def test_the_manual_lists_exactly_the_variables_that_are_read():
    def variables(*paths):
        return {name for path in paths for name in re.findall(r"\bSHAFTWISE_[A-Z_]+", path.read_text())}

    sources = [path for package in ("config", "catalogue", "selection") for path in (CHECKOUT / package).rglob("*.py")]
    assert variables(CHECKOUT / "docs/deployment.md") == variables(*sources)
