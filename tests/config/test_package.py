"""`shaftwise serve`, installed outside the checkout."""

import re
import shutil
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import pytest

from tests.support.server import Server
from tests.support.sites import CHECKOUT, Site

SHIPPED_FOLDERS = ("config", "sales", "catalogue", "selection", "tabular", "templates", "static", "fixtures", "locale")
# The dependencies are this environment's, so the test needs no network.
PIP_OPTIONS = ["--quiet", "--no-index", "--no-deps", "--no-build-isolation", "--disable-pip-version-check"]


def run(*command, cwd=None):
    done = subprocess.run([*map(str, command)], cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The checkout as it stands, less what git ignores."""
    folder = tmp_path_factory.mktemp("repository")
    for name in SHIPPED_FOLDERS:
        shutil.copytree(CHECKOUT / name, folder / name)
    for name in ("pyproject.toml", ".gitignore"):
        shutil.copy(CHECKOUT / name, folder)
    run("git", "init", cwd=folder)
    run("git", "add", ".", cwd=folder)
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"]
    run("git", *identity, "commit", "--message=Test", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "pip", "wheel", *PIP_OPTIONS, "--wheel-dir", folder, repository)
    (built,) = folder.glob("*.whl")
    return built


def install(requirement, folder):
    venv.create(folder)
    (packages,) = folder.glob("lib/*/site-packages")
    # A plain path, so the .pth file that makes the checkout importable in this environment is not followed.
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    run(folder / "bin/python", "-m", "pip", "install", *PIP_OPTIONS, "--no-compile", "--ignore-installed", requirement)
    return folder / "bin/shaftwise"


def test_the_wheel_holds_every_file_and_adds_only_packages_at_the_top(repository, wheel):
    names = zipfile.ZipFile(wheel).namelist()
    shipped = {name.removeprefix("config/resources/") for name in names if ".dist-info/" not in name}
    assert shipped == set(run("git", "ls-files", *SHIPPED_FOLDERS, cwd=repository).splitlines())
    assert {Path(name).parts[0] for name in names if ".dist-info/" not in name} == set(SHIPPED_FOLDERS[:5])


@pytest.mark.full
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_serves_the_wizard_with_styles_catalogue_and_translations(request, source, repository, catalogue, tmp_path):
    requirement = request.getfixturevalue("wheel") if source == "wheel" else f"git+{repository.as_uri()}"
    program = install(requirement, tmp_path / "venv")
    # The default data directory, and no way to import the checkout.
    settings = {"SHAFTWISE_DATA_DIR": "", "XDG_DATA_HOME": str(tmp_path), "PYTHONPATH": ""}
    site = Site(tmp_path / "shaftwise", settings=settings, program=(program,), directory=tmp_path)

    with Server(site) as server:
        visitor = server.visitor()
        page = visitor.get("/results/?power_kw=11&speed_rpm=1450&load_class=uniform")
        assert "Radicon" in page.text
        assets = re.findall(r'"(/static/[^"]+)"', visitor.get("/").text)
        assert any(re.fullmatch(r"/static/css/site\.\w{12}\.css", asset) for asset in assets)
        assert {visitor.get(asset).status for asset in assets} == {200}
        assert (
            visitor.select(power_kw=11, speed_rpm=1450, load_class="uniform")["catalogue_revision"]
            == catalogue.revision
        )
        assert visitor.get("/sheets/X611/07/?format=pdf").content.startswith(b"%PDF")
        assert "Kupplung" in visitor.get("/?lang=de").text
    assert site.rows("SELECT count(*) FROM catalogue_maker") == [(4,)]
    assert site.python("import config; print(config.__file__)").startswith(str(tmp_path / "venv"))
