"""A picture of four colours that two fingers can zoom and turn."""

import math

import gi

from channel import Channel

gi.require_version("Gdk", "4.0")
gi.require_version("Gtk", "4.0")
from gi.repository import Gdk, GLib, Gtk  # noqa: E402

STYLE = b"""
.red { background: #c81e28; } .green { background: #28a046; }
.blue { background: #1e3cdc; } .yellow { background: #f0d232; }
"""

channel = Channel()


def turned(_gesture, _angle, change):
    channel.value("degrees", round(math.degrees(math.remainder(change, math.tau))))


GLib.set_prgname("canvas")
Gtk.init()
style = Gtk.CssProvider()
style.load_from_data(STYLE)
Gtk.StyleContext.add_provider_for_display(Gdk.Display.get_default(), style, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION)
picture = Gtk.Grid(accessible_role=Gtk.AccessibleRole.IMG, halign=Gtk.Align.CENTER, valign=Gtk.Align.CENTER)
picture.update_property([Gtk.AccessibleProperty.LABEL], ["Picture"])
for place, colour in enumerate(["red", "green", "blue", "yellow"]):
    picture.attach(Gtk.Box(width_request=120, height_request=100, css_classes=[colour]), place % 2, place // 2, 1, 1)
zoom, rotation = Gtk.GestureZoom(), Gtk.GestureRotate()
zoom.connect("scale-changed", lambda _, scale: channel.value("scale", f"{scale:.1f}"))
rotation.connect("angle-changed", turned)
picture.add_controller(zoom)
picture.add_controller(rotation)
window = Gtk.Window(title="Canvas", child=picture, default_width=300, default_height=300)
window.present()
channel.serve(window, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
GLib.MainLoop().run()
