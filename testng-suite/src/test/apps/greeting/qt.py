"""A form with a name, a password and a message, in Qt. It logs only what counts as the user's edit."""

import zlib

from channel import Channel
from qt_binding import Poster, QtCore, QtWidgets

channel = Channel()


class Clipboard:
    """Copies and reads as any application does, so that a test can judge what Axle leaves there."""

    def command_copy(self, text):
        data = QtCore.QMimeData()
        data.setText(text)
        data.setHtml(f"<b>{text}</b>")
        data.setData("application/x-large", bytes(range(256)) * 40_960)
        application.clipboard().setMimeData(data)

    def command_clear(self, _):
        application.clipboard().clear()

    def command_read(self, _):
        data = application.clipboard().mimeData()
        if data is None or not data.formats():
            channel.value("clipboard", "empty")
        else:
            large = bytes(data.data("application/x-large"))
            channel.value("clipboard", f"{data.text()} {data.html()} {len(large)} {zlib.crc32(large):x}")


application = QtWidgets.QApplication(["greeting"])
window, poster = QtWidgets.QWidget(windowTitle="Greeting"), Poster()
name = QtWidgets.QLineEdit(accessibleName="Name")
password = QtWidgets.QLineEdit(accessibleName="Password", echoMode=QtWidgets.QLineEdit.EchoMode.Password)
message = QtWidgets.QPlainTextEdit(accessibleName="Message")
name.textEdited.connect(lambda text: channel.value("Name", text))
password.textEdited.connect(lambda text: channel.value("Password", text))
message.textChanged.connect(lambda: channel.value("Message", message.toPlainText()))
layout = QtWidgets.QVBoxLayout(window)
for widget in name, password, message, QtWidgets.QPushButton("Send"):
    layout.addWidget(widget)
window.show()
channel.serve(Clipboard(), poster.posted.emit)
QtCore.QTimer.singleShot(0, lambda: channel.log("ready"))
application.exec()
