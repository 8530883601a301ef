"""Fail if libxsd or xsdtool can give a diagnostic code that no case in tests/libxsd/codes expects.

usage: codes.py [ROOT]

It starts where a Diagnostic gets its code, and follows that back through variables, parameters and returned values to
the literals. Whatever it cannot follow fails the check, unless tests/libxsd/codes/indirect.tsv declares it. A case that
expects a code which was not found fails it too, so the search cannot go blind without notice.
"""
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from cpp_text import Group, Item, at, expression_at, is_group, is_literal, is_name, parse, spell, split, walk

FOLDERS = ("libxsd", "app/cli")
CASES = Path("tests/libxsd/codes/cases")
DECLARATIONS = Path("tests/libxsd/codes/indirect.tsv")
STRING_TYPES = ("string", "string_view", "char", "auto", "array")
MUTATORS = ("append", "assign", "insert", "replace", "push_back")
CODE_SHAPE = re.compile(r"[a-z]\w*(-\w+)+(\.\d+)*")
# In a value, this stands for a part that is not known before run time.
UNKNOWN = "*"

# A string, with the file that gives it. `.name` stands for a data member, and `* (text)` for what cannot be followed.
Value = tuple[str, Path]


class SourceFile:
    def __init__(self, root: Path, path: Path) -> None:
        self.path = path.relative_to(root)
        self.places = list(walk(parse(path)))
        self.places_by_token: dict[str, list[tuple[Group, int]]] = defaultdict(list)
        for group, index in self.places:
            item = group.items[index]
            if isinstance(item, str):
                self.places_by_token[item].append((group, index))
        self.includes = re.findall(r'#\s*include "(.*)"', path.read_text(encoding="utf-8"))

    def uses_of(self, token: str) -> list[tuple[Group, int]]:
        return self.places_by_token.get(token, [])


def type_before(items: list[Item], index: int) -> Item:
    """The last word of the type, if the name at this index is being declared."""
    index -= 1
    while at(items, index) in ("&", "*", "const"):
        index -= 1
    return at(items, index)


def owner_of(parameters: Group) -> str:
    """The name of the function that has these parameters, or of the variable that holds the lambda."""
    siblings = parameters.parent.items if parameters.parent else []
    index = siblings.index(parameters) - 1
    if is_group(at(siblings, index), "[") and at(siblings, index - 1) == "=":
        index -= 2
    return str(at(siblings, index))


def declares_parameters(group: Group) -> bool:
    """Tells `f(Type name)` from the call `f(value)`."""
    siblings = group.parent.items if group.parent else [group]
    if at(siblings, siblings.index(group) - 2) in (".", "->"):
        return False
    first = split(split(group.items, ",")[0], "=")[0]
    before_name = type_before(first, len(first) - 1)
    return group.opener == "(" and is_name(at(first, len(first) - 1)) and (is_name(before_name) or before_name == ">")


def branches_of(expression: list[Item]) -> list[list[Item]]:
    """The two values of `condition ? first : second`."""
    start = expression.index("?") + 1
    depth = 0
    for index in range(start, len(expression)):
        if expression[index] == ":" and depth == 0:
            return [expression[start:index], expression[index + 1:]]
        depth += (expression[index] == "?") - (expression[index] == ":")
    return []


