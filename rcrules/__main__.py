"""Lets `python -m rcrules` stand for the command where scripts are not on the PATH."""

from rcrules.cli import main_and_leave

main_and_leave()
