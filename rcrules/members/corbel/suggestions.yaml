# The kinds of change to try, most practical first. suggestions/changes.py says how each is written.
- stirrups closer
- top more
- stirrups larger
- top larger
- stirrups legs
- tip_depth 50
- h 50
- b 50
- cover 5
