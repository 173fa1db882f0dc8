"""What the toolkits' windows draw: red above green."""

import ctypes

VENDOR, SCISSOR_TEST, COLOR_BUFFER_BIT = 0x1F00, 0x0C11, 0x4000


def draw(width: int, height: int) -> bool:
    """Also prints the vendor."""
    gl = ctypes.CDLL("libGL.so.1")
    gl.glGetString.restype = ctypes.c_char_p
    print("vendor", gl.glGetString(VENDOR).decode(), flush=True)
    gl.glEnable(SCISSOR_TEST)
    for colour, top in (((1, 0, 0, 1), height), ((0, 1, 0, 1), height // 2)):
        gl.glScissor(0, 0, width, top)
        gl.glClearColor(*map(ctypes.c_float, colour))
        gl.glClear(COLOR_BUFFER_BIT)
    gl.glDisable(SCISSOR_TEST)
    return True
