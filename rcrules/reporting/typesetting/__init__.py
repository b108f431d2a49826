"""Formulas as MathML, Typst and plain text, from the parsed tree and in its written order."""

from rcrules.reporting.typesetting.markup import MATHML, PLAIN, TYPST, Markup
from rcrules.reporting.typesetting.setter import Typesetter

__all__ = ["MATHML", "PLAIN", "TYPST", "Markup", "Typesetter"]
