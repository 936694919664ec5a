"""What people write above a column, in English, German and Italian.

Commas part the names. In a name, `a/b` is either word and a trailing `/` makes the word optional. The words may come in
any order, or run together as German has them.
"""

BOTH_SHAFTS, ALL_SERVICE_FACTORS = "both_shafts", "all_service_factors"
# A column that gives several answers at once.
SHARED_FIELDS = {
    BOTH_SHAFTS: ("driving_shaft_mm", "driven_shaft_mm"),
    ALL_SERVICE_FACTORS: ("service_factor_rx", "service_factor_viva", "service_factor_renold"),
}

_SOURCE = "motor/engine/driver/drive/input/turbine/motore/antriebs"
_RATED = "rated/nominal/nameplate/installed/running/operating/nenn/bemessungs/betriebs/nominale/installata"
_TAKEN = "absorbed/shaft/transmitted/required/wellen/aufgenommene/assorbita"
_DIAMETER = "diameter/dia/diam/size/durchmesser/diametro/"
_SHAFT = "shaft/bore/welle/wellen/bohrung/albero/foro"
_DRIVING = f"{_SOURCE}/driving/antrieb/treibende/conduttore/motrice/1"
_DRIVEN = (
    "driven/machine/equipment/load/output/pump/fan/compressor/gearbox/conveyor/"
    "abtrieb/abtriebs/maschinen/pumpen/getriebe/getriebene/condotto/macchina/pompa/2"
)
_SPEED = "speed/drehzahl/velocita/giri"
_TORQUE = "torque/drehmoment/moment/coppia"
_MAX = "max/maximum/maximal/maximale/maximaler/massimo/massima"
_FACTOR = "service/betriebs/servizio/ factor/faktor/fattore/sf"
_MISALIGNMENT = "misalignment/versatz/verlagerung/disallineamento"

# With a gear ratio the speed must be the motor's, so these are then asked about.
COUPLING_SPEEDS = f"coupling/output/driven/pump/fan/shaft/kupplungs/abtriebs/giunto/uscita {_SPEED}/rpm"