class Tracer:
    """Works out the values of string expressions. It ignores scopes within a file, and so errs towards too many."""

    def __init__(self, files: list[SourceFile]) -> None:
        self.files = files
        self.files_by_path = {file.path: file for file in files}
        self.visible = {file: self.included_by(file) for file in files}
        self.open_names: set[tuple[SourceFile, str]] = set()

    def included_by(self, file: SourceFile) -> list[SourceFile]:
        found = [file]
        for each in found:
            for name in each.includes:
                candidates = (Path("libxsd/src", name), Path("libxsd/include", name), each.path.parent / name)
                others = [self.files_by_path.get(path) for path in candidates]
                found += [other for other in others if other is not None and other not in found]
        return found

    def values(self, file: SourceFile, expression: list[Item]) -> set[Value]:
        match expression:
            case []:
                return set()
            case _ if "?" in expression and branches_of(expression):
                return self.values_of_all(file, branches_of(expression))
            case _ if "+" in expression:
                return self.concatenations(file, split(expression, "+"))
            case [str(literal)] if is_literal(literal):
                return {(literal[1:-1], file.path)}
            case ["nullptr"]:
                return set()
            case [Group() as inner] | ["std", "::", "string" | "string_view" | "move", Group() as inner]:
                return self.values_of_all(file, split(inner.items, ","))
            case [str(name)] | [str(name), ".", "at", Group()] | [str(name), Group(opener="[")]:
                return self.values_of_name(file, name)
            case [str(name), Group(opener="(")]:
                return self.returned_by(file, name)
            case [*_, "." | "->", str(member)]:
                return {("." + member, file.path)}
        return unknown(file, spell(expression))

    def values_of_all(self, file: SourceFile, expressions: list[list[Item]]) -> set[Value]:
        return {value for expression in expressions for value in self.values(file, expression)}

    def concatenations(self, file: SourceFile, operands: list[list[Item]]) -> set[Value]:
        texts = {""}
        for operand in operands:
            parts = {value for value, _ in self.values(file, operand)} or {UNKNOWN}
            known = {UNKNOWN if re.match(r"\* \(|\.[a-zA-Z]", part) else part for part in parts}
            texts = {text + part for text in texts for part in known}
        return {(text, file.path) for text in texts}

    def values_of_name(self, file: SourceFile, name: str) -> set[Value]:
        if (file, name) in self.open_names:
            return set()
        declaring = [each for each in self.visible[file]
                     if any(type_before(group.items, index) in STRING_TYPES and (each is file or group.opener != "(")
                            for group, index in each.uses_of(name))]
        if not declaring:
            return unknown(file, name)
        self.open_names.add((file, name))
        found = {value for each in {file, declaring[0]} for group, index in each.uses_of(name)
                 for value in self.values_given_at(each, group, index)}
        self.open_names.remove((file, name))
        if declaring[0] is not file and not found:
            return unknown(file, name)
        return found

    def values_given_at(self, file: SourceFile, group: Group, index: int) -> set[Value]:
        """What one mention of a variable puts into it."""
        items = group.items
        before, after = type_before(items, index), at(items, index + 1)
        is_declaration = before in STRING_TYPES
        if before in (".", "->") or (is_name(before) and not is_declaration and before != "else"):
            return set()
        if is_declaration and declares_parameters(group) and after in ("", ",", "="):
            default = expression_at(items, index + 2) if after == "=" else []
            return self.values(file, default) | self.arguments(file, group, items[:index].count(","))
        if after == "=":
            return self.values(file, expression_at(items, index + 2))
        if is_group(after, "({"):
            return self.values(file, [after])
        if is_declaration and is_group(after, "[") and at(items, index + 2) == "=":
            return self.values(file, expression_at(items, index + 3))
        if is_declaration and after == ";" and not str(items[index]).endswith("_"):
            return {("." + str(items[index]), file.path)}
        is_binding = group.opener == "[" and "," in items
        is_changed = after == "+=" or (after == "." and at(items, index + 2) in MUTATORS)
        if is_binding or is_changed or (is_declaration and after != ";"):
            return unknown(file, spell(items[index:index + 3]))
        return set()

    def arguments(self, file: SourceFile, parameters: Group, position: int) -> set[Value]:
        """What all the callers of a function pass in one position."""
        name = owner_of(parameters)
        declared = split(parameters.items, ",")
        headers = [each for each in self.visible[file] if each.path.stem == file.path.stem and each.uses_of(name)]
        callers = [each for each in self.files if any(header in self.visible[each] for header in headers)]
        found: set[Value] = set()
        is_called = False
        for caller in callers:
            for given in calls_of(caller, name):
                if position < len(given) <= len(declared) and not is_other_overload(caller, name, given, position):
                    is_called = True
                    found |= self.values(caller, given[position])
        return found if is_called else unknown(file, f"the callers of {name}")

    def returned_by(self, file: SourceFile, name: str) -> set[Value]:
        """What a function of the same folder returns."""
        found: set[Value] = set()
        for each in (other for other in self.files if other.path.parent == file.path.parent):
            for group, index in each.uses_of(name):
                body = next((item for item in group.items[index + 2:index + 4] if item != "const"), "")
                if isinstance(body, Group) and body.opener == "{" and is_group(group.items[index + 1], "("):
                    returned = [expression_at(inner.items, place + 1)
                                for inner, place in walk(body) if inner.items[place] == "return"]
                    found |= self.values_of_all(each, returned)
        return found or unknown(file, name + "()")

    def values_of_member(self, folder: str, declaration: str) -> set[Value]:
        """What the structs of a folder get for `member` or `Struct::member`, by assignment or by initialiser."""
        wanted, _, member = declaration.rpartition("::")
        found: set[Value] = set()
        for home in (file for file in self.files if file.path.parent.as_posix() == folder):
            if not wanted or home.uses_of(wanted):
                found |= self.values_of_all(home, list(assignments_to(home, member)))
            for struct, position in structs_with(home, member):
                if wanted in ("", struct):
                    found |= self.values_of_field(home, struct, position)
        return found

    def values_of_field(self, home: SourceFile, struct: str, position: int) -> set[Value]:
        return {value for file in self.files if home in self.visible[file]
                for fields in initialisers_of(file, struct) if position < len(fields) and at(fields[0], 0) != "."
                for value in self.values(file, fields[position])}


