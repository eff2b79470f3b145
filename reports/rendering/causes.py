"""Grouping failures by cause: by a recorded finding where one matches, and otherwise by what they share."""
import json
import re
from dataclasses import dataclass, field
from typing import Any

from generators.drafts.machine import DEFAULTS, MODE_BITS
from reports.rendering.results import Failure, Results

Finding = dict[str, Any]


@dataclass
class Cause:
    title: str
    finding: Finding | None
    failures: list[Failure] = field(default_factory=list)

    def checks(self) -> list[str]:
        return list(dict.fromkeys(failure.check for failure in self.failures))

    def instructions(self) -> list[str]:
        return list(dict.fromkeys(check.split("/")[0] for check in self.checks()))

    def case_count(self) -> int:
        return sum(len(failure.cases) for failure in self.failures)


def _traits(failure: Failure) -> dict[str, str]:
    """What a finding's `matches` can ask about. All but the first three are of the group's first case."""
    try:
        case = json.loads(failure.first_case or "{}")
        psw = int(case.get("initial", {}).get("psw", f"{DEFAULTS['psw']:x}"), 16)
        needs = " ".join(case.get("needs", ()))
    except (ValueError, TypeError, AttributeError):
        psw, needs = DEFAULTS["psw"], ""
    instruction, _, check = failure.check.partition("/")
    return {"instruction": instruction, "check": check, "symptom": failure.symptom, "needs": needs,
            "mode": next((str(mode) for mode, bits in MODE_BITS.items() if psw & MODE_BITS[64] == bits), ""),
            "code": " ".join(map(str, failure.first.get("instructions") or ()))}


def finding_for(failure: Failure, findings: list[Finding]) -> Finding | None:
    traits = _traits(failure)
    return next((finding for finding in findings for match in finding["matches"]
                 if all(re.fullmatch(str(pattern), traits[name]) for name, pattern in match.items())), None)


def findings_that_apply(results: Results, findings: list[Finding]) -> list[Finding]:
    """Those seen in this version; for a version that we have not run, all of the emulator's."""
    emulator, _, witness = results.identity() or ("", "", "")
    own = [finding for finding in findings if finding["emulator"] == emulator]
    return [finding for finding in own if witness in finding["versions"]] or own


def _guess(failure: Failure, broken: set[str]) -> str:
    instruction, _, check = failure.check.partition("/")
    if instruction in broken:
        return f"{instruction} fails on typical operands"
    if failure.symptom.startswith("expected pic"):
        return failure.symptom
    return f"{failure.symptom}, in the check {check or instruction}"


def causes_of(results: Results, findings: list[Finding]) -> list[Cause]:
    findings = findings_that_apply(results, findings)
    broken = {failure.check.split("/")[0] for failure in results.failures() if failure.check.endswith("/random")}
    causes: dict[str, Cause] = {}
    seen_alone: dict[tuple[str, str], Cause] = {}
    # A combined case mixes the other checks, so it joins one of them that fails the same way.
    for failure in sorted(results.failures(), key=lambda failure: failure.check.endswith("/combined")):
        finding = finding_for(failure, findings)
        likeness = failure.check.split("/")[0], failure.symptom
        cause = seen_alone.get(likeness) if not finding and failure.check.endswith("/combined") else None
        if not cause:
            title = finding["title"] if finding else _guess(failure, broken)
            cause = causes.setdefault(title, Cause(title, finding))
        cause.failures.append(failure)
        seen_alone.setdefault(likeness, cause)
    return sorted(causes.values(), key=lambda cause: -cause.case_count())
