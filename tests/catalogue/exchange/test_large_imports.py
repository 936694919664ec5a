"""However many rows change, the database is locked for a few statements, and a preview locks nothing."""

from contextlib import contextmanager
from functools import partial

import pytest
from django.db import connection

from catalogue.exchange.importing import import_table
from catalogue.exchange.problems import ImportRefused
from catalogue.exchange.reading import MAX_IMPORT_ROWS
from catalogue.history.previews import apply
from catalogue.history.recording import Refused, checked_change
from catalogue.history.undoing import undo
from catalogue.models import Change, CouplingType, Size
from catalogue.snapshot import current_catalogue
from catalogue.tables import load_tables_around
from tests.support.admin_pages import page_of
from tests.support.matrices import full

pytestmark = [pytest.mark.django_db, pytest.mark.database_engine]


@contextmanager
def locked_statements():
    """Those that write, or that run in a transaction other than the test's own."""
    statements, depth = [], len(connection.atomic_blocks)

    def note(execute, sql, *arguments):
        if len(connection.atomic_blocks) > depth or not sql.startswith("SELECT"):
            statements.append(sql[:60])
        return execute(sql, *arguments)

    with connection.execute_wrapper(note):
        yield statements


def new_sizes(count):
    """Largest first, and all larger than X611 20."""
    lines = (f"X611,N{number},{2e6 + number},Example\n" for number in reversed(range(count)))
    return f"type,name,nominal_torque_nm,odd_reason\n{''.join(lines)}".replace("\n", ",source\n").encode()


@pytest.mark.parametrize("count", [300, full(MAX_IMPORT_ROWS)])
def test_many_sizes_are_previewed_imported_and_undone(count):
    revision = current_catalogue().revision
    with locked_statements() as statements:
        previewed = import_table(Size, new_sizes(count), "sizes.csv", lambda *_: False)
    assert (len(previewed.edits), statements) == (count, [])

    with locked_statements() as statements:
        assert import_table(Size, new_sizes(count), "sizes.csv", lambda digest, _: digest == previewed.digest).kept
    assert len(statements) < 30
    names = [size.name for size in current_catalogue().sizes["X611"]]
    assert names[-count:] == [f"N{number}" for number in range(count)]
    assert Size.history.filter(change=Change.objects.get(), history_type="+").count() == count

    with locked_statements() as statements:
        apply(partial(undo, Change.objects.get()), None)
    assert len(statements) < 30
    assert current_catalogue().revision == revision


def test_an_action_on_every_row_takes_a_few_statements(editor):
    chosen = {"select_across": "1", "_selected_action": [1]}
    with locked_statements() as statements:
        editor.save(page_of(Size, "changelist"), chosen | {"action": "withdraw"})
    assert not Size.objects.filter(offered=True).exists()
    assert len(statements) < 30


def test_an_edit_made_while_an_import_is_checked_is_kept_and_checked_against(size):
    def keep_after_an_edit(**values):
        waiting = [values]
        return lambda *_: not waiting or Size.objects.filter(pk=size.pk).update(**waiting.pop())

    import_table(Size, b"type,name,mass_kg\nX611,07,49", "sizes.csv", keep_after_an_edit(gap_mm=4))
    assert Size.objects.values_list("mass_kg", "gap_mm").get(pk=size.pk) == (49, 4)
    with pytest.raises(ImportRefused, match="cannot be above the longest shaft gap"):
        import_table(Size, b"type,name,gap_mm\nX611,07,6", "sizes.csv", keep_after_an_edit(max_gap_mm=5))


def test_no_id_is_given_twice(size):
    deleted = Size.objects.create(type=size.type, name="deleted", source="Example").pk
    Size.objects.filter(pk=deleted).delete()
    import_table(Size, new_sizes(2), "sizes.csv", lambda *_: True)
    imported = sorted(Size.objects.filter(name__in=["N0", "N1"]).values_list("pk", flat=True))
    assert deleted < imported[0] < imported[1] < Size.objects.create(type=size.type, name="later", source="Example").pk


def test_one_edit_is_checked_against_its_own_type_and_those_that_share_its_ratings(size):
    def types_around(row):
        return {size.type.code for size in load_tables_around({type(row): [row.pk]})[Size].values()}

    borrower = Size.objects.exclude(rated_as=None).first()
    assert types_around(borrower) == {borrower.type.code, borrower.rated_as.type.code}
    assert borrower.type.code in types_around(borrower.rated_as)
    assert types_around(size.type.range) == {type_.code for type_ in CouplingType.objects.filter(range=size.type.range)}


def test_a_size_cannot_be_rated_as_one_of_another_type_that_is_itself_rated_as_a_third():
    borrower = Size.objects.exclude(rated_as=None).first()
    stranger = Size.objects.exclude(type__range=borrower.type.range).filter(rated_as=None).first()
    with pytest.raises(Refused, match="cannot in turn"), checked_change():
        stranger.rated_as = borrower
        stranger.save()
