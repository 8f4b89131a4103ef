// Code generated from the CUE schema by make generate. DO NOT EDIT.

package shape

import (
	"math"

	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

const public = 95

var all = []*Shape{&v143, &v144, &v145, &v141, &v160, &v161, &v292, &v162, &v0, &v294, &v296, &v74, &v71, &v101, &v91, &v98, &v111, &v291, &v200, &v187, &v175, &v297, &v298, &v281, &v278, &v350, &v348, &v324, &v351, &v516, &v498, &v362, &v492, &v394, &v507, &v513, &v37, &v34, &v484, &v517, &v470, &v483, &v254, &v242, &v518, &v519, &v520, &v26, &v521, &v522, &v523, &v383, &v524, &v525, &v77, &v78, &v377, &v260, &v83, &v211, &v526, &v527, &v49, &v528, &v467, &v529, &v441, &v312, &v42, &v51, &v468, &v79, &v421, &v212, &v139, &v47, &v530, &v531, &v463, &v63, &v301, &v267, &v232, &v532, &v223, &v533, &v434, &v431, &v535, &v413, &v399, &v429, &v426, &v437, &v461, &v538, &v542, &v550, &v547, &v544}

var v0 = Shape{Name: "Role", Doc: "What a brake is there for.", Words: []string{"service", "emergency", "secondary", "parking"}}
var v1 = Shape{Form: 6, Name: "Role", Doc: "What a brake is there for.", Words: []string{"service", "emergency", "secondary", "parking"}, Element: &v0, Fewest: 1, Most: 4}
var v2 = schema.Interval{Low: 1, High: math.Inf(1)}
var v3 = schema.Interval{Low: 1, High: 3}
var v4 = Shape{Form: 2, Assumes: "the overspeed trip acts at 1.15 times the speed", Kind: "number", Tolerance: true, Possible: &v2, Usual: &v3, Default: "1.15", Assumed: units.Amount{Value: 1.15, Min: 1.15, Max: 1.15, Unit: units.Unit{Scale: 1}}}
var v5 = schema.Interval{Low: 1, High: 1000}
var v6 = Shape{Form: 2, Hardware: true, Kind: "count", Possible: &v5, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v7 = schema.Interval{High: math.Inf(1), LowOpen: true}
var v8 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v7, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v9 = schema.Interval{High: 1, LowOpen: true}
var v10 = schema.Interval{Low: 0.3, High: 1}
var v11 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v9, Usual: &v10, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v12 = Shape{Words: []string{"front", "rear"}}
var v13 = Shape{Assumes: "springs close the brake, as its kind and its parts suggest", Words: []string{"spring", "weight", "pressure", "hand"}}
var v14 = Shape{Words: []string{"foot", "hand"}}
var v15 = schema.Interval{Low: 5, High: 5e+06}
var v16 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "400 N"}
var v17 = Shape{Form: 7}
var v18 = schema.Interval{High: 3600}
var v19 = schema.Interval{Low: 0.001, High: 5}
var v20 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v18, Usual: &v19, Default: "0 s", Assumed: units.Amount{Unit: units.Unit{Symbol: "s", Scale: 1}}, Example: "0.2 s"}
var v21 = Shape{Form: 2, Name: "Time", Assumes: "the torque rises at once", Kind: "time", Tolerance: true, Possible: &v18, Usual: &v19, Default: "0 s", Assumed: units.Amount{Unit: units.Unit{Symbol: "s", Scale: 1}}, Example: "0.05 s"}
var v22 = Shape{Example: "mm"}
var v23 = schema.Interval{High: math.Inf(1)}
var v24 = Shape{Form: 2, Kind: "count", Possible: &v23, Example: "3"}
var v25 = Shape{Words: []string{"revolute", "prismatic", "helical", "cylindrical", "pinned-spherical", "universal", "spherical", "planar", "ball-in-cylinder", "line-contact", "point-contact"}}
var v26 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number."}
var v27 = Shape{Form: 6, Example: "[\"frame\", \"leftLever\"]", Element: &v26, Fewest: 2, Most: 2}
var v28 = Shape{Form: 2, Kind: "number"}
var v29 = Shape{Form: 6, Example: "[-250, 0, 0]", Element: &v28, Fewest: 3, Most: 3}
var v30 = Shape{Form: 6, Example: "[0, 0, 1]", Element: &v28, Fewest: 3, Most: 3}
var v31 = Shape{Form: 6, Example: "[0, 1, 0]", Element: &v28, Fewest: 3, Most: 3}
var v32 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "2 mm"}
var v33 = []Field{
	Field{Name: "type", Doc: "The kind of joint. universal is another name for pinned-spherical.", Required: true, Shape: &v25},
	Field{Name: "links", Doc: "The two links that it joins.", Required: true, Shape: &v27},
	Field{Name: "at", Doc: "Its position: x, y, z.", Shape: &v29},
	Field{Name: "axis", Doc: "Its axis. For pinned-spherical, the rotation that it blocks; for planar and point-contact, the normal; for line-contact, the line.", Shape: &v30},
	Field{Name: "normal", Doc: "The normal of a line-contact joint.", Shape: &v31},
	Field{Name: "pitch", Doc: "A helical joint's travel in one turn: a length, or a number in the linkage's unit.", Shape: &v32},
}
var v34 = Shape{Form: 3, Name: "Joint", Doc: "A joint between two links.", Fields: v33}
var v35 = Shape{Form: 5, Hardware: true, Element: &v34, Fewest: 1, Most: 300}
var v36 = []Field{
	Field{Name: "unit", Doc: "The unit of the coordinates. Required with them.", Shape: &v22},
	Field{Name: "mobility", Doc: "The freedoms that the mechanism is meant to have. Required without coordinates.", Shape: &v24},
	Field{Name: "joints", Doc: "The joints, by name. Either all have coordinates or none has.", Required: true, Shape: &v35},
}
var v37 = Shape{Form: 3, Name: "Linkage", Doc: "A brake's mechanism, with the brake closed. The link named `frame` is fixed.", Fields: v36}
var v38 = Shape{Hardware: true, Example: "moulded-flexible"}
var v39 = schema.Interval{Low: 0.01, High: 0.7}
var v40 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v9, Usual: &v39, Example: "0.42"}
var v41 = schema.Interval{Low: 10000, High: 1e+08}
var v42 = Shape{Form: 2, Name: "Pressure", Kind: "pressure", Tolerance: true, Possible: &v7, Usual: &v41, Example: "0.7 MPa"}
var v43 = schema.Interval{Low: 0.0016666666666666668, High: 100}
var v44 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v7, Usual: &v43, Example: "10 m/s"}
var v45 = schema.Interval{Low: -273.15, High: math.Inf(1), LowOpen: true}
var v46 = schema.Interval{Low: -70, High: 2000}
var v47 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v45, Usual: &v46, Example: "350 °C"}
var v48 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v45, Usual: &v46, Example: "175 °C"}
var v49 = Shape{Form: 2, Name: "HeatFlux", Kind: "heat flux", Tolerance: true, Possible: &v7, Usual: &v41, Example: "2.3 W/mm²"}
var v50 = schema.Interval{Low: 50000, High: 5e+08}
var v51 = Shape{Form: 2, Name: "PressureSpeed", Kind: "pressure times speed", Tolerance: true, Possible: &v7, Usual: &v50, Example: "5 MPa·m/s"}
var v52 = schema.Interval{Low: 0.05, High: 500}
var v53 = Shape{Form: 2, Name: "Conductivity", Kind: "thermal conductivity", Tolerance: true, Possible: &v7, Usual: &v52, Example: "0.8 W/(m·K)"}
var v54 = schema.Interval{Low: 300, High: 23000}
var v55 = Shape{Form: 2, Name: "Density", Kind: "density", Tolerance: true, Possible: &v7, Usual: &v54, Example: "1700 kg/m³"}
var v56 = schema.Interval{Low: 100, High: 5000}
var v57 = Shape{Form: 2, Name: "SpecificHeat", Kind: "specific heat", Tolerance: true, Possible: &v7, Usual: &v56, Example: "1250 J/(kg·K)"}
var v58 = schema.Interval{Low: 0.0001, High: 0.5}
var v59 = Shape{Form: 2, Name: "Thickness", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v58, Example: "8 mm"}
var v60 = schema.Interval{Low: 5e-05, High: 0.05}
var v61 = Shape{Form: 2, Name: "Thickness", Assumes: "the linings are new, and the closing spring has not lengthened", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v60, Example: "0.5 mm"}
var v62 = schema.Interval{Low: 5.000000000000001e-16, High: 5.0000000000000005e-12}
var v63 = Shape{Form: 2, Name: "WearRate", Kind: "wear rate", Tolerance: true, Possible: &v7, Usual: &v62, Example: "0.05 cm³/MJ"}
var v64 = schema.Interval{Low: 1e+06, High: 2e+10}
var v65 = Shape{Form: 2, Name: "Hardness", Assumes: "the spots of real contact run no hotter than the face", Kind: "hardness", Tolerance: true, Possible: &v7, Usual: &v64, Example: "390 MPa"}
var v66 = schema.Interval{Low: 1e-07, High: 0.001}
var v67 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v66, Example: "10 µm"}
var v68 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v45, Usual: &v46, Example: "300 °C"}
var v69 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v9, Example: "0.33"}
var v70 = []Field{
	Field{Name: "temperature", Doc: "The surface temperature.", Required: true, Shape: &v68},
	Field{Name: "friction", Doc: "The friction coefficient there.", Required: true, Shape: &v69},
}
var v71 = Shape{Form: 3, Name: "FadePoint", Doc: "A point on a lining's curve of friction against temperature.", Fields: v70}
var v72 = Shape{Form: 6, Element: &v71, Fewest: 1, Most: 100}
var v73 = []Field{
	Field{Name: "material", Doc: "A lining from `brakelint materials`.", Shape: &v38},
	Field{Name: "friction", Doc: "The friction coefficient. Required unless the material has one.", Shape: &v40},
	Field{Name: "maxPressure", Doc: "The greatest contact pressure.", Shape: &v42},
	Field{Name: "maxSpeed", Doc: "The greatest sliding speed.", Shape: &v44},
	Field{Name: "maxTemperature", Doc: "The greatest momentary temperature.", Shape: &v47},
	Field{Name: "maxContinuousTemperature", Doc: "The greatest sustained temperature.", Shape: &v48},
	Field{Name: "maxHeatFlux", Doc: "The greatest friction power on a unit of lining area.", Shape: &v49},
	Field{Name: "maxPV", Doc: "The greatest product of mean pressure and sliding speed.", Shape: &v51},
	Field{Name: "conductivity", Doc: "The thermal conductivity.", Shape: &v53},
	Field{Name: "density", Doc: "The density.", Shape: &v55},
	Field{Name: "specificHeat", Doc: "The specific heat.", Shape: &v57},
	Field{Name: "thickness", Doc: "The thickness, for the resistance split of heat.", Shape: &v59},
	Field{Name: "wearAllowance", Doc: "The thickness that may be lost before the brake is readjusted.", Shape: &v61},
	Field{Name: "wearRate", Doc: "The volume lost for each unit of friction work.", Shape: &v63},
	Field{Name: "hardness", Doc: "The indentation hardness, for the flash temperature.", Shape: &v65},
	Field{Name: "spotDiameter", Doc: "The diameter of a spot of real contact, for the flash temperature.", Shape: &v67},
	Field{Name: "fade", Doc: "Friction against temperature, in rising order of temperature.", Shape: &v72},
}
var v74 = Shape{Form: 3, Name: "Lining", Doc: "A friction material. A field that you give overrides the library's.", Fields: v73}
var v75 = Shape{Hardware: true, Example: "grey-iron-20"}
var v76 = Shape{Form: 2, Name: "Thickness", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v58, Example: "14 mm"}
var v77 = Shape{Form: 2, Name: "Conductivity", Kind: "thermal conductivity", Tolerance: true, Possible: &v7, Usual: &v52, Example: "46 W/(m·K)"}
var v78 = Shape{Form: 2, Name: "Density", Kind: "density", Tolerance: true, Possible: &v7, Usual: &v54, Example: "7200 kg/m³"}
var v79 = Shape{Form: 2, Name: "SpecificHeat", Kind: "specific heat", Tolerance: true, Possible: &v7, Usual: &v56, Example: "450 J/(kg·K)"}
var v80 = schema.Interval{Low: 1e+10, High: 1e+12}
var v81 = Shape{Form: 2, Name: "Stress", Kind: "pressure", Tolerance: true, Possible: &v7, Usual: &v80, Example: "200 GPa"}
var v82 = schema.Interval{Low: 1e-07, High: 0.0001}
var v83 = Shape{Form: 2, Name: "Expansion", Kind: "thermal expansion", Tolerance: true, Possible: &v7, Usual: &v82, Example: "12e-6 1/K"}
var v84 = schema.Interval{High: 0.5}
var v85 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v84, Example: "0.3"}
var v86 = schema.Interval{Low: 5e+06, High: 3e+09}
var v87 = Shape{Form: 2, Name: "Stress", Kind: "pressure", Tolerance: true, Possible: &v7, Usual: &v86, Example: "150 MPa"}
var v88 = Shape{Hardware: true, Example: "steel-a36"}
var v89 = Shape{Form: 2, Name: "Thickness", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v58, Example: "3 mm"}
var v90 = []Field{
	Field{Name: "material", Doc: "A rotor material from `brakelint materials`.", Shape: &v88},
	Field{Name: "thickness", Doc: "The layer's thickness.", Required: true, Shape: &v89},
	Field{Name: "conductivity", Doc: "The thermal conductivity. Required unless the material has one.", Shape: &v77},
	Field{Name: "density", Doc: "The density. Required unless the material has one.", Shape: &v78},
	Field{Name: "specificHeat", Doc: "The specific heat. Required unless the material has one.", Shape: &v79},
}
var v91 = Shape{Form: 3, Name: "Layer", Doc: "A facing on a rotor.", Fields: v90}
var v92 = Shape{Form: 6, Element: &v91, Most: 8}
var v93 = schema.Interval{Low: 20, High: math.Inf(1), LowOpen: true}
var v94 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v93, Usual: &v46, Example: "300 °C"}
var v95 = Shape{Form: 2, Name: "Conductivity", Kind: "thermal conductivity", Tolerance: true, Possible: &v7, Usual: &v52, Example: "42 W/(m·K)"}
var v96 = Shape{Form: 2, Name: "SpecificHeat", Kind: "specific heat", Tolerance: true, Possible: &v7, Usual: &v56, Example: "540 J/(kg·K)"}
var v97 = []Field{
	Field{Name: "temperature", Doc: "The temperature.", Required: true, Shape: &v94},
	Field{Name: "conductivity", Doc: "The thermal conductivity there.", Required: true, Shape: &v95},
	Field{Name: "specificHeat", Doc: "The specific heat there.", Required: true, Shape: &v96},
}
var v98 = Shape{Form: 3, Name: "HotProperties", Doc: "A rotor's properties at one temperature. Values between rows are interpolated.", Fields: v97}
var v99 = Shape{Form: 6, Element: &v98, Most: 100}
var v100 = []Field{
	Field{Name: "material", Doc: "A rotor material from `brakelint materials`.", Shape: &v75},
	Field{Name: "thickness", Doc: "The whole thickness of the rim, disc or plate, with any facing layers.", Shape: &v76},
	Field{Name: "conductivity", Doc: "The thermal conductivity, at 20 °C.", Shape: &v77},
	Field{Name: "density", Doc: "The density.", Shape: &v78},
	Field{Name: "specificHeat", Doc: "The specific heat, at 20 °C.", Shape: &v79},
	Field{Name: "modulus", Doc: "Young's modulus, for thermal stress.", Shape: &v81},
	Field{Name: "expansion", Doc: "The coefficient of linear expansion, for thermal stress.", Shape: &v83},
	Field{Name: "poisson", Doc: "Poisson's ratio, for thermal stress.", Shape: &v85},
	Field{Name: "allowableStress", Doc: "The greatest thermal stress.", Shape: &v87},
	Field{Name: "layers", Doc: "Facings of other materials, from the rubbing face inward. The rest of the thickness is the rotor's own material.", Shape: &v92},
	Field{Name: "byTemperature", Doc: "The rotor's own properties above 20 °C, in rising order of temperature.", Shape: &v99},
}
var v101 = Shape{Form: 3, Name: "Rotor", Doc: "The metal that the lining rubs on. A field that you give overrides the library's.", Fields: v100}
var v102 = schema.Interval{Low: 1, High: 20000}
var v103 = Shape{Form: 2, Name: "HeatTransfer", Kind: "heat transfer coefficient", Tolerance: true, Possible: &v23, Usual: &v102, Default: "10 W/(m²·K)", Assumed: units.Amount{Value: 10, Min: 10, Max: 10, Unit: units.Unit{Symbol: "W/(m²·K)", Scale: 1}}, Example: "30 W/(m²·K)"}
var v104 = schema.Interval{High: 1}
var v105 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v104, Default: "0.3", Assumed: units.Amount{Value: 0.3, Min: 0.3, Max: 0.3, Unit: units.Unit{Scale: 1}}}
var v106 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v104, Default: "0.8", Assumed: units.Amount{Value: 0.8, Min: 0.8, Max: 0.8, Unit: units.Unit{Scale: 1}}}
var v107 = schema.Interval{Low: 0.0001, High: 200}
var v108 = Shape{Form: 2, Name: "Area", Kind: "area", Tolerance: true, Possible: &v23, Usual: &v107, Example: "2.4 m²"}
var v109 = Shape{Form: 2, Name: "Fraction", Words: []string{"resistance"}, Kind: "number", Tolerance: true, Possible: &v9, Example: "1"}
var v110 = []Field{
	Field{Name: "convection", Doc: "The convection coefficient of the air, or of the oil round a wet pack.", Shape: &v103},
	Field{Name: "polishedEmissivity", Doc: "The emissivity of the rubbing face.", Shape: &v105},
	Field{Name: "matteEmissivity", Doc: "The emissivity of the other faces.", Shape: &v106},
	Field{Name: "matteArea", Doc: "One unit's cooled area other than the rubbing face. Left out: the swept area for a drum or a cone, and none for discs.", Shape: &v108},
	Field{Name: "rotorHeatShare", Doc: "The share of the heat that enters the rotor, or \"resistance\" for the steady-state split. A share below the default warns.", Shape: &v109},
}
var v111 = Shape{Form: 3, Name: "Cooling", Doc: "The rotor's surroundings. Every default here is a project default.", Fields: v110}
var v112 = Shape{Words: []string{"band"}}
var v113 = schema.Interval{Low: 0.05, High: 10}
var v114 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v113, Example: "1450 mm"}
var v115 = schema.Interval{High: 6.283185307179586, LowOpen: true}
var v116 = schema.Interval{Low: 0.5235987755982988, High: 6.283185307179586}
var v117 = Shape{Form: 2, Name: "Angle", Hardware: true, Kind: "angle", Tolerance: true, Possible: &v115, Usual: &v116, Example: "280°"}
var v118 = Shape{Form: 2, Name: "Force", Hardware: true, Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "6.7 kN"}
var v119 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "250 N"}
var v120 = schema.Interval{Low: 0.005, High: 15}
var v121 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "1.6 m"}
var v122 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "60 mm"}
var v123 = schema.Interval{Low: 0.001, High: 15}
var v124 = Shape{Form: 2, Name: "Length", Assumes: "the tight end is fixed to the frame, so the band cannot lock itself", Kind: "length", Tolerance: true, Possible: &v23, Usual: &v123, Default: "0 mm", Assumed: units.Amount{Unit: units.Unit{Symbol: "mm", Scale: 0.001}}, Example: "400 mm"}
var v125 = []Field{
	Field{Name: "force", Doc: "The force on the lever.", Required: true, Shape: &v119},
	Field{Name: "arm", Doc: "The arm of that force.", Required: true, Shape: &v121},
	Field{Name: "slackArm", Doc: "The arm of the slack end.", Required: true, Shape: &v122},
	Field{Name: "tightArm", Doc: "The arm of the tight end, where its pull helps to apply the brake.", Shape: &v124},
}
var v126 = Shape{Form: 3, Name: "BandLever", Doc: "A band brake's lever: force·arm = T₂·slackArm − T₁·tightArm.", Hardware: true, Fields: v125}
var v127 = schema.Interval{Low: 100, High: 1e+09}
var v128 = Shape{Form: 2, Name: "Stiffness", Hardware: true, Kind: "stiffness", Tolerance: true, Possible: &v7, Usual: &v127, Example: "20 N/mm"}
var v129 = schema.Interval{Low: 0.005, High: 2}
var v130 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v129, Example: "250 mm"}
var v131 = Shape{Form: 2, Kind: "count", Possible: &v5, Example: "20"}
var v132 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v58, Example: "30 mm"}
var v133 = Shape{Form: 2, Name: "Length", Assumes: "the blocks cover the whole wrap", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "120 mm"}
var v134 = []Field{
	Field{Name: "count", Doc: "How many there are.", Required: true, Shape: &v131},
	Field{Name: "thickness", Doc: "The radial thickness of one.", Required: true, Shape: &v132},
	Field{Name: "length", Doc: "The length of one, along the rim.", Shape: &v133},
}
var v135 = Shape{Form: 3, Name: "Blocks", Doc: "Equal blocks, evenly spaced over the wrap.", Hardware: true, Fields: v134}
var v136 = Shape{Words: []string{"rim", "textbook"}, Default: "rim"}
var v137 = schema.Interval{Low: 0.0001, High: 0.05}
var v138 = Shape{Form: 2, Name: "Thickness", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v137, Example: "5 mm"}
var v139 = Shape{Form: 2, Name: "Stress", Kind: "pressure", Tolerance: true, Possible: &v7, Usual: &v86, Example: "80 MPa"}
var v140 = []Field{
	Field{Name: "thickness", Doc: "Its thickness.", Shape: &v138},
	Field{Name: "allowableStress", Doc: "Its allowable tensile stress.", Shape: &v139},
}
var v141 = Shape{Form: 3, Name: "Strip", Doc: "The band's steel strip.", Fields: v140}
var v142 = []Field{
	Field{Name: "role", Doc: "What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.", From: "Common", Shape: &v1},
	Field{Name: "overspeed", Doc: "The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).", From: "Common", Shape: &v4},
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v6},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v8},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v11},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v12},
	Field{Name: "applied", Doc: "What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.", From: "Common", Shape: &v13},
	Field{Name: "operatedBy", Doc: "How a driver works its control, for a code's limit on that force.", From: "Common", Shape: &v14},
	Field{Name: "controlForce", Doc: "The force on that control that gives the torque described.", Needs: []string{"operatedBy"}, From: "Common", Shape: &v16},
	Field{Name: "safetyBrake", Doc: "It is a mine hoist's safety brake, where a code asks less of that than of the service brake.", From: "Common", Shape: &v17},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v20},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v21},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v37},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v74},
	Field{Name: "selfAdjusting", Doc: "It takes up its own wear, so its closing spring does not lengthen.", From: "Common", Shape: &v17},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v101},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v111},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v112},
	Field{Name: "drumDiameter", Doc: "The brake drum's diameter.", Required: true, Shape: &v114},
	Field{Name: "wrapAngle", Doc: "The arc that the band wraps.", Required: true, Shape: &v117},
	Field{Name: "slackTension", Doc: "The tension at the slack end when lowering.", Shape: &v118},
	Field{Name: "lever", Doc: "The lever that pulls the band.", Shape: &v126},
	Field{Name: "stiffness", Doc: "The rate of the spring that gives the lever's force or the slack tension, for the torque when worn.", Shape: &v128},
	Field{Name: "width", Doc: "The width of the band and its lining.", Shape: &v130},
	Field{Name: "blocks", Doc: "The blocks on the band.", Shape: &v135},
	Field{Name: "blockModel", Doc: "Where the blocks' friction acts: at the rim, or at the band as textbooks have it, which gives more torque.", Shape: &v136},
	Field{Name: "band", Doc: "The steel band.", Shape: &v141},
}
var v143 = Shape{Form: 3, Name: "Band", Doc: "A lined band, or a band with blocks, round a drum.", Fields: v142, OneOf: []string{"slackTension", "lever"}}
var v144 = Shape{Form: 3, Name: "BandLever", Doc: "A band brake's lever: force·arm = T₂·slackArm − T₁·tightArm.", Fields: v125}
var v145 = Shape{Form: 3, Name: "Blocks", Doc: "Equal blocks, evenly spaced over the wrap.", Fields: v134}
var v146 = Shape{Words: []string{"block"}}
var v147 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v113, Example: "500 mm"}
var v148 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "900 N"}
var v149 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "900 mm"}
var v150 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "200 mm"}
var v151 = schema.Interval{Low: -1000, High: math.Inf(1)}
var v152 = schema.Interval{Low: -15, High: 15}
var v153 = Shape{Form: 2, Name: "Quantity", Doc: "A number and its unit: \"400 mm\". It may carry a tolerance: \"400 ± 0.5 mm\", \"1.9 kN ± 5%\".", Assumes: "the friction's line passes through the pivot, so the block cannot lock itself", Kind: "length", Tolerance: true, Possible: &v151, Usual: &v152, Default: "0 mm", Assumed: units.Amount{Unit: units.Unit{Symbol: "mm", Scale: 0.001}}, Example: "60 mm"}
var v154 = []Field{
	Field{Name: "force", Doc: "The force on the lever.", Required: true, Shape: &v148},
	Field{Name: "arm", Doc: "The arm of that force.", Required: true, Shape: &v149},
	Field{Name: "blockArm", Doc: "The arm of the force between the block and the drum.", Required: true, Shape: &v150},
	Field{Name: "frictionArm", Doc: "The arm of the friction: positive where it helps to apply the block, turning forward or lowering.", Shape: &v153},
}
var v155 = Shape{Form: 3, Name: "BlockLever", Doc: "A block's lever. All arms are about its pivot.", Hardware: true, Fields: v154}
var v156 = Shape{Form: 2, Name: "Stiffness", Hardware: true, Kind: "stiffness", Tolerance: true, Possible: &v7, Usual: &v127, Example: "10 N/mm"}
var v157 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v129, Example: "80 mm"}
var v158 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "150 mm"}
var v159 = []Field{
	Field{Name: "role", Doc: "What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.", From: "Common", Shape: &v1},
	Field{Name: "overspeed", Doc: "The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).", From: "Common", Shape: &v4},
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v6},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v8},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v11},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v12},
	Field{Name: "applied", Doc: "What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.", From: "Common", Shape: &v13},
	Field{Name: "operatedBy", Doc: "How a driver works its control, for a code's limit on that force.", From: "Common", Shape: &v14},
	Field{Name: "controlForce", Doc: "The force on that control that gives the torque described.", Needs: []string{"operatedBy"}, From: "Common", Shape: &v16},
	Field{Name: "safetyBrake", Doc: "It is a mine hoist's safety brake, where a code asks less of that than of the service brake.", From: "Common", Shape: &v17},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v20},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v21},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v37},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v74},
	Field{Name: "selfAdjusting", Doc: "It takes up its own wear, so its closing spring does not lengthen.", From: "Common", Shape: &v17},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v101},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v111},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v146},
	Field{Name: "drumDiameter", Doc: "The brake drum's diameter.", Required: true, Shape: &v147},
	Field{Name: "lever", Doc: "The lever that presses the block on.", Required: true, Shape: &v155},
	Field{Name: "stiffness", Doc: "The rate of the spring that gives the lever's force, for the torque when worn.", Shape: &v156},
	Field{Name: "width", Doc: "The block's width.", Shape: &v157},
	Field{Name: "length", Doc: "The block's length along the rim.", Shape: &v158},
}
var v160 = Shape{Form: 3, Name: "Block", Doc: "One short block on a lever.", Fields: v159}
var v161 = Shape{Form: 3, Name: "BlockLever", Doc: "A block's lever. All arms are about its pivot.", Fields: v154}
var v162 = Shape{Name: "BrakeKind", Doc: "The kinds of brake.", Words: []string{"disc", "shoe", "band", "multi-disc", "rated", "hinged-shoe", "block", "cone"}}
var v163 = []Field{
	Field{Name: "kind", Required: true, Shape: &v162},
}
var v164 = Shape{Words: []string{"disc"}}
var v165 = Shape{Form: 2, Hardware: true, Kind: "count", Possible: &v5, Example: "18"}
var v166 = schema.Interval{Low: 0.02, High: 8}
var v167 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v166, Example: "1.825 m"}
var v168 = Shape{Form: 2, Name: "Force", Hardware: true, Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "80 kN"}
var v169 = Shape{Form: 2, Name: "Stiffness", Hardware: true, Kind: "stiffness", Tolerance: true, Possible: &v7, Usual: &v127, Example: "8 kN/mm"}
var v170 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "A"}
var v171 = Shape{Words: []string{"left", "right"}}
var v172 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "80 kN"}
var v173 = Shape{Form: 2, Name: "Stiffness", Kind: "stiffness", Tolerance: true, Possible: &v7, Usual: &v127, Example: "8 kN/mm"}
var v174 = []Field{
	Field{Name: "stand", Doc: "The stand that carries it.", Required: true, Shape: &v170},
	Field{Name: "side", Doc: "The face of the disc that it presses on.", Required: true, Shape: &v171},
	Field{Name: "force", Doc: "The force on its pad.", Required: true, Shape: &v172},
	Field{Name: "stiffness", Doc: "The stiffness of its springs.", Shape: &v173},
}
var v175 = Shape{Form: 3, Name: "Module", Doc: "One module of a disc brake.", Fields: v174}
var v176 = Shape{Form: 6, Hardware: true, Element: &v175, Fewest: 1, Most: 1000}
var v177 = schema.Interval{Low: 0.0001, High: 2}
var v178 = Shape{Form: 2, Name: "Area", Hardware: true, Kind: "area", Tolerance: true, Possible: &v7, Usual: &v177, Example: "1000 cm²"}
var v179 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v129, Example: "300 mm"}
var v180 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "100 mm"}
var v181 = schema.Interval{Low: 0.03490658503988659, High: 6.283185307179586}
var v182 = Shape{Form: 2, Name: "Angle", Hardware: true, Kind: "angle", Tolerance: true, Possible: &v115, Usual: &v181, Example: "60°"}
var v183 = Shape{Words: []string{"uniform-wear", "uniform-pressure"}}
var v184 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "125 mm"}
var v185 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "60 mm"}
var v186 = []Field{
	Field{Name: "innerRadius", Doc: "A sector's inner radius.", Needs: []string{"outerRadius", "angle"}, Shape: &v180},
	Field{Name: "outerRadius", Doc: "A sector's outer radius.", Needs: []string{"innerRadius"}, Shape: &v158},
	Field{Name: "angle", Doc: "The arc that a sector spans.", Needs: []string{"innerRadius"}, Shape: &v182},
	Field{Name: "pressureModel", Doc: "How pressure is spread over a sector: as when worn in, which it is if left out, or as when new.", Needs: []string{"innerRadius"}, Shape: &v183},
	Field{Name: "centreRadius", Doc: "From the disc's centre to a circle's.", Needs: []string{"diameter"}, Shape: &v184},
	Field{Name: "diameter", Doc: "A circle's diameter, which is at most centreRadius.", Needs: []string{"centreRadius"}, Shape: &v185},
}
var v187 = Shape{Form: 3, Name: "Pad", Doc: "A pad: a sector, with innerRadius, outerRadius and angle, or a circle, with centreRadius and diameter.", Fields: v186}
var v188 = Shape{Words: []string{"single", "timed", "selective", "coasting"}, Default: "single"}
var v189 = Shape{Form: 2, Kind: "count", Possible: &v2, Example: "8"}
var v190 = schema.Interval{Low: 0.01, High: 60}
var v191 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v18, Usual: &v190, Example: "1.5 s"}
var v192 = []Field{
	Field{Name: "mode", Doc: "single: all at once. timed: the first stage, then the rest after the delay. selective: only the first stage when raising. coasting: none when raising.", Shape: &v188},
	Field{Name: "firstStagePairs", Doc: "The pairs in the first stage. For timed and selective control.", Shape: &v189},
	Field{Name: "delay", Doc: "From the end of the dead time to the second stage. For timed control.", Shape: &v191},
}
var v193 = Shape{Form: 3, Name: "Control", Doc: "The stages of a disc brake.", Hardware: true, Fields: v192}
var v194 = schema.Interval{Low: 980.665, High: 1.96133e+06}
var v195 = Shape{Form: 2, Name: "Weight", Kind: "weight", Tolerance: true, Possible: &v7, Usual: &v194, Example: "26.7 kN"}
var v196 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v7, Usual: &v43, Example: "16 m/s"}
var v197 = []Field{
	Field{Name: "axleLoad", Doc: "The load on the axle, as a mass or a weight.", Required: true, Shape: &v195},
	Field{Name: "speed", Doc: "The vehicle's speed.", Required: true, Shape: &v196},
}
var v198 = Shape{Form: 3, Name: "Reference", Doc: "A vehicle axle whose disc brakes are proven in service.", Assumes: "the power criterion is left out", Fields: v197}
var v199 = []Field{
	Field{Name: "role", Doc: "What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.", From: "Common", Shape: &v1},
	Field{Name: "overspeed", Doc: "The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).", From: "Common", Shape: &v4},
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v6},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v8},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v11},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v12},
	Field{Name: "applied", Doc: "What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.", From: "Common", Shape: &v13},
	Field{Name: "operatedBy", Doc: "How a driver works its control, for a code's limit on that force.", From: "Common", Shape: &v14},
	Field{Name: "controlForce", Doc: "The force on that control that gives the torque described.", Needs: []string{"operatedBy"}, From: "Common", Shape: &v16},
	Field{Name: "safetyBrake", Doc: "It is a mine hoist's safety brake, where a code asks less of that than of the service brake.", From: "Common", Shape: &v17},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v20},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v21},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v37},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v74},
	Field{Name: "selfAdjusting", Doc: "It takes up its own wear, so its closing spring does not lengthen.", From: "Common", Shape: &v17},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v101},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v111},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v164},
	Field{Name: "pairs", Doc: "How many pads one unit has.", Required: true, Shape: &v165},
	Field{Name: "meanRadius", Doc: "The radius at which the pads act. Required without pad.", Shape: &v167},
	Field{Name: "force", Doc: "The force on each pad.", Shape: &v168},
	Field{Name: "stiffness", Doc: "The rate of the spring that gives that force, for the torque when worn.", Shape: &v169},
	Field{Name: "modules", Doc: "Each module as built or measured, one for each pair.", Shape: &v176},
	Field{Name: "padArea", Doc: "The area of one pad.", Shape: &v178},
	Field{Name: "trackWidth", Doc: "The radial width of the track that the pads sweep.", Shape: &v179},
	Field{Name: "pad", Doc: "The shape of one pad, in place of meanRadius, padArea and trackWidth.", Shape: &v187},
	Field{Name: "control", Doc: "How the pairs are applied in a safety stop.", Shape: &v193},
	Field{Name: "reference", Doc: "A proven vehicle axle, for a hoist's power criterion.", Shape: &v198},
}
var v200 = Shape{Form: 3, Name: "Disc", Doc: "A disc brake of spring-applied modules, each with one pad: one friction pair.", Fields: v199, OneOf: []string{"force", "modules"}}
var v201 = Shape{Words: []string{"shoe"}}
var v202 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v113, Example: "400 mm"}
var v203 = schema.Interval{High: 3.141592653589793, LowOpen: true, HighOpen: true}
var v204 = schema.Interval{Low: 0.17453292519943295, High: 3.141592653589793}
var v205 = Shape{Form: 2, Name: "Angle", Hardware: true, Kind: "angle", Tolerance: true, Possible: &v203, Usual: &v204, Example: "70°"}
var v206 = schema.Interval{Low: -1.5707963267948966, High: 1.5707963267948966, LowOpen: true, HighOpen: true}
var v207 = Shape{Form: 2, Name: "Angle", Hardware: true, Kind: "angle", Tolerance: true, Possible: &v206, Default: "0°", Assumed: units.Amount{Unit: units.Unit{Symbol: "°", Scale: 0.017453292519943295}}, Example: "10°"}
var v208 = Shape{Words: []string{"projected", "flat", "cosine"}, Default: "projected"}
var v209 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v129, Example: "180 mm"}
var v210 = Shape{Form: 2, Name: "Force", Hardware: true, Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "9.5 kN"}
var v211 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "1.9 kN"}
var v212 = Shape{Form: 2, Name: "Stiffness", Kind: "stiffness", Tolerance: true, Possible: &v7, Usual: &v127, Example: "32 N/mm"}
var v213 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "260 mm"}
var v214 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "150 mm"}
var v215 = []Field{
	Field{Name: "force", Doc: "The force with the brake closed.", Shape: &v211},
	Field{Name: "stiffness", Doc: "The spring rate.", Shape: &v212},
	Field{Name: "freeLength", Doc: "The unloaded length.", Shape: &v213},
	Field{Name: "setLength", Doc: "The length with the brake closed.", Needs: []string{"stiffness", "freeLength"}, Shape: &v150},
	Field{Name: "solidLength", Doc: "The length at which its coils touch.", Shape: &v214},
}
var v216 = Shape{Form: 3, Name: "Spring", Doc: "A compression spring.", Hardware: true, Fields: v215, OneOf: []string{"force", "setLength"}}
var v217 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "520 mm"}
var v218 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "240 mm"}
var v219 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "30 mm"}
var v220 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "75 mm"}
var v221 = Shape{Form: 2, Name: "Fraction", Assumes: "the levers lose nothing", Kind: "number", Tolerance: true, Possible: &v9, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v222 = []Field{
	Field{Name: "length", Doc: "From a shoe lever's bottom pivot to its top pivot.", Required: true, Shape: &v217},
	Field{Name: "shoePivot", Doc: "From the bottom pivot to the shoe's pivot.", Required: true, Shape: &v218},
	Field{Name: "rodArm", Doc: "The tie rod's arm on the top lever.", Required: true, Shape: &v219},
	Field{Name: "springArm", Doc: "The spring's arm on the top lever.", Required: true, Shape: &v220},
	Field{Name: "efficiency", Doc: "The efficiency of the levers.", Shape: &v221},
}
var v223 = Shape{Form: 3, Name: "ShoeLever", Doc: "A shoe brake's levers.", Fields: v222}
var v224 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "1000 N"}
var v225 = schema.Interval{Low: 0.001, High: 1}
var v226 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v225, Example: "60 mm"}
var v227 = []Field{
	Field{Name: "force", Doc: "Its rated force.", Required: true, Shape: &v224},
	Field{Name: "stroke", Doc: "Its full stroke.", Required: true, Shape: &v226},
	Field{Name: "arm", Doc: "Its arm on the top lever.", Required: true, Shape: &v150},
}
var v228 = Shape{Form: 3, Name: "Thruster", Doc: "A thruster.", Hardware: true, Fields: v227}
var v229 = schema.Interval{Low: 0.0001, High: 0.02}
var v230 = Shape{Form: 2, Name: "Thickness", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v229, Example: "1.2 mm"}
var v231 = []Field{
	Field{Name: "role", Doc: "What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.", From: "Common", Shape: &v1},
	Field{Name: "overspeed", Doc: "The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).", From: "Common", Shape: &v4},
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v6},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v8},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v11},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v12},
	Field{Name: "applied", Doc: "What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.", From: "Common", Shape: &v13},
	Field{Name: "operatedBy", Doc: "How a driver works its control, for a code's limit on that force.", From: "Common", Shape: &v14},
	Field{Name: "controlForce", Doc: "The force on that control that gives the torque described.", Needs: []string{"operatedBy"}, From: "Common", Shape: &v16},
	Field{Name: "safetyBrake", Doc: "It is a mine hoist's safety brake, where a code asks less of that than of the service brake.", From: "Common", Shape: &v17},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v20},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v21},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v37},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v74},
	Field{Name: "selfAdjusting", Doc: "It takes up its own wear, so its closing spring does not lengthen.", From: "Common", Shape: &v17},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v101},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v111},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v201},
	Field{Name: "drumDiameter", Doc: "The brake drum's diameter.", Required: true, Shape: &v202},
	Field{Name: "wrapAngle", Doc: "The arc of one shoe's lining.", Required: true, Shape: &v205},
	Field{Name: "wrapOffset", Doc: "How far the middle of the lining is from the line of the shoe's force.", Shape: &v207},
	Field{Name: "wrapModel", Doc: "How pressure is spread over the arc. The default gives the least torque; the others warn.", Shape: &v208},
	Field{Name: "width", Doc: "The lining's width.", Shape: &v209},
	Field{Name: "shoeForce", Doc: "The force that presses each shoe on the drum.", Shape: &v210},
	Field{Name: "spring", Doc: "The closing spring.", Needs: []string{"lever"}, Shape: &v216},
	Field{Name: "lever", Doc: "The levers between the spring and the shoes.", Shape: &v223},
	Field{Name: "thruster", Doc: "The thruster that opens the brake.", Shape: &v228},
	Field{Name: "gap", Doc: "The clearance of each shoe when open.", Shape: &v230},
}
var v232 = Shape{Form: 3, Name: "Shoe", Doc: "Two pivoted shoes on a drum.", Fields: v231, OneOf: []string{"shoeForce", "spring"}}
var v233 = Shape{Words: []string{"multi-disc"}}
var v234 = Shape{Form: 2, Hardware: true, Kind: "count", Possible: &v5, Example: "8"}
var v235 = schema.Interval{Low: 0.02, High: 5}
var v236 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v235, Example: "220 mm"}
var v237 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "160 mm"}
var v238 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v104, Example: "0.1"}
var v239 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "25 mm"}
var v240 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "115 mm"}
var v241 = []Field{
	Field{Name: "friction", Doc: "The friction coefficient of sliding along them.", Required: true, Shape: &v238},
	Field{Name: "shaftRadius", Doc: "The pitch radius of the shaft's splines.", Required: true, Shape: &v239},
	Field{Name: "housingRadius", Doc: "The pitch radius of the housing's splines.", Required: true, Shape: &v240},
}
var v242 = Shape{Form: 3, Name: "Splines", Doc: "A pack's splines.", Fields: v241}
var v243 = Shape{Form: 2, Name: "Force", Hardware: true, Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "26 kN"}
var v244 = Shape{Form: 2, Name: "Stiffness", Hardware: true, Kind: "stiffness", Tolerance: true, Possible: &v7, Usual: &v127, Example: "2 kN/mm"}
var v245 = schema.Interval{Low: 0.005, High: 5}
var v246 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v245, Example: "205 mm"}
var v247 = Shape{Form: 2, Name: "Length", Assumes: "the piston is a full disc", Kind: "length", Tolerance: true, Possible: &v23, Usual: &v120, Default: "0 mm", Assumed: units.Amount{Unit: units.Unit{Symbol: "mm", Scale: 0.001}}, Example: "160 mm"}
var v248 = Shape{Form: 2, Name: "Pressure", Kind: "pressure", Tolerance: true, Possible: &v7, Usual: &v41, Example: "2.1 MPa"}
var v249 = Shape{Form: 2, Name: "Force", Assumes: "no return spring opposes the piston", Kind: "force", Tolerance: true, Possible: &v23, Usual: &v15, Default: "0 N", Assumed: units.Amount{Unit: units.Unit{Symbol: "N", Scale: 1}}, Example: "600 N"}
var v250 = []Field{
	Field{Name: "outerDiameter", Doc: "Its outer diameter.", Required: true, Shape: &v246},
	Field{Name: "innerDiameter", Doc: "Its inner diameter.", Shape: &v247},
	Field{Name: "pressure", Doc: "The fluid's pressure.", Required: true, Shape: &v248},
	Field{Name: "returnForce", Doc: "The force of the return springs.", Shape: &v249},
}
var v251 = Shape{Form: 3, Name: "Piston", Doc: "An annular piston.", Hardware: true, Fields: v250}
var v252 = Shape{Words: []string{"uniform-wear", "uniform-pressure"}, Default: "uniform-wear"}
var v253 = []Field{
	Field{Name: "role", Doc: "What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.", From: "Common", Shape: &v1},
	Field{Name: "overspeed", Doc: "The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).", From: "Common", Shape: &v4},
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v6},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v8},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v11},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v12},
	Field{Name: "applied", Doc: "What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.", From: "Common", Shape: &v13},
	Field{Name: "operatedBy", Doc: "How a driver works its control, for a code's limit on that force.", From: "Common", Shape: &v14},
	Field{Name: "controlForce", Doc: "The force on that control that gives the torque described.", Needs: []string{"operatedBy"}, From: "Common", Shape: &v16},
	Field{Name: "safetyBrake", Doc: "It is a mine hoist's safety brake, where a code asks less of that than of the service brake.", From: "Common", Shape: &v17},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v20},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v21},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v37},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v74},
	Field{Name: "selfAdjusting", Doc: "It takes up its own wear, so its closing spring does not lengthen.", From: "Common", Shape: &v17},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v101},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v111},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v233},
	Field{Name: "pairs", Doc: "How many rubbing faces one pack has.", Required: true, Shape: &v234},
	Field{Name: "outerDiameter", Doc: "The facing's outer diameter.", Required: true, Shape: &v236},
	Field{Name: "innerDiameter", Doc: "The facing's inner diameter.", Required: true, Shape: &v237},
	Field{Name: "splines", Doc: "The splines that the discs slide on.", Required: true, Shape: &v242},
	Field{Name: "force", Doc: "The force that clamps the pack.", Shape: &v243},
	Field{Name: "stiffness", Doc: "The rate of the spring that gives that force, for the torque when worn.", Shape: &v244},
	Field{Name: "piston", Doc: "The piston that clamps the pack.", Shape: &v251},
	Field{Name: "pressureModel", Doc: "How pressure is spread over the facing: as when worn in, or as when new.", Shape: &v252},
}
var v254 = Shape{Form: 3, Name: "MultiDisc", Doc: "A pack of discs, splined in turn to the shaft and the housing.", Fields: v253, OneOf: []string{"force", "piston"}}
var v255 = Shape{Words: []string{"rated"}}
var v256 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Hardware: true, Example: "Thruster drum brake, size 315"}
var v257 = schema.Interval{Low: 0.5, High: 1e+08}
var v258 = Shape{Form: 2, Name: "Torque", Hardware: true, Kind: "torque", Tolerance: true, Possible: &v7, Usual: &v257, Example: "750 N·m"}
var v259 = schema.Interval{Low: 1, High: 1e+14}
var v260 = Shape{Form: 2, Name: "Energy", Kind: "energy", Tolerance: true, Possible: &v7, Usual: &v259, Example: "120 kJ"}
var v261 = schema.Interval{Low: 1, High: 5e+07}
var v262 = Shape{Form: 2, Name: "Power", Kind: "power", Tolerance: true, Possible: &v7, Usual: &v261, Example: "2160 kJ/h"}
var v263 = schema.Interval{Low: 0.010471975511965978, High: 5235.987755982989}
var v264 = Shape{Form: 2, Name: "RotationalSpeed", Kind: "rotational speed", Tolerance: true, Possible: &v7, Usual: &v263, Example: "2400 rpm"}
var v265 = Shape{Form: 2, Name: "Energy", Kind: "energy", Tolerance: true, Possible: &v7, Usual: &v259, Example: "900 MJ"}
var v266 = []Field{
	Field{Name: "role", Doc: "What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.", From: "Fitting", Shape: &v1},
	Field{Name: "overspeed", Doc: "The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).", From: "Fitting", Shape: &v4},
	Field{Name: "count", Doc: "How many identical units act together.", From: "Fitting", Shape: &v6},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Fitting", Shape: &v8},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Fitting", Shape: &v11},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Fitting", Shape: &v12},
	Field{Name: "applied", Doc: "What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.", From: "Fitting", Shape: &v13},
	Field{Name: "operatedBy", Doc: "How a driver works its control, for a code's limit on that force.", From: "Fitting", Shape: &v14},
	Field{Name: "controlForce", Doc: "The force on that control that gives the torque described.", Needs: []string{"operatedBy"}, From: "Fitting", Shape: &v16},
	Field{Name: "safetyBrake", Doc: "It is a mine hoist's safety brake, where a code asks less of that than of the service brake.", From: "Fitting", Shape: &v17},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Fitting", Shape: &v20},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Fitting", Shape: &v21},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Fitting", Shape: &v37},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v255},
	Field{Name: "model", Doc: "The maker's name for it.", Shape: &v256},
	Field{Name: "ratedTorque", Doc: "The dynamic torque of one unit, as set.", Required: true, Shape: &v258},
	Field{Name: "maxEnergy", Doc: "The most friction work that one unit may do in one cycle.", Shape: &v260},
	Field{Name: "maxPower", Doc: "The greatest mean friction power of one unit over the duty.", Shape: &v262},
	Field{Name: "maxSpeed", Doc: "The greatest speed of the brake's shaft.", Shape: &v264},
	Field{Name: "lifeEnergy", Doc: "The friction work that one unit can do before it must be readjusted or relined.", Shape: &v265},
}
var v267 = Shape{Form: 3, Name: "Rated", Doc: "A brake bought from a catalogue, known by its data sheet. Give the maker's band of torque as a tolerance.", Fields: v266}
var v268 = Shape{Words: []string{"hinged-shoe"}}
var v269 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v113, Example: "320 mm"}
var v270 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v129, Example: "50 mm"}
var v271 = schema.Interval{High: 3.141592653589793, HighOpen: true}
var v272 = Shape{Form: 2, Name: "Angle", Hardware: true, Kind: "angle", Tolerance: true, Possible: &v271, Example: "20°"}
var v273 = schema.Interval{High: 3.141592653589793, LowOpen: true}
var v274 = Shape{Form: 2, Name: "Angle", Hardware: true, Kind: "angle", Tolerance: true, Possible: &v273, Usual: &v204, Example: "135°"}
var v275 = Shape{Form: 2, Name: "Force", Hardware: true, Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "1.6 kN"}
var v276 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "235 mm"}
var v277 = Shape{Form: 2, Name: "Stiffness", Hardware: true, Kind: "stiffness", Tolerance: true, Possible: &v7, Usual: &v127, Example: "50 N/mm"}
var v278 = Shape{Name: "ShoeSense", Doc: "Whether friction pulls a shoe on or pushes it off.", Words: []string{"leading", "trailing"}}
var v279 = Shape{Form: 6, Example: "[\"leading\", \"trailing\"]", Element: &v278, Fewest: 1, Most: 2}
var v280 = []Field{
	Field{Name: "role", Doc: "What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.", From: "Common", Shape: &v1},
	Field{Name: "overspeed", Doc: "The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).", From: "Common", Shape: &v4},
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v6},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v8},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v11},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v12},
	Field{Name: "applied", Doc: "What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.", From: "Common", Shape: &v13},
	Field{Name: "operatedBy", Doc: "How a driver works its control, for a code's limit on that force.", From: "Common", Shape: &v14},
	Field{Name: "controlForce", Doc: "The force on that control that gives the torque described.", Needs: []string{"operatedBy"}, From: "Common", Shape: &v16},
	Field{Name: "safetyBrake", Doc: "It is a mine hoist's safety brake, where a code asks less of that than of the service brake.", From: "Common", Shape: &v17},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v20},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v21},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v37},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v74},
	Field{Name: "selfAdjusting", Doc: "It takes up its own wear, so its closing spring does not lengthen.", From: "Common", Shape: &v17},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v101},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v111},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v268},
	Field{Name: "drumDiameter", Doc: "The brake drum's diameter.", Required: true, Shape: &v269},
	Field{Name: "width", Doc: "The lining's width.", Required: true, Shape: &v270},
	Field{Name: "hingeRadius", Doc: "From the drum's centre to the pin.", Required: true, Shape: &v184},
	Field{Name: "startAngle", Doc: "Where the lining starts.", Required: true, Shape: &v272},
	Field{Name: "endAngle", Doc: "Where it ends.", Required: true, Shape: &v274},
	Field{Name: "force", Doc: "The force on each shoe.", Required: true, Shape: &v275},
	Field{Name: "forceArm", Doc: "The arm of that force about the pin.", Required: true, Shape: &v276},
	Field{Name: "stiffness", Doc: "The rate of the spring that gives each shoe's force, for the torque when worn.", Shape: &v277},
	Field{Name: "shoes", Doc: "The one or two shoes, turning forward or lowering. Friction pulls a leading shoe on. Left out: one of each.", Shape: &v279},
}
var v281 = Shape{Form: 3, Name: "HingedShoe", Doc: "Long shoes that each swing on a fixed pin, inside or outside a drum. Angles are from the line through the drum's centre and the pin.", Fields: v280}
var v282 = Shape{Words: []string{"cone"}}
var v283 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v235, Example: "330 mm"}
var v284 = Shape{Form: 2, Name: "Length", Hardware: true, Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "290 mm"}
var v285 = schema.Interval{High: 1.5707963267948966, LowOpen: true}
var v286 = schema.Interval{Low: 0.06981317007977318, High: 1.5707963267948966}
var v287 = Shape{Form: 2, Name: "Angle", Hardware: true, Kind: "angle", Tolerance: true, Possible: &v285, Usual: &v286, Example: "22°"}
var v288 = Shape{Form: 2, Name: "Force", Hardware: true, Kind: "force", Tolerance: true, Possible: &v7, Usual: &v15, Example: "2.4 kN"}
var v289 = Shape{Form: 2, Name: "Stiffness", Hardware: true, Kind: "stiffness", Tolerance: true, Possible: &v7, Usual: &v127, Example: "100 N/mm"}
var v290 = []Field{
	Field{Name: "role", Doc: "What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.", From: "Common", Shape: &v1},
	Field{Name: "overspeed", Doc: "The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).", From: "Common", Shape: &v4},
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v6},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v8},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v11},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v12},
	Field{Name: "applied", Doc: "What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.", From: "Common", Shape: &v13},
	Field{Name: "operatedBy", Doc: "How a driver works its control, for a code's limit on that force.", From: "Common", Shape: &v14},
	Field{Name: "controlForce", Doc: "The force on that control that gives the torque described.", Needs: []string{"operatedBy"}, From: "Common", Shape: &v16},
	Field{Name: "safetyBrake", Doc: "It is a mine hoist's safety brake, where a code asks less of that than of the service brake.", From: "Common", Shape: &v17},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v20},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v21},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v37},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v74},
	Field{Name: "selfAdjusting", Doc: "It takes up its own wear, so its closing spring does not lengthen.", From: "Common", Shape: &v17},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v101},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v111},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v282},
	Field{Name: "outerDiameter", Doc: "The face's larger diameter.", Required: true, Shape: &v283},
	Field{Name: "innerDiameter", Doc: "The face's smaller diameter.", Required: true, Shape: &v284},
	Field{Name: "halfAngle", Doc: "The angle between the face and the axis.", Required: true, Shape: &v287},
	Field{Name: "force", Doc: "The force along the axis.", Required: true, Shape: &v288},
	Field{Name: "stiffness", Doc: "The rate of the spring that gives that force, for the torque when worn.", Shape: &v289},
	Field{Name: "pressureModel", Doc: "How pressure is spread over the face: as when worn in, or as when new.", Shape: &v252},
}
var v291 = Shape{Form: 3, Name: "Cone", Doc: "A lined cone, pressed along its axis into a cup.", Fields: v290}
var v292 = Shape{Form: 4, Name: "Brake", Doc: "A brake of any kind. Any kind goes on any machine.", Fields: v163, Variants: []*Shape{&v200, &v232, &v143, &v254, &v267, &v281, &v160, &v291}}
var v293 = []Field{
	Field{Name: "role", Doc: "What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.", Shape: &v1},
	Field{Name: "overspeed", Doc: "The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).", Shape: &v4},
	Field{Name: "count", Doc: "How many identical units act together.", Shape: &v6},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", Shape: &v8},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", Shape: &v11},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", Shape: &v12},
	Field{Name: "applied", Doc: "What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.", Shape: &v13},
	Field{Name: "operatedBy", Doc: "How a driver works its control, for a code's limit on that force.", Shape: &v14},
	Field{Name: "controlForce", Doc: "The force on that control that gives the torque described.", Needs: []string{"operatedBy"}, Shape: &v16},
	Field{Name: "safetyBrake", Doc: "It is a mine hoist's safety brake, where a code asks less of that than of the service brake.", Shape: &v17},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", Shape: &v20},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", Shape: &v21},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", Shape: &v37},
}
var v294 = Shape{Form: 3, Name: "Fitting", Doc: "What every kind of brake has: how it is fitted and applied.", Fields: v293}
var v295 = []Field{
	Field{Name: "role", Doc: "What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.", From: "Fitting", Shape: &v1},
	Field{Name: "overspeed", Doc: "The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).", From: "Fitting", Shape: &v4},
	Field{Name: "count", Doc: "How many identical units act together.", From: "Fitting", Shape: &v6},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Fitting", Shape: &v8},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Fitting", Shape: &v11},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Fitting", Shape: &v12},
	Field{Name: "applied", Doc: "What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.", From: "Fitting", Shape: &v13},
	Field{Name: "operatedBy", Doc: "How a driver works its control, for a code's limit on that force.", From: "Fitting", Shape: &v14},
	Field{Name: "controlForce", Doc: "The force on that control that gives the torque described.", Needs: []string{"operatedBy"}, From: "Fitting", Shape: &v16},
	Field{Name: "safetyBrake", Doc: "It is a mine hoist's safety brake, where a code asks less of that than of the service brake.", From: "Fitting", Shape: &v17},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Fitting", Shape: &v20},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Fitting", Shape: &v21},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Fitting", Shape: &v37},
	Field{Name: "lining", Doc: "The friction material.", Required: true, Shape: &v74},
	Field{Name: "selfAdjusting", Doc: "It takes up its own wear, so its closing spring does not lengthen.", Shape: &v17},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", Shape: &v101},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", Shape: &v111},
}
var v296 = Shape{Form: 3, Name: "Common", Doc: "What a brake has that is described by its parts.", Fields: v295}
var v297 = Shape{Form: 3, Name: "Control", Doc: "The stages of a disc brake.", Fields: v192}
var v298 = Shape{Form: 3, Name: "Reference", Doc: "A vehicle axle whose disc brakes are proven in service.", Fields: v197}
var v299 = Shape{Words: []string{"crane", "mine-hoist", "drawworks"}}
var v300 = schema.Interval{Low: 196.13299999999998, High: 4.903325e+07}
var v301 = Shape{Form: 2, Name: "Weight", Kind: "weight", Tolerance: true, Possible: &v7, Usual: &v300, Example: "16 t"}
var v302 = schema.Interval{Low: 0.05, High: 15}
var v303 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v302, Example: "400 mm"}
var v304 = schema.Interval{Low: 0.03490658503988659, High: 1.5707963267948966}
var v305 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v285, Usual: &v304, Default: "90°", Assumed: units.Amount{Value: 1.5707963267948966, Min: 1.5707963267948966, Max: 1.5707963267948966, Unit: units.Unit{Symbol: "°", Scale: 0.017453292519943295}}, Example: "70°"}
var v306 = schema.Interval{Low: 0.0016666666666666668, High: 40}
var v307 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v7, Usual: &v306, Example: "11 m/s"}
var v308 = Shape{Form: 2, Name: "Inertia", Kind: "moment of inertia", Tolerance: true, Possible: &v23, Example: "45 kg·m²"}
var v309 = Shape{Form: 2, Name: "Inertia", Kind: "moment of inertia", Tolerance: true, Possible: &v23, Example: "3.1 kg·m²"}
var v310 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v7, Example: "20"}
var v311 = Shape{Form: 2, Kind: "count", Possible: &v5, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v312 = Shape{Form: 2, Name: "Power", Kind: "power", Tolerance: true, Possible: &v7, Usual: &v261, Example: "37 kW"}
var v313 = Shape{Form: 2, Name: "RotationalSpeed", Kind: "rotational speed", Tolerance: true, Possible: &v7, Usual: &v263, Example: "735 rpm"}
var v314 = Shape{Form: 2, Name: "RotationalSpeed", Assumes: "the motor bears any speed", Kind: "rotational speed", Tolerance: true, Possible: &v7, Usual: &v263, Example: "2200 rpm"}
var v315 = []Field{
	Field{Name: "inertia", Doc: "One rotor's inertia, with all else on its shaft. A stop needs it.", Shape: &v309},
	Field{Name: "ratio", Doc: "The motor's speed over that of the drum, wheel or machine shaft.", Required: true, Shape: &v310},
	Field{Name: "count", Doc: "How many identical motors there are.", Shape: &v311},
	Field{Name: "power", Doc: "One motor's rated power, for its rated torque.", Needs: []string{"speed"}, Shape: &v312},
	Field{Name: "speed", Doc: "The speed at which it gives that power.", Shape: &v313},
	Field{Name: "maxSpeed", Doc: "The greatest speed that the motor bears.", Shape: &v314},
}
var v316 = Shape{Form: 3, Name: "Motor", Doc: "The motors of a drive, behind its gear.", Assumes: "no motor turns with the machine", Fields: v315}
var v317 = schema.Interval{Low: 20, High: 5e+06}
var v318 = Shape{Form: 2, Name: "Mass", Assumes: "no balanced mass moves with the load", Kind: "mass", Tolerance: true, Possible: &v23, Usual: &v317, Default: "0 kg", Assumed: units.Amount{Unit: units.Unit{Symbol: "kg", Scale: 1}}, Example: "7200 kg"}
var v319 = Shape{Form: 2, Name: "Weight", Kind: "weight", Tolerance: true, Possible: &v23, Usual: &v300, Example: "40 kN"}
var v320 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v7, Usual: &v43, Example: "1.5 m/s"}
var v321 = schema.Interval{Low: 0.01, High: 100}
var v322 = Shape{Form: 2, Name: "Distance", Kind: "distance", Tolerance: true, Possible: &v7, Usual: &v321, Example: "10 m"}
var v323 = []Field{
	Field{Name: "speed", Doc: "The greatest speed at the limit switch.", Required: true, Shape: &v320},
	Field{Name: "clearance", Doc: "The free travel beyond the switch.", Required: true, Shape: &v322},
}
var v324 = Shape{Form: 3, Name: "Approach", Doc: "How a hoist nears the end of its travel.", Fields: v323}
var v325 = schema.Interval{High: 12.566370614359172, LowOpen: true}
var v326 = schema.Interval{Low: 1.5707963267948966, High: 12.566370614359172}
var v327 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v325, Usual: &v326, Example: "180°"}
var v328 = schema.Interval{Low: 0.05, High: 0.6}
var v329 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v9, Usual: &v328, Example: "0.25"}
var v330 = schema.Interval{Low: 1, High: 100000}
var v331 = Shape{Form: 2, Name: "Mass", Assumes: "the deflection sheaves have no mass", Kind: "mass", Tolerance: true, Possible: &v23, Usual: &v330, Default: "0 kg", Assumed: units.Amount{Unit: units.Unit{Symbol: "kg", Scale: 1}}, Example: "2 t"}
var v332 = []Field{
	Field{Name: "wrapAngle", Doc: "The arc that the ropes wrap.", Required: true, Shape: &v327},
	Field{Name: "friction", Doc: "The friction between the ropes and the grooves.", Required: true, Shape: &v329},
	Field{Name: "sheaveMass", Doc: "The equivalent mass of one side's deflection sheaves.", Shape: &v331},
}
var v333 = Shape{Form: 3, Name: "Traction", Doc: "A friction sheave, over which the ropes can slip. With a counterweight the empty state is often the worst: give it as a case.", Assumes: "the ropes are fixed to the drum, and cannot slip", Fields: v332}
var v334 = Shape{Words: []string{"persons", "material", "hot-metal"}}
var v335 = Shape{Words: []string{"power", "mechanical"}}
var v336 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v7, Usual: &v43, Example: "4 m/s"}
var v337 = Shape{Form: 2, Kind: "count", Possible: &v2, Example: "12"}
var v338 = Shape{Words: []string{"none", "guided", "unguided"}}
var v339 = Shape{Form: 2, Name: "Weight", Kind: "weight", Tolerance: true, Possible: &v7, Usual: &v300, Example: "250 kN"}
var v340 = schema.Interval{Low: 0.01, High: 50}
var v341 = Shape{Form: 2, Name: "Acceleration", Kind: "acceleration", Tolerance: true, Possible: &v7, Usual: &v340, Example: "0.8 m/s²"}
var v342 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v2, Usual: &v3, Example: "1.15"}
var v343 = schema.Interval{Low: 0.01, High: 15000}
var v344 = Shape{Form: 2, Name: "Distance", Kind: "distance", Tolerance: true, Possible: &v7, Usual: &v343, Example: "60 m"}
var v345 = schema.Interval{Low: 0.01, High: 10}
var v346 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v23, Usual: &v345, Example: "0.5 s"}
var v347 = []Field{
	Field{Name: "distance", Doc: "From that sensor to the arresting guides.", Required: true, Shape: &v344},
	Field{Name: "delay", Doc: "The device's delay.", Required: true, Shape: &v346},
}
var v348 = Shape{Form: 3, Name: "BackupTrip", Doc: "A second trip, set off by a sensor in the shaft.", Fields: v347}
var v349 = []Field{
	Field{Name: "kind", Doc: "What the hoist is, which picks its default limits.", Required: true, Shape: &v299},
	Field{Name: "load", Doc: "The out-of-balance load, as a mass or a weight.", Required: true, Shape: &v301},
	Field{Name: "drumDiameter", Doc: "The rope drum's diameter, to the rope's centre.", Required: true, Shape: &v303},
	Field{Name: "reeving", Doc: "The rope's speed at the drum over the load's speed.", Shape: &v8},
	Field{Name: "incline", Doc: "The track's slope from the horizontal.", Shape: &v305},
	Field{Name: "speed", Doc: "The load's speed. A stop needs it.", Shape: &v307},
	Field{Name: "inertia", Doc: "The rotating parts, at the drum shaft, without the motor. A stop needs it; it may be zero.", Shape: &v308},
	Field{Name: "motor", Doc: "The motor.", Shape: &v316},
	Field{Name: "balancedMass", Doc: "Mass that moves with the load but is balanced: conveyances, counterweight, ropes.", Shape: &v318},
	Field{Name: "minLoad", Doc: "The lightest out-of-balance load. It coasts furthest and is stopped hardest.", Shape: &v319},
	Field{Name: "approach", Doc: "The end of travel, for the overwind check.", Shape: &v324},
	Field{Name: "traction", Doc: "The friction sheave of a Koepe hoist or a lift.", Needs: []string{"balancedMass"}, Shape: &v333},
	Field{Name: "carries", Doc: "What is hoisted. Left out, a mine hoist carries persons.", Shape: &v334},
	Field{Name: "controlBraking", Doc: "What governs the speed of lowering. Left out: power.", Shape: &v335},
	Field{Name: "unclutched", Doc: "A mine hoist stands with a drum unclutched. For a case only.", Shape: &v17},
	Field{Name: "manRidingSpeed", Doc: "The speed permitted with persons, where a code picks its figures by that. Left out: the highest speed.", Shape: &v336},
	Field{Name: "persons", Doc: "The most persons on one conveyance.", Shape: &v337},
	Field{Name: "counterweight", Doc: "A counterweight takes the place of a second conveyance.", Shape: &v17},
	Field{Name: "bucket", Doc: "Whether persons ride in a bucket, as in shaft sinking. A guided one has guides and safety catches.", Shape: &v338},
	Field{Name: "ratedLinePull", Doc: "The hoist's rated pull on its rope.", Shape: &v339},
	Field{Name: "driveAcceleration", Doc: "The greatest acceleration or deceleration of the load in normal winding.", Shape: &v341},
	Field{Name: "overspeedTrip", Doc: "The speed at which the safety circuit opens, over the permitted one.", Shape: &v342},
	Field{Name: "backupTrip", Doc: "The device that applies the safety brake if the first trip fails.", Shape: &v348},
}
var v350 = Shape{Form: 3, Name: "Hoist", Doc: "A load on ropes that are wound on a drum, or pass over a friction sheave.", Fields: v349}
var v351 = Shape{Form: 3, Name: "Traction", Doc: "A friction sheave, over which the ropes can slip. With a counterweight the empty state is often the worst: give it as a case.", Fields: v332}
var v352 = Shape{Example: "16 t overhead crane, main hoist"}
var v353 = Shape{Example: "Figures are from drawing 12-400."}
var v354 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "CALC-0412"}
var v355 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "B"}
var v356 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "2026-03-14"}
var v357 = Shape{Example: "Design office"}
var v358 = Shape{Example: "Checking engineer"}
var v359 = Shape{Example: "Chief engineer"}
var v360 = Shape{Example: "Crane works"}
var v361 = []Field{
	Field{Name: "number", Doc: "The document's number.", Shape: &v354},
	Field{Name: "revision", Doc: "Its revision.", Shape: &v355},
	Field{Name: "date", Doc: "Its date, printed as written.", Shape: &v356},
	Field{Name: "preparedBy", Doc: "Who prepared it.", Shape: &v357},
	Field{Name: "checkedBy", Doc: "Who checked it.", Shape: &v358},
	Field{Name: "approvedBy", Doc: "Who approved it.", Shape: &v359},
	Field{Name: "organisation", Doc: "Who issues it.", Shape: &v360},
}
var v362 = Shape{Form: 3, Name: "Document", Doc: "Who made the calculation, and its identity.", Fields: v361}
var v363 = Shape{Words: []string{"osha-1910.179", "osha-1917.45", "osha-1926.800", "cz-415-2003", "pl-2017-1118", "at-14-1968", "nb-96-105", "us-30cfr-57", "us-30cfr-57.14101", "eu-2015-68", "ec-96-63"}}
var v364 = Shape{Example: "Works standard 12, hoist brakes"}
var v365 = Shape{Words: []string{"crane", "mine-hoist", "drawworks", "vehicle", "shaft", "travel"}}
var v366 = Shape{Words: []string{"guided", "unguided", "any"}}
var v367 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "heavy-load"}
var v368 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v7, Usual: &v43, Example: "3 m/s"}
var v369 = Shape{Form: 2, Name: "Mass", Kind: "mass", Tolerance: true, Possible: &v7, Usual: &v317, Example: "12 t"}
var v370 = Shape{Form: 2, Kind: "count", Possible: &v2, Example: "2"}
var v371 = Shape{Form: 2, Kind: "count", Possible: &v23, Example: "1"}
var v372 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v2, Example: "2"}
var v373 = Shape{Words: []string{"lowering", "hoisting"}}
var v374 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v7, Example: "1.5"}
var v375 = Shape{Form: 2, Name: "Acceleration", Kind: "acceleration", Tolerance: true, Possible: &v23, Usual: &v340, Example: "1.5 m/s²"}
var v376 = Shape{Form: 2, Name: "Acceleration", Kind: "acceleration", Tolerance: true, Possible: &v7, Usual: &v340, Example: "5 m/s²"}
var v377 = Shape{Form: 2, Name: "Distance", Kind: "distance", Tolerance: true, Possible: &v7, Usual: &v343, Example: "10 m"}
var v378 = schema.Interval{Low: 0.01, High: 3600}
var v379 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v7, Usual: &v378, Example: "4 s"}
var v380 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v7, Usual: &v378, Example: "12 s"}
var v381 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v2, Example: "2.5"}
var v382 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v9, Example: "0.85"}
var v383 = Shape{Form: 2, Name: "Acceleration", Kind: "acceleration", Tolerance: true, Possible: &v7, Usual: &v340, Example: "1.5 m/s²"}
var v384 = Shape{Form: 2, Name: "Distance", Kind: "distance", Tolerance: true, Possible: &v7, Usual: &v343, Example: "20 m"}
var v385 = schema.Interval{Low: 0.0001, High: 1}
var v386 = Shape{Form: 2, Name: "Gradient", Kind: "gradient", Tolerance: true, Possible: &v7, Usual: &v385, Example: "18 %"}
var v387 = Shape{Form: 2, Kind: "count", Possible: &v2, Example: "50000"}
var v388 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v7, Usual: &v345, Example: "0.6 s"}
var v389 = Shape{Form: 2, Kind: "count", Possible: &v2, Example: "10"}
var v390 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v9, Example: "0.4"}
var v391 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v104, Example: "0.05"}
var v392 = Shape{Form: 2, Kind: "count", Possible: &v23, Example: "0"}
var v393 = []Field{
	Field{Name: "holdingFactor", Doc: "A brake's least torque over the static torque, on a hoist, a driven shaft or a travel drive.", Shape: &v372},
	Field{Name: "holdingBasis", Doc: "Which torque of a hoist the holding factor multiplies: that of the load running down, or the greater one that lifts it. Left out: the profile's, or lowering.", Shape: &v373},
	Field{Name: "motorTorqueFactor", Doc: "A service brake's least torque over the motors' rated torque.", Shape: &v374},
	Field{Name: "minDeceleration", Doc: "The least deceleration of a hoist lowering, a travel drive or a vehicle.", Shape: &v375},
	Field{Name: "maxDeceleration", Doc: "The greatest peak deceleration of a hoist, a travel drive or a vehicle.", Shape: &v376},
	Field{Name: "maxStopDistance", Doc: "The longest stop of a hoist lowering, a travel drive or a vehicle.", Shape: &v377},
	Field{Name: "minStopTime", Doc: "The shortest time from the trip to standstill, with all brakes at their upper torque.", Shape: &v379},
	Field{Name: "maxStopTime", Doc: "The longest time from the trip to standstill.", Shape: &v380},
	Field{Name: "tractionFactor", Doc: "A friction hoist's least static safety against rope slip.", Shape: &v381},
	Field{Name: "slipShare", Doc: "The share of the deceleration at which the ropes slip that a stop may reach.", Shape: &v382},
	Field{Name: "minSecondaryDeceleration", Doc: "The least deceleration on a vehicle's secondary brakes.", Shape: &v383},
	Field{Name: "maxSecondaryDistance", Doc: "The longest stop on a vehicle's secondary brakes.", Shape: &v384},
	Field{Name: "parkingGradient", Doc: "The gradient on which a vehicle's parking brakes must hold it.", Shape: &v386},
	Field{Name: "minLife", Doc: "The fewest stops that a service brake must make before it is readjusted or relined.", Shape: &v387},
	Field{Name: "maxResponseTime", Doc: "The longest time from the trip to two thirds of the first stage's force.", Shape: &v388},
	Field{Name: "minBrakes", Doc: "The fewest named brakes.", Shape: &v370},
	Field{Name: "recommendedPairs", Doc: "The most pairs in a multi-disc pack without a warning.", Shape: &v189},
	Field{Name: "maxPairs", Doc: "The most pairs in a multi-disc pack.", Shape: &v389},
	Field{Name: "firstStageShare", Doc: "The share of the pairs needed that a disc brake's first stage must have.", Shape: &v390},
	Field{Name: "springSpread", Doc: "The greatest (max − min)/mean of the modules' forces, and of their stiffnesses.", Shape: &v391},
	Field{Name: "maxRedundantConstraints", Doc: "The most redundant constraints in a linkage.", Shape: &v392},
}
var v394 = Shape{Form: 3, Name: "Limits", Doc: "The limits that the rules judge by.", Fields: v393}
var v395 = Shape{Words: []string{"strict"}}
var v396 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v7, Example: "0.15"}
var v397 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v7, Example: "130"}
var v398 = []Field{
	Field{Name: "linear", Doc: "The factor on v.", Required: true, Shape: &v396},
	Field{Name: "divisor", Doc: "The divisor of v².", Required: true, Shape: &v397},
}
var v399 = Shape{Form: 3, Name: "StopDistance", Doc: "The distance linear·v + v²/divisor, in metres, with v in km/h.", Fields: v398}
var v400 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v7, Example: "6 s"}
var v401 = Shape{Example: "Works standard 12, 5.3"}
var v402 = Shape{Example: "Each brake holds twice the load"}
var v403 = Shape{Words: []string{"calculate", "declare", "site"}}
var v404 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "5.3.2"}
var v405 = Shape{Example: "The mean is taken from the trip"}
var v406 = Shape{}
var v407 = Shape{Form: 6, Example: "[\"thermal/fade\"]", Element: &v406, Most: 100}
var v408 = Shape{Example: "stop.time"}
var v409 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "1 s"}
var v410 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "4 s"}
var v411 = Shape{Example: "the code allows an exception"}
var v412 = []Field{
	Field{Name: "value", Doc: "The result's name, as in the JSON output.", Required: true, Shape: &v408},
	Field{Name: "min", Doc: "The least value, with a unit if the result has one.", Shape: &v409},
	Field{Name: "max", Doc: "The greatest value.", Shape: &v410},
	Field{Name: "maxDistance", Doc: "The greatest value, as a formula in a vehicle's design speed.", Shape: &v399},
	Field{Name: "cold", Doc: "It is judged at the stated friction alone.", Shape: &v17},
	Field{Name: "optional", Doc: "Where nothing has this result, the clause does not apply.", Shape: &v17},
	Field{Name: "orOpen", Doc: "Why a miss leaves the clause open, and does not fail it.", Shape: &v411},
}
var v413 = Shape{Form: 3, Name: "Bound", Doc: "A bound on a named result, of the installation or of each brake.", Fields: v412}
var v414 = Shape{Form: 6, Element: &v413, Most: 100}
var v415 = Shape{Form: 6, Example: "[\"stop/deceleration\"]", Element: &v406, Most: 100}
var v416 = Shape{Form: 6, Example: "[\"deadTime\"]", Element: &v406, Most: 100}
var v417 = Shape{Example: "the strength of parts is not modelled"}
var v418 = Shape{Example: "that the brake acts on the drum"}
var v419 = Shape{Form: 6, Example: "[\"holdingFactor\"]", Element: &v406, Most: 100}
var v420 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v23, Example: "1 s"}
var v421 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v7, Usual: &v43, Example: "11 m/s"}
var v422 = Shape{Form: 6, Example: "[\"10 mph\", \"20 mph\"]", Element: &v421, Fewest: 1, Most: 100}
var v423 = Shape{Form: 2, Name: "Mass", Kind: "mass", Tolerance: true, Possible: &v7, Usual: &v317, Example: "36000 lb"}
var v424 = Shape{Form: 6, Example: "[\"34 ft\", \"89 ft\"]", Element: &v377, Fewest: 1, Most: 100}
var v425 = []Field{
	Field{Name: "upToMass", Doc: "Its greatest gross mass. The last row may leave it out.", Shape: &v423},
	Field{Name: "distances", Doc: "A distance for each speed.", Required: true, Shape: &v424},
}
var v426 = Shape{Form: 3, Name: "StopRow", Doc: "One class of mass in a table of stops.", Fields: v425}
var v427 = Shape{Form: 6, Element: &v426, Fewest: 1, Most: 100}
var v428 = []Field{
	Field{Name: "reaction", Doc: "The driver's reaction, which the distances include.", Required: true, Shape: &v420},
	Field{Name: "speeds", Doc: "The speeds, in rising order. Those above the design speed are left out.", Required: true, Shape: &v422},
	Field{Name: "rows", Doc: "The classes of mass, in rising order.", Required: true, Shape: &v427},
}
var v429 = Shape{Form: 3, Name: "StopTable", Doc: "The longest stops on the level, by speed and by gross mass.", Fields: v428}
var v430 = []Field{
	Field{Name: "machine", Doc: "Only on this kind of machine.", From: "Terms", Shape: &v365},
	Field{Name: "brake", Doc: "Only for this kind of brake.", From: "Terms", Shape: &v162},
	Field{Name: "otherThan", Doc: "Only for the other kinds.", From: "Terms", Shape: &v162},
	Field{Name: "role", Doc: "Its results are only those of brakes that have this role.", From: "Terms", Shape: &v0},
	Field{Name: "safetyBrake", Doc: "Its results are only those of brakes that are marked as the safety brake, or with false those that are not.", From: "Terms", Shape: &v17},
	Field{Name: "carries", Doc: "Only while this is hoisted. material takes in hot-metal.", From: "Terms", Shape: &v334},
	Field{Name: "controlBraking", Doc: "Only with this control braking.", From: "Terms", Shape: &v335},
	Field{Name: "traction", Doc: "Only on a friction hoist, or with false on a drum hoist.", From: "Terms", Shape: &v17},
	Field{Name: "balanced", Doc: "Only on a hoist that has a balanced mass, or with false on a single-ended one.", From: "Terms", Shape: &v17},
	Field{Name: "counterweight", Doc: "Only on a hoist with a counterweight.", From: "Terms", Shape: &v17},
	Field{Name: "bucket", Doc: "Only where persons ride in such a bucket.", From: "Terms", Shape: &v366},
	Field{Name: "coupledAxles", Doc: "Only where a vehicle's axles are coupled while it brakes, or with false where they are not.", From: "Terms", Shape: &v17},
	Field{Name: "unclutched", Doc: "Only in a case that is unclutched, or with false in the others.", From: "Terms", Shape: &v17},
	Field{Name: "depleted", Doc: "Only in a case that has a brake out of action, or with false in the others.", From: "Terms", Shape: &v17},
	Field{Name: "inCase", Doc: "Only in the case of this name.", From: "Terms", Shape: &v367},
	Field{Name: "aboveSpeed", Doc: "Only above this speed: a vehicle's design speed, or a hoist's highest.", From: "Terms", Shape: &v336},
	Field{Name: "fromSpeed", Doc: "Only at this speed or above.", From: "Terms", Shape: &v368},
	Field{Name: "upToSpeed", Doc: "Only up to this speed.", From: "Terms", Shape: &v336},
	Field{Name: "belowSpeed", Doc: "Only below this speed.", From: "Terms", Shape: &v368},
	Field{Name: "byManRiding", Doc: "Those speeds are the hoist's manRidingSpeed, raised for a conveyance of more than ten persons.", From: "Terms", Shape: &v17},
	Field{Name: "aboveMass", Doc: "Only above this gross mass of a vehicle or a travel drive.", From: "Terms", Shape: &v369},
	Field{Name: "minHoldingBrakes", Doc: "Only with at least so many brakes that are applied by spring or weight.", From: "Terms", Shape: &v370},
	Field{Name: "maxHoldingBrakes", Doc: "Only with at most so many.", From: "Terms", Shape: &v371},
	Field{Name: "limits", Doc: "The limits that it sets.", From: "Terms", Shape: &v394},
	Field{Name: "bound", Doc: "A strict limit or bound is not met by equality.", From: "Terms", Shape: &v395},
	Field{Name: "stopDistance", Doc: "A vehicle's maxStopDistance, as a formula in its speed.", From: "Terms", Shape: &v399},
	Field{Name: "secondaryDistance", Doc: "Its maxSecondaryDistance, likewise.", From: "Terms", Shape: &v399},
	Field{Name: "stopWithin", Doc: "A travel drive's maxStopDistance, as its travel at full speed in this time.", From: "Terms", Shape: &v400},
	Field{Name: "source", Doc: "What a finding cites for its limits. Left out: the title and the citation.", From: "Terms", Shape: &v401},
	Field{Name: "requirement", Doc: "What it asks, in words.", Required: true, Shape: &v402},
	Field{Name: "kind", Doc: "calculate: it follows from the numbers. declare: the designer states it. site: it needs a test on the machine.", Required: true, Shape: &v403},
	Field{Name: "clause", Doc: "Its citation. Left out: its id.", Shape: &v404},
	Field{Name: "reading", Doc: "How you read it, where its words leave room.", Shape: &v405},
	Field{Name: "rules", Doc: "The rules that must hold for it. Those that judge its limits need not be listed.", Shape: &v407},
	Field{Name: "results", Doc: "Bounds on named results that must hold for it.", Shape: &v414},
	Field{Name: "related", Doc: "Rules that do not decide it, but whose failure already reports the same fault.", Shape: &v415},
	Field{Name: "when", Doc: "Its results are bounded only where this holds, for the installation or for any brake.", Shape: &v413},
	Field{Name: "unless", Doc: "Its results are not bounded where this holds, for the installation or for every brake.", Shape: &v413},
	Field{Name: "needs", Doc: "Inputs without which it stays open: a path such as duty.stops, or the name of a field of each brake.", Shape: &v416},
	Field{Name: "lacks", Doc: "Why it is open when there is nothing to judge it by.", Shape: &v417},
	Field{Name: "remainder", Doc: "What is left to declare when its numbers hold. With this it can fail by calculation, but not be met by it.", Shape: &v418},
	Field{Name: "predicts", Doc: "The named results to print beside a test on site.", Shape: &v419},
	Field{Name: "stopTable", Doc: "A table of stopping distances for a vehicle. It gives the result stopTable.share, the greatest of a distance over its limit.", Shape: &v429},
}
var v431 = Shape{Form: 3, Name: "Clause", Doc: "One row of the conformity table.", Fields: v430}
var v432 = Shape{Form: 5, Element: &v431, Fewest: 1, Most: 1000}
var v433 = []Field{
	Field{Name: "title", Doc: "Its name, which is cited as the source of its limits.", Required: true, Shape: &v364},
	Field{Name: "clauses", Doc: "Its clauses, by an id of your choice.", Required: true, Shape: &v432},
}
var v434 = Shape{Form: 3, Name: "Standard", Doc: "A standard or a rule book of your own. It adds to the profile: its limits tighten those in force, and never loosen them.", Fields: v433}
var v435 = Shape{Example: "Spring-applied; see drawing 12-400"}
var v436 = []Field{
	Field{Name: "statement", Doc: "How the clause is met, or why it does not apply.", Required: true, Shape: &v435},
	Field{Name: "by", Doc: "Who says so.", Required: true, Shape: &v357},
	Field{Name: "notApplicable", Doc: "The clause does not apply to this machine.", Shape: &v17},
}
var v437 = Shape{Form: 3, Name: "Declaration", Doc: "The designer's answer to a clause that is open.", Fields: v436}
var v438 = Shape{Form: 5, Element: &v437, Most: 2000}
var v439 = []Field{
	Field{Name: "kind", Required: true, Shape: &v365},
}
var v440 = Shape{Words: []string{"vehicle"}}
var v441 = Shape{Form: 2, Name: "Mass", Kind: "mass", Tolerance: true, Possible: &v7, Usual: &v317, Example: "7200 kg"}
var v442 = schema.Interval{Low: 0.5, High: 20}
var v443 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v442, Example: "2920 mm"}
var v444 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "1150 mm"}
var v445 = schema.Interval{Low: 0.1, High: 10}
var v446 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v23, Usual: &v445, Example: "1050 mm"}
var v447 = schema.Interval{Low: 0.05, High: 3}
var v448 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v447, Example: "620 mm"}
var v449 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v447, Example: "850 mm"}
var v450 = schema.Interval{High: 2, LowOpen: true}
var v451 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v450, Example: "0.7"}
var v452 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v7, Usual: &v43, Example: "50 km/h"}
var v453 = Shape{Form: 2, Name: "Speed", Assumes: "the vehicle is built to go no faster than its speed", Kind: "speed", Tolerance: true, Possible: &v7, Usual: &v43, Example: "40 km/h"}
var v454 = Shape{Form: 2, Name: "Gradient", Assumes: "the road is level", Kind: "gradient", Tolerance: true, Possible: &v23, Usual: &v385, Default: "0 %", Assumed: units.Amount{Unit: units.Unit{Symbol: "%", Scale: 0.01}}, Example: "6 %"}
var v455 = schema.Interval{Low: 1, High: 500000}
var v456 = Shape{Form: 2, Name: "Mass", Assumes: "the wheels and the drive have no inertia", Kind: "mass", Tolerance: true, Possible: &v23, Usual: &v455, Default: "0 kg", Assumed: units.Amount{Unit: units.Unit{Symbol: "kg", Scale: 1}}, Example: "400 kg"}
var v457 = Shape{Form: 2, Name: "Mass", Kind: "mass", Tolerance: true, Possible: &v23, Usual: &v317, Example: "8 t"}
var v458 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v23, Usual: &v15, Example: "5 kN"}
var v459 = Shape{Words: []string{"adhesion", "deceleration"}, Default: "adhesion"}
var v460 = []Field{
	Field{Name: "kind", Doc: "The kind of machine.", Required: true, Shape: &v440},
	Field{Name: "mass", Doc: "The laden mass, or weight.", Required: true, Shape: &v441},
	Field{Name: "wheelbase", Doc: "The distance between the axles.", Required: true, Shape: &v443},
	Field{Name: "cgToRearAxle", Doc: "How far the centre of gravity is ahead of the rear axle.", Required: true, Shape: &v444},
	Field{Name: "cgHeight", Doc: "The centre of gravity's height above the ground.", Required: true, Shape: &v446},
	Field{Name: "frontWheelRadius", Doc: "The front wheels' rolling radius.", Required: true, Shape: &v448},
	Field{Name: "rearWheelRadius", Doc: "The rear wheels' rolling radius.", Required: true, Shape: &v449},
	Field{Name: "adhesion", Doc: "The friction between tyres and ground.", Required: true, Shape: &v451},
	Field{Name: "speed", Doc: "The speed at which braking starts. A stop needs it.", Shape: &v452},
	Field{Name: "maxSpeed", Doc: "The design speed, which picks the band of limits.", Shape: &v453},
	Field{Name: "gradient", Doc: "The road's fall in the direction of travel, as a rise over run or an angle.", Shape: &v454},
	Field{Name: "rotatingMass", Doc: "The equivalent mass of the wheels and all that turns with them.", Shape: &v456},
	Field{Name: "grossMass", Doc: "The greatest mass permitted, where a code picks its figures by that. Left out: mass.", Shape: &v441},
	Field{Name: "trailerMass", Doc: "The heaviest trailer that the parking brakes must hold too.", Shape: &v457},
	Field{Name: "retarderForce", Doc: "The force at the tyres with which the engine and any retarder hold the vehicle back at 30 km/h.", Shape: &v458},
	Field{Name: "coupledAxles", Doc: "All axles are rigidly coupled while it brakes.", Shape: &v17},
	Field{Name: "demand", Doc: "What the service brakes must reach: the tyres' limit, or the least deceleration of the profile or the defaults.", Shape: &v459},
}
var v461 = Shape{Form: 3, Name: "Vehicle", Doc: "A vehicle with two axles. The brakes of one role act together.", Fields: v460}
var v462 = Shape{Words: []string{"shaft"}}
var v463 = Shape{Form: 2, Name: "Torque", Kind: "torque", Tolerance: true, Possible: &v7, Usual: &v257, Example: "1500 N·m"}
var v464 = schema.Interval{Low: -1e+12, High: math.Inf(1)}
var v465 = schema.Interval{Low: -1e+08, High: 1e+08}
var v466 = Shape{Form: 2, Name: "Quantity", Doc: "A number and its unit: \"400 mm\". It may carry a tolerance: \"400 ± 0.5 mm\", \"1.9 kN ± 5%\".", Assumes: "no load drives the shaft", Kind: "torque", Tolerance: true, Possible: &v464, Usual: &v465, Example: "30 kN·m"}
var v467 = Shape{Form: 2, Name: "Inertia", Kind: "moment of inertia", Tolerance: true, Possible: &v7, Example: "45 kg·m²"}
var v468 = Shape{Form: 2, Name: "RotationalSpeed", Kind: "rotational speed", Tolerance: true, Possible: &v7, Usual: &v263, Example: "960 rpm"}
var v469 = []Field{
	Field{Name: "kind", Doc: "The kind of machine.", Required: true, Shape: &v462},
	Field{Name: "torque", Doc: "The torque needed at this shaft, safety factor included.", Shape: &v463},
	Field{Name: "loadTorque", Doc: "The load's torque: positive where it drives the shaft, negative where it resists. Where gravity could run the machine back, give that as a positive case.", Shape: &v466},
	Field{Name: "inertia", Doc: "All that turns, at this shaft, without the motor. A stop needs it.", Shape: &v467},
	Field{Name: "speed", Doc: "The speed at which braking starts. A stop needs it.", Shape: &v468},
	Field{Name: "motor", Doc: "The motor.", Shape: &v316},
	Field{Name: "oneWay", Doc: "It never turns or is held the other way, so a brake that is weaker in reverse does not warn.", Shape: &v17},
}
var v470 = Shape{Form: 3, Name: "Shaft", Doc: "A turning shaft: a conveyor's pulley, a rotor, a flywheel, or any shaft whose demand you already know. It needs torque, loadTorque or both.", Fields: v469}
var v471 = Shape{Words: []string{"travel"}}
var v472 = Shape{Form: 2, Name: "Mass", Kind: "mass", Tolerance: true, Possible: &v7, Usual: &v317, Example: "90 t"}
var v473 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v447, Example: "630 mm"}
var v474 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v7, Usual: &v306, Example: "80 m/min"}
var v475 = Shape{Form: 2, Name: "Inertia", Assumes: "the wheels and gears have no inertia", Kind: "moment of inertia", Tolerance: true, Possible: &v23, Default: "0 kg·m²", Assumed: units.Amount{Unit: units.Unit{Symbol: "kg·m²", Scale: 1}}, Example: "45 kg·m²"}
var v476 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v104, Usual: &v137, Default: "0", Assumed: units.Amount{Unit: units.Unit{Scale: 1}}, Example: "0.005"}
var v477 = Shape{Form: 2, Name: "Gradient", Assumes: "the track is level", Kind: "gradient", Tolerance: true, Possible: &v23, Usual: &v385, Default: "0 %", Assumed: units.Amount{Unit: units.Unit{Symbol: "%", Scale: 0.01}}, Example: "0.3 %"}
var v478 = Shape{Form: 2, Name: "Force", Assumes: "no wind blows in service", Kind: "force", Tolerance: true, Possible: &v23, Usual: &v15, Default: "0 N", Assumed: units.Amount{Unit: units.Unit{Symbol: "N", Scale: 1}}, Example: "14 kN"}
var v479 = Shape{Form: 2, Name: "Force", Assumes: "no stronger wind blows on the parked machine", Kind: "force", Tolerance: true, Possible: &v23, Usual: &v15, Example: "32 kN"}
var v480 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v9, Example: "0.14"}
var v481 = Shape{Form: 2, Name: "Fraction", Assumes: "every wheel is braked", Kind: "number", Tolerance: true, Possible: &v9, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}, Example: "0.5"}
var v482 = []Field{
	Field{Name: "kind", Doc: "The kind of machine.", Required: true, Shape: &v471},
	Field{Name: "mass", Doc: "The mass that travels, with its load.", Required: true, Shape: &v472},
	Field{Name: "wheelDiameter", Doc: "The diameter of the braked wheels.", Required: true, Shape: &v473},
	Field{Name: "speed", Doc: "The travel speed. A stop needs it.", Shape: &v474},
	Field{Name: "inertia", Doc: "All that turns, at the wheels, without the motors.", Shape: &v475},
	Field{Name: "motor", Doc: "The motors.", Shape: &v316},
	Field{Name: "resistance", Doc: "The rolling resistance over the weight. It helps to stop, so give the least.", Shape: &v476},
	Field{Name: "gradient", Doc: "The track's fall in the direction of travel, as a rise over run or an angle.", Shape: &v477},
	Field{Name: "windForce", Doc: "The wind's push in service.", Shape: &v478},
	Field{Name: "parkedWindForce", Doc: "The wind's push that the brakes must hold when parked.", Shape: &v479},
	Field{Name: "adhesion", Doc: "The friction between wheels and rail.", Shape: &v480},
	Field{Name: "brakedShare", Doc: "The share of the weight that rests on braked wheels.", Shape: &v481},
}
var v483 = Shape{Form: 3, Name: "Travel", Doc: "A bridge, trolley, gantry or transfer car on rails. Its brakes act together.", Fields: v482}
var v484 = Shape{Form: 4, Name: "Machine", Doc: "What the brakes must hold and stop.", Fields: v439, Variants: []*Shape{&v350, &v461, &v470, &v483}}
var v485 = Shape{Form: 2, Assumes: "the brake makes one stop, from cold", Kind: "count", Possible: &v330, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v486 = schema.Interval{Low: 1, High: 3.6e+06}
var v487 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v7, Usual: &v486, Example: "2 min"}
var v488 = Shape{Form: 2, Name: "Distance", Assumes: "the machine never runs down on its brake", Kind: "distance", Tolerance: true, Possible: &v23, Usual: &v343, Example: "27 m"}
var v489 = schema.Interval{Low: -70, High: 200}
var v490 = Shape{Form: 2, Name: "Temperature", Assumes: "the air is at 20 °C", Kind: "temperature", Tolerance: true, Possible: &v45, Usual: &v489, Default: "20 °C", Assumed: units.Amount{Value: 20, Min: 20, Max: 20, Unit: units.Unit{Symbol: "°C", Scale: 1}}, Example: "350 °C"}
var v491 = []Field{
	Field{Name: "stops", Doc: "How many cycles run, starting cold.", Shape: &v485},
	Field{Name: "interval", Doc: "From the start of one cycle to the start of the next. Required for more than one stop.", Shape: &v487},
	Field{Name: "descent", Doc: "How far a hoist lowers its load, or a vehicle runs down its gradient, on the brake at constant speed before each stop.", Shape: &v488},
	Field{Name: "ambient", Doc: "The temperature of the air, or of the oil round a wet pack.", Shape: &v490},
}
var v492 = Shape{Form: 3, Name: "Duty", Doc: "A cycle is an optional descent, a stop, then rest until the interval ends.", Fields: v491}
var v493 = Shape{Form: 5, Element: &v292, Fewest: 1, Most: 32}
var v494 = Shape{Example: "One drum unclutched"}
var v495 = Shape{Form: 8}
var v496 = Shape{Form: 6, Example: "[\"front\"]", Element: &v26, Most: 32}
var v497 = []Field{
	Field{Name: "title", Doc: "The state, in words.", Shape: &v494},
	Field{Name: "machine", Doc: "The machine's fields that differ. Its kind stays.", Shape: &v495},
	Field{Name: "duty", Doc: "The duty's fields that differ.", Shape: &v495},
	Field{Name: "brakes", Doc: "The fields that differ, for each brake by name. Its kind and its linkage stay.", Shape: &v495},
	Field{Name: "limits", Doc: "The limits that differ.", Shape: &v495},
	Field{Name: "without", Doc: "The brakes that are out of action. A service brake must remain.", Shape: &v496},
}
var v498 = Shape{Form: 3, Name: "Case", Doc: "The installation with some inputs replaced. Groups merge field by field, and any other value replaces the base's.", Fields: v497}
var v499 = Shape{Form: 5, Element: &v498, Most: 64}
var v500 = Shape{Example: "holdingFactor"}
var v501 = Shape{Example: "main"}
var v502 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "ore"}
var v503 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "2"}
var v504 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "250 °C"}
var v505 = Shape{Example: "Company standard for molten metal"}
var v506 = []Field{
	Field{Name: "value", Doc: "The result's name, as in the JSON output.", Required: true, Shape: &v500},
	Field{Name: "brake", Doc: "The brake that it is for. Left out: the installation's own value, or else every brake that has it.", Shape: &v501},
	Field{Name: "case", Doc: "The case that it is for. Left out: the base and every case.", Shape: &v502},
	Field{Name: "min", Doc: "The least value, with a unit if the result has one.", Shape: &v503},
	Field{Name: "max", Doc: "The greatest value, with a unit if the result has one.", Shape: &v504},
	Field{Name: "reason", Doc: "Why it is required. It is printed as the limit's source.", Shape: &v505},
}
var v507 = Shape{Form: 3, Name: "Requirement", Doc: "A bound on a named result. It is checked as the rule `requirement/NAME`.", Fields: v506}
var v508 = Shape{Form: 5, Element: &v507, Most: 1000}
var v509 = Shape{Example: "linkage/redundant-constraints"}
var v510 = Shape{Example: "Pins have 0.5 mm clearance"}
var v511 = Shape{Example: "2027-06-30"}
var v512 = []Field{
	Field{Name: "rule", Doc: "The rule's id.", Required: true, Shape: &v509},
	Field{Name: "brake", Doc: "The brake that it is for. Left out: every finding of the rule.", Shape: &v501},
	Field{Name: "case", Doc: "The case that it is for. Left out: the base alone.", Shape: &v502},
	Field{Name: "reason", Doc: "Why the finding is acceptable.", Required: true, Shape: &v510},
	Field{Name: "approvedBy", Doc: "Who accepted it.", Required: true, Shape: &v359},
	Field{Name: "expires", Doc: "The last day on which it holds, as YYYY-MM-DD.", Required: true, Shape: &v511},
}
var v513 = Shape{Form: 3, Name: "Waiver", Doc: "An accepted failure, warning or rule not checked. It stays visible in the outputs.", Fields: v512}
var v514 = Shape{Form: 6, Element: &v513, Most: 1000}
var v515 = []Field{
	Field{Name: "title", Doc: "The name printed at the head of the report.", Shape: &v352},
	Field{Name: "notes", Doc: "Markdown printed in the report. Raw HTML, images and script links are shown as text.", Shape: &v353},
	Field{Name: "document", Doc: "The report's document block.", Shape: &v362},
	Field{Name: "profile", Doc: "The code to answer for, clause by clause. Its limits replace the defaults.", Shape: &v363},
	Field{Name: "standard", Doc: "A standard of your own, checked beside the profile.", Shape: &v434},
	Field{Name: "declarations", Doc: "Your answers to open clauses, by each clause's id. `brakelint profiles ID` prints them to fill in.", Shape: &v438},
	Field{Name: "machine", Doc: "What the brakes act on.", Required: true, Shape: &v484},
	Field{Name: "duty", Doc: "The work that heats the brakes.", Shape: &v492},
	Field{Name: "brakes", Doc: "The brakes, by name. On a hoist or a shaft, each must do the job alone.", Required: true, Shape: &v493},
	Field{Name: "cases", Doc: "The other states that the machine meets, by name. Every rule is judged in each.", Shape: &v499},
	Field{Name: "limits", Doc: "Your own limits, in place of the profile's. A looser one warns.", Shape: &v394},
	Field{Name: "requirements", Doc: "Your own bounds on results, by name.", Shape: &v508},
	Field{Name: "waivers", Doc: "Findings, and rules not checked, that someone has accepted for a time.", Shape: &v514},
}
var v516 = Shape{Form: 3, Name: "Installation", Doc: "A machine with its brakes. Declare each one as `installation: \"its-id\": {…}`.", Fields: v515}
var v517 = Shape{Form: 3, Name: "Motor", Doc: "The motors of a drive, behind its gear.", Fields: v315}
var v518 = Shape{Form: 3, Name: "Piston", Doc: "An annular piston.", Fields: v250}
var v519 = Shape{Form: 2, Name: "Quantity", Doc: "A number and its unit: \"400 mm\". It may carry a tolerance: \"400 ± 0.5 mm\", \"1.9 kN ± 5%\".", Tolerance: true}
var v520 = Shape{Form: 2, Name: "Toleranced", Doc: "A plain number with a tolerance: \"0.42 ± 0.04\", or its three values.", Tolerance: true}
var v521 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v7}
var v522 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v9}
var v523 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v104}
var v524 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v7, Example: "70°"}
var v525 = Shape{Form: 2, Name: "Area", Kind: "area", Tolerance: true, Possible: &v7, Usual: &v107, Example: "1000 cm²"}
var v526 = Shape{Form: 2, Name: "Gradient", Kind: "gradient", Tolerance: true, Possible: &v23, Usual: &v385, Example: "6 %"}
var v527 = Shape{Form: 2, Name: "Hardness", Kind: "hardness", Tolerance: true, Possible: &v7, Usual: &v64, Example: "390 MPa"}
var v528 = Shape{Form: 2, Name: "HeatTransfer", Kind: "heat transfer coefficient", Tolerance: true, Possible: &v7, Usual: &v102, Example: "30 W/(m²·K)"}
var v529 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v120, Example: "400 mm"}
var v530 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v7, Usual: &v58, Example: "14 mm"}
var v531 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v7, Example: "2 min"}
var v532 = Shape{Form: 3, Name: "Spring", Doc: "A compression spring.", Fields: v215, OneOf: []string{"force", "setLength"}}
var v533 = Shape{Form: 3, Name: "Thruster", Doc: "A thruster.", Fields: v227}
var v534 = []Field{
	Field{Name: "machine", Doc: "Only on this kind of machine.", Shape: &v365},
	Field{Name: "brake", Doc: "Only for this kind of brake.", Shape: &v162},
	Field{Name: "otherThan", Doc: "Only for the other kinds.", Shape: &v162},
	Field{Name: "role", Doc: "Its results are only those of brakes that have this role.", Shape: &v0},
	Field{Name: "safetyBrake", Doc: "Its results are only those of brakes that are marked as the safety brake, or with false those that are not.", Shape: &v17},
	Field{Name: "carries", Doc: "Only while this is hoisted. material takes in hot-metal.", Shape: &v334},
	Field{Name: "controlBraking", Doc: "Only with this control braking.", Shape: &v335},
	Field{Name: "traction", Doc: "Only on a friction hoist, or with false on a drum hoist.", Shape: &v17},
	Field{Name: "balanced", Doc: "Only on a hoist that has a balanced mass, or with false on a single-ended one.", Shape: &v17},
	Field{Name: "counterweight", Doc: "Only on a hoist with a counterweight.", Shape: &v17},
	Field{Name: "bucket", Doc: "Only where persons ride in such a bucket.", Shape: &v366},
	Field{Name: "coupledAxles", Doc: "Only where a vehicle's axles are coupled while it brakes, or with false where they are not.", Shape: &v17},
	Field{Name: "unclutched", Doc: "Only in a case that is unclutched, or with false in the others.", Shape: &v17},
	Field{Name: "depleted", Doc: "Only in a case that has a brake out of action, or with false in the others.", Shape: &v17},
	Field{Name: "inCase", Doc: "Only in the case of this name.", Shape: &v367},
	Field{Name: "aboveSpeed", Doc: "Only above this speed: a vehicle's design speed, or a hoist's highest.", Shape: &v336},
	Field{Name: "fromSpeed", Doc: "Only at this speed or above.", Shape: &v368},
	Field{Name: "upToSpeed", Doc: "Only up to this speed.", Shape: &v336},
	Field{Name: "belowSpeed", Doc: "Only below this speed.", Shape: &v368},
	Field{Name: "byManRiding", Doc: "Those speeds are the hoist's manRidingSpeed, raised for a conveyance of more than ten persons.", Shape: &v17},
	Field{Name: "aboveMass", Doc: "Only above this gross mass of a vehicle or a travel drive.", Shape: &v369},
	Field{Name: "minHoldingBrakes", Doc: "Only with at least so many brakes that are applied by spring or weight.", Shape: &v370},
	Field{Name: "maxHoldingBrakes", Doc: "Only with at most so many.", Shape: &v371},
	Field{Name: "limits", Doc: "The limits that it sets.", Shape: &v394},
	Field{Name: "bound", Doc: "A strict limit or bound is not met by equality.", Shape: &v395},
	Field{Name: "stopDistance", Doc: "A vehicle's maxStopDistance, as a formula in its speed.", Shape: &v399},
	Field{Name: "secondaryDistance", Doc: "Its maxSecondaryDistance, likewise.", Shape: &v399},
	Field{Name: "stopWithin", Doc: "A travel drive's maxStopDistance, as its travel at full speed in this time.", Shape: &v400},
	Field{Name: "source", Doc: "What a finding cites for its limits. Left out: the title and the citation.", Shape: &v401},
}
var v535 = Shape{Form: 3, Name: "Terms", Doc: "Limits, and the states in which they hold. A condition that is left out always holds.", Fields: v534}
var v536 = Shape{Form: 6, Element: &v535, Most: math.MaxInt}
var v537 = []Field{
	Field{Name: "defaults", Required: true, Shape: &v536},
}
var v538 = Shape{Form: 3, Name: "Defaults", Doc: "The limits that hold unless a code or the spec replaces them. A later one replaces an earlier.", Fields: v537}
var v539 = Shape{Form: 6, Element: &v406, Most: math.MaxInt}
var v540 = Shape{Form: 5, Element: &v431, Most: math.MaxInt}
var v541 = []Field{
	Field{Name: "title", Required: true, Shape: &v406},
	Field{Name: "cite", Required: true, Shape: &v406},
	Field{Name: "machines", Required: true, Shape: &v539},
	Field{Name: "notes", Required: true, Shape: &v539},
	Field{Name: "defaults", Doc: "Limits that it keeps in force more widely than its clauses ask.", Shape: &v536},
	Field{Name: "clauses", Required: true, Shape: &v540},
}
var v542 = Shape{Form: 3, Name: "Code", Fields: v541}
var v543 = []Field{
	Field{Name: "source", Required: true, Shape: &v406},
	Field{Name: "lining", Shape: &v74},
	Field{Name: "rotor", Shape: &v101},
}
var v544 = Shape{Form: 3, Name: "Figures", Doc: "Properties read in one source.", Fields: v543}
var v545 = Shape{Form: 6, Element: &v544, Most: math.MaxInt}
var v546 = []Field{
	Field{Name: "title", Required: true, Shape: &v406},
	Field{Name: "figures", Required: true, Shape: &v545},
}
var v547 = Shape{Form: 3, Name: "Material", Fields: v546}
var v548 = Shape{Form: 5, Element: &v547, Most: math.MaxInt}
var v549 = []Field{
	Field{Name: "linings", Required: true, Shape: &v548},
	Field{Name: "rotors", Required: true, Shape: &v548},
}
var v550 = Shape{Form: 3, Name: "Materials", Fields: v549}
