"""The real production server, on a free loopback port."""

import contextlib
import os
import signal
import subprocess
import time

from tests.support.ports import free_port
from tests.support.visitor import Visitor


def wait_until(condition, timeout_s=240):
    deadline = time.monotonic() + timeout_s
    while not condition():
        assert time.monotonic() < deadline, "waited too long"
        time.sleep(0.02)


class Server:
    """`with Server(site) as server:` serves at `server.url`, which has no final slash."""

    def __init__(self, site, workers=1, flags=()):
        self.flags = flags
        self.site = site
        self.workers = workers
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self._log_path = site.data_dir / f"server-{self.port}.log"
        self.process = None

    def __enter__(self):
        return self.start()

    def __exit__(self, *exception):
        self.kill()

    @property
    def log(self):
        return self._log_path.read_text()

    def visitor(self, **headers):
        return Visitor(self.port, headers)

    def start(self):
        self.launch()
        return self.wait_until_ready()

    def launch(self):
        self.site.data_dir.mkdir(exist_ok=True)
        with self._log_path.open("a") as log:
            options = {"stdout": log, "stderr": subprocess.STDOUT, "stdin": subprocess.DEVNULL}
            self.process = self.site.spawn(
                "serve", "--port", self.port, "--workers", self.workers, *self.flags, **options
            )

    def wait_until_ready(self):
        try:
            wait_until(self._answers)
        except BaseException:
            self.kill()
            raise
        return self

    def kill(self):
        """SIGKILL, to the workers too."""
        if self.process:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()
            self.process = None

    def _answers(self):
        assert self.process.poll() is None, self.log
        try:
            response = self.visitor().get("/healthz")
        except OSError:
            return False
        assert response.status == 200, response.text + self.log
        return True
