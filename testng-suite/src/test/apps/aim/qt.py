"""The aim application in Qt; gtk3.py describes it."""

from channel import Channel
from qt_binding import Poster, QtCore, QtGui, QtWidgets

channel = Channel()


class Picture(QtWidgets.QLabel):
    def __init__(self, name, colour):
        super().__init__(accessibleName=name)
        pixels = QtGui.QPixmap(60, 40)
        pixels.fill(QtGui.QColor(colour))
        self.setPixmap(pixels)
        self.setFixedSize(pixels.size())

    def mousePressEvent(self, event):
        point = event.position()
        channel.log(f"{self.accessibleName()} {int(point.x())} {int(point.y())}")


class Menu(QtWidgets.QMenu):
    """Its one item is the inner picture. It stays open."""

    def __init__(self, parent):
        super().__init__(parent)
        self.item = QtWidgets.QWidgetAction(self, text="Inner")
        self.item.setDefaultWidget(Picture("Inner", "cyan"))
        self.addAction(self.item)

    def mouseReleaseEvent(self, event):
        event.accept()


application = QtWidgets.QApplication(["aim"])
poster = Poster()
window = QtWidgets.QWidget(windowTitle="Aim")
more = QtWidgets.QPushButton("More")
more.setMenu(Menu(more))
row = QtWidgets.QHBoxLayout(window)
row.addWidget(Picture("Pad", "magenta"))
row.addWidget(more)
window.resize(360, 160)
window.show()
channel.serve(None, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
