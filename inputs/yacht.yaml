# yaml-language-server: $schema=vessel.schema.json
# Luxury megayacht of 111 m.
# Units: t, m, kW, kn. XG runs forward from the aft perpendicular, KG up from the baseline.
format: 1

project:
  title: Megayate de lujo de 111 m

requirements:
  Tipo de buque: Megayate de lujo; buque de pasaje, sin carga.
  Velocidad y autonomía: "{= speed} de crucero y {= range}."
  Tripulación y pasaje: "{= crew} tripulantes y {= passengers} pasajeros."
  Refuerzo para hielo: Clase 1 de Lloyd’s Register.
  Propulsión: Dos motores diésel con reductor, dos hélices de paso controlable y dos timones.
  Agua dulce: Dos plantas potabilizadoras.
  Recreo: Piscina con jacuzzi, dos embarcaciones auxiliares, diez motos de agua y helipuerto.

vessel:                   # With no displacement given, it comes from the dimensions.
  type: yacht
  source: Cuaderno 1
  Lpp: 111.15
  B: 21.63
  D: 8.77
  T: 5.17
  Cb: 0.56
  power: 5050
  speed: 17
  range: 3500
  crew: 42
  passengers: 50

superstructures:
  - {name: Primer nivel, length: 112.15, height: 2.4}
  - {name: Segundo nivel, length: 95.41, height: 3}
  - {name: Tercer nivel, length: 71.78, height: 3}
  - {name: Cuarto nivel, length: 54.66, height: 3.99}

values:
  lm: {value: 19 m, name: eslora de la cámara de máquinas, symbol: l_m}
  sfc: {value: 207.6 g/kWh, symbol: c_e, origin: catalogue}
  hours: {method: endurance}
  days: {value: hours / 24, name: duración de la navegación, symbol: t_d, unit: días}
  persons: {value: crew + passengers, name: personas a bordo, symbol: N_pers}

