# yaml-language-server: $schema=vessel.schema.json
# A second iteration of the ferry, which clears the reservations of the first. Only what changes is
# written, and what is marked "assumed" is an example, not a maker's figure.
# Compare the two with: make diff OLD=ferry NEW=ferry-v2
extends: ferry.yaml

project:
  revision: 2

vessel:
  Lpp: 94                 # Longer, to float what was missing.
  displacement: 2288 * Lpp / 83.16
  Cp: Cb / Cm
  wetted_surface: {value: 1669.188 * Lpp / 83.16, origin: assumed}
  XB: {value: 31.675 * Lpp / 83.16, origin: assumed}
  range: crossings * route

superstructures:
  Superestructura: {length: L + 1.84}

values:
  loaded_speed: {value: 34 kn, name: velocidad a plena carga, symbol: V_c}
  hours_loaded:
    value: crossings * route / loaded_speed
    note: remove

lightship:
  structure:
    hull:
      weight:
        alternatives:     # The other two did not count the superstructure as it is drawn.
          - {method: steel_to_aluminium, steel: {method: osorio}}
        reason: >
          Es el único método concebido para un buque de dos cascos; el de Osorio, que solo usa las
          dimensiones principales, sirve de comprobación.
      xg:
        adopt: {value: 33.6 * Lpp / 83.16, origin: assumed, source: remove}
  machinery:
    remaining_machinery:  # Added.
      description: >
        La partida reúne los reductores, los ejes de los chorros, los grupos generadores y los
        servicios de la cámara de máquinas.
      weight: {method: remaining_machinery, K: {value: 0.19, origin: assumed}}
      note: >
        A falta de un coeficiente para ferris rápidos se toma el de las fragatas, que también llevan
        una planta ligera.
      at: main_engines
  outfit:
    bow_thrusters:        # Added.
      description: El armador pide una hélice de maniobra en cada casco.
      origin: assumed
      position_origin: assumed
      count: 2
      weight: 3
      xg: 0.9 * L
      yg: ±(B - hull_breadth) / 2
      kg: 1.5
    funnel:
      kg: {value: Ds + 1, origin: assumed}
      placement: Las chimeneas se alzan sobre la cubierta superior.

deadweight:
  consumables:
    fuel:
      weight: 115
    lng:
      weight: 85

text:
  displacement: El desplazamiento es el de las formas del Cuaderno 3, alargadas en proporción a la eslora.

accept:
  - code: outside-references
    reason: >
      El buque es más largo que en la primera versión y lleva motores duales semirrápidos, cuyo peso
      de catálogo es de {= main_engines.weight}.
