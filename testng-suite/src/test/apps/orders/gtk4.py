"""An order form of widgets that a verb can miss, in GTK 4. The argument "rtl" mirrors it."""

import gi
from channel import Channel

gi.require_version("Gtk", "4.0")
from gi.repository import Gio, GLib, Gtk  # noqa: E402

channel = Channel()


def named(widget, name):
    widget.update_property([Gtk.AccessibleProperty.LABEL], [name])
    return widget


def box(orientation, *widgets, **options):
    holder = Gtk.Box(orientation=orientation, **options)
    for widget in widgets:
        holder.append(widget)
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


def scrolled(widget):
    return Gtk.ScrolledWindow(child=widget, min_content_height=200, min_content_width=300)


class Window(Gtk.ApplicationWindow):
    def __init__(self):
        super().__init__(title="Orders")
        action = Gio.SimpleAction(name="open")
        action.connect("activate", lambda *_: channel.log("Open chosen"))
        self.add_action(action)
        file, menus = Gio.Menu(), Gio.Menu()
        file.append("Open", "win.open")
        menus.append_submenu("File", file)
        content = box(ACROSS, box(DOWN, *self.fields()), box(DOWN, *self.views()))
        self.set_child(box(DOWN, Gtk.PopoverMenuBar(menu_model=menus), content))

    def fields(self):
        words = Gtk.ListStore(str)
        for word in "apple", "apricot", "apron":
            words.append([word])
        completion = Gtk.EntryCompletion(model=words)
        completion.set_text_column(0)
        amount = named(Gtk.Entry(text="1"), "Amount")
        wood = named(Gtk.ComboBoxText.new_with_entry(), "Wood")
        wood.append_text("Oak")
        wood.append_text("Ash")
        count = named(Gtk.SpinButton.new_with_range(0, 99, 1), "Count")
        size = Gtk.DropDown.new_from_strings([f"Size {i}" for i in range(300)])
        size.connect("notify::selected", lambda *_: channel.value("Size", size.get_selected_item().get_string()))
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
        model = Gtk.SingleSelection(model=Gtk.StringList.new([f"Row {i}" for i in range(12000)]))
        model.connect("notify::selected", lambda *_: channel.value("Rows", model.get_selected_item().get_string()))
        factory = Gtk.SignalListItemFactory()
        factory.connect("setup", lambda _, item: item.set_child(Gtk.Label()))
        factory.connect("bind", lambda _, item: item.get_child().set_label(item.get_item().get_string()))
        rows = named(Gtk.ListView(model=model, factory=factory), "Rows")
        return [scrolled(rows), self.stock(), scrolled(box(ACROSS, *[button(f"B{i}") for i in range(30)]))]

    def stock(self):
        def bind(_, item):
            label, row = item.get_child(), item.get_position()
            label.set_text(item.get_item().get_string())
            label.connect(
                "notify::editing", lambda *_: label.props.editing or channel.value(f"Shelf {row}", label.get_text()))

        factory = Gtk.SignalListItemFactory()
        factory.connect("setup", lambda _, item: item.set_child(Gtk.EditableLabel()))
        factory.connect("bind", bind)
        view = Gtk.ColumnView(model=Gtk.NoSelection(model=Gtk.StringList.new(["A0", "A1"])))
        view.append_column(Gtk.ColumnViewColumn(title="Shelf", factory=factory, expand=True))
        return view


DOWN, ACROSS = Gtk.Orientation.VERTICAL, Gtk.Orientation.HORIZONTAL
Gtk.init()
if "rtl" in channel.arguments:
    Gtk.Widget.set_default_direction(Gtk.TextDirection.RTL)
window = Window()
window.present()
channel.serve(window, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
GLib.MainLoop().run()
