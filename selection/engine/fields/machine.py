"""The driven machine."""

from selection.engine.duty import LOAD_CLASSES
from selection.engine.fields.field import SERVICE_FACTOR_LIMITS, Field, Limits, Option
from selection.engine.fields.heading_words import FACTOR
from selection.engine.text import Text


def _own_factor(method: str, label: Text, headings: str) -> Field:
    help_ = Text("In place of the maker’s factor for the machine.")
    return Field(f"service_factor_{method}", "factor", label, help_, SERVICE_FACTOR_LIMITS, headings=headings)


FIELDS = (
    Field(
        "application",
        "application",
        Text("Driven machine"),
        Text("Type a few letters, such as pump, belt conveyor or genset."),
        headings="application/anwendung/applicazione type/, driven machine/equipment/unit type/, "
        "arbeits/angetriebene maschine, macchina condotta/azionata/operatrice",
        vague_headings="machine/equipment/maschine/macchina type/, service, description, driven, duty, use, aggregat, "
        "beschreibung, bezeichnung, einsatz, descrizione, utenza",
        api_note="A slug from GET /api/v1/applications. Give this, load_class, or both.",
    ),
    Field(
        "load_class",
        "choice",
        Text("Load class"),
        Text("For a machine that is not listed. If you give both, each maker uses the harsher."),
        choices=LOAD_CLASSES,
        options={
            "uniform": Option(
                Text("Uniform"),
                "u, smooth, steady, uniform load, gleichmäßig, gleichförmig, uniforme",
                Text("Runs smoothly, like a centrifugal pump or fan."),
            ),
            "moderate": Option(
                Text("Moderate shock"),
                "m, medium, moderate shock, moderate shocks, mäßig, mittel, mäßige Stöße, mittlere Stöße, moderato,"
                " medio, urti moderati",
                Text("The load varies, like a conveyor or mixer."),
            ),
            "heavy": Option(
                Text("Heavy shock"),
                "h, heavy shock, heavy shocks, severe, schwer, stark, starke Stöße, schwere Stöße, pesante, urti "
                "forti, forti urti",
                Text("Hard knocks, like a crusher. Choose this if you don’t know."),
            ),
        },
        if_empty=Text("No load class"),
        headings="load/shock class/classification/type/category, belastungs/last art/klasse/kennwert, "
        "classe/tipo carico",
        vague_headings="load, class, duty class/, shock, belastung, last, carico",
    ),
    Field(
        "lifting",
        "flag",
        Text("Lifts a load"),
        Text("A crane, hoist, lift or winch. The load must not drop if the element fails."),
        headings="lifting/hoisting duty/, hub betrieb, heben, sollevamento",
    ),
    Field(
        "carries_people",
        "flag",
        Text("Carries people"),
        Text("The maker must then approve the selection."),
        headings="carries/carrying people/persons, man riding, personen beforderung/transport, trasporto persone",
        sayings={"true": "carries/carrying passengers"},
    ),
    Field(
        "high_inertia",
        "flag",
        Text("High inertia"),
        Text("A large fan, centrifuge or flywheel that is slow to run up."),
        headings="high inertia, hohe tragheit/massentragheit, inerzia elevata/alta",
    ),
    Field(
        "cutout_power_kw",
        "power",
        Text("Motor cut-out power"),
        Text("The power at which the motor trips. Renold sizes rolling mill drives on it."),
        Limits(0.0001, 10_000_000, "kW"),
        if_empty=Text("Leave it empty, and Renold must confirm such a drive."),
        can_be_absent=True,
        headings="motor/ cutout power, cut out power, abschalt leistung, potenza distacco",
        api_note="For the mill drives that Renold sizes on the motor's cut-out power.",
    ),
    _own_factor("rx", Text("RX shock factor fb"), f"rx/brown {FACTOR}, rx/ fb"),
    _own_factor("viva", Text("Viva service factor SF"), f"viva/rex {FACTOR}"),
    _own_factor("renold", Text("Renold factor Fm"), f"renold {FACTOR}, renold fm"),
)
