#!/usr/bin/env python3
"""Times xsdtool beside other validators, as whole processes, and reports the best of several runs.

usage: engine_benchmark.py XSDTOOL [INDUSTRY_FOLDER]
"""
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from xml.etree import ElementTree

Command = list[str | Path]

SCHEMAS = Path(__file__).resolve().parent / "schemas"
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
MEGABYTE = 10**6
DICE = random.Random(9)
LOADS = [
    ("ubl", "maindoc/UBL-Invoice-2.1.xsd", "UBL-Invoice-2.1-Example.xml"),
    ("docbook5", "docbook.xsd", "refentry.001.xml"),
    ("netex", "NeTEx_publication.xsd", "Netex_tap_tsi_tcvs_irt_1.xml"),
]


def phrase(length: int) -> str:
    return " ".join(DICE.choices("wind from a cold north rain until noon über café 晴れ &amp;".split(), k=length))


def reading(serial: int) -> str:
    sky = DICE.choice(["clear", "cloudy", "overcast"])
    remark = f"    <remark>{phrase(6)}</remark>\n" if sky == "overcast" else ""
    return (f'  <reading serial="{serial}" sky="{sky}">\n    <station>OSL-{DICE.randint(1000, 9999)}</station>\n'
            f"    <taken>2023-05-{DICE.randint(10, 28)}T06:00:00Z</taken>\n    <low>{DICE.uniform(-20, 9):.1f}</low>\n"
            f"    <high>{DICE.uniform(10, 35):.1f}</high>\n{remark}  </reading>\n")


def part(serial: int) -> str:
    return f'  <part code="p{serial}" within="p{DICE.randint(0, serial)}"/>\n'


def day(_serial: int) -> str:
    return f"<day>{phrase(50)} <place>{phrase(2)}</place>\n{phrase(35)}</day>\n"


def write(path: Path, root: str, record: Callable[[int], str], megabytes: int, copies: int = 1) -> None:
    """The root names its schema, since that is the only way to tell Xerces-C's sample program."""
    body = bytearray()
    for serial in range(sys.maxsize):
        if len(body) >= megabytes * MEGABYTE:
            break
        body += record(serial).encode()
    with path.open("wb") as file:
        file.write(f'<{root} {XSI} xsi:noNamespaceSchemaLocation="{SCHEMAS / root}.xsd">\n'.encode())
        file.writelines([body] * copies)
        file.write(f"</{root}>\n".encode())


def best_time(*command: str | Path) -> float:
    times: list[float] = []
    while len(times) < 9 and sum(times) < 3:
        start = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return min(times)


def report(name: str, own: float, others: dict[str, Command]) -> None:
    """A peer that is missing, or refuses the document, is named with its reason and left out of the ratio."""
    figures = [f"xsdtool {own:.3f} s"]
    times = []
    for peer, command in others.items():
        try:
            times.append(best_time(*command))
            figures.append(f"{peer} {times[-1]:.3f} s")
        except OSError as error:
            figures.append(f"{peer} did not start ({error.strerror})")
        except subprocess.CalledProcessError as error:
            figures.append(f"{peer} failed ({''.join(error.stderr.decode(errors='replace').splitlines()[-1:])})")
    ratio = f"ratio {min(times) / own:.1f}" if times else "no ratio"
    print(f"{name}: {', '.join(figures)}; {ratio}", flush=True)


def peers(schema: Path, instance: Path) -> dict[str, Command]:
    return {"xmllint": ["xmllint", "--nonet", "--noout", "--sax", "--schema", schema, instance],
            "Xerces-C": ["SAX2Count", "-v=always", instance]}


def naming(schema: Path, text: str) -> str:
    """The text with a hint at the local schema in place of any that it had, which might be remote."""
    namespace = ElementTree.parse(schema).getroot().get("targetNamespace")
    text = re.sub(r'<!--.*?-->|\s(xmlns:xsi|xsi:schemaLocation)="[^"]*"', "", text, flags=re.DOTALL)
    return re.sub(r"<\w+", lambda root: f'{root[0]} {XSI} xsi:schemaLocation="{namespace} {schema.resolve()}"', text, count=1)


def main(tool: str, industry: Path | None, instance: Path) -> None:
    def own(schema: Path) -> float:
        return best_time(tool, "validate", "--schema", schema, instance)

    for root, record, megabytes in [("readings", reading, 40), ("parts", part, 10), ("diary", day, 40)]:
        write(instance, root, record, megabytes)
        schema = SCHEMAS / f"{root}.xsd"
        report(f"{root}, {megabytes} MB", own(schema), peers(schema, instance))
    for name, schema_name, sample_name in LOADS:
        if industry is None:
            print(f"loading {name}: skipped, since no INDUSTRY_FOLDER was given", flush=True)
            continue
        folder = industry / name
        schema, sample = folder / "schemas" / schema_name, folder / "instances" / sample_name
        instance.write_text(naming(schema, sample.read_text(encoding="utf-8")), encoding="utf-8")
        report(f"loading {name}", own(schema), peers(schema, instance))

    checked = SCHEMAS / "checked-readings.xsd"
    write(instance, "readings", reading, 1)
    program = "import sys, xmlschema; xmlschema.XMLSchema11(sys.argv[1]).validate(sys.argv[2])"
    report("assertions, 1 MB", own(checked), {"xmlschema": [sys.executable, "-c", program, checked, instance]})

    for schema, megabytes in [(checked, 10), (checked, 100), (SCHEMAS / "readings.xsd", 100), (SCHEMAS / "readings.xsd", 1000)]:
        write(instance, "readings", reading, 2, megabytes // 2)
        memory = subprocess.run(["/usr/bin/time", "-f", "%M", tool, "validate", "--schema", schema, instance], capture_output=True, check=True)
        print(f"{schema.stem}, {megabytes} MB: {own(schema):.3f} s, {int(memory.stderr) // 1024} MiB", flush=True)


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        main(os.path.abspath(sys.argv[1]), Path(sys.argv[2]) if len(sys.argv) == 3 else None, Path(scratch) / "instance.xml")
