"""Captions with odd spaces, mnemonics and shortcuts, and fields that hide their text, in GTK 3."""

import gi

from channel import Channel

gi.require_version("Gtk", "3.0")
from gi.repository import GLib, Gtk  # noqa: E402

channel = Channel()
GLib.set_prgname("captions")
window = Gtk.Window(title="Captions")
shortcuts = Gtk.AccelGroup()
window.add_accel_group(shortcuts)
box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
window.add(box)

menu = Gtk.Menu()
for name, caption, key in ("save", "_Save", "<Control>s"), ("open", "開く(_O)...", "<Control>o"):
    item = Gtk.MenuItem.new_with_mnemonic(caption)
    item.add_accelerator("activate", shortcuts, *Gtk.accelerator_parse(key), Gtk.AccelFlags.VISIBLE)
    item.connect("activate", lambda _, name=name: channel.log(name))
    menu.append(item)
bar = Gtk.MenuBar()
bar.append(Gtk.MenuItem(label="ファイル(_F)", use_underline=True, submenu=menu))
box.add(bar)

for name, caption in ("all", "Save\u00a0_all"), ("print", "印刷(_P)"), ("both", "_Cut & my__file"):
    button = Gtk.Button.new_with_mnemonic(caption)
    button.connect("clicked", lambda _, name=name: channel.log(name))
    box.add(button)

for name, sign in ("Dots", None), ("Stars", "*"), ("Blank", "\0"):
    entry = Gtk.Entry(visibility=False)
    if sign:
        entry.set_invisible_char(sign)
    entry.connect("changed", lambda entry, name=name: channel.value(name, entry.get_text()))
    box.add(Gtk.Label(label="_" + name, use_underline=True, mnemonic_widget=entry))
    box.add(entry)

window.show_all()
channel.serve(window, GLib.idle_add)
GLib.idle_add(channel.log, "ready")
GLib.MainLoop().run()
