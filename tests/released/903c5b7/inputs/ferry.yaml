# yaml-language-server: $schema=vessel.schema.json
# Fast catamaran ferry for 950 passengers and 250 cars.
# Units: t, m, kW, kn. XG runs forward from the aft perpendicular, KG up from the baseline.
# In any prose, {= formula} prints a live value.
format: 1

project:
  title: Ferri rápido catamarán de pasaje y vehículos
  number: 14-03
  course: 2013–2014
  date: Febrero de 2014
  # Also author, tutor, institution, revision and logo.

requirements:
  Tipo de buque: Ferri rápido de tipo catamarán.
  Clasificación y reglamentos: DNV, MARPOL, COLREG, OIT y Código de Naves de Gran Velocidad.
  Carga: "{= passengers} pasajeros y {= cargo.count} vehículos."
  Velocidad: "{= speed} al 100 % de la potencia máxima continua, con un 10 % de margen de mar."
  Manejo de la carga: Dos rampas de popa para vehículos.
  Propulsión: Cuatro chorros de agua, con planta dual de gas natural licuado y diésel.
  Tripulación y pasaje: "{= crew} tripulantes y {= passengers} pasajeros."
  Otros equipos: Dos hélices de maniobra a proa, una en cada casco.

vessel:
  type: fast_ferry
  Loa: Lpp + 9.24         # A particular may be a formula too, so that it never goes stale.
  Lpp: 83.16
  B: 26.3
  hull_breadth: 5.5       # Of one hull: this makes the ship a catamaran.
  D: 7.65
  T: 4
  Cb: 0.6
  Cm: 0.909
  Cp: 0.68
  displacement: 2288
  wetted_surface: {value: 1669.188, source: Cuaderno 3}
  XB: {value: 31.675, source: Cuaderno 3}
  KB: {value: 2.222, source: Cuaderno 3}
  power: 32000
  speed: 38
  range: 1200
  crew: 30
  passengers: 950

superstructures:
  - {name: Superestructura, length: 85, height: 12.2}

values:
  Ds: {value: 17.418 m, name: puntal a la cubierta superior, symbol: D_s, origin: plan, source: croquis en Rhinoceros}
  person: {value: 90 kg, name: peso de una persona con su equipaje, symbol: p_pers}
  route: {value: 53 millas, name: longitud de la travesía, symbol: d}
  crossings: {value: 24, name: travesías entre repostajes, symbol: n_t}
  hours_light:
    value: crossings * route / speed
    name: horas de navegación con carga parcial
    symbol: t_1
    unit: h
  hours_loaded:
    value: crossings * 1.5
    name: horas de navegación a plena carga
    symbol: t_2
    unit: h
    note: A plena carga y 34 nudos se adopta una duración de 1,5 h por travesía.

