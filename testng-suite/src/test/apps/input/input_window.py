"""What the input application does in every Python toolkit.

Its window is a grid of three equal rows: a text area; a pad that logs the mouse, beside a slider;
and a drag source, beside a drop target. F8 logs the text and clears it, and F9 logs the selection.
Both come through the same queue as the keys before them.
"""

import pathlib
import time

WIDTH, HEIGHT = 560, 420
BUSY_SECONDS = 0.3
FREE_MILLISECONDS = 30


class InputWindow:
    """Subclasses supply text(), set_text(text), selection() and later(milliseconds, task)."""

    def __init__(self, channel):
        self.log = channel.log
        self.title = channel.arguments[0]
        self.logs_keys = False
        self._logs_points = False
        self._busy = False
        self._mirror = None

    def report_text(self):
        self.log("text " + self.text())
        self.set_text("")

    def report_selection(self):
        self.log("selected " + self.selection())

    def text_changed(self, *_):
        if self._mirror:
            self._mirror.write_text(self.text(), encoding="utf-8")

    def pressed(self, button, count, control):
        self.log(f"press {button} x{count}" + (" control" if control else ""))

    def pressed_at(self, x, y):
        if self._logs_points:
            self.log(f"at {x} {y}")

    def scrolled(self, dx, dy):
        if dx or dy:
            self.log("scroll " + ("right" if dx > 0 else "left" if dx < 0 else "down" if dy > 0 else "up"))

    def command_mirror(self, path):
        """Copies the text to a file while each key is handled."""
        self._mirror = pathlib.Path(path) if path else None

    def command_keys(self, switch):
        self.logs_keys = switch == "on"

    def command_points(self, switch):
        """Logs where in the window each press on the pad is. GTK 4 and Qt do so."""
        self._logs_points = switch == "on"

    def command_busy(self, switch):
        self._busy = switch == "on"
        self.later(0, self._work)

    def _work(self):
        if self._busy:
            time.sleep(BUSY_SECONDS)
            self.later(FREE_MILLISECONDS, self._work)
