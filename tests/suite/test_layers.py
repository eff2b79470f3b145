"""The dependencies run one way, in the order that docs/architecture.md gives."""
import re

import pytest
from support import ROOT


@pytest.mark.parametrize("top, files, use", [("runner", "*.[ch]", r'#include "(\w+)/'),
                                             ("generators", "*.py", r"(?m)^from generators\.(\w+)")])
def test_a_layer_uses_only_those_before_it(top, files, use):
    layers = re.findall(rf"(?m)^\| `{top}/(\w+)/`", (ROOT / "docs/architecture.md").read_text())
    directories = {path.parent.name for path in (ROOT / top).glob(f"*/{files}")}
    assert set(layers) == directories
    for position, layer in enumerate(layers):
        for path in (ROOT / top / layer).glob(files):
            assert set(re.findall(use, path.read_text())) & directories <= set(layers[:position + 1]), path
