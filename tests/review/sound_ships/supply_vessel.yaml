# A made-up 75 m diesel-electric platform supply vessel that never carries all its cargoes at once.
format: 1
project: {title: Buque de suministro a plataformas de 75 m}
vessel: {type: supply, Loa: 75, Lpp: 68, B: 16.5, D: 7.4, T: 6.0, Cb: 0.72, DWT: 2900,
  power: 4000, speed: 13.5, range: 6000, crew: 20}
lightship:
  structure:
    Hull steel: {name: Acero del casco, weight: 1020, xg: 33.5, kg: 4.8}
    Forecastle and deckhouse: {name: Castillo y caseta, weight: 195, xg: 57, kg: 13}
    Cargo rail: {name: Barandilla de carga, weight: 45, xg: 23, kg: 9}
  machinery:
    Gensets: {name: Grupos generadores, weight: 14, count: 4, xg: 51, kg: 2.6}
    Drives: {name: Motores eléctricos, weight: {method: electric_drive, rating: 2000}, count: 2,
      xg: 6, kg: 5}
    Azimuths: {name: Propulsores azimutales, weight: 26, count: 2, xg: 1, yg: ±4, kg: 2.6}
    Tunnels: {name: Hélices de proa, weight: 8, count: 2, xg: 62, kg: 2}
    ER systems: {name: Servicios de máquinas, weight: 75, xg: 48, kg: 4.2}
  outfit:
    Bulk plant: {name: Silos de cemento y compresores, weight: 55, xg: 33, kg: 3.9}
    Cargo piping: {name: Bombas y tuberías de carga, weight: 70, xg: 27, kg: 3.5}
    Deck sheathing: {name: Forro de madera de cubierta, area: 680 m2, rate: 50, xg: 23, kg: 7.45}
    Deck machinery: {name: Grúa y chigres auxiliares, weight: 20, xg: 40, kg: 10.5}
    Mooring: {name: Fondeo y amarre, weight: 44, xg: 60, kg: 10}
    Interior: {name: Habilitación, area: 720 m2, rate: 155, xg: 57, kg: 12.8}
    Cabling: {name: Cableado y sistema DP, weight: 52, xg: 44, kg: 8.5}
    LSA: {name: Bote de rescate y balsas, weight: 7, xg: 51, kg: 13}
    Coatings: {name: Pintura, weight: 20, xg: 35, kg: 6}
deadweight:
  payload:
    cubertada: {name: Carga en cubierta, weight: 1400, xg: 25, kg: 8.4}
    lodo: {name: Lodo de perforación, volume: 500 m3, density: 2.0, fill: 95 %, xg: 26, kg: 3.6}
    cemento: {name: Cemento a granel, volume: 240 m3, density: 1.45, xg: 35, kg: 4}
    aguaperf: {name: Agua de perforación, volume: 700 m3, density: 1, xg: 38, kg: 2}
    gocarga: {name: Gasóleo para plataforma, volume: 450 m3, density: 0.85, xg: 36, kg: 2.6}
  consumables:
    Combustible propio: {weight: 340, xg: 44, kg: 2.6}
    Aceite: {weight: 12, xg: 49, kg: 2}
    Agua dulce: {weight: 90, xg: 60, kg: 4}
    Víveres: {weight: 4, xg: 58, kg: 8.6}
  stores:
    Tripulación y pertrechos: {weight: 25, xg: 54, kg: 9.5}
margins: {weight: 4 %, kg: 0.15}
design_condition: heaviest
conditions:
  - {name: Salida con cubertada, from: departure, load: {lodo: 0 %, cemento: 0 %}}
  - {name: Salida con graneles, from: departure, load: {cubertada: 0 %}}
  - {name: Llegada con cubertada, from: arrival, load: {lodo: 0 %, cemento: 0 %}}
