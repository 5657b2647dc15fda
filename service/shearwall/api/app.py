"""The Flask application."""

import mimetypes
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, send_from_directory
from threadpoolctl import threadpool_limits

from shearwall.api.access import Access
from shearwall.api.gate import Gate
from shearwall.api.routes import ROUTES
from shearwall.api.settings import Settings
from shearwall.api.views import View, failed
from shearwall.web.pages import STATIC, swagger_folder


def create_app(settings: Settings | None = None) -> Flask:
    settings = settings or Settings.from_environment()
    # The matrices are small, and the other cores belong to the other workers.
    threadpool_limits(1)
    # Windows takes this from its registry, which may say text/plain.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask("shearwall", static_folder=STATIC, static_url_path="/static")
    app.url_map.merge_slashes = False
    views = {(operation.verb, operation.path): View(operation) for operation in ROUTES}
    for (verb, path), view in views.items():
        app.add_url_rule(path, view.operation.name, lambda view=view: view, methods=[verb])
    app.add_url_rule("/swagger/<name>", "swagger", lambda name: send_from_directory(swagger_folder(), name))
    app.register_error_handler(Exception, failed)
    routed = app.wsgi_app

    def dispatch(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        """An exact match skips Flask's request context, which no view uses and which is a tenth of a small request."""
        return views.get((environ["REQUEST_METHOD"], environ.get("PATH_INFO", "")), routed)(environ, start_response)

    app.wsgi_app = Gate(dispatch, Access(settings), (path for _, path in views))  # type: ignore[method-assign]
    return app
