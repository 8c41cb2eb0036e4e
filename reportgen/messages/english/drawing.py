"""Error messages for placing the general arrangement drawing under the sketch."""

from reportgen.messages.message import Wording


class Drawing:
    same_point = Wording("the two points must be different, both on the drawing and on the ship")
    bow_left = Wording("these points turn the drawing upside down. The bow must be on the right")
    askew = Wording(
        "these points tilt the drawing by {angle:.0f}°. In a picture, y counts down from the top"
    )
    off_the_ship = Wording(
        "the drawing runs from x = {aft:.1f} to {forward:.1f} m, but the ship is {length:g} m "
        "long. Give two known points, or check those that you gave"
    )
    file_missing = Wording('name its "file", as in file: plano.dxf')
    crop_form = Wording("write two opposite corners, as in [[0, 0], [800, 300]]")
    two_points = Wording(
        "place it by two known points, as in points: [{{drawing: [120, 830], ship: [0, "
        "0]}}, {{drawing: [1900, 830], ship: [Lpp, 0]}}]"
    )
    layers_of_a_dxf = Wording("only a DXF file has layers to choose")
    pair = Wording("a point on the drawing is [x, y], with a point for decimals")
    off_the_picture = Wording("this point is outside the picture, which ends at {size:.0f} {unit}")
