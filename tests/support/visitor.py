"""A visitor without a browser: keeps cookies, and sends a form with the hidden fields that its page gave it."""

import html
import http.client
import json
import re
from dataclasses import dataclass
from http.cookies import SimpleCookie
from urllib.parse import urlencode, urlsplit

from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart


def hidden_fields(page):
    inputs = [dict(re.findall(r'([\w-]+)="([^"]*)"', tag)) for tag in re.findall(r"<input\b[^>]*>", page)]
    return {field["name"]: html.unescape(field.get("value", "")) for field in inputs if field.get("type") == "hidden"}


@dataclass
class Response:
    status: int
    headers: http.client.HTTPMessage
    content: bytes

    @property
    def text(self):
        return self.content.decode()


class Visitor:
    """Follows no redirect, and opens a new connection for each request, so that any worker may answer."""

    def __init__(self, port, headers):
        self.port = port
        self.headers = {name.replace("_", "-"): value for name, value in headers.items()}
        self.cookies = SimpleCookie()

    def connect(self):
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)

    def request(self, method, url, body=None, headers=None):
        cookies = "; ".join(f"{name}={morsel.coded_value}" for name, morsel in self.cookies.items())
        path = urlsplit(url)._replace(scheme="", netloc="").geturl()
        connection = self.connect()
        try:
            connection.request(method, path, body, {"Cookie": cookies} | self.headers | (headers or {}))
            answer = connection.getresponse()
            response = Response(answer.status, answer.headers, answer.read())
        finally:
            connection.close()
        for cookie in response.headers.get_all("Set-Cookie", []):
            self.cookies.load(cookie)
        return response

    def get(self, url):
        return self.request("GET", url)

    def post(self, url, fields):
        """A field may be an open file, or a list of them."""
        values = [each for value in fields.values() for each in (value if isinstance(value, list) else [value])]
        if any(hasattr(value, "read") for value in values):
            return self.request("POST", url, encode_multipart(BOUNDARY, fields), {"Content-Type": MULTIPART_CONTENT})
        return self.request("POST", url, urlencode(fields, True), {"Content-Type": "application/x-www-form-urlencoded"})

    def submit(self, page_url, fields, action=None):
        return self.post(action or page_url, hidden_fields(self.get(page_url).text) | fields)

    def select(self, **duty):
        response = self.request("POST", "/api/v1/selections", json.dumps(duty), {"Content-Type": "application/json"})
        assert response.status == 200, response.text
        return json.loads(response.content)

    def log_in(self, username, password, page_url="/admin/login/"):
        return self.submit(page_url, {"username": username, "password": password})
