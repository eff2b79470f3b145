"""The registers and storage of a case while it is being built."""
from random import Random

from generators.drafts.draft import Unbuildable
from generators.drafts.machine import CASE_AREA, PAGE, is_usable, ones
from generators.specs.operands import REGISTER_KEYS, Operand

JUNK_MARGIN = 8
# Random bits in these would turn on protection or tracing.
UNCLUTTERED = ("c0", "c12")


def register_slices(operand: Operand, fields: dict[str, int], count: int) -> list[tuple[str, int]]:
    """An operand's registers from left to right, each with the mask of the bits that are the operand's."""
    prefix = REGISTER_KEYS[operand.kind]
    if operand.kind == "fpc":
        return [(prefix, ones(32))]
    number = fields.get(operand.field, 0) + operand.register_add | operand.designator.endswith("|1")
    if operand.is_fpr_pair:
        return [(f"f{number & ~2}", ones(64)), (f"f{number | 2}", ones(64))]
    bits, count = (operand.bits // 2, 2) if operand.kind == "pair" else (operand.bits, count)
    return [(f"{prefix}{(number + i) % 16}", ones(bits) << operand.shift) for i in range(count)]


class Scene:
    def __init__(self, rng: Random, mode: int, state: dict[str, int], frames: dict[int, int]) -> None:
        self.rng = rng
        self.mode = mode
        self.state = state
        self.junk: dict[int, int] = {}
        self.memory: dict[int, int] = {}
        self.taken: set[int] = set()   # general registers that an instruction names
        self.aimed: set[int] = set()   # those that an address depends on
        self.pages_used = 0
        self.frames = frames
        self.pages: set[int] = set()   # that hold anything, by logical address

    def wrap(self, address: int) -> int:
        return address & ones(self.mode)

    def real(self, address: int) -> int:
        address = self.wrap(address)
        return self.frames.get(address & -PAGE, address & -PAGE) + address % PAGE

    def take_register(self, partner: int) -> int:
        """`partner` is the bit in which the two registers of a pair differ, or zero for a single one."""
        free = [n for n in range(1, 16) if not n & partner and n not in self.taken and n | partner not in self.taken]
        if not free:
            raise Unbuildable("out of registers")
        number = self.rng.choice(free)
        self.taken.update((number, number | partner))
        return number

    def clutter(self, key: str) -> None:
        """Gives a register a value of its own, so that a wrong read or write of it shows."""
        if key not in self.state and key not in UNCLUTTERED and key != "fpc":
            self.state[key] = self.rng.getrandbits(32 if key[0] == "a" else 64)

    def deposit(self, slices: list[tuple[str, int]], value: int) -> None:
        for key, mask in reversed(slices):
            shift = (mask & -mask).bit_length() - 1
            self.state[key] = self.state.get(key, 0) & ~mask | (value << shift) & mask
            value >>= mask.bit_count()

    def usable_addresses(self, address: int, length: int) -> list[int | None]:
        """The address of each byte, or None where the machine has no storage for it."""
        first = self.wrap(address)
        self.pages.update(map(self.wrap, range(first & -PAGE, first + length, PAGE)))
        if first in CASE_AREA and first + length in CASE_AREA and not self.frames:
            return list(range(first, first + length))
        wrapped = [self.real(address + offset) for offset in range(length)]
        return [place if is_usable(place) else None for place in wrapped]

    def surround(self, address: int, length: int) -> None:
        places = self.usable_addresses(address - JUNK_MARGIN, length + 2 * JUNK_MARGIN)
        self.junk.update((p, byte) for p, byte in zip(places, self.rng.randbytes(len(places))) if p is not None)

    def store(self, address: int, data: bytes) -> None:
        self.memory.update((p, b) for p, b in zip(self.usable_addresses(address, len(data)), data) if p is not None)
