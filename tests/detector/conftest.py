"""The real context models, which `make` downloads."""

import os
from functools import partial

import pytest

from paronyms.detector import Detector
from paronyms.detector.model.choice import choose_model


@pytest.fixture
def with_model(environment, monkeypatch):
    """Make detectors that use the model and remember nothing. CI downloads it, so there its absence is a failure."""
    if not all(choose_model(code, None) for code in ("en", "es", "ru")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no context model: run `make model`")
    monkeypatch.setenv("XDG_CACHE_HOME", environment["XDG_CACHE_HOME"])
    return partial(Detector, cache=False)


@pytest.fixture
def model(with_model):
    from paronyms.detector.model.network import load_model

    return load_model(choose_model("en", None), "en")


@pytest.fixture(params=["fast", "model"])
def either_way(request):
    """Make detectors with --fast, and in a second run of the test with the model."""
    return partial(Detector, fast=True) if request.param == "fast" else request.getfixturevalue("with_model")
