"""The races: they pass where the instruction is sound, and each can fail."""
import os
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT, failing, faulty_target, first_failure, run, zconform

from generators.races.writer import RACE_CHECKS

RACES = [line.split()[0] for line in zconform("list", "--checks").stdout.splitlines()
         if line.split()[0].split("/")[1] in RACE_CHECKS]


def test_the_atomic_instructions_have_races():
    assert {name.split("/")[0] for name in RACES} >= set(
        "CS CSY CSG CDS CDSY CDSG TS PLO CSST LAA LAAG LAAL LAALG LAN LANG LAO LAOG LAX LAXG ASI AGSI ALSI ALGSI "
        "NI NIY OI OIY XI XIY LPQ STPQ LPD LPDG BCR TBEGIN TBEGINC".split())


def test_each_race_fails_with_a_plain_sequence_in_place_of_its_instruction():
    Path("plain.jsonl").write_text(subprocess.run([sys.executable, "-m", "generators.races.writer"], cwd=ROOT,
                                                  capture_output=True, text=True, check=True).stdout)
    points = run("plain.jsonl", status=1)
    assert sorted(points) == sorted(RACES)
    for name, point in points.items():
        assert point.details["failed"] == point.details["cases"], name
        assert [failure["symptom"] for failure in point.details["failures"]] == ["violation"], name


@pytest.mark.parametrize("target", ["ref", "ref-guest", "qemu-system", "qemu-user", "hercules"])
def test_a_pass_says_how_many_rounds_were_played(target):
    point = run("--target", target, "--only", "CS/two-cpus", "--rounds", 300)["CS/two-cpus"]
    assert point.directive == "no violation in 300 rounds"


def test_races_count_for_their_facility_bits():
    assert {name.split("/")[0] for name in run("--facility", 52)} >= {"NI", "OIY", "XI"}
    assert {"BCR/two-cpus-fast", "ASI/two-cpus-interlocked", "LAA/two-cpus"} <= run("--facility", 45).keys()


@pytest.mark.parametrize("target", ["unicorn", faulty_target("wrong-bit", "")])
def test_a_target_with_one_cpu_skips_them(target):
    assert run("--target", target, "--only", "CS/two-cpus,CS/mode")["CS/two-cpus"].directive.startswith("SKIP")


@pytest.mark.parametrize("suffix", [".S", ".c"])
@pytest.mark.parametrize("target, flags", [("qemu-system", ["-DBARE_METAL"]), ("qemu-user", [])])
def test_a_race_stands_alone_on_bare_metal_and_on_linux(suffix, target, flags):
    zconform("emit", "--output", ".", "--only", "CS/two-cpus")
    subprocess.run(["s390x-linux-gnu-gcc", "-static", "-nostdlib", "-Wall", "-Wextra", "-Werror", *flags,
                    "CS_two_cpus" + suffix, "-o", "race"], check=True)
    points = run("--target", target, "race")
    assert list(points) == ["CS/two-cpus"] and "SKIP" not in points["CS/two-cpus"].directive


@pytest.mark.skipif(len(os.sched_getaffinity(0)) < 2, reason="two threads cannot collide on one core")
def test_the_two_cpus_of_an_emulator_do_run_at_once():
    plain = subprocess.run([sys.executable, "-m", "generators.races.writer"], cwd=ROOT, capture_output=True, text=True)
    Path("plain.jsonl").write_text(plain.stdout)
    points = run("--target", "qemu-system", "--only", "LAA,LAAG,ASI,AGSI,CS,CSG", "plain.jsonl", status=1)
    assert first_failure(points[failing(points)[0]])["symptom"] == "violation"
