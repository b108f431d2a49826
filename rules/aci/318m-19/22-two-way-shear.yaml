standard: ACI 318M-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  vc:  # Punching stress that the concrete carries
    replaces: true
    clause: Table 22.6.5.2
    formula: lambda_s*lam*root_fck*min(0.33, 0.17*(1 + 2/beta_column), 0.083*(2 + alpha_s*d/bo))
    examples: [{given: {lambda_s: 1, lam: 1, fck: 25, beta_column: 4, alpha_s: 40, d: 1 m, bo: 8 m}, expect: 1.275}]