NAMES = {
    "prime_mover": "prime mover, driver/drive/motor type, antriebs maschine/art, tipo motore/azionamento, motore primo",
    "cylinders": "engine/ cylinders/cyl, zylinder zahl/anzahl/, cilindri",
    "vee": "vee/v engine, v motor/motore",
    "converter": "converter/inverter/vfd/vsd type, converter, umrichter typ/, convertitore",
    "power_kw": f"{_RATED}/ {_SOURCE}/ {_TAKEN}/ power/pwr/leistung/potenza, {_SOURCE} {_RATED} leistung, "
    f"{_SOURCE}/power rating/output",
    "torque_nm": f"{_RATED}/ {_SOURCE}/{_TAKEN}/ {_TORQUE}, momento torcente",
    "speed_rpm": f"{_RATED}/{_MAX}/ {_SOURCE}/ {_SPEED}, {_SOURCE} {_RATED} drehzahl, rotational/rotation {_SPEED}, "
    f"umdrehungen, {COUPLING_SPEEDS}",
    "full_power_speed_rpm": "lowest/ full power speed, base speed, eck drehzahl, velocita base",
    "application": "application/anwendung/applicazione type/, driven machine/equipment/unit type/, "
    "arbeits/angetriebene maschine, macchina condotta/azionata/operatrice",
    "load_class": "load/shock class/classification/type/category, belastungs/last art/klasse/kennwert, "
    "classe/tipo carico",
    "service_factor_rx": f"rx/brown {_FACTOR}, rx/ fb",
    "service_factor_viva": f"viva/rex {_FACTOR}",
    "service_factor_renold": f"renold {_FACTOR}, renold fm",
    "hours_per_day": "running/operating/run/service/ hours/hrs/h day/daily/d, betriebs/ stunden/std/h tag, "
    "ore giorno/giornaliere",
    "starts_per_hour": "starts/start/startups hour/hr/h/, starts stops hour/, anlaufe/starts/schaltungen stunde/h/, "
    "schalt/anlauf haufigkeit, avviamenti ora/h/orari/",
    "reversing": "reversing/reversible/reverses load/drive/, reversier betrieb, reversierend, inversione, reversibile",
    "lifting": "lifting/hoisting duty/, hub betrieb, heben, sollevamento",
    "carries_people": "carries/carrying people/persons, man riding, personen beforderung/transport, trasporto persone",
    "high_inertia": "high inertia, hohe tragheit/massentragheit, inerzia elevata/alta",
    "vertical": "vertical/vertikal/senkrecht/verticale shaft/mounting/",
    "peak_torque_nm": f"peak/{_MAX}/starting/start/spitzen/stoss/anlauf/picco/spunto {_TORQUE}",
    "brake_torque_nm": f"brake/braking/brems/frenante/frenatura/freno {_TORQUE}",
    "cutout_power_kw": "motor/ cutout power, cut out power, abschalt leistung, potenza distacco",
    "ambient_c": f"{_MAX}/ ambient/amb/operating/umgebungs/ambiente/ temperature/temp/temperatur/temperatura, "
    f"{_MAX}/ ambient/amb/umgebung/ambiente",
    "humidity_percent": "relative/rel/relativa/ humidity/feuchte/feuchtigkeit/luftfeuchte/luftfeuchtigkeit/umidita, rh",
    "angular_deg": f"angular/angle/winkel/angolare {_MISALIGNMENT}/offset/, angolo",
    "offset_mm": f"parallel/radial/parallelo/radiale {_MISALIGNMENT}/offset/, offset {_MISALIGNMENT}/, achs versatz",
    "axial_mm": f"axial/assiale {_MISALIGNMENT}/movement/displacement/float/verschiebung/spostamento/, end float",
    "driving_shaft_mm": f"{_DRIVING} {_SHAFT} {_DIAMETER}, {_SOURCE} side {_SHAFT} {_DIAMETER}, d 1",
    "driven_shaft_mm": f"{_DRIVEN} {_SHAFT} {_DIAMETER}, driven side/machine/equipment {_SHAFT} {_DIAMETER}, d 2",
    "flywheel": "sae/ flywheel/schwungrad/volano size/",
    "mill_motor_frame": "mill/aise motor/ frame",
    "shaft_gap_mm": "shaft/ gap/separation/spacing, shaft distance, dbse, bse, distance between shafts, "
    "distance between shaft ends, wellen/wellenenden abstand, distanza tra/ alberi",
    "hub_fit": "hub fit/type/fitting, naben ausfuhrung/typ, tipo mozzo",
    "max_diameter_mm": f"{_MAX} outside/outer/aussen/esterno/ diameter/dia/od/durchmesser/diametro",
    "max_length_mm": f"{_MAX} overall/bau/ length/lange/lunghezza",
    "backlash_free": "backlash free, zero backlash, spielfrei, senza gioco",
    "steel_only": "steel only, nur stahl, solo acciaio",
    "motor_frame": "motor/iec/nema frame size/, motor/ baugrosse, grandezza motore",
    "poles": "motor/ poles, pol zahl, polig, poli",
    "supply_hz": "supply/mains/line/ frequency, netz/ frequenz, frequenza rete/",
    "gear_ratio": "gear/gearbox/reduction/ ratio, getriebe/ ubersetzung, rapporto riduzione/trasmissione/",
    "coupling_position": "coupling position/side, kupplungs position/seite, posizione giunto",
    "gearbox_input_shaft_mm": f"gearbox input shaft {_DIAMETER}, getriebe eingangs welle, albero ingresso riduttore",
    "gearbox_output_shaft_mm": f"gearbox output shaft {_DIAMETER}, getriebe ausgangs welle, albero uscita riduttore",
    "rim_reading_mm": "rim reading/tir, offset/radial/parallel tir",
    "face_reading_mm": "face reading/tir",
    BOTH_SHAFTS: f"both shafts/bores {_DIAMETER}, beide wellen, entrambi alberi",
}

# These count only where no column has a clearer name, and the cells below them can be read that way.
VAGUE_NAMES = {
    "application": "machine/equipment/maschine/macchina type/, service, description, driven, duty, use, aggregat, "
    "beschreibung, bezeichnung, einsatz, descrizione, utenza",
    "load_class": "load, class, duty class/, shock, belastung, last, carico",
    "prime_mover": "driver, drive, motor, engine, antrieb, motore, azionamento",
    "power_kw": "p, pn, rating, output",
    "speed_rpm": "n, n 1",
    "torque_nm": "tn, mt, md",
    "hours_per_day": "running/operating/duty/ hours/hrs, betriebs/ stunden, betriebs/lauf dauer/zeit, "
    "ore funzionamento/",
    "peak_torque_nm": "peak",
    "brake_torque_nm": "brake, bremse, freno",
    "motor_frame": "frame size/, motor, motore",
    "vee": "vee",
}

# Each could mean any of its fields.
AMBIGUOUS_NAMES = {
    ("driving_shaft_mm", "driven_shaft_mm", BOTH_SHAFTS): f"{_SHAFT}/alberi {_DIAMETER}",
    (ALL_SERVICE_FACTORS, *SHARED_FIELDS[ALL_SERVICE_FACTORS]): "service factor, sf, betriebs faktor, fattore servizio",
    ("angular_deg", "offset_mm", "axial_mm"): f"{_MAX}/ {_MISALIGNMENT}",
}

# Beside one of these, or alone, a unit says what the column holds: "Motor kW", "RPM".
UNIT_OWNERS = f"{_RATED}/ {_SOURCE}/{_TAKEN}, t, m"
FIELDS_KNOWN_BY_UNIT = ("power_kw", "speed_rpm", "torque_nm", "supply_hz")

FILLER_WORDS = "of the per at no number value der des pro je anzahl di del della dell al all a numero"
