"""The rows workload in GTK 3."""

import gi

from channel import Channel
from row_list import RowList

gi.require_version("Gtk", "3.0")
from gi.repository import GLib, Gtk  # noqa: E402

channel = Channel()


class Rows(RowList):
    def __init__(self):
        self.box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
        super().__init__(channel)

    def insert(self, index, name):
        row = Gtk.Box(spacing=6)
        field, button = Gtk.Entry(), Gtk.Button()
        button.connect("clicked", lambda _: channel.log(button.get_label() + " pressed"))
        for widget in Gtk.Label(mnemonic_widget=field), field, Gtk.CheckButton(), button:
            row.add(widget)
        self.rename(row, name)
        self.box.add(row)
        self.move(row, index)
        row.show_all()
        return row

    def remove(self, row):
        row.destroy()

    def move(self, row, index):
        self.box.reorder_child(row, index)

    def rename(self, row, name):
        label, _, check, button = row.get_children()
        label.set_label("Label " + name)
        check.set_label("Check " + name)
        button.set_label("Button " + name)


GLib.set_prgname("rows")
rows = Rows()
window = Gtk.Window(title="Rows", default_width=600, default_height=500, child=Gtk.ScrolledWindow(child=rows.box))
window.connect("destroy", Gtk.main_quit)
window.show_all()
channel.serve(rows, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
Gtk.main()
