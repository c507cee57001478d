"""How kernels are compiled and cached."""

import hashlib
import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

import numba
import platformdirs
from numba.extending import register_jitable

Function = TypeVar("Function", bound=Callable[..., Any])

# Kernels work in arrays that Python owns. Without numba's reference counting (_nrt) they cannot
# allocate, and handing a record of many arrays from one to another costs nothing.
_OPTIONS = {"error_model": "numpy", "_nrt": False}


@cache
def source_digest() -> str:
    """The same wherever this package's source is the same."""
    digest = hashlib.sha256()
    for source in sorted(Path(__file__).parent.rglob("*.py"), key=lambda path: path.parts):
        digest.update(source.read_text("utf-8").encode())  # as text, whatever its line ends
    return digest.hexdigest()[:16]


@cache
def cache_folder() -> Path | None:
    """A per-user folder for this very source, or None where it cannot be written.

    numba checks only the file that a kernel stands in, and would keep stale code from others.
    """
    root = os.environ.get("LUCIOLA_CACHE_DIR") or platformdirs.user_cache_dir("luciola", False)
    folder = Path(root) / source_digest()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder


@contextmanager
def _own_cache() -> Iterator[bool]:
    """numba reads its cache folder when it decorates; other programs' kernels keep theirs."""
    theirs, ours = numba.config.CACHE_DIR, cache_folder()
    numba.config.CACHE_DIR = str(ours or theirs)
    try:
        yield ours is not None
    finally:
        numba.config.CACHE_DIR = theirs


def kernel(function: Function) -> Function:
    """Compile at the first call, cache on disk, and release the GIL."""
    with _own_cache() as cached:
        return numba.njit(cache=cached, nogil=True, no_cfunc_wrapper=True, **_OPTIONS)(function)


def bound(function: Any, *arguments: object) -> Callable[[], None]:
    """A kernel compiled for these arguments and tied to them.

    Calling the kernel itself would work out their types anew each time, at 0.3 ms a call.
    """
    return partial(function.compile(tuple(map(numba.typeof, arguments))), *arguments)


def part(function: Function) -> Function:
    """A function for kernels to call. It is compiled with them; to Python it stays Python."""
    return register_jitable(no_cfunc_wrapper=True, **_OPTIONS)(function)


def inline_part(function: Function) -> Function:
    """A part so short and so often called that it is always merged into its caller."""
    return register_jitable(forceinline=True, no_cfunc_wrapper=True, **_OPTIONS)(function)


@cache
def c_function(function: Callable[..., float], signature: Any) -> Any:
    """Compile now, as a C function whose address a kernel can call."""
    with _own_cache() as cached:
        return numba.cfunc(signature, cache=cached, error_model="numpy")(function)
