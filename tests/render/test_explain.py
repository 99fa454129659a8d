from support import analysis

import wptreport


def test_a_number_explains_itself_by_mouse_and_by_keyboard(browser, write, tmp_path):
    study = write({"a": analysis()})
    (path,) = wptreport.build(study, out=tmp_path, languages=["en"], formats=["html"])
    page = browser.new_page()
    page.goto(path.as_uri())
    number, shown = page.get_by_role("button", name="9.49", exact=True).first, page.locator("#why pre")
    number.click()
    assert shown.text_content() == wptreport.explain(study, "a.distance").replace(f"{study}/", "")
    page.keyboard.press("Escape")
    assert not shown.is_visible()
    page.keyboard.press("Enter")
    assert shown.is_visible()
    assert str(tmp_path) not in path.read_text("utf-8")

    plain = browser.new_context(java_script_enabled=False).new_page()
    plain.goto(path.as_uri())
    assert plain.inner_text("main") == page.inner_text("main")
    assert plain.get_by_role("button").count() == 0
