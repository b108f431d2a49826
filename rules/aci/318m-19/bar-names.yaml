refused_bars:
  "#10": "it is 71 mm2 in ASTM A615M and 819 mm2 in ASTM A615; write #3 for the small bar, or #32 for the large one"
