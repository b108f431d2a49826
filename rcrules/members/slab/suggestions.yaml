# The kinds of change to try, most practical first. suggestions/changes.py says how each is written.
- bottom closer
- top closer
- distribution closer
- bottom larger
- top larger
- h 10
- cover 5
