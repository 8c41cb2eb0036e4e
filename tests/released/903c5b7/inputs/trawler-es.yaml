# yaml-language-server: $schema=vessel.schema.json
# An invented buque: no figure here is that of a real one. It shows frames, tanks, a school's own methods, a
# general arrangement, TeX in the prose and a PDF annex. Its files are in trawler/.
formato: 1

proyecto:
  titulo: Arrastrero congelador de 1200 m³ (buque inventado)
  cuaderno: 6
  curso: 2026–2027
  fecha: 15/06/2027

requisitos:
  Tipo de buque: Arrastrero congelador por popa.
  Bodega: 1200 m³ a −25 °C, con túneles de congelación para 40 t al día.
  Marea: 45 días, con 30 tripulantes.
  Velocidad: 13 nudos en navegación libre.

buque:
  tipo: pesquero
  eslora_total: 60
  eslora: 52
  B: 12,5
  D: 7,6
  T: 5,2
  Cb: 0,62
  power: 2200
  velocidad: 13
  crew: 30

cuadernas:
  - {desde: 0, clara: 500 mm}
  - {desde: 12, clara: 600 mm}

plano:
  archivo: trawler/disposicion.dxf
  perfil: {capas: [PERFIL, INTERIOR]}     # Its origin is the aft perpendicular at the baseline.
  plan:
    capas: PLANTA
    puntos: [{plano: [0, -12000], buque: [0, 0]}]

superestructuras:
  - {nombre: Castillo, longitud: 24, altura: 2.3, x: cuaderna 52}
  - {nombre: Puente, clase: caseta, longitud: 9.5, altura: 2.5, manga: 9, x: cuaderna 57}

metodos: trawler/apuntes.yaml

valores:
  bodega: {valor: 1200 m3, nombre: volumen de la bodega, simbolo: V_b, origen: requisito}
  days: {valor: 45 días, nombre: duración de la marea, simbolo: t_d, origen: requisito}

peso_en_rosca:
  estructura:
    hull:
      peso: {metodo: watson}
      origen_de_la_posicion: estimación
      xg: 0,475 * L
      kg: 0,7 * D
    lastre_fijo:
      nombre: Lastre fijo
      descripcion: Son lingotes de fundición alojados en la quilla de cajón, que bajan el centro de gravedad.
      peso: 60
      margen: no
      origen: plano
      xg: cuaderna 42
      kg: 0,3
  maquinaria:
    main_engines:
      nombre: Motor principal
      peso: {valor: 21800 kg, origen: catálogo, fuente: ficha del anexo 1}
      xg: cuaderna 21 + 0,2
      kg: 2,6
    remaining_machinery: {peso: {metodo: remaining_machinery}, origen_de_la_posicion: plano, xg: cuaderna 22, kg: 3}
  outfit:
    outfit:
      nombre: Equipo general y habilitación
      peso: {valor: K * L * B, donde: {K: {valor: 300 kg/m2, nombre: peso por unidad de área, origen: supuesto}}}
      origen_de_la_posicion: estimación
      xg: cuaderna 55
      kg: 8
    fishing_gear: {partes: trawler/pesca.csv, origen: supuesto, origen_de_la_posicion: plano}
    freezing_plant: {peso: {metodo: planta_de_frio, C: 40, amoniaco: 1}, origen_de_la_posicion: plano, xg: cuaderna 40, kg: 6}
    hold_insulation: {peso: {metodo: aislamiento, V: bodega}, origen_de_la_posicion: plano, xg: cuaderna 55, kg: 3.2}

margenes:
  peso: 5 %
  kg: 0,15

peso_muerto:
  payload:
    cargo:
      nombre: Pesca congelada
      peso: {metodo: fish_stowage, volumen: bodega, estiba: frozen_blocks}
      origen_de_la_posicion: plano
      xg: cuaderna 53
      kg: 3.2
  people:
    crew: {cantidad: crew, peso: 125 kg, xg: cuaderna 65, kg: 8.5}
  consumables:
    fuel:
      necesario: {metodo: fuel, consumo_especifico: 190, power: 0.8 * power, horas: 24 * days}
      densidad: gasóleo
      llenado: 98 %
      partes: trawler/tanques.csv
    lube_oil: {peso: {metodo: aceite_por_combustible, porcentaje: 3}, xg: cuaderna 18, kg: 1}
    fresh_water: {volumen: 40, densidad: agua dulce, xg: cuaderna 78, fondo: 1.2, techo: 5.1}
    provisions: {peso: {metodo: provisions}, xg: cuaderna 72, kg: 6.2}
  stores:
    artes: {nombre: Redes y cables de respeto, peso: 35, xg: cuaderna 22, kg: 8.2}
    cartonaje: {peso: 15, xg: cuaderna 62, kg: 6}

condicion_de_proyecto: la más pesada
condiciones:
  - pesca
  - nombre: Llegada con poca pesca y hielo
    desde: llegada_con_poca_pesca
    anadir: {Hielo: {peso: {metodo: hielo, deck: 520, side: 230}, xg: cuaderna 48, kg: 9.5}}
hidrostaticas:
  - {displacement: 1300, calado: 3.5, LCB: 24.9, KM: 6.5, MCT: 17}
  - {displacement: 2148, calado: 5.2, LCB: 25.45, KM: 6.2, MCT: 26}

bibliografia:
  apuntes: Apuntes de ejemplo de reportgen. Sus fórmulas son inventadas.

texto:
  introduccion: |
    El buque y todas sus cifras son inventados[^ejemplo]. La marea se reparte como indica la tabla @tbl:marea.

    Tabla: Reparto de la marea {#tbl:marea}
    | Fase | Días | Potencia media (%) |
    |---|--:|--:|
    | Ida y vuelta | 10 | 85 |
    | Arrastre | 30 | 85 |
    | Maniobra y espera | 5 | 40 |

    Con los días $t_i$ y la potencia $p_i$ de cada fase, la media con que se calcula el combustible es

    $$\bar{p} = \frac{\sum_i t_i \cdot p_i}{\sum_i t_i} = \frac{3600}{45} = 80\,\%$$

    [^ejemplo]: Sirven de ejemplo y no deben tomarse como datos de un buque base.

anexos:
  Ficha del motor: trawler/motor.pdf
