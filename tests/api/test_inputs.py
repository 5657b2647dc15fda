"""Requests as people send them (tests/data/inputs), over HTTP and from the command line."""

import json

import pytest
import requests

from shearwall.cli import main
from tests.support import DATA, printed

INPUTS = DATA / "inputs"
SAME = [INPUTS / "clean.json", *sorted(INPUTS.glob("same-*"))]
NAMED = {
    "refuse-decimal-comma": (400, "line 9", "3,6 looks like a decimal comma"),
    "refuse-fractional-count": (422, "/building/storeys/1/count", "whole number"),
    "refuse-misspelt-key": (422, "/building/walls/0/thicknes", "did you mean thickness"),
    "refuse-nan": (422, "/building/walls/0/thickness", "NaN"),
    "refuse-opening-wider-than-wall": (422, "/building/walls/0/openings/0/width", "wider"),
    "refuse-quoted-decimal-comma": (422, "/building/storeys/1/height", "decimal comma"),
    "refuse-unknown-wall": (422, "/building/frames/0/walls/0/wall", "W9"),
    "doubt-duplicate-level": (422, "/building/storeys/1/height", "duplicate level"),
    "doubt-length-and-thickness-swapped": (200, "implausible_wall_proportions", "swapped"),
    "doubt-load-in-kg": (422, "/building/floor_load", "kg/m²"),
    "doubt-modulus-in-gpa": (422, "/building/concrete/modulus", "GPa"),
    "doubt-undeclared-feet": (200, "implausible_storey_height", "feet"),
    "doubt-undeclared-millimetres": (422, "/building/storeys/0/height", "millimetres"),
}


def test_every_file_has_an_expected_result():
    assert {path.stem for path in INPUTS.iterdir()} == {path.stem for path in SAME} | set(NAMED)


@pytest.mark.parametrize("path", SAME, ids=lambda path: path.stem)
def test_the_same_building(path, server, capsys):
    raw, url = path.read_bytes(), f"{server.url}/v1/periods/pledger"
    kinds = ("application/json", "text/plain", "application/x-www-form-urlencoded")
    replies = [requests.post(url, raw, headers={"Content-Type": kind}).json() for kind in kinds]
    replies.append(requests.post(url, iter([raw[:99], raw[99:]])).json())
    assert main(["estimate", str(path), "--method", "pledger", "--json"]) == 0
    replies.append(json.loads(capsys.readouterr().out))
    assert [reply["estimates"][0]["period_s"] for reply in replies] == [printed("1.351")] * 5
    assert {reply["name"] for reply in replies} in ({"Ten-storey wall-frame"}, {"Bürogebäude Süd"})


@pytest.mark.parametrize("name", NAMED)
def test_mistakes_are_named(name, server, capsys):
    status, *words = NAMED[name]
    path = INPUTS / f"{name}.json"
    response = requests.post(f"{server.url}/v1/periods/pledger", path.read_bytes())
    assert response.status_code == status
    assert main(["estimate", str(path)]) == (status != 200)
    output = capsys.readouterr()
    for word in words:
        assert word in response.content.decode()
        assert word in (output.out if status == 200 else output.err)
