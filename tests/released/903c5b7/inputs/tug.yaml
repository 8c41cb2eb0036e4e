# yaml-language-server: $schema=vessel.schema.json
# Harbour tug of 60 t bollard pull.
# Units: t, m, kW, kn. XG runs forward from the aft perpendicular, KG up from the baseline.
format: 1

project:
  title: Remolcador de puerto de 60 t de tiro
  number: 17-08
  course: 2016–2017
  date: 10/09/2016

requirements:
  Tipo de buque: Remolcador de puerto de 60 t de tiro a punto fijo.
  Clasificación y reglamentos: Bureau Veritas, SOLAS, MARPOL, FIFI 1 y OIL REC.
  Carga: Ninguna; lleva gancho de remolque.
  Velocidad: "{= speed} en servicio, al 85 % de la potencia y con un 15 % de margen de mar."
  Autonomía: "{= range} a la velocidad de servicio."
  Manejo de la carga: El habitual en este tipo de buque.
  Propulsión: Diésel-eléctrica, con propulsores azimutales.
  Tripulación: "{= crew} tripulantes, más 10 náufragos."
  Otros equipos: Contraincendios y lucha contra la contaminación marina.

vessel:
  type: tug
  Loa: Lpp + 3.4
  Lpp: 26.8
  B: 11
  D: 5.45
  T: 4.45
  Cb: 0.53
  Cm: 0.86
  Cp: 0.61
  Cw: 0.62
  displacement: 712.68
  power: 4050             # Inferred, as are the decks, the houses and the pedestal's height.
  speed: 12
  range: 3000
  crew: 4

values:
  # A method's required input is taken from the value of the same name.
  lm: {value: 12 m, symbol: l_m}
  decks: {value: 2, symbol: N_H}
  days_at_sea: {value: 10.5 días, name: autonomía redondeada en días, symbol: t_d}

