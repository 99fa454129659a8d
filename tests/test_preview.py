import http.client
import threading

import pytest
from support import analysis, edit, put

from wptreport.preview import reports
from wptreport.preview.server import preview_server


@pytest.fixture
def served(write):
    study = write({"a": analysis(cases="c.csv")}, {"c.csv": "case,victim.limit\nx,40 dBµA/m\n"})
    with preview_server([study.parent], 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield study, server.server_port
        server.shutdown()


def get(port, path, **headers):
    connection = http.client.HTTPConnection("127.0.0.1", port)
    try:
        connection.request("GET", path, headers=headers)
        reply = connection.getresponse()
        return reply.status, reply.read()
    finally:
        connection.close()


def test_the_page_follows_each_save_through_an_error_and_back(served, browser):
    study, port = served
    with browser.new_page() as page:
        page.goto(f"http://127.0.0.1:{port}/")
        page.click("text=English")
        page.wait_for_selector("text=9.49 m")
        edit(study / "c.csv", "40 dBµA/m", "40 dBm")
        page.wait_for_selector("[role=alert]:has-text('c.csv:2')")
        edit(study / "c.csv", "40 dBm", "10 dBµA/m")
        page.wait_for_selector("text=30.0 m")
        put(study / "report.en.md", "Words of our own.")
        page.wait_for_selector("text=Words of our own.")


def test_an_unchanged_study_is_not_built_again(served, monkeypatch):
    _, port = served
    first = get(port, "/demo/report.ja.html")
    monkeypatch.setattr(reports, "load_study", None)
    assert get(port, "/demo/report.ja.html") == first


def test_it_serves_reports_alone_and_under_its_own_name_alone(served):
    _, port = served
    assert get(port, "/demo/report.en.pdf")[1].startswith(b"%PDF")
    assert get(port, "/demo/study.yaml")[0] == get(port, "/../demo/c.csv")[0] == 404
    assert get(port, "/demo/report.en.html", Host="example.org")[0] == 403
