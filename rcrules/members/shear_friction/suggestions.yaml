# The kinds of change to try, most practical first. suggestions/changes.py says how each is written.
- bars more
- bars larger
- b 50
- h 50
