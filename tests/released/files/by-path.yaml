title: Built-in rules, named by their paths
rules:
  - mechanics
  - kds-14-20-01-2022/aggregate.yaml
  - kds-14-20-01-2022/time-effects.yaml
  - kds-14-20-10-2021
  - kds-14-20-20-2022
  - kds-14-20-22-2022
  - kds-14-20-30-2021/deflection.yaml
  - kds-14-20-50-2022
  - kds-14-20-52-2024/development.yaml
  - kds-14-20-70-2021
  - kds-14-20-72-2021
  - kds-14-20-74-2021
  - kds-14-20-80-2021
  - kds-11-50-15-2021/piles.yaml
  - practice
