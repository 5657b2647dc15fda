import numpy as np
import pytest
from scipy.stats import linregress

from tests.support import call, codes, faults
from tests.working import check_working

HEIGHTS = np.array([12, 24, 36, 48, 60, 90, 120, 180, 240.0])
RATIOS = np.array([0.5, 0.2, 0.15, 0.05, 0.06, 0.02, 0.015, 0.004, 0.003])


def points(periods, heights=HEIGHTS):
    rows = zip(heights.tolist(), periods.tolist(), RATIOS.tolist(), strict=False)
    return [{"height": height, "period": period, "c_w": ratio} for height, period, ratio in rows]


def test_known_coefficients_are_recovered_in_any_units():
    request = {"points": points(0.001 * HEIGHTS**1.82, HEIGHTS / 0.3048), "units": {"length": "ft"}}
    found = call("calibrate", request)["fits"][0]
    assert (found["alpha"], found["beta"], found["cap_ratio"]) == pytest.approx((0.001, 1.82, 1))
    (found,) = call("calibrate", {"points": points(0.0107 * (HEIGHTS / RATIOS**0.5) ** 0.87), "form": "walls"})["fits"]
    assert (found["alpha"], found["beta"]) == pytest.approx((0.0107, 0.87))


def test_both_forms_agree_with_scipy():
    periods = 0.01 * HEIGHTS**1.2 * np.random.default_rng(1).lognormal(0, 0.2, 9)
    for found, x in zip(
        call("calibrate", {"points": points(periods)})["fits"], np.log10([HEIGHTS, HEIGHTS / RATIOS**0.5]), strict=True
    ):
        line = linregress(x, np.log10(periods))
        error = line.stderr * x.std() * 3
        assert (found["alpha"], found["beta"], found["r_squared"]) == pytest.approx(
            (10**line.intercept, line.slope, line.rvalue**2)
        )
        assert (found["alpha_lower"], found["cap_ratio"]) == pytest.approx((10 ** (line.intercept - error), 100**error))
        assert [r["residual"] for r in found["residuals"]] == pytest.approx(
            np.log10(periods) - line.intercept - line.slope * x
        )
        assert check_working(found["steps"]) == 4


@pytest.mark.parametrize(
    ("heights", "words"), [([], "at least 3"), ([12, 24], "at least 3"), ([30, 30, 30.01], "almost the same")]
)
def test_too_few_or_degenerate_points(heights, words):
    given = [{"height": height, "period": 0.5 + index / 10} for index, height in enumerate(heights)]
    assert words in faults("calibrate", {"points": given})["/points"]


def test_no_point_is_dropped_for_lacking_c_w():
    given = points(HEIGHTS / 50)
    del given[4]["c_w"]
    reply = call("calibrate", {"points": given})
    assert [len(found["residuals"]) for found in reply["fits"]] == [9]
    assert "form_skipped" in codes(reply)
