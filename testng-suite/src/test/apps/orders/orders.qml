// An order form of controls that a verb can miss, in Qt Quick.
import QtQuick
import QtQuick.Controls
import QtQuick.Layouts

ApplicationWindow {
    id: window
    required property var backend
    required property bool mirrored
    title: "Orders"
    width: 400
    height: 640
    visible: true
    LayoutMirroring.enabled: mirrored
    LayoutMirroring.childrenInherit: true

    component LoggedButton: Button {
        onClicked: window.backend.log(text + " pressed")
    }

    menuBar: MenuBar {
        Menu {
            title: "File"
            MenuItem { text: "Open"; onTriggered: window.backend.log("Open chosen") }
        }
    }

    ColumnLayout {
        anchors.fill: parent
        TextField {
            Accessible.name: "Note"
            onTextEdited: window.backend.log("Note = " + text)
        }
        TextField {
            id: amount
            property string committed: "1"
            Accessible.name: "Amount"
            text: "1"
            onEditingFinished: committed = text
        }
        ComboBox { id: wood; Accessible.name: "Wood"; editable: true; model: ["Oak", "Ash"] }
        SpinBox { id: count; Accessible.name: "Count"; editable: true }
        RowLayout {
            enabled: false
            LoggedButton { text: "Locked" }
            TextField { Accessible.name: "Sealed" }
        }
        Slider {
            Accessible.name: "Level"
            to: 10
            stepSize: 1
            value: 5
            onMoved: window.backend.log("Level = " + value)
        }
        ListView {
            Accessible.role: Accessible.List
            Accessible.name: "Rows"
            Layout.fillWidth: true
            Layout.preferredHeight: 240
            clip: true
            model: 60
            delegate: ItemDelegate {
                required property int index
                Accessible.role: Accessible.ListItem
                text: "Row " + index
                width: ListView.view.width
                onClicked: window.backend.log("Rows = " + text)
            }
        }
        ScrollView {
            Layout.fillWidth: true
            Layout.preferredHeight: 60
            Row {
                Repeater {
                    model: 30
                    LoggedButton { required property int index; text: "B" + index }
                }
            }
        }
        Button {
            text: "Save"
            onClicked: window.backend.log(`saved ${amount.committed} ${wood.editText} ${count.value}`)
        }
        LoggedButton { text: "Far" }
    }
}
