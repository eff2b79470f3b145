"""The suite as a whole expects every program interruption, and cases of the system leave nothing behind."""
import json
import re
from collections import defaultdict

import pytest
from support import ROOT, case, failing, record, run, write_cases

# From the reference summary, with the instruction lengths that it allows. 119 needs a coprocessor: docs/system.md.
NULLIFYING = [0x10, 0x11, 0x16, *range(0x20, 0x28), *range(0x29, 0x35), *range(0x38, 0x3C)]
OTHERS = [*range(1, 0x10), 0x12, 0x13, 0x15, 0x1C, 0x1D, 0x1F, 0x28, 0x40, 0x80, 0x218]
SUPERVISOR = {"psw": "180000000"}


@pytest.fixture(scope="module")
def expected():
    """For each code, some cases in which the instruction is the first to run and nobody disputes the result."""
    found = defaultdict(list)
    for path in sorted((ROOT / "cases/generated").glob("*/*.jsonl")):
        seen = set()
        for line in path.read_text().splitlines():
            code = re.search(r'"pic":"(\w+)"', line)
            if code and (code[1], line[:40]) not in seen and '"disputed"' not in line:
                seen.add((code[1], line[:40]))
                found[int(code[1], 16)].append(json.loads(line))
    return found


def test_every_code_is_expected_with_its_length_and_its_ending(expected):
    for pic in NULLIFYING + OTHERS:
        plain = [each for each in expected[pic] if "pic" in each["expect"] and "ia" not in each["initial"]]
        assert plain and all("ilc" in each["expect"] for each in plain), hex(pic)
        assert any((each["expect"]["ia"] == "20000") == (pic in NULLIFYING) for each in plain), hex(pic)


def test_a_nullified_instruction_has_changed_nothing_unless_it_may_stop_early(expected):
    alone = [each for each in expected[0x11] if each["expect"].get("pic") == "11" and each["expect"]["ia"] == "20000"
             and "partial-completion" not in json.dumps(each)]
    assert len(alone) > 400
    assert {key for each in alone for key in each["expect"]} <= {"ia", "pic", "ilc", "teid", "access_id", "operand_id"}


@pytest.mark.parametrize("target", ["ref", "ref-guest", "hercules"])
def test_a_case_finds_no_key_or_signal_of_the_one_before(target):
    cases = [case("SSKE/left/0", "b22b0012", SUPERVISOR | {"r1": "38", "r2": "50000"}),
             case("ISKE/left/0", "b2290012", SUPERVISOR | {"r1": "ff", "r2": "50000"}),
             case("SIGP/left/0", "ae230003", SUPERVISOR),
             case("BCR/left/0", "0700", {"psw": "0100000180000000", "c0": "44000"})]
    _, key, signal, enabled = record(cases, "--target", target)
    assert (key["r1"] & 0xF8, signal.get("cc", 0), enabled.get("ext")) == (0, 0, None)


@pytest.mark.parametrize("target", ["ref", "hercules"])
def test_an_external_interruption_that_is_not_expected_fails(target):
    start = {"psw": "0100000180000000", "c0": "44000"}
    cases = [case("SIGP/wanted/0", "ae230003a7f40000", start, ia="20004", ext="1201"),
             case("SIGP/unwanted/0", "ae230003a7f40000", start, ia="20004")]
    assert failing(run("--target", target, write_cases(*cases), status=1)) == ["SIGP/unwanted"]
