# The checks of a plane in shear friction, in the order of the report.
checks:
  shear_friction.shear:
    title: {en: Shear friction, ko: 전단마찰강도}
    primary: true
  shear_friction.tension:
    title: {en: Tension across the plane, ko: 전단면의 순인장력}
    primary: true
    only_if: Pu < 0
