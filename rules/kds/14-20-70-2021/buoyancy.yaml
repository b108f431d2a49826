# Buoyancy takes the factors of water pressure.
standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  water_factor:
    cases:
      - {when: is_service, formula: "1.0", clause: 4.2.1(2)}
      - {formula: "1.6", standard: KDS 14 20 10, clause: 4.2.2(1)}
    examples:
      - {given: {is_service: true}, expect: 1}
      - {given: {is_service: false}, expect: 1.6}

checks:
  footing.flotation:  # Flotation
    clause: 4.2.1(2)
    note: {en: The concrete code asks for no margin against flotation., ko: 콘크리트구조 기준에는 부상에 대한 안전율 규정이 없습니다.}
    also: [combined_footing]
    only_if: given(water_height) and is_wet
    require: U_pad <= W_holding
    examples:
      - {given: {water_height: 1 m, is_wet: true, U_pad: 101, W_holding: 100}, expect: fail}
      - {given: {water_height: 1 m, is_wet: true, U_pad: 99, W_holding: 100}, expect: pass}
