import os
import re
import subprocess
from pathlib import Path

import pytest
import yaml
from support import ROOT, zconform

COMMANDS = re.findall(r"(?m)^  ([a-z]+) ", zconform("--help").stdout)


def shell(command, **environment):
    return subprocess.run(["bash", "-ec", command], env=os.environ | environment, check=True, stdout=subprocess.PIPE,
                          text=True).stdout


def test_what_is_installed_works_away_from_the_checkout(tmp_path):
    stage = tmp_path / "a stage"
    shell('make -C "$ROOT" install DESTDIR="$STAGE" PREFIX=/opt/z', ROOT=str(ROOT), STAGE=str(stage))
    prefix = stage / "opt/z"
    assert "prefix=/opt/z\n" in (prefix / "lib/pkgconfig/zcpu.pc").read_text()
    shell('''
        ln -s "$PREFIX" z
        PATH=$PWD/z/bin:$PATH
        flags=$(PKG_CONFIG_PATH=z/lib/pkgconfig pkg-config --define-variable=prefix=z --cflags --libs zcpu jansson)
        cc z/share/doc/zconform/examples/adapter.c -o adapter $flags
        zconform run --target pipe:./adapter --only NGR --results r --baseline z/share/zconform/baselines/hercules.txt
        zconform report --output report r
        zconform explain NGR/random/0 --write one.c''', PREFIX=str(prefix))
    assert Path("report/index.html").exists() and Path("one.c").exists()
    shell('make -C "$ROOT" uninstall DESTDIR="$STAGE" PREFIX=/opt/z', ROOT=str(ROOT), STAGE=str(stage))
    assert [path for path in stage.rglob("*") if path.is_file()] == []


def test_the_library_exports_only_its_own_names():
    names = re.findall(r"(?m)^\w+ [A-Z] (\w+)", shell(f"nm '{ROOT}/build/libzcpu_core.a'"))
    assert "zc_run" in names and [name for name in names if not name.startswith("zc_")] == []


@pytest.mark.parametrize("command", COMMANDS)
def test_the_manual_page_has_each_command_and_option(command):
    manual = (ROOT / "docs/zconform.1").read_text().replace("\\-", "-")
    for word in (f"zconform {command}", *re.findall(r"--[a-z-]+", zconform(command, "--help").stdout)):
        assert word in manual


@pytest.mark.parametrize("words, offered", [
    ("re", "record reduce report"), ("run --target qe", "qemu-system qemu-user"), ("run --write", "--write-baseline"),
    ("cases --only AGR,popc", "AGR,POPCNT")])
def test_bash_completion(words, offered):
    assert shell(f'''
        source "{ROOT}/scripts/completion.bash"
        COMP_WORDS=("{ROOT}/build/zconform" {words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
        _zconform "${{COMP_WORDS[0]}}" "${{COMP_WORDS[-1]}}" "${{COMP_WORDS[-2]}}"
        echo "${{COMPREPLY[*]}}"''') == offered + "\n"


@pytest.mark.parametrize("name", ["github-actions.yml", "github-matrix.yml", "gitlab-ci.yml"])
def test_the_ci_examples_use_options_that_exist(name):
    text = (ROOT / "examples" / name).read_text()
    assert yaml.safe_load(text)
    used = re.findall(r"--[a-z-]+", re.search(r"zconform run.*\n.*", text)[0])
    assert "--baseline" in used and set(used) <= set(re.findall(r"--[a-z-]+", zconform("run", "--help").stdout))
