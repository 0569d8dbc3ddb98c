"""An order form of widgets that a verb can miss, in GTK 3. The argument "rtl" mirrors it."""

import gi
from channel import Channel

gi.require_version("Gtk", "3.0")
from gi.repository import GLib, Gtk  # noqa: E402

channel = Channel()


def named(widget, name):
    widget.get_accessible().set_name(name)
    return widget


def box(orientation, *widgets, **options):
    holder = Gtk.Box(orientation=orientation, **options)
    for widget in widgets:
        holder.add(widget)
    return holder


def button(title, **options):
    widget = Gtk.Button(label=title, **options)
    widget.connect("clicked", lambda _: channel.log(title + " pressed"))
    return widget


def field(name, **options):
    entry = named(Gtk.Entry(**options), name)
    entry.connect("changed", lambda _: channel.value(name, entry.get_text()))
    return entry


def slider(name, orientation):
    scale = named(Gtk.Scale.new_with_range(orientation, 0, 10, 1), name)
    scale.set_value(5)
    scale.set_size_request(-1, 60)
    scale.connect("value-changed", lambda _: channel.value(name, int(scale.get_value())))
    return scale


def choice(widget, name, items):
    for item in items:
        widget.append_text(item)
    widget.set_active(0)
    return named(widget, name)


def view(name, store, *titles):
    widget = named(Gtk.TreeView(model=store), name)
    for column, title in enumerate(titles):
        widget.append_column(Gtk.TreeViewColumn(title, Gtk.CellRendererText(), text=column))
    return widget


def store_of(rows):
    store = Gtk.ListStore(*[str] * len(rows[0]))
    for row in rows:
        store.insert_with_valuesv(-1, range(len(row)), row)
    return store


def scrolled(widget):
    area = Gtk.ScrolledWindow(min_content_height=120, min_content_width=300)
    area.add(widget)
    return area


class Window(Gtk.Window):
    def __init__(self):
        super().__init__(title="Orders")
        item = Gtk.MenuItem(label="Open")
        item.connect("activate", lambda _: channel.log("Open chosen"))
        file = Gtk.MenuItem(label="File", submenu=Gtk.Menu())
        file.get_submenu().add(item)
        bar = Gtk.MenuBar()
        bar.add(file)
        self.add(box(DOWN, bar, box(ACROSS, box(DOWN, *self.fields()), box(DOWN, *self.views()))))

    def fields(self):
        completion = Gtk.EntryCompletion(model=store_of([["apple"], ["apricot"], ["apron"]]))
        completion.set_text_column(0)
        amount = named(Gtk.Entry(text="1"), "Amount")
        wood = choice(Gtk.ComboBoxText.new_with_entry(), "Wood", ["Oak", "Ash"])
        count = named(Gtk.SpinButton.new_with_range(0, 99, 1), "Count")
        size = choice(Gtk.ComboBoxText(), "Size", [f"Size {i}" for i in range(300)])
        size.connect("changed", lambda _: channel.value("Size", size.get_active_text()))
        mixed = Gtk.CheckButton(label="Mixed", inconsistent=True)
        mixed.connect("toggled", lambda _: (mixed.set_inconsistent(False), channel.value("Mixed", mixed.get_active())))
        save = Gtk.Button(label="Save")
        save.connect(
            "clicked",
            lambda _: channel.log(f"saved {amount.get_text()} {wood.get_active_text()} {count.get_value_as_int()}"))
        return [field("Fruit", completion=completion), button("Near"), field("Note"), field("Code", max_length=4),
                amount, wood, count, size, mixed, box(ACROSS, button("Locked"), field("Sealed"), sensitive=False),
                button("Hint", tooltip_text="Tells you\nwhat to do next,\nin a few lines"), save,
                slider("Level", ACROSS), slider("Depth", DOWN), button("Far")]

    def views(self):
        parts = store_of([["Bolt", "A0"], ["Nut", "A1"], ["Washer", "A2"]])
        stock = view("Stock", parts, "Part", "Shelf")
        shelf = stock.get_column(1).get_cells()[0]
        shelf.props.editable = True
        shelf.connect("edited", lambda _, row, text: (parts[row].__setitem__(1, text), channel.value(f"Shelf {row}", text)))
        stock.connect("cursor-changed", lambda _: channel.value("Stock cursor", stock.get_cursor().path))
        rows = view("Rows", store_of([[f"Row {i}"] for i in range(12000)]), "Row")
        rows.connect("cursor-changed", lambda _: channel.value("Rows", f"Row {rows.get_cursor().path}"))
        folders = Gtk.TreeStore(str)
        folders.append(folders.append(None, ["Home"]), ["Music"])
        tree = view("Folders", folders, "Folder")
        tree.connect("row-expanded", lambda *_: channel.log("Home expanded"))
        tree.connect("row-collapsed", lambda *_: channel.log("Home collapsed"))
        strip = box(ACROSS, *[button(f"B{i}") for i in range(30)])
        return [scrolled(stock), scrolled(rows), scrolled(tree), scrolled(strip)]


DOWN, ACROSS = Gtk.Orientation.VERTICAL, Gtk.Orientation.HORIZONTAL
if "rtl" in channel.arguments:
    Gtk.Widget.set_default_direction(Gtk.TextDirection.RTL)
window = Window()
window.show_all()
channel.serve(window, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
Gtk.main()
