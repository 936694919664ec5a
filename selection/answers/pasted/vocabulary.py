"""The words of running text, beyond those that each field declares. Written as `heading_words` says, but in order."""

from enum import IntEnum, auto

from selection.answers.words import DENIALS
from selection.engine.fields.heading_words import DIAMETER, DRIVEN, MAX, RATED, SHAFT


class Role(IntEnum):
    FILLER = auto()
    CHAT = auto()
    BREAK = auto()
    COLON = auto()
    AND = auto()
    OR = auto()
    WITH = auto()
    NOT = auto()
    NOT_AFTER = auto()
    YES = auto()
    MAYBE = auto()
    SHAFT = auto()
    SHAFTS = auto()
    DIAMETER = auto()
    LENGTH = auto()
    DRIVING = auto()
    DRIVEN = auto()
    GEARBOX = auto()
    GEARMOTOR = auto()
    INCREASER = auto()
    REDUCER = auto()
    INPUT = auto()
    OUTPUT = auto()
    SIDE = auto()
    COUPLING = auto()
    ENGINE = auto()
    DRIVES = auto()
    POWERED = auto()
    PLACE = auto()
    AT = auto()
    MOST = auto()
    LEAST = auto()
    ABSORBED = auto()
    AMBIENT = auto()
    LIQUID = auto()
    DAILY = auto()
    HOUSING = auto()
    ODD_SHAFT = auto()
    BELTS = auto()
    ONLY = auto()
    ABLE = auto()
    # A figure beside it is of something else.
    OTHER = auto()
    SAFETY = auto()


