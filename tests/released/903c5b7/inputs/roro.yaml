# yaml-language-server: $schema=vessel.schema.json
# Ro-ro passenger ferry for 1000 persons.
# Units: t, m, kW, kn. XG runs forward from the aft perpendicular, KG up from the baseline.
format: 1

project:
  title: Buque ro-ro de pasaje para 1000 personas
  number: 14-105
  course: 2013–2014
  date: Septiembre de 2013

requirements:
  Tipo de buque: Ro-ro de pasaje.
  Clasificación y reglamentos: DNV, OMI, SOLAS, MARPOL y Líneas de Carga de 1966.
  Carga: "{= passengers} pasajeros y 250 automóviles en cinco cubiertas."
  Velocidad: "{= speed} en pruebas, al 85 % de la potencia."
  Autonomía: "{= range} a la velocidad de pruebas."
  Acceso de la carga: Dos puertas de popa y rampa móvil entre las cubiertas de carga.
  Propulsión: Diésel-eléctrica, con dos motores y hélices de paso controlable.
  Tripulación y pasaje: "{= crew} tripulantes y {= passengers} pasajeros."
  Otros equipos: Hélices de maniobra a proa.

vessel:
  type: roro
  source: Cuaderno 3
  Loa: Lpp + 13.06
  Lpp: 167.22
  B: 28.2
  D: 9.53
  T: 6.09
  Cb: 0.539
  Cm: 0.982
  Cp: 0.549
  displacement: 17178
  power: 15224.4
  speed: 22
  range: 2500
  crew: 50
  passengers: 950

values:
  # A method's required input is taken from the value of the same name.
  lm: {value: 17.07 m, symbol: l_m}
  rpm: {value: 514 rpm, symbol: N_m}
  propeller_rpm: {value: 180 rpm, symbol: N_h}

lightship:
  structure:
    hull:
      name: Acero
      weight: {method: watson, K: 0.038, E: {method: watson_numeral_depth_area}}
      xg: {method: hull_xg_aft}
      kg: {method: hull_kg_bulb}
    floor_plates:
      weight: {method: floor_plates}
      xg: {method: floor_plates_xg, bulkhead: 0}    # The bulkhead's position is not known.
      kg: {method: floor_plates_kg}
    loose_tanks: {weight: {method: loose_tanks}, at: floor_plates}

  machinery:
    main_engines:
      name: Maquinaria propulsora
      weight: {method: medium_speed_engine}
      xg: 40.98
      kg: 4.83
      note: La fórmula se aplica una sola vez, con toda la potencia instalada.
    remaining_machinery:
      weight: {method: remaining_machinery, K: 0.59}
      xg: 31.02
      kg: 6.11
      note: El coeficiente 0,59 se aplica a la potencia en kW; con ella en caballos, el peso sería un 23 % mayor.
    shafting:
      weight: {method: shafting, length: 29.63, engines: 2, propellers: 2}
      xg: 19.58
      kg: 3.27
    propellers:
      count: 2
      weight:
        method: propeller
        K: controllable_pitch
        diameter: {value: 4.76, origin: booklet, source: "NavCad, Cuaderno 1"}
      xg: 2.87
      kg: 2.3
    gearboxes: {count: 2, weight: {method: gearbox}, xg: 34.58, kg: 3.39}
    shaft_generator: {weight: {method: shaft_generator, kVA: 1962}, at: gearboxes}
    emergency_generator: {weight: {method: emergency_generator, kVA: 250}, xg: 28.17, kg: 6.11}
    engine_room_fire: {weight: {method: engine_room_fire}, xg: 48.07, kg: 6.11}

  outfit:
    steering:
      name: Timones y mechas
      weight: {method: steering, trial_speed: speed}
      xg: 0
      kg: 3.13
    stern_ramps:
      count: 2
      weight: {method: ramp, length: 18.97, width: 9.5}
      xg: -14.45
      kg: 9.53
    ramps:
      name: Rampas interiores
      parts:
        upper:
          name: De la cubierta principal a la superior
          count: 2
          weight: {method: ramp, length: 42.05, width: 3.44}
          xg: 16.86
          kg: 12.18
        lower_aft:
          name: De la principal al doble fondo, a popa
          weight: &lower {method: ramp, length: 44.96, width: 3.44}
          xg: 69.6
          kg: 6.11
        lower_forward: {name: "De la principal al doble fondo, a proa", weight: *lower, xg: 114.83, kg: 6.11}
    mooring:
      weight:
        value: 112.5
        origin: graph
        source: figura 9.5.6 de una obra no identificada
        entry: {method: equipment_number, h: D - T + 9.63, A: 3500}
      xg: L
      kg: D
      placement: El equipo se sitúa en la perpendicular de proa, sobre la cubierta principal.
      note: >
        La altura incluye los 9,63 m de la superestructura, y el área lateral, la del francobordo y
        la de la superestructura.
    paint:
      weight: {method: paint, k: 0.0074, steel: hull.weight}
      xg: 83.61
      kg: {method: paint_kg}
    cathodic_protection: {weight: {method: cathodic_protection}, at: paint}
    navigation: {weight: {method: navigation}, xg: 146.18, kg: 28.27}
    lifesaving: {weight: {method: lifesaving}, xg: 68.08, kg: 20.93}
    accommodation: {weight: 400, origin: estimate, xg: 83.61, kg: 22.55}
    hvac: {weight: {method: hvac, Sh: 8764}, at: accommodation}
    hull_piping:
      weight: {method: hull_piping_root_l}
      xg: {method: hull_piping_xg}
      kg: {method: hull_piping_kg}
    funnel: {weight: {method: funnel}, xg: 35.89, kg: 27.58}

margins: {weight: 10 %, xg: 0.5, kg: 1}
