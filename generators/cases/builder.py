"""Turning a draft into the initial state of a case."""
from dataclasses import dataclass, replace
from random import Random

from generators.cases.placement import Placed, place
from generators.cases.scene import Scene
from generators.cases.values import shaped
from generators.drafts import machine
from generators.drafts.draft import Draft, Neighbour, Unbuildable, Unpredictable
from generators.floats.fpc import BFP_MODES, typical_fpc
from generators.floats.operations import operations_of
from generators.specs.formats import instruction_length
from generators.specs.model import Instruction
from generators.system.helper import SCRATCH

EXECUTE_TARGETS = 0x90000
BRANCH_ON_CC_3 = bytes.fromhex("a714")


@dataclass(frozen=True)
class Setup:
    state: dict[str, int]
    memory: dict[int, int]  # the code too
    code_length: int
    subject: Placed
    origin: int             # where the subject runs from: its own address, or that of its EXECUTE
    following: int          # the address of the instruction after that
    instructions: set[int]  # addresses that may be executed

    def reaches(self, address: int) -> bool:
        """Whether an operand can use the byte at a real address."""
        return machine.is_usable(address) and address & -machine.PAGE not in (self.subject.draft.barred or ())


def _initial_state(insn: Instruction, draft: Draft, rng: Random) -> dict[str, int]:
    def setting(wish: int | None, name: str, bits: int) -> int:
        return wish if wish is not None else rng.getrandbits(bits) if name in insn.reads else 0

    supervisor = insn.privileged and insn.covers != "exceptions only" if draft.supervisor is None else draft.supervisor
    psw = (machine.MODE_BITS[draft.mode or 64] | (0 if supervisor else machine.PROBLEM_STATE)
           | setting(draft.program_mask, "program-mask", 4) << machine.PROGRAM_MASK_SHIFT
           | (draft.address_space or 0) << machine.ADDRESS_SPACE_SHIFT)
    state = {"psw": psw, "cc": rng.getrandbits(2), "c8": setting(None, "monitor-masks", 16)}
    state |= {"c0": machine.DEFAULTS["c0"] | machine.TRANSACTIONS} if "transaction-control" in insn.reads else {}
    state |= ({"fpc": typical_fpc(rng)} if operations_of(insn) else {}) | draft.state
    state |= {key: (machine.DEFAULTS | state).get(key, 0) ^ bits
              for key, bits in draft.flips.items() if isinstance(key, str)}
    return state | ({"c0": (machine.DEFAULTS | state)["c0"] | machine.TRANSACTIONS} if draft.in_transaction else {})


def _with_tables(insn: Instruction, scene: Scene, draft: Draft, memory: dict[int, int],
                 code_pages: set[int]) -> dict[int, int]:
    """A system's own blocks are in real storage, but for the scratch page of helper code."""
    data_pages = {SCRATCH} if insn.is_system else {address & -machine.PAGE for address in draft.data}
    for space in draft.spaces or ():
        memory |= space.completed(code_pages if space.is_decoy else code_pages | data_pages | scene.pages, draft.frames)
    return memory | {a: memory.get(a, 0) ^ bits for a, bits in draft.flips.items() if isinstance(a, int) and bits}


def _place_execute(scene: Scene, execute: Neighbour, subject: Placed, target: int, address: int) -> Placed:
    """Moves some one bits of the subject's second byte into the register that EXECUTE ORs in."""
    modifier, operand = execute.insn.operands
    text = int.from_bytes(subject.code.ljust(6, b"\0"), "big")
    moved = subject.code[1] & scene.rng.getrandbits(8)
    both = subject.code[1] & scene.rng.getrandbits(8)
    if execute.draft.fields.get(modifier.field) == 0:
        moved, both = 0, scene.rng.getrandbits(8)
    draft = execute.draft.holding({modifier: moved | both, operand: text & ~(moved << 32)}).at(operand, target)
    return place(scene, execute.insn, draft, address)


def _has_no_work(insn: Instruction, draft: Draft) -> bool:
    """It cannot stop early then, and a loop would only let a faulty emulator run through all of storage."""
    lengths = [draft.counts.get(op, draft.size) for op in insn.pointers if op.length_register]
    return lengths == [0] and not draft.claimed and not insn.functions


