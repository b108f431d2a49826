# Geometry and strain compatibility, which every code shares.
evidence: mechanics

quantities:
  eps_y:
    title: {en: Yield strain, ko: 철근의 항복변형률}
    formula: fy/Es
    examples: [{given: {fy: 400, Es: 200000}, expect: 0.002}]
  eps_t:
    title: {en: Strain of the outermost tension bars, ko: 최외단 인장철근의 순인장변형률}
    formula: eps_cu*(dt - c)/c
    examples: [{given: {eps_cu: 0.003, dt: 500, c: 100}, expect: 0.012}]
  phi_c:
    title: {en: Material factor of the concrete, ko: 콘크리트의 재료계수}
    note: {en: It is 1 unless the edition has material factors., ko: 재료계수를 쓰지 않는 기준에서는 1입니다.}
    formula: 1
    examples: [{expect: 1}]
  modular_ratio:
    title: {en: Modular ratio, ko: 탄성계수비}
    symbol: n
    formula: Es/Ec
    examples: [{given: {Es: 200000, Ec: 25000}, expect: 8}]
  rho_w:
    title: {en: Tension steel ratio of the web, ko: 복부 인장철근비}
    formula: As/(bw*d)
    examples: [{given: {As: 1500, bw: 300, d: 500}, expect: 0.01}]

  As_required:
    title: {en: Tension steel that the moment needs, ko: 소요 인장철근량}
    symbol: A_s,req
    unit: mm2
    cases:
      - {when: 2*Mu < phi_tension*f_peak*b_comp*d**2, formula: f_peak*b_comp*d/f_yield*(1 - sqrt(1 - 2*Mu/(phi_tension*f_peak*b_comp*d**2)))}
      - {formula: inf}
    examples: [{given: {Mu: 190, phi_tension: 1, f_peak: 20, b_comp: 400, d: 500, f_yield: 400}, expect: 1000}]
  Ag:
    title: {en: Gross area, ko: 전체 단면적}
    unit: mm2
    formula: b*h
    examples: [{given: {b: 1000, h: 150}, expect: 150000}]
  Ig:
    title: {en: Gross second moment of area, ko: 전체 단면2차모멘트}
    unit: mm4
    formula: b*h**3/12
    examples: [{given: {b: 1200, h: 100}, expect: 1e8}]
  yt:
    title: {en: Distance from the centroid to the tension face, ko: 도심에서 인장연단까지 거리}
    unit: mm
    formula: h/2
    examples: [{given: {h: 150}, expect: 75}]
  b_comp:
    title: {en: Width of the compression face, ko: 압축면의 폭}
    unit: mm
    formula: b
    examples: [{given: {b: 1000}, expect: 1000}]

  beam.A_void:
    title: {en: Area of the void, ko: 속빈 부분의 면적}
    unit: mm2
    cases:
      - {when: given(hollow_wall), formula: (b - 2*hollow_wall)*(h - 2*hollow_wall)}
      - {formula: 0}
    examples: [{given: {b: 600, h: 800, hollow_wall: 100}, expect: 240000}]
  beam.is_rectangle:
    title: {en: The section is a solid rectangle, ko: 속찬 직사각형 단면 여부}
    formula: not has_flange and not given(hollow_wall)
    examples: [{given: {has_flange: false}, expect: true}]
  beam.Ag:
    title: {en: Gross area, ko: 전체 단면적}
    unit: mm2
    cases:
      - {when: is_rectangle, formula: b*h}
      - {formula: b*h + (bf - b)*hf - A_void}
    examples: [{given: {has_flange: true, b: 300, h: 600, bf: 900, hf: 100}, expect: 240000}]
  beam.y_top:
    title: {en: Depth of the centroid, ko: 윗면에서 도심까지 거리}
    unit: mm
    formula: ((b*h - A_void)*h/2 + (bf - b)*hf**2/2)/Ag
    examples: [{given: {has_flange: true, b: 300, h: 600, bf: 900, hf: 100}, expect: 237.5}]
  beam.I_web:
    title: {en: Second moment of the web about its own centre, ko: 복부의 단면2차모멘트}
    unit: mm4
    cases:
      - {when: given(hollow_wall), formula: (b*h**3 - A_void*(h - 2*hollow_wall)**2)/12}
      - {formula: b*h**3/12}
    examples: [{given: {b: 600, h: 800, hollow_wall: 100}, expect: 18.4e9}]
  beam.Ig:
    title: {en: Gross second moment of area, ko: 전체 단면2차모멘트}
    unit: mm4
    cases:
      - {when: is_rectangle, formula: b*h**3/12}
      - {formula: I_web + (b*h - A_void)*(h/2 - y_top)**2 + (bf - b)*hf*(hf**2/12 + (y_top - hf/2)**2)}
    examples: [{given: {has_flange: true, b: 300, h: 600, bf: 900, hf: 100}, expect: 8.2625e9}]
  beam.yt:
    title: {en: Distance from the centroid to the tension face, ko: 도심에서 인장연단까지 거리}
    unit: mm
    cases:
      - {when: is_rectangle, formula: h/2}
      - {when: top_in_tension, formula: y_top}
      - {formula: h - y_top}
    examples: [{given: {is_rectangle: false, top_in_tension: false, h: 600, y_top: 237.5}, expect: 362.5}]
  beam.b_comp:
    title: {en: Width of the compression face, ko: 압축면의 폭}
    unit: mm
    cases:
      - {when: has_flange and not top_in_tension, formula: bf}
      - {formula: b}
    examples: [{given: {has_flange: true, top_in_tension: true, b: 300, bf: 900}, expect: 300}]
  beam.cc_side:
    title: {en: Clear cover to the side bars, ko: 표피철근의 피복두께}
    symbol: c_c,side
    unit: mm
    formula: cover + ds
    examples: [{given: {cover: 40, ds: 10}, expect: 50}]
  beam.Aoh:
    title: {en: Area inside the centre line of the stirrup, ko: 폐쇄스터럽 중심선으로 둘러싸인 면적}
    unit: mm2
    formula: (b - 2*cover - ds)*(h - 2*cover - ds)
    examples: [{given: {b: 400, h: 600, cover: 40, ds: 10}, expect: 158100}]
  beam.ph:
    title: {en: Length of the centre line of the stirrup, ko: 폐쇄스터럽 중심선의 둘레}
    unit: mm
    formula: 2*(b + h - 4*cover - 2*ds)
    examples: [{given: {b: 400, h: 600, cover: 40, ds: 10}, expect: 1640}]

