"""Every small fault that can be seeded in a C file of the reference CPU."""
import hashlib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

Edit = tuple[int, int, str]  # the start, the end, and what stands there instead

SWAPPED_OPERATORS = {
    "+": "-", "-": "+", "*": "+", "/": "*", "%": "/", "<<": ">>", ">>": "<<", "&": "|", "|": "&", "^": "|",
    "&&": "||", "||": "&&", "==": "!=", "!=": "==", "<": "<=", "<=": "<", ">": ">=", ">=": ">",
    "+=": "-=", "-=": "+=", "|=": "&=", "&=": "|=", "^=": "|=", "<<=": ">>=", ">>=": "<<=", "*=": "+=",
}
NARROWER_TYPES = {"uwide": "uint64_t", "wide": "int64_t", "uint64_t": "uint32_t", "int64_t": "int32_t",
                  "uint32_t": "uint16_t", "uint16_t": "uint8_t", "UINT64_MAX": "UINT32_MAX", "UINT32_MAX": "UINT16_MAX"}
OTHER_WIDTHS = {"64": "32", "32": "16", "128": "64", "31": "24", "24": "31"}

TO_THE_GENERATORS = r"(?:dispute|unpredictable_if|leave_\w*open)"
NOT_CODE = re.compile("|".join((
    r"/\*.*?\*/", r'"[^"\n]*"', r"^#(?:include|ifndef|endif)[^\n]*", r"\{0\}",
    # These only tell the generators where not to judge, and change no state.
    rf"^ +if \([^;{{]*\)\n +{TO_THE_GENERATORS}\([^;]*;", rf"^ +{TO_THE_GENERATORS}\([^;]*;",
    # The interface for an embedding program, which the unit tests try.
    r"^\w[\w ]* \*?zc_\w+\([^;{]*\{.*?^\}",
    r"^(?:static )?void leave_\w*open\([^;{]*\{.*?^\}",
)), re.S | re.M)
# Nothing reads the length of an array.
DECLARED_ARRAY = re.compile(r"(?m)^ *(?:static |const )*(?!return|else)\w+ \*?\w+(\[[^\]\n]*\])")


@dataclass(frozen=True)
class Fault:
    path: Path
    line: int
    kind: str
    edit: Edit
    was: str      # the lines that it touches
    becomes: str
    repeat: int   # how many faults of the file before it read the same

    def text(self) -> str:
        start, end, replacement = self.edit
        original = self.path.read_text()
        return original[:start] + replacement + original[end:]

    def rank(self, seed: str) -> bytes:
        """Its place in a sample, which does not depend on the rest of the code."""
        return hashlib.sha256(f"{seed} {self.path.name} {self.was} {self.becomes} {self.repeat}".encode()).digest()


def _operators(code: str) -> Iterator[Edit]:
    for found in re.finditer(r"(?<= )[-+*/%<>&|^=!]{1,3}(?=\s)", code):
        if found[0] in SWAPPED_OPERATORS:
            yield *found.span(), SWAPPED_OPERATORS[found[0]]
    for found in re.finditer(r"[!~](?=[\w(*])", code):
        yield *found.span(), ""


def _constants(code: str) -> Iterator[Edit]:
    for found in re.finditer(r"\b(?:0x[0-9A-F]+|\d+)(?=U?\b)", code):
        if found[0] not in OTHER_WIDTHS:
            value = int(found[0], 0)
            changed = value ^ 1
            yield *found.span(), f"{changed:#x}" if "x" in found[0] else str(changed)
    for found in re.finditer(r"\b(?:true|false)\b", code):
        yield *found.span(), "false" if found[0] == "true" else "true"


def _widths(code: str) -> Iterator[Edit]:
    for found in re.finditer(r"(?<=\()u?(?:wide|int\d\d_t)(?=\))|\bUINT\d\d_MAX\b|\b\d+\b", code):
        if found[0] in NARROWER_TYPES | OTHER_WIDTHS:
            yield *found.span(), (NARROWER_TYPES | OTHER_WIDTHS)[found[0]]


def _dropped_calls(code: str, names: str) -> Iterator[Edit]:
    for found in re.finditer(rf"(?m)(?<= {{4}})(?:{names})\([^;]*\)(?=;$)", code):
        yield *found.span(), "(void)0"


def _dropped_checks(code: str) -> Iterator[Edit]:
    yield from _dropped_calls(code, r"require\w*|check_\w+|\w+_exception")


def _dropped_codes(code: str) -> Iterator[Edit]:
    yield from _dropped_calls(code, r"set_cc")


KINDS: dict[str, Callable[[str], Iterator[Edit]]] = {
    "operator": _operators, "constant": _constants, "width": _widths, "dropped check": _dropped_checks,
    "dropped CC": _dropped_codes}


def _blanked(text: str) -> str:
    """Of the same length, without what is no place for a fault."""
    code = NOT_CODE.sub(lambda found: re.sub(r"\S", " ", found[0]), text)
    return DECLARED_ARRAY.sub(lambda found: found[0].replace(found[1], " " * len(found[1])), code)


def faults_in(path: Path) -> list[Fault]:
    text = path.read_text()
    code = _blanked(text)
    faults: list[Fault] = []
    for kind, edits in KINDS.items():
        for start, end, replacement in edits(code):
            first, last = text.rfind("\n", 0, start) + 1, text.find("\n", end)
            was, becomes = (" ".join(lines.split())
                            for lines in (text[first:last], text[first:start] + replacement + text[end:last]))
            repeat = sum((fault.was, fault.becomes) == (was, becomes) for fault in faults)
            faults.append(Fault(path, text.count("\n", 0, start) + 1, kind, (start, end, replacement), was, becomes,
                                repeat))
    return faults
