"""The faults that `make mutants` seeds."""
from pathlib import Path

import yaml
from support import ROOT

from strength.faults import faults_in

SOURCE = """/* a + b */
#include "x/y-z.h"
void op(zc_cpu *cpu)
{
    uint8_t bytes[16];
    require(cpu, first < 8, PIC_DATA);
    if (second > 2)
        dispute(cpu, "a - b");
    set_cc(cpu, (uint32_t)*pointer);
}
"""


def test_each_kind_of_fault_is_seeded_and_only_in_code_that_acts():
    Path("op.c").write_text(SOURCE)
    faults = faults_in(Path("op.c"))
    assert [(fault.kind, fault.line, fault.becomes) for fault in faults] == [
        ("operator", 6, "require(cpu, first <= 8, PIC_DATA);"), ("constant", 6, "require(cpu, first < 9, PIC_DATA);"),
        ("width", 9, "set_cc(cpu, (uint16_t)*pointer);"), ("dropped check", 6, "(void)0;"),
        ("dropped CC", 9, "(void)0;")]
    assert faults[0].text() == SOURCE.replace("first < 8", "first <= 8")


def test_each_listed_survivor_is_still_a_fault_of_the_core():
    for name, entries in yaml.safe_load((ROOT / "strength/survivors.yaml").read_text()).items():
        possible = {(fault.was, fault.becomes) for fault in faults_in(ROOT / "reference-cpu/src" / name)}
        assert [entry for entry in entries if (entry["was"], entry["becomes"]) not in possible] == []