def unknown(file: SourceFile, text: str) -> set[Value]:
    return {(f"{UNKNOWN} ({text})", file.path)}


def brackets_after(file: SourceFile, name: str) -> Iterator[Group]:
    """The brackets of `name(...)` and of `Name variable(...)`."""
    for group, index in file.uses_of(name):
        is_construction = name[0].isupper() and is_name(at(group.items, index + 1))
        brackets = at(group.items, index + 1 + is_construction)
        if isinstance(brackets, Group) and brackets.opener == "(":
            yield brackets


def calls_of(file: SourceFile, name: str) -> list[list[list[Item]]]:
    return [split(brackets.items, ",") for brackets in brackets_after(file, name) if not declares_parameters(brackets)]


def structs_with(file: SourceFile, member: str) -> Iterator[tuple[str, int]]:
    """The structs that have a string of this name, each with its position among their fields."""
    for group, index in file.uses_of("struct"):
        body = at(group.items, index + 2)
        statements = split(body.items, ";") if isinstance(body, Group) else []
        fields = [each for each in statements if at(each, 0) not in ("enum", "struct", "using", "static")]
        for position, field in enumerate(fields):
            if member in field and type_before(field, field.index(member)) in STRING_TYPES:
                yield str(group.items[index + 1]), position


def initialisers_of(file: SourceFile, struct: str) -> Iterator[list[list[Item]]]:
    """The fields of `Struct{...}`, of `Struct name = {...}` and of each row of an array of them."""
    for group, index in file.uses_of(struct):
        rest = [item for item in expression_at(group.items, index + 1) if not is_group(item, "[")]
        braces = next((item for item in rest if not is_name(item) and item not in ("=", ">")), "")
        if isinstance(braces, Group) and braces.opener == "{" and at(group.items, index - 1) != "struct":
            is_array = is_group(at(braces.items, 0), "{")
            rows = [row for row in braces.items if isinstance(row, Group)] if is_array else [braces]
            yield from (split(row.items, ",") for row in rows)


def assignments_to(file: SourceFile, member: str) -> Iterator[list[Item]]:
    for group, index in file.uses_of(member):
        operator = at(group.items, index + 1)
        if at(group.items, index - 1) in (".", "->") and operator in ("=", "+="):
            # The whole of `member += text` is an expression that cannot be followed, and so is reported.
            yield expression_at(group.items, index + 2 if operator == "=" else index)


