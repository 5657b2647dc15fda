"""Checks a reply's steps the way a person with a calculator would."""

import math
import re

import pytest


def check_working(steps):
    """Works every plain equation out from the steps before it, as a checker would. Returns how many."""
    known, checked = {}, 0
    for entry in steps:
        text = entry["equation"].replace("×", "*").replace("^", "**")
        for index, value in enumerate(entry["values"]):
            names = {
                symbol: values[index if len(values) > 1 else 0]
                for symbol, values in known.items()
                if len(values) in (1, len(entry["values"]))
            }
            names = {symbol: f"({number!r})" for symbol, number in names.items()} | {
                "π": repr(math.pi),
                "min": "min",
                "max": "max",
            }
            words = re.findall(r"[^\W\d]\w*(?:,\w+)?", text)
            if text and all(word in names for word in words):
                filled = re.sub(r"[^\W\d]\w*(?:,\w+)?", lambda match, names=names: names[match[0]], text)
                assert eval(filled.replace("√", "sqrt"), {"sqrt": math.sqrt}) == pytest.approx(value, rel=1e-9), entry
                checked += 1
        known[entry["symbol"]] = entry["values"]
    return checked
