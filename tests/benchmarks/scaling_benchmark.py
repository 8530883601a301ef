#!/usr/bin/env python3
"""Times each command of xsdtool on inputs of a usual size and of ten times that size, and prints the ratio.

A ratio near 10 or below means that the cost grows with the input, and one near 100 that it grows with its square.

usage: scaling_benchmark.py XSDTOOL [WORD]      (with WORD, only the rows whose names hold it)
"""
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

LONGEST_RUN = 120
Files = dict[str, str]


def schema(content: str) -> str:
    return f'<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">{content}</xs:schema>'


def versions(make: Callable[[str], str]) -> Files:
    """A schema, and a later version of it in which values are narrower."""
    return {"s.xsd": schema(make("xs:int")), "new.xsd": schema(make("xs:short"))}


def extension(name: str, base: str, value_type: str) -> str:
    return (f'<xs:complexType name="{name}"><xs:complexContent><xs:extension base="{base}"><xs:sequence>'
            f'<xs:element name="in{name}" type="{value_type}" minOccurs="0"/></xs:sequence></xs:extension>'
            "</xs:complexContent></xs:complexType>")


def derived_types(size: int) -> Files:
    return versions(lambda value: '<xs:element name="r" type="T"/><xs:complexType name="T"/>' +
                    "".join(extension(f"T{n}", "T", value) for n in range(size)))


def chain(size: int) -> Files:
    return versions(lambda value: f'<xs:element name="r" type="T{size}"/><xs:complexType name="T0"/>' +
                    "".join(extension(f"T{n + 1}", f"T{n}", value) for n in range(size)))


def nested_types(size: int) -> Files:
    def level(n: int, value: str) -> str:
        inner = f"T{n + 1}" if n + 1 < size else value
        return f'<xs:complexType name="T{n}"><xs:sequence><xs:element name="e" type="{inner}"/></xs:sequence></xs:complexType>'
    return versions(lambda value: '<xs:element name="r" type="T0"/>' + "".join(level(n, value) for n in range(size)))


def many_elements(size: int) -> Files:
    def record(n: int, value: str) -> str:
        return (f'<xs:element name="e{n}"><xs:complexType><xs:sequence><xs:element name="v{n}" type="{value}"/>'
                '</xs:sequence><xs:attribute name="a"/></xs:complexType></xs:element>')
    return versions(lambda value: "".join(record(n, value) for n in range(size)))


def records(size: int) -> Files:
    content = '<xs:sequence><xs:element name="v" type="xs:int" maxOccurs="unbounded"/></xs:sequence>'
    return {"s.xsd": schema(f'<xs:element name="r"><xs:complexType>{content}</xs:complexType></xs:element>'),
            "i.xml": "<r>" + "".join(f"<v>{n}</v>" for n in range(size)) + "</r>"}


def wrong_codes(size: int) -> Files:
    """As many errors as the enumeration has values."""
    codes = "".join(f'<xs:enumeration value="code{n}"/>' for n in range(size))
    value = f'<xs:simpleType><xs:restriction base="xs:token">{codes}</xs:restriction></xs:simpleType>'
    content = f'<xs:sequence><xs:element name="v" maxOccurs="unbounded">{value}</xs:element></xs:sequence>'
    return {"s.xsd": schema(f'<xs:element name="r"><xs:complexType>{content}</xs:complexType></xs:element>'),
            "i.xml": "<r>" + "".join(f"<v>kode{n}</v>\n" for n in range(size)) + "</r>"}


def wrong_children(size: int) -> Files:
    """As many errors as the choice has branches."""
    choice = "<xs:choice>" + "".join(f'<xs:element name="child{n}"/>' for n in range(size)) + "</xs:choice>"
    row = f'<xs:element name="v" maxOccurs="unbounded"><xs:complexType>{choice}</xs:complexType></xs:element>'
    return {"s.xsd": schema(f'<xs:element name="r"><xs:complexType><xs:sequence>{row}</xs:sequence></xs:complexType></xs:element>'),
            "i.xml": "<r>" + "".join(f"<v><kild{n}/></v>\n" for n in range(size)) + "</r>"}


def deep_instance(size: int) -> Files:
    content = '<xs:sequence><xs:element ref="r" minOccurs="0"/></xs:sequence>'
    return {"s.xsd": schema(f'<xs:element name="r"><xs:complexType>{content}</xs:complexType></xs:element>'),
            "i.xml": "<r>" * size + "</r>" * size}


@dataclass
class Row:
    name: str
    files: Callable[[int], Files]
    size: int
    arguments: str


VALIDATE = "validate --schema s.xsd i.xml"
DIFF = "diff s.xsd new.xsd"
DOC = "doc s.xsd -o out"
ROWS = [
    Row("check, elements", many_elements, 2_000, "check s.xsd"),
    Row("validate, records", records, 200_000, VALIDATE),
    Row("validate, wrong codes", wrong_codes, 1_000, VALIDATE),
    Row("validate, wrong children", wrong_children, 500, VALIDATE),
    Row("validate --psvi, records", records, 10_000, VALIDATE + " --psvi out.json"),
    Row("validate --psvi, nesting", deep_instance, 1_000, VALIDATE + " --psvi out.json"),
    Row("convert --to dtd, elements", many_elements, 1_000, "convert --to dtd s.xsd -o out.dtd"),
    Row("convert --to xschema, elements", many_elements, 1_000, "convert --to xschema s.xsd -o out.xsc"),
    Row("flatten, elements", many_elements, 1_000, "flatten s.xsd -o out"),
    Row("infer, records", records, 20_000, "infer i.xml -o out.xsd"),
    Row("sample, nested types", nested_types, 500, "sample --schema s.xsd --element r -o out.xml"),
    Row("diff, elements", many_elements, 200, DIFF),
    Row("diff, derived types", derived_types, 200, DIFF),
    Row("diff, chain", chain, 40, DIFF),
    Row("doc, elements", many_elements, 200, DOC),
    Row("doc, derived types", derived_types, 200, DOC),
    Row("doc, chain", chain, 40, DOC),
]


def measure(xsdtool: Path, row: Row, size: int) -> tuple[float, int]:
    """The seconds of one run, and its exit status. A run that is too long has the status -1."""
    with tempfile.TemporaryDirectory() as folder:
        for name, text in row.files(size).items():
            Path(folder, name).write_text(text, encoding="utf-8")
        start = time.perf_counter()
        try:
            status = subprocess.run([xsdtool, *row.arguments.split()], cwd=folder, stdout=subprocess.DEVNULL,
                                    stderr=subprocess.DEVNULL, timeout=LONGEST_RUN).returncode
        except subprocess.TimeoutExpired:
            status = -1
        return time.perf_counter() - start, status


def main() -> int:
    if len(sys.argv) < 2:
        print(__doc__)
        return 2
    xsdtool = Path(sys.argv[1]).resolve()
    print(f"{'':32}{'size':>8}{'seconds':>9}{'tenfold':>9}{'ratio':>7}  exit statuses")
    for row in ROWS:
        if "".join(sys.argv[2:]) not in row.name:
            continue
        usual, usual_status = min(measure(xsdtool, row, row.size) for _ in range(3))
        large, large_status = measure(xsdtool, row, 10 * row.size)
        print(f"{row.name:32}{row.size:8}{usual:9.3f}{large:9.3f}{large / usual:7.1f}  {usual_status}, {large_status}", flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main())
