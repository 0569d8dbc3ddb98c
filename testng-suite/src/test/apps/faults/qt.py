"""One planted fault for each of the doctor's rules, in Qt 5 and Qt 6."""

from channel import Channel
from qt_binding import Poster, QtCore, QtGui, QtWidgets

channel = Channel()
application = QtWidgets.QApplication(["faults"])
Button, Qt = QtWidgets.QPushButton, QtCore.Qt
pixels = QtGui.QPixmap(32, 32)
pixels.fill(QtGui.QColor("teal"))


def sized(name, side):
    button = Button(accessibleName=name)
    button.setFixedSize(side, side)
    return button


def bare_table():
    table = QtWidgets.QTableWidget(1, 2, accessibleName="Stock", maximumHeight=70)
    table.setHorizontalHeaderLabels(["", ""])
    table.setItem(0, 0, QtWidgets.QTableWidgetItem("Apples"))
    return table


def stray():
    """A scroll area goes on listing its corner widget after that has been given another parent."""
    holder, button = QtWidgets.QWidget(), Button("Stray")
    area = QtWidgets.QScrollArea(holder, maximumHeight=1)
    area.setCornerWidget(button)
    parent = holder
    for _ in range(2):
        child = QtWidgets.QWidget()
        QtWidgets.QVBoxLayout(parent).addWidget(child)
        parent = child
    QtWidgets.QVBoxLayout(parent).addWidget(button)
    return holder


window, poster = QtWidgets.QWidget(windowTitle="Faults"), Poster()
layout = QtWidgets.QVBoxLayout(window)
for widget in (
    Button(icon=QtGui.QIcon(pixels)),
    QtWidgets.QLabel(pixmap=pixels),
    QtWidgets.QLineEdit(),
    Button(icon=QtGui.QIcon(pixels), accessibleName="save_32.png"),
    Button("Print button"),
    Button("Edit"),
    Button("Edit"),
    Button("Mouse only", focusPolicy=Qt.FocusPolicy.NoFocus),
    # PyQt cannot give a widget another role, so the test checks this one as a button.
    QtWidgets.QLabel("Painted", focusPolicy=Qt.FocusPolicy.StrongFocus, minimumHeight=30),
    sized("Nothing", 1),
    sized("Tiny", 14),
    QtWidgets.QSlider(Qt.Orientation.Horizontal, accessibleName="Level", maximum=0, minimumWidth=200),
    bare_table(),
    stray(),
):
    layout.addWidget(widget, alignment=Qt.AlignmentFlag.AlignLeft)
window.show()
untitled = QtWidgets.QDialog()
QtWidgets.QVBoxLayout(untitled).addWidget(QtWidgets.QLabel("No title"))
untitled.show()
channel.serve(window, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
