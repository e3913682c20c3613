"""A floor slab's layers of bars."""

from typing import Any, NamedTuple, TypeAlias

from rcxl.materials.spaced_bars import Layer


class BarFace(NamedTuple):
    """A layer of bars: those along an axis at one face, in a flat plate's column strips or its middle ones."""

    axis: str
    top: bool
    middle: bool = False

    @property
    def _words(self) -> list[str]:
        """Its strips, its face and its axis."""
        face = "top" if self.top else "bottom"
        return ["middle", face, self.axis] if self.middle else [face, self.axis]

    @property
    def key(self) -> str:
        """The input that holds its bars."""
        return "_".join(self._words)

    @property
    def name(self) -> str:
        """What the checks call it."""
        return " ".join(self._words)


FACES = tuple(BarFace(axis, top, middle) for axis in "xy" for middle in (False, True) for top in (False, True))
#: A one-way slab's bars across its span.
SECONDARY = BarFace("y", top=False)

#: Each face's bars, with a row for each slab and a column, or slot, for each span; for top bars, for each grid line.
SlabBars: TypeAlias = dict[BarFace, Layer]


def layer_at(layer: Layer, index: Any) -> Layer:
    """Give the bars at an index of their arrays."""
    return Layer(
        label=layer.label[index], diameter=layer.diameter[index], area=layer.area[index], spacing=layer.spacing[index]
    )


def copy_layer(layer: Layer) -> Layer:
    """Give the same bars in arrays of their own."""
    return Layer(
        label=layer.label.copy(), diameter=layer.diameter.copy(), area=layer.area.copy(), spacing=layer.spacing.copy()
    )


def put_bars(layer: Layer, index: Any, bars: Layer) -> None:
    """Put bars into a layer, at an index of its arrays."""
    layer.label[index] = bars.label
    layer.diameter[index] = bars.diameter
    layer.area[index] = bars.area
    layer.spacing[index] = bars.spacing