lightship:
  structure:
    hull:
      name: Acero
      description: >
        Lo mejor sería medir la estructura pieza a pieza, pero en esta fase aún no hay datos para
        ello.
      weight:
        method: ice_strengthening
        percent: 9.5
        steel:
          adopt: {method: watson, K: 0.035}     # K is inferred from the published weight.
          alternatives: [{method: osorio}, {method: garcia_garces}]
          reason: >
            Es el único de los tres métodos que tiene en cuenta la superestructura. El de Osorio vale
            para cualquier tipo de buque, pero no da el centro.
      xg:
        adopt: 58
        alternatives: [{method: garcia_garces_xg}]
      kg: {method: garcia_garces_kg}
      note: >
        El aumento por hielo varía mucho entre sociedades de clasificación; el 9,5 % es el de
        Lloyd’s Register para la clase 1.

  machinery:
    main_engines:
      description: >
        La propulsión consta de dos motores Caterpillar 3516C, de cuatro tiempos y 16 cilindros en
        V, de 2525 kW a 1500 rpm, cada uno con un reductor Reintjes WLS 234-2240 elegido en el
        Cuaderno 10.
      origin: catalogue
      position_origin: plan
      parts:
        engines: {name: Motor, count: 2, weight: 7961 kg}
        gears: {name: Reductor, count: 2, weight: 925 kg}
      xg: 32.4
      kg:
        adopt: 4.15
        alternatives: [{method: machinery_kg}]
        reason: La fórmula solo sirvió mientras no se conocía la posición de la cámara de máquinas.
      source: Caterpillar y guía de Reintjes
      place: en la cámara de máquinas
    remaining_machinery:
      description: >
        El cálculo se hace para cada uno de los tres grupos Caterpillar C32 TA, de 1500 kVA o 1200
        kW, con el coeficiente de los buques de pasaje.
      count: 3
      weight: {method: remaining_machinery, K: 0.83, power: 1200}
      position_origin: plan
      xg: 27.2
      extent: &engine_room [main_engines.xg - lm / 2, main_engines.xg + lm / 2]
      kg: 4.15
    loose_tanks:
      weight: {method: loose_tanks, plus: 20 %}
      at: main_engines
      place: en la cámara de máquinas
    emergency_generator:
      description: El grupo de emergencia es un Caterpillar C15 ATAAC de 550 kVA.
      weight: {method: remaining_machinery, K: 0.83, power: 440}
      position_origin: plan
      xg: 93.55
      kg: 9.4
    engine_room_fire: {weight: {method: engine_room_fire, Lpp: lm}, at: main_engines}
    floor_plates: {weight: {method: floor_plates}, at: main_engines, extent: *engine_room}
    propellers:
      description: Las dos hélices son de cuatro palas.
      count: 2
      weight:
        method: propeller
        K: controllable_pitch
        diameter: {value: 3.2, source: "NavCad, Cuaderno 6"}
      position_origin: plan
      xg: 5.3
      kg: 1

  outfit:
    paint:
      weight: {method: paint, k: 0.0079, steel: hull.weight}
      position_origin: base_ship
      xg: 58
      kg: 6.02
      extent: [0, L]      # For the weight curve. The source gives no extents: these are ours.
    cathodic_protection:
      description: Los ánodos son de zinc y duran dos años, como es habitual.
      weight: {method: cathodic_protection}
      at: paint
      extent: [0, L]
    hull_piping: {weight: {method: hull_piping_root_l}, at: hull}
    hvac:
      name: Aire acondicionado y ventilación
      weight: {method: hvac, Sh: {value: 7000, origin: assumed}}
      position_origin: base_ship
      xg: 40
      extent: [0.1 * L, 0.8 * L]
      kg: 5
    electrical:
      weight: {method: electrical, lc: {value: 100, origin: estimate}}
      sd: 20 %            # Instead of the default for a formula, as the cable length is a guess.
      at: paint
      extent: [0, L]
    navigation:
      weight: {method: navigation}
      position_origin: plan
      xg: 90
      kg: 15.3
      note: No se dispone de datos de los equipos.
    steering:
      count: 2
      weight:
        method: steering
        A:
          adopt: {value: 10.22, origin: booklet, source: Cuaderno 6}
          alternatives: [{method: rudder_area}]
          reason: La fórmula solo sirvió mientras no había datos del timón.
      position_origin: base_ship
      xg: 90
      kg: 15.3
      note: No se conoce la velocidad de pruebas en carga, y se toma el 106 % de la de servicio.
    funnel: {weight: {method: funnel}, position_origin: base_ship, xg: 60, kg: 20}
    lifesaving: {weight: {method: lifesaving, n: persons}, position_origin: plan, xg: 36, kg: 11}
    fresh_water_generators:
      name: Potabilizadoras
      description: >
        El armador pide dos plantas; son de ósmosis inversa, modelo AQE-15D, y se describen en el
        Cuaderno 12.
      weight: 0.4
      origin: catalogue
      position_origin: plan
      xg: 24.5
      kg: 4.1
    accommodation:
      description: >
        El peso se estima sobre una superficie supuesta de 7000 m², y comprende el subpavimento, los
        suelos, los techos, los mamparos, los aislamientos y los módulos de aseo y de camarote.
      weight: 574
      origin: estimate
      position_origin: base_ship
      xg: 57
      kg: 12
      extent: [0.1 * L, 0.9 * L]
    cargo_cranes:
      name: Equipo de carga
      description: El equipo se compone de cuatro grúas de viga con carro, que sirven a ambas bandas.
      weight: 2.2
      origin: catalogue
      position_origin: plan
      xg: 36
      kg: 12
    windows:
      weight: {method: windows, n: persons}
      position_origin: base_ship
      xg: 48
      kg: 12
      extent: [0.1 * L, 0.9 * L]
    sewage_plant:
      description: La planta se describe en el Cuaderno 12. Su fabricante no da el peso.
      weight: 0.2
      origin: estimate
      position_origin: plan
      xg: 23.4
      kg: 4.1
    bilge_separator:
      description: Tampoco el fabricante del separador, descrito en ese cuaderno, indica su peso.
      weight: 0.2
      origin: estimate
      at: sewage_plant
    mooring:
      description: El fondeo consta de dos anclas de 3,54 t y 19 largos de cadena de 52 mm, de 1,661 t cada uno.
      weight:
        value: 2 * 3.54 + 19 * 1.661
        plus: 20 %
        reason: El aumento cubre un cable de remolque de 200 m y cuatro amarras de 180 m.
      position_origin: plan
      xg: 100
      kg: 6
      source: Cuaderno 12

margins:
  displacement: 10 %

