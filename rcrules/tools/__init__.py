"""Tools for working with editions: lint, explain, evaluate, compare and diff."""