checks:
  beam.minor_axis:
    title: {en: Bending and shear about the minor axis, ko: 약축 휨 및 전단}
    note:
      en: Stresses below 1% of fck in bending and 0.2% in shear are taken as noise of the analysis model.
      ko: 휨응력이 fck의 1% 미만이고 전단응력이 0.2% 미만이면 해석 모델의 오차로 봅니다.
    only_if: Mu_minor > 0 or Vu_minor > 0
    when: Mu_minor > 0.01*fck*h*bw**2/6 or Vu_minor > 0.002*fck*bw*h
    otherwise: {en: the minor-axis forces are negligible, ko: 약축 부재력이 무시할 만큼 작습니다}
    not_checked:
      - reason:
          en: beams are checked about the major axis only; check this member as a column
          ko: 보는 강축에 대해서만 검토합니다. 이 부재는 기둥으로 검토하십시오
    examples:
      - {given: {Mu_minor: 20, Vu_minor: 0, fck: 27, bw: 400, h: 600}, expect: not_checked}
      - {given: {Mu_minor: 2, Vu_minor: 1, fck: 27, bw: 400, h: 600}, expect: not_applicable}
  beam.longitudinal_bars:
    title: {en: Longitudinal bars, ko: 종방향 철근}
    also: [slab]
    only_if: As + As_comp == 0
    not_checked:
      - give: [top, bottom]
        reason: {en: "the section has no longitudinal bars, which every check here assumes", ko: 모든 검토의 전제인 종방향 철근이 없습니다}
    examples: [{given: {As: 0, As_comp: 0}, expect: not_checked}, {given: {As: 500, As_comp: 0}, expect: not_applicable}]
  beam.crushing:
    title: {en: Axial force against the squash load, ko: 압괴 하중에 대한 축력}
    only_if: Pu > f_peak*Ag
    require: Pu <= f_peak*Ag + f_yield_tension*As + f_yield_comp*As_comp + f_yield*min(fy_side/fy, 1)*A_side
    examples:
      - {given: {Pu: 6500, f_peak: 23, Ag: 240000, f_yield: 400, f_yield_tension: 400, f_yield_comp: 400, fy: 400, fy_side: 400, As: 1500, As_comp: 1000, A_side: 0}, expect: pass}
      - {given: {Pu: 6540, f_peak: 23, Ag: 240000, f_yield: 400, f_yield_tension: 400, f_yield_comp: 400, fy: 400, fy_side: 400, As: 1500, As_comp: 1000, A_side: 0}, expect: fail}
