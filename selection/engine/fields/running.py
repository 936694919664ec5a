"""How the drive runs."""

from selection.engine.duty import ELECTRIC_MOTORS, STARTERS, VARIABLE_SPEED
from selection.engine.fields.field import NOT_CHECKED, Field, Limits, Option
from selection.engine.fields.heading_words import INVERTER, MAX, TORQUE
from selection.engine.text import Text, phrase

# Below this no maker's method looks at humidity.
HUMIDITY_MATTERS_ABOVE_C = 50
PEAK_LIMITS = Limits(0.001, 1e10, "Nm")

FIELDS = (
    Field(
        "hours_per_day",
        "hours",
        Text("Running time a day"),
        Text("On a busy day."),
        Limits(0.001, 24, "h"),
        assumption=phrase("Running time not given: {value:h} a day assumed."),
        headings="running/operating/run/service/ hours/hrs/h day/daily/d, betriebs/ stunden/std/h tag, "
        "ore giorno/giornaliere",
        vague_headings="running/operating/duty/ hours/hrs, betriebs/ stunden, betriebs/lauf dauer/zeit, "
        "ore funzionamento/",
        sayings={
            "24": "continuous/continuously/nonstop/dauerbetrieb/dreischichtbetrieb/continuo, continuous duty/operation/"
            "running/service, round/around the clock, rund um die uhr, servizio/funzionamento/ciclo/in continuo, "
            "three/3 shift/shifts, drei/3 schicht/schichten/schichtbetrieb, tre/3 turni",
            "16": "two/2/double shift/shifts, zwei/2 schicht/schichten/schichtbetrieb, due/2 turni",
            "8": "one/1/single shift, ein/eine/1 schicht/schichtbetrieb, turno unico, un/1 turno",
        },
        markings={"24": r"24 ?[/x] ?7|24 ?(?:h|ore)? ?(?:/|su) ?24|h ?24"},
    ),
    Field(
        "starts_per_hour",
        "starts",
        Text("Starts an hour"),
        Text("Count each start, braking or brief overload."),
        Limits(0, 100_000),
        if_empty=Text("Leave it empty, and 1 is assumed, or more for a crane, hoist or winch."),
        assumption=phrase("Starts not given: {value} an hour assumed."),
        headings="starts/start/startups hour/hr/h/, starts stops hour/, anlaufe/starts/schaltungen stunde/h/, "
        "schalt/anlauf haufigkeit, avviamenti ora/h/orari/",
    ),
    Field(
        "starting",
        "choice",
        Text("How the motor starts"),
        Text("A motor switched straight on pulls up to three times its running torque."),
        choices=STARTERS,
        options={
            "direct_on_line": Option(
                Text("Direct on line"),
                "dol, d o l, direct, direct start, direct starting, across the line, full voltage, fvnr, direkt, "
                "Direktstart, Direktanlauf, Direkteinschaltung, direkt am Netz, diretto, avviamento diretto",
            ),
            "star_delta": Option(
                Text("Star-delta"),
                "star delta, wye delta, y/d, y/Δ, y delta, yd, sd, Stern-Dreieck, Stern-Dreieck-Anlauf, "
                "Stern-Dreieck-Schaltung, stella-triangolo",
            ),
            "soft_starter": Option(
                Text("Soft starter"),
                "soft start, soft started, soft starting, soft, rvss, Sanftstarter, Sanftanlauf, Sanftanlasser, "
                "Sanftanlaufgerät, avviatore, avviatore statico, avviatore progressivo, avviamento dolce",
            ),
            "inverter": Option(Text("Inverter"), INVERTER),
            "fluid_coupling": Option(
                Text("Fluid coupling"),
                "fluid, hydraulic coupling, turbo coupling, Turbokupplung, Strömungskupplung, Flüssigkeitskupplung, "
                "giunto idraulico, giunto idrodinamico",
            ),
        },
        if_empty=Text("I don’t know: assume the usual"),
        assumption=phrase("Starting not given: direct on line assumed."),
        assumed_if=lambda duty: (
            duty.drive_checks and duty.starter and duty.prime_mover not in VARIABLE_SPEED and not duty.peak_torque_nm
        ),
        only_for=ELECTRIC_MOTORS,
        headings="starting/start/starter method/type/mode, starter, anlauf/start art, tipo avviamento",
        vague_headings="starting, start, feeder/control type, control, anlauf, avviamento",
        api_note="Default: inverter for a variable-speed motor, direct_on_line for any other motor.",
    ),
    Field(
        "reversing",
        "flag",
        Text("Reversing"),
        Text("It runs in both directions, or the torque changes direction."),
        if_empty=Text("I don’t know: as the machine usually does"),
        assumption=phrase("Reversing not given: it is assumed to run one way."),
        assumed_if=lambda duty: duty.drive_checks,
        headings="reversing/reversible/reverses load/drive/, reversier betrieb, reversierend, inversione, reversibile",
        sayings={
            "true": "reverse/reversal/reversals/bidirectional/drehrichtungswechsel/drehrichtungsumkehr/reversiert/"
            "reversierende/reversierender/reversierbar/inversioni/bidirezionale, both directions, due sensi, entrambi "
            "i sensi, beide/beiden/wechselnde/wechselnder drehrichtung/drehrichtungen/richtungen, rechts und/ "
            "linkslauf",
            "false": "unidirectional/nonreversing/unidirezionale, one/single direction, eine drehrichtung, solo senso",
        },
    ),
    Field(
        "ambient_c",
        "temperature",
        Text("Ambient temperature"),
        Text("Inside the guard, at its hottest; or at its coldest, if that is far below freezing."),
        Limits(-273, 1000, "C"),
        assumption=phrase("Ambient temperature not given: {value:C} assumed."),
        headings=f"{MAX}/ ambient/amb/operating/umgebungs/ambiente/ temperature/temp/temperatur/temperatura, "
        f"{MAX}/ ambient/amb/umgebung/ambiente",
    ),
    Field(
        "humidity_percent",
        "percent",
        Text("Humidity"),
        Text("It matters only in the heat."),
        Limits(0, 100, "%"),
        assumption=phrase("Humidity not given: {value:%} assumed."),
        assumed_if=lambda duty: duty.ambient_c > HUMIDITY_MATTERS_ABOVE_C,
        headings="relative/rel/relativa/ humidity/feuchte/feuchtigkeit/luftfeuchte/luftfeuchtigkeit/umidita, rh",
    ),
    Field(
        "peak_torque_nm",
        "peak",
        Text("Peak torque"),
        Text("The highest torque on starting or jamming. A multiple will do, such as 250% or 2.5x."),
        PEAK_LIMITS,
        if_empty=Text("Leave it empty, and an electric motor’s starting torque is estimated."),
        assumption=phrase("No peak or brake torque given: only the makers' service factors cover overloads."),
        assumed_if=lambda duty: not duty.peak_nm and not (duty.drive_checks and duty.starter),
        can_be_absent=True,
        headings=f"peak/{MAX}/starting/start/spitzen/stoss/anlauf/picco/spunto {TORQUE}, "
        f"stall/stalling/breakdown/pullout/breakaway/kipp/anzugs {TORQUE}, pull out {TORQUE}, locked rotor {TORQUE}",
        vague_headings="peak",
    ),
    Field(
        "brake_torque_nm",
        "peak",
        Text("Brake torque"),
        Text("If a brake acts through the coupling."),
        PEAK_LIMITS,
        if_empty=NOT_CHECKED,
        can_be_absent=True,
        headings=f"brake/braking/brems/frenante/frenatura/freno {TORQUE}",
        vague_headings="brake, bremse, freno",
    ),
    Field(
        "hazardous_area",
        "flag",
        Text("Hazardous area"),
        Text("A zone with explosive gas or dust (ATEX, Ex). The maker must then confirm any coupling."),
        headings="hazardous/haz area/zone class/classification/, atex rating/zone/marking/category/, zona atex, "
        "ex zone/bereich/schutz/rating/marking/protection/class/type, zundschutzart, area pericolosa",
        vague_headings="zone, zona, ex, area class/classification",
        sayings={
            "true": "ex/iecex/hazardous/flameproof/antideflagrante/explosionsgeschützt/explosionsgeschützter/"
            "explosionsschutz/explosionsgefährdet, ex/explosion proof/protected, ex motor/area/rated/version/"
            "ausführung/geschützt, hazardous/classified area/location/zone, explosive atmosphere/gas/dust, "
            "explosionsgefährdeten/explosionsgefährdeter bereich, area/zona classificata/pericolosa, atmosfera "
            "esplosiva",
            "false": "safe/unclassified, safe/unclassified area/zone, non hazardous/haz/classified area/, sicherer/"
            "sicheren bereich, area/zona sicura, area/zona/ambiente/ non classificata/classificato",
        },
        # Zones, and the marks of IEC 60079, the ATEX directive and the NEC.
        markings={
            "true": r"(?:ex[ -]?)?zon[ea]:? ?(?:2[012]|[012])(?![.,]\d)|ii ?[123] ?(?:gd|[gd])|ii[abc] ?t[1-6]"
            r"|e?ex[ -]?(?:d[be]?|e[bc]?|na?|p[xyz]?|t[bcd]?|i[abc]|h)(?: ?(?:eb|i{1,3}[abc]?|t[1-6]|g[abc])\b){0,4}"
            r"|(?:class (?:ii?|[12]) )?div(?:ision)?\.? ?[12]"
        },
    ),
)