ROLES = {
    Role.FILLER: f"{RATED}, full load, no of, the/a/an/of/is/are/be/will/would/has/have/its/it/our/their/to/on/for/per/"
    "about/approx/around/approximately/roughly/circa/ca/was/measures/measured/being/each/both/number/value/actual/only/"
    "now/der/die/das/des/dem/den/ein/eine/einen/einem/einer/ist/sind/hat/haben/von/vom/pro/je/beträgt/betragen/liegt/"
    "etwa/jeweils/beide/anzahl/am/auf/zum/zur/unser/unsere/unseren/wird/il/lo/la/le/gli/un/uno/una/di/del/dello/della/"
    "dell/degli/dei/delle/da/dal/al/all/alla/ha/hanno/sono/è/pari/numero/entrambi/l/sul/sulla/quello/quella/nostro/"
    "nostra",
    Role.CHAT: "we/i/you/me/us/need/needs/require/requires/required/want/like/looking/please/pls/could/can/quote/"
    "quotation/offer/price/send/advise/suggest/recommend/select/suitable/suit/flexible/new/one/this/that/which/there/"
    "they/as/by/from/thanks/thank/following/follows/below/data/details/enquiry/inquiry/rfq/request/runs/run/range/"
    "ranges/varies/reaches/between/also/so/wir/ich/sie/uns/mir/bitte/benötigen/benötige/brauchen/brauche/suchen/suche/"
    "angebot/anfrage/anbieten/bieten/elastische/passende/neue/folgende/folgenden/daten/danke/dank/vielen/läuft/"
    "zwischen/um/es/sich/für/ci/mi/vi/si/serve/avremmo/servirebbe/occorre/abbiamo/bisogno/cerchiamo/chiediamo/"
    "richiesta/offerta/preventivo/elastico/favore/grazie/seguenti/dati/tra/che/nuovo/prego, ex works/stock/vat/gst",
    Role.AND: "and/und/e/ed/sowie",
    Role.OR: "or/oder/o/oppure/bzw/either/entweder",
    Role.WITH: "with/having/has/mit/hat/con/ha/avente",
    Role.BREAK: "but/however/aber/jedoch/sondern/ma/però/whereas/while/mentre",
    Role.NOT: f"{DENIALS}/nor/neither/isn't/doesn't/don't/won't/aren't/cannot/can't/weder/nessuno/niente/né, "
    "instead of, rather than, "
    "statt/anstatt/anziché, invece di/del/della",
    Role.NOT_AFTER: "not required/needed/necessary/applicable/used/fitted, nicht erforderlich/nötig/notwendig/"
    "vorhanden/gefordert/vorgesehen, non richiesto/richiesta/necessario/necessaria/previsto/prevista/presente, "
    "entfällt",
    Role.YES: "yes/ja/sì/x/true/required/erforderlich/richiesto/richiesta",
    Role.MAYBE: "removed/old/planned/entfernt/ausgebaut/alte/alter/geplant/rimosso/vecchio/maybe/might/may/perhaps/"
    "possibly/probably/if/whether/later/future/optional/optionally/option/unsure/unknown/tbc/tbd/previously/formerly/"
    "vielleicht/eventuell/evtl/ggf/falls/ob/später/wahrscheinlich/unbekannt/bisher/früher/forse/eventualmente/"
    "probabilmente/se/futuro/potrebbe, not sure, no longer, going to, nicht mehr, used to, n a",
    Role.SHAFT: f"{SHAFT}/stub/journal/bored/crank/crankshaft/zapfen/alesaggio, shaft end/extension, "
    "wellen ende/zapfen/stumpf, "
    "high/low/slow speed shaft, albero lento/veloce",
    Role.SHAFTS: "shafts/bores/wellen/bohrungen/alberi/fori/wellenenden, both shaft/bore/ends/sides/hubs, "
    "shaft ends/sizes/diameters, each end/side, beidseitig, beide/beiden seiten/naben, entrambi lati/mozzi",
    Role.DIAMETER: f"{DIAMETER}/diameters/diametri/dm/durchm/ø/od/d",
    Role.LENGTH: "length/long/lg/länge/lang/lunghezza/lungo",
    Role.DRIVING: "motor/motors/engine/driver/turbine/motore/motori/turbina/antrieb/antriebs/treibende/conduttore/"
    "motrice/d1/motoren/emotor/mtr/crank/crankshaft/kurbel, drive/driving side/end",
    Role.DRIVEN: "/".join(word for word in DRIVEN.split("/") if word not in ("gearbox", "getriebe", "output", "2"))
    + "/pumpe/maschine/condotta/d2/utilizzatore/prop/pinion/ritzel/pignone, other side/end",
    Role.GEARBOX: "gearbox/gearboxes/reducer/getriebe/riduttore/reduction/untersetzung, gear box/unit/reducer, "
    "helical/worm/bevel/planetary/reduction box, box input/output, "
    "stirnrad/schnecken/kegelrad/planeten/kegelstirnrad/untersetzungs getriebe",
    Role.GEARMOTOR: "gearmotor/getriebemotor/motoriduttore, geared motor",
    Role.REDUCER: "reducer/reduction/riduttore/untersetzung/untersetzungsgetriebe, gear reducer",
    Role.INCREASER: "increaser/moltiplicatore/übersetzungsgetriebe, step up, speed increasing, ins schnelle",
    Role.INPUT: "input/eingang/eingangs/ingresso/entrata/n1, high speed shaft/side, albero/lato veloce, box input",
    Role.OUTPUT: "output/ausgang/ausgangs/abtrieb/abtriebs/uscita/n2, low/slow speed shaft/side, albero/lato lento, "
    "box output",
    Role.SIDE: "side/end/seite/seitig/lato, drive/driving/other side/end",
    Role.COUPLING: "coupling/couplings/kupplung/kupplungen/kupplungs/wellenkupplung/giunto/giunti/hub/hubs/nabe/naben/"
    "mozzo/mozzi/cplg/cpl",
    Role.ENGINE: "engine/engines/verbrennungsmotor, motore termico/endotermico, motore a scoppio",
    Role.DRIVES: "driving/drives/drive/turning/powering/powers/coupled/connected/treibt/antreibt/antrieb/aziona/"
    "azionare/comanda/trascina/accoppiato/collegato/muove, antrieb von/für/einer/eines",
    Role.POWERED: "driven/powered/drive/betrieben/angetrieben/antrieb/azionato/azionata",
    Role.PLACE: "at/in/inside/near/from/im/beim/bei/aus/nel/nella/nello/presso",
    Role.AT: "at/@/bei/a",
    Role.MOST: f"{MAX}/highest/höchst/maximalen, up to, bis zu/, fino a/ad",
    Role.LEAST: "min/minimum/lowest/minimal/minimale/mindest/minima/minimo, down to",
    Role.ABSORBED: "absorbed/absorbs/absorbing/consumed/demand/bhp/aufgenommene/assorbita/assorbe/bedarf/kraftbedarf",
    Role.AMBIENT: "ambient/amb/ambiente/ambientale/umgebung/umgebungs/room/raum/hallen/outdoors/outdoor/outside/außen/"
    "site/environment/surroundings/esterna/summer/winter/summers/winters/sommer/estate/inverno/draußen/frost, "
    "all aperto, im freien, freezer/cold store/room, kühlhaus, cella frigorifera",
    Role.LIQUID: "liquid/fluid/medium/medien/product/process/water/oil/gas/flow/head/pumping/pumped/fördermedium/"
    "wasser/öl/förderhöhe/fördermenge/liquido/fluido/acqua/olio/portata/prevalenza/steam/dampf/vapore/material/"
    "prodotto",
    Role.DAILY: "daily/day/täglich/tag/giorno/giornaliere/runs/running/operates/operation/duty/betrieb/läuft/lavora/"
    "funziona/funzionamento/servizio",
    Role.HOUSING: "housing/bellhousing/bell/gehäuse/glocke/campana/coprivolano/schwungradgehäuse",
    Role.ODD_SHAFT: "spline/splined/splines/square/tapered/conical/hex/hexagonal/keilwelle/zahnwelle/vielkeilwelle/"
    "vierkant/konisch/konische/verzahnt/verzahnte/scanalato/calettato/conico/quadro/hollow/hohlwelle",
    Role.ONLY: "only/must/exclusively/nur/ausschließlich/muss/solo/soltanto/esclusivamente/deve",
    Role.ABLE: "suitable/ready/capable/compatible/rated/geeignet/tauglich/vorbereitet/predisposto/adatto/idoneo",
    Role.BELTS: "belts/vbelt/keilriemen/riementrieb/cinghie, v/vee belt/belts drive/, belt/chain drive/driven, "
    "kettentrieb",
    Role.OTHER: "impeller/pulley/drum/key/keyway/keyways/flange/bearing/bearings/seal/pipe/height/centre/center/width/"
    "bolt/bolts/tightening/heater/heaters/heating/idle/idling/overspeed/critical/trip/turndown/compression/pressure/"
    "rise/winding/insulation/surface/storage/stroke/wheel/laufrad/riemenscheibe/trommel/passfeder/nut/passfedernut/"
    "flansch/lager/achshöhe/höhe/breite/anzugs/heizung/stillstandsheizung/leerlauf/kritische/wicklung/girante/puleggia/"
    "tamburo/chiavetta/linguetta/cava/flangia/cuscinetto/cuscinetti/altezza/larghezza/serraggio/scaldiglia/scaldiglie/"
    "critica/delivery/lieferzeit/consegna/within/innerhalb/entro/efficiency/wirkungsgrad/rendimento",
    Role.SAFETY: "shock/shocks/jam/jams/jamming/stall/stalls/stalling/blockage/blockages/seizes/sheared/furnace/"
    "ofen/forno/seconds/sekunden/secondi/overload/overloads/peak/peaks/inching/jogging/"
    "plugging/frequent/frequently/brake/braking/backstop/vibration/vibrations/torsional/resonance/pulsating/fail/"
    "failed/fails/failing/failure/failures/broke/broken/breaks/shear/limiter/hot/heat/cold/temperature/corrosive/acid/"
    "chemical/chemicals/submerged/offshore/underground/marine/nuclear/radiation/explosive/explosion/flammable/sparking/"
    "antistatic/api/fire/emergency/safety/people/passengers/personnel/inertia/flywheel/thrust/overhung/cardan/clutch/"
    "overspeed/misaligned/intermittent/summer/winter/sommer/inverno/s2/s3/s4/s5/s6/s7/s8/s9/sf/ex/hazardous/kva/kwe/dnv/lloyds/"
    "stoß/stöße/stoßbelastung/blockiert/blockieren/blockaden/überlast/tippbetrieb/häufig/häufige/bremse/schwingungen/"
    "drehschwingungen/gebrochen/bruch/ausfall/heiß/hitze/säure/gelenkwelle/trägheitsmoment/"
    "massenträgheitsmoment/sicherheit/personen/aussetzbetrieb/betriebsfaktor/urti/colpi/blocchi/sovraccarico/"
    "sovraccarichi/picchi/frequenti/freno/vibrazioni/rotto/rottura/caldo/calore/acido/corrosivo/cardano/inerzia/"
    "sicurezza/persone/intermittente/antincendio, service/safety factor, fattore di/ servizio, two/2/dual speed, "
    "polumschaltbar, doppia velocità/polarità",
}

