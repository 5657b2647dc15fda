import math

import pytest

from tests.support import CLEAN, R, changed, codes, estimate, faults, json_lines, outside_file, period, printed, step


def test_the_authors_worked_example():
    """Their sheet prints 1.36 s because it sums V_j h_i; Eq. 10 as published gives 1.351 s."""
    assert period("pledger", CLEAN) == printed("1.351")


def test_two_storey_wall_by_hand():
    """Eqs. 9-24: V = 3, 2; M = 15, 6; θ EI = 22.5, 40.5; δ EI = 67.5, 189."""
    found = estimate("pledger", changed(R, storeys__0__count=2))
    rigidity, mass = 25e6 * 21.6, 4000 / 9.80665
    assert step(found, "K_w") == pytest.approx([3 * rigidity / 67.5, 2 * rigidity / 121.5])
    assert found["period_s"] == pytest.approx(2 * math.pi * (mass * (67.5**2 + 189**2) / 445.5 / rigidity) ** 0.5)
    low = 67.5 / 189
    participation = (1 + low) / (1 + low**2)
    details = found["details"]
    assert details["mode_shape"] == pytest.approx([low, 1])
    assert details["participation_factor"] == details["roof_factor"] == pytest.approx(participation)
    assert details["max_storey_step"] == pytest.approx(participation * (1 - low))
    assert details["wall_share"] == 1


def test_frame_stiffness_by_eqs_7_and_8():
    first, second = step(estimate("pledger", CLEAN), "K_f")[:2]
    girders = 4 * 0.0016 / 6
    assert first == pytest.approx(24 * 25e6 / 4**2 / (2 / (4 * 0.0108 / 4) + 1 / girders))
    assert second == pytest.approx(24 * 25e6 / 3.6**2 / (2 / (4 * 0.0108 / 3.6) + 2 / girders))


@pytest.mark.parametrize(("column_above", "columns"), [(True, 5), (False, 4)])
def test_frame_above_a_partial_wall_by_eq_7(column_above, columns):
    partial = changed(CLEAN, walls__0__to_storey=5, frames__0__walls__0__column_above=column_above)
    found = estimate("pledger", partial)
    assert step(found, "K")[-1] == pytest.approx(24 * 25e6 / 3.6**2 / (2 / (columns * 0.003) + 2 / (4 * 0.0016 / 6)))
    assert ("overhang_counted" in codes(found)) is not column_above


def test_a_wall_that_does_not_reach_the_base_is_left_out_and_said_to_be():
    floating = {"id": "F", "direction": "x", "length": 5, "thickness": 0.2, "from_storey": 3}
    found = estimate("pledger", changed(CLEAN, walls=[*CLEAN["walls"], floating]))
    assert found["period_s"] == printed("1.351")
    assert not found["in_range"]
    assert found["warnings"][0]["pointer"] == "/building/walls/1"


def test_a_storey_with_nothing_in_it_is_named():
    found = faults("pledger", {"building": changed(R, walls__0__to_storey=5), "options": {"directions": ["x"]}})
    assert "Storey 6" in found["/building/walls"]


@pytest.mark.outside_data
def test_the_301_published_results():
    tolerance = {"regular": 0.003, "half": 0.005, "three_quarter": 0.025, "irregular": 0.007}
    rows = json_lines(outside_file("data/pledger-301.jsonl"))
    assert len(rows) == 301
    for row in rows:
        error = abs(period("pledger", row["building"]) / row["published_pledger_s"] - 1)
        if (row["set"], row["row"]) == ("irregular", 4):
            assert error == printed("0.04")
        else:
            assert error <= tolerance[row["set"]], (row["set"], row["row"])
