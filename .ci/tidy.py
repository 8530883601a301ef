"""Run clang-tidy on the project's C++, skipping files that passed before with the same inputs.

usage: tidy.py BUILD_DIR [PATH...]      (build first: the inputs of a file come from Ninja's dependency log)
"""
import functools
import hashlib
import os
import subprocess
import sys
from pathlib import Path

from compile_commands import ROOT, flags_by_unit, in_parallel, members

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
            # A precompiled header holds nothing of ours, and its bytes differ from one build to the next.
            result[inputs[0]] = [path for path in inputs if not path.name.startswith("cmake_pch.")]
    return result


def passes(build: Path, source: Path, settings: str, flags: list[str], inputs: list[Path]) -> bool:
    key = "\n".join([settings, *flags, str(source), *map(digest, inputs)]).replace(str(ROOT), "")
    stamp = CACHE / hashlib.sha256(key.encode()).hexdigest()
    if stamp.exists():
        return True
    command = [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(source), "--", *flags]
    done = subprocess.run(command, cwd=build, capture_output=True, text=True)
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
    flags = flags_by_unit(build)
    sources = [source for source in flags
               if any(not member.is_relative_to(build) and member.is_relative_to(path)
                      for member in members(source) for path in wanted)]
    CACHE.mkdir(parents=True, exist_ok=True)
    results = in_parallel(lambda s: passes(build, s, settings, flags[s], inputs.get(s, [])), sources)
    print(f"clang-tidy: {results.count(False)} of {len(results)} translation units have findings")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
