"""One language's Markdown pages, built into HTML by MkDocs."""

import html
import json
import logging
import re
import tempfile
from collections.abc import Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from wptreport.basics.errors import UsageError
from wptreport.basics.resources import shipped
from wptreport.basics.text import Language
from wptreport.basics.wording import phrases
from wptreport.website.settings import Settings

_INDEX = "search/search_index.json"


def built_pages(
    sources: Mapping[str, bytes], titles: Mapping[str, str], settings: Settings, language: Language
) -> dict[str, bytes]:
    """By path. `titles` are those of the studies' pages."""
    with tempfile.TemporaryDirectory() as scratch:
        docs, out = Path(scratch, "docs"), Path(scratch, "out")
        for name, content in sources.items():
            (docs / name).parent.mkdir(parents=True, exist_ok=True)
            (docs / name).write_bytes(content)
        Path(scratch, "mkdocs.yml").write_text(
            json.dumps(_config(sources, titles, settings, language), ensure_ascii=False), "utf-8"
        )
        logging.getLogger("mkdocs").setLevel(logging.WARNING)
        try:
            build(load_config(str(Path(scratch, "mkdocs.yml"))))
        except MkDocsException as error:
            raise UsageError(f"MkDocs could not build the site: {error}") from error
        files = {
            path.relative_to(out).as_posix(): path.read_bytes() for path in sorted(out.rglob("*")) if path.is_file()
        }
    # As a script, since a page that is opened from disk may not fetch a file.
    index = json.dumps(json.loads(files.pop(_INDEX))["docs"], ensure_ascii=False)
    files["search/index.js"] = f"window.searchIndex = {index};\n".encode()
    return {name: content for name, content in files.items() if settings.site_url or not name.startswith("sitemap.xml")}


def _config(
    sources: Mapping[str, bytes], titles: Mapping[str, str], settings: Settings, language: Language
) -> dict[str, Any]:
    words = {key.removeprefix("site."): text[language] for key, text in phrases().items() if key.startswith("site.")}
    pages = [name for name in sources if name.endswith(".md")]
    fixed = {"index.md": words["home"], "audit.md": words["audit.title"], "catalogue.md": words["catalogue.title"]}
    listed = re.findall(r"\]\(([\w.-]+\.md)\)", sources["manual/index.md"].decode())
    manual = dict.fromkeys(["manual/index.md", *(f"manual/{name}" for name in listed)])
    navigation = [
        *({title: name} for name, title in fixed.items()),
        *(name for name in pages if name not in fixed and name not in titles and name not in manual),
        {words["studies.title"]: [{html.escape(title): name} for name, title in titles.items()]},
        {words["manual"]: list(manual)},
    ]
    return {
        "site_name": settings.name[language],
        "site_url": settings.site_url and f"{settings.site_url.rstrip('/')}/{language}/",
        "copyright": settings.copyright and settings.copyright[language],
        "site_dir": "out",
        "use_directory_urls": False,  # so that the links work from disk
        "nav": navigation,
        "theme": {"name": None, "custom_dir": str(shipped("templates") / "site" / "theme"), "search_index_only": True},
        "markdown_extensions": ["attr_list", "footnotes", {"toc": {"toc_depth": "2-3"}}],
        "extra_css": [PurePosixPath(name).as_posix() for name in settings.extra_css if name in sources],
        "extra": {"language": language, "other": "en" if language == "ja" else "ja", "words": words},
    }
