"""Turns the catalogue's tables into records."""

import hashlib
import json
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import fields
from operator import itemgetter
from typing import Any, TypeVar

from catalogue import models, records
from catalogue.method_figures import METHOD_MAKERS

Values = dict[str, Any]
Record = TypeVar("Record")

# What a size takes from the size that it is rated as, where it leaves them blank.
BORROWED_FIGURES = (
    "nominal_torque_nm",
    "max_torque_nm",
    "vibratory_torque_nm",
    "rating_kw_per_100rpm",
    "max_speed_rpm",
    "balanced_speed_rpm",
    "reference_speed_rpm",
    "max_angle_deg",
    "max_offset_mm",
    "max_axial_mm",
    "offset_angle_deg",
)
STIFFNESS_PERCENTS = (10, 25, 50, 75, 100)


def load_catalogue() -> records.Catalogue:
    rows: dict[type, list[Any]] = {model: list(model.objects.values()) for model in models.CATALOGUE_MODELS}
    elements = _by_id(records.Element, rows[models.Element])
    keyways = tuple(_record(records.Keyway, row) for row in rows[models.Keyway])
    makers = _by_id(records.Maker, rows[models.Maker])
    methods = _methods(rows, makers)
    method_makers = METHOD_MAKERS | {slug: method.maker.slug for slug, method in methods.items()}
    ranges = _ranges(rows, elements, keyways, makers, method_makers)
    types = {
        row["id"]: _record(records.CouplingType, row, range=ranges[row["range_id"]])
        for row in rows[models.CouplingType]
    }
    offered_makers = {row["id"] for row in rows[models.Maker] if row["offered"]}
    offered_ranges = {
        row["id"]: ranges[row["id"]]
        for row in rows[models.Range]
        if row["offered"] and row["maker_id"] in offered_makers and row["method"] in method_makers
    }
    offered_types = [
        types[row["id"]] for row in rows[models.CouplingType] if row["offered"] and row["range_id"] in offered_ranges
    ]
    all_sizes = _sizes(rows, types, elements)
    sizes = {type_.code: tuple(all_sizes[type_]) for type_ in offered_types if all_sizes[type_]}
    frames = _by_id(records.MotorFrame, rows[models.MotorFrame])
    others = _by_id(records.OtherSize, rows[models.OtherSize])
    company: Any = models.Company.objects.order_by("id").values().first()
    return records.Catalogue(
        revision=_digest(rows.values()),
        company=_record(records.Company, company, logo_png=bytes(company["logo_png"]))
        if company
        else records.Company(),
        ranges={range_.slug: range_ for range_ in offered_ranges.values()},
        types={type_.code: type_ for type_ in offered_types if type_.code in sizes},
        sizes=sizes,
        factors={key: _factor_table(cells) for key, cells in _grouped(rows[models.Factor], "method", "table").items()},
        applications={
            row["slug"]: _record(records.Application, row) for row in rows[models.Application] if row["offered"]
        },
        motor_frames=tuple(frames.values()),
        motor_outputs=tuple(
            _record(records.MotorOutput, row, frame=frames[row["frame_id"]]) for row in rows[models.MotorOutput]
        ),
        keyways=keyways,
        flywheels={row["name"]: _record(records.Flywheel, row) for row in rows[models.Flywheel]},
        taper_bushes={row["number"]: _record(records.TaperBush, row) for row in rows[models.TaperBush]},
        mill_motor_frames=tuple(sorted({row["mill_motor_frame"] for row in rows[models.Version]} - {""})),
        other_sizes=tuple(others.values()),
        other_names=tuple(
            _record(records.OtherName, row, like=others[row["like_id"]]) for row in rows[models.OtherName]
        ),
        house_figures={row["name"]: row["amount"] for row in rows[models.HouseFigure]},
        methods=methods,
    )


