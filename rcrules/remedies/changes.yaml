# For each member type, the kinds of change to try, most practical first. A number is a step in mm.
beam: [cover 5, stirrups new, stirrups closer, bottom more, top more, stirrups legs, stirrups larger, bottom larger, top larger, side more, side new,
  layer_gap 5, h 50, b 50, bottom fewer, top fewer]
column: [cover 5, ties closer, spiral closer, ties legs, ties larger, spiral larger, bars larger, bars more, h 50, b 50, diameter 50]
slab: [cover 5, bottom closer, top closer, distribution closer, bottom larger, top larger, h 10]
wall: [cover 5, horizontal closer, vertical closer, end_ties closer, horizontal larger, vertical larger, end_bars larger, thickness 50]
footing: [cover 5, bars_x closer, bars_y closer, bars_x more, bars_y more, bars_x larger, bars_y larger, h 50, d 50, lx 200, ly 200]
pile_cap: [cover 5, bars_x closer, bars_y closer, bars_x more, bars_y more, bars_x larger, bars_y larger, h 50, d 50, lx 100, ly 100]
retaining_wall: [cover 5, bars.stem closer, bars.heel closer, bars.toe closer, bars.horizontal closer, bars.stem larger,
  bars.heel larger, bars.toe larger, heel 200, toe 200, base_thickness 50, stem.bottom 50, stem.top 50]
