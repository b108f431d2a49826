"""Member types. Each is a sub-package with a MEMBER_TYPE: a validated model, its cells and their mechanics."""

import importlib
import pkgutil

from rcrules.members.base import MemberType

MEMBER_TYPES: dict[str, MemberType] = {
    module.name: importlib.import_module(f"{__name__}.{module.name}").MEMBER_TYPE
    for module in pkgutil.iter_modules(__path__)
    if module.ispkg and module.name != "parts"
}
