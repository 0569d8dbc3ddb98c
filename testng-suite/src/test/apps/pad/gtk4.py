"""A window that is all one pad, which logs where it is pressed, as "press 7,9".

The first argument is its title. With "shadow" as the second, it has a shadow that no theme has.
"""

import gi

from channel import Channel

gi.require_versions({"Gtk": "4.0", "Gdk": "4.0"})
from gi.repository import Gdk, GLib, Gtk  # noqa: E402


def run():
    channel = Channel()
    if channel.arguments[1:] == ["shadow"]:
        style = Gtk.CssProvider()
        style.load_from_string("window.csd { box-shadow: 9px 21px 17px 5px black; }")
        Gtk.StyleContext.add_provider_for_display(
            Gdk.Display.get_default(), style, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION)
    pad = Gtk.Label(label="Pad")
    click = Gtk.GestureClick()
    click.connect("pressed", lambda _, count, x, y: channel.log(f"press {int(x)},{int(y)}"))
    pad.add_controller(click)
    window = Gtk.Window(title=channel.arguments[0], default_width=300, default_height=200, child=pad)
    window.connect("close-request", lambda _: channel.log("closing"))
    window.present()
    channel.serve(None, GLib.idle_add)
    GLib.idle_add(channel.log, "ready")
    GLib.MainLoop().run()


if __name__ == "__main__":
    Gtk.init()
    run()
