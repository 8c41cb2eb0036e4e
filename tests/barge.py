"""A box barge, 60 × 12 m, whose hydrostatics are exact: Δ = 738·T, KM = T/2 + 12/T, MCT = 36.9.

Loaded, it weighs 1476 t and floats at 2 m:

    XG = (500·30 + 876·29.5 + 100·20) / 1476 = 29.02575
    YG = 876·0.1 / 1476                    =  0.05935
    KG = (500·2.8 + 876·3 + 100·1) / 1476  =  2.79675
    trim = 1476·(30 − 29.02575) / 3690     =  0.38970
    GM = 7 − 2.79675 − 147.6/1476          =  4.10325
"""

BARGE = """\
format: 1
project: {title: Gabarra}
vessel: {type: other, Lpp: 60, B: 12, D: 4, T: 2.1, Cb: 1}
lightship:
  structure:
    hull: {weight: 400, xg: 30, kg: 2.8}
  machinery:
    machinery: {weight: 40, xg: 30, kg: 2.8}
  outfit:
    outfit: {weight: 40, xg: 30, kg: 2.8}
margins: {weight: 20 t}
deadweight:
  payload:
    cargo: {weight: 876, xg: 29.5, yg: 0.1, kg: 3}
  consumables:
    fuel: {weight: 100, xg: 20, kg: 1, free_surface: 147.6}
conditions: [departure]
hydrostatics:
  - {draught: 0.5, displacement: 369, LCB: 30, LCF: 30, KM: 24.25, MCT: 36.9}
  - {draught: 1, displacement: 738, LCB: 30, LCF: 30, KM: 12.5, MCT: 36.9}
  - {draught: 2, displacement: 1476, LCB: 30, LCF: 30, KM: 7, MCT: 36.9}
  - {draught: 3, displacement: 2214, LCB: 30, LCF: 30, KM: 5.5, MCT: 36.9}
"""
