import json
import socket

import pytest
import requests

from shearwall.api.app import create_app
from shearwall.api.routes import ROUTES
from shearwall.api.settings import Settings, SettingsError
from shearwall.cli import main
from shearwall_client import ApiError, Client
from tests.support import CLEAN, changed, serving

KEY, ORIGIN = "s3cret-key-2", "https://bim.example"


@pytest.fixture(scope="module")
def guarded():
    with serving(api_keys=f"first, {KEY},", cors_origins=ORIGIN) as running:
        yield running


@pytest.mark.parametrize("route", ROUTES, ids=lambda route: route.name)
def test_only_health_and_the_pages_are_open(route, guarded):
    response = requests.request("GET" if route.example is None else "POST", guarded.url + route.path, json={})
    assert response.status_code == (200 if route.path in ("/", "/healthz", "/docs", "/openapi.yaml") else 401)


@pytest.mark.parametrize(
    ("header", "status"),
    [
        (f"Bearer {KEY}", 200),
        ("bearer first", 200),
        ("Bearer ", 401),
        (f"Basic {KEY}", 401),
        (f"Bearer {KEY[:-1]}", 401),
        ("Bearer é", 401),
    ],
)
def test_keys(header, status, guarded):
    response = requests.get(f"{guarded.url}/v1/methods", headers={"Authorization": header})
    assert response.status_code == status
    assert ("WWW-Authenticate" in response.headers) is (status == 401)


def test_the_sdk_sends_its_key(guarded):
    assert Client(guarded.url, api_key=KEY).methods().methods
    with pytest.raises(ApiError, match="needs a key"):
        Client(guarded.url).methods()


def test_logs_are_json_with_the_request_id_and_nothing_that_the_caller_wrote(guarded):
    headers = {"Authorization": f"Bearer {KEY}", "X-Request-ID": "job-1"}
    requests.post(
        f"{guarded.url}/v1/periods/code?key={KEY}", json={"building": changed(CLEAN, name="Private")}, headers=headers
    )
    requests.get(f"{guarded.url}/Private", headers=headers)
    with socket.create_connection(("127.0.0.1", guarded.port)) as raw:
        raw.sendall(f"GET / HTTP/1.1\r\nAuthorization Bearer {KEY}\r\n\r\n".encode())
        assert b"application/problem+json" in raw.recv(4096)
    lines = [json.loads(line) for line in guarded.log().splitlines()]
    assert [(line["route"], line["status"]) for line in lines if line.get("request_id") == "job-1"] == [
        ("/v1/periods/code", 200),
        ("other", 404),
    ]
    assert KEY not in guarded.log()
    assert "Private" not in guarded.log()


def test_cors_is_only_for_the_origins_set(guarded, server):
    def allowed(running, origin):
        return requests.options(f"{running.url}/v1/periods/code", headers={"Origin": origin}).headers.get(
            "Access-Control-Allow-Origin"
        )

    assert [allowed(guarded, ORIGIN), allowed(guarded, ORIGIN + ".org"), allowed(server, ORIGIN)] == [
        ORIGIN,
        None,
        None,
    ]


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "example.org"])
def test_a_network_needs_keys_or_the_flag(host):
    with pytest.raises(SettingsError, match="--allow-open"):
        Settings.from_environment({"SHEARWALL_HOST": host, "SHEARWALL_API_KEYS": " , "}).check_exposure()
    Settings(host, api_keys=("k",)).check_exposure()
    Settings(host, allow_open=True).check_exposure()


def test_serve_refuses_before_it_binds(monkeypatch, capsys):
    monkeypatch.delenv("SHEARWALL_API_KEYS", raising=False)
    monkeypatch.setattr("shearwall.api.server.serve_with_gunicorn", lambda settings: pytest.fail("it would have bound"))
    with pytest.raises(SystemExit):
        main(["serve", "--host", "0.0.0.0"])
    assert "beyond loopback" in capsys.readouterr().err


def test_a_bugs_log_line_has_no_building_data(monkeypatch, capfd):
    monkeypatch.setattr("shearwall.methods.pledger.rayleigh", lambda *given: {}["Private"])
    create_app(Settings()).test_client().post("/v1/periods/pledger", json={"building": CLEAN})
    logged = capfd.readouterr().err
    assert "KeyError" in logged
    assert "Private" not in logged
