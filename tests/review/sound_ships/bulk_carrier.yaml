# A made-up 180 m geared handysize bulk carrier, by the published methods.
format: 1
project: {title: Granelero de 35 000 TPM}
vessel: {type: bulk_carrier, Loa: 180, Lpp: 174, B: 30, D: 14.7, T: 10.3, Cb: 0.82, DWT: 35000,
  XB: 91, power: 6800, speed: 14, range: 15000, crew: 22}
superstructures:
  - {name: Castillo, length: 15, height: 2.7, x: 161, z: 14.7}
  - {name: Caseta de alojamientos, kind: deckhouse, length: 15, breadth: 21, height: 11.2, x: 12,
     z: 14.7}
  - {name: Puente, kind: deckhouse, length: 9, breadth: 14, height: 2.8, x: 18}
  - {name: Chimenea, kind: funnel, length: 6, breadth: 6, height: 16, x: 4, z: 14.7}
lightship:
  structure:
    hull:
      weight: {mean: [{method: watson}, {method: garcia_garces_bulk}, {method: harvald_jensen}]}
      xg: {method: garcia_garces_bulk_xg}
      kg: {method: garcia_garces_bulk_kg}
  machinery:
    main_engine: {weight: {method: slow_speed_engine, rpm: 110}, xg: 18, kg: 5.3}
    Resto de maquinaria: {weight: {method: remaining_machinery}, xg: 16,
      kg: {method: machinery_kg}}
    Hélice: {weight: {method: propeller, K: fixed_pitch, diameter: 5.8}, xg: 3.5, kg: 3.2}
    Línea de ejes: {weight: {method: shafting, length: 13, propeller_rpm: 110}, xg: 9, kg: 3.2}
  outfit:
    Equipo y habilitación:
      weight: {method: outfit_area}
      xg: {method: watson_outfit_xg, deckhouse: 20}
      kg: {method: parsons_outfit_kg}
    Grúas de cubierta: {weight: 52, count: 4, xg: 97, kg: 25}
deadweight:
  payload:
    Bodega 1: {weight: 5300, xg: 152, kg: 8.6}
    Bodega 2: {weight: 7400, xg: 126, kg: 8.2}
    Bodega 3: {weight: 7400, xg: 98.5, kg: 8.2}
    Bodega 4: {weight: 7400, xg: 71, kg: 8.2}
    Bodega 5: {weight: 6300, xg: 43.5, kg: 8.5}
  consumables:
    fuel: {weight: {method: fuel, sfc: 172, power: 0.85 * P, plus: 15}, xg: 45, kg: 9}
    Diésel de auxiliares: {weight: 140, xg: 20, kg: 10}
    Aceite: {weight: {method: lube_oil_share, percent: 3}, xg: 16, kg: 6}
    Agua dulce: {weight: {method: fresh_water}, xg: 3, kg: 12.8}
    Víveres: {weight: {method: provisions}, xg: 15, kg: 16}
  people:
    Tripulación: {weight: {method: people}, xg: 20, kg: 21}
  stores:
    Pertrechos: {weight: {method: stores, amount: 70}, xg: 55, kg: 14}
margins: {weight: 3 %, xg: 0.5 %, kg: 2 %}
conditions:
  - departure
  - arrival
  - {name: Salida en lastre, from: ballast,
     add: {Agua de lastre: {weight: 12000, xg: 98, kg: 5.8}}}
