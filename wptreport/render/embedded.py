"""Takes a page's fonts and images out of its text, which WeasyPrint would parse character by character."""

import base64
import hashlib
import re

from weasyprint.urls import URLFetcher, URLFetcherResponse

_DATA = r"data:([\w/+.-]+);base64,([A-Za-z0-9+/=]+)"
# Neither can be an author's text, in which a quotation mark is escaped.
_PLACES = re.compile(rf"""( src="|@font-face {{ font-family: "[^{{}}]*? src: url\(){_DATA}""")


class Embedded(URLFetcher):  # type: ignore[misc]
    """The page holds all that it needs, so neither a file nor a host is ever asked."""

    def __init__(self, page: str) -> None:
        super().__init__(allowed_protocols={"data"})
        self._parts: dict[str, tuple[str, bytes]] = {}
        self.page = _PLACES.sub(self._taken, page)

    def fetch(self, url: str, headers: object = None) -> object:
        if url not in self._parts:
            return super().fetch(url, headers)
        type, content = self._parts[url]
        return URLFetcherResponse(url, content, {"Content-Type": type})

    def _taken(self, match: re.Match[str]) -> str:
        content = base64.b64decode(match[3])
        url = f"part:{hashlib.sha256(content).hexdigest()[:24]}"
        self._parts[url] = match[2], content
        return match[1] + url
