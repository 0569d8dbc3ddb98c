"""Does the benchmarks' work with another client: peer.py CLIENT WORK PID TITLE TIMES.

CLIENT is plain (pyatspi), cached (pyatspi inside its main loop, where it keeps a cache) or dogtail.
WORK is find, press (find, then press what was found) or snapshot. Each run prints its milliseconds
and its answer. The first run includes finding the application.
"""

import sys
import time

import pyatspi
from gi.repository import GLib

client, work, pid, title, times = sys.argv[1:]


def label(name):
    """GTK 4.8 says a button's label twice."""
    half = name[: len(name) // 2]
    return half if name == half + " " + half else name


def is_wanted(node):
    return node.getRole() == pyatspi.ROLE_PUSH_BUTTON and label(node.name) == title


def application():
    return next(app for app in pyatspi.Registry.getDesktop(0) if app.get_process_id() == int(pid))


def find(app):
    if client == "dogtail":
        return app.findChild(is_wanted, retry=False)
    return pyatspi.findDescendant(app, is_wanted, breadth_first=True)


def read(node, buttons):
    role, name, interfaces = node.getRole(), node.name, node.get_interfaces()
    node.getState()
    if "Value" in interfaces:
        node.queryValue().currentValue
    elif "Text" in interfaces and role in (pyatspi.ROLE_TEXT, pyatspi.ROLE_ENTRY, pyatspi.ROLE_LABEL):
        node.queryText().getText(0, -1)
    if "Component" in interfaces:
        node.queryComponent().getExtents(pyatspi.DESKTOP_COORDS)
    if role == pyatspi.ROLE_PUSH_BUTTON and name.startswith("Button "):
        buttons.append(label(name))
    for child in node:
        if child is not None:
            read(child, buttons)
    return buttons


def runs():
    app = None
    for _ in range(int(times)):
        start = time.perf_counter()
        if app is None:
            app = application()
        found = read(app, []) if work == "snapshot" else find(app)
        answer = ",".join(found) if work == "snapshot" else label(found.name)
        print(f"{(time.perf_counter() - start) * 1000:.3f} {answer}", flush=True)
        yield True
    if work == "press":
        found.queryAction().doAction(0)


def run_next(remaining):
    more = False
    try:
        more = next(remaining, False)
    finally:
        if more:
            GLib.timeout_add(500, run_next, remaining)
        else:
            pyatspi.Registry.stop()


if client == "dogtail":
    from dogtail.config import config

    config.checkForA11y = config.logDebugToFile = config.logDebugToStdOut = False
    config.childrenLimit = 100_000
    import dogtail.tree  # Importing it adds findChild to every accessible.

    assert dogtail.tree.root is not None

pyatspi.setTimeout(120_000, 120_000)
if client == "cached":
    # The pause lets the main loop fill the cache between two runs.
    GLib.timeout_add(500, run_next, runs())
    pyatspi.Registry.start(gil=False)
else:
    list(runs())
