"""What the check took for granted, and what it could not look at."""

from collections.abc import Iterator

from catalogue.records import Size
from selection.engine.text import Text
from selection.engine.vibration.chain import own_inertias
from selection.engine.vibration.stiffness import COLD_C, load_share, printed_shares
from selection.torsion.screening import Screening


def assumptions(screening: Screening) -> list[Text]:
    size = screening.chosen.size
    return [
        *_of_the_drive(screening),
        *_of_the_stiffness(screening),
        *_of_the_inertia(size),
        *_of_the_torques(screening),
    ]


def _of_the_drive(screening: Screening) -> Iterator[Text]:
    duty, driveline, speeds = screening.duty, screening.driveline, screening.speeds
    if driveline.idle_rpm is None:
        yield Text("No idle speed was given, so nothing below {speed:rpm} counts as running.", speed=speeds.idle_rpm)
    if not duty.is_engine:
        yield Text("House rule: a drive without cylinders is taken to excite orders 1 and 2.")
        if duty.prime_mover in ("variable_speed_motor", "synchronous_motor"):
            yield Text("Converter harmonics and a synchronous motor's starting pulses are not covered.")
        return
    if driveline.strokes is None:
        yield Text("The engine is taken to be a four-stroke.")
    yield Text("House rule: the firing order and twice and three times it must be clear. Weak orders earn a warning.")
    if duty.vee:
        yield Text("A vee engine that fires unevenly has other strong orders: add them from its maker's data.")


def _of_the_stiffness(screening: Screening) -> Iterator[Text]:
    size, rubber = screening.chosen.size, screening.chosen.grade.rubber
    share, (lowest, highest) = load_share(size, screening.mean_torque_nm), printed_shares(size)
    if not lowest <= share <= highest:
        yield Text(
            "The mean load is {share:%} of the nominal torque, but stiffness is printed from {low} to {high:%}. "
            "The nearest printed figure is used.",
            share=round(100 * share, 1),
            low=100 * lowest,
            high=100 * highest,
        )
    if screening.driveline.mean_torque_nm is None:
        yield Text("Stiffness is taken at full load. Lighter loads lower the critical speeds: check the lightest too.")
    if rubber and any(fault.get("doubtful") for fault in size.element_ratings[rubber.code].corrections.values()):
        yield Text("A figure of this size and grade is doubtful in the catalogue: ask the maker to confirm its data.")
    if rubber is None:
        yield Text(
            "The maker prints stiffness as a band, whose two ends are used. It prints no damping, "
            "vibratory torque or allowable heat, so only the critical speeds can be checked."
        )
        if size.type.gear_meshes:
            yield Text("Only the gear meshes' stiffness is counted. Shafts and backlash lower the real frequency.")
    elif rubber.hot_temperature_c and rubber.hot_stiffness_factor:
        yield Text(
            "Cold is {cold:C} and hot is {hot:C}, where stiffness is {factor} of the cold figure. Between them it is "
            "taken to fall in a straight line, for want of the maker's curve. Nothing is printed for colder rubber.",
            cold=COLD_C,
            hot=rubber.hot_temperature_c,
            factor=rubber.hot_stiffness_factor,
        )
    else:
        yield Text("No hot stiffness is printed for this grade, so the cold figure stands for both.")


def _of_the_inertia(size: Size) -> Iterator[Text]:
    if None in own_inertias(size):
        yield Text("The catalogue lacks a usable inertia for part or all of this coupling: add it to the machines'.")
    elif size.driving_inertia_kgm2 is None:
        yield Text("The coupling's inertia is printed as a whole, so half is put on each side.")


def _of_the_torques(screening: Screening) -> Iterator[Text]:
    if screening.chosen.grade.rubber is None:
        return
    unknown = [order.order for order in screening.orders if not order.torque_nm]
    if len(unknown) == len(screening.orders):
        yield Text("No exciting torques were given, so vibratory torque and heat were not checked.")
        return
    yield Text("Exciting torques are taken as the same at every speed and in phase. Only the rubber damps them.")
    if unknown:
        yield Text("Vibratory torque and heat leave out the orders with no exciting torque: {orders}.", orders=unknown)
