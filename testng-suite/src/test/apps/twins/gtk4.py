"""The twins in GTK 4; gtk3.py describes them."""

import gi

from channel import Channel

gi.require_version("Gtk", "4.0")
from gi.repository import GLib, Gtk  # noqa: E402

channel = Channel()


def twin(name):
    grid = Gtk.Grid(column_homogeneous=True)
    for column, side in enumerate(("left", "right")):
        button = Gtk.Button(label=f"{name} {side}", hexpand=True, vexpand=True)
        button.connect("clicked", lambda pressed: channel.log(pressed.get_label()))
        grid.attach(button, column, 0, 1, 1)
    field = Gtk.Entry()
    field.connect("changed", lambda _: channel.value(name, field.get_text()))
    grid.attach(field, 0, 1, 2, 1)
    window = Gtk.Window(default_width=300, default_height=160, child=grid)
    if channel.arguments:
        window.set_title(channel.arguments[0])
    return window


Gtk.init()
a, b, c = twin("A"), twin("B"), twin("C")
for each in b, c, a:
    each.present()
channel.serve(None, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
GLib.MainLoop().run()
