"""Captions with odd spaces, mnemonics and shortcuts, and fields that hide their text, in GTK 4."""

import gi

from channel import Channel

gi.require_version("Gtk", "4.0")
from gi.repository import Gio, GLib, Gtk  # noqa: E402

channel = Channel()


def menu_bar(application):
    menu = Gio.Menu()
    for name, caption, key in ("save", "_Save", "<Control>s"), ("open", "開く(_O)...", "<Control>o"):
        action = Gio.SimpleAction(name=name)
        action.connect("activate", lambda *_, name=name: channel.log(name))
        application.add_action(action)
        application.set_accels_for_action("app." + name, [key])
        menu.append(caption, "app." + name)
    bar = Gio.Menu()
    bar.append_submenu("ファイル(_F)", menu)
    return Gtk.PopoverMenuBar(menu_model=bar)


def submit_when_whole(code):
    if code.get_text_length() == 9:
        code.set_text("")


def activate(application):
    box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
    box.append(menu_bar(application))
    for name, caption in ("all", "Save\u00a0_all"), ("print", "印刷(_P)"), ("both", "_Cut & my__file"):
        button = Gtk.Button.new_with_mnemonic(caption)
        button.connect("clicked", lambda _, name=name: channel.log(name))
        box.append(button)
    check = Gtk.CheckButton.new_with_mnemonic("Bol_d")
    check.connect("toggled", lambda _: channel.log("bold"))
    box.append(check)
    fields = {name: Gtk.Entry(visibility=False) for name in ("Dots", "Stars", "Blank")}
    fields["Bare"] = Gtk.Text(visibility=False, accessible_role=Gtk.AccessibleRole.TEXT_BOX)
    fields["Code"] = Gtk.Entry(visibility=False)
    fields["Peek"] = Gtk.PasswordEntry(show_peek_icon=True)
    fields["Stars"].set_invisible_char("*")
    fields["Bare"].set_invisible_char("*")
    fields["Blank"].set_invisible_char("\0")
    for name, entry in fields.items():
        entry.connect("changed", lambda entry, name=name: channel.value(name, entry.get_text()))
        box.append(Gtk.Label(label="_" + name, use_underline=True, mnemonic_widget=entry))
        box.append(entry)
    fields["Code"].connect("changed", submit_when_whole)
    window = Gtk.ApplicationWindow(application=application, title="Captions", child=box)
    window.present()
    channel.serve(window, GLib.idle_add)
    GLib.idle_add(channel.log, "ready")


GLib.set_prgname("captions")
captions = Gtk.Application(flags=Gio.ApplicationFlags.NON_UNIQUE)
captions.connect("activate", activate)
captions.run([])
