# yaml-language-server: $schema=vessel.schema.json
# Double-hull oil tanker of 150 000 t deadweight.
# Units: t, m, kW, kn. XG runs forward from the aft perpendicular, KG up from the baseline.
format: 1

project:
  title: Petrolero de 150 000 TPM

requirements:
  Tipo de buque: Petrolero con doble fondo y doble casco.
  Peso muerto: Al menos {= deadweight}.
  Velocidad: "{= speed} en servicio."
  Propulsión: >
    Diésel-eléctrica, con tres generadores, dos motores eléctricos, una hélice de paso fijo y un
    timón.
  Tripulación: "{= crew} personas."

vessel:
  type: tanker
  source: Cuaderno 3
  Lpp: 263.6
  B: 48
  D: 24
  T: 17.2
  Cb: 0.823
  Cm: 0.996
  Cp: 0.826
  Cw: 0.896
  displacement: 186563
  deadweight: 150000      # Required: the deadweight available is checked against it.
  wetted_surface: {value: 19025.8, source: Maxsurf}
  power: 28800            # Of the three generators.
  speed: 15
  crew: 25

# This one table feeds Watson, Harvald and Jensen, the equipment number and the sketch.
# Each x puts the tier around the centre of what it houses.
superstructures:
  - {name: Habilitación en cubierta principal, kind: deckhouse, length: 16.8, height: 3, breadth: 25, x: 24.8}
  - {name: Habilitación en cubierta A, kind: deckhouse, length: 16.8, height: 3, breadth: 25, x: 24.8}
  - {name: Habilitación en cubierta B, kind: deckhouse, length: 16.8, height: 3, breadth: 25, x: 24.8}
  - {name: Habilitación en cubierta C, kind: deckhouse, length: 16.8, height: 3, breadth: 25, x: 24.8}
  - {name: Puente, kind: deckhouse, length: 16.8, height: 3, breadth: 14.8, x: 26.4}
  - {name: Guardacalor en cubierta principal, kind: casing, length: 9.6, height: 4.25, breadth: 25, x: 12}
  - {name: Guardacalor en cubierta A, kind: casing, length: 9.6, height: 4.25, breadth: 25, x: 12}
  - {name: Chimenea, kind: funnel, length: 7.2, height: 11.5, breadth: 6.2, x: 13.2}

values:
  bulwark_length: {value: 20 m, name: longitud de la amurada, symbol: l_a}
  motor_rating: {value: 12500 kW, name: potencia nominal del motor, symbol: W_m, origin: catalogue}
  EN:
    method: equipment_number
    h: {value: 31.8, note: La altura sobre la flotación incluye la amurada y los dos niveles del guardacalor.}
    A: L * (D - T) + erection_side + 1.5 * bulwark_length

