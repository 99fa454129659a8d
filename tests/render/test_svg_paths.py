import io

import numpy as np
import pypdfium2
import pytest
import weasyprint

from wptreport.render.svg_paths import direct_paths


@pytest.mark.parametrize(
    "path",
    [
        "M 5 5 L 90 10.5 Q 95 90 40 80 C 10 80 -20 40 30 30 Z Q 50 60 70 20 M 60 60 L 70 70 L 50 75 z",
        "M5,5 l80,10 a20,20 0 0 1 -30,60 H10 Z",
        "M 5 5 90 20 L 1e1 80 Z",
    ],
)
def test_a_path_looks_as_weasyprint_itself_draws_it(path):
    def pixels():
        svg = f'<svg width="400" height="400" viewBox="0 0 100 100"><path d="{path}" stroke="red"/></svg>'
        pdf = pypdfium2.PdfDocument(io.BytesIO(weasyprint.HTML(string=svg).write_pdf()))
        return pdf[0].render().to_numpy().astype(int)

    with direct_paths():
        ours = pixels()
    assert (ours < 100).sum() > 10_000
    assert np.abs(ours - pixels()).max() <= 8
