// The sampler's interface in Qt Quick Controls. quick.py loads it.
import QtQuick
import QtQuick.Controls
import QtQuick.Dialogs as Dialogs
import QtQuick.Layouts

ApplicationWindow {
    id: root

    required property var backend
    required property var content
    required property var folderModel
    required property var placeModel
    property int count: 0

    function log(line) { backend.log(line) }
    function report(name, value) { log(name + " = " + value) }

    title: "Sampler"
    width: 960
    height: 600
    visible: true

    component Push: Button { onClicked: root.log(text + " pressed") }
    component Choice: MenuItem { onTriggered: root.log(text + " chosen") }
    component Spacing: MenuItem {
        checkable: true
        autoExclusive: true
        onTriggered: root.report("Spacing", text)
    }
    component Labelled: RowLayout {
        property alias name: label.text
        Label { id: label; Layout.preferredWidth: 70 }
    }
    component Field: TextField {
        Layout.fillWidth: true
        Accessible.name: parent.name
        onTextEdited: root.report(parent.name, text)
        onAccepted: root.log(parent.name + " confirmed")
        onActiveFocusChanged: if (activeFocus) root.log(parent.name + " focused")
    }
    component Modal: Dialog {
        parent: Overlay.overlay
        anchors.centerIn: parent
        modal: true
        onOpened: root.log(title + " opened")
        onAccepted: root.log(title + " accepted")
        onRejected: root.log(title + " cancelled")
    }

    menuBar: MenuBar {
        Menu {
            title: "File"
            Choice { text: "New" }
            Choice { text: "Save As…" }
            Menu {
                title: "Recent"
                Choice { text: "Letter" }
                Menu { title: "Older"; Choice { text: "Archive" } }
            }
        }
        Menu {
            title: "View"
            MenuItem { text: "Word wrap"; checkable: true; onToggled: root.report(text, checked) }
            Spacing { text: "Compact"; checked: true }
            Spacing { text: "Roomy" }
        }
    }

    header: ToolBar {
        Accessible.name: "Tools"
        RowLayout {
            Push { text: "Add row"; onClicked: root.backend.addFolder() }
            Push { text: "Remove row"; onClicked: root.backend.removeFolder() }
            ToolSeparator {}
            ToolButton { text: "Bold"; checkable: true; onToggled: root.report(text, checked) }
        }
    }

    footer: Pane {
        Accessible.role: Accessible.StatusBar
        Label { text: root.content.STATUS }
    }

    RowLayout {
        anchors.fill: parent
        anchors.margins: 8
        uniformCellSizes: true

        ColumnLayout {
            Label { text: "Order form"; Accessible.role: Accessible.Heading }
            Labelled {
                name: "Name"
                Field {
                    readonly property string purpose: "Who the order is for"
                    objectName: "customer"
                    placeholderText: "Your name"
                    Accessible.description: purpose
                    // Qt puts the placeholder over it.
                    Accessible.onDescriptionChanged: Accessible.description = purpose
                }
            }
            Labelled { name: "Password"; Field { echoMode: TextInput.Password } }
            Labelled { name: "Search"; Field {} }
            Labelled {
                name: "Serial"
                Field { text: "AX-100"; readOnly: true; ToolTip.text: "Printed on the box"; ToolTip.visible: hovered }
            }
            Labelled {
                name: "Colour"
                ComboBox {
                    Accessible.name: "Colour"
                    model: root.content.COLOURS
                    onActivated: root.report("Colour", currentText)
                }
            }
            Labelled {
                name: "City"
                ComboBox {
                    Accessible.name: "City"
                    editable: true
                    model: root.content.CITIES
                    onActivated: root.report("City", currentText)
                    onEditTextChanged: if (find(editText) < 0 || editText === currentText) root.report("City", editText)
                }
            }
            Labelled {
                name: "Volume"
                Slider { Accessible.name: "Volume"; to: 10; stepSize: 1; value: 3; onMoved: root.report("Volume", value) }
            }
            Labelled {
                name: "Quantity"
                SpinBox {
                    Accessible.name: "Quantity"
                    to: 20
                    value: 2
                    editable: true
                    onValueModified: root.report("Quantity", value)
                }
            }
            Labelled { name: "Progress"; ProgressBar { Accessible.name: "Progress"; value: 0.4 } }
            CheckBox { text: "Subscribe"; onToggled: root.report(text, checked) }
            GroupBox {
                title: "Size"
                RowLayout {
                    RadioButton { text: "Small"; checked: true; onToggled: root.report("Size", text) }
                    RadioButton { text: "Large"; onToggled: root.report("Size", text) }
                }
            }
        }

        ColumnLayout {
            TextArea {
                Accessible.name: "Notes"
                Layout.fillWidth: true
                Layout.preferredHeight: 130
                wrapMode: TextEdit.Wrap
                textFormat: TextEdit.RichText
                text: root.content.NOTES.replace("bold", '<b style="color: #ff0000">bold</b>')
                    .split("\n").map(line => `<div style="white-space: pre-wrap">${line}</div>`).join("")
                onTextChanged: root.report("Notes", getText(0, length))
                onSelectedTextChanged: root.log("Notes selected " + selectedText)
            }

            // The views have no roles of their own.
            ColumnLayout {
                Accessible.role: Accessible.Table
                Accessible.name: "Folders"
                spacing: 0

                HorizontalHeaderView {
                    syncView: folders
                    delegate: ItemDelegate {
                        required property var model
                        Accessible.role: Accessible.ColumnHeader
                        text: model.display
                        onClicked: root.log(text + " sort requested")
                    }
                }
                TableView {
                    id: folders

                    function nameAt(row) { return model.data(index(row, 0)) }

                    Layout.fillWidth: true
                    Layout.preferredHeight: 130
                    clip: true
                    model: root.folderModel
                    columnWidthProvider: () => 90
                    selectionModel: ItemSelectionModel {}
                    onCurrentRowChanged: if (currentRow >= 0) root.report("Folders", nameAt(currentRow))
                    delegate: ItemDelegate {
                        id: cell
                        required property var model
                        required property int row
                        required property int column
                        Accessible.role: Accessible.Cell
                        Accessible.selectable: true
                        Accessible.selected: highlighted
                        implicitHeight: 30
                        text: column < 2 ? model.display : ""
                        highlighted: row === folders.currentRow
                        onClicked: folders.selectionModel.setCurrentIndex(folders.index(row, column), ItemSelectionModel.NoUpdate)

                        Loader {
                            active: cell.column === 2
                            sourceComponent: CheckBox {
                                Accessible.name: "Shared"
                                checked: cell.model.display
                                onToggled: root.report(folders.nameAt(cell.row) + " shared", checked)
                            }
                        }
                    }
                }
            }

            TreeView {
                id: places
                Accessible.role: Accessible.Tree
                Accessible.name: "Places"
                Layout.fillWidth: true
                Layout.preferredHeight: 110
                clip: true
                model: root.placeModel
                selectionModel: ItemSelectionModel {
                    onCurrentChanged: current => root.report("Places", root.placeModel.data(current))
                }
                onExpanded: row => root.log(model.data(index(row, 0)) + " expanded")
                onCollapsed: row => root.log(model.data(index(row, 0)) + " collapsed")
                delegate: TreeViewDelegate {
                    Accessible.name: model.display
                    Accessible.selectable: true
                    Accessible.selected: current
                    implicitWidth: places.width
                }
            }

            ListView {
                id: fruit
                Accessible.role: Accessible.List
                Accessible.name: "Fruit"
                Layout.fillWidth: true
                Layout.fillHeight: true
                clip: true
                model: root.content.FRUIT
                currentIndex: -1
                onCurrentItemChanged: if (currentItem) root.report("Fruit", currentItem.text)
                Keys.onDeletePressed: root.log(currentItem.text + " delete requested")
                delegate: ItemDelegate {
                    required property string modelData
                    required property int index
                    Accessible.selectable: true
                    Accessible.selected: highlighted
                    width: fruit.width
                    height: 28
                    text: modelData
                    highlighted: ListView.isCurrentItem
                    onClicked: { fruit.currentIndex = index; fruit.forceActiveFocus() }
                }
            }
        }

        ColumnLayout {
            RowLayout {
                Push { text: "Add"; onClicked: root.report("Count", ++root.count) }
                Push { id: locked; text: "Locked"; enabled: false }
                Push {
                    text: "Card"
                    TapHandler { acceptedButtons: Qt.RightButton; onTapped: cardMenu.popup() }
                    Menu {
                        id: cardMenu
                        onOpened: root.log("Card menu opened")
                        Choice { text: "Copy" }
                        Menu { title: "Share"; Choice { text: "Mail" } }
                    }
                }
            }
            RowLayout {
                Push { text: "Open dialog"; onClicked: settings.open() }
                Push { text: "Warn"; onClicked: warning.open() }
                Push { text: "Choose file"; onClicked: chooser.open() }
            }
            RowLayout {
                Push { text: "Start"; onClicked: text = text === "Start" ? "Stop" : "Start" }
                Push { text: "Reveal"; onClicked: revealing.start() }
                Loader {
                    id: late
                    active: false
                    onLoaded: root.log("Late appeared")
                    sourceComponent: Push {
                        text: "Late"
                        onClicked: Qt.callLater(() => { late.active = false })
                    }
                    onActiveChanged: if (!active) root.log("Late removed")
                }
            }
            Label { text: "Added " + root.count }
            RowLayout {
                Rectangle {
                    Accessible.role: Accessible.Graphic
                    Accessible.name: "Logo"
                    implicitWidth: root.content.LOGO_SIZE
                    implicitHeight: root.content.LOGO_SIZE
                    color: "#ff00ff"
                    TapHandler { onTapped: root.log("Logo clicked") }
                }
                Label {
                    text: `See the <a href="${root.content.MANUAL}">Manual</a>`
                    onLinkActivated: root.log("Manual followed")
                }
            }
            TabBar {
                id: tabs
                Accessible.name: "Pages"
                Layout.fillWidth: true
                onCurrentItemChanged: root.report("Pages", currentItem.text)
                TabButton { text: "General" }
                TabButton { text: "Advanced" }
            }
            StackLayout {
                Layout.fillHeight: false
                currentIndex: tabs.currentIndex
                Label { text: "General page" }
                CheckBox { text: "Verbose"; onToggled: root.report(text, checked) }
            }
            ScrollView {
                id: longList
                Accessible.name: "Long list"
                Layout.fillWidth: true
                Layout.fillHeight: true
                // A stock bar has none of the properties that accessibility reads.
                ScrollBar.vertical: ScrollBar {
                    property real value: position
                    readonly property real minimumValue: 0
                    readonly property real maximumValue: 1
                    parent: longList
                    x: longList.width - width
                    height: longList.height
                    policy: ScrollBar.AlwaysOn
                    onValueChanged: if (value !== position) position = value
                }
                Column {
                    Accessible.role: Accessible.Grouping
                    spacing: 4
                    Repeater {
                        model: root.content.LONG_LIST
                        Push { required property string modelData; text: modelData }
                    }
                }
            }
        }
    }

    Modal {
        id: settings
        title: "Settings"
        standardButtons: Dialog.Ok | Dialog.Cancel
        ColumnLayout {
            Labelled { name: "Nickname"; Field {} }
            Push { text: "More"; onClicked: details.open() }
        }
    }
    Modal { id: details; title: "Details"; Button { text: "Done"; onClicked: details.accept() } }
    Modal { id: warning; title: "Warning"; standardButtons: Dialog.Ok; Label { text: "Out of paper" } }
    Dialogs.FileDialog {
        id: chooser
        title: "Pick a file"
        options: Dialogs.FileDialog.DontUseNativeDialog
        onVisibleChanged: if (visible) root.log(title + " opened")
        onRejected: root.log(title + " cancelled")
    }
    Window {
        id: tools
        title: "Palette"
        width: 300
        height: 80
        transientParent: null
        onClosing: root.log("Palette closed")
        Push { text: "Paint" }
    }

    Timer { id: revealing; interval: root.content.LATE_MILLISECONDS; onTriggered: late.active = true }
    Timer { id: unlocking; interval: root.content.LATE_MILLISECONDS; onTriggered: locked.enabled = true }
    Connections {
        target: root.backend
        function onCommanded(name, rest) {
            switch (name) {
            case "unlock": unlocking.start(); break
            case "lock": locked.enabled = false; break
            case "title": root.title = rest; break
            case "announce": root.footer.Accessible.announce(rest); break
            case "palette": tools.show(); break
            }
        }
    }
}
