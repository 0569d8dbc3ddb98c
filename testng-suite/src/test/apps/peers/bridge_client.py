"""Tells what pyatspi sees of an application: bridge_client.py PID [NAME ACTION].

Prints one JSON object for each element. Given a name and an action, it then performs the action, and
prints the events that come until the application's window is renamed.
"""

import json
import sys

import pyatspi
from gi.repository import GLib

app = next(each for each in pyatspi.Registry.getDesktop(0) if each.get_process_id() == int(sys.argv[1]))


def actions(node):
    offered = node.queryAction() if "Action" in node.get_interfaces() else None
    return [offered.getName(index) for index in range(offered.nActions)] if offered else []


def lines(text):
    found, offset = [], 0
    while offset < text.characterCount:
        line, start, end = text.getTextAtOffset(offset, pyatspi.TEXT_BOUNDARY_LINE_START)
        x, y, _, height = text.getCharacterExtents(start, pyatspi.DESKTOP_COORDS)
        found.append({"text": line, "y": y, "start": text.getOffsetAtPoint(x + 1, y + height // 2, pyatspi.DESKTOP_COORDS)})
        offset = max(end, offset + 1)
    return found


def portrait(node):
    interfaces = node.get_interfaces()
    return {
        "name": node.name,
        "role": node.getRoleName(),
        "description": node.description,
        "id": node.get_accessible_id(),
        "locale": node.get_object_locale(),
        "attributes": node.getAttributes(),
        "states": [pyatspi.stateToString(state) for state in node.getState().getStates()],
        "relations": [relation.getTarget(0).name for relation in node.getRelationSet() if relation.getNTargets()],
        "actions": actions(node),
        "children": [child.name for child in node],
        "value": node.queryValue().currentValue if "Value" in interfaces else None,
        "lines": lines(node.queryText()) if "Text" in interfaces else [],
        "frame": list(node.queryComponent().getExtents(pyatspi.DESKTOP_COORDS)) if "Component" in interfaces else [],
    }


def hear(event):
    print(json.dumps({"event": event.type, "name": event.source.name}))
    if event.type.endswith("accessible-name") and event.source.getRole() == pyatspi.ROLE_FRAME:
        pyatspi.Registry.stop()


def act(name, action):
    node = pyatspi.findDescendant(app, lambda each: each.name == name and action in actions(each))
    node.queryAction().doAction(actions(node).index(action))


pyatspi.setTimeout(120_000, 120_000)
if len(sys.argv) > 2:
    pyatspi.Registry.registerEventListener(hear, "object")
for element in pyatspi.findAllDescendants(app, lambda each: True):
    print(json.dumps(portrait(element)))
if len(sys.argv) > 2:
    GLib.idle_add(act, *sys.argv[2:])
    pyatspi.Registry.start(gil=False)
