"""An application that lies on the accessibility bus: mock.py FAULT.

It has no window. Its tree is application > window > the buttons First, Second and Last, but for
the fault: none, cycle, vanishing, deep, huge, count=NUMBER or wrong=TYPE. SIGUSR1 makes it send
events: 100,000 of them, or ill-formed ones if its fault is "wrong". It prints "ready" and "sent".

With embeds=HOST,GUEST the window holds two entries instead. The one named Guest is on a second
connection, as an embedded view is, and each connection claims version 4 of that toolkit.
"""

import signal
import sys

import dbus
import dbus.lowlevel
from dbus.mainloop.glib import DBusGMainLoop
from gi.repository import GLib

PREFIX = "/org/a11y/atspi/accessible/"
ERROR = "org.freedesktop.DBus.Error."
ATSPI = "org.a11y.atspi."
APPLICATION, FRAME, PANEL, BUTTON, ENTRY = 75, 23, 39, 43, 79
ENABLED_SENSITIVE_SHOWING_VISIBLE = 1 << 8 | 1 << 24 | 1 << 25 | 1 << 30
BUTTONS = ["First", "Second", "Last"]
ENTRIES = ["Host", "Guest"]
FAULT = sys.argv[1]
EMBEDS = FAULT.startswith("embeds=")


def children(node):
    if node == "root":
        return ["window"]
    if EMBEDS:
        return ENTRIES if node == "window" else []
    if FAULT == "deep" and (node == "window" or node.startswith("level")):
        return [f"level{int(node[5:]) + 1 if node != 'window' else 1}"]
    if FAULT == "huge":
        width = {0: 110, 1: 10_000}.get(node.count("_"), 0)
        return [f"{node}_{index}" for index in range(width)]
    if FAULT == "cycle" and node == "Second":
        return ["Second", "window", "root"]
    return BUTTONS if node == "window" else []


def parent(node):
    if FAULT == "cycle" and node in BUTTONS:
        return {"First": "Second", "Second": "First"}.get(node, "window")
    if node.startswith("level") and node != "level1":
        return f"level{int(node[5:]) - 1}"
    if "_" in node:
        return node.rpartition("_")[0]
    return {"root": None, "window": "root"}.get(node, "window")


def child_count(node):
    if node == "window" and FAULT.startswith("count="):
        return int(FAULT[6:])
    return len(children(node))


def reference(node):
    path = PREFIX + node if node else "/org/a11y/atspi/null"
    owner = guest_bus if node == "Guest" else bus
    return dbus.Struct((owner.get_unique_name(), dbus.ObjectPath(path)), signature="so")


def role(node):
    if node in ENTRIES:
        return ENTRY
    return {"root": APPLICATION, "window": FRAME}.get(node, BUTTON if node in BUTTONS else PANEL)


PROPERTIES = {
    "Name": lambda node: "mock" if node == "root" else node,
    "Description": lambda node: "",
    "AccessibleId": lambda node: "",
    "Parent": lambda node: reference(parent(node)),
    "ChildCount": lambda node: dbus.Int32(child_count(node)),
    "ToolkitName": lambda node: FAULT[7:].split(",")[node != "root"] if EMBEDS else "Mock",
    "Version": lambda node: "4" if EMBEDS else "1",
}

METHODS = {
    "Get": ("v", lambda node, _, name: PROPERTIES[name](node)),
    "GetChildren": ("a(so)", lambda node: [reference(child) for child in children(node)]),
    "GetChildAtIndex": ("(so)", lambda node, at: reference((children(node)[at:] or [None])[0])),
    "GetIndexInParent": ("i", lambda node: BUTTONS.index(node) if node in BUTTONS else 0),
    "GetApplication": ("(so)", lambda node: reference("root")),
    "GetRole": ("u", role),
    "GetState": ("au", lambda node: [ENABLED_SENSITIVE_SHOWING_VISIBLE, 0]),
    "GetInterfaces": ("as", lambda node: [ATSPI + "Accessible", ATSPI + "Component"]),
    "GetAttributes": ("a{ss}", lambda node: {}),
    "GetRelationSet": ("a(ua(so))", lambda node: []),
    "GetExtents": ("(iiii)", lambda node, _: (10, 10, 100, 30)),
}

WRONG = {
    "string": ("s", "wrong"),
    "number": ("v", dbus.Double(-1.5)),
    "numbers": ("ai", [-1]),
    "struct": ("(ss)", ("not a name", "not a path")),
    "structs": ("a(ss)", [("not a name", "not a path")]),
    "empty": ("au", []),
}


def reply_to(connection, call):
    node = call.get_path().rpartition("/")[2]
    if connection is guest_bus and node == "root":
        node = "guest"
    is_cache = not call.get_path().startswith(PREFIX)
    if FAULT == "vanishing" and node == "Second":
        return dbus.lowlevel.ErrorMessage(call, ERROR + "UnknownObject", "Gone")
    try:
        if FAULT.startswith("wrong=") and (node == "Second" or is_cache):
            signature, value = WRONG[FAULT[6:]]
        else:
            signature, method = METHODS[call.get_member()]
            value = method(node, *call.get_args_list())
    except KeyError:
        return dbus.lowlevel.ErrorMessage(call, ERROR + "UnknownMethod", "Not here")
    reply = dbus.lowlevel.MethodReturnMessage(call)
    reply.append(value, signature=signature)
    return reply


def answer(connection, message):
    if not isinstance(message, dbus.lowlevel.MethodCallMessage):
        return dbus.lowlevel.HANDLER_RESULT_NOT_YET_HANDLED
    connection.send_message(reply_to(connection, message))
    return dbus.lowlevel.HANDLER_RESULT_HANDLED


def send_event(node, member, signature, *body):
    event = dbus.lowlevel.SignalMessage(PREFIX + node, ATSPI + "Event.Object", member)
    event.append(*body, signature=signature)
    bus.send_message(event)


def flood():
    if FAULT.startswith("wrong="):
        signature, value = WRONG[FAULT[6:]]
        for member in ("PropertyChange", "ChildrenChanged", "StateChanged"):
            send_event("First", member, signature, value)
        send_event("window", "ChildrenChanged", "siiva{sv}", "add", -7, 0, dbus.Double(0.5), {})
    for number in range(100_000 if FAULT == "none" else 1):
        send_event("Last", "PropertyChange", "siiva{sv}", "accessible-name", 0, 0, "Last", {})
        if number % 1000 == 0:
            bus.flush()
    bus.flush()
    print("sent", flush=True)
    return GLib.SOURCE_CONTINUE


DBusGMainLoop(set_as_default=True)
launcher = dbus.SessionBus().get_object("org.a11y.Bus", "/org/a11y/bus", introspect=False)
address = launcher.GetAddress(dbus_interface="org.a11y.Bus")
bus = dbus.bus.BusConnection(address)
guest_bus = dbus.bus.BusConnection(address)
bus.add_message_filter(answer)
guest_bus.add_message_filter(answer)
GLib.unix_signal_add(GLib.PRIORITY_DEFAULT, signal.SIGUSR1, flood)
bus.call_async(
    ATSPI + "Registry",
    PREFIX + "root",
    ATSPI + "Socket",
    "Embed",
    "(so)",
    (reference("root"),),
    lambda _: print("ready", flush=True),
    sys.exit,
)
GLib.MainLoop().run()
