"""Operand values: the extreme ones, and the typical ones that fill what a draft leaves open."""
from functools import cache
from random import Random

from generators.drafts.digits import DIGIT_ENCODINGS, typical_digits
from generators.drafts.draft import Draft
from generators.drafts.machine import as_signed, ones, valid_psw
from generators.floats.operations import operations_of
from generators.recipes import recipe_named
from generators.specs.model import Instruction
from generators.specs.operands import Operand

DIVIDE_EXCEPTION = 0x09
# LR, BRXH and RLL, left-aligned in 48 bits: harmless whatever is ORed into their second byte.
HARMLESS_INSTRUCTIONS = (0x1800_0000_0000, 0x8400_0020_0000, 0xEB00_0005_001D)


def is_counter(insn: Instruction, operand: Operand) -> bool:
    return operand.via == "nothing" and any(other.counted_by == operand.designator for other in insn.operands)


@cache
def numbers(insn: Instruction) -> list[Operand]:
    """The sources that are integers, and may hold any value."""
    return [op for op in insn.operands
            if op.is_source and op.is_integer and op.via != "range" and not is_counter(insn, op)
            and op.kind not in ("address", "psw", "instruction")]


def limits(bits: int) -> list[int]:
    """Zero, the signed limits and all ones, each with its neighbours."""
    if bits == 0:
        return [0]
    sign = 1 << (bits - 1)
    return list(dict.fromkeys(v & ones(bits) for v in (0, 1, 2, -2, -1, sign, sign + 1, sign - 2, sign - 1)))


@cache
def extremes(bits: int) -> list[int]:
    """The limits, and those of half the width, where a narrower operation goes wrong."""
    half = 1 << (bits // 2)
    inner = (half // 2 - 1, half // 2, half - 1, half, -half // 2, -half // 2 - 1, -half)
    return list(dict.fromkeys((*limits(bits), *(value & ones(bits) for value in inner))))


def any_value(bits: int, rng: Random) -> int:
    """Mostly noise, but also extremes and small numbers of either sign."""
    style = rng.random()
    if style < 0.7 or bits < 8:
        return rng.getrandbits(bits)
    if style < 0.8:
        return rng.choice(extremes(bits))
    return rng.choice((1, -1)) * rng.getrandbits(rng.randrange(1, bits)) & ones(bits)


def extended(operand: Operand, value: int, bits: int) -> int:
    """The number that an operand's bits stand for."""
    return as_signed(value, bits) if operand.signed else value & ones(bits)


def equal_values(operands: list[Operand], draft: Draft, rng: Random) -> dict[Operand, int]:
    """One number that every operand can hold."""
    narrowest = min(operands, key=draft.width)
    bits = draft.width(narrowest)
    return dict.fromkeys(operands, extended(narrowest, any_value(bits, rng), bits))


def dividend_for(quotient: int, divisor: int, remainder: int) -> int:
    """`remainder` is a magnitude: it takes the sign of the product."""
    product = quotient * divisor
    return product - remainder if product < 0 else product + remainder


def divides(insn: Instruction) -> bool:
    return insn.raises(DIVIDE_EXCEPTION) and len(numbers(insn)) == 2


def quotient_bits(insn: Instruction) -> int:
    return insn.results[0].bits // 2


def _divisible(insn: Instruction, rng: Random) -> dict[Operand, int]:
    dividend, divisor = numbers(insn)
    by = extended(divisor, any_value(divisor.bits, rng), divisor.bits) or 1
    quotient = extended(divisor, any_value(quotient_bits(insn), rng), quotient_bits(insn))
    return {dividend: dividend_for(quotient, by, rng.randrange(abs(by))), divisor: by}


def shaped(insn: Instruction, rng: Random, draft: Draft = Draft()) -> Draft:
    """Fixes whatever decides the operands' lengths, unless the draft has."""
    if insn.recipe and not draft.is_cooked:
        draft = recipe_named(insn.recipe)(insn, rng, draft) | draft | Draft(is_cooked=True)
    fields, values = {}, {}
    for operand in insn.operands:
        for name in operand.count_fields:
            fields[name] = (rng.randrange(1, 40) if name == "L"
                            else rng.randrange(name.startswith("M"), operand.longest or 16) | operand.even)
        if is_counter(insn, operand):
            values[operand] = rng.randrange(4)
        if operand.kind == "instruction":
            values[operand] = rng.choice(HARMLESS_INSTRUCTIONS)
    return Draft(fields=fields, values=values) | draft if fields or values else draft


def with_typical_values(insn: Instruction, draft: Draft, rng: Random) -> Draft:
    """Left to chance, operands would never be equal and most divisions would overflow."""
    draft = shaped(insn, rng, draft)
    sources = numbers(insn)
    values = {op: any_value(draft.width(op), rng) & ~op.unusual for op in sources}
    if divides(insn) and rng.random() < 0.9:
        values = _divisible(insn, rng)
    elif len(sources) > 1 and rng.random() < 0.3:
        values |= {op: value & ~op.later
                   for op, value in equal_values([sources[0], sources[-1]], draft, rng).items()}
    if operations := operations_of(insn):
        values |= rng.choice(operations).typical_values(rng)
    for operand in insn.operands:
        if operand.kind == "field":
            values[operand] = rng.choice(operand.usual_values())
        elif operand.upto:
            values[operand] = rng.randint(0, operand.upto)
        elif operand.is_source and not draft.has_value(operand) and operand.encoding in DIGIT_ENCODINGS:
            values[operand] = typical_digits(operand, draft.width(operand), rng)
        elif operand.kind == "psw":
            values[operand] = valid_psw(rng)
    return draft.holding({op: value for op, value in values.items() if not draft.has_value(op)})
