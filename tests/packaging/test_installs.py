"""Each distribution installs alone into a clean environment, from a wheel and from git, and works elsewhere."""

import json
import shutil
import sys

import pytest
import requests

from tests.support import CLEAN, DATA, ROOT, other_python, printed, run, serving


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree, committed to a repository of its own."""
    folder = tmp_path_factory.mktemp("repository")
    for name in run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", "-q", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "Snapshot", cwd=folder)
    return folder


def install(repository, subfolder, source, folder, python=sys.executable):
    if source == "wheel":
        run(sys.executable, "-m", "build", "--no-isolation", "-o", folder / "dist", repository / subfolder)
        (target,) = (folder / "dist").glob("*.whl")
    else:
        target = f"git+{repository.as_uri()}" + (f"#subdirectory={subfolder}" if subfolder else "")
    run(python, "-m", "venv", "--without-pip", folder / "env")
    run(sys.executable, "-m", "uv", "pip", "install", "--python", folder / "env/bin/python", target)
    return folder / "env/bin"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_service(repository, source, tmp_path):
    scripts = install(repository, "", source, tmp_path)
    assert not list(tmp_path.glob("env/lib/*/site-packages/shearwall_client"))
    assert "1.351" in run(scripts / "shearwall", "estimate", DATA / "inputs/clean.json", cwd=tmp_path)
    with serving([scripts / "shearwall", "serve"], cwd=tmp_path) as running:
        reply = requests.post(f"{running.url}/v1/periods/pledger", json={"building": CLEAN}).json()
        assert reply["estimates"][0]["period_s"] == printed("1.351")
        assert "<svg" in requests.post(f"{running.url}/v1/reports", json={"building": CLEAN}).text
        refused = requests.post(f"{running.url}/v1/imports/ifc", b"ISO-10303-21;")
        assert refused.status_code == 501
        assert 'pip install ".[ifc]"' in refused.json()["detail"]
        for path in ("/", "/static/page.js", "/docs", "/openapi.yaml", "/static/docs.js", "/swagger/swagger-ui.css"):
            assert requests.get(running.url + path).ok


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_sdk(repository, source, tmp_path, server):
    scripts = install(repository, "client", source, tmp_path, other_python("3.9") or sys.executable)
    packages = {path.name.partition("-")[0] for path in tmp_path.glob("env/lib/*/site-packages/*.dist-info")}
    assert packages == {"shearwall_client", "requests", "certifi", "charset_normalizer", "idna", "urllib3"}
    assert list(tmp_path.glob("env/lib/*/site-packages/shearwall_client/py.typed"))
    script = (
        f"from shearwall_client import Client; print(Client({server.url!r}).pledger({json.dumps(CLEAN)}).period('x'))"
    )
    assert float(run(scripts / "python", "-c", script, cwd=tmp_path)) == printed("1.351")