lightship:
  structure:
    hull:
      name: Estructura de aluminio
      description: >
        La estructura es de aluminio. Los métodos publicados dan pesos de acero, por lo que cada
        resultado se convierte después a ese material. El método de Watson y Gilfillan ya sirvió
        para la primera estimación, en el Cuaderno 1.
      weight:
        adopt:
          method: steel_to_aluminium
          steel: {method: watson_catamaran, K: 0.036, source: junco}
        alternatives:
          - name: Media de los métodos de monocasco
            mean:
              - method: steel_to_aluminium
                steel:
                  method: watson
                  K: {value: 0.031, source: watson, note: El valor de K es el de los ferris de carga rodada.}
                  E: {method: watson_numeral_depth}   # Any step can be replaced by its name.
              - method: steel_to_aluminium
                steel: {method: harvald_jensen, Cso: 0.0584, Sup: {method: superstructure_volume}}
              - method: steel_to_aluminium
                steel: {method: osorio}
        reason: >
          Es el único de los métodos concebido para un buque de dos cascos; los de monocasco sirven
          de comprobación.
      xg:
        adopt:
          value: 33.6
          name: Centroide de la curva de áreas hasta el puntal
          source: formas del Cuaderno 3
          note: >
            Se sigue el método del peso longitudinal continuo: cada rebanada del casco pesa en
            proporción al área de su sección hasta el puntal, y su brazo es su punto medio.
        alternatives: [{method: hull_xg_block}]
        reason: >
          La fórmula descartada estima el centro de carena, que en este buque está a {= XB}, y no tiene en
          cuenta la obra alta, de formas muy distintas de las de la obra viva.
      kg: {method: hull_kg, D: Ds}

  machinery:
    main_engines:
      description: >
        La planta consta de cuatro motores duales Wärtsilä 16V34DF, dos en cada casco, de 8000 kW a
        750 rpm. Se eligieron tras la predicción de potencia del Cuaderno 6.
      origin: catalogue
      position_origin: plan
      parts:
        aft: {name: Motores 1 y 3, count: 2, weight: 77, xg: 12.26}
        forward: {name: Motores 2 y 4, count: 2, weight: 77, xg: 24.75}
      kg: {method: machinery_kg}
      source: tabla del fabricante
      position_source: croquis de la planta sobre el compartimentado del anteproyecto
      place: en la cámara de máquinas de cada casco
      placement: El centro de cada motor se toma en la mitad de su longitud.

  outfit:
    paint:
      weight: {method: paint, steel: hull.weight}
      at: hull
      place: por todo el casco
      note: El límite de 12 000 t es de acero; en aluminio equivale a 4138 t, que tampoco se alcanzan.
    cathodic_protection:
      description: Los ánodos son de zinc y protegen durante dos años.
      weight: {method: cathodic_protection}
      xg: XB
      kg: KB
      placement: Los ánodos se reparten por la obra viva, por lo que su peso se aplica en el centro de carena.
      position_source: Cuaderno 3
    mooring:
      weight:
        value: 65
        origin: graph
        source: junco, figura 9.5.5
        entry:
          method: equipment_number
          h: 16.7
          A: {value: 900, origin: estimate, source: disposición general del Cuaderno 1}
        note: Se usa la figura 9.5.5 de [@junco], para numerales menores de 1500.
      xg: L / 2
      kg: D
      placement: >
        La mitad del equipo va a proa, con el fondeo y sus puestos de amarre, y la otra mitad a
        popa, donde está la mayor parte del amarre; todo, sobre la cubierta principal.
    navigation:
      weight: {method: navigation}
      xg: 58.247
      kg: 17.399
      place: en el puente de gobierno
      position_origin: plan
      position_source: croquis de las cubiertas
    steering:
      name: Equipo de gobierno (chorros de agua)
      description: >
        El buque se gobierna con cuatro chorros de agua Rolls-Royce Kamewa S3-112, por lo que no son
        aplicables las fórmulas de timones. Se eligieron en el Cuaderno 6.
      origin: catalogue
      count: 4
      parts:
        steerable: {name: Tobera orientable, weight: 8.36, xg: -1.5595}
        booster: {name: Impulsor, weight: 5.24, xg: 1.955}
        water: {name: Agua contenida en el conducto, weight: 8.37, xg: 1.955}
      kg: 2
      note: >
        El agua del conducto se incluye en el peso en rosca porque el modelo de la carena no
        descuenta su volumen.
      source: tabla del fabricante
      placement: >
        Cada abscisa es la mitad de la longitud de catálogo: 3,119 m a popa del origen en la parte
        orientable y 3,91 m a proa en las otras dos. La altura es la del eje de los chorros.
    lifesaving:
      description: >
        El salvamento se resuelve con sistemas de evacuación marina, balsas y dos botes de rescate
        rápidos, como en los buques de la base de datos. Cada banda debe evacuar a las {= crew +
        passengers} personas a bordo: un sistema sirve a 565, por lo que lleva dos, y como cada uno
        contiene tres balsas de 101 plazas, se añaden tres de 150.
      origin: catalogue
      count: 2            # The parts are those of one side.
      parts:
        evacuation: {name: Sistema de evacuación Viking con tres balsas, count: 2, weight: 4400 kg}
        rafts: {name: Balsa abierta reversible 150 DKR, count: 3, weight: 490 kg}
        rescue_boat: {name: Bote de rescate rápido equipado, weight: 435 kg}
        davit: {name: Pescante del bote de rescate, weight: 2010 kg}
      alternatives: [{method: lifesaving}]
      at: hull
      kg: 11.95
      reason: >
        La fórmula supone botes rígidos con pescantes, que una nave de gran velocidad no lleva. Su
        resultado es además desproporcionado frente al peso de la estructura.
      source: fichas de los fabricantes
      place: a lo largo de todo el buque
      placement: >
        Los equipos se estiban en la primera cubierta de pasaje, a 7,95 m sobre la flotación, dentro
        de los 5 a 20 m que admite el sistema.
      note: La relación es preliminar y se afinará en el Cuaderno 7.
    fire_fighting:
      description: >
        Se protegen las dos cámaras de máquinas, de 893 m³ cada una según los planos de
        compartimentado del anteproyecto.
      weight: {method: fire_fighting, volume: 2 * 893}
      at: main_engines
    electrical:
      weight: {method: electrical}
      at: hull
      place: por igual en todo el casco
    hull_piping:
      weight: {method: hull_piping_root_lb}
      at: hull
      place: por todo el buque
    accommodation:
      description: >
        La habilitación comprende salones de butacas, cafeterías, zonas de ocio y aseos, sin
        camarotes. Se toman 100 kg/m², valor intermedio entre los 80 kg/m² de los pasillos y los 120
        kg/m² de los salones [@junco]. Esos pesos son para habilitaciones con camarotes.
      rate: 100 kg/m2
      position_origin: plan
      parts:
        upper: {name: Cubierta superior de pasaje, area: 554, xg: 37.274, kg: 15.4}
        lower: {name: Cubierta inferior de pasaje, area: 1562, xg: 38.138, kg: 12.4}
      placement: La abscisa de cada cubierta es la del centroide de su superficie.
    ramps:
      name: Rampas de vehículos
      count: 2
      weight: {method: ramp, length: 10, width: 3}
      xg: 0
      kg: D + 2.5
      placement: >
        Las rampas se estiban plegadas en dos sobre la perpendicular de popa, con 5 m de altura
        sobre la cubierta principal, y su centro queda a media altura.
    funnel:
      name: Chimeneas
      weight: {method: funnel}
      at: main_engines    # Gives only what the item leaves out: here, XG.
      kg: Ds / 2
      placement: >
        Su abscisa es la de las cámaras de máquinas, y su altura se estima en la mitad del puntal a
        la cubierta superior.

