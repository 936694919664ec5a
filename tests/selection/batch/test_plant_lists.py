"""Lists that nobody prepared for us. Torques are 9550 × kW ÷ rpm, and shafts those of IEC 60072."""

import io

import openpyxl
import pytest
from openpyxl.styles import Font

from tests.support.lists import selected, workbook

PUMP = "centrifugal pump"


def one(catalogue, text, **options):
    [row] = selected(text, catalogue, **options)
    return row


def beside(catalogue, headings, cells, machine=PUMP):
    return one(catalogue, f"Tag;kW;rpm;Application;{headings}\nM-1;37;1475;{machine};{cells}")


@pytest.mark.parametrize(("kw", "rpm", "shaft_mm"), [(55, 1480, 65), (15, 2930, 42), (132, 1488, 80)])
def test_the_coupling_takes_the_motors_usual_shaft_and_the_row_says_so(catalogue, kw, rpm, shaft_mm):
    row = one(catalogue, f"kW,rpm,Application\n{kw},{rpm},{PUMP}")
    assert f"{shaft_mm} mm" in row.message
    assert "driving_shaft_mm" not in row.link


def test_a_frame_that_is_not_listed_costs_neither_its_row_nor_its_column(catalogue):
    frames = ["280M", "QA 500 Z", "KD6-77-2", "XL200LK4", "special", "HX9"]
    rows = selected(
        "kW,rpm,Load class,Frame size\n" + "".join(f"30,1470,uniform,{each}\n" for each in frames), catalogue
    )
    assert [row.verdict for row in rows] == ["suitable"] * 6
    assert (rows[0].duty.driving_shaft_mm, rows[3].duty.driving_shaft_mm) == (75, 55)
    assert all("shaft is assumed" in row.message for row in rows)


@pytest.mark.parametrize(
    ("words", "machine"),
    [
        ("Aux cooling water pump no-3", "centrifugal-pump"),
        ("ID fan mtr 2B", "induced-draught-fan"),
        ("Pump house crane main hoist", "crane-hoist"),
        ("BFW pump (standby)", "boiler-feed-pump"),
        ("Sewage pump C", "sewage-pump"),
    ],
)
def test_the_machine_is_found_in_a_description(catalogue, words, machine):
    assert one(catalogue, f"Tag,kW,rpm,Description\nM1,30,1470,{words}").machine == machine


def test_an_assumed_machine_is_said_and_stays_assumed_in_the_link(catalogue):
    row = one(catalogue, "kW,rpm,Application\n30,1470,Conveyor no. 7")
    assert "harshest" in row.message
    assert "application" in row.duty.typical


@pytest.mark.parametrize("words", ["Zorb unit 4", "gearbox", ""])
def test_a_row_with_no_known_machine_is_sized_for_heavy_shock(catalogue, words):
    row = one(catalogue, f"kW,rpm,Application\n30,1470,{words}")
    heavy = one(catalogue, "kW,rpm,Load class\n30,1470,heavy")
    assert (row.verdict, row.machine, row.type, row.size) == ("consult", "", heavy.type, heavy.size)
    assert "heavy shock" in row.message
    assert "load_class" in row.duty.typical


def test_other_columns_and_headings_speak_only_for_a_row_that_says_nothing(catalogue):
    text = (
        "No,Drive,Description,kW,rpm,Remarks\nA,Bucket elevators\n1,,Motor 2,30,1470\n2,,Zorb unit,30,1470\n"
        "Stone crushers\n3,,Motor 1,90,985\n,,Total,150"
    )
    heading, elevator, unknown, _, crusher, total = selected(text, catalogue)
    assert ("elevator" in elevator.machine, unknown.machine, "crusher" in crusher.machine) == (True, "", True)
    assert "taken from" in elevator.message
    assert (heading.is_duty, total.is_duty, total.message) == (False, False, "A total, not a duty.")


def test_the_part_counts_rather_than_the_whole(catalogue):
    row = one(catalogue, "Equipment,Drive name,kW,rpm\nBall mill 2,Lube oil pump,5.5,1450")
    assert "pump" in row.machine
    assert "harsher" in row.message


def test_a_ditto_mark_repeats_the_cell_above_and_a_row_of_column_numbers_is_no_duty(catalogue):
    numbers, first, second = selected('No;Service;kW;rpm\n1;2;3;4\n1;ID fan;90;985\n2;-do-;75;"', catalogue)
    assert not numbers.is_duty
    assert (second.machine, second.duty.speed_rpm, second.duty.power_kw) == (first.machine, 985, 75)


