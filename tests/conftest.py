import os

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
# Hypothesis also draws the constants of whatever modules are loaded, so its cases would depend on the order of tests.
providers._get_local_constants = providers.Constants


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """Settings, logs and recovery files of the test's own."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("STERNFIT_HOME", str(folder))
    return folder
