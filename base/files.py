"""Writing files so that a failed run leaves the old ones as they were.

Each output is first written as a draft, into a hidden staging folder beside its target. When all the drafts are
complete, the old files are moved into the staging folders and the drafts are moved out. If a move fails, the moves
before it are undone.
"""

from __future__ import annotations

import shutil
import sqlite3
import uuid
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from .errors import InputError
from .i18n import tr

# Sidecar files that an earlier result may have left, and that would be read together with the new one.
_SIDECAR_ENDINGS = ("-wal", "-shm", ".aux.xml", ".ovr")  # added to the whole file name
_SHAPEFILE_SIDECAR_SUFFIXES = (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")  # in place of .shp

_DATABASE_LOCK_TIMEOUT_S = 2


class _Move(NamedTuple):
    """One move of a file into or out of a staging folder."""

    source: Path
    destination: Path
    user_path: Path  # whichever of the two is outside the staging folder, to name in an error


class StagedFiles:
    """Output files that replace their targets all together, or not at all.

    Call `reserve` for each output and write to the path that it returns. Then call `commit`, and in any case `discard`.
    """

    def __init__(self) -> None:
        self._staging_folders: dict[Path, Path] = {}  # by target
        self._output_names: dict[Path, str] = {}  # by target

    def reserve(self, output: str, target: Path, may_be_open: bool = False) -> Path:
        """Return the path at which to write the draft of `target`. Files written beside the draft move with it.

        Call this before the work: it raises `InputError` at once for a target that could not be written at the end.

        Args:
            output: The output's name. Two different outputs may not share a target.
            target: The path that the user chose.
            may_be_open: Skips the check that no program has the target open.
        """
        first_output = self._output_names.setdefault(target, output)
        if first_output != output:
            raise InputError(tr("Two outputs are set to the same file, “{file}”. Give each its own.", file=target))
        if target.is_dir():
            raise InputError(tr("“{file}” is a folder. Give the output a file name.", file=target))
        if target not in self._staging_folders:
            # Not a tempfile folder: on Windows its owner-only rights would follow the files out of it.
            folder = target.parent / f".catchload-{uuid.uuid4().hex[:8]}"
            with _os_error_as_input_error(target):
                folder.mkdir(parents=True)
                self._staging_folders[target] = folder
                if not may_be_open:
                    _check_not_open(target)
        return self._staging_folders[target] / target.name

    def commit(self) -> None:
        """Move every draft to its target. If a move fails, restore the old files and raise `InputError`."""
        moves: list[_Move] = []
        for target, folder in self._staging_folders.items():
            moves += _plan_moves(target, folder)

        completed: list[_Move] = []
        for move in moves:
            with _os_error_as_input_error(move.user_path):
                try:
                    move.source.replace(move.destination)
                except OSError:  # Windows does not move a file that is open
                    _undo_moves(completed)
                    raise
            completed.append(move)

    def discard(self) -> None:
        """Delete the staging folders, which hold the drafts before a commit and the old files after it."""
        for folder in self._staging_folders.values():
            shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def atomic_write(target: Path) -> Iterator[Path]:
    """Yield the path of a draft, which replaces `target` if the block ends without an exception."""
    staged_files = StagedFiles()
    try:
        with _os_error_as_input_error(target):
            yield staged_files.reserve("", target)
        staged_files.commit()
    finally:
        staged_files.discard()


def is_same_file(first: Path, second: Path) -> bool:
    """Return whether two paths lead to the same existing file. A shapefile and its .dbf count as one."""
    try:
        return _attribute_file(first).samefile(_attribute_file(second))
    except (OSError, ValueError):
        return False


def check_not_input(output: Path, inputs: Iterable[Path]) -> None:
    """Raise `InputError` if writing the output would overwrite one of the inputs."""
    if any(is_same_file(output, path) for path in inputs):
        raise InputError(
            tr("The output “{file}” is also an input, which would be overwritten. Choose another file.", file=output)
        )


def check_database_writable(path: Path) -> None:
    """Create the folder of a GeoPackage that will get a layer, and raise `InputError` if the file is locked."""
    with _os_error_as_input_error(path):
        path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists():
        return
    try:
        with closing(sqlite3.connect(path, timeout=_DATABASE_LOCK_TIMEOUT_S)) as database:
            database.execute("BEGIN IMMEDIATE")  # takes the write lock, and changes nothing
    except sqlite3.Error as error:
        raise write_error(path, error) from None


def write_error(target: object, reason: object) -> InputError:
    """Return the error that tells the user why a file cannot be written, and what to do."""
    return InputError(
        tr(
            "“{file}” cannot be written ({reason}). If it is open in another program, close it there. Otherwise choose "
            "another folder, or save as a GeoPackage.",
            file=target,
            reason=reason,
        )
    )


def _plan_moves(target: Path, staging_folder: Path) -> list[_Move]:
    """Return the moves that put a target's old files into its staging folder, and then its drafts in their place."""
    drafts = sorted(staging_folder.iterdir())
    if not drafts:
        return []  # reserved, but the run had nothing for it

    old_paths = {target.with_name(draft.name) for draft in drafts}
    old_paths.update(_sidecar_paths(target))
    moves = []
    for old_path in sorted(old_paths):
        if old_path.exists():
            moves.append(_Move(old_path, staging_folder / f"{old_path.name}.old", user_path=old_path))
    for draft in drafts:
        new_path = target.with_name(draft.name)
        moves.append(_Move(draft, new_path, user_path=new_path))
    return moves


def _undo_moves(moves: list[_Move]) -> None:
    for move in reversed(moves):
        move.destination.replace(move.source)


def _check_not_open(target: Path) -> None:
    """Raise `OSError` on Windows if another program has the target open: moving it onto itself then fails."""
    for path in {target, _attribute_file(target)}:
        if path.exists():
            path.replace(path)


def _is_shapefile(path: Path) -> bool:
    return path.suffix.lower() == ".shp"


def _attribute_file(path: Path) -> Path:
    """Return the .dbf of a shapefile, and any other path as it is."""
    return path.with_suffix(".dbf") if _is_shapefile(path) else path


def _sidecar_paths(target: Path) -> list[Path]:
    """Return the paths at which an earlier version of the target may have left sidecar files."""
    paths = [target.with_name(target.name + ending) for ending in _SIDECAR_ENDINGS]
    if _is_shapefile(target):
        paths += [target.with_suffix(suffix) for suffix in _SHAPEFILE_SIDECAR_SUFFIXES]
    return paths


@contextmanager
def _os_error_as_input_error(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise write_error(target, error.strerror or error) from None
