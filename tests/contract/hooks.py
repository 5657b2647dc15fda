"""The one allowance in the Schemathesis run, and its limit."""

import schemathesis


@schemathesis.check
def valid_data_is_refused_only_for_its_meaning(ctx, response, case):
    """schemathesis.toml lets schema-valid data draw a 422. It must never be for breaking the contract."""
    if response.status_code == 422 and case.meta and case.meta.generation.mode.is_positive:
        problem = response.json()
        assert problem["code"] in ("impossible_input", "not_computable", "unusable_ifc"), problem["detail"]
