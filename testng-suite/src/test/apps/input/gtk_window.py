"""What the input application does alike in GTK 3 and GTK 4."""

from gi.repository import Gdk, GLib, Gtk

from input_window import HEIGHT, WIDTH, InputWindow


class GtkInputWindow(InputWindow):
    def __init__(self, channel):
        super().__init__(channel)
        self.window = Gtk.Window(title=self.title, default_width=WIDTH, default_height=HEIGHT)
        self.view = Gtk.TextView(wrap_mode=Gtk.WrapMode.CHAR)
        self.buffer = self.view.get_buffer()
        self.buffer.connect("changed", self.text_changed)
        self.slider = Gtk.Scale.new_with_range(Gtk.Orientation.HORIZONTAL, 0, 100, 1)
        self.slider.set_draw_value(False)
        self.slider.set_value(50)
        self.slider.connect("value-changed", lambda it: self.log(f"slider {it.get_value():.0f}"))

    def grid(self, scroller, pad, source, target):
        tip = Gtk.Label(label="A tip")
        tip.connect("map", lambda _: self.log("tip"))
        pad.set_has_tooltip(True)
        pad.connect("query-tooltip", lambda *event: event[-1].set_custom(tip) or True)
        grid = Gtk.Grid(row_homogeneous=True, column_homogeneous=True)
        grid.attach(scroller, 0, 0, 2, 1)
        for index, widget in enumerate([pad, self.slider, source, target]):
            grid.attach(widget, index % 2, 1 + index // 2, 1, 1)
        return grid

    def key_pressed(self, keyval):
        if self.logs_keys:
            self.log("down " + Gdk.keyval_name(keyval))
            return True
        report = {Gdk.KEY_F8: self.report_text, Gdk.KEY_F9: self.report_selection}.get(keyval)
        if report:
            report()
        return bool(report)

    def text(self):
        return self.buffer.props.text

    def set_text(self, text):
        self.buffer.set_text(text)

    def selection(self):
        bounds = self.buffer.get_selection_bounds()
        return self.buffer.get_text(*bounds, False) if bounds else ""

    def later(self, milliseconds, task):
        GLib.timeout_add(milliseconds, task)

    def run(self, channel):
        self.window.present()
        self.view.grab_focus()
        channel.serve(self, GLib.idle_add)
        GLib.idle_add(self.log, "ready")
        GLib.MainLoop().run()
