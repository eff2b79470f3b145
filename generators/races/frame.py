"""What every race has: both CPUs start, play rounds without waiting for each other, and add up."""
from collections.abc import Callable
from dataclasses import dataclass
from typing import Self

from generators.drafts.machine import TRIES_LEFT
from generators.system.program import EQUAL, NOT_EQUAL, Program

WORK, WORK_BYTES = 0x30000, 0x800
# From there, each in a cache line of its own.
CELL, OTHER_CELL, FLAGS, LISTS = 0, 0x100, (0x200, 0x300), (0x400, 0x500)
PULSE, DONE, TALLY, STOP = 0x600, 0x608, 0x610, 0x700
VIOLATIONS, UPDATES, COMMITS, ROUNDS, REPEATS, LAST_PULSE, BASE = 2, 3, 11, 12, 13, 14, 15
MOST_REPEATS = 32
EXIT = 1  # the system call that ends a thread


class Round(Program):
    def count(self, register: int) -> Self:
        """It leaves the CC alone."""
        return self.add("LA", R1=register, B2=register, D2=1)

    def count_if(self, mask: int, register: int) -> Self:
        past = self.new_label()
        return self.jump(past, 15 - mask).count(register).label(past)

    def violation_if(self, mask: int) -> Self:
        return self.count_if(mask, VIOLATIONS)

    def increment_plainly(self, offset: int) -> Self:
        return self.at("L", offset, R1=4).add("AHI", R1=4, I2=1).at("ST", offset, R1=4)


@dataclass(frozen=True)
class Race:
    about: str
    play: Callable[[Round, int], object]  # one round of the first CPU, 0, or of the second
    counter: int | None = None            # the word that must end up as the sum of the updates
    rounds: int = 200000
    may_never_commit: bool = False


def _clear_registers(program: Round, *kept: int) -> None:
    for number in sorted(set(range(16)) - set(kept)):
        program.add("LGHI", R1=number)


def assemble(race: Race) -> bytes:
    """The second CPU starts at the fifth byte. The first ends with the violations in r2, and all else zero."""
    program = Round(BASE).jump("first")
    _clear_registers(program)
    program.load(BASE, WORK).label("second's round").count(LAST_PULSE).at("STG", PULSE, R1=LAST_PULSE)
    race.play(program, 1)
    program.at("CLI", STOP).jump("second's round", EQUAL)
    program.at("STMG", TALLY, R1=VIOLATIONS, R3=UPDATES).at("MVI", DONE, I2=1).add("SVC", I=EXIT)

    program.label("first").load(BASE, WORK).label("start").at("CG", PULSE, R1=LAST_PULSE).jump("start", EQUAL)
    # A round proves little while the host keeps the second CPU waiting, so it is then played again.
    program.label("round").load(REPEATS, MOST_REPEATS).at("LG", PULSE, R1=LAST_PULSE).label("repeat")
    race.play(program, 0)
    program.at("CG", PULSE, R1=LAST_PULSE).jump("met", NOT_EQUAL).to("repeat", "BRCT", R1=REPEATS)
    program.label("met").to("round", "BRCTG", R1=ROUNDS).at("MVI", STOP, I2=1)
    program.label("join").at("CLI", DONE).jump("join", EQUAL)
    program.at("AG", TALLY, R1=VIOLATIONS).at("AG", TALLY + 8, R1=UPDATES)
    if race.counter is not None:
        program.at("S", race.counter, R1=UPDATES).add("ALGFR", R1=VIOLATIONS, R2=UPDATES)
    if race.may_never_commit:
        program.add("LTGR", R1=COMMITS, R2=COMMITS).jump("tidy", NOT_EQUAL).at("MVIY", TRIES_LEFT - WORK).label("tidy")
    for offset in range(0, WORK_BYTES, 256):
        program.at("XC", offset, offset, L=255)
    _clear_registers(program, VIOLATIONS)
    return program.assembled()
