"""openapi.yaml itself, and what is written from it."""

import inspect
import runpy

import pytest
import requests
import yaml
from openapi_spec_validator import validate

from shearwall.api.app import create_app
from shearwall.api.routes import openapi
from shearwall_client import Client
from tests.support import ROOT

TEXT = (ROOT / "openapi.yaml").read_text(encoding="utf-8")
CONTRACT = yaml.safe_load(TEXT)
SCHEMAS = CONTRACT["components"]["schemas"]
ROUTES = {
    operation["operationId"]: (verb, path, operation)
    for path, item in CONTRACT["paths"].items()
    for verb, operation in item.items()
}


def test_it_is_fresh(server):
    assert openapi() == TEXT, "run: shearwall openapi > openapi.yaml"
    assert requests.get(f"{server.url}/openapi.yaml").content.decode() == TEXT


def test_it_is_valid():
    assert CONTRACT["openapi"].startswith("3.1")
    validate(CONTRACT)


def test_it_has_every_route():
    served = {rule.rule for rule in create_app().url_map.iter_rules() if rule.endpoint not in ("static", "swagger")}
    assert served == set(CONTRACT["paths"])


def test_every_field_has_a_description_and_every_number_a_unit_and_bounds():
    for title, schema in SCHEMAS.items():
        request = schema.get("additionalProperties") is False
        for name, field in schema["properties"].items():
            assert field["description"], (title, name)
            while "items" in field:
                assert "maxItems" in field or not request, (title, name)
                field = field["items"]
            if "number" in field.get("type", "") or "integer" in field.get("type", ""):
                assert field["x-unit"], (title, name)
                bounded = "maximum" in field and ("minimum" in field or "exclusiveMinimum" in field)
                assert bounded or not request, (title, name)


@pytest.mark.parametrize("name", ROUTES)
def test_every_example_works(name, server):
    verb, path, operation = ROUTES[name]
    example = next(iter(operation["requestBody"]["content"].values()))["example"] if verb == "post" else None
    response = requests.request(verb, server.url + path, **{"data" if isinstance(example, str) else "json": example})
    assert response.status_code == 200, response.text


@pytest.mark.parametrize("name", ROUTES)
def test_every_route_has_a_documented_sdk_function(name):
    assert inspect.getdoc(getattr(Client, name))


@pytest.mark.parametrize("name", [name for name, (_, path, _) in ROUTES.items() if path.startswith("/v1/periods/")])
def test_the_sdk_names_every_option(name):
    request = ROUTES[name][2]["requestBody"]["content"]["application/json"]["schema"]["$ref"].rpartition("/")[2]
    options = SCHEMAS[request]["properties"]["options"]["anyOf"][0]["$ref"].rpartition("/")[2]
    parameters = set(inspect.signature(getattr(Client, name)).parameters)
    assert "options" in parameters or parameters == {"self", "building", *SCHEMAS[options]["properties"]}


def test_the_sdk_types_are_fresh():
    for file, text in runpy.run_path(str(ROOT / "client" / "generate.py"))["sources"](CONTRACT).items():
        written = (ROOT / "client" / "shearwall_client" / file).read_text(encoding="utf-8")
        assert written == text, "run: python client/generate.py"
