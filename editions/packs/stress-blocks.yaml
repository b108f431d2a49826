id: stress-blocks
title: {en: Trapezoidal and triangular stress blocks, ko: 사다리꼴 및 삼각형 응력블록}
rules: [studies/stress-blocks.yaml]
