# The statics are in mechanics/pad-hogging.yaml.
standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  footing.phiM_uncracked:
    title: {en: Hogging moment that needs no top bars, ko: 상부철근 없이 받는 부모멘트}
    symbol: phiM_cr
    note: {en: "The cracking moment with the factor of plain concrete; this is a reading.", ko: 균열모멘트에 무근콘크리트의 강도감소계수를 곱한 값으로 해석하여 정했습니다.}
    standard: KDS 14 20 10
    clause: 4.2.3(2)⑧
    unit: kN*m
    formula: 0.55*fr*b*h**2/6
    examples: [{given: {fr: 3, b: 2 m, h: 600}, expect: 198}]

checks:
  footing.hanging_flexure:
    title: {en: Flexural strength of a projection that hangs, ko: 들뜬 내민 부분의 휨강도}
    clause: 4.2.2.1(1)
    for: top
    only_if: hangs and M_hanging > phiM_uncracked
    require: M_hanging <= phiMn
    not_checked:
      - when: As == 0 and is_x
        give: top_x
        reason: {en: the top face is in tension and has no bars; give `top_x`, ko: 윗면에 인장이 생기지만 철근이 없습니다. `top_x`를 입력하십시오}
      - when: As == 0 and not is_x
        give: top_y
        reason: {en: the top face is in tension and has no bars; give `top_y`, ko: 윗면에 인장이 생기지만 철근이 없습니다. `top_y`를 입력하십시오}
    examples:
      - {given: {hangs: true, M_hanging: 200, phiM_uncracked: 198, As: 2000, phiMn: 202}, expect: pass}
      - {given: {hangs: true, M_hanging: 200, phiM_uncracked: 198, As: 2000, phiMn: 198}, expect: fail}
      - {given: {hangs: true, M_hanging: 200, phiM_uncracked: 198, As: 0, is_x: true}, expect: not_checked}
      - {given: {hangs: true, M_hanging: 200, phiM_uncracked: 198, As: 0, is_x: false}, expect: not_checked}
      - {given: {hangs: true, M_hanging: 200, phiM_uncracked: 202}, expect: not_applicable}
