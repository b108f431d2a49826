"""A result as the content of a calculation sheet. Every form of report renders this one model."""
