# A slab that is a stair. Its span and its loads are on plan.
evidence: mechanics

quantities:
  l_member:
    title: {en: Length of the member, ko: 부재의 길이}
    symbol: l
    unit: mm
    formula: span
    examples: [{given: {span: 4000}, expect: 4000}]
  slab.l_member:
    symbol: l_s
    cases: [{when: is_stair, formula: l_landings + (span - l_landings)/cos(stair_slope)}, {formula: span}]
    examples:
      - {given: {is_stair: true, span: 4000, l_landings: 1000, stair_slope: 60 deg}, expect: 7000}
      - {given: {is_stair: false, span: 4000}, expect: 4000}
  slab.follows_statics:
    title: {en: The stair is a simple span with lighter landings, ko: 계단참의 하중이 더 작은 단순지지 계단인지 여부}
    formula: l_landings > 0 and wu_flight > 0 and station_support == "simple"
    examples:
      - {given: {l_landings: 900, wu_flight: 3, station_support: simple}, expect: true}
      - {given: {l_landings: 0, wu_flight: 3, station_support: simple}, expect: false}
      - {given: {l_landings: 900, wu_flight: 0, station_support: simple}, expect: false}
      - {given: {l_landings: 900, wu_flight: 3, station_support: cantilever}, expect: false}
  slab.delta_dead:
    cases:
      - {when: is_stair, formula: K_deflection*M_dead_net*span**2/(Ec*Ie_dead*cos(stair_slope))}
      - {formula: K_deflection*M_dead_net*span**2/(Ec*Ie_dead)}
    examples:
      - {given: {is_stair: true, stair_slope: 60 deg, K_deflection: 0.1, M_dead_net: 20, span: 4000, Ec: 25000, Ie_dead: 4e8 mm4}, expect: 6.4}
      - {given: {is_stair: false, K_deflection: 0.1, M_dead_net: 20, span: 4000, Ec: 25000, Ie_dead: 4e8 mm4}, expect: 3.2}
  slab.delta_total:
    cases:
      - {when: is_stair, formula: K_deflection*(M_dead_net + M_live_net)*span**2/(Ec*Ie_total*cos(stair_slope))}
      - {formula: K_deflection*(M_dead_net + M_live_net)*span**2/(Ec*Ie_total)}
    examples:
      - {given: {is_stair: true, stair_slope: 60 deg, K_deflection: 0.1, M_dead_net: 20, M_live_net: 10, span: 4000, Ec: 25000, Ie_total: 4e8 mm4}, expect: 9.6}
      - {given: {is_stair: false, K_deflection: 0.1, M_dead_net: 20, M_live_net: 10, span: 4000, Ec: 25000, Ie_total: 4e8 mm4}, expect: 4.8}
