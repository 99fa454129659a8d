"""Serves the list of studies and their reports, and nothing else. Each page asks whether it is out of date."""

import logging
import re
import threading
from collections.abc import Sequence
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote, urlsplit

from wptreport.basics.errors import StudyError, UsageError
from wptreport.basics.text import Language
from wptreport.preview.reports import LiveStudy, stamp_of
from wptreport.render.templating import fill
from wptreport.study.discovery import studies_under, study_name

_ROUTE = re.compile(r"/([^/]+)/report\.(ja|en)\.(html|pdf)")
_HTML, _TEXT = "text/html; charset=utf-8", "text/plain; charset=utf-8"


class Preview(ThreadingHTTPServer):
    def __init__(self, paths: Sequence[Path], port: int) -> None:
        self.paths, self.drawing = paths, threading.Lock()  # matplotlib draws one figure at a time
        self._live: dict[Path, LiveStudy] = {}
        self.studies()
        super().__init__(("127.0.0.1", port), _Handler)

    def studies(self) -> dict[str, LiveStudy]:
        """Looked for anew each time, so that a new study appears."""
        found: dict[str, LiveStudy] = {}
        for file in studies_under(*self.paths):
            name = study_name(file)
            found[f"{name} ({len(found) + 1})" if name in found else name] = self._live.setdefault(
                file, LiveStudy(file)
            )
        return found


def preview_server(paths: Sequence[Path], port: int) -> Preview:
    try:
        return Preview(paths, port)
    except OSError as error:
        raise UsageError(f"port {port} cannot be used: {error.strerror}; choose another with --port") from error


class _Handler(BaseHTTPRequestHandler):
    server: Preview

    def do_GET(self) -> None:
        # Another site's page can reach loopback under a name of its own, and must not read the studies.
        if self.headers.get("Host", "").partition(":")[0] not in ("127.0.0.1", "localhost"):
            self._send(HTTPStatus.FORBIDDEN, _TEXT, b"Open this preview as 127.0.0.1.")
            return
        address = urlsplit(self.path)
        route = _ROUTE.fullmatch(unquote(address.path))
        try:
            studies, fault = self.server.studies(), ""
        except StudyError as error:
            studies, fault = {}, str(error)
        study = studies.get(route[1]) if route else None
        if address.query == "stamp":
            self._send(HTTPStatus.OK, _TEXT, (study.stamp if study else stamp_of(list(studies))).encode())
        elif route and study:
            self._report(study, "ja" if route[2] == "ja" else "en", route[3])
        else:
            status = HTTPStatus.OK if address.path == "/" else HTTPStatus.NOT_FOUND
            self._send(status, _HTML, _page(stamp_of(list(studies)), names=list(studies), fault=fault))

    def _report(self, study: LiveStudy, language: Language, format: str) -> None:
        try:
            with self.server.drawing:
                content, stamp = study.report(language, format)
        except (StudyError, UsageError) as error:
            self._send(HTTPStatus.OK, _HTML, _page(study.stamp, fault=str(error)))
        except Exception as error:  # a fault of ours must not leave a page that never reloads
            logging.exception("%s could not be built", study.path)
            self._send(HTTPStatus.INTERNAL_SERVER_ERROR, _HTML, _page(study.stamp, fault=repr(error)))
        else:
            if format == "pdf":
                self._send(HTTPStatus.OK, "application/pdf", content)
                return
            bar = fill("preview/bar.html.j2", stamp=stamp, language=language)
            self._send(HTTPStatus.OK, _HTML, content.replace(b"</body>", bar.encode() + b"</body>"))

    def _send(self, status: HTTPStatus, type: str, content: bytes) -> None:
        self.send_response(status)
        self.send_header("Content-Type", type)
        self.send_header("Content-Length", str(len(content)))
        self.send_header("Cache-Control", "no-store")
        try:
            self.end_headers()
            self.wfile.write(content)
        except ConnectionError:
            self.close_connection = True  # the browser has moved on

    def log_message(self, format: str, *args: object) -> None:
        """Every open page asks twice a second, which would bury the terminal."""


def _page(stamp: str, *, names: Sequence[str] = (), fault: str = "") -> bytes:
    page = fill("preview/page.html.j2", stamp=stamp, names=names, fault=fault, language="")
    return page.encode(errors="replace")
