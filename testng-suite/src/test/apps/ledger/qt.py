"""A table of 20,000 rows in Qt 5 and Qt 6."""

from channel import Channel
from qt_binding import Poster, QtCore, QtWidgets

channel = Channel()


class Ledger(QtWidgets.QTableWidget):
    def __init__(self):
        super().__init__(20_000, 2, windowTitle="Ledger")
        self.setHorizontalHeaderLabels(["Entry", "Amount"])
        for number in range(self.rowCount()):
            self.setItem(number, 0, QtWidgets.QTableWidgetItem(f"Entry {number}"))
            self.setItem(number, 1, QtWidgets.QTableWidgetItem(str(number * 3)))
        self.currentCellChanged.connect(lambda row, *_: channel.value("Current", row))

    def command_remove(self, row):
        self.removeRow(int(row))


application = QtWidgets.QApplication(["ledger"])
ledger, poster = Ledger(), Poster()
window = QtWidgets.QMainWindow(windowTitle="Ledger")
window.setCentralWidget(ledger)
window.resize(320, 300)
window.show()
channel.serve(ledger, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
