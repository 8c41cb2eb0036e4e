"""`frozen` classes behave as the standard library's."""

import pickle
from dataclasses import FrozenInstanceError, dataclass, field, replace

import pytest

from reportgen.frozen import frozen


@frozen(slots=True)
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
