"""Placing the general arrangement under the sketch."""

from reportgen.messages.message import Wording


class Drawing:
    same_point = Wording("its two points must be apart, on the drawing and on the ship")
    bow_left = Wording("these points turn it upside down. The bow must be on the right")
    askew = Wording("these points tilt it by {angle:.0f}°. On a picture, y runs down from the top")
    off_the_ship = Wording(
        "it runs from x = {aft:.1f} to {forward:.1f} m, which does not fit a ship of "
        "{length:g} m. Place it by two known points, or check them"
    )
    file_missing = Wording('name its "file", as in file: plano.dxf')
    crop_form = Wording("write two opposite corners, as in [[0, 0], [800, 300]]")
    two_points = Wording(
        "place it by two known points, as in points: [{{drawing: [120, 830], ship: [0, "
        "0]}}, {{drawing: [1900, 830], ship: [Lpp, 0]}}]"
    )
    layers_of_a_dxf = Wording("only a DXF file has layers to choose")
    pair = Wording("a point on the drawing is [x, y], with a point for decimals")
    off_the_picture = Wording("it is off the picture, which measures {size:.0f} {unit} that way")
