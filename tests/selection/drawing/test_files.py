import io
import math
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import ezdxf
import pytest
from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from pypdf import PdfReader
from reportlab.pdfgen.canvas import Canvas

from selection.drawing import step
from selection.drawing.dxf import dxf_bytes
from selection.drawing.fitting import Bore, CannotDraw, fitting_for
from selection.drawing.layout import lay_out
from selection.drawing.pdf import draw_pdf
from selection.drawing.step import step_bytes
from selection.presentation.display import display_for
from tests.support.fittings import keyed_fitting


def read_dxf(content):
    return ezdxf.read(io.StringIO(content.decode()))


def read_solids(content, tmp_path):
    path = tmp_path / "coupling.step"
    path.write_bytes(content)
    reader = STEPControl_Reader()
    reader.ReadFile(str(path))
    reader.TransferRoots()
    explorer, solids = TopExp_Explorer(reader.OneShape(), TopAbs_SOLID), []
    while explorer.More():
        solids.append(explorer.Current())
        explorer.Next()
    return solids


def bounding_size(solids):
    box = Bnd_Box()
    for solid in solids:
        BRepBndLib.AddOptimal_s(solid, box, False)
    return [high - low for low, high in zip(box.CornerMin().Coord(), box.CornerMax().Coord(), strict=True)]


def volume(solid):
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(solid, properties)
    return properties.Mass()


def test_dxf_of_every_type_passes_its_audit_and_measures_the_catalogues_figures(sizes_by_type):
    for sizes in sizes_by_type:
        size = sizes[len(sizes) // 2]
        document = read_dxf(dxf_bytes(keyed_fitting(size), display_for()))
        audit, space = document.audit(), document.modelspace()
        assert (audit.errors, audit.fixes) == ([], [])
        assert document.units == ezdxf.units.MM
        measured = [round(dimension.get_measurement(), 3) for dimension in space.query("DIMENSION")]
        assert size.outside_diameter_mm in measured
        assert size.length_mm in measured
        assert {entity.dxf.layer for entity in space} == {"OUTLINE", "HATCH", "CENTRE", "HIDDEN", "DIMENSIONS", "NOTES"}


def test_dxf_dimensions_are_live_and_in_millimetres_for_a_reader_of_inches(catalogue):
    document = read_dxf(dxf_bytes(fitting_for(catalogue.find_size("X611", "07")), display_for("en", "us")))
    outside = next(entity for entity in document.modelspace().query("DIMENSION") if entity.dxf.text == "B = Ø<>")
    assert [text.text for text in outside.get_geometry_block().query("MTEXT")] == ["B = Ø279"]


def test_dxf_hatching_stays_out_of_the_bore(catalogue):
    size = catalogue.find_size("X611", "07")
    space = read_dxf(dxf_bytes(fitting_for(size, None, None, Bore(70), Bore(70)), display_for())).modelspace()
    corners = [corner for hatch in space.query("HATCH") for path in hatch.paths for corner in path.vertices]
    assert min(y for x, y, _ in corners if x <= 203) == pytest.approx(35)


def test_step_of_every_type_holds_valid_solids_of_the_catalogues_size(sizes_by_type, tmp_path):
    for sizes in sizes_by_type:
        size = sizes[0]
        solids = read_solids(step_bytes(keyed_fitting(size)), tmp_path)
        assert len(solids) >= 3
        assert all(BRepCheck_Analyzer(solid).IsValid() for solid in solids), size.type.code
        diameter = size.outside_diameter_mm
        assert bounding_size(solids) == pytest.approx([size.length_mm, diameter, diameter], abs=0.05), size.type.code


def test_step_hubs_are_named_bored_and_keyed_or_else_solid(catalogue, tmp_path):
    content = step_bytes(fitting_for(catalogue.find_size("V", "110"), driving_bore=Bore(28, 8, 3.3)))
    for name in (b"'Rex V, size 110'", b"'V 110 Driving hub, bore 28 mm'", b"'V 110 Driven hub'", b"'V 110 Element 1'"):
        assert name in re.sub(rb"\n *", b"", content)
    driving, driven = (volume(solid) for solid in read_solids(content, tmp_path)[:2])
    inside_the_bore = 4 * math.sqrt(14**2 - 4**2) + 14**2 * math.asin(4 / 14)
    keyway = 8 * (14 + 3.3) - inside_the_bore
    assert driven == pytest.approx(math.pi * 30**2 * 38)
    assert driving == pytest.approx((math.pi * (30**2 - 14**2) - keyway) * 38)


def test_step_is_silent_and_safe_in_threads(catalogue, tmp_path, capfd):
    sizes = catalogue.sizes["X622"][:4]
    with ThreadPoolExecutor(4) as pool:
        contents = list(pool.map(step_bytes, map(keyed_fitting, sizes)))
    assert capfd.readouterr() == ("", "")
    lengths = [bounding_size(read_solids(content, tmp_path))[0] for content in contents]
    assert lengths == pytest.approx([101, 127, 158, 187], abs=0.05)


def test_without_opencascade_step_says_how_to_add_it(catalogue, monkeypatch):
    monkeypatch.setattr(step, "step_available", lambda: False)
    with pytest.raises(CannotDraw) as refusal:
        step_bytes(fitting_for(catalogue.find_size("V", "110")))
    assert "shaftwise[step]" in display_for().text(refusal.value.reason)


def test_the_slow_libraries_wait_until_a_file_is_asked_for():
    script = (
        "import sys; from selection.drawing import dxf, pdf, step, svg, thumbnail; assert step.step_available();"
        "print(sorted({'OCP', 'ezdxf', 'shapely', 'numpy', 'reportlab'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "[]\n"


def test_pdf_is_vectors_and_real_text(catalogue):
    stream = io.BytesIO()
    canvas = Canvas(stream)
    draw_pdf(
        lay_out(keyed_fitting(catalogue.find_size("X611", "07")), display_for()), canvas, 40, 40, 500, 330, "Helvetica"
    )
    canvas.save()
    page = PdfReader(stream).pages[0]
    assert "B = Ø279" in page.extract_text()
    assert not page.images