lightship:
  structure:
    hull:
      name: Acero
      weight: {method: harvald_jensen}    # Cso comes from the type.
      xg: {method: garcia_garces_xg_variant}
      kg: {method: garcia_garces_kg}

  machinery:
    machinery:
      description: >
        La planta es diésel-eléctrica, con tres grupos generadores. Los propulsores forman una
        partida aparte.
      weight:
        adopt: {method: tug_machinery}
        alternatives:
          - name: Lloyd’s Register, motores y maquinaria restante
            sum:
              - {value: 3 * 20.59, name: Tres motores semirrápidos, source: junco}
              - method: remaining_machinery
                K: 0.59
                note: El coeficiente 0,59 se aplica a la potencia en kW; con ella en caballos, el peso sería un 23 % mayor.
        reason: >
          El procedimiento de Lloyd’s Register, propio de motores semirrápidos, da un peso excesivo, casi todo
          por la maquinaria restante: los fabricantes indican unas 66 t para los motores. Tampoco incluye
          los propulsores.
      xg: 14.45
      kg: {method: machinery_kg}
      place: en la cámara de máquinas, hacia su extremo de proa, donde están los motores

  outfit:
    accommodation:
      parts:      # A rate is a number in kg/m², or a kind of room.
        - {name: Camarote del capitán, area: 9, rate: officer_cabin, xg: 19.5, kg: 7}
        - {name: Camarote del jefe de máquinas, area: 9, rate: officer_cabin, xg: 16, kg: 7}
        - {name: Camarote de tripulación 1, area: 7, rate: crew_cabin, xg: 19.5, kg: 4.2}
        - {name: Camarote de tripulación 2, area: 7, rate: crew_cabin, xg: 23, kg: 4.2}
        - {name: Comedor, area: 8.5, rate: lounge, xg: 20, kg: 7}
        - {name: Pasillos, area: 11, rate: corridor, xg: 18, kg: 7}
        - {name: Aseo público, area: 1.5, rate: public_toilet, xg: 20.5, kg: 4.2}
        - {name: Cocina, area: 6.2, rate: galley, xg: 16.5, kg: 7}
        - {name: Lavadero y secadero, area: 3.8, rate: 190, xg: 18.5, kg: 4.5}
        - {name: Gambuza frigorífica, area: 2.7, rate: cold_store, xg: 23, kg: 4.5}
        - {name: Pañol de salvamento, area: 3.9, rate: store, xg: 14.5, kg: 6.5}
        - {name: Pañol de cubierta, area: 3.5, rate: store, xg: 11.5, kg: 6.5}
        - {name: Pañol de pertrechos, area: 10, rate: store, xg: 25.5, kg: 4}
      note: >
        La superficie de los camarotes incluye la de sus aseos. Los pañoles se cuentan aquí porque
        el libro les da su propia clase: dos están en la cubierta principal y el de pertrechos, que
        guarda estachas y cabos, a proa en la inferior. Como solo hay una gambuza, se pesa toda como
        frigorífica.
    electrical:
      weight: {method: electrical}
      xg: {method: electrical_xg}
      kg: {method: electrical_kg}
    hull_piping:
      weight: {method: hull_piping_root_l}
      xg: {method: hull_piping_xg}
      kg: {method: hull_piping_kg}
    engine_room_piping:
      weight:
        adopt: {value: 20, origin: estimate}
        alternatives: [{method: engine_room_piping}]
        reason: >
          El tiro exige una potencia muy alta para el tamaño del buque, y la fórmula sobrestima el
          peso.
      xg: 16.5
      kg: 2.72
    propellers:
      name: Hélices con motores eléctricos
      description: >
        El armador exige propulsores azimutales. Se toman dos de Schottel, uno de los posibles
        suministradores, de un modelo adecuado al buque.
      count: 2
      weight: 25
      origin: catalogue
      xg: 0.7
      kg: 2
      placement: Los motores eléctricos adelantan el centro respecto al eje de giro.
      source: Schottel
    towing:
      parts:
        winch: {name: Chigre, weight: 19, xg: 10.5, kg: 5.9}
        hook: {name: Gancho, weight: 1.2, xg: 8.5, kg: 5.4}
        towline: {name: Cable, weight: 4.5, xg: 10.5, kg: 5.9}
        fork: {name: Horquilla, weight: 1.7, xg: 5, kg: 6.25}
    navigation:
      weight: {method: navigation}
      xg: 18
      kg: 10.5
      place: en el puente de gobierno
    engine_room_fire: {weight: {method: engine_room_fire}, xg: 16.5, kg: 2.72}
    funnel: {weight: {method: funnel}, xg: 12.6, kg: 7.5}
    floor_plates:
      weight:
        method: floor_plates
        minus: 35 %
        reason: Los tres grupos generadores y sus auxiliares dejan menos piso por cubrir.
      xg: 16.5
      kg: 2.72
    paint: {weight: {method: paint, steel: hull.weight}, at: hull}
    mooring:
      weight:
        entry: {method: equipment_number, h: 7.2, A: 150}
        origin: graph
        sum:
          - {value: 15, name: Equipo de amarre y fondeo}
          - {value: 12, name: Equipo de fondeo}
          - {value: 7.5, name: Cadenas y anclas}
        note: Los tres pesos se leen en la figura 9.5.5 de [@junco].
      xg: 26
      kg: 6.4
      place: a proa, sobre cubierta
    lifesaving:
      weight: {method: lifesaving}
      xg: 15.5
      kg: 6.5
      note: Aun con los 10 náufragos, no se llega a 35 personas.
      place: en el pañol de salvamento
    fire_fighting:
      weight: {method: fire_fighting}
      xg: 15.5
      kg: 2.72
      place: en la cámara de máquinas
    pollution_control:
      description: >
        El equipo, que exige el armador, comprende la bomba, los tangones de dispersante, las
        mangueras, las tuberías y sus soportes.
      weight: 2
      origin: estimate
      xg: 15.5
      kg: 3.5
      place: en la cámara de máquinas
      placement: Los tangones y parte de las tuberías van en cubierta, lo que eleva el centro.
    cathodic_protection:
      description: Los ánodos son de zinc y protegen durante dos años.
      weight: {method: cathodic_protection}
      at: hull
      place: por la obra viva
    hvac: {weight: {method: hvac, Sh: 99}, xg: 21.7, kg: 7.91}
    deck_crane:
      description: >
        La grúa levanta 3 t a 10 m. Como aún no se ha elegido el modelo, su peso se toma de la
        figura 9.5.3 de [@junco].
      parts:
        crane: {name: Grúa, weight: 9.5}
        pedestal:
          name: Polín
          weight: {method: crane_pedestal, capacity: 3, outreach: 10, diameter: 0.8, height: 2}
      xg: 12
      kg: 8
    loose_tanks:
      weight: {method: loose_tanks}
      xg: 17
      kg: 2.72
      place: en la cámara de máquinas
    steel_doors: {weight: {method: steel_doors, houses: 6}, xg: 20.5, kg: 5.8}
    windows: {weight: {method: windows}, at: steel_doors}
    railings: {weight: {method: railings}, at: steel_doors}
    gangway: {weight: {method: gangway}, xg: 17, kg: 6.5}

deadweight:
  people:
    crew: {weight: {method: people}}
  consumables:
    fuel:
      description: >
        El combustible se dimensiona para la autonomía que pide el armador. En navegación libre
        funcionan dos motores, a 707,5 kW cada uno, y el consumo específico es el del 85 % de su
        potencia.
      weight:
        method: fuel
        sfc: {value: 195, source: especificación del motor}
        power: {value: 2 * 707.5, name: potencia en navegación libre}
    lube_oil:
      count: 2
      weight: {method: lube_oil_share, percent: 4}
      description: El buque lleva un tanque de servicio y otro igual de reserva.
    fresh_water:
      need: {method: fresh_water, days: days_at_sea}
      weight: 10
      note: >
        El exceso se destina a los náufragos y a la refrigeración, que por sí sola pide de dos
        a cinco veces la capacidad de su circuito.
    provisions: {weight: {method: provisions, days: days_at_sea}}
  stores:
    stores:
      weight: {method: stores, amount: 10}
      origin: estimate
      note: La cifra suele darla el armador; esta es una estimación acordada.

text:
  displacement: >
    La reserva se destina al espumógeno, el dispersante, las barreras y los demás medios de lucha
    contra incendios y vertidos, que no se han desglosado.
