"""A magenta picture "Pad", and a button "More" whose pop-up has a cyan picture "Inner".

A press on a picture is logged with the logical pixel that it hit, as "Pad 3 4".
"""

import gi

from channel import Channel

gi.require_version("Gtk", "3.0")
from gi.repository import GdkPixbuf, GLib, Gtk  # noqa: E402

channel = Channel()


def picture(name, colour):
    pixels = GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, False, 8, 60, 40)
    pixels.fill(colour)
    image = Gtk.Image.new_from_pixbuf(pixels)
    image.get_accessible().set_name(name)
    box = Gtk.EventBox(child=image, halign=Gtk.Align.CENTER, valign=Gtk.Align.CENTER, margin=20)
    box.connect("button-press-event", lambda _, event: channel.log(f"{name} {int(event.x)} {int(event.y)}") or True)
    box.show_all()
    return box


row = Gtk.Box(homogeneous=True)
row.add(picture("Pad", 0xFF00FFFF))
row.add(Gtk.MenuButton(label="More", valign=Gtk.Align.CENTER, popover=Gtk.Popover(child=picture("Inner", 0x00FFFFFF))))
window = Gtk.Window(child=row, border_width=10, default_width=360, default_height=160)
window.set_titlebar(Gtk.HeaderBar(title="Aim", show_close_button=True))
window.show_all()
channel.serve(None, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
Gtk.main()
