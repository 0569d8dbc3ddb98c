"""Three windows of one size, all with the title that is the argument, or with none.

Window A has the buttons "A left" and "A right" over a field, and so have B and C. A press is logged
by the button's name, and the field's text as "A = text". They show in another order than they are
made. This one also has a red strip in A, a green one in B and a blue one in C.
"""

import gi

from channel import Channel

gi.require_version("Gtk", "3.0")
from gi.repository import GdkPixbuf, GLib, Gtk  # noqa: E402

channel = Channel()


def twin(name, colour):
    grid = Gtk.Grid(column_homogeneous=True)
    for column, side in enumerate(("left", "right")):
        button = Gtk.Button(label=f"{name} {side}", expand=True)
        button.connect("clicked", lambda pressed: channel.log(pressed.get_label()))
        grid.attach(button, column, 0, 1, 1)
    field = Gtk.Entry()
    field.connect("changed", lambda _: channel.value(name, field.get_text()))
    grid.attach(field, 0, 1, 2, 1)
    strip = GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, False, 8, 200, 20)
    strip.fill(colour)
    grid.attach(Gtk.Image.new_from_pixbuf(strip), 0, 2, 2, 1)
    window = Gtk.Window(default_width=300, default_height=160, child=grid)
    if channel.arguments:
        window.set_title(channel.arguments[0])
    return window


a, b, c = twin("A", 0xFF0000FF), twin("B", 0x00FF00FF), twin("C", 0x0000FFFF)
for each in b, c, a:
    each.show_all()
channel.serve(None, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
Gtk.main()
