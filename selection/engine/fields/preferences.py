"""What the person insists on."""

from selection.engine.duty import HUB_FITS
from selection.engine.fields.field import NOT_CHECKED, Field, Limits, Option
from selection.engine.fields.heading_words import MAX
from selection.engine.text import Text

ROOM_LIMITS = Limits(0.1, 100_000, "mm")

FIELDS = (
    Field(
        "hub_fit",
        "choice",
        Text("Hub fitting"),
        Text("A taper bush clamps the hub to the shaft with no boring."),
        choices=HUB_FITS,
        options={
            "any": Option(Text("Either kind"), "either, no preference, beliebig, egal, qualsiasi, indifferente"),
            "bored": Option(
                Text("Bored and keyed"),
                "bore, keyed, bored and keyed, finish bored, Fertigbohrung, gebohrt, alesato, foro finito",
            ),
            "taper_bush": Option(
                Text("Taper bush"),
                "taper, bush, bushing, taper lock, taper bushing, Spannbuchse, Taperbuchse, bussola, bussola conica",
            ),
        },
        if_empty=Text("Either kind"),
        headings="hub fit/type/fitting, naben ausfuhrung/typ, tipo mozzo",
    ),
    Field(
        "max_diameter_mm",
        "length",
        Text("Largest outside diameter"),
        Text("The room inside the guard."),
        ROOM_LIMITS,
        if_empty=NOT_CHECKED,
        can_be_absent=True,
        headings=f"{MAX} outside/outer/aussen/esterno/ diameter/dia/od/durchmesser/diametro",
    ),
    Field(
        "max_length_mm",
        "length",
        Text("Longest overall length"),
        Text("The room along the shafts."),
        ROOM_LIMITS,
        if_empty=NOT_CHECKED,
        can_be_absent=True,
        headings=f"{MAX} overall/bau/ length/lange/lunghezza",
    ),
    Field(
        "backlash_free",
        "flag",
        Text("Backlash-free"),
        Text("For positioning and servo drives."),
        headings="backlash free, zero backlash, spielfrei, senza gioco",
        sayings={"true": "spielfreie/spielfreien, no/without backlash, gioco zero"},
    ),
    Field(
        "steel_only",
        "flag",
        Text("Steel only"),
        Text("No iron or aluminium parts."),
        headings="steel only, nur stahl, solo acciaio",
        sayings={"true": "all steel, ganzstahl/ganzstahlkupplung, tutto acciaio, no cast iron, kein guss/grauguss"},
    ),
    Field(
        "makers",
        "makers",
        Text("Makers"),
        Text("Offer only these."),
        if_empty=Text("All makers"),
        api_note="Makers' slugs. Default: all that are offered.",
    ),
    Field(
        "unused_words",
        "flag",
        Text("Unused words in a pasted text"),
        Text("Clear this once the answers hold all that matters in your text."),
    ),
    Field(
        "drive_checks",
        "flag",
        Text("Drive checks"),
        Text("Our checks of the motor’s shaft, starting and keys. Without them the makers’ methods stand alone."),
        if_empty=Text("As usual: yes"),
        headings="drive checks",
        api_note="False gives the makers' methods alone.",
    ),
)
