import QtQuick
import QtQuick.Controls

ApplicationWindow {
    id: twin
    required property string name
    width: 300
    height: 160
    visible: true

    Grid {
        anchors.centerIn: parent
        columns: 2
        spacing: 10

        Button { width: 130; text: twin.name + " left"; onClicked: backend.log(text) }
        Button { width: 130; text: twin.name + " right"; onClicked: backend.log(text) }
        TextField { width: 130; onTextEdited: backend.log(twin.name + " = " + text) }
    }
}
