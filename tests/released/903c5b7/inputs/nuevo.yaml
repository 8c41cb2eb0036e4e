# Una primera estimación, solo a partir de las dimensiones principales. Genera el cuaderno con: reportgen
# build ARCHIVO. Todo lo marcado como «supuesto» es una suposición, y el informe lo presenta como tal: pon tu
# propio valor en su lugar y borra la marca. «reportgen methods» enumera las fórmulas que puedes usar.
# Unidades: t, m, kW, kn. XG se mide hacia proa desde la perpendicular de popa; KG, hacia arriba desde la
# línea base.
formato: 1

proyecto:                 # También autor, tutor, institucion, fecha, revision y logotipo.
  titulo: Proyecto de remolcador

buque:
  tipo: remolcador
  eslora: 30
  manga: 11
  puntal: 5,5
  calado: 4,5
  coeficiente_de_bloque: 0,56
  velocidad:              # Como en los buques construidos de este tamaño.
    valor: 11
    origen: supuesto
  potencia:               # Como en los buques construidos de este tamaño.
    valor: 3700
    origen: supuesto
  tripulacion:            # Como en los buques construidos de este tamaño.
    valor: 8
    origen: supuesto
  autonomia:
    valor: 1500
    origen: supuesto

superestructuras:         # Cuentan en el acero y aparecen en el croquis.
  - nombre: Caseta
    origen: supuesto
    longitud: 0,35 * L
    altura: 2,5
    clase: caseta
    manga: 0,6 * B
    x: 0,45 * L
  - nombre: Puente
    origen: supuesto
    longitud: 0,18 * L
    altura: 2,5
    clase: caseta
    manga: 0,45 * B
    x: 0,55 * L

valores:
  previsto:
    metodo: buques_construidos
  ajuste:                 # Lleva el total a lo esperado. Tus propios pesos no necesitan este factor.
    valor: 1,001
    origen: estimacion
    nombre: factor de ajuste
    simbolo: k
    nota: >-
      Las fórmulas publicadas describen buques de hace décadas. Conservan sus coeficientes y dan el reparto
      entre los grupos, y este factor, que las multiplica a todas, lleva el total, con su margen, al de los
      buques construidos. No debe aplicarse a un peso que proceda de un plano o de un catálogo.
  camara_de_maquinas:
    valor: 0,45 * L
    origen: supuesto
    nombre: abscisa de la cámara de máquinas
    simbolo: x_cm
    unidad: m
  centro_de_la_habilitacion:
    valor: 0,62 * L
    origen: supuesto
    nombre: abscisa de la habilitación
    simbolo: x_h
    unidad: m
  altura_de_la_habilitacion:
    valor: D + 0,5 * altura_de_superestructuras
    origen: supuesto
    nombre: altura de la habilitación
    simbolo: z_h
    unidad: m
  horas:
    metodo: horas_de_navegacion
  dias:
    valor: horas / 24
    nombre: duración de la navegación
    simbolo: t_d
    unidad: días

peso_en_rosca:
  estructura:
    casco:
      peso:               # El buque queda fuera de la muestra de Watson.
        metodo: harvald_jensen
        factor: ajuste
      origen_de_la_posicion: supuesto
      xg: 0,48 * L
      kg: 0,55 * (D + volumen_de_superestructuras / (L * B))  # Fracción del puntal, con las casetas repartidas sobre la cubierta.
  maquinaria:
    maquinaria:           # Toda la planta: motores, transmisiones, ejes y auxiliares.
      peso:
        metodo: maquinaria_de_remolcador
        factor: ajuste
      xg: camara_de_maquinas
      kg:
        metodo: kg_de_la_maquinaria
    propulsores_azimutales:  # Una fracción supuesta del total: pon aquí tu propio peso.
      peso:
        valor: 0,09 * previsto
        origen: supuesto
      origen_de_la_posicion: supuesto
      xg: 0,05 * L
      kg: 0,45 * T
  equipos_y_habilitacion:
    equipos_y_habilitacion:  # Todo el grupo. Réstale lo que pongas en partidas aparte.
      peso:
        metodo: equipo_de_remolcador
        factor: ajuste
      xg:
        metodo: watson_xg_del_equipo
        maquinaria: camara_de_maquinas
        caseta: centro_de_la_habilitacion
      kg:
        metodo: parsons_kg_del_equipo
    equipo_de_remolque:   # Una fracción supuesta del total: pon aquí tu propio peso.
      peso:
        valor: 0,06 * previsto
        origen: supuesto
      origen_de_la_posicion: supuesto
      xg: 0,35 * L
      kg: D + 1

margenes:
  peso:
    valor: 5 %
    origen: supuesto
  kg:
    valor: 0,1 * sqrt(D)
    fuente: watson

peso_muerto:
  personas_a_bordo:
    tripulacion:
      cantidad: tripulacion
      peso:
        valor: 125 kg
        origen: supuesto
      origen_de_la_posicion: supuesto
      xg: centro_de_la_habilitacion
      kg: altura_de_la_habilitacion
  consumos:
    combustible:
      peso:
        metodo: combustible
        consumo_especifico:
          valor: 190
          origen: supuesto
        potencia:
          valor: 0,85 * potencia
          origen: supuesto
        horas: horas
      origen_de_la_posicion: supuesto
      xg: camara_de_maquinas + 0,1 * L
      kg: 0,3 * D
    aceite:
      peso:
        metodo: aceite_por_combustible
        porcentaje:
          valor: 3,5
          origen: supuesto
      en: combustible
    agua_dulce:
      peso:
        metodo: agua_dulce
        dias: dias
      origen_de_la_posicion: supuesto
      xg: centro_de_la_habilitacion
      kg: 0,5 * D
    viveres:
      peso:
        metodo: viveres
        dias: dias
      origen_de_la_posicion: supuesto
      xg: centro_de_la_habilitacion
      kg: D
  pertrechos:
    pertrechos:
      peso:
        valor: min(0,005 * desplazamiento; 100)
        origen: supuesto
      en: viveres
