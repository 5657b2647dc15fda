import pytest
from hypothesis import HealthCheck, settings

from shearwall_client import Client
from tests.support import serving

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def server():
    with serving(workers=2) as running:
        yield running


@pytest.fixture
def client(server):
    with Client(server.url) as made:
        yield made
