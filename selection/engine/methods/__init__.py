"""The makers' methods. One that needs code is a module here, and is found by its class's `name`."""

import pkgutil
from dataclasses import replace
from importlib import import_module

from catalogue.records import Range
from selection.engine.load import Load
from selection.engine.methods.base import Method
from selection.engine.methods.tabled import Tabled

# By the name that a range gives as its method.
METHODS: dict[str, type[Method]] = {
    member.name: member
    for module in pkgutil.iter_modules(__path__)
    for member in vars(import_module(f"{__name__}.{module.name}")).values()
    if isinstance(member, type) and issubclass(member, Method) and "name" in vars(member)
}


def method_for(range_: Range, load: Load) -> Method:
    load = replace(load, borrows_method=True) if range_.borrows_method else load
    return METHODS[range_.method](load) if range_.method in METHODS else Tabled(load, range_.method)
