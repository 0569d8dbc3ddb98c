"""The twins in Qt; gtk3.py describes them."""

from channel import Channel
from qt_binding import Poster, QtCore, QtWidgets

channel = Channel()


def twin(name):
    window = QtWidgets.QWidget()
    grid = QtWidgets.QGridLayout(window)
    for column, side in enumerate(("left", "right")):
        label = f"{name} {side}"
        button = QtWidgets.QPushButton(label, clicked=lambda _, label=label: channel.log(label))
        grid.addWidget(button, 0, column)
    grid.addWidget(QtWidgets.QLineEdit(textChanged=lambda text: channel.value(name, text)), 1, 0, 1, 2)
    if channel.arguments:
        window.setWindowTitle(channel.arguments[0])
    window.resize(300, 160)
    return window


application = QtWidgets.QApplication(["twins"])
poster = Poster()
a, b, c = twin("A"), twin("B"), twin("C")
for each in b, c, a:
    each.show()
channel.serve(None, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
