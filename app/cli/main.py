"""The `luciola` command: choose what to run, and turn bad input into a message and a status."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path

from app.cli import algorithms, benchmark, check, console, importing, plans, studies
from app.language import use_language_without_qt
from data import InputError
from data.problems import unknown
from data.text import phrase, tr
from data.units import use_units
from data.version import VERSION

_LISTED_PROBLEMS = 50


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a console's code page may lack "³" or Chinese
    try:
        return _run(list(sys.argv[1:] if argv is None else argv))
    except InputError as error:
        for problem in error.problems[:_LISTED_PROBLEMS]:
            console.note(f"luciola: {problem}")
        if (more := len(error.problems) - _LISTED_PROBLEMS) > 0:
            console.note(tr("… and {count} more.", count=more))
        return console.BAD_INPUT
    except KeyboardInterrupt:
        console.note(tr("Interrupted."))
        return console.INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would fail again flushing at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return console.DONE


def _run(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="luciola",
        usage="luciola [CASE]\n       luciola COMMAND ...",
        description=tr(
            "Plan the operation of cascade hydropower reservoirs. Without a command, the window "
            "opens on CASE: a case file, or one of the examples qingjiang and qingjiang-paper."
        ),
        epilog=tr("Exit status: 0 done, 1 an operating limit is or must be broken, 2 bad input."),
    )
    parser.add_argument("--version", action="version", version=f"Luciola {VERSION}")
    commands = parser.add_subparsers(metavar="COMMAND", prog="luciola", required=True)
    for module in (plans, check, studies, importing, algorithms, benchmark):
        module.add_commands(commands)
    first = argv[0] if argv else "qingjiang"
    if first not in commands.choices and not first.startswith("-"):
        is_a_slip = not Path(first).exists() and get_close_matches(first, commands.choices)
        if len(argv) > 1 or is_a_slip:
            raise unknown(phrase("command"), first, commands.choices)
        from app.launch import open_window

        return open_window(first)
    arguments = parser.parse_args(argv)
    use_language_without_qt(getattr(arguments, "language", "en"))
    use_units(getattr(arguments, "units", "si"))
    return arguments.command(arguments)
