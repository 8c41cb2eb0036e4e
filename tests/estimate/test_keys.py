import pickle

import pytest

from reportgen.estimate.keys import LIGHTSHIP, VESSEL, Key, UnknownField, is_valid_key, item_key
from tests.support import SHIPS, example


def test_a_key_is_the_text_that_templates_use():
    assert [LIGHTSHIP.kg, VESSEL["Lpp"], item_key("Aft", item_key("Main engines")).weight] == [
        "total lightship kg",
        "vessel Lpp",
        "item main_engines / aft weight",
    ]


@pytest.mark.parametrize("holder", [LIGHTSHIP, VESSEL, item_key("hull")], ids=str)
def test_an_unknown_field_raises(holder):
    with pytest.raises(UnknownField):
        holder["wieght"]


@pytest.mark.parametrize("ship", SHIPS)
def test_every_cell_and_every_name_in_its_formula_is_a_key(ship):
    for key, cell in example(ship).cells.items():
        assert all(isinstance(each, Key) and is_valid_key(each) for each in (key, *cell.needs)), key


def test_a_key_survives_pickling():
    key = pickle.loads(pickle.dumps(item_key("hull").weight.helper(":", "K")))
    assert (key, key.step, key.holder.name) == ("item hull weight : K", "K", "hull")
