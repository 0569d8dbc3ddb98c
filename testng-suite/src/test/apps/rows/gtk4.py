"""The rows workload in GTK 4."""

import gi

from channel import Channel
from row_list import RowList

gi.require_version("Gtk", "4.0")
from gi.repository import GLib, Gtk  # noqa: E402

channel = Channel()


class Rows(RowList):
    def __init__(self):
        self.box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
        super().__init__(channel)

    def insert(self, index, name):
        row = Gtk.Box(spacing=6)
        label, field, button = Gtk.Label(), Gtk.Entry(), Gtk.Button()
        label.set_mnemonic_widget(field)
        button.connect("clicked", lambda _: channel.log(button.get_label() + " pressed"))
        for widget in label, field, Gtk.CheckButton(), button:
            row.append(widget)
        self.rename(row, name)
        self.box.insert_child_after(row, self.row_before(index))
        return row

    def row_before(self, index):
        return self.rows[index - 1] if index else None

    def remove(self, row):
        self.box.remove(row)

    def move(self, row, index):
        self.box.reorder_child_after(row, self.row_before(index))

    def rename(self, row, name):
        label, _, check, button = row
        label.set_label("Label " + name)
        check.set_label("Check " + name)
        button.set_label("Button " + name)


GLib.set_prgname("rows")
Gtk.init()
loop, rows = GLib.MainLoop(), Rows()
window = Gtk.Window(title="Rows", default_width=600, default_height=500, child=Gtk.ScrolledWindow(child=rows.box))
window.connect("close-request", lambda _: loop.quit())
window.present()
channel.serve(rows, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
loop.run()
