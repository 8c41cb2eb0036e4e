# A first estimate, from the main dimensions alone. Build it with: reportgen build FILE. Whatever says
# "assumed" is a guess, and the report lists it as one: put your own figure in its place and delete the mark.
# "reportgen methods" lists the formulas that you can use. Units: t, m, kW, kn. XG runs forward from the aft
# perpendicular, KG up from the baseline.
format: 1

project:                  # Also author, tutor, institution, date, revision and logo.
  title: Proyecto de petrolero

vessel:
  type: tanker
  Lpp: 174
  B: 32.2
  D: 19
  T: 12.2
  Cb: 0.8
  speed: {value: 14, origin: assumed}  # As in built ships of this size.
  power: {value: 8700, origin: assumed}  # As in built ships of this size.
  crew: {value: 22, origin: assumed}  # As in built ships of this size.
  range: {value: 12000, origin: assumed}

superstructures:          # They count in the steel and appear in the sketch.
  - name: Caseta
    origin: assumed
    length: 0.1 * L
    height: 14
    kind: deckhouse
    breadth: 0.6 * B
    x: 0.06 * L

values:
  expected: {method: fleet}
  calibration:            # It brings the total to what is expected. Your own weights need none.
    value: 0.9585
    origin: estimate
    name: factor de ajuste
    symbol: k
    note: >-
      Las fórmulas publicadas describen buques de hace décadas. Conservan sus coeficientes y dan el reparto
      entre los grupos, y este factor, que las multiplica a todas, lleva el total, con su margen, al de los
      buques construidos. No debe aplicarse a un peso que proceda de un plano o de un catálogo.
  engine_room:
    value: 0.1 * L
    origin: assumed
    name: abscisa de la cámara de máquinas
    symbol: x_cm
    unit: m
  house: {value: 0.11 * L, origin: assumed, name: abscisa de la habilitación, symbol: x_h, unit: m}
  house_kg:
    value: D + 0.5 * erection_height
    origin: assumed
    name: altura de la habilitación
    symbol: z_h
    unit: m
  hours: {method: endurance}
  days: {value: hours / 24, name: duración de la navegación, symbol: t_d, unit: días}

lightship:
  structure:
    hull:
      weight: {mean: [{method: watson}, {method: harvald_jensen}], times: calibration}
      xg: {method: parsons_hull_xg}
      kg: {method: parsons_hull_kg}
  machinery:
    main_engines:         # Put the maker's weight here as soon as you have it.
      weight: {method: watson_engine, rpm: {value: 100, origin: assumed}, times: calibration}
      xg: engine_room
      kg: {method: machinery_kg}
    remaining_machinery: {weight: {method: remaining_machinery, times: calibration}, at: main_engines}  # Gears, shafts, propellers, generators and auxiliaries together.
  outfit:
    outfit:               # The whole group. Whatever you list apart must be taken off it.
      weight:
        method: outfit_area
        minus:
          percent: {value: 24, origin: assumed}
          reason: "Es lo que figura aparte, en partidas propias, y la fórmula ya incluye."
        times: calibration
      xg: {method: watson_outfit_xg, machinery: engine_room, deckhouse: house}
      kg: {method: parsons_outfit_kg}
    cargo_system:         # A guessed share of the total: put your own weight here.
      weight: {value: 0.03 * expected, origin: assumed}
      position_origin: assumed
      xg: 0.45 * L
      kg: 0.8 * D

margins:
  weight: {value: 5 %, origin: assumed}
  kg: {value: 0.1 * sqrt(D), source: watson}

deadweight:
  payload:
    cargo:                # What was left for it when this file was written.
      name: Carga
      weight: {value: 41400, origin: assumed}
      position_origin: assumed
      xg: 0.54 * L
      kg: 0.55 * D
  people:
    crew:
      count: crew
      weight: {value: 125 kg, origin: assumed}
      position_origin: assumed
      xg: house
      kg: house_kg
  consumables:
    fuel:
      weight:
        method: fuel
        sfc: {value: 190, origin: assumed}
        power: {value: 0.85 * power, origin: assumed}
        hours: hours
      position_origin: assumed
      xg: engine_room + 0.1 * L
      kg: 0.3 * D
    lube_oil: {weight: {method: lube_oil_share, percent: {value: 3.5, origin: assumed}}, at: fuel}
    fresh_water: {weight: {method: fresh_water, days: days}, position_origin: assumed, xg: house, kg: 0.5 * D}
    provisions: {weight: {method: provisions, days: days}, position_origin: assumed, xg: house, kg: D}
  stores:
    stores: {weight: {value: min(0.005 * displacement; 100), origin: assumed}, at: provisions}
