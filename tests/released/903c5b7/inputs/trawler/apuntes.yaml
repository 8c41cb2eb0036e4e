# Methods as a tutor would hand them to a class. These two are invented, for the example only.
methods:
  aislamiento:
    name: Aislamiento de una bodega congeladora
    source: apuntes
    text: >-
      El aislamiento forra toda la bodega. Su superficie se deduce del volumen, como la de una caja de proporciones
      habituales, y su peso incluye el forro y los rastreles.
    inputs:
      V: {name: volumen de la bodega, unit: m3, symbol: V_b}
      q: {name: peso del aislamiento por metro cuadrado, default: 45 kg/m2}
    steps:
      S: {name: superficie aislada, formula: 8 * V^(2/3), unit: m2, symbol: S_ais}
    formula: q * S
    range: {V: [200, 3000]}
  planta_de_frio:
    name: Planta de frío
    source: apuntes
    text: La planta crece con lo que debe congelar cada día, y es más pesada si trabaja con amoniaco.
    inputs:
      C: {name: capacidad de congelación, unit: t/día}
      amoniaco: {name: "uno si el refrigerante es amoniaco, y cero si no", default: 0, symbol: i_a}
    formula: SI(amoniaco = 1; 1,15; 1) * 1,6 * C^0,8
