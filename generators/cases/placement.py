"""Putting one instruction into a scene: its registers, its operands' values and its addresses."""
from dataclasses import dataclass
from itertools import combinations

from generators.cases.addressing import Aim
from generators.cases.scene import Scene, register_slices
from generators.cases.values import with_typical_values
from generators.drafts.draft import Draft, Unpredictable
from generators.drafts.machine import PAGE, ones
from generators.specs.model import Instruction
from generators.specs.operands import REGISTER_KEYS, Operand


@dataclass(frozen=True)
class Placed:
    insn: Instruction
    draft: Draft  # with every value filled in
    code: bytes
    slices: dict[Operand, list[tuple[str, int]]]
    bytes_of: dict[Operand, list[int]]  # the addresses of each storage operand
    followers: list[tuple[str, int]]


def _choose_registers(scene: Scene, insn: Instruction, draft: Draft) -> dict[str, int]:
    fields = dict(draft.fields)
    partners = {op.field: 2 if op.is_fpr_pair else 1 for op in insn.operands
                if op.is_gr_pair or op.is_fpr_pair or op.designator.endswith("+1" if insn.recipe else "|1")}
    claimed = set(scene.taken) if draft.reserved or insn.is_system else set()
    for name in insn.register_fields:
        if name in fields:
            if claimed & {fields[name], fields[name] | partners.get(name, 0)}:
                raise Unpredictable("the register is needed for something else")
            scene.taken.update((fields[name], fields[name] | partners.get(name, 0)))
    for name in sorted(insn.register_fields, key=lambda name: name not in partners):
        if name not in fields:
            # Zero has its own meaning in some fields, and its own check.
            unindexed = name[0] == "X" and scene.rng.random() < 0.3
            fields[name] = 0 if unindexed else scene.take_register(partners.get(name, 0))
    return fields


def _registers_of(operand: Operand, fields: dict[str, int]) -> set[int]:
    if operand.via == "base":
        return {fields[operand.field]} - {0}
    if operand.via != "pointer" and operand.kind != "gr":
        return set()
    number = (fields.get(operand.field, 0) + operand.register_add) % 16
    return {number, number | operand.is_gr_pair}


def _require_own_registers(insn: Instruction, draft: Draft, fields: dict[str, int]) -> None:
    """A register that serves two ends of a long operation has no defined fate, unless the instruction is invalid."""
    if any(fields[name] not in insn.register_numbers(name) for name in insn.register_fields):
        return
    for first, second in combinations(insn.operands, 2):
        is_one = (first.field or first.name) == (second.field or second.name)
        is_in_place = first in draft.addresses and draft.addresses[first] == draft.addresses.get(second)
        if not is_one and not (is_in_place and draft.length(first) == draft.length(second)):
            if _registers_of(first, fields) & _registers_of(second, fields):
                raise Unpredictable("two operands share a register")


def _followers(scene: Scene, operand: Operand, fields: dict[str, int]) -> list[tuple[str, int]]:
    """The registers that change as the work on an operand goes on."""
    number = fields.get(operand.field, operand.register_add)
    mask = ones(64 if scene.mode == 64 else 32)
    length = [(f"r{fields[operand.length_register] | 1}", ones(operand.length_bits) or mask)
              ] if operand.length_register else []
    return [(f"r{number}", mask), *length] if operand.advances or length else []


def _lay_out(scene: Scene, operand: Operand, draft: Draft, first: int) -> list[int]:
    """Returns the addresses of the operand's bytes; for a table, of those that are given."""
    if operand in draft.tables:
        for offset, byte in draft.tables[operand].items():
            scene.store(first + offset, bytes([byte]))
        return [scene.real(first + offset) for offset in draft.tables[operand]]
    scene.surround(first, draft.length(operand))
    if operand in draft.values:
        scene.store(first, _operand_bytes(scene, operand, draft))
    return [scene.real(first + offset) for offset in range(draft.length(operand))]


def _clutter(scene: Scene, insn: Instruction, fields: dict[str, int]) -> None:
    prefixes = sorted({"r"} | {REGISTER_KEYS[op.kind] for op in insn.of_kind("ar", "fpr", "cr")})
    named = {fields[name] for name in insn.register_fields}
    for number in sorted({0} | named | {n ^ 1 for n in named}):
        for prefix in prefixes:
            scene.clutter(f"{prefix}{number}")


def _operand_bytes(scene: Scene, operand: Operand, draft: Draft) -> bytes:
    length, value = draft.length(operand), draft.values[operand]
    if operand.kind == "instruction":
        return value.to_bytes(6, "big")[:length]
    mask = ones(draft.width(operand))
    return (value & mask & ~operand.reserved | scene.rng.getrandbits(8 * length) & ~mask).to_bytes(length, "big")


def place(scene: Scene, insn: Instruction, draft: Draft, address: int) -> Placed:
    """Leaves alone the registers of instructions that were placed before, and those that the draft sets."""
    settled = {f"r{number}" for number in scene.taken} | set(draft.state)
    draft = with_typical_values(insn, draft, scene.rng)
    scene.taken.update(op.register_add for op in insn.operands if op.name.startswith("GR"))
    scene.taken.update(draft.reserved or ())
    fields = _choose_registers(scene, insn, draft)
    _clutter(scene, insn, fields)
    if insn.pointers:
        _require_own_registers(insn, draft, fields)
    for operand in insn.pointers:
        scene.clutter(f"r{operand.register_add}")

    slices = {op: register_slices(op, fields, draft.count(op)) for op in insn.operands if op.in_register}
    for operand, parts in slices.items():
        for key, _ in parts:
            scene.clutter(key)
        if operand in draft.values and not any(key in settled for key, _ in parts):
            scene.deposit(parts, draft.values[operand] & ~operand.reserved)

    for operand, token in draft.alets.items():
        if operand.via != "offset":
            scene.state[f"a{fields.get(operand.field, operand.register_add)}"] = token

    bytes_of = {}
    for operand in insn.addressed:
        first = Aim(scene, insn, operand, draft, fields, address).solve()
        if operand.kind == "target":
            scene.pages.add(first & -PAGE)
        if operand.in_storage:
            bytes_of[operand] = _lay_out(scene, operand, draft, first)
    followers = [part for operand in insn.pointers for part in _followers(scene, operand, fields)]
    return Placed(insn, draft, insn.encode(fields), slices, bytes_of, followers)
