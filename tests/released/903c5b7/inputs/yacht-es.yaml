# yaml-language-server: $schema=vessel.schema.json
# Luxury megayacht of 111 m.
# Units: t, m, kW, kn. XG runs forward from the aft perpendicular, KG up from the baseline.
formato: 1

proyecto:
  titulo: Megayate de lujo de 111 m

requisitos:
  Tipo de buque: Megayate de lujo; buque de pasaje, sin carga.
  Velocidad y autonomía: "{= speed} de crucero y {= range}."
  Tripulación y pasaje: "{= crew} tripulantes y {= passengers} pasajeros."
  Refuerzo para hielo: Clase 1 de Lloyd’s Register.
  Propulsión: Dos motores diésel con reductor, dos hélices de paso controlable y dos timones.
  Agua dulce: Dos plantas potabilizadoras.
  Recreo: Piscina con jacuzzi, dos embarcaciones auxiliares, diez motos de agua y helipuerto.

buque:                   # With no displacement given, it comes from the dimensions.
  tipo: yate
  fuente: Cuaderno 1
  eslora: 111.15
  B: 21.63
  D: 8.77
  T: 5.17
  Cb: 0.56
  power: 5050
  velocidad: 17
  range: 3500
  crew: 42
  passengers: 50

superestructuras:
  - {nombre: Primer nivel, longitud: 112.15, altura: 2.4}
  - {nombre: Segundo nivel, longitud: 95.41, altura: 3}
  - {nombre: Tercer nivel, longitud: 71.78, altura: 3}
  - {nombre: Cuarto nivel, longitud: 54.66, altura: 3.99}

valores:
  lm: {valor: 19 m, nombre: eslora de la cámara de máquinas, simbolo: l_m}
  consumo_especifico: {valor: 207.6 g/kWh, simbolo: c_e, origen: catálogo}
  horas: {metodo: endurance}
  days: {valor: hours / 24, nombre: duración de la navegación, simbolo: t_d, unidad: días}
  persons: {valor: crew + passengers, nombre: personas a bordo, simbolo: N_pers}

