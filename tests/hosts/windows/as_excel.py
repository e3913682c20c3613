"""Runs in Windows' Python and stands where Excel does: `as_excel.py rcxl.xlam request.json`, answered in that file.

pywin32 sends every error as "missing", so the Variants are made here as VBA makes them: ranges count from 1, a blank
is Empty, an error is {"error": 2042}, and what VBA's Array() gives is {"array": [...]}.
"""

import ctypes
import json
import sys
import time
from ctypes import POINTER, byref, c_long, c_uint, c_void_p
from itertools import product
from pathlib import Path

from rcxl.hosts.excel.client import Server, connection_source

EMPTY, DOUBLE, TEXT, ERROR, VARIANT, ARRAY, BY_REFERENCE = 0, 5, 8, 10, 12, 0x2000, 0x4000
INVOKE = 6
ole = ctypes.WinDLL("oleaut32")
ole.SysAllocString.restype = ole.SafeArrayCreate.restype = c_void_p


class Value(ctypes.Union):
    _fields_ = (("number", ctypes.c_double), ("code", ctypes.c_uint32), ("pointer", c_void_p))


class Variant(ctypes.Structure):
    _fields_ = (("kind", ctypes.c_ushort), ("value", Value), ("record", c_void_p))


class Arguments(ctypes.Structure):
    _fields_ = (("values", POINTER(Variant)), ("names", c_void_p), ("count", c_uint), ("named", c_uint))


def array(items, sizes, first):
    bounds = (c_long * (2 * len(sizes)))(*(number for size in sizes for number in (size, first)))
    made = ole.SafeArrayCreate(VARIANT, len(sizes), bounds)
    for place, item in zip(product(*(range(first, first + size) for size in sizes)), items, strict=True):
        assert ole.SafeArrayPutElement(c_void_p(made), (c_long * len(sizes))(*place), byref(packed(item))) == 0
    return Variant(ARRAY | VARIANT, Value(pointer=made))


def packed(value):
    if isinstance(value, list):
        return array([cell for row in value for cell in row], (len(value), len(value[0])), 1)
    if isinstance(value, dict) and "array" in value:
        return array(value["array"], (len(value["array"]),), 0)
    if isinstance(value, dict):
        return Variant(ERROR, Value(code=0x800A0000 + value["error"]))
    if isinstance(value, str):
        return Variant(TEXT, Value(pointer=ole.SysAllocString(value)))
    return Variant(EMPTY) if value is None else Variant(DOUBLE, Value(number=value))


def unpacked(variant):
    if not variant.kind & ARRAY:
        assert variant.kind in (DOUBLE, TEXT), variant.kind
        return variant.value.number if variant.kind == DOUBLE else ctypes.wstring_at(variant.value.pointer)
    held = c_void_p(variant.value.pointer)

    def part(place):
        if len(place) == ole.SafeArrayGetDim(held):
            item = Variant()
            assert ole.SafeArrayGetElement(held, (c_long * len(place))(*place), byref(item)) == 0
            return unpacked(item)
        low, high = c_long(), c_long()
        ole.SafeArrayGetLBound(held, len(place) + 1, byref(low))
        ole.SafeArrayGetUBound(held, len(place) + 1, byref(high))
        return [part([*place, k]) for k in range(low.value, high.value + 1)]

    return part([])


def prepared(server, module, name, values):
    """CallUDF with its arguments made ready, so that they are no part of its time."""
    passed = array(values, (len(values),), 0)
    by_reference = Variant(BY_REFERENCE | VARIANT, Value(pointer=ctypes.addressof(passed)))
    arguments = Arguments((Variant * 3)(by_reference, packed(name), packed(module)), None, 3, 0)
    methods = ctypes.cast(server.address, POINTER(POINTER(c_void_p)))[0]
    kinds = (c_void_p, c_long, ctypes.c_char_p, c_uint, ctypes.c_ushort, *[c_void_p] * 4)
    invoke, result = ctypes.WINFUNCTYPE(ctypes.HRESULT, *kinds)(methods[INVOKE]), Variant()

    def call(kept=passed):
        ole.VariantClear(byref(result))
        invoke(server.address, server.method, bytes(16), 0, 1, byref(arguments), byref(result), None, None)
        return result

    return call


def shortest_times(server, calls, rounds):
    """The calls take turns, so that a busy spell slows all alike."""
    ready, times = [prepared(server, *call) for call in calls], [[] for _ in calls]
    for _ in range(rounds):
        for call, taken in zip(ready, times, strict=True):
            start = time.perf_counter()
            call()
            taken.append(time.perf_counter() - start)
    return list(map(min, times))


def main(addin, file):
    server, request = Server(connection_source(addin)), json.loads(file.read_text())
    results = [unpacked(prepared(server, *call)()) for call in request.get("calls", ())]
    times = [shortest_times(server, *race) for race in request.get("races", ())]
    file.write_text(json.dumps({"results": results, "times": times}))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
