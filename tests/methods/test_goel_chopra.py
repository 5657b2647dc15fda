"""Kazaz and Yakut, Eqs. 6-7, worked by hand."""

import pytest

from tests.support import R, ask, changed, codes, estimate, printed, step


def test_building_r():
    found = estimate("goel-chopra", R)
    assert found["details"]["equivalent_shear_area_percent"] == printed("0.12605")
    assert found["period_s"] == found["lower_s"] == printed("0.4214")
    assert found["upper_s"] == printed("0.5766")
    assert found["details"]["cap_s"] == pytest.approx(1.4 * 0.4214, rel=2e-4)
    assert found["in_range"]


def test_a_low_wall_has_its_own_height_and_is_out_of_range():
    low = {"id": "L", "direction": "x", "length": 6, "thickness": 0.3, "to_storey": 4}
    found = estimate("goel-chopra", changed(R, walls=[*R["walls"], low]))
    assert step(found, "A_e,i") == pytest.approx([7.2 / 14.28, 4 * 1.8 / 4.32])
    assert not found["in_range"]


def test_a_skew_wall_counts_by_cos_squared():
    wall = {"start": {"x": 0, "y": 0}, "end": {"x": 4.8, "y": 3.6}, "thickness": 0.3}
    found = estimate("goel-chopra", changed(R, walls=[wall]))
    assert step(found, "A_e") == [pytest.approx(0.64 * 1.8 / 14.28)]
    assert "skew_wall" in codes(found)


def test_a_wall_barely_off_the_other_axis_braces_nothing():
    wall = {"start": {"x": 0, "y": 0}, "end": {"x": 6, "y": 0.02}, "thickness": 0.3}
    assert [(s["direction"], s["missing"]) for s in ask("goel-chopra", changed(R, walls=[wall]))["skipped"]] == [
        ("y", ["/building/walls"])
    ]
