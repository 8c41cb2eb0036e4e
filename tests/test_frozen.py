"""`frozen` classes behave as the standard library's."""

import pickle
from dataclasses import FrozenInstanceError, dataclass, field, replace

import pytest

from reportgen.frozen import frozen


@frozen
class Tank:
    name: str
    volume: float = 0
    typed: str = field(default="", compare=False, repr=False)


@pytest.mark.parametrize("decorator", [frozen, dataclass(frozen=True)])
def test_equality_hash_and_repr(decorator):
    @decorator
    class One:
        value: float

    @decorator
    class Other:
        value: float

    assert One(1) == One(1.0) != One(2)
    assert One(1) != Other(1)
    assert hash(One(1)) == hash((1,))
    assert repr(One(1)).endswith(".One(value=1)")
    with pytest.raises(FrozenInstanceError):
        One(1).value = 2


def test_fields_left_out_replacing_and_pickling():
    tank = Tank("proa", 4, "4,0")
    assert {tank} == {Tank("proa", 4, "4")}
    assert repr(replace(tank, volume=5)) == "Tank(name='proa', volume=5)"
    assert pickle.loads(pickle.dumps(tank)).typed == "4,0"


@pytest.mark.parametrize("decorator", [frozen, dataclass(frozen=True)])
def test_arguments(decorator):
    @decorator
    class Item:
        name: str
        weight: float = 0
        parts: list = field(default_factory=list)

    assert vars(Item("a", parts=[1])) == {"name": "a", "weight": 0, "parts": [1]}
    assert Item("a").parts is not Item("a").parts
    for given, named in [
        ((), {}),
        (("a", 1, [], 2), {}),
        (("a",), {"name": "b"}),
        (("a",), {"wieght": 1}),
        (("a", 1), {"prats": []}),
    ]:
        with pytest.raises(TypeError):
            Item(*given, **named)


def test_a_programs_own_dataclass_may_extend_one():
    @dataclass(frozen=True)
    class Filled(Tank):
        fill: float = 1

    assert replace(Filled("proa", fill=0.5), volume=2) == Filled("proa", 2, "", 0.5)
