"""One visitor at a time: the weight of the first page, and the wait for the costly ones."""

import html
import re
from collections.abc import Iterator
from urllib.parse import urljoin

from benchmarks.measurements import Figure, median_ms
from tests.support.server import Server

WARM_UP, SAMPLE = 5, 30
CONVEYOR = "speed_rpm=200&load_class=moderate&driving_shaft_mm=75&driven_shaft_mm=65"
PUMP_SET = (
    "prime_mover=diesel_engine&cylinders=6&speed_rpm=900&application=centrifugal-pump&flywheel=SAE+18"
    "&driving_inertia_kgm2=60&driven_inertia_kgm2=25&idle_rpm=600&driven_order=5"
    "&excitations.0.side=driving&excitations.0.order=3&excitations.0.torque_nm=1200"
)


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
    results_ms = _wait_ms(server, f"/results/?{CONVEYOR}", 10)
    for work, url, power_kw, target_ms in (
        ("A sheet as PDF", f"/sheets/X611/07/?{CONVEYOR}&format=pdf", 10, 150),
        ("Torsional check page, with an exciting torque", f"/torsion/RB-FW/3.86/?{PUMP_SET}", 700, 300),
    ):
        wait_ms = _wait_ms(server, url, power_kw)
        yield Figure(
            work,
            f"{wait_ms:.0f} ms median, {wait_ms / results_ms:.1f} times",
            f"results page {results_ms:.1f} ms",
            f"under {target_ms} ms",
            wait_ms < target_ms,
        )


def _wait_ms(server: Server, url: str, least_power_kw: float) -> float:
    def fetch(step: int) -> None:
        response = server.visitor().get(f"{url}&power_kw={least_power_kw + step / 4}")
        if response.status != 200:
            raise RuntimeError(f"{url}: {response.status}")

    median_ms(fetch, range(WARM_UP * server.workers))
    return median_ms(fetch, range(SAMPLE, 2 * SAMPLE))
