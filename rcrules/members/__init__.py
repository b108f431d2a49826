"""Member types. Each is a sub-package with a MEMBER_TYPE: a validated model, its cells and their mechanics."""

import importlib
import pkgutil
from collections.abc import Mapping

from rcrules.lazy import LazyDict
from rcrules.members.base import MemberType

# A type is imported when it is first looked up.
MEMBER_TYPES: Mapping[str, MemberType] = LazyDict.of(
    (module.name for module in pkgutil.iter_modules(__path__) if module.ispkg and module.name != "parts"),
    lambda name: importlib.import_module(f"{__name__}.{name}").MEMBER_TYPE,
)
