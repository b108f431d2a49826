# The kinds of change to try, most practical first. suggestions/changes.py says how each is written.
- horizontal closer
- vertical closer
- end_ties closer
- horizontal larger
- vertical larger
- end_bars larger
- thickness 50
- cover 5
