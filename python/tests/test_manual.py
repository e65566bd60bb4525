"""The code that the manual shows, and the example."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_code_of_a_page_prints_what_its_comments_say(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    code = "".join(re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL))
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"^print\(.*  # (.*)", code, re.MULTILINE) != []


@pytest.mark.parametrize("name", ["myciel4", "queen6_6"])
def test_column_generation_on_scipy_matches_the_command_line(name):
    graph = ROOT / "instances" / f"{name}.col"
    ours = subprocess.check_output([sys.executable, ROOT / "examples" / "column_generation.py", graph], text=True)
    assert ours.strip() + ";" in subprocess.check_output([ROOT / "scripts" / "tinct", "bound", graph], text=True)
