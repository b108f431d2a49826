"""Where the rules, editions and templates are: inside the wheel, or beside the package in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
EDITIONS = _ROOT / "editions"
REPORTS = _ROOT / "reports"
CLAUSES = "clauses.yaml"  # in a standard's folder: the list of its clauses, which only `coverage` reads
