formato: 1
proyecto:
  título: Granelero de 55 000 TPM
buque:
  tipo: granelero
  eslora: 183
  manga: 32,2
  puntal: 18
  calado: 12,8
  coeficiente de bloque: 0,85
  Desplazamiento: 65700
valores:
  lm: 24
peso en rosca:
  estructura:
    casco:
      peso:
        método: watson
        K: 0,031
      xg: 0,48245 * eslora + 0,117
      kg: 0,55 * puntal
  equipos y habilitación:
    pintura:
      peso: 0,007 * casco.peso
      en: casco
    cranes:
      nombre: Grúas de cubierta
      nota: Cuatro grúas electrohidráulicas de 30 t.
      cantidad: 4
      peso: 42
      xg: 98
      kg: 27
márgenes: {peso: 5 %, xg: 0.5, kg: 0.3}
peso muerto:
  carga útil:
    carga: {peso: 52000, xg: 98, kg: 10}
