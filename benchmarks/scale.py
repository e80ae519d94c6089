"""How time and memory grow with the size of a job, to check it and to print it.

Each figure is a whole run of the command line, in a process of its own. Ten times the items may take twelve times
as long, and must stay under 500 MB. Memory is measured on Linux only.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from sternfit.calculator import KINDS, calculator
from sternfit.job.file import dump_job
from sternfit.job.model import Item, Job

MOST_RATIO, MOST_MEGABYTES = 12, 500
VARIED = {
    "rudder": ("length", 220, "mm"),
    "thrust": ("speed", 150, "rpm"),
    "oring": ("pressure", 20, "bar"),
}
"""An input of each kind that differs from item to item, so that no result can be reused."""


def job_of(count: int) -> Job:
    items = []
    for index in range(count):
        kind = KINDS[index % len(KINDS)]
        key, base, unit = VARIED[kind]
        entries = {**calculator(kind).example, key: f"{base * (1 + 0.5 * index / count):.4f} {unit}"}
        items.append(Item(kind, f"Item {index + 1}", entries))
    return Job(tuple(items))


def measured(arguments: list[str], folder: Path) -> tuple[float, float | None]:
    """Seconds, and peak megabytes."""
    start, megabytes = time.perf_counter(), None
    with (folder / "messages").open("w+") as messages:
        environment = {**os.environ, "STERNFIT_HOME": str(folder)}
        command = [sys.executable, "-m", "sternfit", *arguments]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=messages, env=environment)
        if sys.platform == "linux":
            _pid, status, usage = os.wait4(process.pid, 0)
            process.returncode, megabytes = os.waitstatus_to_exitcode(status), usage.ru_maxrss * 1024 / 1e6
        if process.wait() not in (0, 1):
            messages.seek(0)
            sys.exit(f"sternfit {arguments[0]} failed: {messages.read()[:2000]}")
    return time.perf_counter() - start, megabytes


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, default=100, help="in the smaller job; the larger has ten times as many")
    parser.add_argument("--only", choices=("check", "pdf"))
    options = parser.parse_args()
    counts, holds = (options.items, 10 * options.items), True
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for count in (len(KINDS), *counts):
            (folder / f"{count}.sternfit").write_text(dump_job(job_of(count)), encoding="utf-8")
        for command, rest in (("check", ["--json"]), ("pdf", ["-o", str(folder / "out.pdf")])):
            if options.only not in (None, command):
                continue
            # The first run only warms the caches.
            _warm, *runs = (
                measured([command, str(folder / f"{n}.sternfit"), *rest], folder) for n in (len(KINDS), *counts)
            )
            for count, (seconds, megabytes) in zip(counts, runs, strict=True):
                print(f"{command:5} {count:6} items {seconds:8.1f} s" + (f" {megabytes:6.0f} MB" if megabytes else ""))
            ratio = runs[1][0] / runs[0][0]
            within = ratio <= MOST_RATIO and (runs[1][1] or 0) < MOST_MEGABYTES
            print(f"{command:5} ratio {ratio:.1f}: {'within' if within else 'BEYOND'} the targets", flush=True)
            holds &= within
    return 0 if holds else 1


if __name__ == "__main__":
    sys.exit(main())
