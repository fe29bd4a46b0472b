"""Writing files so that a failed run leaves the old ones as they were."""

from __future__ import annotations

import shutil
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import InputError
from .i18n import tr

# What an earlier result may have left beside its file, and would be read with the new one.
_STALE_ENDINGS = ("-wal", "-shm", ".aux.xml", ".ovr")
_STALE_SHAPEFILE_SUFFIXES = (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")


class Drafts:
    """Files written beside their places, and moved in together, or not at all."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}  # by target

    def path_for(self, target: Path) -> Path:
        """Where to write. Whatever else is written into the same folder moves with it."""
        if target in self._folders:
            raise InputError(tr("Two outputs are set to the same file, “{file}”. Give each its own.", file=target))
        if target.is_dir():
            raise InputError(tr("“{file}” is a folder. Give the output a file name.", file=target))
        # Not a tempfile folder: on Windows its owner-only rights would follow the files out of it.
        folder = target.parent / f".catchload-{uuid.uuid4().hex[:8]}"
        with _explained(target):
            folder.mkdir(parents=True)
        self._folders[target] = folder
        return folder / target.name

    def commit(self) -> None:
        moves: list[tuple[Path, Path]] = []
        for target, folder in self._folders.items():
            drafts = sorted(path for path in folder.iterdir() if path.is_file())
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
def replacing(target: Path) -> Iterator[Path]:
    """A draft that becomes the target if the block ends well."""
    drafts = Drafts()
    try:
        with _explained(target):
            yield drafts.path_for(target)
        drafts.commit()
    finally:
        drafts.discard()


def is_same_file(first: Path, second: Path) -> bool:
    """A shapefile and its table count as one file."""
    first, second = (path.with_suffix(".dbf") if path.suffix.lower() == ".shp" else path for path in (first, second))
    try:
        return first.samefile(second)
    except (OSError, ValueError):
        return False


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
        raise unwritable(target, error.strerror or error) from None


def unwritable(target: object, reason: object) -> InputError:
    return InputError(
        tr(
            "“{file}” cannot be written ({reason}). Close it in other programs and remove it from the project, "
            "or choose another place.",
            file=target,
            reason=reason,
        )
    )
