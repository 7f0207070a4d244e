import argparse
import sys
from importlib import import_module

from tsunami_lib.lessons import LESSONS

PARTS = ("library", "scaling", "sliders", "opening", "processor", "memory", "classroom")

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("--part", action="append", choices=PARTS, help="default: all")
parser.add_argument("--topic", action="append", choices=list(LESSONS)[1:], help="default: all")
arguments = parser.parse_args()
sys.stdout.reconfigure(line_buffering=True)
for part in arguments.part or PARTS:
    print(f"\n## {part}", flush=True)
    module = import_module(f"benchmarks.{part}")
    per_lesson = part in ("sliders", "opening", "processor", "memory")
    module.report(*[arguments.topic or list(LESSONS)[1:]] * per_lesson)
