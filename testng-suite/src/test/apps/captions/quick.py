"""Shows captions.qml."""

import pathlib

from channel import Channel
from PyQt6 import QtQml
from qt_binding import Poster, QtCore, QtGui

channel = Channel()


class Backend(QtCore.QObject):
    @QtCore.pyqtSlot(str)
    def log(self, line):
        channel.log(line)


application = QtGui.QGuiApplication(["captions"])
backend, poster = Backend(), Poster()
engine = QtQml.QQmlApplicationEngine()
engine.rootContext().setContextProperty("backend", backend)
engine.load(str(pathlib.Path(__file__).parent / "captions.qml"))
if not engine.rootObjects():
    raise SystemExit("captions.qml did not load")
channel.serve(backend, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
