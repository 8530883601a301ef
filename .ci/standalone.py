"""Compile on its own each file that a unity build compiles only with others, which can hide a missing #include.

usage: standalone.py BUILD_DIR PATH...      (build first: some files include what the build generates)
"""
import os
import subprocess
import sys
from pathlib import Path

from compile_commands import ROOT, flags_by_unit, in_parallel, members


def compiles(build: Path, source: Path, flags: list[str]) -> bool:
    # With relative paths, ccache shares its results between checkouts.
    done = subprocess.run(["ccache", "clang++-19", "-fsyntax-only", *flags, "-c", str(source)], cwd=build,
                          env=os.environ | {"CCACHE_BASEDIR": str(ROOT)}, capture_output=True, text=True)
    if done.returncode != 0:
        print(done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    wanted = [Path(path).resolve() for path in sys.argv[2:]]
    flags = {source: unit_flags for unit, unit_flags in flags_by_unit(build).items() for source in members(unit)
             if source != unit and any(source.is_relative_to(path) for path in wanted)}
    results = in_parallel(lambda source: compiles(build, source, flags[source]), flags)
    print(f"standalone: {results.count(False)} of {len(results)} files do not compile on their own")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
