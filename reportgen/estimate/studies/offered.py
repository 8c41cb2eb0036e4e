"""List the optional chapters, in the order in which they are printed."""

from typing import Any

from reportgen.estimate.studies.conditions import CONDITIONS
from reportgen.estimate.studies.declaration import Study
from reportgen.estimate.studies.uncertainty import UNCERTAINTY
from reportgen.estimate.studies.weight_curve import WEIGHT_CURVE

STUDIES: tuple[Study[Any], ...] = (UNCERTAINTY, CONDITIONS, WEIGHT_CURVE)
