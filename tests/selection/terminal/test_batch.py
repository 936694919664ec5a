import csv
import io

import openpyxl
import pytest
from django.core.management import CommandError, call_command

from tests.support.lists import CLEAN, workbook

pytestmark = pytest.mark.usefixtures("db")

UNCLEAR = "kW;RPM;Application;Shaft\n11;1.460;pump;2"


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def batch(tmp_path):
    def run(content, *arguments, stderr=None):
        path = tmp_path / "duties.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        stdout, stderr = io.StringIO(), stderr or io.StringIO()
        call_command("batch", str(path), *arguments, stdout=stdout, stderr=stderr)
        return list(csv.DictReader(io.StringIO(stdout.getvalue()))), stderr.getvalue()

    return run


def test_each_row_is_repeated_with_its_result(batch):
    rows, notes = batch(CLEAN + "X-3,oops,1400,genset,\n", "--site-url", "https://example.com")
    assert [(row["Tag"], row["verdict"]) for row in rows] == [("P-1", "suitable"), ("F-2", "suitable"), ("X-3", "")]
    assert (rows[1]["type"], rows[1]["size"], rows[1]["element"]) == ("RF-B", "40", "")
    assert rows[1]["link"].startswith("https://example.com/results/?")
    assert notes.splitlines() == ["Also used: Tag = tag", "Suitable: 2; Needs correcting: 1"]


def test_strict_fails_on_a_row_without_a_coupling(batch):
    batch(CLEAN, "--strict")
    with pytest.raises(CommandError) as raised:
        batch(CLEAN + "X-3,oops,1400,genset,\n", "--strict")
    assert raised.value.returncode == 1


def test_a_workbook_is_written_with_progress_on_a_terminal(batch, tmp_path):
    rows, notes = batch(CLEAN, "--output", str(tmp_path / "out.xlsx"), stderr=Terminal())
    assert rows == []
    assert "2/2" in notes
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active["G3"].value == "40"


def test_what_is_open_names_the_flag_that_settles_it(batch):
    with pytest.raises(CommandError, match="--column D=driving_shaft_mm or --column D=driven_shaft_mm"):
        batch(UNCLEAR)
    assert "--decimal-mark" in batch(UNCLEAR, "--column", "D=ignore")[1]
    flags = ("--column", "shaft=driven-shaft:in", "--decimal-mark", "comma", "--machine", "Pump=gear pump")
    [row], _ = batch(UNCLEAR, *flags)
    assert row["link"].endswith("power_kw=11&speed_rpm=1460&application=gear-pump&driven_shaft_mm=50.8")


def test_a_list_that_names_no_machine_takes_one_load_class(batch):
    content = "Tag;Leistung [kW];Drehzahl [1/min]\n007;7,5;1480\n"
    (row,), notes = batch(content)
    assert (row["verdict"], row["machine"], "--load-class" in notes) == ("consult", "", True)
    with pytest.raises(CommandError, match="no known machine"):
        batch(content, "--strict")
    (row,), _ = batch(content, "--load-class", "heavy")
    assert row["link"].endswith("power_kw=7.5&speed_rpm=1480&load_class=heavy")


def test_a_rows_own_machine_or_class_comes_before_the_lists(batch):
    content = "kW,RPM,Machine,Load class\n11,1460,centrifugal pump,\n11,1460,,uniform\n11,1460,,\n"
    rows, _ = batch(content, "--load-class", "heavy")
    ends = [row["link"].partition("1460&")[2] for row in rows]
    assert ends == ["application=centrifugal-pump", "load_class=uniform", "load_class=heavy"]


def test_a_sheet_can_be_named(batch):
    header = ["kW", "RPM", "Load class"]
    content = workbook(North=[header, [11, 1460, "uniform"]], South=[header, [15, 1460, "uniform"]])
    assert "Other sheets hold duties too: South" in batch(content)[1]
    assert batch(content, "--sheet", "south")[0][0]["kW"] == "15"
    assert [(row["sheet"], row["kW"]) for row in batch(content, "--all-sheets")[0]] == [
        ("North", "11"),
        ("South", "15"),
    ]


def test_a_heading_or_a_total_does_not_fail_a_strict_run_and_makers_can_be_named(batch):
    rows, notes = batch(CLEAN + "Total,7.87\n", "--strict", "--makers", "radicon")
    assert [row["maker"] for row in rows] == ["Radicon", "Radicon", ""]
    assert list(rows[0])[-2:] == ["assumptions", "machine"]
    assert notes.endswith("Suitable: 2\n")


@pytest.mark.parametrize(
    ("content", "arguments", "said"),
    [
        ("", (), "The list is empty"),
        ("kW,Machine\n11,genset", (), "No column gives “Speed”"),
        (CLEAN, ("--sheet", "x"), "not a workbook"),
        (CLEAN, ("--encoding", "x"), "no encoding called x"),
        (CLEAN, ("--column", "Z=power_kw"), "name one column"),
        (CLEAN, ("--column", "A=colour"), "no field “colour”"),
        (CLEAN, ("--column", "B=power_kw:kg"), "“kg” is not a unit"),
        (CLEAN, ("--machine", "x=pump"), "does not name one machine"),
        (CLEAN, ("--output", "out.pdf"), "must end in .csv or .xlsx"),
        (CLEAN, ("--output", "no/such/out.csv"), "no folder"),
    ],
)
def test_errors(batch, content, arguments, said):
    with pytest.raises(CommandError, match=said) as raised:
        batch(content, *arguments)
    assert raised.value.returncode == 2


def test_the_list_itself_is_never_overwritten(batch, tmp_path):
    with pytest.raises(CommandError, match="the list itself"):
        batch(CLEAN, "--output", str(tmp_path / "duties.csv"))


def test_a_missing_file_is_named():
    with pytest.raises(CommandError, match=r"cannot read nowhere\.csv"):
        call_command("batch", "nowhere.csv")


def test_the_installed_command_writes_only_csv_to_standard_output(site, tmp_path):
    (tmp_path / "duties.txt").write_bytes(CLEAN.replace(",", "\t").replace("P-1", "Süd").encode("utf-16"))
    done = site.run("batch", str(tmp_path / "duties.txt"))
    assert [row["Tag"] for row in csv.DictReader(io.StringIO(done.stdout))] == ["Süd", "F-2"]


DUTIES = [line.split(",") for line in CLEAN.splitlines()]


@pytest.mark.parametrize(
    "other",
    [[["Power", "Speed"], ["see next", "sheet"]], [["kW", "RPM"], [7.87, 1480]], [list(range(365))], [[1]] * 20_100],
    ids=["cover", "summary", "wide", "long"],
)
def test_another_sheet_does_not_stand_in_the_way_of_the_duties(batch, other):
    rows, remarks = batch(workbook(Other=other, Duties=DUTIES))
    assert rows == batch(CLEAN)[0]
    assert "Sheet: Duties" in remarks


def test_duties_past_a_limit_are_refused_though_another_sheet_is_within_it(batch):
    with pytest.raises(CommandError, match="200 columns"):
        batch(workbook(Cover=[["Pumps"]], Duties=[*DUTIES, ["x"] * 201]))
