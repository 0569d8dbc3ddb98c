"""Reads and sets the X server's input state through Xlib, as a witness that is not Axle."""

import ctypes
import sys

CORE_KEYBOARD = 0x100


class State(ctypes.Structure):
    _fields_ = [
        ("group", ctypes.c_ubyte),
        ("locked_group", ctypes.c_ubyte),
        ("base_and_latched_group", ctypes.c_ushort * 2),
        ("mods_base_and_latched", ctypes.c_ubyte * 3),
        ("locked_mods", ctypes.c_ubyte),
        ("derived_mods", ctypes.c_ubyte * 5),
        ("buttons", ctypes.c_ushort),
    ]


xlib = ctypes.CDLL("libX11.so.6")
xlib.XOpenDisplay.restype = ctypes.c_void_p
display = ctypes.c_void_p(xlib.XOpenDisplay(None))


def show():
    state = State()
    keys = (ctypes.c_ubyte * 32)()
    xlib.XkbGetState(display, CORE_KEYBOARD, ctypes.byref(state))
    xlib.XQueryKeymap(display, keys)
    down = [code for code in range(256) if keys[code // 8] >> code % 8 & 1]
    buttons = [number for number in range(1, 6) if state.buttons >> 7 + number & 1]
    print(f"group {state.group} locks {state.locked_mods} keys {down} buttons {buttons}")


def lock(group, modifiers):
    xlib.XkbLockGroup(display, CORE_KEYBOARD, group)
    xlib.XkbLockModifiers(display, CORE_KEYBOARD, 0xFF, modifiers)


def latch(modifiers):
    xlib.XkbLatchModifiers(display, CORE_KEYBOARD, 0xFF, modifiers)


def key(device, code, down):
    """Presses or releases a key of one device, which keeps it so after this program has ended."""
    xinput = ctypes.CDLL("libXi.so.6")
    xinput.XOpenDevice.restype = ctypes.c_void_p
    opened = ctypes.c_void_p(xinput.XOpenDevice(display, ctypes.c_ulong(device)))
    ctypes.CDLL("libXtst.so.6").XTestFakeDeviceKeyEvent(display, opened, code, down, None, 0, ctypes.c_ulong(0))


def primary_button(number):
    mapping = (ctypes.c_ubyte * 256)()
    length = xlib.XGetPointerMapping(display, mapping, len(mapping))
    mapping[0], mapping[2] = number, 4 - number
    xlib.XSetPointerMapping(display, mapping, length)


COMMANDS = {"show": show, "lock": lock, "latch": latch, "key": key, "primary-button": primary_button}
COMMANDS[sys.argv[1]](*map(int, sys.argv[2:]))
xlib.XCloseDisplay(display)
