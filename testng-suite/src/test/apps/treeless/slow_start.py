"""A GTK 3 program that starts behind a window with no tree, and opens its real window on SIGUSR1.

The argument is the kind of the first window: splash, undecorated, busy, plain or none.
"""

import os
import signal
import sys

import gi

kind = sys.argv[1]
if kind != "real":
    os.environ["NO_AT_BRIDGE"] = "1"
gi.require_versions({"Gtk": "3.0", "Gdk": "3.0"})
from gi.repository import Gdk, GLib, Gtk  # noqa: E402


def start_for_real():
    del os.environ["NO_AT_BRIDGE"]
    os.execv(sys.executable, [sys.executable, __file__, "real"])


window = Gtk.Window(title=kind, decorated=kind != "undecorated")
if kind == "splash":
    window.set_type_hint(Gdk.WindowTypeHint.SPLASHSCREEN)
field = Gtk.Entry()
field.connect("activate", lambda _: print("got", field.get_text(), flush=True))
window.add(field)
window.connect("destroy", Gtk.main_quit)
if kind != "none":
    window.show_all()
if kind == "busy":
    GLib.timeout_add(20, lambda: sum(range(2_000_000)) > 0)
GLib.unix_signal_add(GLib.PRIORITY_DEFAULT, signal.SIGUSR1, start_for_real)
print("started", os.getpid(), flush=True)
Gtk.main()
