"""Shows a window, and prints what GTK 4 knows of its display, one fact to a line."""
import gi

gi.require_version("Gtk", "4.0")
from gi.repository import GLib, Gtk  # noqa: E402

# The key that is Y on a US keyboard.
KEYCODE = 29


def report():
    display = window.get_display()
    monitor = display.get_monitors()[0]
    area, scale = monitor.get_geometry(), monitor.get_scale_factor()
    found, keys, values = display.map_keycode(KEYCODE)
    letters = [chr(value) for key, value in zip(keys, values) if key.level == 0 and value < 128]
    print("display", type(display).__name__)
    print("screen", f"{area.width}x{area.height}", "scale", scale)
    print("key", *letters[:1], flush=True)


GLib.set_prgname("report")
Gtk.init()
window = Gtk.Window(title="Report", default_width=300, default_height=200)
button = Gtk.Button(label="Report")
button.connect("clicked", lambda _: report())
window.set_child(button)
window.present()
GLib.MainLoop().run()
