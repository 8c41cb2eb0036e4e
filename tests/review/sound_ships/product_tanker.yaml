# A made-up 135 m product tanker, with a tank table by volume, density and fill.
format: 1
project: {title: Petrolero de productos de 13 000 TPM}
vessel: {type: tanker, Loa: 135, Lpp: 128, B: 21.5, D: 11.3, T: 8.4, Cb: 0.78, DWT: 13000 t,
  power: 5000 kW, speed: 14 kn, range: 7000, crew: 18}
lightship:
  Estructura:
    Casco y mamparos corrugados: {weight: 3150, xg: 63, kg: 6.3}
    Caseta de popa: {weight: 205, xg: 15, kg: 17.8}
    Castillo: {weight: 45, xg: 122, kg: 12.9}
  Maquinaria:
    Motor principal: {weight: {method: watson_engine, rpm: 600}, xg: 17.5, kg: 4}
    Reductor, eje y hélice CPP: {weight: 48, xg: 7.5, kg: 2.9}
    Diésel-generadores: {weight: 11, count: 3, xg: 13, kg: 8}
    Calderas de aceite térmico: {weight: 14, count: 2, xg: 9, kg: 10}
    Auxiliares y tuberías de CM: {weight: 195, xg: 16, kg: 5.8}
    Hélice de maniobra: {weight: 8, xg: 120, kg: 2.5}
  Equipo:
    Bombas de carga: {weight: {method: cargo_pumps}, xg: 68, kg: 7.5}
    Tubería de carga y manifold: {weight: 160, xg: 68, kg: 12.5}
    Serpentines de calefacción: {weight: 35, xg: 70, kg: 1.8}
    Planta de gas inerte: {weight: 18, xg: 22, kg: 13}
    Tubería de lastre: {weight: 65, xg: 68, kg: 1.7}
    Espuma de cubierta: {weight: {method: deck_foam}, xg: 58, kg: 13}
    Amarre y fondeo: {weight: 130, xg: 98, kg: 11.5}
    Timón y servo: {weight: 28, xg: 0, kg: 6}
    Bote de caída libre y balsas: {weight: {method: lifesaving_enclosed}, xg: 3, kg: 16.5}
    Habilitación: {area: 1050, rate: 155, xg: 15, kg: 17.5}
    Electricidad: {weight: {method: electrical}, xg: 32, kg: 12}
    Pintura y epoxi de tanques: {weight: 58, xg: 66, kg: 6.5}
deadweight:
  Tanques de carga:
    Gasóleo de automoción:
      density: 0.84
      fill: 98 %
      parts:
        TC 1 B/E: {volume: 2100 m3, xg: 109, bottom: 1.45, top: 11.3}
        TC 2 B/E: {volume: 3200 m3, xg: 92, bottom: 1.45, top: 11.3}
        TC 3 B/E: {volume: 3300 m3, xg: 74, bottom: 1.45, top: 11.3}
        TC 4 B/E: {volume: 3300 m3, xg: 56, bottom: 1.45, top: 11.3}
        TC 5 B/E: {volume: 3000 m3, xg: 38, bottom: 1.45, top: 11.3}
  Tanques:
    HFO almacén: {volume: 500 m3, density: heavy_fuel, fill: 95 %, xg: 26, bottom: 3, top: 11}
    MGO: {volume: 90 m3, density: gas_oil, fill: 95 %, xg: 19, bottom: 0, top: 1.6}
    Aceite lubricante: {volume: 25 m3, density: 0.9, fill: 90 %, xg: 14, kg: 5}
    Agua dulce: {volume: 120 m3, density: 1, xg: 2, bottom: 8, top: 11.3}
    Lodos: {volume: 18 m3, density: 0.95, fill: 10 %, xg: 13, bottom: 0, top: 1.6}
  Varios:
    Dotación: {weight: 2.3, xg: 15, kg: 18}
    Provisiones: {weight: 4, xg: 10, kg: 12.5}
    Respetos y pertrechos: {weight: 40, xg: 35, kg: 10.5}
margins: {weight: 4 %, xg: 0.5 m, kg: 0.2 m}
