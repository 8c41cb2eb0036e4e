"""Every key of the input format, with its meaning: what the reader accepts and the schema says."""

from reportgen.methods.particulars import PARTICULARS

FORMAT = 1

FILE = {
    "format": "Version of the input format: 1",
    "extends": "The vessel file that this one changes",
    "project": "What the cover page shows",
    "requirements": "The owner's requirements (RPA): subject → text, or a list of texts",
    "vessel": "Type and principal particulars",
    "superstructures": "Tiers of superstructure, deckhouses, casings and funnel",
    "outline": "Your own points for the sketch",
    "values": "Your own quantities, usable in any formula",
    "lightship": "Group → item id → item",
    "margins": "Margins on the lightship and on the displacement",
    "deadweight": "Group → item id → item; positions are optional",
    "references": "Similar ships",
    "earlier_estimates": "Earlier estimates of the lightship, for comparison",
    "chapters": "Optional chapters: uncertainty, conditions, weight_curve",
    "conditions": "Load conditions: departure, arrival, ballast, or your own",
    "hydrostatics": "Rows of hydrostatic data, for trim and GM in the load conditions",
    "weight_curve": "Stations and hull distribution of the weight curve",
    "accept": "Warnings that you accept, each with its reason",
    "text": "Your own prose for a chapter, in Markdown",
    "annexes": "Annexes: title → Markdown text",
    "bibliography": "Your own works: key → reference, cited in prose as [@key]",
}
PROJECT = {
    "title": "Title of the project",
    "number": "Project number",
    "author": "Author",
    "tutor": "Tutor",
    "institution": "School or office",
    "course": "Degree or academic year",
    "date": "Date, day first, or any text",
    "revision": "Revision",
    "logo": "PNG or JPEG file for the cover",
}
VESSEL = {"type": "Ship type, which only supplies default coefficients"} | {
    name: particular.description for name, particular in PARTICULARS.items()
}
ITEM = {
    "name": "Spanish name",
    "description": "Prose that opens the item's section",
    "count": "Number of units",
    "weight": "Weight of one unit, in t",
    "parts": "Part id → part, or a list of parts; instead of weight",
    "area": "Floor area in m², which with rate gives the weight",
    "rate": "Weight per area in kg/m², or a kind of room; parts inherit it",
    "alternatives": "Other estimates of the item's whole weight, set aside",
    "reason": "Why they were set aside",
    "need": "The amount needed, in t, where weight is the amount carried",
    "xg": "Centre forward of the aft perpendicular, in m",
    "yg": "Centre to starboard, in m; ±12.5 for port and starboard pairs",
    "kg": "Centre above the baseline, in m",
    "at": "The item whose centre this one shares, on the axes that it does not give",
    "extent": "[aft end, forward end] in m, for the weight curve",
    "sd": "Standard deviation of the weight (5 % or 3 t), or {weight, xg, kg}",
    "origin": "Where the weight comes from",
    "position_origin": "Where the position comes from",
    "placement": "Prose on how the centre was placed",
    "note": "Prose that closes the item's section",
}
FORMS = {
    "value": "A number or formula, with more said about it",
    "method": "A catalogue method; its inputs and steps are given by name beside it",
    "mean": "The mean of a list of values",
    "sum": "The sum of a list of values",
    "max": "The largest of a list of values, such as operating cases",
    "min": "The smallest of a list of values",
    "scale": "A base ship's figure, or the name of its datum, scaled to this ship",
    "regression": "The datum of the reference ships to fit a line to",
    "adopt": "The value adopted, beside its alternatives and the reason",
}
ABOUT = {
    "name": "Spanish name of this value, or of this case among others",
    "symbol": "Printed symbol; what follows _ is the subscript",
    "unit": "Unit of an entry of values",
    "origin": "Where the figure comes from",
    "source": "The work that it is taken from: a bibliography key or any text",
    "entry": "The value that a graph or table was entered with",
    "note": "Prose on this value",
    "plus": "A percentage added: 10 %, or {percent: 10, reason: …}",
    "minus": "A percentage taken off",
    "reason": "Why this value is adopted, or why the percentage is applied",
}
FORM_DETAILS = {
    "adopt": {"alternatives": "The values considered and set aside"},
    "scale": {
        "by": "The formula that the figure is proportional to",
        "base": "The base ship's data, or its name among the references",
    },
    "regression": {
        "against": "The formula that the datum depends on",
        "model": "linear (the default) or power",
    },
}
PERCENTAGE = {"percent": "The percentage", "reason": "Why it is applied"}
MARGINS = {
    "weight": "Margin on the weight: 5 % or 70 t",
    "xg": "Shift of XG forward: in m, or in % of Lpp",
    "kg": "Rise of KG: in m, or in % of KG",
    "lightship": "An adopted lightship weight, which implies the margin",
    "displacement": "Margin on lightship plus deadweight: 10 % or 500 t",
    "reason": "Prose on the margins",
}
ERECTION = {
    "name": "Spanish name",
    "kind": "superstructure (side to side), deckhouse, casing (beside the tiers) or funnel",
    "length": "Length in m",
    "height": "Height in m",
    "breadth": "Breadth in m; B for a superstructure that leaves it out",
    "x": "Its aft end from the aft perpendicular, for the sketch",
    "z": "Its floor above the baseline, for the sketch",
    "origin": "Where its sizes come from",
}
OUTLINE = {
    "profile": "The hull's side view: a closed list of [x, z]",
    "plan": "The deck's half-breadths from stern to bow: a list of [x, y]",
}
EARLIER_ESTIMATE = {
    "name": "What the estimate is called",
    "weight": "Its lightship weight; the sum of the breakdown if left out",
    "xg": "Its XG",
    "kg": "Its KG",
    "breakdown": "Name → weight",
    "note": "Prose on it",
}
TEXT = {
    "introduction": "Introducción",
    "lightship": "Peso en rosca",
    "sketch": "Croquis de centros de gravedad",
    "deadweight": "Peso muerto",
    "displacement": "Comprobación del desplazamiento",
    "uncertainty": "Incertidumbre del peso en rosca",
    "conditions": "Condiciones de carga",
    "weight_curve": "Distribución longitudinal del peso en rosca",
    "conclusions": "Conclusiones",
}
TABLE = {
    "table": "A CSV or XLSX file beside this one",
    "sheet": "Its sheet, if the workbook has several",
    "decimal": "Its decimal mark, comma or point, where its numbers leave that in doubt",
    "ignore": "Headings of columns to leave out",
}
ORIGINS = (
    "formula",
    "catalogue",
    "plan",
    "base_ship",
    "graph",
    "booklet",
    "requirement",
    "estimate",
    "assumed",
)
ERECTION_KINDS = ("superstructure", "deckhouse", "casing", "funnel")
CHAPTERS = ("uncertainty", "conditions", "weight_curve")
CONDITION = {
    "name": "Spanish name",
    "from": "The standard condition that it starts from: departure, arrival or ballast",
    "load": "Group or item of the deadweight → the percentage on board",
    "add": "Name → {weight, xg, kg} of a weight carried only in this condition",
}
HYDROSTATICS = {
    "displacement": "In t",
    "draught": "Mean draught in m",
    "LCB": "Centre of buoyancy from the aft perpendicular, in m",
    "KM": "Transverse metacentre above the baseline, in m",
    "MCT": "Moment to change trim one centimetre, in t·m/cm",
    "origin": "Where the data come from",
}
WEIGHT_CURVE = {
    "stations": "Number of equal spans between the perpendiculars; 20 if left out",
    "hull": "Relative ordinates of the hull's weight, at equal steps from stern to bow",
}
ACCEPTANCE = {
    "code": "The warning's code",
    "item": "The item that it is about; all of that code if left out",
    "reason": "Why it stands; the report prints this",
}
WARNINGS = (
    "displacement-mismatch",
    "coefficient-mismatch",
    "method-range",
    "method-spread",
    "missing-item",
    "outside-hull",
    "unlikely-position",
    "unlikely-weight",
    "far-from-estimate",
    "below-need",
    "outside-references",
    "no-margin",
)
