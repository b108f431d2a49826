# The reduced factor on live load.
options:
  live_load_factor:
    title: {en: Factor on L as a companion load, ko: 활하중계수의 감소}
    choices: [full, reduced]

checks:
  beam.live_load_factor:
    title: {en: Reduced factor on the live load, ko: 활하중계수의 감소}
    also: [slab, two_way_slab, flat_slab]
    only_if: live_load_factor == "reduced" and given(q_live) and live_accompanies and not reduction_allowed
    not_checked:
      - give: options.live_load_factor
        reason:
          en: "this live load is too heavy for the reduced factor; set `live_load_factor: full` for this member"
          ko: "활하중이 커서 하중계수를 감소할 수 없습니다. 이 부재에는 `live_load_factor: full`을 지정하십시오"
    examples:
      - {given: {live_load_factor: reduced, q_live: 5 kPa, live_accompanies: true}, expect: not_checked}
      - {given: {live_load_factor: reduced, q_live: 4.9 kPa, live_accompanies: true, reduction_allowed: true}, expect: not_applicable}
