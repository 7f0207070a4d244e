"""The `tsunami-kit` command. Each subcommand imports what it needs only when it runs."""

import re
import sys
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from dataclasses import asdict
from pathlib import Path

from tsunami_lib.hosts import console, serve
from tsunami_lib.lessons import LESSONS

BAD_INPUT, INTERRUPTED = 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    console.spell_out_missing_signs()
    arguments = _parser().parse_args(argv)
    try:
        return arguments.run(arguments) or 0
    except KeyboardInterrupt:
        return INTERRUPTED
    except ValueError as problem:
        print(problem, file=sys.stderr)
    except OSError as problem:
        where = problem.filename or "tsunami-kit"
        print(f"{where}: {problem.strerror or problem}", file=sys.stderr)
    return BAD_INPUT


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="tsunami-kit",
        description="How a tsunami loads a building. With no command, serves the lessons.",
        allow_abbrev=False,
    )
    parser.set_defaults(run=_dashboards, **asdict(serve.Options()))
    _server_options(parser)
    parser.add_argument(
        "--no-preheat",
        action="store_true",
        help="keep no kernel ready for each lesson: less memory, but pages open more slowly",
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")

    def command(name: str, run: Callable[[Namespace], int | None], text: str) -> ArgumentParser:
        added = commands.add_parser(name, help=text, description=text, allow_abbrev=False)
        added.set_defaults(run=run)
        return added

    lab = command("lab", _lab, "open your own copy of the notebooks in JupyterLab")
    lab.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path("tsunami-lessons"),
        help="where the copy is kept (default: %(default)s); nothing in it is ever overwritten",
    )
    _server_options(lab)
    lab.add_argument("--allow-root", action="store_true", help="run as root, as in a container")

    check = command("check", _check, "take a building through the guideline's eleven steps")
    check.epilog = "Exit status: 0 if every check is satisfied, 1 otherwise, 2 for bad input."
    check.add_argument("building", type=Path, help="a building file, in TOML")
    check.add_argument("--storeys", type=Path, metavar="TABLE", help="replaces the file's storeys")
    check.add_argument("--json", action="store_true", help="print the results as JSON")
    check.add_argument("--report", type=Path, metavar="FILE.html", help="write the calculation")
    check.add_argument("--force", action="store_true", help="replace an existing report")
    _reading_options(check)
    check.add_argument(
        "--order", choices=("ground-up", "top-down"), default="", help="how the storeys run"
    )

    sheets = command("sheets", _sheets, "write a problem sheet for each student, and an answer key")
    _course_options(sheets)
    sheets.add_argument("--lessons", type=_lessons, default=(), help="such as 1-3,5 (default: all)")
    _output_options(sheets, "sheets", "the folder to write to")

    mark = command("mark", _mark, "mark the students' answer files, or a table of answers")
    _course_options(mark)
    mark.add_argument(
        "answers", type=Path, help="a zip or folder of answer files, or a table of id, Q1a, ..."
    )
    mark.add_argument(
        "--lessons", type=_lessons, default=(), help="those set (default: as the answers have it)"
    )
    mark.add_argument("--feedback", type=Path, metavar="FOLDER", help="write each student a page")
    mark.add_argument(
        "--gradebook",
        type=Path,
        metavar="FILE.csv",
        help="write the scores for Canvas or Moodle, whose export is the class list",
    )
    mark.add_argument("--assignment", default="", metavar="TITLE", help="the gradebook's column")
    _output_options(mark, "marks.xlsx", "the .xlsx or .csv file to write")

    handouts = command("handouts", _handouts, "write the lessons as static HTML pages")
    _output_options(handouts, "handouts", "the folder to write to")

    site = command("site", _site, "write the whole course as a site that computes in the browser")
    _output_options(site, "site", "the folder to write to")
    return parser


