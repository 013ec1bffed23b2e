"""The example notebook, on a real kernel."""

import nbclient
import nbformat
from support import EXAMPLES, PROJECT

# As Jupyter's stop button does it: a SIGINT for the kernel's whole process group, once there is progress to see.
INTERRUPTED = """
import os, signal
draw = betaproof._progress.Progress._draw

def draw_and_interrupt(self, text):
    draw(self, text)
    os.killpg(os.getpid(), signal.SIGINT)

betaproof._progress.Progress._draw = draw_and_interrupt
stopped = betaproof.run(beam, method="mc", samples=1e14, workers=1)
stopped["interrupted"], stopped["answer"]["samples"] > 0, betaproof.evaluate(beam)["values"]["L"]
"""


def test_the_example_runs_and_shows_its_charts(monkeypatch, tmp_path):
    monkeypatch.setenv("PYTHONPATH", str(PROJECT))
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    notebook = nbformat.read(EXAMPLES / "beam.ipynb", as_version=4)
    nbformat.validate(notebook)
    notebook.cells.append(nbformat.v4.new_code_cell(INTERRUPTED))
    nbclient.execute(notebook, cwd=str(tmp_path), timeout=100)

    *shown, last = [output.data for cell in notebook.cells for output in cell.get("outputs", []) if "data" in output]
    reports = [data for data in shown if 'class="betaproof' in data.get("text/html", "")]
    assert len(reports) == 3
    for data in reports:
        assert "<table" in data["text/html"] and "<svg" in data["text/html"] and "<script" not in data["text/html"]
    assert any(data["text/plain"].startswith("Floor beam\n") for data in reports)
    # The line of progress was there, and has been wiped.
    assert shown[-1]["text/plain"] == ""
    assert last["text/plain"] == "(True, True, 6)"