# More labels of figures.
LABELS = {
    "power_kw": "rating/output/kilowatts/horsepower/p/pn/p2/leistungsbedarf",
    "speed_rpm": "speeds/drehzahlen/n/n1/n2/nn/nmax/drehzahlbereich/regime, speed range",
    "torque_nm": "mdn/mn/tn",
    "gear_ratio": "i/untersetzung/untersetzungsverhältnis/übersetzungsverhältnis/reduction",
    "hours_per_day": "operation/duty/runtime/betrieb/einsatzdauer/servizio/funzionamento, running/operating time/hours",
    "shaft_gap_mm": "spacer/apart/abstand/wellenabstand/ausbaustück/ausbaulänge/zwischenstück/distanziale/spaziatore/"
    "distanza, spacer length, between shafts, between shaft ends, abstand zwischen/ wellen/wellenenden, tra alberi, "
    "gap/distance between shafts, gap/distance between shaft ends, distanza tra/ estremità/teste alberi",
    "peak_torque_nm": "peak/peaks/overload/overloads/spitze/spitzen/picco/picchi/spunto, shock/stall/breakdown/jam "
    "torque, locked rotor torque, pull out torque, kipp/anzugs moment",
    "idle_rpm": "idle/idling/idles/leerlauf",
    "brake_torque_nm": "brake/bremse/freno",
    "angular_deg": "angular/angolare/misalignment/winkel/winkelfehler/versatz/disallineamento",
    "offset_mm": "parallel/radial/radiale/parallelo/misalignment/versatz/disallineamento",
    "axial_mm": "axial/assiale, thermal growth/expansion",
    "motor_frame": "frame/iec/nema/bg/baugröße/grandezza/gr/carcassa/taglia, frame size",
    "flywheel": "sae",
}

