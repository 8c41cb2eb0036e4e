"""Provide a matplotlib text artist that skips measuring its text when writing SVG.

SVG text is placed by its anchor, and matplotlib's measuring was a third of a figure's time.
"""

from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.text import Text


class AnchoredText(Text):
    def draw(self, renderer: RendererBase) -> None:
        if not isinstance(getattr(renderer, "_vector_renderer", renderer), RendererSVG):
            super().draw(renderer)
        elif text := self.get_text():
            pen = renderer.new_gc()
            pen.set_foreground(self.get_color())
            font, angle = self.get_fontproperties(), self.get_rotation()
            x, y = self.get_transform().transform(self.get_position())
            _, height = renderer.get_canvas_width_height()
            renderer.draw_text(pen, x, height - y, text, font, angle, mtext=self)