@pytest.mark.parametrize(
    ("words", "prime_mover"),
    [
        *((words, "electric_motor") for words in ("Sq cage", "SCIM", "Slip-ring", "TEFC", "1LG4 207")),
        ("DC motor", "variable_speed_motor"),
    ],
)
def test_motor_types(catalogue, words, prime_mover):
    row = beside(catalogue, "Motor type", words)
    assert (row.duty.prime_mover, row.verdict) == (prime_mover, "suitable")


def test_poles_against_the_speed(catalogue):
    geared, wrong, no_speed = selected(
        "kW,Poles,rpm,Load class\n4,4,22,uniform\n45,6,1480,uniform\n11,4,,uniform", catalogue
    )
    assert ("gearmotor" in geared.message, geared.duty.driving_shaft_mm) == (True, None)
    assert (wrong.verdict, "6 poles" in wrong.message) == ("consult", True)
    assert 1400 < no_speed.duty.speed_rpm < 1500
    assert "Speed not given" in no_speed.message


@pytest.mark.parametrize(
    "cells", ["diesel,8,300,1500,generator", "VSD,,315,990,ID fan", "motor,,250,740,reciprocating compressor"]
)
def test_a_row_says_that_it_needs_a_torsional_check(catalogue, cells):
    assert "torsional" in one(catalogue, f"Prime mover,Cylinders,kW,rpm,Application\n{cells}").message


@pytest.mark.parametrize(
    ("headings", "cells", "field", "value"),
    [
        ("Zone;ATEX rating", "Zone 2;Ex e IIC T3", "hazardous_area", True),
        ("Zone;ATEX rating", "Safe;", "hazardous_area", False),
        ("Zone;Ex protection", "Safe;Ex nA", "hazardous_area", True),
        ("Ex zone", "0", "hazardous_area", True),
        ("Zone", "22", "hazardous_area", True),
        ("Area classification", "2", "hazardous_area", True),
        ("Area classification", "Non-hazardous", "hazardous_area", False),
        ("Enclosure", "IP55, flameproof", "hazardous_area", True),
        ("Remarks", "non-Ex, no brake", "hazardous_area", False),
        ("Bearing type", "Journal", "limited_end_float", True),
        ("DE bearing", "6316 C3", "limited_end_float", False),
        ("Mounting", "IM V1", "vertical", True),
        ("Mounting", "B35", "vertical", False),
        ("Starter", "Y/D", "starting", "star_delta"),
        ("startingMethod", "VFD", "prime_mover", "variable_speed_motor"),
        ("VFD", "yes", "prime_mover", "variable_speed_motor"),
        ("Duty", "S4 40% 300 starts/h", "starts_per_hour", 300),
        ("duty_type", "S5", "starts_per_hour", 150),
        ("Duty", "S1", "starts_per_hour", 1),
        ("Notes", "runs reversing", "reversing", True),
        ("Stall torque (Nm)", "700", "peak_torque_nm", 700),
        ("Starting torque;Pull-out torque", "220;2.9", "peak_torque_nm", pytest.approx(2.9 * 239.56, rel=1e-3)),
        ("Peak torque when jammed (Nm)", "900", "peak_torque_nm", 900),
        ("Absorbed power (kW);Total kW", "31.2;74", "power_kw", 37),
        ("Starting torque (%)", "80", "peak_torque_nm", None),
        ("Ambient temp;Max ambient", "30;45", "ambient_c", 45),
        ("Frame", "AISE 612", "mill_motor_frame", "612"),
        ("Ex zone", "keine", "hazardous_area", False),
        ("Synchronous speed", "1500", "speed_rpm", 1475),
    ],
)
def test_what_a_plant_lists_columns_say(catalogue, headings, cells, field, value):
    row = beside(catalogue, headings, cells)
    assert getattr(row.duty, field) == value
    if field in ("hazardous_area", "limited_end_float"):
        assert row.verdict == ("consult" if value else "suitable")


def test_a_fire_pump_is_the_makers_to_confirm(catalogue):
    assert beside(catalogue, "Zone", "Safe", "Fire water pump").verdict == "consult"


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Remarks", "has a DC brake"),
        ("Remarks", "diesel driven"),
        ("Comment", "near furnace, 90 °C"),
        ("Brake type", "EHT 300"),
        ("Design temperature", "120"),
        ("Duty type", "S9"),
        ("Driven speed (rpm)", "48"),
        ("n2 [1/min]", "58"),
        ("Type", "geared motor"),
        ("Ambient;Max temp", "30;95"),
        ("Pump shaft", "about a fist"),
        ("Prime mover", "engine"),
        ("Volts;Service factor", "400;2.0"),
    ],
)
def test_what_is_not_read_but_may_matter_is_flagged(catalogue, headings, cells):
    row = beside(catalogue, headings, cells)
    assert (row.verdict, bool(row.type)) == ("consult", True)
    assert f"“{cells.split(';')[-1]}”" in row.message


