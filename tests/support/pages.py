"""Reading a served page as a person would: its words, its form's answers, and where a link leads."""

import html
import re
from urllib.parse import parse_qsl, urlsplit


def words(response):
    """The text of the page's main part, with any space as a plain one."""
    body = response.text.partition("<main")[2] or response.text
    return " ".join(html.unescape(re.sub(r"<svg.*?</svg>|<[^>]*>", " ", body, flags=re.DOTALL)).split())


def query_of(url):
    return dict(parse_qsl(urlsplit(html.unescape(url)).query))


def box(response, name):
    return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', response.text)[1])
