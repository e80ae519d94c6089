"""The command line."""

import argparse
import sys
from collections.abc import Sequence

from sternfit.errors import SternfitError


def main(argv: Sequence[str] | None = None) -> int:
    from sternfit.export.json_report import json_report
    from sternfit.job.opening import open_job
    from sternfit.job.results import evaluate_job

    parser = argparse.ArgumentParser(prog="sternfit")
    check = parser.add_subparsers(required=True).add_parser("check")
    check.add_argument("job")
    check.add_argument("--json", action="store_true", required=True)
    arguments = parser.parse_args(argv)
    try:
        results = evaluate_job(open_job(arguments.job))
    except SternfitError as error:
        print(error.located(file=arguments.job), file=sys.stderr)
        return 2
    print(json_report(results), end="")
    return int(any(result.sheet.verdict == "fail" for result in results))
