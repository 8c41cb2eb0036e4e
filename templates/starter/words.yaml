# The Spanish that `new` puts into a file. Prose may hold {fields}.
title: Proyecto de {type}
engine_room: abscisa de la cámara de máquinas
house: abscisa de la habilitación
house_kg: altura de la habilitación
upper_kg: altura del acero de las superestructuras
ballast: Lastre de estabilidad
fixed_ballast: Lastre fijo
uncalibrated: >-
  **El peso en rosca está sin calibrar**: procede solo de fórmulas publicadas, que no se han contrastado con buques
  construidos como este y pueden errar en un tercio o más.
days: duración de la navegación
expected: peso en rosca previsto
calibration: factor de ajuste
electric_plant: Planta diésel-eléctrica
listed_apart: Es lo que figura aparte, en partidas propias, y la fórmula ya incluye.
to_the_fleet: >-
  Las fórmulas publicadas describen buques de hace décadas. Conservan sus coeficientes y dan el reparto entre los
  grupos, y este factor, que las multiplica a todas, lleva el total, con su margen, al de los buques construidos. No
  debe aplicarse a un peso que proceda de un plano o de un catálogo.
to_a_share: >-
  Este factor multiplica las fórmulas publicadas para llevar el total, con su margen, al peso supuesto. No debe
  aplicarse a un peso que proceda de un plano o de un catálogo.
no_estimate: >-
  **El peso en rosca de este cuaderno no es una estimación fiable.** Ni las fórmulas publicadas ni la regresión de
  buques construidos son válidas para un buque como este, y las cifras solo ocupan el lugar de las que se obtengan
  del escantillonado, de los catálogos o de un buque semejante.
no_conclusion: "**El resultado no es una estimación fiable** mientras los pesos no procedan del propio buque o de uno semejante."
by_shares: >-
  Las fórmulas publicadas no sirven para un buque de este tamaño, por lo que el peso previsto, sin su margen, se reparte
  entre los grupos en proporciones supuestas.