# Beside one of these, a multiple such as "2.5x" is of the torque.
OVERLOADS = r"torque|stall|jam|overload|peak|shock|moment|blockier|überlast|coppia|blocc|sovraccaric|picc|spunto"

# More ways to give an answer without a figure.
SAYINGS = {
    (
        "coupling_position",
        "input",
    ): "high speed coupling, between motor and gearbox/reducer, motor to gearbox/reducer, zwischen motor und "
    "getriebe, tra motore e riduttore",
    (
        "coupling_position",
        "output",
    ): "low/slow speed coupling, between gearbox/reducer/box and, gearbox/reducer to, after/behind "
    "gearbox/reducer, zwischen getriebe und, nach/hinter getriebe, tra riduttore e, dopo riduttore, "
    "giunto sull albero lento",
    ("coupling_position", "both"): "both couplings, beide kupplungen, entrambi giunti",
}

# These are an answer after its label, as in "Driver: diesel". Elsewhere they may be what is pumped, or anything.
VAGUE_WORDS = (
    "motor, electric, elektrisch, elettrico, induction, synchronous, sync, synchron, sincrono, hydraulic, hydraulisch, "
    "idraulico, diesel, petrol, gasoline, benzin, benzina, natural gas, biogas, turbine, turbina, cascade, cascata, "
    "kaskade, cyclo, heben, direct, direkt, diretto, fluid, soft, star, delta, drive, ac, no preference, ex, "
    "hazardous, safe, sleeve, ball, roller, rolling, sd, avviatore, continuous, continuo, cage, "
    "gabbia, sci, dc, ad anelli, asd, odp, three phase, 3 phase, 3 ph, drehstrom, trifase, caca"
)
# Of other choices, only the longer names are safe to take from running text.
SHORT_WORDS_COUNT_FOR = ("prime_mover", "converter", "starting")
NUMBER_WORDS = {
    word: number
    for number, words in {
        1: "one single ein mono",
        2: "two twin zwei due bi",
        3: "three drei tre",
        4: "four vier quattro",
        5: "five fünf cinque",
        6: "six sechs sei",
        8: "eight acht otto",
        10: "ten zehn dieci",
        12: "twelve zwölf dodici",
        16: "sixteen sechzehn sedici",
        20: "twenty zwanzig venti",
    }.items()
    for word in words.split()
}
# They belong to their own figure, which keeps it from taking the next one's unit on a rating plate.
FOREIGN_UNITS = (
    "v kv volt volts voltage amp amps fla ph phase kg bar psi gpm m3/h m^3/h l/min l/s t/h tph m/s ip db cos sf"
)
# Spellings of units that are more often words.
WORDLIKE_UNITS = "of oc um k x start ch pk ora minutes rad mal /min"
SMALL_WORDS = {
    "en": "the and with for we is of shaft shafts speed power please driving pump",
    "de": "der die das und mit für wir ist eine einen welle wellen drehzahl leistung bitte kupplung u",
    "it": "il di con una che è della albero alberi giri potenza motore giunto pompa",
}
# They may stand anywhere inside a phrase.
ARTICLES = "the of per a an der des dem den pro je di del della dell al all i gli le il l d"
ABBREVIATIONS = (
    "ca approx appr abt dia diam max min no nr nom amb temp bzw ggf evtl inkl std sq cyl zyl cil pos ref qty hrs rif "
    "tel mr mrs ms dr ing sig est incl resp rel mot pot vel durchm"
)
