"""Opening whatever holds a job: a job file, a job sheet or a table."""

from sternfit.job import limits
from sternfit.job.decoding import decode
from sternfit.job.file import parse_job
from sternfit.job.model import Job
from sternfit.job.storage import FilePath, reading
from sternfit.text import Units


def open_job(path: FilePath, kind: str | None = None, units: Units = "metric") -> Job:
    with reading(path) as file:
        data = file.read(limits.LARGEST_TEXT + 1)
        limits.hold_size(len(data), limits.LARGEST_TEXT)
        return parse_job(decode(data))
