"""Retries, through a stand-in proxy that fails as scripted and then passes requests to the real server."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest
import requests

from shearwall_client import ApiError, Client, ConnectionFailed, transport


@pytest.fixture
def proxy(server, monkeypatch):
    state = SimpleNamespace(script=[], ids=[], waits=[], reached=threading.Event(), over=threading.Event())
    monkeypatch.setattr(transport, "time", SimpleNamespace(sleep=state.waits.append))

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            state.ids.append(self.headers["X-Request-ID"])
            state.reached.set()
            action = state.script.pop(0) if state.script else None
            if action == "hang":
                state.over.wait(10)
            elif action != "drop":
                self.send_response(action or 200)
                if action == 429:
                    self.send_header("Retry-After", "7")
                self.end_headers()
                self.wfile.write(b"<html>" if action else requests.get(server.url + self.path).content)

        def log_message(self, *given):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as stand_in:
        threading.Thread(target=stand_in.serve_forever, args=(0.01,)).start()
        state.url = f"http://127.0.0.1:{stand_in.server_port}"
        yield state
        state.over.set()
        stand_in.shutdown()


@pytest.mark.parametrize("failure", ["drop", 429, 502, 503, 504])
def test_passing_failures_are_retried_under_one_id(proxy, failure):
    proxy.script = [failure] * 3
    assert Client(proxy.url).health().status == "ok"
    assert (len(proxy.ids), len(set(proxy.ids))) == (4, 1)


def test_retries_are_bounded_and_back_off(proxy):
    proxy.script = [503] * 9
    with pytest.raises(ApiError) as caught:
        Client(proxy.url, retries=3, backoff=1).health()
    assert (caught.value.status, len(proxy.ids)) == (503, 4)
    assert all(2**n / 2 <= wait <= 2**n for n, wait in enumerate(proxy.waits))


def test_retry_after_is_honoured(proxy):
    proxy.script = [429]
    Client(proxy.url).health()
    assert proxy.waits == [7]


@pytest.mark.parametrize(
    ("action", "kind"), [(500, ApiError), (404, ApiError), (200, ApiError), ("hang", ConnectionFailed)]
)
def test_other_failures_are_not_retried(proxy, action, kind):
    proxy.script = [action]
    with pytest.raises(kind):
        Client(proxy.url, timeout=1 if action == "hang" else 30).health()
    assert proxy.reached.wait(30)
    assert len(proxy.ids) == 1
