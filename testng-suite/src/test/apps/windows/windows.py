"""A small GTK 3 application that prints what happens to its window: windows.py TITLE [TRAIT...].

Traits: "csd" draws its own title bar, "asks" answers a close request with a dialog, "second" has
another window, "chatty" prints two megabytes first, "busy" does nothing else after Paint is pressed
until the file ~/TITLE.resume exists, "full" fills the screen, "below" stays under other windows.
"""

import os
import sys
import time

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import GLib, Gtk  # noqa: E402

title, traits = sys.argv[1], sys.argv[2:]


def ask(*_):
    dialog = Gtk.MessageDialog(title="Save?", transient_for=window, modal=True)
    dialog.add_button("OK", Gtk.ResponseType.OK)
    dialog.connect("response", lambda *_: sys.exit(7))
    dialog.show()
    return True


def paint(_):
    print("painted", flush=True)
    while "busy" in traits and not os.path.exists(os.path.expanduser(f"~/{title}.resume")):
        time.sleep(0.02)


GLib.set_prgname(title)
if "chatty" in traits:
    print("chatter\n" * 250_000 + "last words", flush=True)
button = Gtk.Button(label="Paint")
button.connect("clicked", paint)
button.connect("button-press-event", lambda *_: print("button down", flush=True))
window = Gtk.Window(title=title, default_width=400, default_height=300, child=button)
window.set_size_request(200, 150)
window.connect("destroy", Gtk.main_quit)
if "csd" in traits:
    window.set_titlebar(Gtk.HeaderBar(title=title, show_close_button=True))
if "asks" in traits:
    window.connect("delete-event", ask)
if "second" in traits:
    Gtk.Window(title="Second").show()
if "full" in traits:
    window.fullscreen()
window.set_keep_below("below" in traits)
window.show_all()
Gtk.main()
