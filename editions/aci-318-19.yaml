# The code's text was not at hand. A clause number appears only where the source shows it.
# Bar sizes are told apart by diameter in mm, so that ASTM and KS bars both work: #5 is 15.9, #6 is 19.1 and #11 is 35.8.
id: aci-318-19
title:
  en: ACI 318-19 (inch-pound)
  ko: ACI 318-19 (인치-파운드)
scope:
  en: Cast-in-place reinforced concrete without prestress. Service loads follow ASCE 7, and the stability of foundations the IBC.
  ko: 프리스트레스를 가하지 않은 현장치기 철근콘크리트입니다. 사용하중은 ASCE 7, 기초의 안정은 IBC를 따릅니다.
units: US
rules:
  - interface
  - mechanics
  - aci/318-19
