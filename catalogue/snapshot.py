"""The catalogue that this process selects from, reloaded when its revision changes."""

import threading

from catalogue import memo
from catalogue.loading import load_catalogue
from catalogue.models import Revision
from catalogue.records import Catalogue

_loading = threading.Lock()
_held: tuple[str, Catalogue] | None = None


def current_catalogue() -> Catalogue:
    """One query, unless the catalogue has changed. Call it once a request and pass the result on."""
    token = Revision.current()
    held = _held
    return held[1] if held and held[0] == token else _reload()


def _reload() -> Catalogue:
    global _held
    with _loading:
        token = Revision.current()
        while not (_held and _held[0] == token):
            catalogue = load_catalogue()
            # A write between two of those queries would mix revisions; it also changes the token.
            before, token = token, Revision.current()
            if before == token:
                _held = (token, catalogue)
                memo.forget()
        return _held[1]
