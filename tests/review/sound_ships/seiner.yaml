# A made-up 76 m tuna purse seiner, itemised, with Spanish keys and fishing conditions.
formato: 1
proyecto: {titulo: Atunero congelador de 76 m}
buque: {tipo: pesquero, Loa: 76, Lpp: 66, B: 13.6, D: 9.0, T: 6.2, Cb: 0.58, potencia: 5000 CV,
  velocidad: 16, autonomia: 9000, tripulacion: 30}
rosca:
  Estructura:
    Acero del casco: {peso: 790, xg: 31.2, kg: 5.6}
    Superestructura y puente: {peso: 88, xg: 42, kg: 11.8}
    Palo principal y cofa: {peso: 18, xg: 33, kg: 18.5}
  Maquinaria:
    Motor principal: {peso: 46, xg: 14.5, kg: 3.1}
    Reductora: {peso: 11, xg: 9.5, kg: 2.4}
    Línea de ejes y hélice: {peso: 17, xg: 4, kg: 2.1}
    Grupos electrógenos: {peso: 8500 kg, cantidad: 4, xg: 17, kg: 5.4}
    Bombas y tuberías de máquinas: {peso: 58, xg: 15, kg: 3.6}
    Hélice de proa: {peso: 4.5, xg: 60, kg: 2.2}
  Equipo de pesca:
    Maquinilla de cerco: {peso: 32, xg: 25, kg: 10}
    Pluma principal y halador: {peso: 17, xg: 23, kg: 16}
    Plumas auxiliares y grúas: {peso: 16, xg: 34, kg: 12.5}
    Central hidráulica: {peso: 14, xg: 24, kg: 7.4}
    Cintas del parque de pesca: {peso: 12, xg: 36, kg: 7.2}
  Frío:
    Compresores de amoniaco: {peso: 34, xg: 20, kg: 5.2}
    Serpentines y tubería de salmuera: {peso: 88, xg: 38, kg: 3.8}
    Aislamiento de cubas: {peso: 105, xg: 38, kg: 4}
  Equipo:
    Habilitación: {peso: 92, xg: 45, kg: 10}
    Instalación eléctrica: {peso: 34, xg: 28, kg: 7.6}
    Fondeo y amarre: {peso: 29, xg: 59, kg: 8}
    Timón y servomotor: {peso: 10, xg: 0.3, kg: 4.4}
    Salvamento y contraincendios: {peso: 10, xg: 36, kg: 10.5}
    Pintura y ánodos: {peso: 14, xg: 32, kg: 6}
peso_muerto:
  Carga:
    Atún en cubas: {peso: 1150, xg: 37.5, kg: 4.1}
  Consumos:
    Gasóleo: {volumen: 600 m3, densidad: 0.85, llenado: 98 %, xg: 28, kg: 2.5}
    Aceite lubricante: {peso: 18, xg: 12, kg: 2.2}
    Agua dulce: {peso: 55, xg: 59, kg: 4.5}
    Víveres: {peso: 10, xg: 51, kg: 7.6}
  Varios:
    Red de cerco: {peso: 85, xg: 6, kg: 10}
    Panga: {peso: 36, xg: 0.5, kg: 9.8}
    Tripulación y efectos: {peso: 125 kg, cantidad: 30, xg: 45, kg: 10}
margenes: {peso: 5 %, kg: 0.15}
condiciones:
  - salida_al_caladero
  - salida_del_caladero
  - llegada_con_pesca
  - {desde: llegada_con_poca_pesca, añadir: {Lastre en cubas: {peso: 350, xg: 37.5, kg: 2.4}}}
design_condition: heaviest
