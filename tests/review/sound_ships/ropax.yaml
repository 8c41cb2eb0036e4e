# A made-up 140 m ro-pax for 800 passengers, with rooms by area and rate. D is to the upper deck.
format: 1
project: {title: Ro-pax de 800 pasajeros}
vessel: {type: ropax, Loa: 140, Lpp: 128, B: 22, D: 13.4, T: 5.7, Cb: 0.61, power: 16000,
  speed: 21.5, range: 2000, crew: 50, passengers: 800}
superstructures:
  - {name: Garaje superior, length: 112, height: 3, x: 4}
  - {name: Cubierta de salones, length: 100, height: 2.9, x: 14}
  - {name: Cubierta de camarotes, length: 82, height: 2.8, x: 30}
  - {name: Puente, kind: deckhouse, length: 22, breadth: 18, height: 2.8, x: 90}
  - {name: Chimenea, kind: funnel, length: 10, breadth: 6, height: 8, x: 34, z: 22.1}
lightship:
  Estructura:
    Casco hasta la cubierta superior: {weight: 2950, xg: 60, kg: 7.2}
    Superestructuras: {weight: 1020, xg: 65, kg: 18.3}
  Maquinaria:
    Motores principales: {weight: 47, count: 4, xg: 40, kg: 3.6}
    Reductoras: {weight: 24, count: 2, xg: 32, yg: ±4.2, kg: 2.8}
    Ejes, arbotantes y hélices: {weight: 48, count: 2, xg: 14, yg: ±4.2, kg: 2.3}
    Grupos auxiliares: {weight: {method: generating_set, rating: 1200}, count: 3, xg: 53, kg: 3.4}
    Servicios de máquinas y exhaustación: {weight: 410, xg: 43, kg: 6.6}
    Hélices de proa: {weight: 11, count: 2, xg: 117, kg: 2.3}
  Equipo:
    Habilitación:
      parts:
        Camarotes de pasaje: {area: 850, rate: 170, xg: 62, kg: 20.5}
        Camarotes de tripulación: {area: 520, rate: crew_cabin, xg: 95, kg: 21}
        Salones y butacas: {area: 1500, rate: lounge, xg: 66, kg: 17.6}
        Cocina: {area: 140, rate: galley, xg: 32, kg: 17.5}
        Aseos públicos: {area: 130, rate: public_toilet, xg: 60, kg: 17.5}
        Pasillos y escaleras: {area: 750, rate: corridor, xg: 66, kg: 18}
    Aire acondicionado y ventilación de garajes: {weight: 160, xg: 62, kg: 18}
    Rampas de popa: {weight: {method: ramp, length: 12, width: 7}, count: 2, xg: -3, kg: 12}
    Rampa interior móvil: {weight: 75, xg: 68, kg: 12.5}
    Estabilizadores de aletas: {weight: 32, count: 2, xg: 66, yg: ±9, kg: 2.3}
    Timones y servos: {weight: 19, count: 2, xg: 0.5, kg: 4.5}
    Fondeo y amarre: {weight: 125, xg: 95, kg: 11.5}
    Botes, balsas y MES: {weight: {method: lifesaving}, xg: 60, kg: 19}
    Aislamiento A-60 y rociadores: {weight: 190, xg: 60, kg: 13.5}
    Tuberías del casco: {weight: 150, xg: 63, kg: 7.5}
    Instalación eléctrica: {weight: 180, xg: 60, kg: 12}
    Pintura: {weight: 50, xg: 62, kg: 10.5}
deadweight:
  Carga rodada:
    Semirremolques: {weight: 28, count: 60, xg: 61, kg: 9.8}
    Turismos: {weight: {method: vehicles, n: 150}, xg: 62, kg: 14.1}
  Personas:
    Pasaje con equipaje: {weight: 100 kg, count: 800, xg: 65, kg: 18.3}
    Tripulación: {weight: 125 kg, count: 50, xg: 85, kg: 20}
  Consumos:
    Fuelóleo: {volume: 380 m3, density: 0.98, fill: 95 %, xg: 72, bottom: 1.3, top: 5}
    Gasóleo: {volume: 70 m3, density: gas_oil, fill: 95 %, xg: 56, kg: 0.8}
    Aceite: {weight: 28, xg: 40, kg: 1}
    Agua potable: {volume: 220 m3, density: fresh_water, xg: 92, bottom: 1.3, top: 5}
    Víveres y tienda: {weight: 25, xg: 32, kg: 15}
  Varios:
    Tanques antiescora: {weight: 160, xg: 64, kg: 3}
    Aguas grises y negras: {weight: 20, xg: 82, kg: 0.6}
    Pertrechos: {weight: 35, xg: 55, kg: 9}
margins: {weight: 4 %, xg: 0.3, kg: 0.25}
conditions: standard
