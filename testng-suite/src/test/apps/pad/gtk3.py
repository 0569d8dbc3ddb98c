"""The pad in GTK 3; gtk4.py describes it."""

import gi

from channel import Channel

gi.require_version("Gtk", "3.0")
from gi.repository import GLib, Gtk  # noqa: E402

channel = Channel()
pad = Gtk.EventBox(child=Gtk.Label(label="Pad"))
pad.connect("button-press-event", lambda _, event: channel.log(f"press {int(event.x)},{int(event.y)}"))
window = Gtk.Window(title=channel.arguments[0], default_width=300, default_height=200, child=pad)
window.connect("delete-event", lambda *_: channel.log("closing"))
window.show_all()
channel.serve(None, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
Gtk.main()
