import shutil
import subprocess
from pathlib import Path
from random import Random

import pytest

from generators.drafts.machine import as_signed
from generators.specs.document import SpecError
from generators.specs.loader import SPECS, load_catalog
from generators.specs.model import FPR_PAIRS
from generators.tables import is_printed

CATALOG = load_catalog()


def assembler_operand(insn, operand, fields, rng):
    """Picks values for the operand's fields, and returns how the assembler writes them."""
    def pick(name, choices):
        return fields.setdefault(name, rng.choice(choices))

    if any(op.either and op.field == operand.field for op in insn.operands):
        return str(pick(operand.field, FPR_PAIRS))
    if operand.via in ("register", "range", "pointer"):
        names = operand.count_fields if operand.via == "range" else [operand.field]
        return ",".join(str(pick(name, insn.register_numbers(name))) for name in names)
    bits = insn.format.fields[operand.field].bits
    if operand.via == "value":
        value = pick(operand.field, range(1 << bits))
        return str(as_signed(value, bits) if operand.signed else value)
    if operand.via == "offset":
        return f".{2 * as_signed(pick(operand.field, range(1 << bits)), bits):+}"
    inside = [pick(operand.index, range(16))] if operand.index in insn.format.fields else []
    if operand.counted_by.startswith("L") and operand.counted_by not in fields:
        inside = [pick(operand.counted_by, range(1 << insn.format.fields[operand.counted_by].bits)) + 1]
    if insn.inner_field(operand):
        inside = [pick(insn.inner_field(operand), range(16))]
    displacement = pick(operand.displacement, insn.format.displacement_range(operand.displacement))
    return f"{displacement}({','.join(map(str, [*inside, pick(operand.field, range(16))]))})"


def test_every_encoding_is_the_gnu_assemblers():
    rng, lines = Random(0), []
    for insn in CATALOG.instructions.values():
        for mnemonic in ((insn.mnemonic, *insn.aliases) if insn.written == insn.mnemonic else (insn.written,)) * 8:
            fields = {}
            written = [assembler_operand(insn, op, fields, rng) for op in insn.operands if is_printed(insn, op)]
            lines.append((f"{mnemonic.lower()} {','.join(written)}", insn.encode(fields)))
    Path("all.s").write_text("".join(text + "\n" for text, _ in lines))
    subprocess.run("s390x-linux-gnu-as -march=zEC12 --fatal-warnings all.s -o all.o && "
                   "s390x-linux-gnu-objcopy -O binary -j .text all.o all.bin", shell=True, check=True)
    with open("all.bin", "rb") as assembled:
        for text, code in lines:
            assert assembled.read(len(code)).hex() == code.hex(), text


def test_each_opcode_of_the_zec12_has_a_spec_or_is_listed_as_lacking_one():
    assert len(CATALOG.instructions) == 964


def test_a_facility_without_cases_says_why():
    used = {insn.facility.key for insn in CATALOG.instructions.values()}
    assert [f.key for f in CATALOG.facilities.values() if f.key not in used and not f.checks and not f.untested] == []


@pytest.mark.parametrize("old, new, entry, cause", [
    ("opcode: B918", "opcode: B91G", "instructions/AGFR/opcode", "upper-case hex digits"),
    ("opcode: B918", "opcode: B91", "instructions/AGFR/opcode", "takes 4 hex digits"),
    ("opcode: B918", "opcode: E318", "instructions/AGFR/opcode", "length of format RRE"),
    ("opcode: B918", "opcode: B908", "instructions/AGFR", "already taken by AGR"),
    ("B918, format: RRE", "B918, format: RRF", "instructions/AGFR/format", "did you mean RR"),
    ("B918, format: RRE, facility: zarch", "B918, format: RRE", "instructions/AGFR", "'facility' is a required"),
    ("B918, format: RRE, facility: zarch", "B918, format: RRE, facility: zach", "instructions/AGFR/facility", "zarch?"),
    ("R1 inout gr s64, R2 in gr s32", "R1 inout gr s64, R3 in gr s32", "instructions/AGFR/operands/1", "no field R3"),
    ("R1 inout gr s64, R2 in gr s32", "R1 inout gr s65, R2 in gr s32", "instructions/AGFR/operands/0", "does not fit"),
    ("R1 inout gr s64, R2 in gr s32", "R1 inout mem s64, R2 in gr s32", "instructions/AGFR/operands/0", "kind 'mem'"),
    ("  AGFR: ", "  AGR:  ", "instructions/AGR", "given twice"),
    ("ending: completed", "ending: done", "exceptions/0/ending", "is not one of"),
    ("pic: 0x08", "pic: 0x07", "exceptions/0", "'dxc' is a required"),
    ("insn: AH,", "insn: HA,", "examples/2/insn", "unknown name"),
    ("3: overflow}", "4: overflow}", "cc", "is not one of")])
def test_a_bad_spec_is_refused_with_file_entry_and_cause(old, new, entry, cause):
    path = Path("specs/instructions/arithmetic/add.yaml")
    path.parent.mkdir(parents=True)
    for table in SPECS.glob("*.yaml"):
        shutil.copy(table, "specs")
    text = (SPECS.parent / path).read_text()
    path.write_text(text.replace(old, new, 1))
    with pytest.raises(SpecError) as raised:
        load_catalog(Path("specs"))
    assert str(raised.value).startswith(f"{path}:{text[:text.index(old)].count(chr(10)) + 1}: {entry}: ")
    assert cause in str(raised.value)
