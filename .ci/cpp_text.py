"""Just enough of C++ to follow a string through the sources, whatever their layout."""
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

TOKEN = re.compile(r"""//[^\n]*|/\*.*?\*/|R"(\w*)\(.*?\)\1"|"(?:\\.|[^"\\])*"|\d[\w'.]*|'(?:\\.|[^'\\])*'"""
                   r"""|\w+|::|->|[=!<>+]=|\S""", re.DOTALL)
CLOSERS = {"(": ")", "[": "]", "{": "}"}


@dataclass(eq=False)
class Group:
    """What stands between a pair of brackets, or in a whole file."""
    opener: str
    items: list["Item"]
    parent: "Group | None" = None

    def __str__(self) -> str:
        return self.opener + spell(self.items) + CLOSERS.get(self.opener, "")


Item = str | Group


def spell(items: list[Item]) -> str:
    return " ".join(map(str, items))


def is_name(item: Item) -> bool:
    return isinstance(item, str) and item.isidentifier()


def is_literal(item: Item) -> bool:
    return isinstance(item, str) and item.startswith('"')


def is_group(item: Item, openers: str) -> bool:
    return isinstance(item, Group) and item.opener in openers


def at(items: list[Item], index: int) -> Item:
    """The empty token beyond either end."""
    return items[index] if 0 <= index < len(items) else ""


def split(items: list[Item], separator: str) -> list[list[Item]]:
    parts: list[list[Item]] = [[]]
    for item in items:
        if item == separator:
            parts.append([])
        else:
            parts[-1].append(item)
    return parts


def expression_at(items: list[Item], start: int) -> list[Item]:
    end = start
    while at(items, end) not in ("", ",", ";"):
        end += 1
    return items[start:end]


def parse(path: Path) -> Group:
    root = group = Group("", [])
    for match in TOKEN.finditer(path.read_text(encoding="utf-8")):
        token = match[0]
        if token in CLOSERS:
            inner = Group(token, [], group)
            group.items.append(inner)
            group = inner
        elif token in CLOSERS.values():
            if group.parent is None or CLOSERS[group.opener] != token:
                raise ValueError(f"{path}: the brackets do not match")
            group = group.parent
        elif is_literal(token) and is_literal(at(group.items, len(group.items) - 1)):
            group.items[-1] = str(group.items[-1])[:-1] + token[1:]
        elif not token.startswith(("//", "/*")):
            group.items.append(token)
    return root


def walk(group: Group) -> Iterator[tuple[Group, int]]:
    """Every item at any depth, as its group and its index there."""
    for index, item in enumerate(group.items):
        yield group, index
        if isinstance(item, Group):
            yield from walk(item)
