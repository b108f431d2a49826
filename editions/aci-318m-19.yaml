# The rules of ACI 318-19 that carry a unit, with the rounded SI constants.
id: aci-318m-19
title:
  en: ACI 318M-19 (SI)
  ko: ACI 318M-19 (SI)
extends: aci-318-19
units: SI
rules:
  - aci/318m-19
