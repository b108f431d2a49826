# The symbols that this code writes otherwise than the shared names suggest.
symbols:
  fck: "f'_c"
  density: w_c
  phi_shear: phi
  k_top: psi_t
  k_coating: psi_e
  k_size: psi_s
  k_position: psi_te
  lambda_delta: lambda_Delta
  rho_h: rho_t
  rho_v: rho_l
  rho_h_min: rho_t,min
  rho_v_min: rho_l,min