def without_loop(setup: Setup) -> Setup:
    """For an instruction that is invalid: an emulator that runs it all the same could go through all of storage."""
    mask = setup.following + 1
    is_looped = (setup.memory.get(mask - 1), setup.memory.get(mask)) == tuple(BRANCH_ON_CC_3)
    return replace(setup, memory=setup.memory | {mask: BRANCH_ON_CC_3[1] & 0x0F}) if is_looped else setup


def nudged(setup: Setup, place: str | int, bits: int) -> Setup:
    if isinstance(place, str):
        return replace(setup, state=setup.state | {place: (machine.DEFAULTS | setup.state).get(place, 0) ^ bits})
    return replace(setup, memory=setup.memory | {place: setup.memory.get(place, 0) ^ bits})


def build(insn: Instruction, draft: Draft, rng: Random) -> Setup:
    setup = _build(insn, draft, rng if draft.seed is None else Random(draft.seed))
    return nudged(setup, *draft.nudge) if draft.nudge else setup


def _build(insn: Instruction, draft: Draft, rng: Random) -> Setup:
    if insn.is_system:
        draft = shaped(insn, rng, draft)
    if insn.resumes and draft.mode == 24 and any(a >> 25 for a in draft.addresses.values()):
        raise Unpredictable("it wraps to the low addresses, where a faulty emulator would run over the guest driver")
    scene = Scene(rng, draft.mode or 64, _initial_state(insn, draft, rng), draft.frames)
    if draft.is_system and scene.state["psw"] & machine.PROBLEM_STATE and not draft.in_transaction:
        draft |= Draft(prologue=b"")
    for prefix in draft.crowded or "":
        for number in range(16):
            scene.clutter(f"{prefix}{number}")

    start = machine.CASE_AREA.start if draft.address is None else draft.address
    prologue = start + (draft.before.insn.format.length if draft.before else 0)
    origin = prologue + len(draft.prologue or b"")
    following = origin + (draft.executed_by.insn if draft.executed_by else insn).format.length
    epilogue = draft.epilogue or b""
    if insn.resumes == "cc-3" and not _has_no_work(insn, draft):
        epilogue = BRANCH_ON_CC_3 + ((origin - following) // 2).to_bytes(2, "big", signed=True) + epilogue
    here = EXECUTE_TARGETS + rng.randrange(0, 0x800, 2) if draft.executed_by else origin

    # The subject is placed first, so that it has the first claim to registers.
    subject = place(scene, insn, draft, here)
    sequence = {origin: _place_execute(scene, draft.executed_by, subject, here, origin) if draft.executed_by
                else subject}
    for neighbour, address in ((draft.before, start), (draft.after, following + len(epilogue))):
        if neighbour:
            sequence[address] = place(scene, neighbour.insn, neighbour.draft, address)

    if scene.state.get("fpc", 0) & 7 not in BFP_MODES:
        raise Unbuildable("no FPC can hold that rounding mode")
    extras = {address: part for address, part in ((prologue, draft.prologue), (following, epilogue)) if part}
    parts = extras | {address: placed.code for address, placed in sequence.items()}
    code = b"".join(parts[address] for address in sorted(parts))
    for operand in insn.of_kind("instruction"):
        if any(0 <= address - start < len(code) + 2 for address in subject.bytes_of[operand]):
            raise Unbuildable("the target of EXECUTE lies on the code")
    if insn.recipe and any(0 <= a - start < len(code) + 2 for part in subject.bytes_of.values() for a in part):
        raise Unpredictable("an operand lies on the code")
    for offset in range(2):
        scene.junk.pop(scene.wrap(start + len(code) + offset), None)
    scene.store(start, code)
    memory = scene.junk | subject.draft.data | scene.memory | draft.memory
    if draft.spaces or draft.flips:
        code_pages = {address & -machine.PAGE for address in (start, start + len(code), here)}
        memory = _with_tables(insn, scene, subject.draft, memory, code_pages)

    entry = start if draft.entry is None else draft.entry
    length = len(code) if draft.entry is None else instruction_length(memory[entry])
    length = min(length, min(1 << scene.mode, machine.STORAGE_END) - entry)
    instructions = {scene.wrap(address) for address in sequence} | set(draft.memory)
    instructions.update(scene.wrap(address + n) for address, part in extras.items() for n in range(0, len(part), 2))
    return Setup(scene.state | {"ia": entry}, memory, length, subject, origin, scene.wrap(following), instructions)
