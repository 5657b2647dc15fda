"""The Flask application: one view for each operation, and problem documents for every error."""

import logging
import mimetypes
import os
import re
from collections.abc import Callable

from flask import Flask, Response, g, request, send_from_directory
from werkzeug.exceptions import HTTPException, MethodNotAllowed

from shearwall import limits
from shearwall.api.contract import PROBLEM
from shearwall.api.routes import ROUTES
from shearwall.documents.operation import JSON, Operation, encode
from shearwall.documents.problems import problem
from shearwall.notices import Refusal
from shearwall.web.pages import STATIC, swagger_folder


def _view(operation: Operation) -> Callable[[], Response]:
    def view() -> Response:
        if operation.request:
            raw = request.stream.read(limits.BODY_BYTES + 1)
            reply = operation.answer(raw, request.mimetype_params.get("charset"))
        else:
            reply = operation.run()
        return Response(encode(reply) if operation.media_type == JSON else reply, mimetype=operation.media_type)

    return view


def _refused(refusal: Refusal, status: int | None = None) -> Response:
    document = problem(refusal, g.request_id, status)
    return Response(encode(document), document.status, content_type=PROBLEM)


def _failed(error: Exception) -> Response:
    if not isinstance(error, HTTPException):
        logging.getLogger("shearwall").exception("request %s failed", g.request_id)
        return _refused(Refusal.of("internal_error", "This is a bug. Please report it with the request id."))
    code = {404: "not_found", 405: "method_not_allowed"}.get(error.code or 400, "bad_request")
    response = _refused(Refusal.of(code, error.description or error.name), error.code)
    if isinstance(error, MethodNotAllowed):
        response.headers["Allow"] = ", ".join(sorted(error.valid_methods or ()))
    return response


def create_app() -> Flask:
    # Windows takes this from its registry, which may say text/plain.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask("shearwall", static_folder=STATIC, static_url_path="/static")
    for operation in ROUTES:
        app.add_url_rule(
            operation.path, operation.name, _view(operation), methods=["POST" if operation.request else "GET"]
        )
    app.add_url_rule("/swagger/<name>", "swagger", lambda name: send_from_directory(swagger_folder(), name))
    app.register_error_handler(Refusal, _refused)
    app.register_error_handler(Exception, _failed)

    @app.before_request
    def identify() -> None:
        given = request.headers.get("X-Request-ID", "")
        g.request_id = given if re.fullmatch(r"[A-Za-z0-9._-]{1,64}", given) else os.urandom(12).hex()

    @app.after_request
    def stamp(response: Response) -> Response:
        response.headers["X-Request-ID"] = g.request_id
        return response

    return app
