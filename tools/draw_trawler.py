"""Draw the example trawler's general arrangement (DXF) and its engine's data sheet (PDF)."""

from pathlib import Path

import ezdxf
import matplotlib.pyplot as plt

from reportgen.figures.drawing import house_style
from reportgen.vessel.model.frames import Frames

FOLDER = Path(__file__).parents[1] / "inputs" / "trawler"
FRAMES = Frames(((0, 0.5), (12, 0.6)))
PLAN_Y = -12  # Where the plan's centreline is on the sheet, in m.
Points = list[tuple[float, float]]


def parse_points(points: str) -> Points:
    return [(float(x), float(y)) for x, y in (each.split(",") for each in points.split())]


SHELL = parse_points(
    "-3.6,8.7 -3.6,5.9 -2.6,4.9 1.2,4.1 2.6,3.4 2.8,1.9 2.6,0.5 0,0.25 0,0 47,0 51,0.3 53.6,1.1 "
    "54.6,2.4 54,3.6 52.3,4.1 51.9,4.6 52,5.2 53.6,8.2 56.4,11.3 30,9.9 28.6,8.7 -3.6,8.7"
)
SIDE = parse_points("-3.6,0 -3.6,5.4 2,5.95 10,6.25 34,6.25 42,5.6 48,4.2 53,2.2 56.4,0")
GEAR = [
    parse_points("-2.4,8.7 -2.9,14.6 -1.9,14.6 -0.4,8.7"),
    parse_points("-3.6,5.9 3,7.6"),
    parse_points("-0.9,0.5 0.7,0.5 0.7,4.1 -1.3,4.4 -0.9,0.5"),
    parse_points("36.4,12.4 36.8,17.4 37.4,12.4"),
    parse_points("35.8,16 37.9,16"),
    parse_points("-2.4,14.6 36.8,17.4"),
    parse_points("10.5,8.7 10.8,12.6 12.8,12.9 13.3,8.7"),
    parse_points("54.4,11.2 54.4,13.6"),
    parse_points("33,10.05 33,12.4 42.5,12.4 41.8,10.5"),
    parse_points("36.5,11.4 42.1,11.4 42.3,12 36.5,12 36.5,11.4"),
]
ENGINE = [
    ("Cilindros", "8 en línea"),
    ("Potencia máxima continua", "2200 kW"),
    ("Régimen", "750 rpm"),
    ("Consumo específico", "190 g/kWh"),
    ("Longitud", "5,2 m"),
    ("Peso en seco", "21 800 kg"),
]


def box(aft: float, low: float, fore: float, high: float) -> Points:
    return [(aft, low), (fore, low), (fore, high), (aft, high), (aft, low)]


def write_arrangement() -> None:
    ezdxf.options.write_fixed_meta_data_for_testing = True
    drawing = ezdxf.new(units=ezdxf.units.MM)
    model = drawing.modelspace()

    def line(layer: str, points: Points, rise: float = 0) -> None:
        in_mm = [(round(1000 * x), round(1000 * (y + rise))) for x, y in points]
        model.add_lwpolyline(in_mm, dxfattribs={"layer": layer})

    for each in (SHELL, *GEAR):
        line("PERFIL", each)
    for x, z, radius in ((17.4, 8.7, 1.1), (24.6, 9, 1.3)):
        model.add_circle((1000 * x, 1000 * z), 1000 * radius, dxfattribs={"layer": "PERFIL"})
    model.add_ellipse((1700, 2100), (0, 1600), 0.18, dxfattribs={"layer": "PERFIL"})
    for aft, z, fore in ((-3.6, 7.6, 53.2), (-2.8, 5.1, 51.9), (6, 1.2, 47)):
        line("INTERIOR", [(aft, z), (fore, z)])
    for frame, foot in ((12, 0), (32, 0), (38, 0), (73, 0), (82, 0)):
        line("INTERIOR", [(FRAMES.x(frame), foot), (FRAMES.x(frame), 7.6)])
    line("INTERIOR", box(9, 1.4, 14.2, 4.1))
    line("PLANTA", [*SIDE, *((x, -y) for x, y in reversed(SIDE))], PLAN_Y)
    for each in (
        box(-3.6, -1.8, 3, 1.8),
        box(-2.9, -5.4, -1.9, 5.4),
        box(23.3, -2, 25.9, 2),
        box(33, -4.5, 42.5, 4.5),
    ):
        line("PLANTA", each, PLAN_Y)
    for side in (-1, 1):
        line("PLANTA", box(16.3, 2.6 * side, 18.5, 5 * side), PLAN_Y)
        line("PLANTA", box(10.5, 4.4 * side, 13.3, 6 * side), PLAN_Y)
    line("CAJETIN", box(-8, -22, 62, 22))
    model.add_text(
        "Buque inventado", height=800, dxfattribs={"layer": "CAJETIN", "insert": (44000, -21000)}
    )
    drawing.saveas(FOLDER / "disposicion.dxf")


def write_engine_sheet() -> None:
    with house_style(), plt.rc_context({"pdf.fonttype": 42}):
        page = plt.figure(figsize=(8.27, 11.69))
        page.text(0.12, 0.9, "Motor diésel marino de 2200 kW", size=20, weight="bold")
        page.text(
            0.12,
            0.87,
            "Ficha de ejemplo: el motor y sus cifras son inventados.",
            size=11,
            style="italic",
        )
        for n, (name, value) in enumerate(ENGINE):
            page.text(0.12, 0.8 - 0.03 * n, name, size=12)
            page.text(0.6, 0.8 - 0.03 * n, value, size=12)
        axes = page.add_axes(
            (0.12, 0.28, 0.76, 0.28), aspect="equal", xlabel="Longitud (m)", ylabel="Altura (m)"
        )
        for each in (
            box(0, 0, 5.2, 0.5),
            box(0.3, 0.5, 4.7, 1.9),
            *(box(0.5 + n / 2, 1.9, 0.9 + n / 2, 2.7) for n in range(8)),
        ):
            axes.plot(*zip(*each, strict=True), color="black", linewidth=0.8)
        axes.set(xticks=range(6), yticks=range(4))
        page.savefig(FOLDER / "motor.pdf", metadata={"CreationDate": None, "Creator": None})


if __name__ == "__main__":
    write_arrangement()
    write_engine_sheet()
