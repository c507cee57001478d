"""Getting bytes from and to the disk, with errors that a person can act on."""

import os
import secrets
from collections.abc import Iterable, Sequence
from pathlib import Path

from data.problems import InputError, refusal
from data.text import phrase

PathLike = str | os.PathLike[str]
MAX_FILE_MB = 100


def unknown_ending(path: PathLike, endings: Sequence[str]) -> InputError:
    remedy = phrase("End the name with one of: {endings}.", endings=", ".join(endings))
    return refusal(str(path), phrase("The kind of file is not known."), remedy)


def check_target(path: PathLike, endings: Sequence[str], inputs: Iterable[PathLike] = ()) -> None:
    """Refuse a hopeless name before a long run, not after it."""
    if Path(path).suffix.lower() not in endings:
        raise unknown_ending(path, endings)
    if not Path(path).parent.is_dir():
        rule = phrase("The folder does not exist.")
        raise refusal(str(path), rule, phrase("Create it, or choose another."))
    if Path(path).resolve() in (Path(source).resolve() for source in inputs):
        rule = phrase("This file is an input, and would be overwritten.")
        raise refusal(str(path), rule, phrase("Choose another name."))


def read_bytes(path: PathLike) -> bytes:
    try:
        with Path(path).open("rb") as file:
            content = file.read(MAX_FILE_MB * 10**6 + 1)
    except OSError as error:
        raise refusal(
            str(path),
            phrase("The file cannot be read ({reason}).", reason=error.strerror),
            phrase("Check its name and that you may open it."),
        ) from error
    if len(content) > MAX_FILE_MB * 10**6:
        raise refusal(
            str(path),
            phrase("The file is larger than {limit} MB.", limit=MAX_FILE_MB),
            phrase("Check that it is the right file, or split it."),
        )
    return content


def write_bytes(path: PathLike, content: bytes) -> None:
    """Write beside the target and then swap, so that a failure leaves the old file whole."""
    target = Path(path).resolve()
    draft = target.parent / f".luciola-{secrets.token_hex(4)}.tmp"
    try:
        try:
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise refusal(
            str(path),
            phrase("The file cannot be written ({reason}).", reason=error.strerror),
            phrase("Close it if it is open in Excel, or choose another folder."),
        ) from error
