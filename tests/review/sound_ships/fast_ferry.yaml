# A made-up 40 m aluminium catamaran fast ferry for 350 passengers, weighed in kg.
format: 1
project: {title: Catamarán rápido de pasaje de 40 m}
vessel: {type: fast_ferry, Loa: 40, Lpp: 37, B: 10.8, hull_breadth: 2.8, D: 3.8, T: 1.5, Cb: 0.56,
  power: 4 * 1080, speed: 32, range: 350, crew: 6, passengers: 350}
superstructures:
  - {name: Salón principal, length: 29, height: 2.5, x: 3}
  - {name: Salón superior y puente, kind: deckhouse, length: 18, breadth: 8, height: 2.4, x: 10}
lightship:
  Estructura:
    Cascos de aluminio: {weight: 16500 kg, count: 2, xg: 16.8, yg: ±4, kg: 2.1}
    Cubierta puente entre cascos: {weight: 12500 kg, xg: 17, kg: 3.4}
    Superestructura: {weight: 13000 kg, xg: 17.5, kg: 6.1}
  Maquinaria:
    Motores: {weight: 2900 kg, count: 4, xg: 9, yg: ±4, kg: 1.6}
    Reductoras: {weight: 650 kg, count: 4, xg: 6.5, yg: ±4, kg: 1.3}
    Waterjets con agua en conductos: {weight: 1700 kg, count: 4, xg: 0.8, yg: ±4, kg: 1.2}
    Ejes de carbono: {weight: 150 kg, count: 4, xg: 4, kg: 1.2}
    Generadores: {weight: 1100 kg, count: 2, xg: 13.5, yg: ±4, kg: 1.7}
    Escapes y circuitos: {weight: 4300 kg, xg: 8.5, kg: 2.3}
  Equipo:
    Butacas: {weight: 13 kg, count: 350, xg: 18, kg: 5}
    Revestimientos y suelos: {area: 410 m2, rate: 22, xg: 18, kg: 5.4}
    Bar y aseos: {weight: 2400 kg, xg: 9, kg: 4.8}
    Ventanas: {weight: 2600 kg, xg: 20, kg: 5.9}
    Aire acondicionado: {weight: 2700 kg, xg: 14, kg: 6.6}
    Protección contra incendios: {weight: 2900 kg, xg: 10, kg: 3.2}
    Electricidad y electrónica: {weight: 4200 kg, xg: 17, kg: 4.5}
    Balsas y chalecos: {weight: 2100 kg, xg: 9, kg: 6.4}
    Ancla y amarre: {weight: 1100 kg, xg: 32, kg: 3.9}
    Interceptores: {weight: 200 kg, count: 2, xg: 0, kg: 0.7}
    Pintura: {weight: 1300 kg, xg: 17.5, kg: 3.2}
deadweight:
  Pasaje:
    Pasajeros: {weight: 75 kg, count: 350, xg: 18, kg: 5.4}
    Equipajes: {weight: 10 kg, count: 350, xg: 12, kg: 4.4}
    Tripulación: {weight: 85 kg, count: 6, xg: 21, kg: 6.2}
  Consumos:
    Gasóleo: {volume: 14000 l, density: 0.85, fill: 95 %, xg: 16.5, bottom: 0.5, top: 1.9}
    Agua dulce: {volume: 1500 l, density: 1, xg: 20, kg: 1.2}
    Aceite: {weight: 200 kg, xg: 10, kg: 1.8}
    Género del bar: {weight: 500 kg, xg: 9, kg: 4.5}
  Otros:
    Aguas negras: {volume: 1500 l, density: 1, fill: 10 %, xg: 19, kg: 0.8}
margins: {weight: 5 %, xg: 0.2, kg: 0.1}
conditions: standard
