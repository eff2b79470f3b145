"""Transactions, on machines that abort them more or less often."""
from support import ROOT, case, record, run, zconform

from generators.specs.loader import load_catalog

RULES = "TBEGIN,TEND,TABORT,NTSTG,ETND,LGR/transaction,ST/transaction"
ALLOWED = {"c0": "80000000040000"}


def test_every_instruction_is_tried_in_both_kinds_of_transaction():
    checks = {line.split()[0] for line in zconform("list", "--checks").stdout.splitlines()}
    lacking = [f"{name}/{check}" for name in load_catalog(validate=False).instructions
               for check in ("transaction", "constrained") if f"{name}/{check}" not in checks]
    assert lacking == []


def test_a_transient_abort_is_no_failure():
    for choice in (1, 2):
        points = run("--target", f"ref:transient-abort={choice}", "--only", RULES)
        assert not [name for name, point in points.items() if "SKIP" in point.directive]


def test_a_target_that_never_commits_is_reported_as_such():
    points = run("--target", "ref:transient-abort=9", "--only", RULES)
    for name in ("TBEGIN/commit", "ST/transaction", "TBEGIN/two-cpus"):
        assert points[name].directive.startswith("SKIP the target never commits")


def test_an_abort_takes_back_a_store_and_the_saved_pair_but_not_ntstg():
    # TBEGIN 0,8000; JNZ end; LGHI 0,1; LGHI 2,2; STG 2,0(5); NTSTG 2,8(5); TABORT 257
    code = "e56000008000" "a774000e" "a7090001" "a7290002" "e32050000024" "e32050080025" "b2fc0101"
    final, = record([case("TABORT/rule/0", code, ALLOWED | {"r0": "7", "r5": "30000"})])
    assert (final["r0"], final["r2"], final["cc"], final["mem"]) == (7, 2, 3, {0x3000F: 2})


def test_the_checks_that_the_manual_cites_exist():
    checks = {line.split()[0] for line in zconform("list", "--checks").stdout.splitlines()}
    words = (ROOT / "docs/concurrency.md").read_text().split("`")[1::2]
    cited = [word for word in words if word.count("/") == 1 and word.split("/")[0].isupper()]
    assert len(cited) > 20 and [name for name in cited if name not in checks] == []