deadweight:
  consumables:            # `weight` is what the tanks hold; `need` is checked against it.
    fuel:
      description: >
        Los consumos son los de los Caterpillar 3516C, C32 y C15; los de los grupos, a plena carga.
        Funcionan dos de los tres generadores. El grupo de emergencia necesita al menos 36 h, y se
        dimensiona para 48 h.
      need:
        sum:
          - {name: Motores principales, method: fuel, hours: hours}
          - {name: Dos generadores, method: fuel_by_flow, flow: 2 * 252.4, hours: hours}
          - {name: Grupo de emergencia, method: fuel_by_flow, flow: 111.9, hours: 48}
        plus: 10 %
      weight: 350
      position_origin: plan
      xg: 61.9
      kg: 1.3
      source: Cuaderno 4
    lube_oil:
      description: >
        El aceite comprende el de los motores principales, el de los auxiliares y el hidráulico.
      need: {method: lube_oil_share, percent: 3, fuel: fuel.need, plus: 10 %}
      weight: 1.2
      position_origin: plan
      xg: 38.54
      kg: 1.37
      source: Cuaderno 4
    provisions:
      weight: {method: provisions, n: persons, days: days, plus: 25 %}
      position_origin: plan
      xg: 48.4
      kg: 4.1
    fresh_water:
      name: Agua potable
      description: Las dotaciones son las del Cuaderno 12.
      need:
        sum:
          - {name: Tripulación, method: fresh_water, n: crew, days: days}
          - {name: Pasaje, method: fresh_water, n: passengers, daily: 275, days: days}
        plus: 15 %
      weight: 209
      position_origin: plan
      xg: 44.49
      kg: 2.07
      source: Cuaderno 4
    black_water:
      need: {method: black_water, n: persons, days: days, water_density: 0.8, plus: 10 %}
      weight: 27.19
      position_origin: plan
      xg: 45.85
      kg: 1.16
      source: Cuaderno 4
    grey_water:
      need: {method: grey_water, n: persons, days: days, plus: 10 %}
      weight: 107.66
      position_origin: plan
      xg: 64.16
      kg: 1.84
      source: Cuaderno 4
    daily_service_fuel:
      description: >
        El tanque debe cubrir 8 h al consumo máximo, y en el Cuaderno 10 se dimensiona para 24 h.
      need: {method: fuel, hours: 24}
      weight: 20.85
      position_origin: plan
      xg: 27.88
      kg: 2.28
      source: Cuaderno 4
    sludge:
      need: {value: 1.3, origin: booklet, source: Cuaderno 10}
      weight: 1.61
      position_origin: plan
      xg: 39.93
      kg: 1.33
      source: Cuaderno 4
  people:
    crew: {count: crew, weight: 150 kg, position_origin: base_ship, xg: 55, kg: 8}
    passengers: {count: passengers, weight: 200 kg, position_origin: base_ship, xg: 55, kg: 16}
  stores:
    stores:
      weight: {method: stores, amount: 80}
      position_origin: base_ship
      xg: 55
      kg: 6.02
      note: Se toma un valor alto por ser un buque de pasaje grande.
  payload:
    leisure_craft:
      origin: catalogue
      position_origin: plan
      parts:
        tender: {name: Embarcación Riva Iseo, weight: 3.85}
        gear: {name: Material de deportes acuáticos, weight: 0.5}
        jet_skis: {name: Moto de agua FX Cruiser SVHO, count: 10, weight: 372 kg}
        zodiac: {name: Zodiac N-ZO 700 Cabin, weight: 3283 kg}
      xg: 36
      kg: 11
      place: en el garaje
    pool:
      description: >
        Las dimensiones del vaso son provisionales e incluyen el jacuzzi. Su agua dulce pesa una
        tonelada por metro cúbico.
      weight:
        value: l * b * h
        where:
          l: {value: 9.4915, name: largo del vaso, symbol: l_v}
          b: {value: 12.5343, name: ancho del vaso, symbol: b_v}
          h: {value: 1.615, name: profundidad del vaso, symbol: h_v}
      position_origin: plan
      xg: 31.58
      kg: 9.47
    helicopter:
      description: Se considera un Bell 407 con su peso máximo al despegue.
      weight: 2722 kg
      origin: catalogue
      position_origin: plan
      xg: 8.67
      kg: 8.17
      place: en una plataforma preparada para este modelo

chapters: [uncertainty, conditions, weight_curve]

conditions:
  - departure
  - arrival
  - ballast
  - name: Llegada con las aguas residuales a bordo
    from: arrival
    load: {black_water: 100 %, grey_water: 100 %, sludge: 100 %, pool: 0 %}

hydrostatics:             # The yacht's own are not known: these only illustrate the chapter.
  - {displacement: 4500, draught: 3.6, LCB: 53.1, KM: 12.5, MCT: 100, origin: assumed}
  - {displacement: 7200, draught: 5.2, LCB: 53.1, KM: 10.2, MCT: 105, origin: assumed}

earlier_estimates:
  - name: Gráficas de Lloyd’s Register
    weight: 3095
    kg: 0.77 * D
    note: >
      En las gráficas [@lloyds] se entra con el producto de eslora, manga y puntal. Describen buques
      construidos en Japón, China y Corea desde 1980, y se lee la de todos los tipos.

sources:                  # The document that an origin stands for, wherever no other is named.
  plan: plano del Cuaderno 7

bibliography:
  lloyds: {author: Lloyd’s Register Technical Association, year: 1996–1997, title: Paper n.º 2}
