# A made-up 30 m ASD harbour tug of 60 t bollard pull, with Spanish keys and some methods.
formato: 1
proyecto: {titulo: Remolcador de puerto de 60 t de tiro}
buque: {tipo: remolcador, Loa: 30, Lpp: 27, B: 10.5, D: 4.8, T: 3.7, Cb: 0.55, potencia: 5000 CV,
  velocidad: 12.5, autonomia: 1500, tripulacion: 6}
superestructuras:
  - {nombre: Caseta, tipo: caseta, eslora: 10, manga: 6.5, altura: 2.5, x: 12}
  - {nombre: Puente, tipo: caseta, eslora: 4.5, manga: 4.2, altura: 2.7, x: 15}
rosca:
  Estructura:
    Acero: {peso: {metodo: harvald_jensen, plus: 10}, xg: 13.2, kg: {metodo: garcia_garces_kg}}
    Amurada: {peso: {metodo: bulwark, length: 68}, xg: 13.5, kg: 5.5}
  Maquinaria:
    Motores: {peso: 8600 kg, cantidad: 2, xg: 12.5, yg: ±2.3, kg: 2}
    Propulsores azimutales: {peso: 21, cantidad: 2, xg: 2, yg: ±2.5, kg: 2.1}
    Ejes cardan: {peso: 1500 kg, cantidad: 2, xg: 7, kg: 2.7}
    Grupos de puerto: {peso: 1600 kg, cantidad: 2, xg: 16, kg: 1.8}
    Tuberías, bombas y escapes: {peso: 26, xg: 12, kg: 2.8}
    Bomba FiFi y monitores: {peso: 7, xg: 15.5, kg: 4.2}
  Equipo:
    Chigre de remolque de proa: {peso: 21, xg: 23, kg: 6.3}
    Gancho y bitas de remolque: {peso: 6, xg: 12, kg: 5.8}
    Defensas de goma: {peso: 17, xg: 17, kg: 4.9}
    Anclas y cadenas: {peso: {metodo: anchors_and_chain}, xg: 25, kg: 4}
    Habilitación: {area: 115, rate: 150, xg: 18.5, kg: 5}
    Electricidad: {peso: 11, xg: 14.5, kg: 4.3}
    Salvamento: {peso: 1200 kg, xg: 13, kg: 7.6}
    Equipos de navegación: {peso: 900 kg, xg: 17.5, kg: 9.5}
    Pintura y ánodos: {peso: 5, xg: 13.5, kg: 3.6}
peso_muerto:
  Tanques:
    Gasoil: {volumen: 120 m3, densidad: 0.85, llenado: 95 %, xg: 13, kg: 1.6}
    Agua dulce: {volumen: 18 m3, densidad: 1, xg: 22, kg: 1.6}
    Aceite: {volumen: 3500 l, densidad: 0.9, xg: 8, kg: 2.5}
    Espumógeno: {volumen: 10 m3, densidad: 1.05, xg: 6, kg: 3.2}
    Dispersante: {volumen: 5 m3, densidad: 0.95, xg: 6, kg: 3.2}
  Varios:
    Tripulación: {peso: 750 kg, xg: 18, kg: 6}
    Víveres: {peso: 400 kg, xg: 17, kg: 5.5}
    Estachas y cable de remolque: {peso: 5, xg: 19, kg: 5.5}
margenes: {peso: 5 %, xg: 0.2, kg: 0.1}
