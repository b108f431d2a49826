# Nominal diameter and area of each bar size, smallest first.
families:
  # KS D 3504, as tabulated in EXCS 14 20 11:2024, Table 2.9-3
  - unit: mm
    sizes:
      D10: [9.53, 71.33]
      D13: [12.7, 126.7]
      D16: [15.9, 198.6]
      D19: [19.1, 286.5]
      D22: [22.2, 387.1]
      D25: [25.4, 506.7]
      D29: [28.6, 642.4]
      D32: [31.8, 794.2]
      D35: [34.9, 956.6]
      D38: [38.1, 1140]
      D41: [41.3, 1340]
      D43: [43.0, 1452]
      D51: [50.8, 2027]
      D57: [57.3, 2579]
  # ASTM A615
  - unit: in
    sizes:
      "#3": [0.375, 0.11]
      "#4": [0.500, 0.20]
      "#5": [0.625, 0.31]
      "#6": [0.750, 0.44]
      "#7": [0.875, 0.60]
      "#8": [1.000, 0.79]
      "#9": [1.128, 1.00]
      "#10": [1.270, 1.27]
      "#11": [1.410, 1.56]
      "#14": [1.693, 2.25]
      "#18": [2.257, 4.00]
  # ASTM A615M: the same bars as #4 to #18. Its No. 10 is the #3, and is written so, as the name #10 is taken.
  - unit: in
    sizes:
      "#13": [0.500, 0.20]
      "#16": [0.625, 0.31]
      "#19": [0.750, 0.44]
      "#22": [0.875, 0.60]
      "#25": [1.000, 0.79]
      "#29": [1.128, 1.00]
      "#32": [1.270, 1.27]
      "#36": [1.410, 1.56]
      "#43": [1.693, 2.25]
      "#57": [2.257, 4.00]
# The bars that are named by their diameter in mm, as Ø20, T20, N20 or 20mm.
diameters: [6, 8, 10, 12, 13, 14, 16, 18, 19, 20, 22, 24, 25, 26, 28, 29, 30, 32, 34, 36, 40, 50]
# The yield strength, in MPa, that a prefix stands for on Korean drawings.
prefixes: {HD: 400, SHD: 500, UHD: 600}
