#!/usr/bin/env python3
"""Brings the .ts files up to date with the sources. With --check, fails instead if an entry is missing, unfinished
or stale, or has other placeholders than its source."""
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LITERALS = re.compile(r'\b(?:message|MessagePattern)\(\s*((?:"(?:[^"\\]|\\.)*"\s*)+)')


def library_patterns() -> str:
    """libxsd knows nothing of Qt, so its messages are shown to lupdate in the form that it looks for."""
    files = [path for folder in ("libxsd", "app") for path in sorted((ROOT / folder).rglob("*")) if path.suffix in (".h", ".cpp")]
    found = [literals for path in files for literals in LITERALS.findall(path.read_text(encoding="utf-8"))]
    return "".join(f'QT_TRANSLATE_NOOP("libxsd", {literals})\n' for literals in found)


def lesson_prose() -> str:
    """The same for what the bundled lessons say, with white space as the program reads it."""
    parts = [part for path in sorted((ROOT / "resources" / "lessons").glob("*.lesson")) for part in ElementTree.parse(path).getroot()]
    texts = [part.text if part.tag in ("title", "p", "task", "hint") else part.get("label") for part in parts]
    return "".join(f'QT_TRANSLATE_NOOP("lessons", {json.dumps(" ".join(text.split()), ensure_ascii=False)})\n' for text in texts if text)


def update(catalogues: list[Path], scratch: Path) -> None:
    (scratch / "others.cpp").write_text(library_patterns() + lesson_prose(), encoding="utf-8")
    lupdate = shutil.which("lupdate", path=f"/usr/lib/qt6/bin{os.pathsep}{os.environ['PATH']}") or "lupdate"
    options = ["-silent", "-no-obsolete", "-locations", "none", "-I", str(ROOT / "app")]
    subprocess.run([lupdate, *options, ROOT / "app", scratch / "others.cpp", "-ts", *catalogues], check=True)


def entries(catalogue: Path) -> dict[tuple[str, str], ElementTree.Element]:
    return {(context.findtext("name", ""), message.findtext("source", "")): translation
            for context in ElementTree.parse(catalogue).iter("context")
            for message in context.iter("message") for translation in message.iter("translation")}


def faults(stored: Path, fresh: Path) -> list[str]:
    wanted = entries(fresh)
    found = [f"stale: {key}" for key in entries(stored) if key not in wanted]
    for (context, source), translation in wanted.items():
        texts = [form.text or "" for form in translation.findall("numerusform") or [translation]]
        if translation.get("type") == "unfinished" or not all(texts):
            found.append(f"unfinished: {context}: {source}")
        elif any(set(re.findall(r"%L?[1-9n]", text)) != set(re.findall(r"%L?[1-9n]", source)) for text in texts):
            found.append(f"other placeholders: {context}: {source}")
    return [f"{stored.name}: {fault}" for fault in found]


def main(scratch: Path) -> int:
    stored = sorted((ROOT / "translations").glob("*.ts"))
    if sys.argv[1:] != ["--check"]:
        update(stored, scratch)
        return 0
    fresh = [Path(shutil.copy(path, scratch)) for path in stored]
    update(fresh, scratch)
    found = [fault for pair in zip(stored, fresh) for fault in faults(*pair)]
    print("\n".join(found) or "translations: complete")
    return 1 if found else 0


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(main(Path(folder)))
