"""Fail if a source file includes a folder that comes after its own in the order that CMake builds them."""
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def violations(cmake_list: Path, sources: Path) -> list[str]:
    order = re.findall(r"foreach\(folder ([^)]*)\)", cmake_list.read_text())[0].split()
    found = []
    for position, folder in enumerate(order):
        for path in sorted([*(sources / folder).rglob("*.h"), *(sources / folder).rglob("*.cpp")]):
            for used, header in re.findall(r'#include "(\w+)/(.*)"', path.read_text(encoding="utf-8")):
                # The window and the library have folders of the same name.
                if used in order[position + 1:] and (sources / used / header).exists():
                    found.append(f"{path.relative_to(ROOT)}: {folder}/ must not use {used}/")
    return found


def main() -> int:
    found = violations(ROOT / "libxsd/CMakeLists.txt", ROOT / "libxsd/src")
    found += violations(ROOT / "app/CMakeLists.txt", ROOT / "app")
    print("\n".join(found) or "layers: in order")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
