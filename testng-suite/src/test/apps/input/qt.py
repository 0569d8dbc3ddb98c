"""The input application in Qt 5 and Qt 6."""

from channel import Channel
from input_window import HEIGHT, WIDTH, InputWindow
from qt_binding import Poster, QtCore, QtGui, QtWidgets

Qt = QtCore.Qt
BUTTONS = {Qt.MouseButton.LeftButton: 1, Qt.MouseButton.MiddleButton: 2, Qt.MouseButton.RightButton: 3}
QShortcut = getattr(QtGui, "QShortcut", None) or QtWidgets.QShortcut


class Cell(QtWidgets.QLabel):
    def __init__(self, owner):
        super().__init__(type(self).__name__)
        self.owner = owner


class Pad(Cell):
    def mousePressEvent(self, event, count=1):
        point = event.scenePosition() if hasattr(event, "scenePosition") else event.windowPos()
        self.owner.pressed_at(point.x(), point.y())
        control = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        self.owner.pressed(BUTTONS[event.button()], count, control)

    def mouseDoubleClickEvent(self, event):
        self.mousePressEvent(event, 2)

    def wheelEvent(self, event):
        self.owner.scrolled(-event.angleDelta().x(), -event.angleDelta().y())

    def event(self, event):
        if event.type() == QtCore.QEvent.Type.ToolTip:
            self.owner.log("tip")
        return super().event(event)


class Source(Cell):
    def mousePressEvent(self, event):
        self.start = event.pos()

    def mouseMoveEvent(self, event):
        if (event.pos() - self.start).manhattanLength() >= application.startDragDistance():
            data = QtCore.QMimeData()
            data.setText(self.owner.title)
            drag = QtGui.QDrag(self)
            drag.setMimeData(data)
            drag.exec(Qt.DropAction.CopyAction)


class Target(Cell):
    def dragEnterEvent(self, event):
        event.acceptProposedAction()

    def dropEvent(self, event):
        self.owner.log("dropped " + event.mimeData().text())
        event.acceptProposedAction()


class QtInput(InputWindow):
    def __init__(self, channel):
        super().__init__(channel)
        self.window = QtWidgets.QWidget(windowTitle=self.title)
        self.area = QtWidgets.QPlainTextEdit(textChanged=self.text_changed)
        slider = QtWidgets.QSlider(Qt.Orientation.Horizontal, maximum=100, value=50)
        slider.valueChanged.connect(lambda value: self.log(f"slider {value}"))
        target = Target(self)
        target.setAcceptDrops(True)
        grid = QtWidgets.QGridLayout(self.window)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        grid.addWidget(self.area, 0, 0, 1, 2)
        for index, widget in enumerate([Pad(self), slider, Source(self), target]):
            widget.setFixedSize(WIDTH // 2, HEIGHT // 3)
            grid.addWidget(widget, 1 + index // 2, index % 2)
        for keys, task in {
            "F8": self.report_text,
            "F9": self.report_selection,
            "Ctrl+L": lambda: self.log("shortcut"),
            "Ctrl+Shift+L": lambda: self.log("shifted shortcut"),
        }.items():
            QShortcut(QtGui.QKeySequence(keys), self.window).activated.connect(task)
        self.window.resize(WIDTH, HEIGHT)
        self.window.show()

    def text(self):
        return self.area.document().toRawText().replace("\u2029", "\n")

    def set_text(self, text):
        self.area.setPlainText(text)

    def selection(self):
        return self.area.textCursor().selectedText().replace("\u2029", "\n")

    def later(self, milliseconds, task):
        QtCore.QTimer.singleShot(milliseconds, task)


line = Channel()
application = QtWidgets.QApplication([])
shown = QtInput(line)
poster = Poster()
line.serve(shown, poster.posted.emit)
shown.later(0, lambda: line.log("ready"))
application.exec()
