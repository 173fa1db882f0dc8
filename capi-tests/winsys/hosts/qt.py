"""A Qt window that is red above green. The argument names its class: QOpenGLWindow or QOpenGLWidget."""

import sys
from typing import Any

import picture

qt: Any = __import__("PyQt5", fromlist=["QtGui", "QtWidgets"])
application = qt.QtWidgets.QApplication([])
base = qt.QtGui.QOpenGLWindow if sys.argv[1] == "QOpenGLWindow" else qt.QtWidgets.QOpenGLWidget


def paint(_: object) -> None:
    picture.draw(window.width(), window.height())


window: Any = type("Window", (base,), {"paintGL": paint})()
window.resize(100, 100)
window.show()
application.exec()
