standard: KDS 41 20 00
version: "2024"
evidence: text

quantities:
  needs_coupling_hoops:
    replaces: true
    clause: 4.18.2(1)①
    formula: given(A_diagonal) or is_short_coupling
    examples:
      - {given: {A_diagonal: 2000}, expect: true}
      - {given: {is_short_coupling: true}, expect: true}
      - {given: {is_short_coupling: false}, expect: false}
  s_coupling_max:
    clause: 4.18.2(1)①
    add_cases: [{when: not given(A_diagonal), formula: 150*mm}]
    examples:
      - {expect: 150}
      - {given: {A_diagonal: 2000, db_diagonal: 22}, expect: 132}
      - {given: {A_diagonal: 2000, db_diagonal: 29}, expect: 150}
