# A made-up 100 m general cargo ship, in three lump sums.
format: 1
project: {title: Buque de carga general de 5200 TPM}
vessel: {type: general_cargo, Loa: 100, Lpp: 94, B: 15.8, D: 8.0, T: 6.3, Cb: 0.78, DWT: 5200,
  power: 2600, speed: 12.5, range: 5000, crew: 12}
lightship:
  structure:
    Acero: {weight: 1370, xg: 45.2, kg: 5.2}
  machinery:
    Planta propulsora y auxiliares: {weight: 205, xg: 12.5, kg: 4.2}
  outfit:
    Equipo y habilitación: {weight: 440, xg: 40, kg: 9.6}
deadweight:
  payload:
    Carga en bodegas: {weight: 4900, xg: 52, kg: 4.8}
  consumables:
    Combustible: {weight: 225, xg: 27, kg: 1.6}
    Aceite: {weight: 9, xg: 10, kg: 2.5}
    Agua dulce: {weight: 45, xg: 3, kg: 6.3}
    Víveres: {weight: 2, xg: 7, kg: 9.3}
  stores:
    Tripulación y pertrechos: {weight: 25, xg: 22, kg: 9.5}
margins: {weight: 4 %, xg: 0.5, kg: 0.15}
