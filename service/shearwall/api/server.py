"""Running the application: gunicorn, or waitress on Windows, where gunicorn does not run."""

import sys
from collections.abc import Callable
from typing import Any

from shearwall.api.settings import Settings


def _application() -> Any:
    from shearwall.api.app import create_app

    return create_app()


def address(settings: Settings) -> str:
    return f"[{settings.host}]:{settings.port}" if ":" in settings.host else f"{settings.host}:{settings.port}"


def serve_with_gunicorn(settings: Settings, load: Callable[[], Any] = _application) -> None:
    from gunicorn.app.base import BaseApplication

    options = {"bind": address(settings), "workers": settings.workers, "control_socket_disable": True}

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name, value in options.items():
                self.cfg.set(name, value)

        def load(self) -> Any:
            return load()

    Server().run()


def serve_with_waitress(settings: Settings) -> None:
    import waitress

    waitress.serve(_application(), listen=address(settings), threads=max(settings.workers, 4))


def serve(settings: Settings) -> None:
    print(f"Shearwall is starting at http://{address(settings)}", file=sys.stderr, flush=True)
    (serve_with_waitress if sys.platform == "win32" else serve_with_gunicorn)(settings)
