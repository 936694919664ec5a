"""Reading a served page as a person would: its words, its form's answers, and where a link leads."""

import html
import io
import re
from urllib.parse import parse_qsl, urlsplit

from pypdf import PdfReader


def pdf_pages(content):
    """Each page's text, with any space as a plain one."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


def words(response):
    """The text of a PDF, or of a page's main part, with any space as a plain one."""
    if response["Content-Type"] == "application/pdf":
        return " ".join(pdf_pages(response.content))
    body = response.text.partition("<main")[2] or response.text
    return " ".join(html.unescape(re.sub(r"<svg.*?</svg>|<[^>]*>", " ", body, flags=re.DOTALL)).split())


def query_of(url):
    return dict(parse_qsl(urlsplit(html.unescape(url)).query))


def box(response, name):
    return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', response.text)[1])