def test_electrical_data_changes_nothing(catalogue):
    row = beside(
        catalogue,
        "Power factor;Starting current;Voltage;Efficiency;Temp. rise;Temp. class;Make;Load type;Drive type",
        "0.86;420;400;93;80;F;Fan Co;Motor;Direct",
    )
    assert row.outcome == beside(catalogue, "Remarks", "").outcome


def test_a_crane_has_its_own_starts_unless_the_row_gives_them(catalogue):
    text = "kW,rpm,Application,Starts per hour,Duty\n30,975,aux hoist,,S3\n30,975,aux hoist,240,S4"
    usual, given = selected(text, catalogue)
    assert ("150" in usual.assumptions, "starts_per_hour" in usual.link) == (True, False)
    assert given.duty.starts_per_hour == 240


@pytest.mark.parametrize(
    "heading",
    [
        "Rated kW",
        "Installed power (kW)",
        "nameplate_kw",
        "ratedPowerKw",
        "Motor rating in KW",
        "K.W.",
        "Rated K W",
        "功率（kW）",
        "Moc [kW]",
    ],
)
def test_headings_of_the_power(catalogue, heading):
    row = one(catalogue, f"Power factor,{heading},Full load speed,Application\n0.87,75,1482,{PUMP}")
    assert (row.duty.power_kw, row.duty.speed_rpm) == (75, 1482)


def test_power_beside_torque_is_compared(catalogue):
    text = "kW,Torque (Nm),rpm,Load class\n22,143,1470,uniform\n500,16000,30,heavy\n11,720,1460,uniform"
    agreeing, low, high = selected(text, catalogue)
    assert (agreeing.verdict, agreeing.duty.power_kw) == ("suitable", 22)
    assert (low.duty.power_kw, high.duty.torque_nm) == (500, 720)
    assert ("159" in low.message, low.verdict, high.verdict) == (True, "consult", "consult")


def test_pole_pairs_are_doubled(catalogue):
    assert 900 < one(catalogue, "kW,Pole pairs,Load class\n15,3,uniform").duty.speed_rpm < 1000


@pytest.mark.parametrize("heading", ["Power (kW/HP)", "HP / kW", "Rating kW (hp)"])
def test_a_heading_with_two_units(catalogue, heading):
    cells = ["55", "3/4", "30/22", "1.5/2", "10 hp"]
    rows = selected(f"{heading},rpm,Load class\n" + "".join(f"{cell},1450,uniform\n" for cell in cells), catalogue)
    assert [row.duty.power_kw for row in rows] == [55, 3, 22, 1.5, pytest.approx(7.457, abs=0.001)]
    assert ["two units" in row.message for row in rows] == [True, False, False, False, False]


@pytest.mark.parametrize("cells", ["3.5:1,step-up gear", "3.5:1 increaser,", "1:3.5,speed increaser"])
def test_a_speed_increaser_is_no_reducer(catalogue, cells):
    text = f"kW,rpm,Application,Coupling position,Ratio,Gearbox type\n630,2980,centrifugal compressor,output,{cells}"
    assert one(catalogue, text).duty.speed_rpm == pytest.approx(10_430)


def test_a_bare_ratio_on_a_centrifugal_compressor_is_queried(catalogue):
    row = one(catalogue, "kW,rpm,Application,Coupling position,Ratio\n630,2980,centrifugal compressor,output,3.5")
    assert (row.verdict, "speed it up" in row.message) == ("", True)


@pytest.mark.parametrize("heading", ["SF", "Service factor"])
def test_a_motors_own_service_factor_lowers_nothing(catalogue, heading):
    row = one(catalogue, f"HP,RPM,Volts,{heading},Application\n75,1180,460,1.0,hammer mill")
    assert row.outcome == one(catalogue, "HP,RPM,Application\n75,1180,hammer mill").outcome


