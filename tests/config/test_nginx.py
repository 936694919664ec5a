"""The nginx example in docs/deployment.md, with only its ports and file names changed."""

import http.client
import io
import os
import re
import shutil
import socket
import ssl
import subprocess
from contextlib import suppress

import pytest

from tabular.limits import MAX_COLUMNS
from tests.support.enquiries import CONTACT, form_url
from tests.support.ports import free_port
from tests.support.server import Server, wait_until
from tests.support.sites import CHECKOUT
from tests.support.visitor import Visitor

NGINX = shutil.which("nginx", path=f"{os.environ['PATH']}:/usr/sbin")
pytestmark = [pytest.mark.full, pytest.mark.skipif(not NGINX, reason="nginx is not installed")]

SURROUNDINGS = """
daemon off; master_process off; pid nginx.pid; events {}
http {
    access_log off;
    client_body_temp_path temp; proxy_temp_path temp; fastcgi_temp_path temp; uwsgi_temp_path temp; scgi_temp_path temp;
    include example.conf;
}
"""
CERTIFICATE = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout couplings.key -out couplings.pem"


class TlsVisitor(Visitor):
    def __init__(self, port, certificate):
        self.url = f"https://localhost:{port}"
        super().__init__(port, {"Origin": self.url})
        self.context = ssl.create_default_context(cafile=certificate)

    def connect(self):
        return http.client.HTTPSConnection("localhost", self.port, timeout=120, context=self.context)


@pytest.fixture(scope="module")
def nginx(ready_site, tmp_path_factory):
    folder, port = tmp_path_factory.mktemp("nginx"), free_port()
    site = ready_site.copy(folder / "site", SHAFTWISE_URL=f"https://localhost:{port}", SHAFTWISE_LOGIN_RATE="2/hour")
    site.python('User.objects.create_superuser("admin", password="a long password")')
    subprocess.run(["openssl", *CERTIFICATE.split()], cwd=folder, check=True, capture_output=True)

    def listens():
        assert process.poll() is None
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return True

    with Server(site) as server:
        example = re.search(r"```nginx\n(.*?)```", (CHECKOUT / "docs/deployment.md").read_text(), re.DOTALL)[1]
        changes = {"listen 443": f"listen 127.0.0.1:{port}", ":8000": f":{server.port}", "/etc/ssl/private": folder}
        for written, here in changes.items():
            assert written in example
            example = example.replace(written, str(here))
        (folder / "example.conf").write_text(example)
        (folder / "nginx.conf").write_text(SURROUNDINGS)
        with subprocess.Popen([NGINX, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]) as process:
            try:
                wait_until(listens)
                yield port, folder / "couplings.pem"
            finally:
                process.terminate()


@pytest.fixture
def visitor(nginx):
    return TlsVisitor(*nginx)


def test_a_link_keeps_its_scheme_and_port(visitor):
    saved = visitor.submit(form_url("/enquiry/new/"), CONTACT).headers["Location"]
    assert f'value="{visitor.url}/saved/' in visitor.get(saved).text


def test_staff_log_in_and_are_counted_by_their_own_address(visitor):
    statuses = []
    for number in range(3):
        visitor.cookies.clear()
        visitor.headers["X-Forwarded-For"] = f"192.0.2.{number}"
        statuses.append(visitor.log_in("admin", "a long password").status)
    assert statuses == [302, 302, 429]


def test_the_widest_list_is_previewed(visitor):
    others = MAX_COLUMNS - 2
    text = f"kW,rpm{''.join(f',Remark {number}' for number in range(others))}\n11,1480{',x' * others}\n"
    preview = visitor.submit("/lists/", {"text": text}).headers["Location"]
    fields = {f"column-{place}": "full_power_speed_rpm" for place in range(MAX_COLUMNS)}
    fields |= {f"unit-{place}": "mm" for place in range(MAX_COLUMNS)}
    corrected = visitor.submit(preview, fields | {"header_row": 1})
    address = corrected.headers["Location"]
    # More than nginx takes by default, in an answer's head or in a request.
    assert len(address) > 8192
    visitor.headers["Referer"] = visitor.url + address
    assert visitor.get(address).status == 200


def test_the_largest_enquiry_reaches_the_site(visitor, settings):
    photos = [io.BytesIO(bytes(settings.PHOTO_LIMIT_BYTES)) for _ in range(settings.MOST_PHOTOS)]
    answer = visitor.submit("/enquiry/", CONTACT | {"photos": photos})
    assert (answer.status, CONTACT["message"] in answer.text) == (422, True)
