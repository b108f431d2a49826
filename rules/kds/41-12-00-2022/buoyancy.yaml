standard: KDS 41 12 00
version: "2022"
evidence: text

quantities:
  water_factor:
    replaces: true
    cases:
      - {when: is_service, formula: "1.0", clause: 1.7.2(2)}
      - {formula: "1.6", clause: 1.7.1(3)}
    examples:
      - {given: {is_service: true}, expect: 1}
      - {given: {is_service: false}, expect: 1.6}

checks:
  footing.flotation:  # Flotation
    replaces: true
    clause: "7.3"
    also: [combined_footing]
    only_if: given(water_height) and is_wet
    require: U_pad <= W_holding
    examples:
      - {given: {water_height: 1 m, is_wet: true, U_pad: 101, W_holding: 100}, expect: fail}
      - {given: {water_height: 1 m, is_wet: true, U_pad: 99, W_holding: 100}, expect: pass}
