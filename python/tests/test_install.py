"""The package as pip builds it, with build isolation and no index."""

import json
import os
import subprocess
import sys
import tarfile
import venv

from pytest import approx
from support import MODEL, PROJECT

JOB = f"""
import betaproof, importlib.metadata, importlib.util, json
assert not importlib.util.find_spec("numpy")
result = betaproof.run({MODEL!r}, limit_state=lambda x: x["R"] - x["S"], method="form")
count = len(betaproof.sample({MODEL!r}, 10)["R"])
versions = {{betaproof.__version__, importlib.metadata.version("betaproof"), result["version"]}}
print(json.dumps([result["answer"]["beta"], count, len(versions), betaproof._node.engine_script()]))
"""


def test_a_wheel_works_outside_the_clone_with_nothing_else(tmp_path):
    env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}

    def output(*command):
        return subprocess.run(command, cwd=tmp_path, env=env, check=True, stdout=subprocess.PIPE).stdout

    venv.create(tmp_path / "env")
    python = tmp_path / "env" / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    # pip builds the wheel, and installs from that alone.
    pip = [sys.executable, "-m", "pip", "--disable-pip-version-check", "--python", python]
    output(*pip, "install", "--no-index", "--no-cache-dir", PROJECT)
    beta, count, versions, script = json.loads(output(python, "-Ic", JOB))
    assert (beta, count, versions) == (approx(3, abs=1e-3), 10, 1)
    assert script.startswith(str((tmp_path / "env").resolve()))


def test_a_source_distribution_builds_the_same_wheel(tmp_path):
    def build(project, hook, folder):
        folder.mkdir()
        script = f"import build_betaproof as b, sys; print(b.{hook}(sys.argv[1]), end='')"
        name = subprocess.check_output([sys.executable, "-c", script, folder], cwd=project / "backend", text=True)
        return folder / name

    with tarfile.open(build(PROJECT, "build_sdist", tmp_path / "sdist")) as archive:
        archive.extractall(tmp_path, **({"filter": "data"} if hasattr(tarfile, "data_filter") else {}))
    [unpacked] = tmp_path.glob("betaproof-*")
    wheels = [build(project, "build_wheel", tmp_path / str(i)) for i, project in enumerate((PROJECT, unpacked))]
    assert wheels[0].read_bytes() == wheels[1].read_bytes()
