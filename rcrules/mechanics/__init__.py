"""Statics and strain compatibility over arrays. Units are N, mm and MPa; compression is positive."""
