"""The machine that cases are written for. docs/cases.md describes it; runner/case/machine.h is its C side."""
from random import Random
from typing import Any

PAGE = 0x1000
CASE_AREA = range(0x20000, 0x1000000)
HIGH_AREA = range(0x3F00000, 0x4000000)
LOW_AREAS = (range(0, 0x80), range(0x400, 0x1000))
STORAGE_END = HIGH_AREA.stop
NEVER_ACCESSIBLE = range(0x7F000000, 0x7F001000)

KEYED_AREA_END = 0x200000
FACILITY_LIST = range(0xC8, 0xCC)  # where STFL stores
PREFIX_BLOCK = range(0x1800, 0x1900)  # the diagnostic block of a transaction that is interrupted
TRIES_LEFT = 0x28D03  # a case that makes this byte zero has never got a transaction through

PER, DAT, KEY_SHIFT = 1 << 62, 1 << 58, 52
PROBLEM_STATE = 1 << 48
MODE_BITS = {24: 0, 31: 1 << 31, 64: 3 << 31}
PROGRAM_MASK_SHIFT = 40
CC_SHIFT = 44
ADDRESS_SPACE_SHIFT = 46
DEFAULTS = {"ia": CASE_AREA.start, "c0": 0x40000, "psw": PROBLEM_STATE | MODE_BITS[64]}
TRANSACTIONS = 1 << 55  # in control register 0

# Bits to invert: of the state by its keys, and of storage by address.
Flips = dict[Any, int]


def bit(number: int) -> int:
    """Of a doubleword, numbered from the left."""
    return 1 << 63 - number


def bytes_at(address: int, size: int, value: int) -> dict[int, int]:
    return dict(enumerate((value & ones(8 * size)).to_bytes(size, "big"), address))


def ones(bits: int) -> int:
    return (1 << bits) - 1


def as_signed(value: int, bits: int) -> int:
    value &= ones(bits)
    return value - (1 << bits) if value >> (bits - 1) else value


def is_usable(address: int) -> bool:
    return address in CASE_AREA or address in HIGH_AREA or any(address in area for area in LOW_AREAS)


def need_for(address: int) -> str | None:
    """What touching an address asks of a target; "" is nothing, and None means that no case may."""
    if address in CASE_AREA or address in NEVER_ACCESSIBLE or address in FACILITY_LIST:
        return ""
    if address >= HIGH_AREA.start:
        return "high-storage"
    return "low-storage" if is_usable(address) else None


def valid_psw(rng: Random) -> int:
    left = (rng.choice(list(MODE_BITS.values())) | rng.choice((0, PROBLEM_STATE))
            | rng.getrandbits(2) << CC_SHIFT | rng.getrandbits(4) << PROGRAM_MASK_SHIFT)
    return left << 64 | rng.randrange(0x100000, 0x200000, 2)
