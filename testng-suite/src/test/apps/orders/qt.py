"""An order form of widgets that a verb can miss, in Qt. The argument "rtl" mirrors it."""

from channel import Channel
from qt_binding import Poster, QtCore, QtGui, QtWidgets

channel = Channel()
Qt = QtCore.Qt


def button(title):
    return QtWidgets.QPushButton(title, clicked=lambda: channel.log(title + " pressed"))


def field(name):
    entry = QtWidgets.QLineEdit(accessibleName=name)
    entry.textEdited.connect(lambda text: channel.value(name, text))
    return entry


def slider(name, orientation, **options):
    widget = QtWidgets.QSlider(orientation, accessibleName=name, maximum=10, value=5, **options)
    widget.valueChanged.connect(lambda value: channel.value(name, value))
    return widget


def choice(name, items, **options):
    box = QtWidgets.QComboBox(**options)
    box.addItems(items)
    label = QtWidgets.QLabel(name)
    label.setBuddy(box)
    return label, box


class Window(QtWidgets.QMainWindow):
    def __init__(self):
        super().__init__(windowTitle="Orders")
        self.menuBar().addMenu("File").addAction("Open", lambda: channel.log("Open chosen"))
        self.setCentralWidget(QtWidgets.QWidget())
        columns = QtWidgets.QHBoxLayout(self.centralWidget())
        for widgets in self.fields(), self.views():
            column = QtWidgets.QVBoxLayout()
            columns.addLayout(column, 1)
            for widget in widgets:
                column.addWidget(widget)
        self.resize(700, 600)

    def fields(self):
        fruit = field("Fruit")
        fruit.setCompleter(QtWidgets.QCompleter(["apple", "apricot", "apron"], fruit))
        code = field("Code")
        code.setMaxLength(4)
        self.amount = 1
        amount = QtWidgets.QLineEdit("1", accessibleName="Amount")
        amount.editingFinished.connect(lambda: setattr(self, "amount", amount.text()))
        wood_label, self.wood = choice("Wood", ["Oak", "Ash"], editable=True)
        self.count = QtWidgets.QSpinBox(accessibleName="Count", keyboardTracking=False)
        due = QtWidgets.QDateEdit(QtCore.QDate(2020, 1, 2), accessibleName="Due")
        due.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        due.setDisplayFormat("yyyy-MM-dd")
        due.setKeyboardTracking(False)
        due.dateChanged.connect(lambda date: channel.value("Due", date.toString("yyyy-MM-dd")))
        size_label, size = choice("Size", [f"Size {i}" for i in range(300)])
        size.textActivated.connect(lambda text: channel.value("Size", text))
        mixed = QtWidgets.QCheckBox("Mixed")
        mixed.setCheckState(Qt.CheckState.PartiallyChecked)
        mixed.stateChanged.connect(lambda _: channel.value("Mixed", mixed.checkState() != Qt.CheckState.Unchecked))
        locked = QtWidgets.QWidget(enabled=False)
        inside = QtWidgets.QHBoxLayout(locked)
        inside.addWidget(button("Locked"))
        inside.addWidget(field("Sealed"))
        save = QtWidgets.QPushButton("Save", clicked=self.save)
        hint = button("Hint")
        hint.setToolTip("Tells you\nwhat to do next,\nin a few lines")
        level = slider("Level", Qt.Orientation.Horizontal)
        depth = slider("Depth", Qt.Orientation.Vertical, invertedAppearance=True, invertedControls=True)
        return [fruit, button("Near"), field("Note"), code, amount, wood_label, self.wood, self.count, due,
                size_label, size, mixed, locked, hint, save, level, depth, button("Far")]

    def views(self):
        stock = QtWidgets.QTableWidget(3, 2, accessibleName="Stock")
        stock.setHorizontalHeaderLabels(["Part", "Shelf"])
        for row, part in enumerate(["Bolt", "Nut", "Washer"]):
            fixed = QtWidgets.QTableWidgetItem(part)
            fixed.setFlags(fixed.flags() & ~Qt.ItemFlag.ItemIsEditable)
            stock.setItem(row, 0, fixed)
            stock.setItem(row, 1, QtWidgets.QTableWidgetItem(f"A{row}"))
        stock.itemChanged.connect(lambda item: channel.value(f"Shelf {item.row()}", item.text()))
        stock.currentCellChanged.connect(lambda row, *_: channel.value("Stock cursor", row))
        rows = QtWidgets.QListView(accessibleName="Rows", uniformItemSizes=True)
        model = QtGui.QStandardItemModel(rows)
        model.appendColumn([QtGui.QStandardItem(f"Row {i}") for i in range(12000)])
        rows.setModel(model)
        rows.selectionModel().currentChanged.connect(lambda index, _: channel.value("Rows", index.data()))
        tree = QtWidgets.QTreeWidget(accessibleName="Folders", headerHidden=True)
        QtWidgets.QTreeWidgetItem(QtWidgets.QTreeWidgetItem(tree, ["Home"]), ["Music"])
        QtWidgets.QTreeWidgetItem(tree, ["Work"])
        tree.itemClicked.connect(lambda item: channel.log(item.text(0) + " clicked"))
        tree.expanded.connect(lambda _: channel.log("Home expanded"))
        tree.collapsed.connect(lambda _: channel.log("Home collapsed"))
        strip = QtWidgets.QWidget()
        line = QtWidgets.QHBoxLayout(strip)
        for i in range(30):
            line.addWidget(button(f"B{i}"))
        area = QtWidgets.QScrollArea()
        area.setWidget(strip)
        return [stock, rows, tree, area]

    def save(self):
        channel.log(f"saved {self.amount} {self.wood.currentText()} {self.count.value()}")


application = QtWidgets.QApplication(["orders"])
if "rtl" in channel.arguments:
    application.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
window, poster = Window(), Poster()
window.show()
channel.serve(window, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
