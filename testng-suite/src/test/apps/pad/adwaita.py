"""The pad with libadwaita's theme; gtk4.py describes it."""

import gi

from gtk4 import run

gi.require_version("Adw", "1")
from gi.repository import Adw  # noqa: E402

Adw.init()
run()