def _methods(rows: dict[type, list[Values]], makers: dict[int, records.Maker]) -> dict[str, records.TableMethod]:
    slugs = {row["id"]: row["slug"] for row in rows[models.Application]}
    cell_rows, machine_rows = (
        _grouped(rows[model], "factor_id") for model in (models.FactorValue, models.MachineFactor)
    )

    def rising(cells: list[Values]) -> tuple[records.FactorValue, ...]:
        cells = sorted(cells, key=lambda cell: math.inf if cell["up_to"] is None else cell["up_to"])
        return tuple(_record(records.FactorValue, cell) for cell in cells)

    def factor(row: Values) -> records.MethodFactor:
        columns = _grouped(cell_rows[row["id"]], "prime_mover", "load_class")
        return _record(
            records.MethodFactor,
            row,
            columns={key: rising(cells) for key, cells in columns.items()},
            is_by_class=any(load_class for _, load_class in columns),
            machines={slugs[one["machine_id"]]: _record(records.MachineFactor, one) for one in machine_rows[row["id"]]},
        )

    factor_rows = _grouped(rows[models.MethodFactor], "method_id")
    return {
        row["slug"]: _record(
            records.TableMethod, row, maker=makers[row["maker_id"]], factors=tuple(map(factor, factor_rows[row["id"]]))
        )
        for row in rows[models.TableMethod]
    }


def _ranges(
    rows: dict[type, list[Values]],
    elements: dict[int, records.Element],
    keyways: tuple[records.Keyway, ...],
    makers: dict[int, records.Maker],
    method_makers: dict[str, str],
) -> dict[int, records.Range]:
    note_rows = _grouped(rows[models.RangeNote], "range_id")
    element_rows = _grouped(rows[models.Element], "range_id")
    bore_rows = _grouped(rows[models.StandardBore], "range_id")
    return {
        row["id"]: _record(
            records.Range,
            row,
            maker=makers[row["maker_id"]],
            borrows_method=method_makers.get(row["method"]) != makers[row["maker_id"]].slug,
            notes=tuple(_record(records.RangeNote, note) for note in note_rows[row["id"]]),
            elements=tuple(elements[element["id"]] for element in element_rows[row["id"]]),
            bores=tuple(_record(records.StandardBore, bore) for bore in bore_rows[row["id"]]),
            bush_bores_mm=tuple(
                sorted(bore["bore_mm"] for bore in bore_rows[row["id"]] if bore["hub_fit"] == "taper_bush")
            ),
            keyways=keyways,
        )
        for row in rows[models.Range]
    }


def _sizes(
    rows: dict[type, list[Values]], types: dict[int, records.CouplingType], elements: dict[int, records.Element]
) -> dict[records.CouplingType, list[records.Size]]:
    hub_rows = _grouped(rows[models.Hub], "size_id")
    version_rows = _grouped(rows[models.Version], "size_id")
    rating_rows = _grouped(rows[models.ElementRating], "size_id")

    def resolved(row: Values, lender: records.Size | None) -> Values:
        hubs = tuple(_record(records.Hub, hub) for hub in hub_rows[row["id"]])
        ratings = [_element_rating(rating, elements[rating["element_id"]]) for rating in rating_rows[row["id"]]]
        values = row | {
            "type": types[row["type_id"]],
            "rated_as": lender,
            "version": "",
            "is_spacer": False,
            "flywheel": "",
            "mill_motor_frame": "",
            "hubs": hubs,
            "driving_hubs": tuple(hub for hub in hubs if hub.side != "driven"),
            "driven_hubs": tuple(hub for hub in hubs if hub.side != "driving"),
            "element_ratings": {rating.element.code: rating for rating in ratings},
        }
        if lender:
            borrowed = [name for name in BORROWED_FIGURES if row[name] is None]
            values |= {name: getattr(lender, name) for name in borrowed}
            lent_corrections = {name: lender.corrections[name] for name in borrowed if name in lender.corrections}
            values["corrections"] = lent_corrections | row["corrections"]
            values["element_ratings"] = values["element_ratings"] or lender.element_ratings
        return values

    lender_ids = {row["rated_as_id"] for row in rows[models.Size]}
    lenders = {row["id"]: _size(resolved(row, None)) for row in rows[models.Size] if row["id"] in lender_ids}
    sizes: dict[records.CouplingType, list[records.Size]] = defaultdict(list)
    for row in rows[models.Size]:
        if not row["offered"]:
            continue
        values = resolved(row, lenders.get(row["rated_as_id"]))
        type_, versions = values["type"], version_rows[row["id"]]
        has_spacers = any(version["gap_mm"] is not None for version in versions)
        if not versions or (type_.mounting in ("shafts", "shafts_or_flywheel") and not has_spacers):
            sizes[type_].append(_size(values))
        sizes[type_] += [_size(_as_version(values, version)) for version in versions]
    return sizes


