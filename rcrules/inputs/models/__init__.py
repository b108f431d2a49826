"""Analysis models: MIDAS Gen .mgt and ETABS .e2k files.

`read_model` turns a file into a `Structure`. `applying.apply_model` gives members their elements and lengths from it.
"""

from __future__ import annotations

from pathlib import Path

from rcrules.errors import InputError, Problem
from rcrules.files.decoding import decode
from rcrules.files.sources import Sources
from rcrules.inputs.models import e2k, mgt
from rcrules.inputs.models.structure import Structure

_BINARY_SUFFIXES = (".mgb", ".mgbx", ".mcb", ".edb")
_EXPORT = "expected the text that MIDAS Gen (.mgt) or ETABS (.e2k) writes with File > Export"


def read_model(path: Path, sources: Sources) -> Structure:
    """The content tells the program, so a file may have any name."""
    data = sources.read(path)
    text = "" if path.suffix.casefold() in _BINARY_SUFFIXES else decode(data, path.name)
    if mgt.SIGNATURE.search(text):
        structure = mgt.read_mgt(text, path.name)
    elif e2k.SIGNATURE.search(text):
        structure = e2k.read_e2k(text, path.name)
    else:
        raise InputError(Problem(f"this is not a model that rcrules reads: {_EXPORT}", path.name))
    if not structure.elements:
        raise InputError(Problem("the model has no beams or columns", path.name))
    return structure
