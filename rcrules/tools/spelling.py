"""Write formulas and rules back as a rule file has them."""

from __future__ import annotations

from rcrules.rulebook.formula import COMPARISONS, Choice, Name, Node, Number, Operation, UnitSymbol

_LEVELS = (("or",), ("and",), ("not",), COMPARISONS, ("+", "-"), ("*", "/"), ("neg",), ("**",))
_BINDING = {operator: level for level, operators in enumerate(_LEVELS) for operator in operators}


def spell(node: Node, outer: int = 0) -> str:
    """Part of a formula as text, in brackets if it binds less tightly than `outer`."""
    match node:
        case Number(_, text) | Name(text) | UnitSymbol(text):
            return text
        case Choice(word):
            return f'"{word}"'
        case Operation(operator, arguments) if operator not in _BINDING:
            return f"{operator}({', '.join(map(spell, arguments))})"
    level, (first, *rest) = _BINDING[node.operator], node.arguments
    if rest:
        joint = node.operator if node.operator in ("*", "/", "**") else f" {node.operator} "
        text = joint.join([spell(first, level + (joint == "**")), *(spell(each, level + 1) for each in rest)])
    else:
        text = ("-" if node.operator == "neg" else "not ") + spell(first, level)
    return f"({text})" if level < outer else text
