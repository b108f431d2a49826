# Beams and columns, with their stirrups or ties.
has_stirrups: {condition: true, en: The member has stirrups or ties, ko: 스터럽 유무}
Av: {unit: mm2, en: Area of all legs of a stirrup, ko: 전단철근 단면적}
s: {unit: mm, key: stirrups, en: Stirrup spacing, ko: 전단철근 간격}
alpha: {unit: deg, key: stirrups, en: Angle of the stirrups to the axis, ko: 스터럽의 경사각}
ds: {unit: mm, en: Stirrup diameter, ko: 스터럽 지름}
db_least: {unit: mm, symbol: "d_b,min", key: size, en: Diameter of the smallest longitudinal bar, ko: 최소 종방향 철근지름}
Tu: {unit: kN*m, loads: [T], en: Factored torsion, ko: 계수비틀림모멘트}
at_joint: {condition: true, en: The section is at an end of the member, ko: 단부 단면 여부}
V_quake: {unit: kN, symbol: V_E, en: The part of the shear that is due to earthquake, ko: 지진하중에 의한 전단력}
has_joint: {condition: true, en: The member has a section at an end, ko: 단부 단면의 유무}
has_earthquake: {condition: true, en: The loads may include an earthquake, ko: 지진하중 포함 가능 여부}
