# A made-up 45 m steel and aluminium patrol boat, in naval weight groups.
format: 1
project: {title: Patrullero de 45 m}
vessel: {type: other, Loa: 45, Lpp: 41.5, B: 7.8, D: 4.2, T: 2.25, Cb: 0.46, power: 5760,
  speed: 26, range: 2000, crew: 22}
lightship:
  100 Estructura:
    Forro y refuerzos: {weight: 68, xg: 19.8, kg: 2.0}
    Cubiertas y mamparos: {weight: 35, xg: 20, kg: 3.3}
    Superestructura de aluminio: {weight: 10.5, xg: 23, kg: 6.1}
    Polines: {weight: 6, xg: 14, kg: 1.3}
    Mástil: {weight: 1200 kg, xg: 21.5, kg: 11}
  200 Propulsión:
    Motores diésel rápidos: {weight: 9600 kg, count: 2, xg: 14.5, yg: ±1.6, kg: 1.9}
    Reductores: {weight: 2100 kg, count: 2, xg: 11.3, yg: ±1.6, kg: 1.4}
    Ejes y hélices: {weight: 7.5, xg: 5, kg: 0.7}
    Escapes y refrigeración: {weight: 7, xg: 12, kg: 2.6}
  300 Planta eléctrica:
    Generadores: {weight: 1700 kg, count: 2, xg: 18.5, kg: 1.8}
    Cuadros y cableado: {weight: 11, xg: 20, kg: 3.6}
  400 Mando y vigilancia:
    Radares y comunicaciones: {weight: 3.2, xg: 24, kg: 7.8}
  500 Servicios auxiliares:
    Climatización: {weight: 6, xg: 23, kg: 4.2}
    Achique, baldeo y sanitarios: {weight: 12, xg: 19, kg: 2.2}
    Timones y servo: {weight: 3, xg: 0.8, kg: 1.7}
    Fondeo y amarre: {weight: 4.8, xg: 36.5, kg: 4}
    Embarcación semirrígida y pescante: {weight: 4.2, xg: 7, kg: 5.4}
  600 Habilitación:
    Alojamientos: {area: 210, rate: 105, xg: 25.5, kg: 3.6}
    Pintura y aislamiento: {weight: 9, xg: 20, kg: 3.2}
  700 Armamento:
    Cañón de 25 mm: {weight: 1600 kg, xg: 33.5, kg: 5.6}
    Ametralladoras: {weight: 150 kg, count: 2, xg: 18, yg: ±2.8, kg: 7.3}
deadweight:
  Cargas:
    Combustible F-76: {volume: 58 m3, density: 0.85, fill: 95 %, xg: 18.5, bottom: 0.3, top: 1.8,
      need: {method: fuel, sfc: 215, power: 1300, hours: 2000 / 14}}
    Agua dulce: {volume: 10 m3, density: 1, xg: 28, bottom: 0.4, top: 1.5}
    Aceite: {weight: 1200 kg, xg: 12, kg: 1}
    Víveres: {weight: {method: provisions, days: 12}, xg: 26, kg: 2.6}
    Munición: {weight: 2.5, xg: 32, kg: 2.3}
    Dotación y efectos: {weight: 120 kg, count: 22, xg: 24, kg: 4}
    Cargos y repuestos: {weight: 3, xg: 12, kg: 3}
margins: {weight: 8 %, kg: 4 %}
accept:
  - {code: inconsistent-input, reason: La autonomía es a la velocidad de crucero.}
