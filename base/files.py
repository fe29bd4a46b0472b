"""Writing files so that a failed run leaves the old ones as they were."""

from __future__ import annotations

import shutil
import sqlite3
import uuid
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from .errors import InputError
from .i18n import tr

# What an earlier result may have left beside its file, and would be read with the new one.
_STALE_ENDINGS = ("-wal", "-shm", ".aux.xml", ".ovr")
_STALE_SHAPEFILE_SUFFIXES = (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")


class StagedFiles:
    """Files written beside their places, and moved in together, or not at all."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}  # by target
        self._owners: dict[Path, str] = {}

    def reserve(self, output: str, target: Path, may_be_open: bool = False) -> Path:
        """Where to write an output. Whatever else is written into the same folder moves with it.
        Called before the work, it refuses at once what could not be written at the end.
        """
        if self._owners.setdefault(target, output) != output:
            raise InputError(tr("Two outputs are set to the same file, “{file}”. Give each its own.", file=target))
        if target.is_dir():
            raise InputError(tr("“{file}” is a folder. Give the output a file name.", file=target))
        if target not in self._folders:
            # Not a tempfile folder: on Windows its owner-only rights would follow the files out of it.
            folder = target.parent / f".catchload-{uuid.uuid4().hex[:8]}"
            with _explained(target):
                folder.mkdir(parents=True)
                self._folders[target] = folder
                for path in [] if may_be_open else filter(Path.exists, {target, _table_of(target)}):
                    path.replace(path)  # fails on Windows while another program has it open
        return self._folders[target] / target.name

    def commit(self) -> None:
        moves: list[tuple[Path, Path]] = []
        for target, folder in self._folders.items():
            if not (drafts := sorted(folder.iterdir())):
                continue  # reserved, but the run had nothing for it
            old = {target.with_name(draft.name) for draft in drafts} | set(_stale_companions(target))
            moves += [(path, folder / f"{path.name}.old") for path in sorted(old) if path.exists()]
            moves += [(draft, target.with_name(draft.name)) for draft in drafts]
        for done, (source, destination) in enumerate(moves):
            with _explained(source if source.parent not in self._folders.values() else destination):
                try:
                    source.replace(destination)
                except OSError:  # Windows does not move a file that is open
                    for moved_from, moved_to in reversed(moves[:done]):
                        moved_to.replace(moved_from)
                    raise

    def discard(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def atomic_write(target: Path) -> Iterator[Path]:
    """A draft that becomes the target if the block ends well."""
    drafts = StagedFiles()
    try:
        with _explained(target):
            yield drafts.reserve("", target)
        drafts.commit()
    finally:
        drafts.discard()


def is_same_file(first: Path, second: Path) -> bool:
    """A shapefile and its table count as one file."""
    try:
        return _table_of(first).samefile(_table_of(second))
    except (OSError, ValueError):
        return False


def _table_of(path: Path) -> Path:
    return path.with_suffix(".dbf") if path.suffix.lower() == ".shp" else path


def check_database_writable(path: Path) -> None:
    """For an output that is one layer of a GeoPackage."""
    with _explained(path):
        path.parent.mkdir(parents=True, exist_ok=True)
    if path.exists():
        try:
            with closing(sqlite3.connect(path, timeout=2)) as database:
                database.execute("BEGIN IMMEDIATE")
        except sqlite3.Error as error:
            raise write_error(path, error) from None


def check_not_input(output: Path, inputs: Iterable[Path]) -> None:
    if any(is_same_file(output, path) for path in inputs):
        raise InputError(
            tr("The output “{file}” is also an input, which would be overwritten. Choose another file.", file=output)
        )


def _stale_companions(target: Path) -> list[Path]:
    companions = [target.with_name(target.name + ending) for ending in _STALE_ENDINGS]
    if target.suffix.lower() == ".shp":
        companions += [target.with_suffix(suffix) for suffix in _STALE_SHAPEFILE_SUFFIXES]
    return companions


@contextmanager
def _explained(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise write_error(target, error.strerror or error) from None


def write_error(target: object, reason: object) -> InputError:
    return InputError(
        tr(
            "“{file}” cannot be written ({reason}). If it is open in another program, close it there. Otherwise choose "
            "another folder, or save as a GeoPackage.",
            file=target,
            reason=reason,
        )
    )
