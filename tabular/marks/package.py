"""The parts of a zipped workbook."""

import posixpath
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat
from zipfile import ZipFile

Attributes = dict[str, str]


def part(archive: ZipFile, path: str) -> bytes:
    """Empty if there is none. Some programs write names in another case, or with backslashes."""
    names = (name for name in archive.namelist() if name.replace("\\", "/").lower() == path.lower())
    return archive.read(name) if (name := next(names, None)) else b""


def related_parts(archive: ZipFile, path: str) -> dict[str, str]:
    """The paths that a part points to: by their id, and by their kind, such as "styles"."""
    folder, name = posixpath.split(path)
    paths = {}

    def start(tag: str, attributes: Attributes) -> None:
        if tag == "Relationship":
            target = posixpath.normpath(posixpath.join(folder, attributes["Target"])).lstrip("/")
            paths[attributes["Id"]] = paths[attributes.get("Type", "").rpartition("/")[2]] = target

    scan(part(archive, posixpath.join(folder, "_rels", f"{name}.rels")), start)
    return paths


def scan(
    xml: bytes,
    start: Callable[[str, Attributes], None],
    end: Callable[[str, str], None] | None = None,
) -> None:
    """Calls `start` with each tag and its attributes, and `end` with the tag and the text just before it."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_doctype
    texts: list[str] = []

    def started(tag: str, attributes: Attributes) -> None:
        texts.clear()
        start(local_name(tag), attributes)

    parser.StartElementHandler = started
    if end:
        parser.CharacterDataHandler = texts.append
        parser.EndElementHandler = lambda tag: end(local_name(tag), "".join(texts))
    if xml:
        parser.Parse(xml.lstrip(), True)


@lru_cache(maxsize=1024)
def local_name(name: str) -> str:
    """Strict and transitional workbooks differ in their namespaces, and programs in their prefixes."""
    return name.rpartition(":")[2]


def _refuse_doctype(*_: object) -> None:
    raise ValueError("No workbook declares entities.")
