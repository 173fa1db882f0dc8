"""A GTK 4 window whose GtkGLArea is red above green. It prints the vendor."""

import ctypes
from typing import Any

gi: Any = __import__("gi")
gi.require_version("Gtk", "4.0")
modules = __import__("gi.repository", fromlist=["GLib", "Gtk"])
VENDOR, SCISSOR_TEST, COLOR_BUFFER_BIT = 0x1F00, 0x0C11, 0x4000
gl = ctypes.CDLL("libGL.so.1")
gl.glGetString.restype = ctypes.c_char_p


def render(*_: object) -> bool:
    print(gl.glGetString(VENDOR).decode(), flush=True)
    gl.glEnable(SCISSOR_TEST)
    for colour, height in (((1, 0, 0, 1), area.get_height()), ((0, 1, 0, 1), area.get_height() // 2)):
        gl.glScissor(0, 0, area.get_width(), height)
        gl.glClearColor(*map(ctypes.c_float, colour))
        gl.glClear(COLOR_BUFFER_BIT)
    gl.glDisable(SCISSOR_TEST)
    return True


area = modules.Gtk.GLArea()
area.connect("render", render)
modules.Gtk.Window(child=area).present()
modules.GLib.MainLoop().run()