peso_en_rosca:
  estructura:
    hull:
      nombre: Acero
      descripcion: >
        Lo mejor sería medir la estructura pieza a pieza, pero en esta fase aún no hay datos para
        ello.
      peso:
        metodo: ice_strengthening
        porcentaje: 9.5
        steel:
          adoptar: {metodo: watson, K: 0.035}     # K is inferred from the published weight.
          alternativas: [{metodo: osorio}, {metodo: garcia_garces}]
          motivo: >
            Es el único de los tres métodos que tiene en cuenta la superestructura. El de Osorio vale
            para cualquier tipo de buque, pero no da el centro.
      xg:
        adoptar: 58
        alternativas: [{metodo: garcia_garces_xg}]
      kg: {metodo: garcia_garces_kg}
      nota: >
        El aumento por hielo varía mucho entre sociedades de clasificación; el 9,5 % es el de
        Lloyd’s Register para la clase 1.

  maquinaria:
    main_engines:
      descripcion: >
        La propulsión consta de dos motores Caterpillar 3516C, de cuatro tiempos y 16 cilindros en
        V, de 2525 kW a 1500 rpm, cada uno con un reductor Reintjes WLS 234-2240 elegido en el
        Cuaderno 10.
      origen: catálogo
      origen_de_la_posicion: plano
      partes:
        engines: {nombre: Motor, cantidad: 2, peso: 7961 kg}
        gears: {nombre: Reductor, cantidad: 2, peso: 925 kg}
      xg: 32.4
      kg:
        adoptar: 4.15
        alternativas: [{metodo: machinery_kg}]
        motivo: La fórmula solo sirvió mientras no se conocía la posición de la cámara de máquinas.
      fuente: Caterpillar y guía de Reintjes
      ubicacion: en la cámara de máquinas
    remaining_machinery:
      descripcion: >
        El cálculo se hace para cada uno de los tres grupos Caterpillar C32 TA, de 1500 kVA o 1200
        kW, con el coeficiente de los buques de pasaje.
      cantidad: 3
      peso: {metodo: remaining_machinery, K: 0.83, power: 1200}
      origen_de_la_posicion: plano
      xg: 27.2
      extension: &engine_room [main_engines.xg - lm / 2, main_engines.xg + lm / 2]
      kg: 4.15
    loose_tanks:
      peso: {metodo: loose_tanks, mas: 20 %}
      en: main_engines
      ubicacion: en la cámara de máquinas
    emergency_generator:
      descripcion: El grupo de emergencia es un Caterpillar C15 ATAAC de 550 kVA.
      peso: {metodo: remaining_machinery, K: 0.83, power: 440}
      origen_de_la_posicion: plano
      xg: 93.55
      kg: 9.4
    engine_room_fire: {peso: {metodo: engine_room_fire, eslora: lm}, en: main_engines}
    floor_plates: {peso: {metodo: floor_plates}, en: main_engines, extension: *engine_room}
    propellers:
      descripcion: Las dos hélices son de cuatro palas.
      cantidad: 2
      peso:
        metodo: propeller
        K: controllable_pitch
        diameter: {valor: 3.2, fuente: "NavCad, Cuaderno 6"}
      origen_de_la_posicion: plano
      xg: 5.3
      kg: 1

  outfit:
    paint:
      peso: {metodo: paint, k: 0.0079, steel: hull.weight}
      origen_de_la_posicion: buque_base
      xg: 58
      kg: 6.02
      extension: [0, L]      # For the weight curve. The source gives no extents: these are ours.
    cathodic_protection:
      descripcion: Los ánodos son de zinc y duran dos años, como es habitual.
      peso: {metodo: cathodic_protection}
      en: paint
      extension: [0, L]
    hull_piping: {peso: {metodo: hull_piping_root_l}, en: hull}
    hvac:
      nombre: Aire acondicionado y ventilación
      peso: {metodo: hvac, Sh: {valor: 7000, origen: supuesto}}
      origen_de_la_posicion: buque_base
      xg: 40
      extension: [0.1 * L, 0.8 * L]
      kg: 5
    electrical:
      peso: {metodo: electrical, lc: {valor: 100, origen: estimación}}
      sd: 20 %            # Instead of the default for a formula, as the cable length is a guess.
      en: paint
      extension: [0, L]
    navigation:
      peso: {metodo: navigation}
      origen_de_la_posicion: plano
      xg: 90
      kg: 15.3
      nota: No se dispone de datos de los equipos.
    steering:
      cantidad: 2
      peso:
        metodo: steering
        A:
          adoptar: {valor: 10.22, origen: cuaderno, fuente: Cuaderno 6}
          alternativas: [{metodo: rudder_area}]
          motivo: La fórmula solo sirvió mientras no había datos del timón.
      origen_de_la_posicion: buque_base
      xg: 90
      kg: 15.3
      nota: No se conoce la velocidad de pruebas en carga, y se toma el 106 % de la de servicio.
    funnel: {peso: {metodo: funnel}, origen_de_la_posicion: buque_base, xg: 60, kg: 20}
    lifesaving: {peso: {metodo: lifesaving, n: persons}, origen_de_la_posicion: plano, xg: 36, kg: 11}
    fresh_water_generators:
      nombre: Potabilizadoras
      descripcion: >
        El armador pide dos plantas; son de ósmosis inversa, modelo AQE-15D, y se describen en el
        Cuaderno 12.
      peso: 0.4
      origen: catálogo
      origen_de_la_posicion: plano
      xg: 24.5
      kg: 4.1
    accommodation:
      descripcion: >
        El peso se estima sobre una superficie supuesta de 7000 m², y comprende el subpavimento, los
        suelos, los techos, los mamparos, los aislamientos y los módulos de aseo y de camarote.
      peso: 574
      origen: estimación
      origen_de_la_posicion: buque_base
      xg: 57
      kg: 12
      extension: [0.1 * L, 0.9 * L]
    cargo_cranes:
      nombre: Equipo de carga
      descripcion: El equipo se compone de cuatro grúas de viga con carro, que sirven a ambas bandas.
      peso: 2.2
      origen: catálogo
      origen_de_la_posicion: plano
      xg: 36
      kg: 12
    windows:
      peso: {metodo: windows, n: persons}
      origen_de_la_posicion: buque_base
      xg: 48
      kg: 12
      extension: [0.1 * L, 0.9 * L]
    sewage_plant:
      descripcion: La planta se describe en el Cuaderno 12. Su fabricante no da el peso.
      peso: 0.2
      origen: estimación
      origen_de_la_posicion: plano
      xg: 23.4
      kg: 4.1
    bilge_separator:
      descripcion: Tampoco el fabricante del separador, descrito en ese cuaderno, indica su peso.
      peso: 0.2
      origen: estimación
      en: sewage_plant
    mooring:
      descripcion: El fondeo consta de dos anclas de 3,54 t y 19 largos de cadena de 52 mm, de 1,661 t cada uno.
      peso:
        valor: 2 * 3.54 + 19 * 1.661
        mas: 20 %
        motivo: El aumento cubre un cable de remolque de 200 m y cuatro amarras de 180 m.
      origen_de_la_posicion: plano
      xg: 100
      kg: 6
      fuente: Cuaderno 12

