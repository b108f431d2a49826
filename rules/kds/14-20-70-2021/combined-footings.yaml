standard: KDS 14 20 70
version: "2021"
evidence: text

checks:
  combined_footing.lifted_flexure:  # Flexural strength across a pad that lifts
    note: {en: "A pad that lifts has no linear pressure, so its whole length is checked too.", ko: 들뜨면 반력이 직선 분포가 아니므로 전체 길이에 대해서도 검토합니다.}
    clause: 4.2.4.2
    only_if: not is_x and lifts
    require: Mu <= phiMn
    not_checked:
      - {when: As == 0 and Mu > 0, give: bars_y, reason: {en: "`bars_y` is not given", ko: "`bars_y` 입력이 없습니다"}}
    examples:
      - {given: {is_x: false, lifts: true, As: 2000, Mu: 101, phiMn: 100}, expect: fail}
      - {given: {is_x: false, lifts: true, As: 2000, Mu: 99, phiMn: 100}, expect: pass}