@pytest.mark.parametrize(
    ("cells", "torque_nm", "speed_rpm"),
    [
        ("7/28,730/1465,8/4", 182.5, 1465),
        ("22/26,1465/1760,4", 143.4, 1760),
        ("17/30,735/1470,8/4", 220.9, 1470),
        ("11,960/1450,", 109.4, 1450),
        ("15/32,1470,", 207.9, 1470),
        ("100,0-450-1000,", 2122, 1000),
        ("11,0-1500,", 70.03, 1500),
        ("11 (S1),1500(syn),", 70.03, 1500),
        ("1/2 hp,1425/1725,", 2.499, 1725),
    ],
)
def test_two_speeds_are_sized_on_the_highest_torque_and_speed(catalogue, cells, torque_nm, speed_rpm):
    duty = one(catalogue, f"kW,rpm,Poles,Load class\n{cells},uniform").duty
    assert (duty.running_torque_nm(), duty.speed_rpm) == (pytest.approx(torque_nm, rel=1e-3), speed_rpm)


def test_withdrawn_rows_are_selected_and_say_so(catalogue):
    rows = [["Tag", "kW", "rpm", "Application"], *([f"P{number}", 30, 1470, PUMP] for number in range(4))]
    book = openpyxl.load_workbook(io.BytesIO(workbook(List=rows)))
    book["List"].row_dimensions[3].hidden = True
    book["List"]["A4"].font = book["List"]["B5"].font = Font(strike=True)
    book.save(saved := io.BytesIO())
    plain, hidden, struck, one_cell = selected(saved.getvalue(), catalogue)
    assert hidden.message == f"This row is hidden in the workbook. {plain.message}"
    assert struck.message == f"This row is struck through in the workbook. {plain.message}"
    assert [row.verdict for row in (hidden, struck, one_cell)] == ["suitable", "suitable", "consult"]


@pytest.mark.parametrize("celsius", [310, -45])
def test_the_liquids_temperature_is_not_the_ambient(catalogue, celsius):
    row = beside(catalogue, "Liquid;Head (m);Temperature (°C)", f"heat transfer oil;45;{celsius}")
    assert (row.duty.ambient_c, row.verdict, "may reach the coupling" in row.message) == (20, "suitable", True)


def test_a_list_in_another_language_comes_back_whole(catalogue):
    rows = selected("Código,Descrição,Potência (kW),Rotação (rpm)\nB1,Peça de giro,30,1470", catalogue)
    assert [(row.verdict, row.machine, row.duty.power_kw) for row in rows] == [("consult", "", 30)]


def test_no_motor_turns_at_little_over_one_rpm(catalogue):
    rows = selected("kW;RPM;Load class\n7,5;1,185 RPM;uniform\n5.5;960;uniform", catalogue)
    assert rows[0].duty.speed_rpm == 1185


def test_a_total_of_every_column_is_no_duty_but_a_machine_called_total_is(catalogue):
    rows = selected("Service,kW,rpm\nTotal drain pump,11,1460\nID fan,90,985\nGrand total,101,2445", catalogue)
    assert [row.is_duty for row in rows] == [True, True, False]


def test_a_row_without_a_speed_says_why_its_poles_did_not_stand_in(catalogue):
    row = one(catalogue, "kW,Poles,Load class\n11,5,uniform")
    assert (row.verdict, "even number of poles" in row.message) == ("", True)


@pytest.mark.parametrize("heading", ["Application / Location", "Location"])
def test_the_machines_are_found_under_a_places_heading(catalogue, heading):
    rows = selected(
        workbook(**{"Bar mill": [[heading, "kW", "rpm"], ["Hammer mill", 30, 1470], ["Zorb", 30, 1470]]}), catalogue
    )
    assert [(row.machine, row.verdict) for row in rows] == [("hammer-mill", "suitable"), ("", "consult")]


def test_a_group_heading_counts_where_the_header_is_merged(catalogue):
    book = openpyxl.Workbook()
    for row in (["Machine", "Motor", None, "Brake"], [None, "kW", "rpm", "Torque (Nm)"], [PUMP, 30, 1470, 400]):
        book.active.append(row)
    for cells in ("A1:A2", "B1:C1"):
        book.active.merge_cells(cells)
    book.save(saved := io.BytesIO())
    duty = one(catalogue, saved.getvalue()).duty
    assert (duty.power_kw, duty.brake_torque_nm) == (30, 400)