margenes:
  displacement: 10 %

peso_muerto:
  consumables:            # `weight` is what the tanks hold; `need` is checked against it.
    fuel:
      descripcion: >
        Los consumos son los de los Caterpillar 3516C, C32 y C15; los de los grupos, a plena carga.
        Funcionan dos de los tres generadores. El grupo de emergencia necesita al menos 36 h, y se
        dimensiona para 48 h.
      necesario:
        sum:
          - {nombre: Motores principales, metodo: fuel, horas: hours}
          - {nombre: Dos generadores, metodo: fuel_by_flow, flow: 2 * 252.4, horas: hours}
          - {nombre: Grupo de emergencia, metodo: fuel_by_flow, flow: 111.9, horas: 48}
        mas: 10 %
      peso: 350
      origen_de_la_posicion: plano
      xg: 61.9
      kg: 1.3
      fuente: Cuaderno 4
    lube_oil:
      descripcion: >
        El aceite comprende el de los motores principales, el de los auxiliares y el hidráulico.
      necesario: {metodo: aceite_por_combustible, porcentaje: 3, fuel: fuel.need, mas: 10 %}
      peso: 1.2
      origen_de_la_posicion: plano
      xg: 38.54
      kg: 1.37
      fuente: Cuaderno 4
    provisions:
      peso: {metodo: provisions, n: persons, days: days, mas: 25 %}
      origen_de_la_posicion: plano
      xg: 48.4
      kg: 4.1
    fresh_water:
      nombre: Agua potable
      descripcion: Las dotaciones son las del Cuaderno 12.
      necesario:
        sum:
          - {nombre: Tripulación, metodo: fresh_water, n: crew, days: days}
          - {nombre: Pasaje, metodo: fresh_water, n: passengers, daily: 275, days: days}
        mas: 15 %
      peso: 209
      origen_de_la_posicion: plano
      xg: 44.49
      kg: 2.07
      fuente: Cuaderno 4
    black_water:
      necesario: {metodo: black_water, n: persons, days: days, water_density: 0.8, mas: 10 %}
      peso: 27.19
      origen_de_la_posicion: plano
      xg: 45.85
      kg: 1.16
      fuente: Cuaderno 4
    grey_water:
      necesario: {metodo: grey_water, n: persons, days: days, mas: 10 %}
      peso: 107.66
      origen_de_la_posicion: plano
      xg: 64.16
      kg: 1.84
      fuente: Cuaderno 4
    daily_service_fuel:
      descripcion: >
        El tanque debe cubrir 8 h al consumo máximo, y en el Cuaderno 10 se dimensiona para 24 h.
      necesario: {metodo: fuel, horas: 24}
      peso: 20.85
      origen_de_la_posicion: plano
      xg: 27.88
      kg: 2.28
      fuente: Cuaderno 4
    sludge:
      necesario: {valor: 1.3, origen: cuaderno, fuente: Cuaderno 10}
      peso: 1.61
      origen_de_la_posicion: plano
      xg: 39.93
      kg: 1.33
      fuente: Cuaderno 4
  people:
    crew: {cantidad: crew, peso: 150 kg, origen_de_la_posicion: buque_base, xg: 55, kg: 8}
    passengers: {cantidad: passengers, peso: 200 kg, origen_de_la_posicion: buque_base, xg: 55, kg: 16}
  stores:
    stores:
      peso: {metodo: stores, amount: 80}
      origen_de_la_posicion: buque_base
      xg: 55
      kg: 6.02
      nota: Se toma un valor alto por ser un buque de pasaje grande.
  payload:
    leisure_craft:
      origen: catálogo
      origen_de_la_posicion: plano
      partes:
        tender: {nombre: Embarcación Riva Iseo, peso: 3.85}
        gear: {nombre: Material de deportes acuáticos, peso: 0.5}
        jet_skis: {nombre: Moto de agua FX Cruiser SVHO, cantidad: 10, peso: 372 kg}
        zodiac: {nombre: Zodiac N-ZO 700 Cabin, peso: 3283 kg}
      xg: 36
      kg: 11
      ubicacion: en el garaje
    pool:
      descripcion: >
        Las dimensiones del vaso son provisionales e incluyen el jacuzzi. Su agua dulce pesa una
        tonelada por metro cúbico.
      peso:
        valor: l * b * h
        donde:
          l: {valor: 9.4915, nombre: largo del vaso, simbolo: l_v}
          b: {valor: 12.5343, nombre: ancho del vaso, simbolo: b_v}
          h: {valor: 1.615, nombre: profundidad del vaso, simbolo: h_v}
      origen_de_la_posicion: plano
      xg: 31.58
      kg: 9.47
    helicopter:
      descripcion: Se considera un Bell 407 con su peso máximo al despegue.
      peso: 2722 kg
      origen: catálogo
      origen_de_la_posicion: plano
      xg: 8.67
      kg: 8.17
      ubicacion: en una plataforma preparada para este modelo

chapters: [uncertainty, conditions, weight_curve]

condiciones:
  - departure
  - arrival
  - ballast
  - nombre: Llegada con las aguas residuales a bordo
    desde: arrival
    load: {black_water: 100 %, grey_water: 100 %, sludge: 100 %, pool: 0 %}

hidrostaticas:             # The yacht's own are not known: these only illustrate the chapter.
  - {displacement: 4500, calado: 3.6, LCB: 53.1, KM: 12.5, MCT: 100, origen: supuesto}
  - {displacement: 7200, calado: 5.2, LCB: 53.1, KM: 10.2, MCT: 105, origen: supuesto}

estimaciones_anteriores:
  - nombre: Gráficas de Lloyd’s Register
    peso: 3095
    kg: 0.77 * D
    nota: >
      En las gráficas [@lloyds] se entra con el producto de eslora, manga y puntal. Describen buques
      construidos en Japón, China y Corea desde 1980, y se lee la de todos los tipos.

fuentes:                  # The document that an origin stands for, wherever no other is named.
  plan: plano del Cuaderno 7

bibliografia:
  lloyds: {autor: Lloyd’s Register Technical Association, año: 1996–1997, titulo: Paper n.º 2}
