# What a code says of slabs that span two ways.
quantities:
  two_way_slab.M_panel:
    title: {en: Moment from the coefficients, ko: 계수에 의한 휨모멘트}
    symbol: M_u
    unit: kN*m
  two_way_slab.V_panel:
    title: {en: Shear from the coefficients, ko: 계수에 의한 전단력}
    symbol: V_u
    unit: kN
  flat_slab.perimeter_share:
    title: {en: "Distance of a perimeter from the loaded area, over d", ko: 재하면에서 위험단면까지 거리의 d에 대한 비}
    symbol: k_o
  flat_slab.edge_reach:
    title: {en: Distance within which a free edge opens the perimeter, ko: 자유단이 위험단면에 영향을 주는 거리}
    symbol: l_edge,max
    unit: mm
  flat_slab.opening_reach:
    title: {en: Distance within which an opening cuts the perimeter, ko: 개구부가 위험단면에 영향을 주는 거리}
    symbol: l_open,max
    unit: mm
  flat_slab.column_strip_reach:
    title: {en: Reach of a column strip from the line of columns, ko: 기둥 중심선에서 주열대 끝까지 거리}
    symbol: l_cs
    unit: mm
  flat_slab.h_drop_flexure:
    title: {en: Depth of the drop that counts in flexure, ko: 휨강도에 고려하는 지판 두께}
    symbol: h_dp,f
    unit: mm
