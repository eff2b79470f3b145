"""Packed and zoned decimal operands."""
from collections.abc import Sequence
from random import Random

from generators.specs.operands import Operand

# Signed packed, unsigned packed, and zoned.
DIGIT_ENCODINGS = "pnz"
PLUS, MINUS = 0xC, 0xD
SIGNS = range(0xA, 0x10)


def digits_in(operand: Operand, width: int) -> int:
    return width // 8 if operand.encoding == "z" else width // 4 - (operand.encoding == "p")


def encode_digits(operand: Operand, digits: Sequence[int], sign: int, zone: int = 0xF) -> int:
    """The codes need not be valid."""
    if operand.encoding == "z":
        codes = [code for digit in digits[:-1] for code in (zone, digit)] + [sign, digits[-1]]
    else:
        codes = [*digits, *([sign] if operand.encoding == "p" else [])]
    return int("".join(f"{code:x}" for code in codes), 16)


def digits_of(value: int, count: int) -> list[int]:
    return [int(digit) for digit in f"{abs(value):0{count}}"[-count:]]


def packed(size: int, length: int, sign: int) -> bytes:
    return bytes.fromhex(f"{size:032}"[1 - 2 * length:] + f"{sign:x}")


def typical_digits(operand: Operand, width: int, rng: Random) -> int:
    count = digits_in(operand, width)
    value = rng.randrange(10 ** rng.choice((count, rng.randint(1, count))))
    return encode_digits(operand, digits_of(value, count), rng.choice((PLUS, MINUS, rng.choice(SIGNS))))
