"""The aim application in GTK 4; gtk3.py describes it."""

import gi

from channel import Channel

gi.require_versions({"Gtk": "4.0", "Gdk": "4.0"})
from gi.repository import Gdk, GdkPixbuf, GLib, Gtk  # noqa: E402

channel = Channel()


def picture(name, colour):
    pixels = GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, False, 8, 60, 40)
    pixels.fill(colour)
    image = Gtk.Picture(
        paintable=Gdk.Texture.new_for_pixbuf(pixels),
        alternative_text=name,
        can_shrink=False,
        halign=Gtk.Align.CENTER,
        valign=Gtk.Align.CENTER,
    )
    image.update_property([Gtk.AccessibleProperty.LABEL], [name])
    click = Gtk.GestureClick()
    click.connect("pressed", lambda _, __, x, y: channel.log(f"{name} {int(round(x, 2))} {int(round(y, 2))}"))
    image.add_controller(click)
    return image


row = Gtk.Box(homogeneous=True)
row.append(picture("Pad", 0xFF00FFFF))
popover = Gtk.Popover(child=picture("Inner", 0x00FFFFFF))
row.append(Gtk.MenuButton(label="More", valign=Gtk.Align.CENTER, popover=popover))
window = Gtk.Window(title="Aim", child=row, default_width=360, default_height=160)
window.set_titlebar(Gtk.HeaderBar())
window.present()
channel.serve(None, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
GLib.MainLoop().run()