def _as_version(size: Values, version: Values) -> Values:
    own = {name: value for name, value in version.items() if value is not None}
    merged = {name: size[name] | version[name] for name in ("dimensions", "details", "corrections")}
    # The flywheel or the motor's own flange takes the place of the driving hub.
    mounted = {"is_spacer": True} if "gap_mm" in own else {"hubs": size["driven_hubs"], "driving_hubs": ()}
    return size | own | merged | mounted | {"name": size["name"], "version": version["name"]}


def _size(values: Values) -> records.Size:
    """Adds the letters, and their corrections, that the type maps to fields."""
    dimensions, corrections = dict(values["dimensions"]), dict(values["corrections"])
    for letter, path in values["type"].column_letters.items():
        hub_name, _, name = path.rpartition(".")
        if not hub_name:
            value, correction = values.get(name), corrections.get(name)
        elif hubs := values.get(f"{hub_name}s"):
            value, correction = getattr(hubs[0], name, None), hubs[0].corrections.get(name)
        else:
            continue
        if value is not None:
            dimensions[letter] = value
        if correction:
            corrections[letter] = correction
    return _record(records.Size, values, dimensions=dict(sorted(dimensions.items())), corrections=corrections)


def _element_rating(row: Values, element: records.Element) -> records.ElementRating:
    points = [(percent / 100, row[f"stiffness_{percent}_nm_per_rad"]) for percent in STIFFNESS_PERCENTS]
    return _record(records.ElementRating, row, element=element, stiffness=tuple(point for point in points if point[1]))


def _factor_table(cells: list[Values]) -> records.FactorTable:
    numbered = [cell for cell in cells if cell["column"].replace(".", "", 1).isdecimal()]
    return records.FactorTable(
        source=cells[0]["source"],
        cells={(cell["row"], cell["column"]): cell["value"] for cell in cells},
        curves={
            row: tuple(sorted((float(cell["column"]), cell["value"]) for cell in row_cells))
            for row, row_cells in _grouped(numbered, "row").items()
        },
    )


def _digest(tables: Iterable[list[Values]]) -> str:
    """Names the content, so that an edit and its undoing leave the revision as it was."""
    digest = hashlib.sha256()
    for table in tables:
        # By id and by key, since databases differ in how they collate names and order JSON.
        digest.update(json.dumps(sorted(table, key=lambda row: row["id"]), sort_keys=True).encode())
    return digest.hexdigest()[:10]


def _record(record_class: type[Record], row: Values, **given: Any) -> Record:
    values = row | given
    return record_class(*[values[field.name] for field in fields(record_class)])  # type: ignore[arg-type]


def _by_id(record_class: type[Record], rows: list[Values]) -> dict[int, Record]:
    return {row["id"]: _record(record_class, row) for row in rows}


def _grouped(rows: list[Values], *keys: str) -> dict[Any, list[Values]]:
    groups = defaultdict(list)
    for row in rows:
        groups[itemgetter(*keys)(row)].append(row)
    return groups
