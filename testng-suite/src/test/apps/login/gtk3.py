"""A careless log-in form: it prints each change of each field, and can show the password."""

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import GLib, Gtk  # noqa: E402

GLib.set_prgname("login")
grid = Gtk.Grid(row_spacing=8, column_spacing=8, border_width=16)


def field(row, name, **properties):
    entry = Gtk.Entry(**properties)
    entry.connect("changed", lambda _: print(f"{name} = {entry.get_text()}", flush=True))
    grid.attach(Gtk.Label(label=name, mnemonic_widget=entry, xalign=0), 0, row, 1, 1)
    grid.attach(entry, 1, row, 1, 1)
    return entry


def log_in(_):
    print(f"No account <b>{user.get_text()}</b> in the directory", flush=True)
    status.set_label(f"Unknown user {user.get_text()}")


def tell(_):
    status.set_label(f"You typed {password.get_text()}")


user, team = field(0, "User"), field(1, "Team")
password = field(2, "Password", visibility=False)
password.connect("activate", log_in)
for column, (label, action) in enumerate({"Tell": tell, "Log in": log_in}.items()):
    button = Gtk.Button(label=label)
    button.connect("clicked", action)
    grid.attach(button, column, 3, 1, 1)
status = Gtk.Label(label="Not logged in", xalign=0)
status.get_accessible().set_accessible_id("status")
grid.attach(status, 0, 4, 2, 1)
window = Gtk.Window(title="Log in", child=grid)
window.connect("destroy", Gtk.main_quit)
window.show_all()
Gtk.main()
