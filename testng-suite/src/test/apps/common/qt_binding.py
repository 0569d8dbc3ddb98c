"""Imports the PyQt that AXLE_TEST_QT names (5 or 6), so that one source serves both."""

import importlib
import os

_PACKAGE = "PyQt" + os.environ.get("AXLE_TEST_QT", "6")
QtCore = importlib.import_module(_PACKAGE + ".QtCore")
QtGui = importlib.import_module(_PACKAGE + ".QtGui")
QtWidgets = importlib.import_module(_PACKAGE + ".QtWidgets")


class Poster(QtCore.QObject):
    """Runs callables on the interface thread."""

    posted = QtCore.pyqtSignal(object)

    def __init__(self):
        super().__init__()
        self.posted.connect(self._run)

    @QtCore.pyqtSlot(object)
    def _run(self, task):
        task()
