"""How a build compiles its files, for the checks that give them to Clang."""
import json
import os
import re
import shlex
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def flags_by_unit(build: Path) -> dict[Path, list[str]]:
    """The flags that give each translation unit its meaning. Warnings are off, and no header is precompiled."""
    result = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        flags = ["-w"]
        for word, following in zip(words, words[1:]):
            if word == "-isystem":
                flags += [word, following]
            elif word.startswith(("-D", "-U", "-I", "-std=", "-fPI", "-m", "-pthread")):
                flags.append(word)
        result[Path(entry["file"])] = flags
    return result


def members(unit: Path) -> list[Path]:
    """The files that make up a translation unit: several in a unity build."""
    if unit.parent.name != "Unity":
        return [unit]
    return [Path(name) for name in re.findall(r'#include "(.*)"', unit.read_text())]


def in_parallel(check: Callable[[Path], bool], sources: Iterable[Path]) -> list[bool]:
    with ThreadPoolExecutor(int(os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", os.cpu_count() or 1))) as pool:
        return list(pool.map(check, sources))
