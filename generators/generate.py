"""Writes the cases of one spec: python3 -m generators.generate LIBRARY SPEC OUTPUT"""
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from random import Random

from generators.cases.builder import Setup, build, without_loop
from generators.cases.contract import Reach, breach, check_run
from generators.cases.examples import check_examples
from generators.cases.leeway import Legal, legal_outcomes
from generators.cases.oracle import Oracle
from generators.cases.writer import case_line
from generators.drafts.draft import Draft, Unbuildable, Unpredictable
from generators.files import replace_file
from generators.races.writer import race_lines
from generators.specs.document import SpecError
from generators.specs.loader import load_spec
from generators.specs.model import Catalog
from generators.stimuli import Context, all_stimuli, checks_for


def _realize(context: Context, draft: Draft) -> tuple[Setup, list[Legal]]:
    insn = context.insn
    setup = build(insn, draft, context.rng)
    outcomes = legal_outcomes(context.oracle, setup)
    if insn.resumes == "cc-3" and outcomes[0].run.subject_step.state.get("pic") == 6:
        setup = without_loop(setup)
        outcomes = legal_outcomes(context.oracle, setup)
    may_vary_cc = insn.cc and "cc" not in insn.reads and "cc" not in draft.state and not draft.before
    if may_vary_cc and "cc" not in outcomes[0].run.subject_step.state:
        # A code that was there before would hide an emulator that does not set it.
        setup.state["cc"] = (setup.state["cc"] + context.rng.randrange(1, 4)) % 4
        outcomes = legal_outcomes(context.oracle, setup)
    return setup, outcomes


def _check_cases(context: Context, check: str, reach: Reach) -> Iterator[str]:
    insn, count, dropped = context.insn, 0, None
    facilities = [insn.facility, *(f for f in context.catalog.facilities.values() if check in f.checks)]
    for draft in all_stimuli()[check](context):
        try:
            setup, outcomes = _realize(context, draft)
        except Unpredictable:
            continue
        except Unbuildable as reason:
            dropped = reason
            continue
        for legal in outcomes:
            check_run(setup, legal.run, context.catalog.disputes)
            reach.note(check, legal.run)
        yield case_line(f"{insn.mnemonic}/{check}/{count}", setup, outcomes, facilities, context.catalog.disputes)
        count += 1
    if dropped and not count:
        raise breach(insn, f"no draft of the check {check} could be built: {dropped}")


def instruction_cases(oracle: Oracle, catalog: Catalog, reach: Reach) -> Iterator[str]:
    insn = reach.insn
    check_examples(oracle, insn)
    for check in checks_for(insn):
        # A seed for each check, so that adding one changes no other.
        yield from _check_cases(Context(insn, Random(f"{insn.mnemonic}/{check}"), catalog, oracle), check, reach)
    for check in insn.races:
        reach.checks[check] = None
        yield from race_lines(insn, check, catalog)
    reach.require_all()


def main(library: Path, spec: Path, output: Path) -> None:
    catalog, oracle = load_spec(spec.resolve()), Oracle(library)
    own = [Reach(insn) for _, insn in sorted(catalog.instructions.items())]
    lines = "".join(line + "\n" for reach in own for line in instruction_cases(oracle, catalog, reach))
    replace_file(output.with_suffix(".reach.json"), json.dumps({reach.insn.mnemonic: reach.summary() for reach in own}))
    replace_file(output, lines)


if __name__ == "__main__":
    try:
        main(*map(Path, sys.argv[1:]))
    except SpecError as error:
        sys.exit(str(error))
