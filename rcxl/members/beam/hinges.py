"""The strength of a plastic hinge in a beam.

Capacity design asks how strong a hinge may be. It therefore counts the bars of the other face and the whole flange,
which a check of strength may safely leave out.
"""

import numpy as np

from rcxl.core.arrays import Array, or_else
from rcxl.core.record import Record
from rcxl.members.beam.bars import BareBeam
from rcxl.members.beam.flexure import beam_shape, moment_resistance
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import BeamFace, beam_for


def hinge_resistance(rec: Record, beam: BareBeam, As: Array, d: Array, As2: Array, d2: Array) -> Array:
    """Find the moment resistance of a hinge with the steel `As` in tension and `As2` on the other face.

    Both depths are from the compressed face. `As2` or `d2` may be NaN where that face is bare. This writes no step.
    """
    trial = rec.trial(len(d))
    tee = beam_shape(trial, beam.cage.b, d, beam.bf, beam.hf)
    counts = (As2 > 0) & (d2 < d)
    As2 = np.where(counts, As2, 0)
    d2 = np.where(counts, d2, np.nan)
    doubly = moment_resistance(trial, tee, d=d, As=As, fc=beam.fc, fy=beam.fy, As2=As2, d2=d2)
    singly = moment_resistance(trial, tee, d=d, As=As, fc=beam.fc, fy=beam.fy, As2=np.zeros_like(d), d2=d2)
    return np.where(np.isnan(As + d), np.nan, np.fmax(doubly.Mr, singly.Mr))


def hinge_of_face(rec: Record, beams: BeamMembers, face: BeamFace, opposite: BeamFace) -> Array:
    """Find each section's resistance as a hinge that puts `face` in tension; NaN where that has no bars that fit."""
    flanged = beams.replace(flanged=np.ones(len(beams.member), dtype=bool))
    beam = beam_for(rec, flanged, face.sagging)
    if face.sagging:
        beam = beam._replace(bf=beams.bf)
    d2 = or_else(beams.h - opposite.d, beams.d2)
    return np.fmax(face.Mr, hinge_resistance(rec, beam, As=face.As, d=face.d, As2=opposite.As, d2=d2))
