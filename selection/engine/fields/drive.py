"""The prime mover, and any gearbox."""

from selection.engine.duty import CONVERTERS, ELECTRIC_MOTORS, ENGINES, PRIME_MOVERS, VARIABLE_SPEED
from selection.engine.fields.field import NOT_GIVEN, Field, Limits, Option
from selection.engine.fields.heading_words import (
    COUPLING_SPEEDS,
    INVERTER,
    MAX,
    RATED,
    SOURCE,
    SPEED,
    SYNCHRONOUS,
    TAKEN,
    TORQUE,
)
from selection.engine.text import Text, phrase

SPEED_LIMITS = Limits(0.001, 200_000, "rpm")

FIELDS = (
    Field(
        "prime_mover",
        "choice",
        Text("Prime mover"),
        Text("What does the driving: the motor, engine or turbine."),
        choices=PRIME_MOVERS,
        options={
            "electric_motor": Option(
                Text("Electric motor"),
                "electric, motor, e-motor, ac motor, induction motor, induction, asynchronous motor, dol, squirrel "
                "cage, Elektromotor, elektrisch, Drehstrommotor, Asynchronmotor, motore elettrico, elettrico, "
                "motore asincrono, asincrono, asynchronous, asynchron, sq cage, cage, scim, sqim, sci, slip ring, "
                "s/r, srim, wound rotor, wrim, tefc, tenv, teaac, cacw, caca, odp, ie2, ie3, ie4, ac, three phase, "
                "3 phase, "
                "3 ph, lt motor, ht motor, lv motor, mv motor, hv motor, Käfigläufer, Käfigläufermotor, "
                "Kurzschlussläufer, Kurzschlussläufermotor, Schleifringläufer, Schleifringläufermotor, "
                "Schleifringmotor, Drehstrom, Drehstromasynchronmotor, Normmotor, gabbia, gabbia di scoiattolo, rotore "
                "avvolto, ad anelli, trifase",
            ),
            "variable_speed_motor": Option(
                Text("Variable-speed motor"),
                f"{INVERTER}, variable speed, adjustable speed, vfd motor, inverter motor, dc, dc motor, dc drive, "
                "direct current, servomotor, servo motor, permanent magnet motor, pmsm, Umrichtermotor, "
                "drehzahlgeregelt, drehzahlgeregelter Motor, Gleichstrom, Gleichstrommotor, velocità variabile, motore "
                "a velocità variabile, corrente continua, motore cc, servomotore",
            ),
            "synchronous_motor": Option(
                Text("Synchronous motor"), "synchronous, sync, Synchronmotor, synchron, motore sincrono, sincrono"
            ),
            "hydraulic_motor": Option(
                Text("Hydraulic motor"),
                "hydraulic, Hydraulikmotor, Hydromotor, hydraulisch, motore idraulico, idraulico",
            ),
            "diesel_engine": Option(Text("Diesel engine"), "diesel, diesel motor, motore diesel"),
            "petrol_engine": Option(
                Text("Petrol engine"),
                "petrol, gasoline, gasoline engine, Benzin, Benzinmotor, Ottomotor, benzina, motore a benzina",
            ),
            "gas_engine": Option(
                Text("Gas engine"), "natural gas, natural gas engine, biogas, biogas engine, Gasmotor, motore a gas"
            ),
            "turbine": Option(
                Text("Turbine"),
                "steam turbine, gas turbine, water turbine, Dampfturbine, Gasturbine, Wasserturbine, turbina, "
                "turbina a vapore, turbina a gas",
            ),
        },
        assumption=phrase("Prime mover not given: an electric motor assumed."),
        headings="prime mover, driver/drive/motor/rotor type, antriebs maschine/art, motor art, "
        "tipo motore/azionamento, motore primo",
        vague_headings="driver, drive, motor, engine, type, typ, tipo, antrieb, motore, azionamento",
    ),
    Field(
        "cylinders",
        "count",
        Text("Cylinders"),
        Text("Fewer cylinders give a rougher torque."),
        Limits(1, 24),
        only_for=ENGINES,
        can_be_absent=True,
        headings="engine/ cylinders/cyl, zylinder zahl/anzahl/, cilindri",
        api_note="Needed for an engine.",
        sayings={"4": "inline/straight four/4", "6": "inline/straight six/6"},
    ),
    Field(
        "vee",
        "flag",
        Text("Vee engine"),
        Text("The cylinders stand in two banks."),
        only_for=ENGINES,
        headings="vee/v engine, v motor/motore",
        vague_headings="vee",
    ),
    Field(
        "converter",
        "choice",
        Text("Converter"),
        Text("Nearly every modern variable-frequency drive is PWM."),
        choices=CONVERTERS,
        options={
            "pwm": Option(Text("PWM inverter"), "vsi, pulse width modulated, Pulsumrichter"),
            "lci_6": Option(Text("LCI, 6-pulse"), "lci 6 pulse, 6 pulse lci, 6 pulse, 6-pulsig, 6 impulsi"),
            "lci_12": Option(Text("LCI, 12-pulse"), "lci 12 pulse, 12 pulse lci, 12 pulse, 12-pulsig, 12 impulsi"),
            "cyclo": Option(Text("Cycloconverter"), "cycloconverter, Direktumrichter, cicloconvertitore"),
            "cascade": Option(Text("Cascade (Kramer, Scherbius)"), "Kaskade, cascata"),
        },
        if_empty=Text("I don’t know: assume PWM"),
        assumption=phrase("Converter not given: PWM assumed."),
        assumed_if=lambda duty: duty.prime_mover in VARIABLE_SPEED,
        only_for=VARIABLE_SPEED,
        can_be_absent=True,
        headings="converter/inverter/vfd/vsd type, converter, umrichter typ/, convertitore",
        api_note="For a variable-speed motor.",
    ),
    Field(
        "power_kw",
        "power",
        Text("Power"),
        Text("From the rating plate, or what the machine absorbs. Any unit will do, such as 15 hp."),
        Limits(0.0001, 1_000_000, "kW"),
        headings=f"{RATED}/ {SOURCE}/ {TAKEN}/ power/pwr/leistung/potenza/pot, {SOURCE} {RATED} leistung, "
        f"{SOURCE}/power/rated/nameplate rating/output, {SOURCE} capacity/size, name plate power/rating, "
        "full load power/output, motor/ power rated/ output",
        vague_headings="p, pn, rating, output, capacity",
        api_note="Give exactly one of power_kw and torque_nm.",
    ),
    Field(
        "torque_nm",
        "torque",
        Text("Torque"),
        Text("The steady running torque, in place of the power."),
        Limits(0.001, 1e9, "Nm"),
        headings=f"{RATED}/ {SOURCE}/{TAKEN}/ {TORQUE}, full load {TORQUE}, flt, momento torcente",
        vague_headings="tn, mt, md",
    ),
    Field(
        "speed_rpm",
        "speed",
        Text("Speed"),
        Text("The motor’s or engine’s highest speed. If it varies, give the range, such as 300-1800."),
        SPEED_LIMITS,
        headings=f"{RATED}/{MAX}/ {SOURCE}/ {SPEED}, {SOURCE} {RATED} drehzahl, rotational/rotation {SPEED}, "
        f"umdrehungen, motor/ full load {SPEED}/rpm, fl {SPEED}/rpm, name plate {SPEED}/rpm, {COUPLING_SPEEDS}",
        vague_headings=f"n, n 1, {SYNCHRONOUS} {SPEED}/rpm",
        api_note="The coupling's own highest speed.",
    ),
    Field(
        "speed_range_load",
        "choice",
        Text("Across the speed range"),
        Text("Needed only when the speed is given as a range."),
        choices=("constant_torque", "constant_power"),
        options={
            "constant_torque": Option(
                Text("Constant torque"),
                "torque, ct, Drehmoment, konstantes Drehmoment, konstantes Moment, coppia, coppia costante",
            ),
            "constant_power": Option(
                Text("Constant power"), "power, cp, Leistung, konstante Leistung, potenza, potenza costante"
            ),
        },
        if_empty=NOT_GIVEN,
    ),
    Field(
        "full_power_speed_rpm",
        "speed",
        Text("Lowest speed at full power"),
        Text("The torque is highest here."),
        SPEED_LIMITS,
        if_empty=Text("Leave it empty, and the highest speed is used."),
        assumption=phrase("Lowest speed at full power not given: the torque is taken at the highest speed."),
        assumed_if=lambda duty: duty.prime_mover in VARIABLE_SPEED and duty.power_kw,
        headings="lowest/ full power speed, base speed, eck drehzahl, velocita base",
        api_note="The lowest speed at full power. Default: speed_rpm.",
    ),
    Field(
        "poles",
        "count",
        Text("Poles"),
        Text("With the supply, this gives a typical speed and shaft."),
        Limits(2, 48),
        only_for=ELECTRIC_MOTORS,
        headings="motor/ poles, pol zahl, polig, poli",
    ),
    Field(
        "supply_hz",
        "frequency",
        Text("Supply frequency"),
        Text("50 Hz in Europe, 60 Hz in North America."),
        Limits(10, 400, "Hz"),
        only_for=ELECTRIC_MOTORS,
        headings="supply/mains/line/ frequency/freq, netz/ frequenz, frequenza rete/",
    ),
    Field(
        "motor_frame",
        "motor_frame",
        Text("Motor frame"),
        Text("IEC or NEMA, from the rating plate. It gives the shaft."),
        if_empty=NOT_GIVEN,
        only_for=ELECTRIC_MOTORS,
        headings="motor/iec/nema/ frame size/type/, motor/ baugrosse/bg, grandezza/grand motore/, altezza asse",
    ),
    Field(
        "gear_ratio",
        "ratio",
        Text("Gearbox ratio"),
        Text("Such as 40:1. Give the prime mover’s own power and speed above."),
        Limits(0.001, 100_000),
        can_be_absent=True,
        headings="gear/gearbox/reduction/ ratio, getriebe/ ubersetzung/untersetzung, "
        "rapporto/rapp riduzione/rid/trasmissione/, gearbox/getriebe/riduttore i",
    ),
    Field(
        "behind_gearbox",
        "flag",
        Text("Gearmotor or belt drive"),
        Text("The speed above is the output’s, so no motor shaft is assumed."),
        api_note="The driving shaft is a gearbox's or a pulley's, so no motor shaft is assumed at any speed.",
    ),
    Field(
        "gearbox_kind",
        "choice",
        Text("Which way it goes"),
        Text("A ratio such as 4:1 does not tell."),
        choices=("reducer", "increaser"),
        options={
            "reducer": Option(
                Text("It slows the drive down"),
                "speed reducer, reducing, reduction, reduction gear, step down, step-down gear, worm, worm gear, "
                "Untersetzung, Untersetzungsgetriebe, ins Langsame, Schneckengetriebe, riduttore, riduzione",
            ),
            "increaser": Option(
                Text("It speeds the drive up"),
                "speed increaser, increasing, speed increasing, step up, step-up gear, step-up gearbox, speed up, "
                "overdrive, multiplier, ins Schnelle, Übersetzung ins Schnelle, moltiplicatore, moltiplica",
            ),
        },
        if_empty=Text("I don’t know: assume that it slows down"),
        headings="gear/gearbox type/kind/direction, getriebe art/typ, tipo riduttore",
    ),
    Field(
        "coupling_position",
        "choice",
        Text("Coupling to select"),
        Text("A gearbox has a coupling on each side."),
        choices=("input", "output", "both"),
        options={
            "both": Option(Text("Both couplings"), "input and output, beide, entrambi, entrambe"),
            "input": Option(
                Text("Prime mover to gearbox"),
                "in, motor, motor side, high speed, gearbox input, Eingang, Antrieb, Antriebsseite, ingresso, entrata",
            ),
            "output": Option(
                Text("Gearbox to machine"), "out, low speed, gearbox output, Ausgang, Abtrieb, Abtriebsseite, uscita"
            ),
        },
        if_empty=NOT_GIVEN,
        headings="coupling position/side, kupplungs position/seite, posizione giunto",
    ),
)
