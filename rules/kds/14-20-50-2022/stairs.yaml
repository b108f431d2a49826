standard: KDS 14 20 50
version: "2022"
evidence: text

left_out:
  - {members: [slab], title: {en: Crossed bars at a stair's kinks, ko: 계단 꺾임부의 철근 교차}}
