"""The pad in Qt; gtk4.py describes it."""

from channel import Channel
from qt_binding import Poster, QtCore, QtWidgets

channel = Channel()


class Pad(QtWidgets.QLabel):
    def mousePressEvent(self, event):
        channel.log(f"press {int(event.position().x())},{int(event.position().y())}")


class Window(QtWidgets.QMainWindow):
    def closeEvent(self, event):
        channel.log("closing")


application = QtWidgets.QApplication(["pad"])
application.setQuitOnLastWindowClosed(False)
poster = Poster()
window = Window(windowTitle=channel.arguments[0])
window.setCentralWidget(Pad("Pad"))
window.resize(300, 200)
window.show()
channel.serve(None, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
