"""The function reference as a web page, for the ribbon and the menu."""

from html import escape
from itertools import groupby

from rcxl.books import reference
from rcxl.catalogue.function import Function
from rcxl.functions import catalogue

_HEAD = """<!doctype html><html lang="en"><meta charset="utf-8"><title>rcxl functions</title><style>
body { font: 15px/1.5 system-ui, sans-serif; max-width: 60em; margin: 2em auto; padding: 0 1em; color: #1c2733 }
h2 { border-bottom: 2px solid #1f3a5f; margin-top: 2em } h3 { font-family: Consolas, monospace; margin: 1.6em 0 0 }
a { color: #1f3a5f; margin-right: .6em } th, td { text-align: left; vertical-align: top; padding-right: 1em }
code { background: #eef2f6; padding: .2em .4em } td + td { color: #5d6b7a }
</style><h1>rcxl functions</h1>
<p>An argument in [brackets] is optional. Units are listed for SI, US and MKS, and valid ranges are in SI."""


def _entry(function: Function) -> str:
    paragraphs = "".join(f"<p>{escape(text)}" for text in (function.summary, *function.details.split("\n\n")) if text)
    rows = "".join(
        f"<tr><th>{name}<td>{escape(meaning)}<td>{escape(limits)}"
        for name, meaning, limits in reference.arguments(function)
    )
    example = f"<p>Result: {escape(reference.result(function))}. <code>={escape(function.example)}</code>"
    return f'<h3 id="{function.name}">{function.name}</h3>{paragraphs}<table>{rows}</table>{example}'


def page() -> str:
    index, entries = [], []
    for category, group in groupby(catalogue().values(), lambda function: function.category):
        functions = list(group)
        index += [f"<p><b>{category}</b><br>", *(f'<a href="#{f.name}">{f.name}</a>' for f in functions)]
        entries += [f"<h2>{category}</h2>", *map(_entry, functions)]
    return "\n".join([_HEAD, *index, *entries])
