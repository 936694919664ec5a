"""Words that the headings of several fields share, in English, German and Italian.

Commas part a field's headings. In a heading, `a/b` is either word and a trailing `/` makes the word optional. The words
may come in any order, or run together as German has them.
"""

SOURCE = "motor/engine/driver/drive/input/turbine/motore/antriebs"
RATED = "rated/nominal/nom/nameplate/installed/inst/running/operating/nenn/bemessungs/betriebs/nominale/installata"
TAKEN = "absorbed/shaft/transmitted/required/wellen/aufgenommene/assorbita"
DIAMETER = "diameter/dia/diam/size/durchmesser/diametro/"
SHAFT = "shaft/bore/welle/wellen/bohrung/albero/foro"
DRIVING = f"{SOURCE}/driving/antrieb/treibende/conduttore/motrice/1"
DRIVEN = (
    "driven/machine/equipment/load/output/pump/fan/compressor/gearbox/conveyor/"
    "arbeitsmaschine/arbeitsm/abtrieb/abtriebs/maschinen/pumpen/getriebe/getriebene/condotto/macchina/pompa/2"
)
SPEED = "speed/drehzahl/velocita/giri"
SYNCHRONOUS = "synchronous/sync/synch/syn/synchron/sincronismo"
TORQUE = "torque/drehmoment/moment/coppia"
MAX = "max/maximum/maximal/maximale/maximaler/massimo/massima"
FACTOR = "service/betriebs/servizio/ factor/faktor/fattore/sf"
MISALIGNMENT = "misalignment/versatz/verlagerung/disallineamento"

# With a gear ratio the speed must be the motor's, so these are then asked about.
COUPLING_SPEEDS = f"coupling/output/driven/pump/fan/shaft/kupplungs/abtriebs/giunto/uscita {SPEED}/rpm"

# Between commas, as an option's words are. An inverter both varies the speed and starts the motor.
INVERTER = (
    "vfd, vsd, vvvf, asd, inverter, variable speed drive, variable frequency, variable frequency drive, frequency "
    "converter, frequency inverter, Frequenzumrichter, Umrichter, Umrichterbetrieb, FU, frequenzgeregelt, variatore di "
    "frequenza, convertitore di frequenza"
)
