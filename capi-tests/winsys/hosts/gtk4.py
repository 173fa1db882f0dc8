"""A GTK 4 window whose GtkGLArea is red above green. It prints the vendor."""

from typing import Any

import picture

gi: Any = __import__("gi")
gi.require_version("Gtk", "4.0")
modules = __import__("gi.repository", fromlist=["GLib", "Gtk"])

area = modules.Gtk.GLArea()
area.connect("render", lambda *_: picture.draw(area.get_width(), area.get_height()))
modules.Gtk.Window(child=area).present()
modules.GLib.MainLoop().run()
