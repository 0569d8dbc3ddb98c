"""Captions with odd spaces, mnemonics and shortcuts, and fields that hide their text, in Qt."""

from channel import Channel
from qt_binding import Poster, QtCore, QtWidgets

channel = Channel()
application = QtWidgets.QApplication(["captions"])
window = QtWidgets.QMainWindow(windowTitle="Captions")
window.setCentralWidget(QtWidgets.QWidget())
form = QtWidgets.QFormLayout(window.centralWidget())

menu = window.menuBar().addMenu("ファイル(&F)")
for name, caption in ("save", "&Save\tCtrl+S"), ("open", "開く(&O)...\tCtrl+O"):
    menu.addAction(caption, lambda name=name: channel.log(name))

for name, caption in ("all", "Save\u00a0&all"), ("print", "印刷(&P)"), ("both", "&Cut && my_file"):
    form.addRow(QtWidgets.QPushButton(caption, clicked=lambda _, name=name: channel.log(name)))

Mode = QtWidgets.QLineEdit.EchoMode
for name, mode in ("Dots", Mode.Password), ("Blank", Mode.NoEcho), ("Peek", Mode.PasswordEchoOnEdit):
    field = QtWidgets.QLineEdit(echoMode=mode)
    field.textChanged.connect(lambda text, name=name: channel.value(name, text))
    form.addRow("&" + name, field)
combo = QtWidgets.QComboBox(editable=True)
combo.lineEdit().setEchoMode(Mode.Password)
combo.editTextChanged.connect(lambda text: channel.value("Combo", text))
form.addRow("Combo", combo)

poster = Poster()
window.show()
channel.serve(window, poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