def is_other_overload(file: SourceFile, name: str, arguments: list[list[Item]], position: int) -> bool:
    """Whether the call fits only functions of the caller's own, which take no string in that position."""
    declared = [split(brackets.items, ",") for brackets in brackets_after(file, name) if declares_parameters(brackets)]
    fitting = [each for each in declared if sum("=" not in one for one in each) <= len(arguments) <= len(each)]
    takes_string = any(word in STRING_TYPES for each in fitting for word in each[position])
    return bool(fitting) and not takes_string and not is_literal(at(arguments[position], 0))


def code_expressions(file: SourceFile) -> Iterator[list[Item]]:
    """Whatever is assigned to a member `code`, and whatever follows a severity in braces."""
    severities: set[Item] = {"Severity", "severity"}
    severities |= {name for group, index in file.uses_of("Severity") if is_name(name := at(group.items, index + 1))}
    yield from assignments_to(file, "code")
    for group, index in file.places:
        item = group.items[index]
        if isinstance(item, Group) and item.opener in "({" and not declares_parameters(item):
            fields = split(item.items, ",")
            is_positional = len(fields) > 2 and ";" not in item.items and at(fields[0], 0) != "."
            is_diagnostic = "Diagnostic" in (at(group.items, index - 1), at(group.items, index - 2))
            if is_positional and (is_diagnostic or not severities.isdisjoint(fields[0])):
                yield fields[1]


def read_declarations(path: Path) -> dict[tuple[str, str], list[str]]:
    rows = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines() if line and line[0] != "#"]
    return {(kind, subject): values.split() for kind, subject, values in rows}


def find_codes(root: Path, problems: list[str]) -> dict[str, Path]:
    """Each code with a file that gives it."""
    files = [SourceFile(root, path) for folder in FOLDERS for path in sorted((root / folder).rglob("*"))
             if path.suffix in (".h", ".cpp")]
    tracer = Tracer(files)
    values = {value for file in files for code in code_expressions(file) for value in tracer.values(file, code)}
    declared = read_declarations(root / DECLARATIONS)
    for (kind, subject), members in declared.items():
        if kind == "member":
            values |= {value for member in members for value in tracer.values_of_member(subject, member)}
    for file in files:
        if ("member", file.path.parent.as_posix()) in declared:
            literals = [token[1:-1] for token in file.places_by_token if is_literal(token)]
            values |= {(literal, file.path) for literal in literals if CODE_SHAPE.fullmatch(literal)}
    codes: dict[str, Path] = {}
    for value, path in sorted(values):
        folder = path.parent.as_posix()
        if value.startswith("."):
            if value[1:] not in [each.split("::")[-1] for each in declared.get(("member", folder), [])]:
                problems.append(f"{path}: a code comes from the member '{value[1:]}'; declare that in {DECLARATIONS}")
        elif ("pattern", value) in declared:
            codes |= {value.replace(UNKNOWN, part): path for part in declared["pattern", value]}
        elif UNKNOWN in value:
            problems.append(f"{path}: the code {value} cannot be worked out; use literals, or see {DECLARATIONS}")
        elif value not in declared.get(("not-a-code", folder), []):
            codes[value] = path
    return codes


def expected_codes(folder: Path) -> set[str]:
    lines = [line for path in folder.glob("*.txt") for line in path.read_text(encoding="utf-8").splitlines()]
    return {code for line in lines if not line.startswith(("#", "$ ", "@ "))
            for code in re.findall(r"«(?:warning )?([^:|]+): [^|]+\|", line)}


def main() -> int:
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parent.parent
    problems: list[str] = []
    codes = find_codes(root, problems)
    expected = expected_codes(root / CASES)
    problems += [f"{path}: no case in {CASES} expects {code}" for code, path in codes.items() if code not in expected]
    problems += [f"{CASES}: {code} is expected, but is not in the sources" for code in sorted(expected - set(codes))]
    print("\n".join(problems) or f"codes: each of {len(codes)} has a test")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
