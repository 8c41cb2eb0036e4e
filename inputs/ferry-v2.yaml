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
        El coeficiente tabulado es el de un buque de motores lentos y pesados. Se toma el de las fragatas,
        que llevan, como este, una planta ligera.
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

deadweight:               # The positions and the free surfaces only illustrate the load conditions.
  payload:
    cargo: {position_origin: assumed, xg: 0.55 * L, kg: D + 1}
  people:
    passengers: {position_origin: assumed, xg: 0.5 * L, kg: Ds - 2}
    crew: {at: passengers}
  consumables:
    fuel: {weight: 115, position_origin: assumed, xg: 0.5 * L, kg: 2, free_surface: 75}
    lng: {weight: 85, position_origin: assumed, xg: 0.38 * L, kg: 3.5, free_surface: 35}
    lube_oil: {at: main_engines}
    fresh_water: {at: fuel, free_surface: 2}

conditions:
  - departure
  - arrival
  - name: Llegada sin carga, con lastre a proa
    from: arrival_no_cargo
    add: {Agua de lastre: {weight: {value: 120, origin: assumed}, xg: 0.88 * L, kg: 1.5}}
hydrostatics:             # Illustrative figures, in Maxsurf's layout: they are not those of her hulls.
  origin: assumed
  table: |
    Draft Amidships m                 2.50    3.00    3.50    4.00    4.50
    Displacement t                    1404    1779    2174    2586    3014
    LCB from zero pt. (+ve fwd) m    36.85   36.50   36.15   35.80   35.45
    LCF from zero pt. (+ve fwd) m    35.50   34.88   34.27   33.65   33.03
    KB m                              1.41    1.70    1.98    2.26    2.54
    KMt m                            58.56   49.36   42.87   38.06   34.39
    Immersion (TPc) tonne/cm          7.30    7.71    8.07    8.40    8.71
    MTc tonne.m                      32.96   36.46   40.44   44.76   49.31

text:
  displacement: El desplazamiento es el de las formas del Cuaderno 3, alargadas en proporción a la eslora.

accept:
  - code: outside-references
    reason: >
      El buque es más largo que en la primera versión y lleva motores duales semirrápidos, cuyo peso
      de catálogo es de {= main_engines.weight}.
