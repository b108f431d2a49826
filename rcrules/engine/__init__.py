"""Apply an edition to members, over arrays."""
