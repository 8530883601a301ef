"""Run clang-tidy on the project's C++, skipping files that passed before with the same inputs.

usage: tidy.py BUILD_DIR [PATH...]      (build first: the inputs of a file come from Ninja's dependency log)
"""
import functools
import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "xsd-studio-tidy"
TIDY = "clang-tidy-19"


@functools.cache
def digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.exists() else "missing"


def inputs_by_source(build: Path) -> dict[Path, list[Path]]:
    log = subprocess.run(["ninja", "-C", build, "-t", "deps"], capture_output=True, text=True, check=True).stdout
    result = {}
    for record in log.split("\n\n"):
        inputs = [Path(os.path.normpath(build / line.strip())) for line in record.splitlines()[1:]]
        if inputs:
            result[inputs[0]] = inputs
    return result


def members(source: Path) -> list[Path]:
    """The project's files that make up a translation unit: several in a unity build."""
    if source.parent.name != "Unity":
        return [source]
    return [Path(name) for name in re.findall(r'#include "(.*)"', source.read_text())]


def passes(build: Path, source: Path, settings: str, inputs: list[Path]) -> bool:
    key = "\n".join([settings.replace(str(ROOT), ""), *map(digest, inputs)])
    stamp = CACHE / hashlib.sha256(key.encode()).hexdigest()
    if stamp.exists():
        return True
    command = [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", "--extra-arg=-Wno-error", "--extra-arg=-w",
               "-p", str(build), str(source)]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode != 0:
        print(done.stdout or done.stderr, flush=True)
    elif inputs:
        stamp.touch()
    return done.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    wanted = [Path(path).resolve() for path in sys.argv[2:]] or [ROOT]
    settings = subprocess.check_output([TIDY, "--version"], text=True) + digest(ROOT / ".clang-tidy")
    inputs = inputs_by_source(build)
    commands = {Path(entry["file"]): entry["command"]
                for entry in json.loads((build / "compile_commands.json").read_text())}
    sources = [source for source in commands
               if any(not member.is_relative_to(build) and member.is_relative_to(path)
                      for member in members(source) for path in wanted)]
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(int(os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", os.cpu_count() or 1))) as pool:
        results = list(pool.map(lambda s: passes(build, s, settings + commands[s], inputs.get(s, [])), sources))
    print(f"clang-tidy: {results.count(False)} of {len(results)} translation units have findings")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
