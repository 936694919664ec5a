import pytest
from django.core.management import CommandError, call_command

from catalogue.exchange.exporting import export_table
from catalogue.exchange.importing import import_table
from catalogue.exchange.problems import ImportRefused
from catalogue.history.edits import values_of
from catalogue.models import Change, ElementRating, Factor, Hub, MotorOutput, Size, Version

pytestmark = pytest.mark.django_db


def imported(model, text):
    return import_table(model, text if isinstance(text, bytes) else text.encode(), "file", lambda *_: True)


def problems(model, text):
    with pytest.raises(ImportRefused) as refused:
        imported(model, text)
    assert not Change.objects.exists()
    return [str(problem) for problem in refused.value.problems]


def test_only_the_files_columns_change_and_an_empty_cell_clears(size):
    imported(
        Size, "Type;Size;Mass (kg);inertia_kgm2;offered;dimension: C;dimension as text: Q\nX611;07;49,5;;nein;;8\n"
    )
    now = Size.objects.get(pk=size.pk)
    assert (now.mass_kg, now.inertia_kgm2, now.offered, now.gap_mm) == (49.5, None, False, 3)
    assert now.dimensions == {"D": size.dimensions["D"], "G": size.dimensions["G"], "Q": "8"}


def test_an_export_rebuilds_the_rows_that_it_holds():
    models = {
        Size: "type__code",
        Hub: "size__type__code",
        Version: "size__type__code",
        ElementRating: "size__type__code",
    }

    def rows(model):
        return model.objects.filter(**{models[model]: "HTB"})

    def content():
        fields = {model: [field for field in model.data_fields() if not field.is_relation] for model in models}
        return [(str(row), values_of(row, fields[model])) for model in models for row in rows(model)]

    before = content()
    files = {model: export_table(model, "csv", rows(model).values_list("pk", flat=True)) for model in models}
    rows(Size).delete()
    for model, file in files.items():
        imported(model, file)
    assert content() == before


def test_a_new_size_finds_its_place_and_may_be_rated_as_a_later_row():
    imported(
        Size,
        "type,name,nominal_torque_nm,rated_as_type,rated_as_size,source\nVS,140,,V,140,Letter\nV,140,200,,,Letter\n",
    )
    assert [size.name for size in Size.objects.filter(type__code="V")][2:5] == ["130", "140", "150"]
    assert str(Size.objects.get_by_natural_key("VS", "140").rated_as) == "V 140"


def test_a_motor_output_can_move_to_another_frame():
    imported(MotorOutput, "standard,frame,power_kw,poles\nIEC,160L,11,4\n")
    assert MotorOutput.objects.get_by_natural_key("IEC", 11, 4).frame.name == "160L"


def test_every_bad_cell_is_named_and_the_good_rows_are_not_saved(size):
    lines = [
        "X611,07,49,yes",
        "X611,08,heavy,maybe",
        "X999,01,1,yes",
        "X611,7,50,yes",
        "X611,09,-1,yes",
        "X611,21,1,no",
    ]
    assert [text.partition(": ")[0] for text in problems(Size, "\n".join(["type,name,mass_kg,offered", *lines]))] == [
        "Row 3, column C (mass_kg)",
        "Row 3, column D (offered)",
        "Row 4, column A (type)",
        "Row 5, column B (name)",
        "Row 6, column C (mass_kg)",
        "Row 7, column source",
    ]
    assert Size.objects.get(pk=size.pk).mass_kg == 48.5


@pytest.mark.parametrize(
    ("model", "text", "message"),
    [
        (Size, "type,name,mass\nX611,07,49", "Row 1, column C: The table of sizes has no column “mass”. Did you mean"),
        (Size, "type,name,mass_kg,Mass (kg)\nX611,07,49,49", "Row 1, column D: “Mass (kg)” is in the file twice"),
        (Size, "type,name,mass_kg\nX611,07,49,5", "Row 2, column D: This cell has no heading"),
        (Size, "name,mass_kg\n07,49", "No row has the headings that name a size: type, name"),
        (Size, "type;name;max_speed_rpm\nX611;07;2.300", "could be 2.3 or 2300"),
        (
            Size,
            "type;name;gap_mm\nRB-SS;Mrz 86;3",
            "Row 2, column B (name): The spreadsheet has turned this into a date",
        ),
        (Size, "type,name,max_speed_rpm\nX611,07,22950", "Row 2, column C (max_speed_rpm): The maximum speed"),
        (Size, "type,name,dimension: D,dimension: C\nX611,07,40,300", "Row 2, column D (dimension: C): Dimension C"),
        (Size, "type,name,dimension: R\nX611,07,M10", "Text goes in a column headed “dimension as text: R”"),
        (Size, "type,name,rated_as_size\nX611,07,08", "This needs the columns rated_as_type and rated_as_size"),
        (Size, "type,name,position\nX611,07,1e30", "The position must be from 0 to 1000000"),
        (Size, "type,name,corrections\nX611,07,wrong", "figure | printed value | reason"),
        (Size, f"type,name,source\nX611,{'9' * 21},Table 1", "at most 20 characters"),
        (Hub, "type,size,name,min_bore_mm\nX611,07,driving half,95", "Row 2, column D (min_bore_mm): The minimum bore"),
        (Factor, "method,table,column,value,source\nrx,ft,90,2,Letter", "can be changed, but not added"),
        (Size, b"%PDF-1.7", "This file is not a table"),
        (Size, "type,name,source\nX611,07,Gr\ufffdße", "Row 2, column C (source): A character of this cell was lost"),
        (Size, b"", "empty"),
    ],
)
def test_refusals(model, text, message):
    [problem] = problems(model, text)
    assert message in problem


def test_the_files_other_figures_settle_its_decimal_mark(size):
    imported(Size, "type;name;max_speed_rpm;mass_kg;inertia_kgm2\nX611;07;2.300;49,5;0,375")
    assert Size.objects.values_list("max_speed_rpm", "inertia_kgm2").get(pk=size.pk) == (2300, 0.375)


def test_units_in_cells_capitals_in_headings_and_a_column_of_remarks(size):
    outcome = imported(Size, "TYPE,NAME,MASS_KG,DETAIL: PINS,Remarks\nx611,07,49.5 kg,\uff19,Weighed in May")
    now = Size.objects.get(pk=size.pk)
    assert (now.mass_kg, now.details) == (49.5, size.details | {"Pins": 9})
    assert outcome.notes == ("Column E, “Remarks”, is not part of this table and was left out.",)
    Change.objects.all().delete()
    assert "“109 lb” is not a number" in problems(Size, "type,name,mass_kg\nX611,07,109 lb")[0]


def test_the_commands(tmp_path, capsys, size):
    path = tmp_path / "sizes.csv"
    call_command("export_table", "size", path)
    path.write_bytes(path.read_bytes().replace(b",279,203,48.5,", b",279,203,49,", 1))
    call_command("import_table", "size", path, "--preview")
    assert (
        capsys.readouterr().out == "Size X611 07 changed\n  Mass (kg): 48.5 -> 49\n1 row changed. Nothing was saved.\n"
    )
    call_command("import_table", "size", path)
    assert Size.objects.get(pk=size.pk).mass_kg == 49
    with pytest.raises(CommandError, match="cannot be read"):
        call_command("import_table", "size", tmp_path / "absent.csv")
