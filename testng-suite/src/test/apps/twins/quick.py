"""The twins in Qt Quick; gtk3.py describes them."""

import pathlib

from channel import Channel
from PyQt6 import QtQml
from qt_binding import Poster, QtCore, QtGui

channel = Channel()


class Backend(QtCore.QObject):
    @QtCore.pyqtSlot(str)
    def log(self, line):
        channel.log(line)


application = QtGui.QGuiApplication(["twins"])
backend, poster = Backend(), Poster()
engine = QtQml.QQmlApplicationEngine()
engine.rootContext().setContextProperty("backend", backend)
for name in "BCA":
    engine.setInitialProperties({"name": name, "title": "".join(channel.arguments)})
    engine.load(str(pathlib.Path(__file__).with_name("twin.qml")))
if not engine.rootObjects():
    raise SystemExit("twin.qml did not load")
channel.serve(None, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
