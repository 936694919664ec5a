"""One visitor at a time: the weight of the first page, and the wait for the costly ones."""

import html
import json
import re
import statistics
from collections.abc import Callable, Iterator
from functools import partial
from urllib.parse import urljoin

from benchmarks.measurements import Figure, seconds
from tests.support.server import Server

WARM_UP, SAMPLE = 10, 30
CONVEYOR = "speed_rpm=200&load_class=moderate&driving_shaft_mm=75&driven_shaft_mm=65"
PUMP_SET = (
    "prime_mover=diesel_engine&cylinders=6&speed_rpm=900&application=centrifugal-pump&flywheel=SAE+18"
    "&driving_inertia_kgm2=60&driven_inertia_kgm2=25&idle_rpm=600&driven_order=5"
    "&excitations.0.side=driving&excitations.0.order=3&excitations.0.torque_nm=1200"
)
E_MAIL = """Dear sales team,

One of our conveyors has broken its coupling, and we need another by the end of next week. The motor is {power_kw} kW,
4 pole, started direct on line about 6 times an hour. It drives a belt conveyor for 16 hours a day, outdoors at up to
40 °C. The motor shaft is 48 mm and the gearbox input shaft 42 mm, with 3 mm between the shaft ends.

Please send your price and delivery time, and a drawing if you have one.

Kind regards,
The maintenance office"""


def first_page(server: Server) -> Iterator[Figure]:
    plain, compressed = server.visitor(), server.visitor(Accept_Encoding="gzip")
    page = plain.get("/").text
    urls = {html.unescape(url) for url in re.findall(r'<(?:link|script|img)\b[^>]*(?:href|src)="([^"]+)"', page)}
    for sheet in [url for url in urls if url.endswith(".css")]:
        urls |= {urljoin(sheet, url) for url in re.findall(r'url\("?([^")]+)', plain.get(sheet).text)}
    plain_kb, compressed_kb = (
        sum(len(each.get(url).content) for url in ("/", *urls)) / 1000 for each in (plain, compressed)
    )
    yield Figure(
        "First wizard page with its assets",
        f"{compressed_kb:.0f} kB gzipped, {len(urls) + 1} files",
        f"uncompressed {plain_kb:.0f} kB",
        "under 120 kB",
        compressed_kb < 120,
    )


def waits(server: Server) -> Iterator[Figure]:
    """No two requests are alike, so that no cache of answers could help."""

    def get(url: str) -> int:
        return server.visitor().get(url).status

    def read(text: str) -> int:
        body, headers = json.dumps({"text": text}), {"Content-Type": "application/json"}
        return server.visitor().request("POST", "/api/v1/readings", body, headers).status

    results_ms, pdf_ms, torsion_ms, reading_ms, caliper_ms = _waits_ms(
        lambda step: get(f"/results/?{CONVEYOR}&power_kw={10 + step}"),
        lambda step: get(f"/sheets/X611/07/?{CONVEYOR}&format=pdf&power_kw={10 + step}"),
        lambda step: get(f"/torsion/RB-FW/3.86/?{PUMP_SET}&power_kw={700 + step}"),
        lambda step: read(E_MAIL.format(power_kw=10 + step)),
        lambda step: get(f"/api/v1/identifications?outside_diameter_mm={80 + 9 * step}&length_mm={90 + 9 * step}"),
    )
    twice = ("within twice", 2 * results_ms)
    for work, wait_ms, (target, most_ms) in (
        ("A sheet as PDF", pdf_ms, ("under 150 ms", 150)),
        ("Torsional check page, with an exciting torque", torsion_ms, ("under 300 ms", 300)),
        ("Reading a pasted e-mail", reading_ms, twice),
        ("An identification by caliper", caliper_ms, twice),
    ):
        measured = f"{wait_ms:.0f} ms, {wait_ms / results_ms:.1f} times"
        yield Figure(work, measured, f"results page {results_ms:.1f} ms", target, wait_ms < most_ms)


def _waits_ms(*requests: Callable[[float], int]) -> list[float]:
    """Each one's median. They take turns, so that a machine whose speed drifts slows all alike."""

    def answered(request: Callable[[float], int], step: float) -> None:
        if (status := request(step)) != 200:
            raise RuntimeError(f"Request {requests.index(request) + 1} got status {status}.")

    turns = [[seconds(partial(answered, each, turn / 4)) for each in requests] for turn in range(WARM_UP + SAMPLE)]
    return [1000 * statistics.median(taken) for taken in zip(*turns[WARM_UP:], strict=True)]
