"""An application whose texts would be markup, code or terminal commands if they were taken at their word."""

import gi

from channel import Channel

gi.require_version("Gtk", "3.0")
gi.require_version("Gdk", "3.0")
from gi.repository import Gdk, GLib, Gtk  # noqa: E402

channel = Channel()
TITLE = '\x1b[31m\x9b<img src=x onerror="document.title=1">&amp; ${x}\\N\\u0022"\n\u202eend'
TEXT_TARGET = [Gtk.TargetEntry.new("UTF8_STRING", 0, 0)]


def button(name, label):
    def pressed(_, event):
        count = {Gdk.EventType._2BUTTON_PRESS: 2, Gdk.EventType._3BUTTON_PRESS: 3}.get(event.type, 1)
        channel.log(f"{name} button {event.button} count {count}")

    widget = Gtk.Button(label=label)
    widget.connect("button-press-event", pressed)
    widget.connect("clicked", lambda _: channel.log(name + " pressed"))
    return widget


odd = button("Odd", "Odd")
odd.get_accessible().set_name(TITLE)
parcel, tray = button("Parcel", "Päckchen 世界"), button("Tray", "Tray")
parcel.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, TEXT_TARGET, Gdk.DragAction.COPY)
parcel.connect("drag-data-get", lambda _, context, data, *rest: data.set_text("parcel", -1))
tray.drag_dest_set(Gtk.DestDefaults.ALL, TEXT_TARGET, Gdk.DragAction.COPY)
tray.connect("drag-data-received", lambda _, context, x, y, data, *rest: channel.log("Tray got " + data.get_text()))
view = Gtk.TextView(height_request=80, wrap_mode=Gtk.WrapMode.CHAR)
view.get_buffer().connect("changed", lambda text: channel.value("Text", text.props.text))
view.connect("key-press-event", lambda _, event: channel.log("down " + Gdk.keyval_name(event.keyval)))
view.connect("key-release-event", lambda _, event: channel.log("up " + Gdk.keyval_name(event.keyval)))

column = Gtk.Box(orientation=Gtk.Orientation.VERTICAL, spacing=12, border_width=12)
for child in view, odd, parcel, tray:
    column.add(child)
GLib.set_prgname("odd")
window = Gtk.Window(title="Odd texts", default_width=300, child=column)
window.command_clear = lambda _: (view.get_buffer().set_text(""), view.grab_focus())
window.show_all()
channel.serve(window, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
Gtk.main()