@pytest.mark.parametrize(
    ("headings", "cells", "field", "value"),
    [
        ("Welle Arbeitsm. Ø [mm]", "70", "driven_shaft_mm", 70),
        ("Pump shaft", "1-7/8", "driven_shaft_mm", 47.625),
        ("BG", "250M", "driving_shaft_mm", 65),
        ("Getriebe i;Coupling position", "25;output", "speed_rpm", 59),
        ("Rapp. rid.;Coupling position", "1:25;output", "speed_rpm", 59),
        ("Frame", "812", "mill_motor_frame", "812"),
        ("Remarks", "auto-reverses", "reversing", True),
        ("Area class", "Non-haz", "hazardous_area", False),
    ],
)
def test_the_trades_shorthand(catalogue, headings, cells, field, value):
    assert getattr(beside(catalogue, headings, cells).duty, field) == value


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Welle Fremdseite", "110"),
        ("Remarks", "Schweranlauf"),
        ("Remarks", "with backstop"),
        ("Remarks", "start-stop"),
        ("Remarks", "coupling on gearbox output"),
    ],
)
def test_shorthand_that_is_not_read_is_a_doubt(catalogue, headings, cells):
    row = beside(catalogue, headings, cells)
    assert (row.verdict, cells in row.message) == ("consult", True)


@pytest.mark.parametrize(("synchronous_rpm", "loaded_rpm"), [(1500, 1425), (1200, 1140), (1450, 1450)])
def test_a_synchronous_speed_is_less_its_slip(catalogue, synchronous_rpm, loaded_rpm):
    row = one(catalogue, f"kW,Sync. speed (rpm),Application\n5.5,{synchronous_rpm},{PUMP}")
    assert row.duty.speed_rpm == loaded_rpm


def test_loads_that_do_not_turn_and_signatures_are_no_duties(catalogue):
    rows = "Lube oil heater,12,-\nLighting panel 2,20,\nHeater drain pump,11,\nPrepared by:,Checked by:,"
    assert [row.is_duty for row in selected(f"Service,kW,rpm\n{PUMP},4,1440\n{rows}", catalogue)] == [
        *(True, False, False, True, False)
    ]


def test_a_ditto_mark_may_have_the_next_number(catalogue):
    rows = selected("Description,kW,rpm\nHammer mill 1,30,1470\n-do- No. 2,30,1470", catalogue)
    assert [row.machine for row in rows] == ["hammer-mill"] * 2


def test_what_is_assumed_is_said_once(catalogue):
    message = one(catalogue, "kW,Poles,Application\n1500,8,Pump").message
    assert [message.count(words) for words in ("Driven machine", "Speed", "shaft is assumed", "shaft not")] == [
        1,
        1,
        1,
        0,
    ]


@pytest.mark.parametrize("names", [("A.H.", "L.T.", "C.T."), ("MH-1", "LT-1", "CT-1")])
def test_a_cranes_motions_are_reviewed_apart(catalogue, names):
    lines = "".join(f"{name},11,960\n" for name in (*names, names[0]))
    rows = selected(f"Application,kW,rpm\nEOT crane,,\n{lines}", catalogue)[1:]
    assert [row.machine for row in rows[:3]] == ["crane-hoist", "crane-bridge-travel", "crane-trolley-travel"]
    assert len({row.group for row in rows}) == 3


def test_a_group_tells_whose_shaft_and_speed_stand_under_it(catalogue):
    header = "Machine,Motor,,,Gear box,,\n,kW,rpm,Shaft dia,Ratio,Input shaft dia,Output shaft dia\n"
    rows = selected(f"{header}Ball mill,90,1480,75,20,55,140", catalogue)
    assert [(row.duty.driving_shaft_mm, row.duty.driven_shaft_mm) for row in rows] == [(75, 55), (140, None)]


def test_a_pump_schedule_names_only_its_services(catalogue):
    header = "Service,Type,Head (ft),BHP,Motor HP,RPM\n"
    rows = selected(f"{header}Heating,Inline,50,3.6,5,1750\nWashdown,Plunger,3000,12,20,1750", catalogue)
    assert [row.machine.split("-")[0] for row in rows] == ["centrifugal", "reciprocating"]
    assert [(row.verdict, "application" in row.duty.typical) for row in rows] == [("suitable", True)] * 2
    assert rows[0].duty.power_kw == pytest.approx(5 * 0.7457, rel=1e-4)


def test_a_ratio_under_any_heading_is_a_doubt(catalogue):
    assert beside(catalogue, "Zorb", "1:60").verdict == "consult"


def test_a_direct_drive_has_no_ratio(catalogue):
    assert beside(catalogue, "Gearbox ratio", "Direct").verdict == "suitable"


def test_a_text_files_header_of_two_rows_keeps_the_upper(catalogue):
    row = one(catalogue, "Zorb,Motor,,Brake\n,kW,rpm,Torque (Nm)\nHammer mill,30,1470,400")
    assert (row.duty.power_kw, row.duty.brake_torque_nm) == (30, 400)
