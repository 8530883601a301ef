#!/usr/bin/env python3
"""Fuzzes parsers of libxsd, each from the project's own seeds and what earlier runs have found.

usage: run.py SECONDS [TARGET...]       (build the preset "fuzz" first; without a target, all run in turn)
"""
import hashlib
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build" / "fuzz"
DIALECTS = ["dtd", "xschema", "may-1999", "late-1999", "april-2000", "october-2000"]
# For each target, the sources whose short literals make its dictionary.
TARGETS = {"xml": ["xml"], "pattern": ["regex"], "xpath": ["xpath"], "xsd": ["load", "datatypes"],
           **{dialect: ["dialects"] for dialect in DIALECTS}}


def documents() -> Iterator[bytes]:
    """Each schema of the examples and reports with an instance beside it. A target drops those of other dialects."""
    for folder in [ROOT / "resources" / "examples", ROOT / "tests" / "libxsd" / "reports" / "cases"]:
        for schema in sorted(path for path in folder.rglob("*") if path.suffix in (".xsd", ".xsc", ".dtd")):
            for instance in sorted(schema.parent.glob("*.xml")):
                yield schema.read_bytes() + b"\f" + instance.read_bytes()
                yield instance.read_bytes() + b"\f\f" + schema.read_bytes()


def seeds(target: str) -> Iterator[bytes]:
    """In a file of seeds, a line of "==" ends a seed and a line of "--" ends one of its parts."""
    own = Path(__file__).parent / "seeds" / f"{target}.txt"
    yield from own.read_bytes().replace(b"\n--\n", b"\f").split(b"\n==\n")
    if target not in ("pattern", "xpath"):
        yield from documents()


def dictionary(target: str) -> str:
    sources = [path for folder in TARGETS[target] for path in (ROOT / "libxsd" / "src" / folder).glob("*.cpp")]
    words = {word for path in sources for word in re.findall(r'"[!#-\[\]-~]{2,32}"', path.read_text(encoding="utf-8"))}
    return "\n".join(sorted(word for word in words if not word.endswith('.h"')))


def fuzz(target: str, seconds: int) -> bool:
    corpus = BUILD / "corpus" / target
    corpus.mkdir(parents=True, exist_ok=True)
    for seed in seeds(target):
        (corpus / hashlib.sha1(seed).hexdigest()).write_bytes(seed)
    words = corpus.with_suffix(".dict")
    words.write_text(dictionary(target), encoding="utf-8")
    flags = [f"-max_total_time={seconds}", f"-max_len={400 if target in ('pattern', 'xpath') else 6000}", "-timeout=20",
             f"-dict={words}", f"-artifact_prefix={BUILD}/{target}-", "-print_final_stats=1"]
    command = [str(BUILD / "bin" / "xsd_fuzzer"), *flags, str(corpus)]
    return subprocess.run(command, env={**os.environ, "XSD_FUZZ": target}).returncode == 0


if __name__ == "__main__":
    if len(sys.argv) < 2 or not sys.argv[1].isdigit() or not set(sys.argv[2:]) <= set(TARGETS):
        sys.exit(f"{__doc__}targets: {', '.join(TARGETS)}")
    failed = [target for target in sys.argv[2:] or TARGETS if not fuzz(target, int(sys.argv[1]))]
    sys.exit(f"findings in: {', '.join(failed)}" if failed else 0)
