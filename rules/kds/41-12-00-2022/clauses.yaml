# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 41 12 00
version: "2022"
clauses:
  1.1 to 1.6: {kind: no_check, en: "Scope, terms and kinds of load", ko: "적용 범위, 용어, 하중의 종류"}
  "1.7(1), (2)": {en: "Combinations, also with variable loads absent", ko: 하중조합과 변동하중이 없는 경우, by: [U2]}
  1.7(3): {kind: no_check, en: Combinations of other materials' codes, ko: 재료별 기준의 하중조합}
  1.7.1(1): {en: Strength combinations, ko: 강도설계법의 하중조합, holds: Eq. 1.7-1 to 1.7-7}
  1.7.1(2): {en: Reduced factor on live load, ko: 활하중계수의 저감}
  1.7.1(3): {en: Earth and water pressure, ko: 토압과 지하수압}
  1.7.1(4): {kind: left_out, en: Construction loads, ko: 시공하중}
  1.7.2(1): {en: Service combinations, ko: 허용응력설계법의 하중조합, holds: Eq. 1.7-8 to 1.7-15}
  1.7.2(2): {en: Earth and water pressure in service, ko: 사용하중의 토압과 지하수압}
  1.7.2(3): {en: No increase in allowable stress, ko: 허용응력의 증대 금지, by: [footing.bearing]}
  1.7.2(4): {kind: left_out, en: Construction loads in service combinations, ko: 허용응력설계법의 시공하중}
  "1.7.3": {kind: left_out, en: Accidental loads, ko: 돌발하중}
  2 to 6: {kind: no_check, en: "The sizes of loads, which come with the forces", ko: "각 하중의 크기: 단면력으로 입력"}
  "7.1, 7.2": {kind: no_check, en: The sizes of earth and water pressure, ko: 토압과 지하수압의 크기}
  "7.3": {kind: in_part, en: Buoyancy of footings; not floor slabs, ko: 기초판의 부력 (바닥 슬래브 제외)}
  8 to 12: {kind: no_check, en: "The sizes of further loads, which come with the forces", ko: "그 밖의 하중의 크기: 단면력으로 입력"}
