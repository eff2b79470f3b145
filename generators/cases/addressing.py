"""Choosing fields and register contents so that an operand has the address that is wanted."""
from generators.cases.scene import Scene
from generators.drafts.draft import Draft, Unbuildable
from generators.drafts.machine import LOW_AREAS, PAGE, as_signed, ones
from generators.specs.model import Instruction
from generators.specs.operands import Operand

DATA_PAGES = 0x30000


def _unit(insn: Instruction, draft: Draft) -> int:
    """The length of the last character, which a flag makes two bytes for a search from the right."""
    return 2 if insn.pointers and draft.fields.get("M3", 0) & 8 else 1


class Aim:
    """Aims one operand. `fields` is the instruction's, and gains the displacement or offset."""

    def __init__(self, scene: Scene, insn: Instruction, operand: Operand, draft: Draft,
                 fields: dict[str, int], here: int) -> None:
        self.scene, self.format, self.operand, self.draft = scene, insn.format, operand, draft
        self.fields, self.here, self.rng = fields, here, scene.rng
        self.boundary = 2 if operand.kind == "target" else operand.step
        # The address of a leftward operand is that of its last byte.
        self.skew = draft.length(operand) - _unit(insn, draft) if operand.leftward else 0
        # Left to chance, a z900 instruction keeps to the displacements that a z900 has.
        self.is_long = insn.facility.since != "z900"
        self.is_free = operand not in draft.addresses

    def solve(self) -> int:
        """Returns the address of the operand's leftmost byte."""
        wanted = self._anywhere() if self.is_free else self.draft.addresses[self.operand]
        via = {"base": self._by_base, "offset": self._by_offset, "register": self._by_register,
               "pointer": self._by_pointer}[self.operand.via]
        return self.scene.wrap(via(wanted + self.skew) - self.skew)

    def _anywhere(self) -> int:
        kind = self.operand.kind
        if self.operand.in_address:
            bits = self.operand.bits
            return self.rng.getrandbits(64 - bits) << bits | self.draft.values[self.operand] & ones(bits)
        if kind == "address":
            return self.rng.getrandbits(64)
        if kind == "target":
            return (self.here & -2) + self.rng.randrange(0x100, 0x7000, 2) * (-1 if self.here & 0xF00000 else 1)
        start = DATA_PAGES + PAGE * self.scene.pages_used
        self.scene.pages_used += 1 + (self.draft.length(self.operand) + 0x7FF) // PAGE
        return start if self.boundary == PAGE else start + self.rng.randrange(0x100, 0x700, self.boundary)

    def _with_junk(self, address: int, mode: int) -> int:
        """Bits beyond the mode must not count. Bit 33 keeps an emulator that counts them away from storage."""
        return address & ones(mode) | (self.rng.getrandbits(64) | 1 << 30) & ~ones(mode)

    def _by_register(self, address: int) -> int:
        number = self.fields[self.operand.field]
        key = f"r{number}"
        if key in self.draft.state:
            return self.scene.state[key]
        value = self._with_junk(address, self.scene.mode)
        if self.operand.modal:
            mode = self.draft.new_mode or self.rng.choice((24, 31, 64))
            value = address | 1 if mode == 64 else self._with_junk(address, mode) & ~(1 << 31) | (mode == 31) << 31
        self.scene.state[key] = value
        self.scene.aimed.add(number)
        return address

    def _by_pointer(self, address: int) -> int:
        """Sets the length too. The bits that the address is rounded by keep what they have."""
        scene, operand = self.scene, self.operand
        number = self.fields.get(operand.field, operand.register_add)
        ignored = (operand.rounded or 1) - 1
        address &= ~ignored
        scene.state[f"r{number}"] = self._with_junk(address, scene.mode) | scene.state[f"r{number}"] & ignored
        scene.aimed.add(number)
        length = self.draft.claimed.get(operand, self.draft.length(operand))
        if operand.length_register:
            bits = operand.length_bits or (64 if scene.mode == 64 else 32)
            # After an odd register, so that an emulator which accepts it still finds a sane address and length.
            holder = (self.fields[operand.length_register] + 1) % 16
            if holder % 2 or holder not in scene.taken:
                scene.deposit([(f"r{holder}", ones(bits))], length)
        elif operand.counted_by in self.fields:
            scene.state[f"r{self.fields[operand.counted_by]}"] = self._with_junk(address + length, scene.mode)
        return address

    def _by_offset(self, address: int) -> int:
        name = self.operand.field
        bits = self.format.fields[name].bits
        if name not in self.fields and self.is_free and self.operand.kind == "address":
            self.fields[name] = as_signed(self.rng.getrandbits(bits), bits)
        if name not in self.fields:
            distance = as_signed(address - self.here, self.scene.mode)
            if distance % 2 or as_signed(distance // 2, bits) != distance // 2:
                raise Unbuildable("no offset reaches the address")
            self.fields[name] = distance // 2
        return self.here + 2 * self.fields[name]

    def _by_base(self, address: int) -> int:
        scene, name = self.scene, self.operand.displacement
        registers = [n for n in (self.fields[self.operand.field], self.fields.get(self.operand.index, 0)) if n]
        adjustable = next((n for n in registers if n not in scene.aimed), None)
        fixed = sum(scene.state[f"r{n}"] for n in registers if n != adjustable)
        scene.aimed.update(registers)
        if adjustable is None:
            if name not in self.fields:
                self.fields[name] = self._displacement_from(fixed, address)
            return fixed + self.fields[name]
        times = registers.count(adjustable)
        if name not in self.fields:
            self.fields[name] = self.rng.choice(self.format.displacement_range(name) if self.is_long else range(PAGE))
            self.fields[name] ^= (address - self.fields[name]) % times
        rest = self._with_junk(address, scene.mode) - fixed - self.fields[name]
        if rest % times:
            raise Unbuildable("twice a register cannot be odd")
        scene.state[f"r{adjustable}"] = rest // times & ones(64)
        return address

    def _displacement_from(self, base: int, address: int) -> int:
        """With no register left to set, an operand that may lie anywhere goes where a displacement reaches."""
        if self.operand.in_address:
            bits = self.operand.bits
            return self.rng.getrandbits(max(12 - bits, 0)) << bits | (address - base) & ones(min(bits, 12))
        nearby = base + self.rng.randrange(LOW_AREAS[1].start + 0x110, 0x700)
        for candidate in (address, nearby - nearby % self.boundary) if self.is_free else (address,):
            displacement = as_signed(candidate - base, self.scene.mode)
            if displacement in self.format.displacement_range(self.operand.displacement):
                return displacement
        raise Unbuildable("no displacement reaches the address")