def _server_options(parser: ArgumentParser) -> None:
    # Suppressed defaults let these stand before or after the subcommand.
    parser.add_argument("--port", type=_port, default=SUPPRESS, metavar="N", help="port to use")
    parser.add_argument(
        "--no-browser", dest="browser", action="store_false", default=SUPPRESS, help="open none"
    )
    parser.add_argument(
        "--ip",
        default=SUPPRESS,
        help="address to listen on (default: this machine only; any other needs the token)",
    )
    parser.add_argument(
        "--max-kernels",
        type=_count,
        default=SUPPRESS,
        metavar="N",
        help=f"most Python kernels at a time (default: {serve.Options.max_kernels})",
    )


def _course_options(parser: ArgumentParser) -> None:
    parser.add_argument("class_list", type=Path, help="a table with the columns id and name")
    _reading_options(parser)
    parser.add_argument(
        "--seed", required=True, help="any word of your choice; it fixes every student's numbers"
    )


def _reading_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--column",
        type=_column,
        action="append",
        default=[],
        metavar="NAME=TITLE",
        help="take the kit's column NAME from the one with this TITLE, or with no TITLE from none",
    )
    parser.add_argument("--encoding", help="of a table that is not UTF-8, such as cp932 or gbk")


def _column(text: str) -> tuple[str, str]:
    name, equals, title = text.partition("=")
    if not equals:
        raise ArgumentTypeError(f'must be NAME=TITLE, such as "id=Student no", not {text!r}')
    return name.strip(), title.strip()


def _output_options(parser: ArgumentParser, default: str, text: str) -> None:
    parser.add_argument("--out", type=Path, default=Path(default), help=f"{text} ({default})")
    parser.add_argument("--force", action="store_true", help="replace existing files")


def _count(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) <= 10_000:
        raise ArgumentTypeError(f"must be a whole number from 1 to 10000, not {text!r}")
    return int(text)


def _port(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) < 65536:
        raise ArgumentTypeError(f"must be a whole number from 1 to 65535, not {text!r}")
    return int(text)


def _lessons(text: str) -> list[int]:
    """
    >>> _lessons("1-3, 5")
    [1, 2, 3, 5]
    """
    chosen: list[int] = []
    for part in text.split(","):
        span = re.fullmatch(r"(\d{1,2})(?:-(\d{1,2}))?", part.strip())
        first, last = (int(span[1]), int(span[2] or span[1])) if span else (0, 0)
        if not 0 < first <= last < len(LESSONS):
            raise ArgumentTypeError(
                f"must be lessons from 1 to {len(LESSONS) - 1}, such as 1-3,5, not {text!r}"
            )
        chosen += range(first, last + 1)
    return chosen


def _serving(given: Namespace) -> serve.Options:
    return serve.Options(given.ip, given.port, given.browser, given.max_kernels)


def _dashboards(given: Namespace) -> None:
    serve.serve_dashboards(_serving(given), not given.no_preheat)


def _lab(given: Namespace) -> None:
    copied, kept = serve.copy_notebooks(given.folder)
    print(f"Copied {len(copied)} notebooks to {given.folder}.", flush=True)
    if kept:
        print(f"Kept your own {', '.join(kept)}. Rename one to get a fresh copy.", flush=True)
    serve.serve_lab(given.folder, _serving(given), given.allow_root)


def _check(given: Namespace) -> int:
    from tsunami_lib.lessons.design.command import run

    return run(given)


def _sheets(given: Namespace) -> None:
    from tsunami_lib.course.commands import sheets

    sheets(given)


def _mark(given: Namespace) -> None:
    from tsunami_lib.course.commands import mark

    mark(given)


def _handouts(given: Namespace) -> None:
    from tsunami_lib.course.handouts import write_handouts

    write_handouts(given.out, given.force)
    print(f"Wrote the lessons to {given.out}. Open {given.out / 'index.html'}.")


def _site(given: Namespace) -> None:
    from tsunami_lib.hosts.site.build import write_site

    write_site(given.out, given.force)
    print(f"Wrote the site to {given.out}. Put that folder on any web server. To try it here:")
    print(f'  python -m http.server --bind 127.0.0.1 --directory "{given.out}"')
