# A made-up 200 m container ship of 2500 TEU, by formulas, a base ship and named values.
format: 1
project: {title: Portacontenedores de 2500 TEU}
vessel: {type: container, Loa: 200, Lpp: 190, B: 30.2, D: 16.6, T: 11, Cb: 0.66, DWT: 30000,
  power: 19500, speed: 21.5, range: 12000, crew: 22}
values: {teu_bodega: 980, teu_cubierta: 860, peso_teu: 14 t}
lightship:
  structure:
    hull:
      weight: {scale: 7400, by: Lpp * B * D, base: {Lpp: 185, B: 29.8, D: 16.4}}
      xg: 0.475 * Lpp
      kg: {method: hull_kg_bulb}
    Torre de habilitación: {weight: 430, xg: 33, kg: 28}
    Tapas de escotilla: {weight: 690, xg: 103, kg: 18.6}
    Guías celulares: {weight: 310, xg: 106, kg: 10}
  machinery:
    Motor de dos tiempos: {weight: {method: engine_by_power, rate: 0.031}, xg: 34, kg: 6.4}
    Maquinaria restante: {weight: {method: remaining_machinery}, xg: 31, kg: 9}
    Propulsor y ejes: {weight: 105, xg: 12, kg: 3.8}
  outfit:
    Equipo de casco: {weight: 0.12 * Lpp * B, xg: 96, kg: 14.5}
    Alojamientos: {weight: 270, xg: 33, kg: 28}
    Puentes de trincado: {weight: 170, xg: 98, kg: 21}
    Cableado y tomas reefer: {weight: 135, xg: 62, kg: 16}
    Pintura: {weight: {method: paint}, at: hull}
deadweight:
  payload:
    Contenedores en bodega: {weight: teu_bodega * peso_teu, xg: 104, kg: 10}
    Contenedores sobre cubierta: {weight: teu_cubierta * 12, xg: 91, kg: 22.8}
  Tanques:
    Fuel pesado: {weight: {method: fuel, sfc: 170, plus: 20}, xg: 85, kg: 5}
    Diesel oil: {weight: 220, xg: 28, kg: 8}
    Aceite de cilindros y cárter: {weight: 90, xg: 32, kg: 5}
    Agua dulce: {weight: 200, xg: 14, kg: 13}
    Lastre de estabilidad: {weight: 3100, xg: 105, kg: 1.2}
  Otros:
    Tripulación: {weight: {method: people}, xg: 33, kg: 28}
    Víveres: {weight: 6, xg: 31, kg: 18}
    Material de trincaje y pertrechos: {weight: 160, xg: 85, kg: 18}
margins: {weight: 3 %, kg: 0.25}
