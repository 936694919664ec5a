"""The Dockerfile's steps, replayed in a folder without Docker. Unlike any other test, this asks the package index."""

import json
import os
import re
import shutil
import subprocess
import sys
from fnmatch import fnmatch
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from tests.support import postgres
from tests.support.enquiries import CONTACT, form_url
from tests.support.server import Server
from tests.support.sites import CHECKOUT, Site

pytestmark = pytest.mark.full

IMAGE_PATHS = re.compile(r"(?<![\w/])/(source|opt/shaftwise|data)\b")
# These would change the machine itself.
NOT_REPLAYED = ("apt-get ", "useradd ")


def left_out_of_the_context(folder, names):
    patterns = (CHECKOUT / ".dockerignore").read_text().split()
    paths = {name: str((Path(folder) / name).relative_to(CHECKOUT)) for name in names}
    return [name for name, path in paths.items() if any(fnmatch(path, pattern) for pattern in patterns)]


@pytest.fixture(scope="module")
def image(tmp_path_factory):
    """Its instructions by name, once those that build it have run."""
    root, instructions = tmp_path_factory.mktemp("image"), {}
    text = IMAGE_PATHS.sub(lambda path: f"{root}{path[0]}", (CHECKOUT / "Dockerfile").read_text())
    # As in the image, `python` is the bare interpreter, and nothing else can be imported.
    (root / "python").symlink_to(Path(sys.executable).resolve())
    environment = os.environ | {"PATH": f"{root}:{os.defpath}", "PYTHONPATH": ""}
    for name, rest in re.findall(r"^([A-Z]+) (.*)", text.replace("\\\n", ""), re.MULTILINE):
        instructions[name] = rest
        if name == "COPY" and rest.startswith(". "):
            shutil.copytree(CHECKOUT, rest.split()[1], ignore=left_out_of_the_context)
        elif name == "COPY":
            _, built, kept = rest.split()
            assert built == kept and Path(built).is_dir()
            shutil.rmtree(root / "source")
        elif name == "RUN" and not rest.startswith(NOT_REPLAYED):
            done = subprocess.run(rest, shell=True, env=environment, capture_output=True, text=True)
            assert done.returncode == 0, done.stdout + done.stderr
    Path(instructions["WORKDIR"]).mkdir()
    yield instructions
    shutil.rmtree(root)


def database_of_compose(cluster):
    written = re.search(r"DATABASE_URL: (.*)", (CHECKOUT / "compose.yaml").read_text())[1]
    # The image of PostgreSQL names its database after its user.
    address = urlsplit(postgres.copy_database(cluster.new_database(), "shaftwise"))
    url = re.sub(r"\$\{POSTGRES_PASSWORD.*\}", address.password, written)
    return url.replace("@database/", f"@127.0.0.1:{cluster.port}/")


@pytest.mark.parametrize("composed", [False, True], ids=["alone", "compose"])
def test_it_serves_and_its_health_check_tells(request, image, composed):
    settings = dict(pair.split("=") for pair in image["ENV"].replace("$PATH", os.defpath).split())
    program, command = json.loads(image["CMD"])
    assert (command, settings["SHAFTWISE_HOST"], settings["PORT"]) == ("serve", "0.0.0.0", image["EXPOSE"])
    database_url = database_of_compose(request.getfixturevalue("cluster")) if composed else ""
    site = Site(Path(image["VOLUME"]), database_url, program=(program,), directory=Path(image["WORKDIR"]))
    server = Server(site)
    site.settings = settings | {"SHAFTWISE_HOST": "127.0.0.1", "PORT": str(server.port), "PYTHONPATH": ""}

    def is_healthy():
        check = image["HEALTHCHECK"].partition("CMD")[2]
        return subprocess.run(check, shell=True, env=site.environment, capture_output=True).returncode == 0

    assert not is_healthy()
    with server:
        assert is_healthy()
        visitor = server.visitor()
        assert visitor.submit(form_url("/enquiry/new/"), CONTACT).status == 302
        for format_, mark in {"pdf": b"%PDF", "dxf": b"SECTION", "step": b"ISO-10303-21"}.items():
            assert mark in visitor.get(f"/sheets/X611/07/?format={format_}").content[:20]
        assert visitor.get("/lists/template/").status == 200
        server.process.terminate()
        assert server.process.wait(timeout=60) == 0
    assert site.rows("SELECT email FROM enquiries_enquiry") == [(CONTACT["email"],)]
