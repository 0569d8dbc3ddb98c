// Captions with odd spaces and mnemonics, and fields that hide their text.
import QtQuick
import QtQuick.Controls

ApplicationWindow {
    title: "Captions"
    visible: true
    width: 300
    height: 500

    menuBar: MenuBar {
        Menu {
            title: "ファイル(&F)"
            Action { text: "&Save"; shortcut: "Ctrl+S"; onTriggered: backend.log("save") }
            Action { text: "開く(&O)..."; shortcut: "Ctrl+O"; onTriggered: backend.log("open") }
        }
    }

    Column {
        Button { text: "Save\u00a0&all"; onClicked: backend.log("all") }
        Button { text: "印刷(&P)"; onClicked: backend.log("print") }
        Button { text: "&Cut && my_file"; onClicked: backend.log("both") }
        Label { text: "Dots" }
        TextField { echoMode: TextInput.Password; onTextChanged: backend.log("Dots = " + text) }
        Label { text: "Peek" }
        TextField { echoMode: TextInput.PasswordEchoOnEdit; onTextChanged: backend.log("Peek = " + text) }
    }
}
