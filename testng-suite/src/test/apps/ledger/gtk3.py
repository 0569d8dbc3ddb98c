"""A table of 20,000 rows in GTK 3."""

import gi
from channel import Channel

gi.require_version("Gtk", "3.0")
from gi.repository import GLib, Gtk  # noqa: E402

channel = Channel()
store = Gtk.ListStore(str, str)
for number in range(20_000):
    store.insert_with_valuesv(-1, [0, 1], [f"Entry {number}", str(number * 3)])

view = Gtk.TreeView(model=store, fixed_height_mode=True)
for index, header in enumerate(("Entry", "Amount")):
    column = Gtk.TreeViewColumn(header, Gtk.CellRendererText(), text=index)
    column.set_sizing(Gtk.TreeViewColumnSizing.FIXED)
    column.set_fixed_width(150)
    view.append_column(column)
view.connect("cursor-changed", lambda _: channel.value("Current", view.get_cursor()[0]))


class Ledger(Gtk.Window):
    def command_remove(self, row):
        store.remove(store.get_iter(int(row)))


ledger = Ledger(title="Ledger", default_width=320, default_height=300)
ledger.add(Gtk.ScrolledWindow(child=view))
ledger.show_all()
channel.serve(ledger, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
Gtk.main()
