"""A site of shipped studies, in Chromium."""

import html
import re
import shutil
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from support import ROOT

import wptreport


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """With PDFs for one study only, since they take most of the time."""
    folder = tmp_path_factory.mktemp("host")
    shutil.copytree(ROOT / "studies" / "navtex", folder / "one" / "studies" / "navtex")
    wptreport.site(folder / "one", out=folder / "with pdf")
    for name in (
        "radio-clock",
        "railway-100khz",
        "band-plan",
        "amateur-radio",
        "coupler-touchstone",
        "building-materials",
    ):
        shutil.copytree(ROOT / "studies" / name, folder / "several" / "studies" / name)
    shutil.copytree(ROOT / "site", folder / "several" / "site")
    shutil.copy(ROOT / "mkdocs.yml", folder / "several")
    return wptreport.site(folder / "several", out=folder / "sub" / "folder", pdf=False).parent


@pytest.fixture(params=["hosted", "from disk"])
def visit(request, browser, host, site):
    """A page, and the address of the folder that the sites are in. Any error or outside request fails the test."""
    top = host(site.parent.parent) if request.param == "hosted" else site.parent.parent.as_uri()
    page, faults = browser.new_page(viewport={"width": 360, "height": 740}), []
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("request", lambda sent: sent.url.startswith((top, "data:")) or faults.append(sent.url))
    page.on("response", lambda reply: reply.ok or reply.status == 304 or faults.append(reply.url))
    yield page, top
    page.close()
    assert faults == []


def test_search_finds_japanese_and_english_and_the_switch_stays_on_the_page(visit):
    page, top = visit
    page.goto(f"{top}/sub/folder/index.html")
    page.click("text=日本語")
    page.fill("#search", "電波時計")
    page.click("#hits a")
    page.wait_for_url("**/ja/studies/radio-clock.html")
    page.click("#menu a:has-text('4 計算結果')")
    page.click("#language")
    page.wait_for_url("**/en/studies/radio-clock.html#section-4")
    page.fill("#search", "RAILWAY")
    page.click("#hits a")
    page.wait_for_url("**/en/studies/railway-100khz.html")


def test_a_pdf_downloads(browser, host, site):
    with browser.new_page() as page:
        page.goto(f"{host(site.parent.parent)}/with pdf/ja/studies/navtex.html")
        with page.expect_download() as download:
            page.click("text=PDF（日本語）")
        assert download.value.path().read_bytes().startswith(b"%PDF")


def test_no_page_scrolls_sideways_on_a_phone(visit, site):
    page, top = visit
    for path in site.rglob("*.html" if top.startswith("http") else "index.html"):
        page.goto(f"{top}/sub/folder/{path.relative_to(site).as_posix()}")
        page.evaluate("document.fonts.ready")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path


def test_every_link_leads_somewhere(site):
    pages = {path.as_uri(): path.read_text("utf-8") for path in site.rglob("*.html")}
    files = {unquote(path.as_uri()) for path in site.rglob("*") if path.is_file()}
    ids = {uri: set(re.findall(r' id="([^"]+)"', text)) for uri, text in pages.items()}
    assert len(pages) > 40
    for uri, text in pages.items():
        for link in set(re.findall(r' (?:href|src)="(?!data:|https://)([^"]*)"', text)):
            target = urlsplit(urljoin(uri, html.unescape(link)))
            address = target._replace(fragment="").geturl()
            assert unquote(address) in files, (uri, link)
            assert not target.fragment or target.fragment in ids[address], (uri, link)
