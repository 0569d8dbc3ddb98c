"""Shows orders.qml. The argument "rtl" mirrors it."""

import pathlib

from channel import Channel
from PyQt6 import QtQml
from qt_binding import Poster, QtCore, QtGui

channel = Channel()


class Backend(QtCore.QObject):
    @QtCore.pyqtSlot(str)
    def log(self, line):
        channel.log(line)


application = QtGui.QGuiApplication(["orders"])
backend, poster = Backend(), Poster()
engine = QtQml.QQmlApplicationEngine()
engine.setInitialProperties({"backend": backend, "mirrored": "rtl" in channel.arguments})
engine.load(str(pathlib.Path(__file__).with_name("orders.qml")))
if not engine.rootObjects():
    raise SystemExit("orders.qml did not load")
channel.serve(backend, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
