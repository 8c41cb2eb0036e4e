# yaml-language-server: $schema=vessel.schema.json
# A second iteration of the ferry: only what changes is written.
# Compare the two with: make diff OLD=ferry NEW=ferry-v2
extends: ferry.yaml

project:
  revision: 2

vessel:
  Lpp: 88
  displacement: 2288 * Lpp / 83.16

lightship:
  outfit:
    bow_thrusters:        # Added. Its figures are an example, not a maker's.
      description: El armador pide una hélice de maniobra en cada casco.
      origin: assumed
      position_origin: assumed
      count: 2
      weight: 3
      xg: 0.9 * L
      yg: ±(B - hull_breadth) / 2
      kg: 1.5
    funnel: remove
    hull_piping:
      weight: {method: hull_piping_root_l}

deadweight:
  payload:
    cargo:
      description: La carga rodada se compone de automóviles de turismo, en un garaje más largo.
      count: 280
