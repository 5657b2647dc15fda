"""deploy/nginx.conf in real nginx, before two real instances on loopback."""

import math
import signal
import tempfile
from pathlib import Path

import pytest
import requests

from shearwall_client import Client
from tests.heavy import workers
from tests.support import ROOT, R, changed, free_port, serving, tool


@pytest.fixture
def cluster():
    nginx, port = tool("nginx"), free_port()
    with tempfile.TemporaryDirectory() as folder, serving(api_keys="k") as first, serving(api_keys="k") as second:
        # Run as root, nginx's workers drop to another user.
        Path(folder).chmod(0o755)
        text = (ROOT / "deploy/nginx.conf").read_text().replace("/tmp/", f"{folder}/")
        text = text.replace("listen 8080", f"listen 127.0.0.1:{port}")
        for number, instance in enumerate((first, second), 1):
            text = text.replace(f"shearwall-{number}:8000", f"127.0.0.1:{instance.port}")
        Path(folder, "nginx.conf").write_text(text)
        with serving([nginx, "-e", "stderr", "-c", f"{folder}/nginx.conf", "-g", "daemon off;"], port) as front:
            yield front, first, second


def kill(instance):
    """The master is stopped first, so that it replaces no worker, and killed last, so that none leaves by itself."""
    instance.process.send_signal(signal.SIGSTOP)
    for worker in workers(instance):
        worker.kill()
    instance.process.kill()
    instance.process.wait()


def test_a_batch_of_20_000_survives_the_loss_of_an_instance(cluster):
    """Each building's load differs, and Chalah's 0.5853 s for building R goes as its square root."""
    front, first, second = cluster
    buildings = (changed(R, id=index, floor_load=5 + index / 2000) for index in range(20_000))
    seen = 0
    for result in Client(front.url, "k").batch(buildings, ["chalah"], in_flight=4):
        assert result.id == str(seen)
        assert result.period("x") == pytest.approx(0.5853 * math.sqrt(0.5 + seen / 20_000), rel=2e-4)
        seen += 1
        if seen == 8000:
            kill(first)
    assert seen == 20_000
    assert "/v1/periods/batch" in first.log()
    assert "/v1/periods/batch" in second.log()


def test_nginxs_own_errors_are_problem_documents(cluster):
    front, *instances = cluster
    large = requests.post(f"{front.url}/v1/periods/code", b" " * 9_000_000)
    for instance in instances:
        kill(instance)
    down = requests.post(f"{front.url}/v1/periods/code", b"{}")
    assert [(r.status_code, r.json()["code"]) for r in (large, down)] == [(413, "limit_exceeded"), (503, "unavailable")]
