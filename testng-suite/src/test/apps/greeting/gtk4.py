"""A form with a name, a password and a message, in GTK 4."""

import gi

from channel import Channel

gi.require_version("Gtk", "4.0")
from gi.repository import GLib, Gtk  # noqa: E402

channel = Channel()


def add(name, widget, source, read):
    widget.update_property([Gtk.AccessibleProperty.LABEL], [name])
    source.connect("changed", lambda _: channel.value(name, read()))
    box.append(widget)


GLib.set_prgname("greeting")
Gtk.init()
box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL, spacing=8)
name, password, message = Gtk.Entry(), Gtk.PasswordEntry(), Gtk.TextView(vexpand=True)
add("Name", name, name, name.get_text)
add("Password", password, password, password.get_text)
add("Message", message, message.get_buffer(), lambda: message.get_buffer().props.text)
box.append(Gtk.Button(label="Send"))
window = Gtk.Window(title="Greeting", child=box, default_width=360, default_height=260)
window.present()
channel.serve(window, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
GLib.MainLoop().run()
