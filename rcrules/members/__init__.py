"""Member types: each is a validated model, the cells that it is cut into, and their mechanics."""

from rcrules.members.base import MemberType
from rcrules.members.beam import BEAM

MEMBER_TYPES: dict[str, MemberType] = {
    member_type.name: member_type
    for member_type in (
        BEAM,
        # Reports list member types in this order.
    )
}
