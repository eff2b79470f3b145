"""Every outcome that a legal machine may give for a case."""
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from random import Random

from generators.cases.builder import Setup
from generators.cases.contract import breach, exception_raised, result_masks
from generators.cases.oracle import AMOUNT, TRANSIENT, Changes, Oracle, Run
from generators.cases.values import extended, numbers
from generators.drafts.draft import Unbuildable, Unpredictable
from generators.drafts.machine import DEFAULTS, PAGE
from generators.floats.formats import format_of

ACCESS_EXCEPTIONS = (0x04, 0x10, 0x11, 0x38, 0x39, 0x3A, 0x3B)
UNSEEN = {AMOUNT, TRANSIENT}  # a case goes on until these no longer show
FILLERS = (*(bytes([byte]) * PAGE for byte in (0x00, 0xFF, 0x7F, 0x80)), Random(0).randbytes(PAGE))


@dataclass(frozen=True)
class Legal:
    run: Run
    allowances: tuple[str, ...]
    ignored: Changes  # masks of the bits that may hold anything


def _runs(oracle: Oracle, setup: Setup, choices: dict[str, int]) -> Iterator[Run]:
    """One run for each combination of the choices that the core asks for; its own way comes first."""
    run = oracle.run(setup, choices)
    yield run
    known = setup.subject.insn.allowances
    for name in [name for name in run.allowances if name not in choices and name in known]:
        for choice in range(1, known[name].choices):
            yield from _runs(oracle, setup, choices | {name: choice})
        choices = choices | {name: 0}


def _open_results(setup: Setup, run: Run) -> tuple[list[str], Changes]:
    insn = setup.subject.insn
    exception = exception_raised(insn, run)
    terminated = exception is not None and exception.ending == "terminated"
    is_partial = insn.resumes and exception and exception.pic in ACCESS_EXCEPTIONS
    endings = ["termination"] if terminated else ["partial-completion"] if is_partial else []
    for name in endings if exception and exception.ending != "completed" else run.allowances:
        allowance = insn.allowances.get(name)
        if allowance and allowance.leaves_open:
            masks = result_masks(setup.subject)
            masks.memory = {address: mask for address, mask in masks.memory.items() if setup.reaches(address)}
            addresses = list(masks.memory)
            masks = Changes(run.open_bits.state | masks.state, run.open_bits.memory | masks.memory)
            for bit in allowance.except_bits:
                masks.memory[addresses[bit // 8]] &= ~(0x80 >> bit % 8)
            return [name, *run.open_under], masks if allowance.leaves_open == "results" else Changes({}, masks.memory)
    return list(run.open_under), run.open_bits


def _open_in_transaction(setup: Setup, names: list[str], masks: Changes) -> tuple[list[str], Changes]:
    """An abort takes back what a terminated instruction did, but for the registers that are never restored."""
    subject = setup.subject
    state = dict(masks.state)
    if not all(setup.reaches(address) for addresses in subject.bytes_of.values() for address in addresses):
        spoilt = {key: mask for key, mask in result_masks(subject).state.items() if key[0] in "af"}
        state, names = state | spoilt, names + ["termination"] * bool(spoilt)
    retried = dict.fromkeys(subject.draft.retry_bytes or (), 0xFF)
    return names + [TRANSIENT] * bool(retried), Changes(state, masks.memory | retried)


def _every_page(contents: bytes, page: int) -> bytes:
    return contents


def _page_holding(contents: dict[int, int], page: int) -> bytes:
    data = bytearray(PAGE)
    for address, byte in contents.items():
        if page <= address < page + PAGE:
            data[address - page] = byte
    return bytes(data)


def _stand_ins(setup: Setup) -> Iterator[Callable[[int], bytes]]:
    """Contents for missing bytes that between them change any result that depends on those bytes."""
    for filler in FILLERS:
        yield partial(_every_page, filler)
    subject = setup.subject
    for operand, addresses in subject.bytes_of.items():
        for value in format_of(operand).classes if operand.radix else ():
            yield partial(_page_holding, dict(zip(addresses, value.to_bytes(len(addresses), "big"))))
        for other in numbers(subject.insn):
            if other is not operand:
                value = extended(other, subject.draft.value(other), subject.draft.width(other))
                data = (value % (1 << 8 * len(addresses))).to_bytes(len(addresses), "big")
                yield partial(_page_holding, dict(zip(addresses, data)))


def _without_missing_bytes(oracle: Oracle, setup: Setup) -> Run | None:
    """The run that needs none of the bytes that could not be fetched, if the result is the same for all."""
    for operand, addresses in setup.subject.bytes_of.items():
        if operand.kind != "mem" or operand.always and not (addresses and setup.reaches(addresses[0])):
            return None
    runs = (oracle.run(setup, {}, stand_in) for stand_in in _stand_ins(setup))
    try:
        first = next(runs)
        return first if all(run.outcome == first.outcome for run in runs) else None
    except Unbuildable:
        return None


def _is_within(setup: Setup, run: Run, known: Legal) -> bool:
    """Whether an outcome differs from a known one only in bits that are open there."""
    ours, theirs, initial = run.outcome, known.run.outcome, DEFAULTS | setup.state
    return (all(not (ours.state.get(key, initial.get(key, 0)) ^ theirs.state.get(key, initial.get(key, 0)))
                & ~known.ignored.state.get(key, 0) for key in ours.state | theirs.state)
            and all(not (ours.memory.get(a, setup.memory.get(a, 0)) ^ theirs.memory.get(a, setup.memory.get(a, 0)))
                    & ~known.ignored.memory.get(a, 0) for a in ours.memory | theirs.memory))


def _require_one_exception(setup: Setup, run: Run) -> None:
    """What an operation finds wrong with its operands' values has no fixed order with their being missing."""
    step, subject = run.subject_step.state, setup.subject
    if run.outcome.state.get("pic") == 5 and "pic" not in step and "fetch-ilc" not in run.allowances:
        raise Unpredictable("another instruction is terminated")
    if subject.insn.recipe and step.get("pic") == 6 or step.get("dxc") == 0:
        if not all(setup.reaches(address) for addresses in subject.bytes_of.values() for address in addresses):
            raise Unpredictable("two exceptions apply")


def legal_outcomes(oracle: Oracle, setup: Setup) -> list[Legal]:
    """The first is the reference CPU's own."""
    insn = setup.subject.insn
    runs = [(run, [name for name, choice in run.choices.items() if choice]) for run in _runs(oracle, setup, {})]
    _require_one_exception(setup, runs[0][0])
    if runs[0][0].missed_fetch and not insn.recipe and (unneeded := _without_missing_bytes(oracle, setup)):
        runs.append((unneeded, ["unneeded-operand"]))
    found: list[Legal] = []
    for run, chosen in sorted(runs, key=lambda each: not UNSEEN.isdisjoint(each[1])):
        leaving_open, ignored = _open_results(setup, run)
        if setup.subject.draft.in_transaction:
            leaving_open, ignored = _open_in_transaction(setup, leaving_open, ignored)
        if not UNSEEN.isdisjoint(chosen):
            if not any(_is_within(setup, run, known) for known in found):
                raise breach(insn, f"the result depends on where the core stops or aborts: {setup.subject.code.hex()}")
            found[0].run.condition_codes |= run.condition_codes
        elif not any((run.outcome, ignored) == (known.run.outcome, known.ignored) for known in found):
            found.append(Legal(run, tuple(dict.fromkeys(chosen + leaving_open)), ignored))
    return found
