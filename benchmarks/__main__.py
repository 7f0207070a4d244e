import argparse
import sys
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from tsunami_lib.hosts.site.build import write_site
from tsunami_lib.lessons import LESSONS

PARTS = ("library", "scaling", "flume", "sliders", "opening", "processor", "memory", "classroom")
ON_SITE = ("site", "playing", "crowd")
PER_LESSON = ("sliders", "opening", "processor", "memory", "site", "playing")

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("--part", action="append", choices=PARTS + ON_SITE, help="default: all")
parser.add_argument("--topic", action="append", choices=list(LESSONS)[1:], help="default: all")
parser.add_argument("--site", type=Path, metavar="FOLDER", help="a built site; default: build one")
arguments = parser.parse_args()
if arguments.site and not (arguments.site / "sw.js").is_file():
    parser.error(f"--site: {arguments.site} holds no built site")
sys.stdout.reconfigure(line_buffering=True)
with TemporaryDirectory() as scratch:
    site = arguments.site or Path(scratch, "site")
    for part in arguments.part or PARTS + ON_SITE:
        print(f"\n## {part}", flush=True)
        given = [arguments.topic or list(LESSONS)[1:]] if part in PER_LESSON else []
        if part in ON_SITE:
            if not site.exists():
                write_site(site, force=False)
            given.append(site)
        import_module(f"benchmarks.{part}").report(*given)
