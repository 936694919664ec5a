"""Reading the results page."""

import html
import re


def cards(response):
    """The recommendation, then its alternatives."""
    return re.findall(r"<h3><a [^>]*>([^<]*)</a>", response.text)


def ranges(response):
    """The coupling on each range's line of the ranking."""
    return re.findall(r'<tbody>.*?<th scope="row"><a [^>]*>([^<]*)</a>', response.text, re.DOTALL)


def verdicts(response):
    """Of every coupling in the ranking, in its order."""
    return dict(re.findall(r'<th scope="row"><a [^>]*>([^<]*)</a>.*?class="badge (\w+)"', response.text))


def link(markup, start):
    """The first address that starts so and has a query."""
    urls = re.findall(rf'href="({re.escape(start)}[^"]*)"', markup.partition("<main")[2] or markup)
    return html.unescape(next(url for url in urls if "?" in url))
