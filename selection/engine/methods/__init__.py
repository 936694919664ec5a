from selection.engine.methods.base import Method
from selection.engine.methods.cone_ring import ConeRing
from selection.engine.methods.gear import Gear
from selection.engine.methods.renold import Renold
from selection.engine.methods.rx import Rx
from selection.engine.methods.viva import Viva

# By the name that a range gives as its method.
METHODS: dict[str, type[Method]] = {method.name: method for method in (ConeRing, Gear, Rx, Viva, Renold)}
