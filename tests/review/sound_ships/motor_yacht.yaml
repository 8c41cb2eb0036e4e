# A made-up 55 m displacement motor yacht, steel hull and aluminium superstructure.
format: 1
project: {title: Yate a motor de 55 m}
vessel: {type: yacht, Loa: 55, Lpp: 48.5, B: 10, D: 5.2, T: 2.9, Cb: 0.54, power: 3200 CV,
  speed: 15.5, range: 4000, crew: 13, passengers: 12}
superstructures:
  - {name: Cubierta principal, length: 34, height: 2.7, x: 9}
  - {name: Cubierta del puente, kind: deckhouse, length: 23, breadth: 7.8, height: 2.6, x: 14}
  - {name: Solárium, kind: deckhouse, length: 9, breadth: 5, height: 2.3, x: 20}
lightship:
  Estructura:
    Casco: {weight: 225, xg: 23, kg: 3.2, sd: 6 %}
    Superestructura: {weight: {method: steel_to_aluminium, steel: 98, ratio: 2}, xg: 24.5, kg: 8.6}
  Maquinaria:
    Motores con reductora: {weight: 9200 kg, count: 2, xg: 14, yg: ±1.9, kg: 1.9}
    Ejes y hélices: {weight: 3400 kg, count: 2, xg: 5.5, kg: 1}
    Generadores insonorizados: {weight: 2400 kg, count: 2, xg: 16, kg: 2}
    Sistemas de máquinas: {weight: 36, xg: 17, kg: 2.3}
    Estabilizadores: {weight: 3500 kg, count: 2, xg: 23, yg: ±4, kg: 1.2}
    Hélice de proa: {weight: 1300 kg, xg: 44, kg: 1.2}
  Interiores:
    Suite del armador: {area: 70, rate: 240, xg: 35, kg: 6.3}
    Camarotes de invitados: {area: 115, rate: 220, xg: 25, kg: 3.6}
    Salones y comedor: {area: 165, rate: 170, xg: 19, kg: 7.4}
    Zona de tripulación: {area: 105, rate: crew_cabin, xg: 38, kg: 3.7}
    Cocina y oficios: {area: 40, rate: galley, xg: 28, kg: 6.2}
    Timonera: {area: 26, rate: 140, xg: 34, kg: 9}
  Equipo:
    Cubiertas de teca: {area: 360, rate: 26, xg: 18, kg: 7.4}
    Masillado y pintura: {weight: 21, xg: 24.5, kg: 5.7}
    Acristalamiento: {weight: 11, xg: 25, kg: 7.5}
    Aislamiento acústico: {weight: 22, xg: 22, kg: 5}
    Climatización: {weight: 14, xg: 24, kg: 5.6}
    Electricidad y domótica: {weight: 29, xg: 23, kg: 4.9}
    Fondeo y amarre: {weight: 10, xg: 44, kg: 4.9}
    Timones y servo: {weight: 3, xg: 0.7, kg: 2}
    Pasarela, grúas y plataforma de baño: {weight: 8, xg: 4, kg: 4.3}
    Jacuzzi: {weight: 1200 kg, xg: 28, kg: 10.9}
deadweight:
  Tanques:
    Diésel: {volume: 118 m3, density: 0.85, fill: 96 %, xg: 23, bottom: 0.2, top: 1.8}
    Agua dulce: {volume: 24 m3, density: fresh_water, xg: 33, bottom: 0.3, top: 1.8}
    Aceite limpio: {volume: 1500 l, density: 0.9, xg: 12, kg: 1}
    Aguas grises: {volume: 10 m3, density: 1, fill: 10 %, xg: 29, bottom: 0.1, top: 1.2}
    Agua del jacuzzi: {weight: 3, xg: 28, kg: 11}
  Varios:
    Invitados y tripulación: {weight: {method: people, each: 0.15}, xg: 27, kg: 6}
    Provisiones y bodega de vinos: {weight: 4.5, xg: 32, kg: 2.8}
    Auxiliar y motos de agua: {weight: 5.5, xg: 5, kg: 3.8}
    Efectos del armador: {weight: 4, xg: 26, kg: 6}
margins: {weight: 6 %, xg: 0.25, kg: 0.12}
chapters: [uncertainty, conditions]
conditions: [departure, arrival]
