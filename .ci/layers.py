"""Hold the sources to the structure that docs/architecture.md describes.

A folder of libxsd may include only those that CMake builds before it. A folder of app may include only what its entry
in APP lists. Threads and waiting belong to a few files.
"""
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MOST_FILES_IN_A_FOLDER = 40

# All that the app may see of libxsd, besides the public headers and the assertion macro.
LIBRARY = {"workspace", "present", "diagram", "assist", "teach"}
EVERYWHERE = {"xsd", "support/assertion.h"}
WIDGETS = {"theme", "core", "editor", "panels", "canvas"}
FEATURES = {"validation", "inspection", "authoring", "search", "jobs", "project", "teaching"}
FOR_FEATURES = WIDGETS | {"documents", "workbench"} | LIBRARY

APP: dict[str, set[str]] = {
    "cli": {"workspace"},
    "theme": {"present"},
    "core": {"theme", "workspace", "present"},
    "editor": {"theme", "core", "assist"},
    "panels": {"theme", "core", "present", "assist"},
    "canvas": {"theme", "core", "present", "diagram"},
    "documents": {"theme", "core", "editor", "workspace"},
    "workbench": {"theme", "core", "editor", "panels", "documents", "present", "assist"},
    **{feature: FOR_FEATURES for feature in FEATURES},
    "shell": WIDGETS | {"documents", "workbench", "present", "diagram"} | {f"{name}/feature.h" for name in FEATURES},
}

# Text that only the named files may hold, with the reason.
RESERVED: list[tuple[str, set[str], str]] = [
    (r"\b(QThreadPool|QtConcurrent|QThread::create|std::j?thread|std::async)\b",
     {"core/task_manager.h", "cli/commands.cpp", "cli/heap.cpp"}, "background work goes through a TaskSlot"),
    (r"\b(QEventLoop|processEvents)\b", {"shell/main_window.cpp"}, "no command waits in a nested event loop"),
    (r"\bxsd::(platform|xml|regex|datatypes|content|xpath|dialects|load|check)::|\.loaded\(\)", set(),
     "schema logic belongs in libxsd"),
]


def sources_in(folder: Path) -> list[Path]:
    return sorted([*folder.rglob("*.h"), *folder.rglob("*.cpp")])


def includes_of(path: Path) -> list[str]:
    """Those with a folder. One without lies beside the file."""
    return re.findall(r'#include "(\w+/[^"]*)"', path.read_text(encoding="utf-8"))


def library_faults() -> Iterator[str]:
    order = re.findall(r"foreach\(folder ([^)]*)\)", (ROOT / "libxsd/CMakeLists.txt").read_text())[0].split()
    for path in sources_in(ROOT / "libxsd/src"):
        folder = path.parent.name
        allowed = {"xsd", *order[:order.index(folder) + 1]}
        for header in includes_of(path):
            if header.split("/")[0] not in allowed:
                yield f"{path.relative_to(ROOT)}: {folder}/ must not include {header}"


def app_faults(path: Path) -> Iterator[str]:
    name = path.relative_to(ROOT / "app")
    folder = name.parts[0]
    if folder not in APP:
        yield f"app/{name}: {folder}/ has no allow-list in .ci/layers.py"
        return
    allowed = APP[folder] | EVERYWHERE | {folder}
    for header in includes_of(path):
        if header not in allowed and header.split("/")[0] not in allowed:
            yield f"app/{name}: {folder}/ must not include {header}"
    for pattern, owners, reason in RESERVED:
        found = re.search(pattern, path.read_text(encoding="utf-8"))
        if found and name.as_posix() not in owners:
            yield f"app/{name}: {found[0]}: {reason}"


def crowded_folders(paths: list[Path]) -> Iterator[str]:
    for folder, count in Counter(path.parent for path in paths).items():
        if count > MOST_FILES_IN_A_FOLDER:
            yield f"{folder.relative_to(ROOT)} has {count} files: split it"


def main() -> int:
    app = sources_in(ROOT / "app")
    found = [*library_faults(), *(fault for path in app for fault in app_faults(path)), *crowded_folders(app)]
    print("\n".join(found) or "layers: in order")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
