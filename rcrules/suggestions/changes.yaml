# For each member type, the kinds of change to try, most practical first.
# A number is a step in mm. Keys that are joined by + change together.
beam: [stirrups new, stirrups closer, bottom start, top start, bottom more, top more, bottom split, top split, stirrups legs,
  stirrups larger, bottom larger, top larger, side more, side new, layer_gap 5, h 50, b 50, bottom fewer, top fewer, cover 5]
column: [ties closer, spiral closer, ties legs, ties larger, spiral larger, bars larger, bars more, h 50, b 50, diameter 50, cover 5]
slab: [bottom closer, top closer, distribution closer, bottom larger, top larger, h 10, cover 5]
wall: [horizontal closer, vertical closer, end_ties closer, horizontal larger, vertical larger, end_bars larger, thickness 50, cover 5]
footing: [bars_x closer, bars_y closer, bars_x more, bars_y more, bars_x larger, bars_y larger, h+d 50, h 50, lx+ly 100, cover 5]
pile_cap: [bars_x closer, bars_y closer, bars_x more, bars_y more, bars_x larger, bars_y larger, h+d 50, h 50, lx 100, ly 100,
  lx+ly 100, cover 5]
retaining_wall: [bars.stem closer, bars.heel closer, bars.toe closer, bars.horizontal closer, bars.stem larger,
  bars.heel larger, bars.toe larger, heel 200, toe 200, base_thickness 50, stem.bottom 50, stem.top 50, cover 5]
