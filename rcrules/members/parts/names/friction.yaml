# A plane that carries shear by friction.
surface: {choices: [monolithic, roughened, smooth, steel], en: Surface of the plane, ko: 전단면의 상태}
surface_assumed: {condition: true, en: The surface is only assumed to be the weakest, ko: 전단면 상태를 가장 불리하게 가정했는지 여부}
Vu: {unit: kN, loads: [V], en: Factored shear, ko: 계수전단력}
