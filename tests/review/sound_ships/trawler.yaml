# A made-up 24 m wet-fish stern trawler, with catalogue weights in kg and power in CV.
format: 1
project: {title: Arrastrero de fresco de 24 m}
vessel: {type: fishing, Loa: 24, Lpp: 20.5, B: 7000 mm, D: 3400 mm, T: 2900 mm, Cb: 0.56,
  power: 600 CV, speed: 10.5, range: 2500, crew: 7}
frames: {spacing: 500 mm}
lightship:
  Estructura:
    Casco de acero: {weight: 76, xg: 9.6, kg: 2.5}
    Timonera de aluminio: {weight: 2600 kg, xg: 13.5, kg: 6.5}
    Pórtico de popa: {weight: 3400 kg, xg: cuaderna 2, kg: 6.6}
    Lastre fijo: {weight: 9, xg: 10, kg: 0.2, margin: no}
  Maquinaria:
    Motor propulsor: {weight: 3900 kg, xg: cuaderna 12, kg: 1.4, origin: catalogue}
    Reductor inversor: {weight: 1300 kg, xg: cuaderna 9, kg: 1.1}
    Eje, bocina y hélice: {weight: 1700 kg, xg: 1.9, kg: 1.0}
    Tobera: {weight: 1200 kg, xg: 0.9, kg: 1.0}
    Auxiliares: {weight: 950 kg, count: 2, xg: 6, yg: ±2, kg: 1.7}
    Tuberías y bombas: {weight: 5200 kg, xg: 6.8, kg: 1.6}
  Equipo:
    Maquinillas de arrastre: {weight: 3600 kg, count: 2, xg: 9, yg: ±1.9, kg: 5.7}
    Tambor de red: {weight: 2100 kg, xg: 5.5, kg: 6}
    Aislamiento de la nevera: {weight: 5500 kg, xg: 12.5, kg: 1.9}
    Máquina de hielo y equipo de frío: {weight: 1500 kg, xg: 10, kg: 3.8}
    Acomodación: {area: 52 m2, rate: 140, xg: 15, kg: 4.3}
    Cuadros, cables y baterías: {weight: 3200 kg, xg: 9, kg: 3.1}
    Anclas, cadena y molinete: {weight: 2300 kg, xg: 19.3, kg: 4.1}
    Timón y servo: {weight: 1200 kg, xg: 0, kg: 2}
    Electrónica de puente: {weight: 450 kg, xg: 14, kg: 7}
    Balsas y extintores: {weight: 450 kg, xg: 11.5, kg: 6}
    Pintura: {weight: 0.018 * structure.weight, at: Casco de acero}
deadweight:
  Consumos:
    Gasoil: {volume: 32 m3, density: 0.85, fill: 95 %, xg: 7, bottom: 0.4, top: 2.6}
    Aceite: {weight: 700 kg, xg: 4, kg: 2}
    Agua potable: {volume: 5000 l, density: fresh_water, xg: 18, bottom: 0.8, top: 2.6}
    Víveres: {weight: 400 kg, xg: 16, kg: 4}
  Pesca:
    Pescado en cajas: {weight: {method: fish_stowage, volume: 85, stowage: iced_boxes},
      xg: 12.4, kg: 1.9}
    Hielo: {weight: 10, xg: 13.5, kg: 1.6}
  Varios:
    Artes y puertas de arrastre: {weight: 6, xg: 3, kg: 4.8}
    Tripulantes: {weight: 110 kg, count: 7, xg: 14, kg: 4.5}
margins: {weight: 5 %, kg: 100 mm}
conditions: standard
