"""The rows workload in Qt 5 and Qt 6."""

from channel import Channel
from qt_binding import Poster, QtCore, QtWidgets
from row_list import RowList

channel = Channel()


class Rows(RowList):
    def __init__(self):
        self.box = QtWidgets.QWidget()
        self.layout = QtWidgets.QVBoxLayout(self.box)
        super().__init__(channel)

    def insert(self, index, name):
        row = QtWidgets.QWidget()
        row.label, row.check, row.button = QtWidgets.QLabel(), QtWidgets.QCheckBox(), QtWidgets.QPushButton()
        field = QtWidgets.QLineEdit()
        row.button.clicked.connect(lambda: channel.log(row.button.text() + " pressed"))
        layout = QtWidgets.QHBoxLayout(row)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in row.label, field, row.check, row.button:
            layout.addWidget(widget)
        row.label.setBuddy(field)
        self.rename(row, name)
        self.move(row, index)
        return row

    def command_hidden(self, name):
        """Puts a row first that is never shown, of which Qt says nothing."""
        row = QtWidgets.QWidget(self.box)
        row.hide()
        QtWidgets.QPushButton("Button " + name, row)
        row.lower()

    def remove(self, row):
        row.setParent(None)
        row.deleteLater()

    def move(self, row, index):
        self.layout.removeWidget(row)
        self.layout.insertWidget(index, row)
        # Qt lists accessible children in stacking order, not in layout order.
        following = self.layout.itemAt(index + 1)
        if following:
            row.stackUnder(following.widget())
        else:
            row.raise_()

    def rename(self, row, name):
        row.label.setText("Label " + name)
        row.check.setText("Check " + name)
        row.button.setText("Button " + name)


application = QtWidgets.QApplication(["rows"])
rows, poster = Rows(), Poster()
window = QtWidgets.QMainWindow(windowTitle="Rows")
area = QtWidgets.QScrollArea(widgetResizable=True)
area.setWidget(rows.box)
window.setCentralWidget(area)
window.resize(600, 500)
window.show()
channel.serve(rows, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
