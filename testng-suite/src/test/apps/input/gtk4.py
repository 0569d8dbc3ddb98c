"""The input application in GTK 4."""

import gi

from channel import Channel

gi.require_versions({"Gtk": "4.0", "Gdk": "4.0"})
from gi.repository import Gdk, Gtk  # noqa: E402

from gtk_window import GtkInputWindow  # noqa: E402


class Gtk4Input(GtkInputWindow):
    def __init__(self, channel):
        super().__init__(channel)
        scroller = Gtk.ScrolledWindow(child=self.view)
        self.window.set_child(self.grid(scroller, self.pad(), self.source(), self.target()))
        keys = Gtk.EventControllerKey(propagation_phase=Gtk.PropagationPhase.CAPTURE)
        keys.connect("key-pressed", lambda _, keyval, *__: self.key_pressed(keyval))
        self.window.add_controller(keys)
        shortcuts = Gtk.ShortcutController()
        for trigger, line in [("<Control>l", "shortcut"), ("<Control><Shift>l", "shifted shortcut")]:
            action = Gtk.CallbackAction.new(lambda *_, line=line: self.log(line) or True)
            shortcuts.add_shortcut(Gtk.Shortcut.new(Gtk.ShortcutTrigger.parse_string(trigger), action))
        self.window.add_controller(shortcuts)

    def pad(self):
        pad = Gtk.Label(label="Pad")
        click = Gtk.GestureClick(button=0)
        click.connect("pressed", self.pad_pressed)
        pad.add_controller(click)
        wheel = Gtk.EventControllerScroll(flags=Gtk.EventControllerScrollFlags.BOTH_AXES)
        wheel.connect("scroll", lambda _, dx, dy: self.scrolled(dx, dy))
        pad.add_controller(wheel)
        return pad

    def pad_pressed(self, gesture, count, x, y):
        self.pressed_at(*gesture.get_widget().translate_coordinates(self.window, x, y)[-2:])
        control = gesture.get_current_event_state() & Gdk.ModifierType.CONTROL_MASK
        self.pressed(gesture.get_current_button(), count, control)

    def source(self):
        source = Gtk.Label(label="Source")
        content = Gdk.ContentProvider.new_for_value(self.title)
        source.add_controller(Gtk.DragSource(actions=Gdk.DragAction.COPY, content=content))
        return source

    def target(self):
        target = Gtk.Label(label="Target")
        drop = Gtk.DropTarget.new(str, Gdk.DragAction.COPY)
        drop.connect("drop", lambda _, text, *__: self.log("dropped " + text) or True)
        target.add_controller(drop)
        return target


line = Channel()
Gtk4Input(line).run(line)
