"""One planted fault for each of the doctor's rules, in GTK 3."""

import gi

from channel import Channel

gi.require_version("Gtk", "3.0")
gi.require_version("Atk", "1.0")
from gi.repository import Atk, GLib, Gtk  # noqa: E402

channel = Channel()


def named(name, widget):
    widget.get_accessible().set_name(name)
    return widget


def picture():
    return Gtk.Image(icon_name="no-such-icon", pixel_size=32)


def sized(name, side):
    button, style = named(name, Gtk.Button()), Gtk.CssProvider()
    style.load_from_data(b"button { min-width: %dpx; min-height: %dpx; padding: 0; border: 0; }" % (side, side))
    button.get_style_context().add_provider(style, Gtk.STYLE_PROVIDER_PRIORITY_USER)
    return button


def painted_button():
    box = named("Painted", Gtk.EventBox(can_focus=True, child=Gtk.Label(label="Painted"), height_request=30))
    box.get_accessible().set_role(Atk.Role.PUSH_BUTTON)
    return box


def bare_table():
    store = Gtk.ListStore(str, str)
    store.append(["Apples", "3"])
    view = Gtk.TreeView(model=store, headers_visible=False)
    for index in 0, 1:
        view.append_column(Gtk.TreeViewColumn("", Gtk.CellRendererText(), text=index))
    return named("Stock", view)


class Faults(Gtk.Window):
    def __init__(self):
        super().__init__(title="Faults", border_width=16)
        self.box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL, spacing=12)
        stray = Gtk.Button(label="Stray")
        for widget in (
            Gtk.Button(child=picture()),
            picture(),
            Gtk.Entry(),
            named("save_32.png", Gtk.Button(child=picture())),
            Gtk.Button(label="Print button"),
            Gtk.Button(label="Edit"),
            Gtk.Button(label="Edit"),
            Gtk.Button(label="Mouse only", can_focus=False),
            painted_button(),
            sized("Nothing", 0),
            sized("Tiny", 14),
            named("Level", Gtk.Scale(width_request=200)),
            bare_table(),
            stray,
        ):
            widget.set_halign(Gtk.Align.START)
            self.box.add(widget)
        self.add(self.box)
        stray.get_accessible().set_parent(self.get_accessible())

    def command_prepend(self, label):
        button = Gtk.Button(label=label or None, visible=True)
        self.box.add(button)
        self.box.reorder_child(button, 0)


GLib.set_prgname("faults")
faults = Faults()
faults.show_all()
untitled = Gtk.Window(title="", child=Gtk.Label(label="No title"))
untitled.show_all()
channel.serve(faults, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
Gtk.main()
