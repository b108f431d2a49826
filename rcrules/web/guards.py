"""Only the page itself may use the server."""

from __future__ import annotations

import secrets

from flask import Flask, Response, abort, request

TOKEN_HEADER = "X-Rcrules-Token"
_HEADERS = {
    # Sheets and figures have styles of their own. No script runs but the page's file.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "connect-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
_HTTP_PORT = 80


def guard(app: Flask, port: int) -> str:
    """Return the token that a request must carry to change anything."""
    token = secrets.token_urlsafe()
    hosts = {name if port == _HTTP_PORT else f"{name}:{port}" for name in ("127.0.0.1", "localhost")}

    @app.before_request
    def refuse_strangers() -> None:
        host = request.headers.get("Host", "").lower()
        is_own = (
            host in hosts
            and request.headers.get("Origin", f"http://{host}") == f"http://{host}"
            # A page at another port of this computer is "same-site".
            and request.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
        )
        given = request.headers.get(TOKEN_HEADER, "").encode()
        if not is_own or not (request.method in ("GET", "HEAD") or secrets.compare_digest(given, token.encode())):
            refusal = f"rcrules answers only its own page. Type http://127.0.0.1:{port}/ in the address bar.\n"
            abort(Response(refusal, 403, mimetype="text/plain"))

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    return token
