import gc

OBJECTS_BETWEEN_SWEEPS = 10_000


def collect_garbage_seldom() -> None:
    """Call it once all is loaded. A selection makes thousands of short-lived objects, and Python sweeps every 700."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(OBJECTS_BETWEEN_SWEEPS)