lightship:
  structure:
    hull:
      name: Estructura de acero
      description: >
        Se promedian varios métodos para afinar la estimación. Las dos construcciones sobre
        cubierta, la de la habilitación con el puente y la de la chimenea, miden menos del 75 % de
        la manga y cuentan como casetas.
      weight:
        mean:
          - method: watson
            source: junco
            K:
              value: 0.0317
              note: >
                K se interpola con el numeral en la tabla por tipos de buque. Los petroleros modernos de
                doble casco lo tienen mayor, pero no se aplica ningún aumento.
          - {method: harvald_jensen}
          - {method: double_hull_tanker}
      xg: {method: garcia_garces_bulk_xg, note: El granelero es el tipo más próximo al petrolero.}
      kg:
        adopt:
          name: Media de García Garcés y la fórmula de formas
          mean: [{method: garcia_garces_bulk_kg}, {method: hull_kg}]
        alternatives: [{method: mandel_kg}]
        reason: La fórmula de Mandel da un valor demasiado alto frente a las otras dos.
      note: >
        Que el centro quede a popa de la sección media es coherente con una proa más fina que la
        popa.
    bulwark: {weight: {method: bulwark, length: bulwark_length}, xg: 256.8, kg: 24.8}

  machinery:
    main_engines:
      name: Generadores diésel
      description: >
        La energía procede de tres grupos MAN 16V32/44CR de 9600 kW, definidos en el Cuaderno 10.
      count: 3
      weight: 144
      origin: catalogue
      xg: 23.9
      kg: 13.5
      source: tabla de MAN
      place: en la cubierta 3 de la cámara de máquinas
    emergency_generator:
      description: El grupo de emergencia es un MAN 5L16/24, determinado en el Cuaderno 11.
      weight: 9.5
      origin: catalogue
      xg: 17.6
      kg: 29.4
      source: tabla de MAN
      place: en una cubierta del guardacalor
    propulsion_motors:
      description: >
        La hélice se acciona con dos motores ABB AMZ 0710, que deben dar 9319,6 kW cada uno. El
        catálogo no indica su peso.
      count: 2
      weight:
        scale: 33.219
        by: motor_rating
        base: {name: Motor de 16 000 kW, motor_rating: 16000}
      xg: 31.7
      kg: 4.5
      place: en un compartimento entre el doble fondo y la cámara de máquinas
    remaining_machinery:
      weight: {method: remaining_machinery_hp}
      xg: 27.2
      kg: 17.5
      placement: El peso se aplica en mitad de la cámara de máquinas.
      note: >
        La potencia es la de los tres generadores, que son las máquinas motrices; lo mismo vale para
        la instalación eléctrica, los tanques y el contraincendios de la cámara.
    electrical:
      description: En un buque diésel-eléctrico, esta partida es importante.
      weight: {method: electrical}
      at: remaining_machinery
      place: a popa, en la cámara de máquinas, donde está buena parte de ella

  outfit:
    cargo_cranes:
      name: Grúas de carga y descarga
      description: >
        Las mangueras se manejan con dos grúas eléctricas de 25 t a 30 m, según el Cuaderno 11.
      count: 2
      weight: {value: 61, source: junco}
      xg: 134.8
      yg: ±12.5           # One to port and one to starboard.
      kg: 28.2
      place: en la cubierta principal, una a cada banda, en el centro de los tanques de carga n.º 4
    provision_cranes:
      description: >
        Las dos grúas, que mueven provisiones y equipos, son eléctricas, de 12,5 t a 22 m. Como la
        tabla de pesos de grúas no recoge esa capacidad, se toma del lado seguro la de 15 t.
      count: 2
      weight: {value: 35.1, source: junco}
      xg: 24.3
      yg: ±12.5
      kg: 34.8
      place: en la cubierta C de la superestructura
    cargo_pumps:
      weight: {method: cargo_pumps}
      xg: 44
      kg: 4.5
      place: en el centro de la cámara de bombas, a proa de la de motores y bajo la de máquinas
      position_origin: plan
    loose_tanks:
      weight: {method: loose_tanks}
      at: remaining_machinery
      place: en el centro de la cámara de máquinas
    anchoring:
      description: >
        El buque lleva tres anclas de 20 t, una de ellas de respeto, y 770 m de cadena con contrete
        de 111 mm y grado K3, según la tabla de DNV GL (parte 3, capítulo 11, sección 1). La cadena
        pesa 7569 kg por largo de 27,5 m. Las casetas tienen las medidas del Cuaderno 7.
      weight: {value: 3 * 20 + 770 * 7.569 / 27.5, source: las tablas de Trillo, entry: EN}
      alternatives: [{method: anchors_and_chain, EN: EN, anchors: 3}]
      reason: La tabla de la IACS es para cadena de grado 2, más gruesa que la de grado K3.
      xg: 254.4
      kg: 20.8
      place: a proa
      note: El numeral queda al principio de su tramo, lo que deja holgura para cambios de proyecto.
    mooring:
      name: Amarre
      description: >
        La gráfica de [@junco] da 500 t para el conjunto de amarre y fondeo, de las que se
        descuenta el fondeo.
      weight: 500 - anchoring.weight
      xg: 260
      kg: 20.8
      place: a proa
    propellers:
      name: Hélice
      weight: {method: propeller, K: fixed_pitch, diameter: {value: 8.2, source: Cuaderno 6}}
      xg: 5.9
      kg: 4.4
      position_origin: plan
    hull_piping:
      weight: {method: hull_piping_root_lb}
      xg: L / 2
      kg: 12
      position_origin: assumed
      place: en torno a la sección media
    accommodation:
      parts: tanker-rooms.csv   # By deck and room, as a spreadsheet saves it.
      position_origin: assumed
      place: por las cubiertas principal, A, B y C
      placement: El peso de cada una se supone en su centro.
    hvac: {weight: {method: hvac}, at: accommodation}
    windows: {weight: {method: windows}, at: accommodation}
    funnel:
      weight: {method: funnel}
      xg: 16.8
      kg: 38.3
      position_origin: plan
    lifesaving:
      count: 2
      weight: {method: lifesaving_enclosed}
      xg: 35.2
      yg: ±21
      kg: 25.3
      place: a popa, en la cubierta principal, un equipo a cada banda
    engine_room_fire:
      weight: {method: engine_room_fire}
      at: remaining_machinery
      place: en el centro del espacio que protege
    fire_fighting:
      name: Contraincendios por espuma
      weight: {method: deck_foam}
      xg: 147.8
      kg: 24
      place: en el centro de la zona de carga
    paint:
      weight: {method: paint}
      at: hull
      placement: Como en el acero, su centro queda algo a popa, porque la popa es más llena que la proa.
    cathodic_protection:
      description: >
        Aún no se conocen el tipo de ánodo ni su duración, y se suponen de zinc y para dos años.
      weight: {method: cathodic_protection}
      at: hull
    navigation:
      weight: {method: navigation}
      xg: 34.8
      kg: 37.5
      place: en el puente de gobierno
    boiler:
      description: Una caldera Mitsubishi produce los 35 000 kg/h de vapor que pide el Cuaderno 12.
      weight: 33.8
      origin: catalogue
      xg: 15.5
      kg: 19.7
      place: en la cámara de máquinas
    accommodation_ladders:
      count: 2
      weight: {method: accommodation_ladder, length: {value: 19.3, origin: plan}}
      xg: 112.9
      yg: ±24
      kg: 24
      place: en la cubierta principal, a ambas bandas, algo a popa de la sección media
    steering:
      weight: {method: steering, A: {value: 83.66, origin: booklet, source: Cuaderno 6}}
      xg: 0
      kg: 6
      place: en la perpendicular de popa, a media altura
    incinerator:
      description: El incinerador es un Detegasa IRLA-10, para 25 kg/h de sólidos y 13 l/h de lodos.
      weight: 1.55
      origin: catalogue
      xg: 20.4
      kg: 25.3
      place: en el primer nivel del guardacalor
    bilge_separator:
      description: El separador es un Victor Marine CS5000, de 5 m³/h, elegido en el Cuaderno 12.
      weight: 1.65
      origin: catalogue
      xg: 35.9
      kg: 3.3
      place: en la cámara de máquinas

margins:
  lightship: 29000        # Adopted: the margin follows from it.
  xg: 1
  kg: 1

sources:                  # The document that an origin stands for, wherever no other is named.
  plan: disposición general del Cuaderno 7

earlier_estimates:
  - name: Cuaderno 1
    breakdown:
      Acero: 22922
      Motor principal: 456
      Maquinaria restante: 909
      Habilitación y equipo: 2787
      Margen del 10 %: 2707
