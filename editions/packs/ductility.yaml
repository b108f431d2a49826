id: ductility
title: {en: Ductility of beams and columns (advisory), ko: 보와 기둥의 연성 평가 (참고)}
rules: [studies/ductility.yaml]
