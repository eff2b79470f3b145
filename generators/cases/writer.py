"""Cases in the format of docs/cases.md."""
import json
from typing import Any

from generators.cases.builder import Setup
from generators.cases.contract import INTERRUPTION_KEYS
from generators.cases.core import STATE_KEYS
from generators.cases.leeway import Legal
from generators.cases.oracle import Changes
from generators.drafts.machine import DEFAULTS, need_for
from generators.specs.model import Facility

# The order of everything is that in which the runner prints a case, so that both find the same digests.
NEEDS = ("low-storage", "high-storage", "exact-psw", "system-state")
KEY_ORDER = {key: rank for rank, key in enumerate((*STATE_KEYS, *INTERRUPTION_KEYS))}


def _extents(memory: dict[int, int]) -> dict[str, str]:
    extents: dict[int, bytearray] = {}
    start = end = -1
    for address in sorted(memory):
        if address != end:
            start = address
            extents[start] = bytearray()
        extents[start].append(memory[address])
        end = address + 1
    return {f"{address:x}": data.hex() for address, data in extents.items()}


def _value(key: str, value: int) -> int | str:
    return value if key in ("cc", "ilc") else f"{value:016x}" if key == "psw" else f"{value:x}"


def patch_of(changes: Changes) -> dict[str, Any]:
    state = changes.state
    patch: dict[str, Any] = {key: _value(key, state[key]) for key in sorted(state, key=KEY_ORDER.__getitem__)}
    return patch | {"mem": _extents(changes.memory)} if changes.memory else patch


def _alternative(legal: Legal, expected: Changes) -> dict[str, Any]:
    entry: dict[str, Any] = {"under": legal.allowances}
    if legal.run.outcome != expected:
        entry["expect"] = patch_of(legal.run.outcome)
    if legal.ignored != Changes():
        entry["ignore"] = patch_of(legal.ignored)
    return entry


def _needs(setup: Setup, outcomes: list[Legal]) -> list[str]:
    needs = {need for legal in outcomes for need in legal.run.needs}
    needs |= {need_for(min(setup.memory)), need_for(max(setup.memory))}
    needs.add("exact-psw" if "psw" in setup.subject.insn.reads else None)
    needs.add("system-state" if setup.subject.insn.is_system or setup.subject.draft.is_system else None)
    return [need for need in NEEDS if need in needs]


def line_of(case: dict[str, Any], optional: dict[str, Any]) -> str:
    return json.dumps(case | {key: value for key, value in optional.items() if value}, separators=(",", ":"))


def case_line(name: str, setup: Setup, outcomes: list[Legal], facilities: list[Facility],
              disputes: dict[str, str]) -> str:
    memory = dict(setup.memory)
    code = bytes(memory.pop(setup.state["ia"] + offset) for offset in range(setup.code_length))
    initial = Changes({key: value for key, value in setup.state.items() if value != DEFAULTS.get(key, 0)}, memory)
    expected = outcomes[0].run.outcome
    optional = {
        "allow": [_alternative(legal, expected) for legal in outcomes
                  if legal.run.outcome != expected or legal.ignored != Changes()],
        "facilities": sorted(outcomes[0].run.facilities | {f.bit for f in facilities if f.bit is not None}),
        "functions": sorted(outcomes[0].run.functions),
        "needs": _needs(setup, outcomes),
        "disputed": next((disputes[name] for name in outcomes[0].run.allowances if name in disputes), None),
        "comment": setup.subject.draft.comment,
    }
    case = {"name": name, "code": code.hex(), "initial": patch_of(initial), "expect": patch_of(expected)}
    return line_of(case, optional)
