"""A Qt 5 program with one button."""
from PyQt5.QtWidgets import QApplication, QPushButton

application = QApplication(["five"])
button = QPushButton("Five")
button.show()
application.exec()
