"""What the readers need to know of a type whose loads are given for each thing that it carries."""

from collections.abc import Mapping
from dataclasses import dataclass

from rcrules.members.reading import Reading


@dataclass(frozen=True, kw_only=True)
class Carrying(Reading):
    """The member gets their forces numbered, in the order of the list: P1, P2."""

    key: str  # of the list
    components: Mapping[str, str]  # of each
    main_components: tuple[str, ...]
