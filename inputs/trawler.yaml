# yaml-language-server: $schema=vessel.schema.json
# An invented ship: no figure here is that of a real one. It shows frames, tanks, a school's own methods, a
# general arrangement, TeX in the prose and a PDF annex. Its files are in trawler/.
format: 1

project:
  title: Arrastrero congelador de 1200 m³ (buque inventado)
  cuaderno: 6
  course: 2026–2027
  date: 15/06/2027

requirements:
  Tipo de buque: Arrastrero congelador por popa.
  Bodega: 1200 m³ a −25 °C, con túneles de congelación para 40 t al día.
  Marea: 45 días, con 30 tripulantes.
  Velocidad: 13 nudos en navegación libre.

vessel:
  type: fishing
  Loa: 60
  Lpp: 52
  B: 12,5
  D: 7,6
  T: 5,2
  Cb: 0,62
  power: 2200
  speed: 13
  crew: 30

frames:
  - {from: 0, spacing: 500 mm}
  - {from: 12, spacing: 600 mm}

drawing:
  file: trawler/disposicion.dxf
  profile: {layers: [PERFIL, INTERIOR]}     # Its origin is the aft perpendicular at the baseline.
  plan:
    layers: PLANTA
    points: [{drawing: [0, -12000], ship: [0, 0]}]

superstructures:
  - {name: Castillo, length: 24, height: 2.3, x: cuaderna 52}
  - {name: Puente, kind: deckhouse, length: 9.5, height: 2.5, breadth: 9, x: cuaderna 57}

methods: trawler/apuntes.yaml

values:
  bodega: {value: 1200 m3, name: volumen de la bodega, symbol: V_b, origin: requirement}
  days: {value: 45 días, name: duración de la marea, symbol: t_d, origin: requirement}

lightship:
  structure:
    hull:
      weight: {method: watson}
      position_origin: estimate
      xg: 0,475 * L
      kg: 0,7 * D
    lastre_fijo:
      name: Lastre fijo
      description: Son lingotes de fundición alojados en la quilla de cajón, que bajan el centro de gravedad.
      weight: 60
      margin: no
      origin: plan
      xg: cuaderna 42
      kg: 0,3
  machinery:
    main_engines:
      name: Motor principal
      weight: {value: 21800 kg, origin: catalogue, source: ficha del anexo 1}
      xg: cuaderna 21 + 0,2
      kg: 2,6
    remaining_machinery: {weight: {method: remaining_machinery}, position_origin: plan, xg: cuaderna 22, kg: 3}
  outfit:
    outfit:
      name: Equipo general y habilitación
      weight: {value: K * L * B, where: {K: {value: 300 kg/m2, name: peso por unidad de área, origin: assumed}}}
      position_origin: estimate
      xg: cuaderna 55
      kg: 8
    fishing_gear: {parts: trawler/pesca.csv, origin: assumed, position_origin: plan}
    freezing_plant: {weight: {method: planta_de_frio, C: 40, amoniaco: 1}, position_origin: plan, xg: cuaderna 40, kg: 6}
    hold_insulation: {weight: {method: aislamiento, V: bodega}, position_origin: plan, xg: cuaderna 55, kg: 3.2}

margins:
  weight: 5 %
  kg: 0,15

deadweight:
  payload:
    cargo:
      name: Pesca congelada
      weight: {method: fish_stowage, volume: bodega, stowage: frozen_blocks}
      position_origin: plan
      xg: cuaderna 53
      kg: 3.2
  people:
    crew: {count: crew, weight: 125 kg, xg: cuaderna 65, kg: 8.5}
  consumables:
    fuel:
      need: {method: fuel, sfc: 190, power: 0.8 * power, hours: 24 * days}
      density: gasóleo
      fill: 98 %
      parts: trawler/tanques.csv
    lube_oil: {weight: {method: lube_oil_share, percent: 3}, xg: cuaderna 18, kg: 1}
    fresh_water: {volume: 40, density: agua dulce, xg: cuaderna 78, bottom: 1.2, top: 5.1, free_surface: 11}
    provisions: {weight: {method: provisions}, xg: cuaderna 72, kg: 6.2}
  stores:
    artes: {name: Redes y cables de respeto, weight: 35, xg: cuaderna 22, kg: 8.2}
    cartonaje: {weight: 15, xg: cuaderna 62, kg: 6}

design_condition: heaviest
conditions:
  - fishing
  - name: Llegada con poca pesca y hielo
    from: poor_catch
    add: {Hielo: {weight: {method: icing, deck: 520, side: 230}, xg: cuaderna 48, kg: 9.5}}
hydrostatics: {table: trawler/hidrostaticas.csv, origin: assumed}    # Illustrative, like the free surfaces.

bibliography:
  apuntes: Apuntes de ejemplo de reportgen. Sus fórmulas son inventadas.

text:
  introduction: |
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

annexes:
  Ficha del motor: trawler/motor.pdf
