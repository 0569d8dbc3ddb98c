"""The input application in GTK 3."""

import gi

from channel import Channel

gi.require_versions({"Gtk": "3.0", "Gdk": "3.0"})
from gi.repository import Gdk, Gtk  # noqa: E402

from gtk_window import GtkInputWindow  # noqa: E402

CLICK_COUNTS = {
    Gdk.EventType.BUTTON_PRESS: 1,
    Gdk.EventType.DOUBLE_BUTTON_PRESS: 2,
    Gdk.EventType.TRIPLE_BUTTON_PRESS: 3,
}


class Gtk3Input(GtkInputWindow):
    def __init__(self, channel):
        super().__init__(channel)
        scroller = Gtk.ScrolledWindow(child=self.view)
        self.window.add(self.grid(scroller, self.pad(), self.source(), self.target()))
        self.window.connect("key-press-event", lambda _, event: self.key_pressed(event.keyval))
        self.window.connect("key-release-event", self.key_released)
        shortcuts = Gtk.AccelGroup()
        for keys, line in [("<Control>l", "shortcut"), ("<Control><Shift>l", "shifted shortcut")]:
            shortcuts.connect(*Gtk.accelerator_parse(keys), 0, self.logger(line))
        self.window.add_accel_group(shortcuts)
        self.window.show_all()

    def command_dialog(self, _):
        def run():
            dialog = Gtk.Dialog(title="Question", transient_for=self.window)
            dialog.connect("focus-in-event", lambda *_: self.log("dialog focused"))
            dialog.run()
            dialog.destroy()
            self.log("dialog closed")

        self.later(0, run)

    def logger(self, line):
        return lambda *_: self.log(line) or True

    def key_released(self, _, event):
        if self.logs_keys:
            self.log("up " + Gdk.keyval_name(event.keyval))

    def pad(self):
        pad = Gtk.EventBox(child=Gtk.Label(label="Pad"))
        pad.add_events(Gdk.EventMask.SCROLL_MASK | Gdk.EventMask.BUTTON_MOTION_MASK)
        pad.connect("button-press-event", self.pad_pressed)
        pad.connect("button-release-event", self.pad_released)
        pad.connect("motion-notify-event", self.pad_moved)
        pad.connect("scroll-event", lambda _, it: self.log("scroll " + it.direction.value_nick))
        pad.connect("realize", lambda _: pad.get_window().set_event_compression(False))
        return pad

    def pad_pressed(self, _, event):
        self._press_time = event.time
        control = event.state & Gdk.ModifierType.CONTROL_MASK
        self.pressed(event.button, CLICK_COUNTS[event.type], control)

    def pad_released(self, _, event):
        self.log(f"release {event.button} after {event.time - self._press_time}")

    def pad_moved(self, _, event):
        if event.state & Gdk.ModifierType.BUTTON1_MASK:
            self.log(f"dragged {event.x_root:.0f} {event.y_root:.0f}")

    def source(self):
        source = Gtk.EventBox(child=Gtk.Label(label="Source"))
        source.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, None, Gdk.DragAction.COPY)
        source.drag_source_add_text_targets()
        source.connect("drag-data-get", lambda _, __, data, *___: data.set_text(self.title, -1))
        return source

    def target(self):
        target = Gtk.EventBox(child=Gtk.Label(label="Target"))
        target.drag_dest_set(Gtk.DestDefaults.ALL, None, Gdk.DragAction.COPY)
        target.drag_dest_add_text_targets()
        target.connect("drag-data-received", lambda *it: self.log("dropped " + it[4].get_text()))
        return target


line = Channel()
Gtk3Input(line).run(line)
