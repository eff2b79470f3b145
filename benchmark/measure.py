"""Timing a command, and watching its memory."""
import os
import re
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile

Word = str | Path
POLL_SECONDS = 0.005


@dataclass(frozen=True)
class Measurement:
    seconds: float
    mebibytes: float  # the most that the process itself held, without its emulators
    cases: int        # that passed or failed


def _peak_mebibytes(pid: int) -> float:
    found = re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())
    return int(found[1]) / 1024 if found else 0


def _once(command: Sequence[Word], cores: int, watches_memory: bool) -> Measurement:
    allowed = sorted(os.sched_getaffinity(0))[-cores:]
    with TemporaryFile() as output:
        start, peak = time.perf_counter(), 0.0
        process = subprocess.Popen(command, stdout=output, preexec_fn=lambda: os.sched_setaffinity(0, allowed))
        while watches_memory and process.poll() is None:
            peak = max(peak, _peak_mebibytes(process.pid))
            time.sleep(POLL_SECONDS)
        if process.wait() not in (0, 1):
            raise SystemExit(f"bench: {command[0]} exited with status {process.returncode}")
        seconds = time.perf_counter() - start
        output.seek(0)
        counts = re.search(rb"(?m)^# cases: (\d+) passed, (\d+) failed", output.read())
    return Measurement(seconds, peak, sum(map(int, counts.groups())) if counts else 0)


def measure(command: Sequence[Word], cores: int = 1, times: int = 3, watches_memory: bool = False) -> Measurement:
    """The quickest of several runs, since whatever else the machine does can only slow one."""
    return min((_once(command, cores, watches_memory) for _ in range(times)), key=lambda each: each.seconds)