margins:
  weight: 5 %

deadweight:
  payload:
    cargo:
      name: Vehículos
      description: La carga rodada se compone de automóviles de turismo.
      count: 250
      weight: 1.5
  people:
    passengers:
      count: passengers
      weight: person
      note: >
        El peso por persona parte de la media nacional de los mayores de 15 años, de 70,2 kg (INE,
        2001), con un margen del 10 % y solo unos 10 kg de equipaje, porque las travesías son
        cortas.
    crew:
      count: crew
      weight: person
      note: Se supone que un tripulante pesa lo mismo que un pasajero.
  consumables:
    fuel:
      name: Combustible diésel
      description: >
        El buque une Santa Cruz de Tenerife y Las Palmas, distantes {= route}, con seis viajes de
        ida y vuelta en día laborable. El *Bentago Express*, que sirve esa ruta, lleva unas 146 t,
        con las que navega día y medio. Para no repostar a mitad del servicio se cubren dos días
        completos, es decir, {= crossings} travesías. Se navega siempre a plena potencia y, a falta
        de un buque dual semejante, se supone que la mitad del tiempo con diésel y la otra mitad con
        gas. Las dos velocidades y el consumo piloto proceden del Cuaderno 6.
      need:
        max:              # Two operating cases; the worse one governs.
          - &diesel
            name: A 38 nudos con carga parcial
            method: dual_fuel_diesel
            hours: hours_light
            gas_share: {value: 0.5, origin: assumed}
            sfc: {value: 188, source: tabla del fabricante}
            pilot: {value: 1.9, source: Cuaderno 6}
          - {<<: *diesel, name: A 34 nudos a plena carga, hours: hours_loaded}
      weight: 110
      note: El redondeo al alza, como el del gas, sirve de margen de seguridad.
    lng:
      need:
        max:
          - &gas
            name: A 38 nudos con carga parcial
            method: dual_fuel_gas
            hours: hours_light
            gas_share: {value: 0.5, origin: assumed}
            heat_rate: {value: 7285, source: tabla del fabricante}
            heating_value: 53.6
          - {<<: *gas, name: A 34 nudos a plena carga, hours: hours_loaded}
      weight: 80
    lube_oil:
      description: El aceite debe durar al menos tanto como el combustible.
      weight: {method: lube_oil, sfc: {value: 0.4, source: tabla del fabricante}, hours: hours_loaded}
    fresh_water:
      description: Se disponen 5000 litros, como en el *Bentago Express*, que sirve la misma ruta.
      weight: 5
      source: Bentago Express
    provisions:
      description: Las travesías son diurnas, y el buque no tiene cocina ni gambuzas para viajes largos.
      weight: 0

text:
  displacement: Las formas del Cuaderno 3 se trazaron para este desplazamiento, que no debe superarse.

references:
  - {name: Bentago Express, displacement: 1700, deadweight: 708, lightship: 992}
  - {name: Buquebus Francisco, displacement: 1516, lightship: 1066}
  - {name: Adnan Menderes, displacement: 2140, deadweight: 755, lightship: 1385}
  - {name: Villum Clausen, displacement: 1904, lightship: 1419}
  - {name: Bonanza Express, deadweight: 802}
  - {name: Jean de la Vallete, deadweight: 850}
  - {name: Osman Gazi 1, deadweight: 470}
  - {name: Virgen del Comoroto, deadweight: 491}
  - {name: Fjord Cat, deadweight: 510}
