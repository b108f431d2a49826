# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 26
version: "2021"
goes_with: KDS 14 20 22
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  "4": {kind: left_out, en: Fatigue, ko: 피로}
