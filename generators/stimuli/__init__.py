"""Kinds of stimulus. Each is a function from an instruction to drafts, and yields none if it does not fit.

A function marked @stimulus in any module here becomes a check of every instruction that it fits.
"""
import importlib
import pkgutil
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from random import Random
from typing import TypeVar

from generators.cases.builder import build
from generators.cases.oracle import AMOUNT, Oracle, Run
from generators.drafts.draft import Draft, Unbuildable
from generators.specs.model import Catalog, Instruction


@dataclass(frozen=True)
class Context:
    insn: Instruction
    rng: Random
    catalog: Catalog
    oracle: Oracle

    def try_out(self, draft: Draft) -> Run:
        """For a stimulus that picks drafts by what comes of them."""
        return self.oracle.run(build(self.insn, draft, self.rng), {})

    def changes_each(self, draft: Draft, starts: set[int], size: int) -> bool:
        """Whether some byte changes in each of the areas."""
        try:
            return starts <= {address & -size for address in self.try_out(draft).subject_step.memory}
        except Unbuildable:
            return False

    def branches(self, draft: Draft) -> bool:
        try:
            setup = build(self.insn, draft, self.rng)
            return self.oracle.run(setup, {}).subject_step.state.get("ia") != setup.following
        except Unbuildable:
            return False

    def ends_soon(self, draft: Draft) -> bool:
        try:
            self.oracle.run(build(self.insn, draft, self.rng), {AMOUNT: 1}, most_accesses=400)
        except Unbuildable:
            return False
        return True


T = TypeVar("T")
Drafts = Iterator[Draft]
Stimulus = Callable[[Context], Drafts]

# Checks, and whole modules.
FOR_PLAIN_OPERANDS = ("combined", "fault-after-cc", "operand_values", "self_modifying", "register-zero",
                      "register-overlap", "far-address",
                      "storage-overlap", "wraparound", "mode", "mask", "immediate", "displacement", "execute-fault")

_stimuli: dict[str, Stimulus] = {}


def at_most(count: int, items: Sequence[T], context: Context) -> Sequence[T]:
    return items if len(items) <= count else context.rng.sample(items, count)


def stimulus(function: Stimulus) -> Stimulus:
    """The check takes the function's name, with hyphens."""
    _stimuli[function.__name__.replace("_", "-")] = function
    return function


@cache
def all_stimuli() -> dict[str, Stimulus]:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
    return dict(sorted(_stimuli.items()))


def checks_for(insn: Instruction) -> list[str]:
    """What a recipe has set up does not survive stimuli that make operands collide, or put them anywhere."""
    if insn.covers == "exceptions only":
        return ["constrained", "example", "privilege", "transaction"]
    if insn.operation.startswith("transaction_begin"):
        # Only the stimuli that are made for it see a transaction to its end.
        return [check for check, function in all_stimuli().items()
                if check == "example" or "transaction" in function.__module__]
    left_out = FOR_PLAIN_OPERANDS if insn.is_system and (insn.recipe or insn.covers) else ()
    return [check for check, function in all_stimuli().items()
            if check not in left_out and function.__module__.rpartition(".")[2] not in left_out
            and not (insn.covers and check in ("page-edge", "storage-end"))]
