"""Builds the package for pip (PEP 517 and 660) from the standard library alone, so it installs with no index."""

from __future__ import annotations

import base64
import hashlib
import io
import json
import tarfile
import zipfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
ENGINE = "betaproof/engine"
# A source distribution holds the engine already. A clone has it above.
HOME = PROJECT / ENGINE if (PROJECT / ENGINE).is_dir() else PROJECT.parent

METADATA = """\
Metadata-Version: 2.1
Name: betaproof
Version: {version}
Summary: {description}
Requires-Python: >=3.9
Classifier: Topic :: Scientific/Engineering
Classifier: Typing :: Typed
Description-Content-Type: text/markdown

"""
WHEEL = "Wheel-Version: 1.0\nGenerator: build_betaproof\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def _manifest() -> dict[str, str]:
    if not (HOME / "dist" / "bridge.js").is_file():
        raise SystemExit(
            'The engine is not built. Run "npm run build" in the clone, and then install again with pip 21.3 or later.'
        )
    whole = json.loads((HOME / "package.json").read_text(encoding="utf-8"))
    return {key: whole[key] for key in ("version", "description", "type")}


def _stem() -> str:
    return f"betaproof-{_manifest()['version']}"


def _metadata() -> bytes:
    return METADATA.format(**_manifest()).encode() + (PROJECT / "README.md").read_bytes()


def _read(folder: Path, *patterns: str) -> dict[str, bytes]:
    files = sorted(file for pattern in patterns for file in folder.glob(pattern) if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


def _package() -> dict[str, bytes]:
    """The client and the engine. The dashboard and the types, which are in folders, are left out."""
    engine = {"package.json": json.dumps(_manifest()).encode(), **_read(HOME, "dist/*")}
    client = _read(PROJECT, "betaproof/*.py", "betaproof/py.typed")
    return {**client, **{f"{ENGINE}/{name}": content for name, content in engine.items()}}


def _record(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def _wheel(directory: str, own: dict[str, bytes]) -> str:
    info, name = f"{_stem()}.dist-info", f"{_stem()}-py3-none-any.whl"
    files = {**own, f"{info}/METADATA": _metadata(), f"{info}/WHEEL": WHEEL.encode()}
    files[f"{info}/RECORD"] = ("".join(_record(*file) for file in files.items()) + f"{info}/RECORD,,\n").encode()
    with zipfile.ZipFile(Path(directory, name), "w") as wheel:
        for path, content in files.items():
            # It has no date, so the same sources give the same wheel.
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return name


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    return _wheel(wheel_directory, _package())


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    return _wheel(wheel_directory, {"betaproof.pth": f"{PROJECT}\n".encode()})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    files = {**_package(), **_read(PROJECT, "pyproject.toml", "README.md", "backend/*.py"), "PKG-INFO": _metadata()}
    name = f"{_stem()}.tar.gz"
    with tarfile.open(Path(sdist_directory, name), "w:gz") as archive:
        for path, content in files.items():
            entry = tarfile.TarInfo(f"{_stem()}/{path}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return name
