"""Clears a GTK 3 GLArea, and prints its vendor and what reaches the screen."""

import ctypes
from typing import Any

gi: Any = __import__("gi")
gi.require_version("Gtk", "3.0")
gi.require_version("Gdk", "3.0")
modules = __import__("gi.repository", fromlist=["Gdk", "Gtk"])
gl = ctypes.CDLL("libGL.so.1")
gl.glGetString.restype = ctypes.c_char_p
VENDOR, COLOR_BUFFER_BIT = 0x1F00, 0x4000
vendors: list[str] = []


def render(*_: object) -> bool:
    vendors.append(gl.glGetString(VENDOR).decode())
    gl.glClearColor(*map(ctypes.c_float, (0, 1, 0, 1)))
    gl.glClear(COLOR_BUFFER_BIT)
    return True


window, area = modules.Gtk.Window(), modules.Gtk.GLArea()
area.connect("render", render)
window.add(area)
window.show_all()
while not (vendors or area.get_error()) or modules.Gtk.events_pending():
    modules.Gtk.main_iteration()
shown = modules.Gdk.pixbuf_get_from_window(window.get_window(), 9, 9, 1, 1)
print(area.get_error() or vendors[0], shown.get_pixels()[:3].hex(), end=";")
