// Code generated from the CUE schema by make generate. DO NOT EDIT.

package shape

import (
	"math"

	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

const public = 69

var all = []*Shape{&v129, &v114, &v121, &v127, &v214, &v216, &v45, &v42, &v72, &v62, &v69, &v83, &v160, &v142, &v153, &v158, &v320, &v227, &v289, &v304, &v311, &v317, &v98, &v95, &v279, &v255, &v245, &v253, &v270, &v278, &v213, &v202, &v210, &v321, &v322, &v87, &v323, &v324, &v325, &v326, &v327, &v328, &v48, &v49, &v295, &v54, &v171, &v36, &v24, &v329, &v274, &v330, &v257, &v17, &v26, &v276, &v50, &v331, &v172, &v125, &v22, &v47, &v332, &v273, &v233, &v192, &v176, &v183, &v188, &v346, &v343, &v339, &v337, &v354, &v351, &v348}

var v0 = schema.Interval{Low: 1, High: 1000}
var v1 = Shape{Form: 2, Kind: "count", Possible: &v0, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v2 = schema.Interval{High: math.Inf(1), LowOpen: true}
var v3 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v2, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v4 = schema.Interval{High: 1, LowOpen: true}
var v5 = schema.Interval{Low: 0.3, High: 1}
var v6 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4, Usual: &v5, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v7 = Shape{Words: []string{"front", "rear"}}
var v8 = Shape{Words: []string{"spring", "weight", "pressure", "hand"}}
var v9 = schema.Interval{High: 3600}
var v10 = schema.Interval{Low: 0.001, High: 5}
var v11 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v9, Usual: &v10, Default: "0 s", Assumed: units.Amount{Unit: units.Unit{Symbol: "s", Scale: 1}}, Example: "0.2 s"}
var v12 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v9, Usual: &v10, Default: "0 s", Assumed: units.Amount{Unit: units.Unit{Symbol: "s", Scale: 1}}, Example: "0.05 s"}
var v13 = Shape{Example: "moulded-flexible"}
var v14 = schema.Interval{Low: 0.01, High: 0.7}
var v15 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4, Usual: &v14, Example: "0.42"}
var v16 = schema.Interval{Low: 10000, High: 1e+08}
var v17 = Shape{Form: 2, Name: "Pressure", Kind: "pressure", Tolerance: true, Possible: &v2, Usual: &v16, Example: "0.7 MPa"}
var v18 = schema.Interval{Low: 0.0016666666666666668, High: 100}
var v19 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v18, Example: "10 m/s"}
var v20 = schema.Interval{Low: -273.15, High: math.Inf(1), LowOpen: true}
var v21 = schema.Interval{Low: -70, High: 2000}
var v22 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v20, Usual: &v21, Example: "350 °C"}
var v23 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v20, Usual: &v21, Example: "175 °C"}
var v24 = Shape{Form: 2, Name: "HeatFlux", Kind: "heat flux", Tolerance: true, Possible: &v2, Usual: &v16, Example: "2.3 W/mm²"}
var v25 = schema.Interval{Low: 50000, High: 5e+08}
var v26 = Shape{Form: 2, Name: "PressureSpeed", Kind: "pressure times speed", Tolerance: true, Possible: &v2, Usual: &v25, Example: "5 MPa·m/s"}
var v27 = schema.Interval{Low: 0.05, High: 500}
var v28 = Shape{Form: 2, Name: "Conductivity", Kind: "thermal conductivity", Tolerance: true, Possible: &v2, Usual: &v27, Example: "0.8 W/(m·K)"}
var v29 = schema.Interval{Low: 300, High: 23000}
var v30 = Shape{Form: 2, Name: "Density", Kind: "density", Tolerance: true, Possible: &v2, Usual: &v29, Example: "1700 kg/m³"}
var v31 = schema.Interval{Low: 100, High: 5000}
var v32 = Shape{Form: 2, Name: "SpecificHeat", Kind: "specific heat", Tolerance: true, Possible: &v2, Usual: &v31, Example: "1250 J/(kg·K)"}
var v33 = schema.Interval{Low: 0.0001, High: 0.5}
var v34 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v33, Example: "8 mm"}
var v35 = schema.Interval{Low: 1e+06, High: 2e+10}
var v36 = Shape{Form: 2, Name: "Hardness", Kind: "hardness", Tolerance: true, Possible: &v2, Usual: &v35, Example: "390 MPa"}
var v37 = schema.Interval{Low: 1e-07, High: 0.001}
var v38 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v37, Example: "10 µm"}
var v39 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v20, Usual: &v21, Example: "300 °C"}
var v40 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4, Example: "0.33"}
var v41 = []Field{
	Field{Name: "temperature", Doc: "The surface temperature.", Required: true, Shape: &v39},
	Field{Name: "friction", Doc: "The friction coefficient there.", Required: true, Shape: &v40},
}
var v42 = Shape{Form: 3, Name: "FadePoint", Doc: "A point on a lining's curve of friction against temperature.", Fields: v41}
var v43 = Shape{Form: 6, Element: &v42, Fewest: 1, Most: 100}
var v44 = []Field{
	Field{Name: "material", Doc: "A lining from `brakelint materials`.", Shape: &v13},
	Field{Name: "friction", Doc: "The friction coefficient. Required unless the material has one.", Shape: &v15},
	Field{Name: "maxPressure", Doc: "The greatest contact pressure.", Shape: &v17},
	Field{Name: "maxSpeed", Doc: "The greatest sliding speed.", Shape: &v19},
	Field{Name: "maxTemperature", Doc: "The greatest momentary temperature.", Shape: &v22},
	Field{Name: "maxContinuousTemperature", Doc: "The greatest sustained temperature.", Shape: &v23},
	Field{Name: "maxHeatFlux", Doc: "The greatest friction power on a unit of lining area.", Shape: &v24},
	Field{Name: "maxPV", Doc: "The greatest product of mean pressure and sliding speed.", Shape: &v26},
	Field{Name: "conductivity", Doc: "The thermal conductivity.", Shape: &v28},
	Field{Name: "density", Doc: "The density.", Shape: &v30},
	Field{Name: "specificHeat", Doc: "The specific heat.", Shape: &v32},
	Field{Name: "thickness", Doc: "The thickness, for the resistance split of heat.", Shape: &v34},
	Field{Name: "hardness", Doc: "The indentation hardness, for the flash temperature.", Shape: &v36},
	Field{Name: "spotDiameter", Doc: "The diameter of a spot of real contact, for the flash temperature.", Shape: &v38},
	Field{Name: "fade", Doc: "Friction against temperature, in rising order of temperature.", Shape: &v43},
}
var v45 = Shape{Form: 3, Name: "Lining", Doc: "A friction material. A field that you give overrides the library's.", Fields: v44}
var v46 = Shape{Example: "grey-iron-20"}
var v47 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v33, Example: "14 mm"}
var v48 = Shape{Form: 2, Name: "Conductivity", Kind: "thermal conductivity", Tolerance: true, Possible: &v2, Usual: &v27, Example: "46 W/(m·K)"}
var v49 = Shape{Form: 2, Name: "Density", Kind: "density", Tolerance: true, Possible: &v2, Usual: &v29, Example: "7200 kg/m³"}
var v50 = Shape{Form: 2, Name: "SpecificHeat", Kind: "specific heat", Tolerance: true, Possible: &v2, Usual: &v31, Example: "450 J/(kg·K)"}
var v51 = schema.Interval{Low: 1e+10, High: 1e+12}
var v52 = Shape{Form: 2, Name: "Stress", Kind: "pressure", Tolerance: true, Possible: &v2, Usual: &v51, Example: "200 GPa"}
var v53 = schema.Interval{Low: 1e-07, High: 0.0001}
var v54 = Shape{Form: 2, Name: "Expansion", Kind: "thermal expansion", Tolerance: true, Possible: &v2, Usual: &v53, Example: "12e-6 1/K"}
var v55 = schema.Interval{High: 0.5}
var v56 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v55, Example: "0.3"}
var v57 = schema.Interval{Low: 5e+06, High: 3e+09}
var v58 = Shape{Form: 2, Name: "Stress", Kind: "pressure", Tolerance: true, Possible: &v2, Usual: &v57, Example: "150 MPa"}
var v59 = Shape{Example: "steel-a36"}
var v60 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v33, Example: "3 mm"}
var v61 = []Field{
	Field{Name: "material", Doc: "A rotor material from `brakelint materials`.", Shape: &v59},
	Field{Name: "thickness", Doc: "The layer's thickness.", Required: true, Shape: &v60},
	Field{Name: "conductivity", Doc: "The thermal conductivity. Required unless the material has one.", Shape: &v48},
	Field{Name: "density", Doc: "The density. Required unless the material has one.", Shape: &v49},
	Field{Name: "specificHeat", Doc: "The specific heat. Required unless the material has one.", Shape: &v50},
}
var v62 = Shape{Form: 3, Name: "Layer", Doc: "A facing on a rotor.", Fields: v61}
var v63 = Shape{Form: 6, Element: &v62, Most: 8}
var v64 = schema.Interval{Low: 20, High: math.Inf(1), LowOpen: true}
var v65 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v64, Usual: &v21, Example: "300 °C"}
var v66 = Shape{Form: 2, Name: "Conductivity", Kind: "thermal conductivity", Tolerance: true, Possible: &v2, Usual: &v27, Example: "42 W/(m·K)"}
var v67 = Shape{Form: 2, Name: "SpecificHeat", Kind: "specific heat", Tolerance: true, Possible: &v2, Usual: &v31, Example: "540 J/(kg·K)"}
var v68 = []Field{
	Field{Name: "temperature", Doc: "The temperature.", Required: true, Shape: &v65},
	Field{Name: "conductivity", Doc: "The thermal conductivity there.", Required: true, Shape: &v66},
	Field{Name: "specificHeat", Doc: "The specific heat there.", Required: true, Shape: &v67},
}
var v69 = Shape{Form: 3, Name: "HotProperties", Doc: "A rotor's properties at one temperature. Values between rows are interpolated.", Fields: v68}
var v70 = Shape{Form: 6, Element: &v69, Most: 100}
var v71 = []Field{
	Field{Name: "material", Doc: "A rotor material from `brakelint materials`.", Shape: &v46},
	Field{Name: "thickness", Doc: "The whole thickness of the rim, disc or plate, with any facing layers.", Shape: &v47},
	Field{Name: "conductivity", Doc: "The thermal conductivity, at 20 °C.", Shape: &v48},
	Field{Name: "density", Doc: "The density.", Shape: &v49},
	Field{Name: "specificHeat", Doc: "The specific heat, at 20 °C.", Shape: &v50},
	Field{Name: "modulus", Doc: "Young's modulus, for thermal stress.", Shape: &v52},
	Field{Name: "expansion", Doc: "The coefficient of linear expansion, for thermal stress.", Shape: &v54},
	Field{Name: "poisson", Doc: "Poisson's ratio, for thermal stress.", Shape: &v56},
	Field{Name: "allowableStress", Doc: "The greatest thermal stress.", Shape: &v58},
	Field{Name: "layers", Doc: "Facings of other materials, from the rubbing face inward. The rest of the thickness is the rotor's own material.", Shape: &v63},
	Field{Name: "byTemperature", Doc: "The rotor's own properties above 20 °C, in rising order of temperature.", Shape: &v70},
}
var v72 = Shape{Form: 3, Name: "Rotor", Doc: "The metal that the lining rubs on. A field that you give overrides the library's.", Fields: v71}
var v73 = schema.Interval{High: math.Inf(1)}
var v74 = schema.Interval{Low: 1, High: 20000}
var v75 = Shape{Form: 2, Name: "HeatTransfer", Kind: "heat transfer coefficient", Tolerance: true, Possible: &v73, Usual: &v74, Default: "10 W/(m²·K)", Assumed: units.Amount{Value: 10, Min: 10, Max: 10, Unit: units.Unit{Symbol: "W/(m²·K)", Scale: 1}}, Example: "30 W/(m²·K)"}
var v76 = schema.Interval{High: 1}
var v77 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v76, Default: "0.3", Assumed: units.Amount{Value: 0.3, Min: 0.3, Max: 0.3, Unit: units.Unit{Scale: 1}}}
var v78 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v76, Default: "0.8", Assumed: units.Amount{Value: 0.8, Min: 0.8, Max: 0.8, Unit: units.Unit{Scale: 1}}}
var v79 = schema.Interval{Low: 0.0001, High: 200}
var v80 = Shape{Form: 2, Name: "Area", Kind: "area", Tolerance: true, Possible: &v73, Usual: &v79, Example: "2.4 m²"}
var v81 = Shape{Form: 2, Name: "Fraction", Words: []string{"resistance"}, Kind: "number", Tolerance: true, Possible: &v4, Example: "1"}
var v82 = []Field{
	Field{Name: "convection", Doc: "The convection coefficient of the air, or of the oil round a wet pack.", Shape: &v75},
	Field{Name: "polishedEmissivity", Doc: "The emissivity of the rubbing face.", Shape: &v77},
	Field{Name: "matteEmissivity", Doc: "The emissivity of the other faces.", Shape: &v78},
	Field{Name: "matteArea", Doc: "One unit's cooled area other than the rubbing face. Left out: the swept area for a shoe or band, and none for discs.", Shape: &v80},
	Field{Name: "rotorHeatShare", Doc: "The share of the heat that enters the rotor, or \"resistance\" for the steady-state split. A share below the default warns.", Shape: &v81},
}
var v83 = Shape{Form: 3, Name: "Cooling", Doc: "The rotor's surroundings. Every default here is a project default.", Fields: v82}
var v84 = Shape{Example: "mm"}
var v85 = Shape{Form: 2, Kind: "count", Possible: &v73, Example: "3"}
var v86 = Shape{Words: []string{"revolute", "prismatic", "helical", "cylindrical", "pinned-spherical", "universal", "spherical", "planar", "ball-in-cylinder", "line-contact", "point-contact"}}
var v87 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number."}
var v88 = Shape{Form: 6, Example: "[\"frame\", \"leftLever\"]", Element: &v87, Fewest: 2, Most: 2}
var v89 = Shape{Form: 2, Kind: "number"}
var v90 = Shape{Form: 6, Example: "[-250, 0, 0]", Element: &v89, Fewest: 3, Most: 3}
var v91 = Shape{Form: 6, Example: "[0, 0, 1]", Element: &v89, Fewest: 3, Most: 3}
var v92 = Shape{Form: 6, Example: "[0, 1, 0]", Element: &v89, Fewest: 3, Most: 3}
var v93 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "2 mm"}
var v94 = []Field{
	Field{Name: "type", Doc: "The kind of joint. universal is another name for pinned-spherical.", Required: true, Shape: &v86},
	Field{Name: "links", Doc: "The two links that it joins.", Required: true, Shape: &v88},
	Field{Name: "at", Doc: "Its position: x, y, z.", Shape: &v90},
	Field{Name: "axis", Doc: "Its axis. For pinned-spherical, the rotation that it blocks; for planar and point-contact, the normal; for line-contact, the line.", Shape: &v91},
	Field{Name: "normal", Doc: "The normal of a line-contact joint.", Shape: &v92},
	Field{Name: "pitch", Doc: "A helical joint's travel in one turn: a length, or a number in the linkage's unit.", Shape: &v93},
}
var v95 = Shape{Form: 3, Name: "Joint", Doc: "A joint between two links.", Fields: v94}
var v96 = Shape{Form: 5, Element: &v95, Fewest: 1, Most: 300}
var v97 = []Field{
	Field{Name: "unit", Doc: "The unit of the coordinates. Required with them.", Shape: &v84},
	Field{Name: "mobility", Doc: "The freedoms that the mechanism is meant to have. Required without coordinates.", Shape: &v85},
	Field{Name: "joints", Doc: "The joints, by name. Either all have coordinates or none has.", Required: true, Shape: &v96},
}
var v98 = Shape{Form: 3, Name: "Linkage", Doc: "A brake's mechanism, with the brake closed. The link named `frame` is fixed.", Fields: v97}
var v99 = Shape{Words: []string{"band"}}
var v100 = schema.Interval{Low: 0.05, High: 10}
var v101 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v100, Example: "1450 mm"}
var v102 = schema.Interval{High: 6.283185307179586, LowOpen: true}
var v103 = schema.Interval{Low: 0.5235987755982988, High: 6.283185307179586}
var v104 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v102, Usual: &v103, Example: "280°"}
var v105 = schema.Interval{Low: 5, High: 5e+06}
var v106 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v105, Example: "6.7 kN"}
var v107 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v105, Example: "250 N"}
var v108 = schema.Interval{Low: 0.005, High: 15}
var v109 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "1.6 m"}
var v110 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "60 mm"}
var v111 = schema.Interval{Low: 0.001, High: 15}
var v112 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v73, Usual: &v111, Default: "0 mm", Assumed: units.Amount{Unit: units.Unit{Symbol: "mm", Scale: 0.001}}, Example: "400 mm"}
var v113 = []Field{
	Field{Name: "force", Doc: "The force on the lever.", Required: true, Shape: &v107},
	Field{Name: "arm", Doc: "The arm of that force.", Required: true, Shape: &v109},
	Field{Name: "slackArm", Doc: "The arm of the slack end.", Required: true, Shape: &v110},
	Field{Name: "tightArm", Doc: "The arm of the tight end, where its pull helps to apply the brake.", Shape: &v112},
}
var v114 = Shape{Form: 3, Name: "BandLever", Doc: "A band brake's lever: force·arm = T₂·slackArm − T₁·tightArm.", Fields: v113}
var v115 = schema.Interval{Low: 0.005, High: 2}
var v116 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v115, Example: "250 mm"}
var v117 = Shape{Form: 2, Kind: "count", Possible: &v0, Example: "20"}
var v118 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v33, Example: "30 mm"}
var v119 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "120 mm"}
var v120 = []Field{
	Field{Name: "count", Doc: "How many there are.", Required: true, Shape: &v117},
	Field{Name: "thickness", Doc: "The radial thickness of one.", Required: true, Shape: &v118},
	Field{Name: "length", Doc: "The length of one, along the rim. Left out, they cover the wrap.", Shape: &v119},
}
var v121 = Shape{Form: 3, Name: "Blocks", Doc: "Equal blocks, evenly spaced over the wrap.", Fields: v120}
var v122 = Shape{Words: []string{"rim", "textbook"}, Default: "rim"}
var v123 = schema.Interval{Low: 0.0001, High: 0.05}
var v124 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v123, Example: "5 mm"}
var v125 = Shape{Form: 2, Name: "Stress", Kind: "pressure", Tolerance: true, Possible: &v2, Usual: &v57, Example: "80 MPa"}
var v126 = []Field{
	Field{Name: "thickness", Doc: "Its thickness.", Shape: &v124},
	Field{Name: "allowableStress", Doc: "Its allowable tensile stress.", Shape: &v125},
}
var v127 = Shape{Form: 3, Name: "Strip", Doc: "The band's steel strip.", Fields: v126}
var v128 = []Field{
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v1},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v3},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v6},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v7},
	Field{Name: "applied", Doc: "What closes the brake. Left out: spring for a disc brake or a shoe brake with a spring, pressure with a piston, hand with a band's lever.", From: "Common", Shape: &v8},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v11},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v12},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v45},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v72},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v83},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v98},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v99},
	Field{Name: "drumDiameter", Doc: "The brake drum's diameter.", Required: true, Shape: &v101},
	Field{Name: "wrapAngle", Doc: "The arc that the band wraps.", Required: true, Shape: &v104},
	Field{Name: "slackTension", Doc: "The tension at the slack end when lowering.", Shape: &v106},
	Field{Name: "lever", Doc: "The lever that pulls the band.", Shape: &v114},
	Field{Name: "width", Doc: "The width of the band and its lining.", Shape: &v116},
	Field{Name: "blocks", Doc: "The blocks on the band.", Shape: &v121},
	Field{Name: "blockModel", Doc: "Where the blocks' friction acts: at the rim, or at the band as textbooks have it, which gives more torque.", Shape: &v122},
	Field{Name: "band", Doc: "The steel band.", Shape: &v127},
}
var v129 = Shape{Form: 3, Name: "Band", Doc: "A lined band, or a band with blocks, round a drum.", Fields: v128, OneOf: []string{"slackTension", "lever"}}
var v130 = Shape{Words: []string{"disc", "shoe", "band", "multi-disc"}}
var v131 = []Field{
	Field{Name: "kind", Required: true, Shape: &v130},
}
var v132 = Shape{Words: []string{"disc"}}
var v133 = Shape{Form: 2, Kind: "count", Possible: &v0, Example: "18"}
var v134 = schema.Interval{Low: 0.02, High: 8}
var v135 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v134, Example: "1.825 m"}
var v136 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v105, Example: "80 kN"}
var v137 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "A"}
var v138 = Shape{Words: []string{"left", "right"}}
var v139 = schema.Interval{Low: 100, High: 1e+09}
var v140 = Shape{Form: 2, Name: "Stiffness", Kind: "stiffness", Tolerance: true, Possible: &v2, Usual: &v139, Example: "8 kN/mm"}
var v141 = []Field{
	Field{Name: "stand", Doc: "The stand that carries it.", Required: true, Shape: &v137},
	Field{Name: "side", Doc: "The face of the disc that it presses on.", Required: true, Shape: &v138},
	Field{Name: "force", Doc: "The force on its pad.", Required: true, Shape: &v136},
	Field{Name: "stiffness", Doc: "The stiffness of its springs.", Shape: &v140},
}
var v142 = Shape{Form: 3, Name: "Module", Doc: "One module of a disc brake.", Fields: v141}
var v143 = Shape{Form: 6, Element: &v142, Fewest: 1, Most: 1000}
var v144 = schema.Interval{Low: 0.0001, High: 2}
var v145 = Shape{Form: 2, Name: "Area", Kind: "area", Tolerance: true, Possible: &v2, Usual: &v144, Example: "1000 cm²"}
var v146 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v115, Example: "300 mm"}
var v147 = Shape{Words: []string{"single", "timed", "selective", "coasting"}, Default: "single"}
var v148 = schema.Interval{Low: 1, High: math.Inf(1)}
var v149 = Shape{Form: 2, Kind: "count", Possible: &v148, Example: "8"}
var v150 = schema.Interval{Low: 0.01, High: 60}
var v151 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v9, Usual: &v150, Example: "1.5 s"}
var v152 = []Field{
	Field{Name: "mode", Doc: "single: all at once. timed: the first stage, then the rest after the delay. selective: only the first stage when raising. coasting: none when raising.", Shape: &v147},
	Field{Name: "firstStagePairs", Doc: "The pairs in the first stage. For timed and selective control.", Shape: &v149},
	Field{Name: "delay", Doc: "From the end of the dead time to the second stage. For timed control.", Shape: &v151},
}
var v153 = Shape{Form: 3, Name: "Control", Doc: "The stages of a disc brake.", Fields: v152}
var v154 = schema.Interval{Low: 980.665, High: 1.96133e+06}
var v155 = Shape{Form: 2, Name: "Weight", Kind: "weight", Tolerance: true, Possible: &v2, Usual: &v154, Example: "26.7 kN"}
var v156 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v18, Example: "16 m/s"}
var v157 = []Field{
	Field{Name: "axleLoad", Doc: "The load on the axle, as a mass or a weight.", Required: true, Shape: &v155},
	Field{Name: "speed", Doc: "The vehicle's speed.", Required: true, Shape: &v156},
}
var v158 = Shape{Form: 3, Name: "Reference", Doc: "A vehicle axle whose disc brakes are proven in service.", Fields: v157}
var v159 = []Field{
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v1},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v3},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v6},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v7},
	Field{Name: "applied", Doc: "What closes the brake. Left out: spring for a disc brake or a shoe brake with a spring, pressure with a piston, hand with a band's lever.", From: "Common", Shape: &v8},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v11},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v12},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v45},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v72},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v83},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v98},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v132},
	Field{Name: "pairs", Doc: "How many pads one unit has.", Required: true, Shape: &v133},
	Field{Name: "meanRadius", Doc: "The radius at which the pads act.", Required: true, Shape: &v135},
	Field{Name: "force", Doc: "The force on each pad.", Shape: &v136},
	Field{Name: "modules", Doc: "Each module as built or measured, one for each pair.", Shape: &v143},
	Field{Name: "padArea", Doc: "The area of one pad.", Shape: &v145},
	Field{Name: "trackWidth", Doc: "The radial width of the track that the pads sweep.", Shape: &v146},
	Field{Name: "control", Doc: "How the pairs are applied in a safety stop.", Shape: &v153},
	Field{Name: "reference", Doc: "A proven vehicle axle, for a hoist's power criterion.", Shape: &v158},
}
var v160 = Shape{Form: 3, Name: "Disc", Doc: "A disc brake of spring-applied modules, each with one pad: one friction pair.", Fields: v159, OneOf: []string{"force", "modules"}}
var v161 = Shape{Words: []string{"shoe"}}
var v162 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v100, Example: "400 mm"}
var v163 = schema.Interval{High: 3.141592653589793, LowOpen: true, HighOpen: true}
var v164 = schema.Interval{Low: 0.17453292519943295, High: 3.141592653589793}
var v165 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v163, Usual: &v164, Example: "70°"}
var v166 = schema.Interval{Low: -1.5707963267948966, High: 1.5707963267948966, LowOpen: true, HighOpen: true}
var v167 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v166, Default: "0°", Assumed: units.Amount{Unit: units.Unit{Symbol: "°", Scale: 0.017453292519943295}}, Example: "10°"}
var v168 = Shape{Words: []string{"projected", "flat", "cosine"}, Default: "projected"}
var v169 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v115, Example: "180 mm"}
var v170 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v105, Example: "9.5 kN"}
var v171 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v105, Example: "1.9 kN"}
var v172 = Shape{Form: 2, Name: "Stiffness", Kind: "stiffness", Tolerance: true, Possible: &v2, Usual: &v139, Example: "32 N/mm"}
var v173 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "260 mm"}
var v174 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "200 mm"}
var v175 = []Field{
	Field{Name: "force", Doc: "The force with the brake closed.", Shape: &v171},
	Field{Name: "stiffness", Doc: "The spring rate.", Shape: &v172},
	Field{Name: "freeLength", Doc: "The unloaded length.", Shape: &v173},
	Field{Name: "setLength", Doc: "The length with the brake closed.", Needs: []string{"stiffness", "freeLength"}, Shape: &v174},
}
var v176 = Shape{Form: 3, Name: "Spring", Doc: "A compression spring.", Fields: v175, OneOf: []string{"force", "setLength"}}
var v177 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "520 mm"}
var v178 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "240 mm"}
var v179 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "30 mm"}
var v180 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "75 mm"}
var v181 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v182 = []Field{
	Field{Name: "length", Doc: "From a shoe lever's bottom pivot to its top pivot.", Required: true, Shape: &v177},
	Field{Name: "shoePivot", Doc: "From the bottom pivot to the shoe's pivot.", Required: true, Shape: &v178},
	Field{Name: "rodArm", Doc: "The tie rod's arm on the top lever.", Required: true, Shape: &v179},
	Field{Name: "springArm", Doc: "The spring's arm on the top lever.", Required: true, Shape: &v180},
	Field{Name: "efficiency", Doc: "The efficiency of the levers.", Shape: &v181},
}
var v183 = Shape{Form: 3, Name: "ShoeLever", Doc: "A shoe brake's levers.", Fields: v182}
var v184 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v105, Example: "1000 N"}
var v185 = schema.Interval{Low: 0.001, High: 1}
var v186 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v185, Example: "60 mm"}
var v187 = []Field{
	Field{Name: "force", Doc: "Its rated force.", Required: true, Shape: &v184},
	Field{Name: "stroke", Doc: "Its full stroke.", Required: true, Shape: &v186},
	Field{Name: "arm", Doc: "Its arm on the top lever.", Required: true, Shape: &v174},
}
var v188 = Shape{Form: 3, Name: "Thruster", Doc: "A thruster.", Fields: v187}
var v189 = schema.Interval{Low: 0.0001, High: 0.02}
var v190 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v189, Example: "1.2 mm"}
var v191 = []Field{
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v1},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v3},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v6},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v7},
	Field{Name: "applied", Doc: "What closes the brake. Left out: spring for a disc brake or a shoe brake with a spring, pressure with a piston, hand with a band's lever.", From: "Common", Shape: &v8},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v11},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v12},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v45},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v72},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v83},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v98},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v161},
	Field{Name: "drumDiameter", Doc: "The brake drum's diameter.", Required: true, Shape: &v162},
	Field{Name: "wrapAngle", Doc: "The arc of one shoe's lining.", Required: true, Shape: &v165},
	Field{Name: "wrapOffset", Doc: "How far the middle of the lining is from the line of the shoe's force.", Shape: &v167},
	Field{Name: "wrapModel", Doc: "How pressure is spread over the arc. The default gives the least torque; the others warn.", Shape: &v168},
	Field{Name: "width", Doc: "The lining's width.", Shape: &v169},
	Field{Name: "shoeForce", Doc: "The force that presses each shoe on the drum.", Shape: &v170},
	Field{Name: "spring", Doc: "The closing spring.", Needs: []string{"lever"}, Shape: &v176},
	Field{Name: "lever", Doc: "The levers between the spring and the shoes.", Shape: &v183},
	Field{Name: "thruster", Doc: "The thruster that opens the brake.", Shape: &v188},
	Field{Name: "gap", Doc: "The clearance of each shoe when open.", Shape: &v190},
}
var v192 = Shape{Form: 3, Name: "Shoe", Doc: "Two pivoted shoes on a drum.", Fields: v191, OneOf: []string{"shoeForce", "spring"}}
var v193 = Shape{Words: []string{"multi-disc"}}
var v194 = Shape{Form: 2, Kind: "count", Possible: &v0, Example: "8"}
var v195 = schema.Interval{Low: 0.02, High: 5}
var v196 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v195, Example: "220 mm"}
var v197 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "160 mm"}
var v198 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v76, Example: "0.1"}
var v199 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "25 mm"}
var v200 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "115 mm"}
var v201 = []Field{
	Field{Name: "friction", Doc: "The friction coefficient of sliding along them.", Required: true, Shape: &v198},
	Field{Name: "shaftRadius", Doc: "The pitch radius of the shaft's splines.", Required: true, Shape: &v199},
	Field{Name: "housingRadius", Doc: "The pitch radius of the housing's splines.", Required: true, Shape: &v200},
}
var v202 = Shape{Form: 3, Name: "Splines", Doc: "A pack's splines.", Fields: v201}
var v203 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v105, Example: "26 kN"}
var v204 = schema.Interval{Low: 0.005, High: 5}
var v205 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v204, Example: "205 mm"}
var v206 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v73, Usual: &v108, Default: "0 mm", Assumed: units.Amount{Unit: units.Unit{Symbol: "mm", Scale: 0.001}}, Example: "160 mm"}
var v207 = Shape{Form: 2, Name: "Pressure", Kind: "pressure", Tolerance: true, Possible: &v2, Usual: &v16, Example: "2.1 MPa"}
var v208 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v73, Usual: &v105, Default: "0 N", Assumed: units.Amount{Unit: units.Unit{Symbol: "N", Scale: 1}}, Example: "600 N"}
var v209 = []Field{
	Field{Name: "outerDiameter", Doc: "Its outer diameter.", Required: true, Shape: &v205},
	Field{Name: "innerDiameter", Doc: "Its inner diameter.", Shape: &v206},
	Field{Name: "pressure", Doc: "The fluid's pressure.", Required: true, Shape: &v207},
	Field{Name: "returnForce", Doc: "The force of the return springs.", Shape: &v208},
}
var v210 = Shape{Form: 3, Name: "Piston", Doc: "An annular piston.", Fields: v209}
var v211 = Shape{Words: []string{"uniform-wear", "uniform-pressure"}, Default: "uniform-wear"}
var v212 = []Field{
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v1},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v3},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v6},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v7},
	Field{Name: "applied", Doc: "What closes the brake. Left out: spring for a disc brake or a shoe brake with a spring, pressure with a piston, hand with a band's lever.", From: "Common", Shape: &v8},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v11},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v12},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v45},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v72},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v83},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v98},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v193},
	Field{Name: "pairs", Doc: "How many rubbing faces one pack has.", Required: true, Shape: &v194},
	Field{Name: "outerDiameter", Doc: "The facing's outer diameter.", Required: true, Shape: &v196},
	Field{Name: "innerDiameter", Doc: "The facing's inner diameter.", Required: true, Shape: &v197},
	Field{Name: "splines", Doc: "The splines that the discs slide on.", Required: true, Shape: &v202},
	Field{Name: "force", Doc: "The force that clamps the pack.", Shape: &v203},
	Field{Name: "piston", Doc: "The piston that clamps the pack.", Shape: &v210},
	Field{Name: "pressureModel", Doc: "How pressure is spread over the facing: as when worn in, or as when new.", Shape: &v211},
}
var v213 = Shape{Form: 3, Name: "MultiDisc", Doc: "A pack of discs, splined in turn to the shaft and the housing.", Fields: v212, OneOf: []string{"force", "piston"}}
var v214 = Shape{Form: 4, Name: "Brake", Doc: "A brake of any kind. Any kind goes on any machine.", Fields: v131, Variants: []*Shape{&v160, &v192, &v129, &v213}}
var v215 = []Field{
	Field{Name: "count", Doc: "How many identical units act together.", Shape: &v1},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", Shape: &v3},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", Shape: &v6},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", Shape: &v7},
	Field{Name: "applied", Doc: "What closes the brake. Left out: spring for a disc brake or a shoe brake with a spring, pressure with a piston, hand with a band's lever.", Shape: &v8},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", Shape: &v11},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", Shape: &v12},
	Field{Name: "lining", Doc: "The friction material.", Required: true, Shape: &v45},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", Shape: &v72},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", Shape: &v83},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", Shape: &v98},
}
var v216 = Shape{Form: 3, Name: "Common", Doc: "What every kind of brake has.", Fields: v215}
var v217 = Shape{Example: "16 t overhead crane, main hoist"}
var v218 = Shape{Example: "Figures are from drawing 12-400."}
var v219 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "CALC-0412"}
var v220 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "B"}
var v221 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "2026-03-14"}
var v222 = Shape{Example: "Design office"}
var v223 = Shape{Example: "Checking engineer"}
var v224 = Shape{Example: "Chief engineer"}
var v225 = Shape{Example: "Crane works"}
var v226 = []Field{
	Field{Name: "number", Doc: "The document's number.", Shape: &v219},
	Field{Name: "revision", Doc: "Its revision.", Shape: &v220},
	Field{Name: "date", Doc: "Its date, printed as written.", Shape: &v221},
	Field{Name: "preparedBy", Doc: "Who prepared it.", Shape: &v222},
	Field{Name: "checkedBy", Doc: "Who checked it.", Shape: &v223},
	Field{Name: "approvedBy", Doc: "Who approved it.", Shape: &v224},
	Field{Name: "organisation", Doc: "Who issues it.", Shape: &v225},
}
var v227 = Shape{Form: 3, Name: "Document", Doc: "Who made the calculation, and its identity.", Fields: v226}
var v228 = Shape{Words: []string{"osha-1910.179", "cz-415-2003", "nb-96-105", "us-30cfr-57", "eu-2015-68", "ec-96-63"}}
var v229 = Shape{Words: []string{"crane", "mine-hoist", "drawworks", "vehicle", "shaft"}}
var v230 = []Field{
	Field{Name: "kind", Required: true, Shape: &v229},
}
var v231 = Shape{Words: []string{"crane", "mine-hoist", "drawworks"}}
var v232 = schema.Interval{Low: 196.13299999999998, High: 4.903325e+07}
var v233 = Shape{Form: 2, Name: "Weight", Kind: "weight", Tolerance: true, Possible: &v2, Usual: &v232, Example: "16 t"}
var v234 = schema.Interval{Low: 0.05, High: 15}
var v235 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v234, Example: "400 mm"}
var v236 = schema.Interval{High: 1.5707963267948966, LowOpen: true}
var v237 = schema.Interval{Low: 0.03490658503988659, High: 1.5707963267948966}
var v238 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v236, Usual: &v237, Default: "90°", Assumed: units.Amount{Value: 1.5707963267948966, Min: 1.5707963267948966, Max: 1.5707963267948966, Unit: units.Unit{Symbol: "°", Scale: 0.017453292519943295}}, Example: "70°"}
var v239 = schema.Interval{Low: 0.0016666666666666668, High: 40}
var v240 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v239, Example: "11 m/s"}
var v241 = Shape{Form: 2, Name: "Inertia", Kind: "moment of inertia", Tolerance: true, Possible: &v73, Example: "45 kg·m²"}
var v242 = Shape{Form: 2, Name: "Inertia", Kind: "moment of inertia", Tolerance: true, Possible: &v73, Example: "3.1 kg·m²"}
var v243 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v2, Example: "20"}
var v244 = []Field{
	Field{Name: "inertia", Doc: "The rotor's inertia, at its own shaft.", Required: true, Shape: &v242},
	Field{Name: "ratio", Doc: "The motor's speed over the drum's.", Required: true, Shape: &v243},
}
var v245 = Shape{Form: 3, Name: "Motor", Doc: "A hoist's motor.", Fields: v244}
var v246 = schema.Interval{Low: 20, High: 5e+06}
var v247 = Shape{Form: 2, Name: "Mass", Kind: "mass", Tolerance: true, Possible: &v73, Usual: &v246, Default: "0 kg", Assumed: units.Amount{Unit: units.Unit{Symbol: "kg", Scale: 1}}, Example: "7200 kg"}
var v248 = Shape{Form: 2, Name: "Weight", Kind: "weight", Tolerance: true, Possible: &v73, Usual: &v232, Example: "40 kN"}
var v249 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v18, Example: "1.5 m/s"}
var v250 = schema.Interval{Low: 0.01, High: 100}
var v251 = Shape{Form: 2, Name: "Distance", Kind: "distance", Tolerance: true, Possible: &v2, Usual: &v250, Example: "10 m"}
var v252 = []Field{
	Field{Name: "speed", Doc: "The greatest speed at the limit switch.", Required: true, Shape: &v249},
	Field{Name: "clearance", Doc: "The free travel beyond the switch.", Required: true, Shape: &v251},
}
var v253 = Shape{Form: 3, Name: "Approach", Doc: "How a hoist nears the end of its travel.", Fields: v252}
var v254 = []Field{
	Field{Name: "kind", Doc: "What the hoist is, which picks its default limits.", Required: true, Shape: &v231},
	Field{Name: "load", Doc: "The out-of-balance load, as a mass or a weight.", Required: true, Shape: &v233},
	Field{Name: "drumDiameter", Doc: "The rope drum's diameter, to the rope's centre.", Required: true, Shape: &v235},
	Field{Name: "reeving", Doc: "The rope's speed at the drum over the load's speed.", Shape: &v3},
	Field{Name: "incline", Doc: "The track's slope from the horizontal.", Shape: &v238},
	Field{Name: "speed", Doc: "The load's speed. A stop needs it.", Shape: &v240},
	Field{Name: "inertia", Doc: "The rotating parts, at the drum shaft, without the motor. A stop needs it; it may be zero.", Shape: &v241},
	Field{Name: "motor", Doc: "The motor's rotor.", Shape: &v245},
	Field{Name: "balancedMass", Doc: "Mass that moves with the load but is balanced: conveyances, counterweight, ropes.", Shape: &v247},
	Field{Name: "minLoad", Doc: "The lightest out-of-balance load. It coasts furthest and is stopped hardest.", Shape: &v248},
	Field{Name: "approach", Doc: "The end of travel, for the overwind check.", Shape: &v253},
}
var v255 = Shape{Form: 3, Name: "Hoist", Doc: "A load on a rope wound on a drum.", Fields: v254}
var v256 = Shape{Words: []string{"vehicle"}}
var v257 = Shape{Form: 2, Name: "Mass", Kind: "mass", Tolerance: true, Possible: &v2, Usual: &v246, Example: "7200 kg"}
var v258 = schema.Interval{Low: 0.5, High: 20}
var v259 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v258, Example: "2920 mm"}
var v260 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "1150 mm"}
var v261 = schema.Interval{Low: 0.1, High: 10}
var v262 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v73, Usual: &v261, Example: "1050 mm"}
var v263 = schema.Interval{Low: 0.05, High: 3}
var v264 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v263, Example: "620 mm"}
var v265 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v263, Example: "850 mm"}
var v266 = schema.Interval{High: 2, LowOpen: true}
var v267 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v266, Example: "0.7"}
var v268 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v18, Example: "50 km/h"}
var v269 = []Field{
	Field{Name: "kind", Doc: "The kind of machine.", Required: true, Shape: &v256},
	Field{Name: "mass", Doc: "The laden mass, or weight.", Required: true, Shape: &v257},
	Field{Name: "wheelbase", Doc: "The distance between the axles.", Required: true, Shape: &v259},
	Field{Name: "cgToRearAxle", Doc: "How far the centre of gravity is ahead of the rear axle.", Required: true, Shape: &v260},
	Field{Name: "cgHeight", Doc: "The centre of gravity's height above the ground.", Required: true, Shape: &v262},
	Field{Name: "frontWheelRadius", Doc: "The front wheels' rolling radius.", Required: true, Shape: &v264},
	Field{Name: "rearWheelRadius", Doc: "The rear wheels' rolling radius.", Required: true, Shape: &v265},
	Field{Name: "adhesion", Doc: "The friction between tyres and ground.", Required: true, Shape: &v267},
	Field{Name: "speed", Doc: "The speed at which braking starts. A stop needs it.", Shape: &v268},
}
var v270 = Shape{Form: 3, Name: "Vehicle", Doc: "A vehicle with two axles on level ground. Its brakes act together.", Fields: v269}
var v271 = Shape{Words: []string{"shaft"}}
var v272 = schema.Interval{Low: 0.5, High: 1e+08}
var v273 = Shape{Form: 2, Name: "Torque", Kind: "torque", Tolerance: true, Possible: &v2, Usual: &v272, Example: "1500 N·m"}
var v274 = Shape{Form: 2, Name: "Inertia", Kind: "moment of inertia", Tolerance: true, Possible: &v2, Example: "45 kg·m²"}
var v275 = schema.Interval{Low: 0.010471975511965978, High: 5235.987755982989}
var v276 = Shape{Form: 2, Name: "RotationalSpeed", Kind: "rotational speed", Tolerance: true, Possible: &v2, Usual: &v275, Example: "960 rpm"}
var v277 = []Field{
	Field{Name: "kind", Doc: "The kind of machine.", Required: true, Shape: &v271},
	Field{Name: "torque", Doc: "The torque needed at this shaft, safety factor included.", Required: true, Shape: &v273},
	Field{Name: "inertia", Doc: "All that turns, at this shaft. A stop needs it.", Shape: &v274},
	Field{Name: "speed", Doc: "The speed at which braking starts. A stop needs it.", Shape: &v276},
}
var v278 = Shape{Form: 3, Name: "Shaft", Doc: "A shaft whose demand you already know.", Fields: v277}
var v279 = Shape{Form: 4, Name: "Machine", Doc: "What the brakes must hold and stop.", Fields: v230, Variants: []*Shape{&v255, &v270, &v278}}
var v280 = schema.Interval{Low: 1, High: 100000}
var v281 = Shape{Form: 2, Kind: "count", Possible: &v280, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v282 = schema.Interval{Low: 1, High: 3.6e+06}
var v283 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v2, Usual: &v282, Example: "2 min"}
var v284 = schema.Interval{Low: 0.01, High: 15000}
var v285 = Shape{Form: 2, Name: "Distance", Kind: "distance", Tolerance: true, Possible: &v73, Usual: &v284, Example: "27 m"}
var v286 = schema.Interval{Low: -70, High: 200}
var v287 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v20, Usual: &v286, Default: "20 °C", Assumed: units.Amount{Value: 20, Min: 20, Max: 20, Unit: units.Unit{Symbol: "°C", Scale: 1}}, Example: "350 °C"}
var v288 = []Field{
	Field{Name: "stops", Doc: "How many cycles run, starting cold.", Shape: &v281},
	Field{Name: "interval", Doc: "From the start of one cycle to the start of the next. Required for more than one stop.", Shape: &v283},
	Field{Name: "descent", Doc: "How far a hoist lowers its load on the brake, at constant speed, before each stop.", Shape: &v285},
	Field{Name: "ambient", Doc: "The temperature of the air, or of the oil round a wet pack.", Shape: &v287},
}
var v289 = Shape{Form: 3, Name: "Duty", Doc: "A cycle is an optional descent, a stop, then rest until the interval ends.", Fields: v288}
var v290 = Shape{Form: 5, Element: &v214, Fewest: 1, Most: 32}
var v291 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v148, Example: "2"}
var v292 = schema.Interval{Low: 0.01, High: 50}
var v293 = Shape{Form: 2, Name: "Acceleration", Kind: "acceleration", Tolerance: true, Possible: &v73, Usual: &v292, Example: "1.5 m/s²"}
var v294 = Shape{Form: 2, Name: "Acceleration", Kind: "acceleration", Tolerance: true, Possible: &v2, Usual: &v292, Example: "5 m/s²"}
var v295 = Shape{Form: 2, Name: "Distance", Kind: "distance", Tolerance: true, Possible: &v2, Usual: &v284, Example: "10 m"}
var v296 = schema.Interval{Low: 0.01, High: 10}
var v297 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v2, Usual: &v296, Example: "0.6 s"}
var v298 = Shape{Form: 2, Kind: "count", Possible: &v148, Example: "2"}
var v299 = Shape{Form: 2, Kind: "count", Possible: &v148, Example: "10"}
var v300 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4, Example: "0.4"}
var v301 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v76, Example: "0.05"}
var v302 = Shape{Form: 2, Kind: "count", Possible: &v73, Example: "0"}
var v303 = []Field{
	Field{Name: "holdingFactor", Doc: "A hoist brake's least torque over the static torque.", Shape: &v291},
	Field{Name: "minDeceleration", Doc: "The least mean deceleration of a hoist lowering, or full deceleration of a vehicle.", Shape: &v293},
	Field{Name: "maxDeceleration", Doc: "The greatest peak deceleration of a hoist or vehicle.", Shape: &v294},
	Field{Name: "maxStopDistance", Doc: "The longest stop of a hoist lowering, or of a vehicle.", Shape: &v295},
	Field{Name: "maxResponseTime", Doc: "The longest time from the trip to two thirds of the first stage's force.", Shape: &v297},
	Field{Name: "minBrakes", Doc: "The fewest named brakes.", Shape: &v298},
	Field{Name: "recommendedPairs", Doc: "The most pairs in a multi-disc pack without a warning.", Shape: &v149},
	Field{Name: "maxPairs", Doc: "The most pairs in a multi-disc pack.", Shape: &v299},
	Field{Name: "firstStageShare", Doc: "The share of the pairs needed that a disc brake's first stage must have.", Shape: &v300},
	Field{Name: "springSpread", Doc: "The greatest (max − min)/mean of the modules' forces, and of their stiffnesses.", Shape: &v301},
	Field{Name: "maxRedundantConstraints", Doc: "The most redundant constraints in a linkage.", Shape: &v302},
}
var v304 = Shape{Form: 3, Name: "Limits", Doc: "The limits that the rules judge by.", Fields: v303}
var v305 = Shape{Example: "holdingFactor"}
var v306 = Shape{Example: "main"}
var v307 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "2"}
var v308 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "250 °C"}
var v309 = Shape{Example: "Company standard for molten metal"}
var v310 = []Field{
	Field{Name: "value", Doc: "The result's name, as in the JSON output.", Required: true, Shape: &v305},
	Field{Name: "brake", Doc: "The brake that it is for. Left out: the installation's own value, or else every brake that has it.", Shape: &v306},
	Field{Name: "min", Doc: "The least value, with a unit if the result has one.", Shape: &v307},
	Field{Name: "max", Doc: "The greatest value, with a unit if the result has one.", Shape: &v308},
	Field{Name: "reason", Doc: "Why it is required. It is printed as the limit's source.", Shape: &v309},
}
var v311 = Shape{Form: 3, Name: "Requirement", Doc: "A bound on a named result. It is checked as the rule `requirement/NAME`.", Fields: v310}
var v312 = Shape{Form: 5, Element: &v311, Most: 1000}
var v313 = Shape{Example: "linkage/redundant-constraints"}
var v314 = Shape{Example: "Pins have 0.5 mm clearance"}
var v315 = Shape{Example: "2027-06-30"}
var v316 = []Field{
	Field{Name: "rule", Doc: "The rule's id.", Required: true, Shape: &v313},
	Field{Name: "brake", Doc: "The brake that it is for. Left out: every finding of the rule.", Shape: &v306},
	Field{Name: "reason", Doc: "Why the finding is acceptable.", Required: true, Shape: &v314},
	Field{Name: "approvedBy", Doc: "Who accepted it.", Required: true, Shape: &v224},
	Field{Name: "expires", Doc: "The last day on which it holds, as YYYY-MM-DD.", Required: true, Shape: &v315},
}
var v317 = Shape{Form: 3, Name: "Waiver", Doc: "An accepted failure or warning. It stays visible in the outputs.", Fields: v316}
var v318 = Shape{Form: 6, Element: &v317, Most: 1000}
var v319 = []Field{
	Field{Name: "title", Doc: "The name printed at the head of the report.", Shape: &v217},
	Field{Name: "notes", Doc: "Markdown printed in the report. Raw HTML, images and script links are shown as text.", Shape: &v218},
	Field{Name: "document", Doc: "The report's document block.", Shape: &v227},
	Field{Name: "profile", Doc: "The code whose limits replace the defaults.", Shape: &v228},
	Field{Name: "machine", Doc: "What the brakes act on.", Required: true, Shape: &v279},
	Field{Name: "duty", Doc: "The work that heats the brakes.", Shape: &v289},
	Field{Name: "brakes", Doc: "The brakes, by name. Except on a vehicle, each must do the job alone.", Required: true, Shape: &v290},
	Field{Name: "limits", Doc: "Your own limits, in place of the profile's. A looser one warns.", Shape: &v304},
	Field{Name: "requirements", Doc: "Your own bounds on results, by name.", Shape: &v312},
	Field{Name: "waivers", Doc: "Findings that someone has accepted for a time.", Shape: &v318},
}
var v320 = Shape{Form: 3, Name: "Installation", Doc: "A machine with its brakes. Declare each one as `installation: \"its-id\": {…}`.", Fields: v319}
var v321 = Shape{Form: 2, Name: "Quantity", Doc: "A number and its unit: \"400 mm\". It may carry a tolerance: \"400 ± 0.5 mm\", \"1.9 kN ± 5%\".", Tolerance: true}
var v322 = Shape{Form: 2, Name: "Toleranced", Doc: "A plain number with a tolerance: \"0.42 ± 0.04\", or its three values.", Tolerance: true}
var v323 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v2}
var v324 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4}
var v325 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v76}
var v326 = Shape{Form: 2, Name: "Acceleration", Kind: "acceleration", Tolerance: true, Possible: &v2, Usual: &v292, Example: "1.5 m/s²"}
var v327 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v2, Example: "70°"}
var v328 = Shape{Form: 2, Name: "Area", Kind: "area", Tolerance: true, Possible: &v2, Usual: &v79, Example: "1000 cm²"}
var v329 = Shape{Form: 2, Name: "HeatTransfer", Kind: "heat transfer coefficient", Tolerance: true, Possible: &v2, Usual: &v74, Example: "30 W/(m²·K)"}
var v330 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v108, Example: "400 mm"}
var v331 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v18, Example: "11 m/s"}
var v332 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v2, Example: "2 min"}
var v333 = Shape{}
var v334 = Shape{Form: 2, Kind: "count", Possible: &v148}
var v335 = Shape{Words: []string{"strict"}}
var v336 = []Field{
	Field{Name: "linear", Required: true, Shape: &v323},
	Field{Name: "divisor", Required: true, Shape: &v323},
}
var v337 = Shape{Form: 3, Name: "StopDistance", Fields: v336}
var v338 = []Field{
	Field{Name: "source", Required: true, Shape: &v333},
	Field{Name: "machine", Shape: &v333},
	Field{Name: "brake", Shape: &v333},
	Field{Name: "aboveSpeed", Shape: &v331},
	Field{Name: "minHoldingBrakes", Shape: &v334},
	Field{Name: "bound", Doc: "A strict limit is not met by equality.", Shape: &v335},
	Field{Name: "limits", Shape: &v304},
	Field{Name: "stopDistance", Doc: "maxStopDistance as linear·v + v²/divisor, in metres, with v in km/h.", Shape: &v337},
}
var v339 = Shape{Form: 3, Name: "Clause", Doc: "Limits with their source, and when they apply. A later clause replaces an earlier one.", Fields: v338}
var v340 = Shape{Form: 6, Element: &v339, Most: math.MaxInt}
var v341 = Shape{Form: 6, Element: &v333, Most: math.MaxInt}
var v342 = []Field{
	Field{Name: "title", Required: true, Shape: &v333},
	Field{Name: "machines", Required: true, Shape: &v341},
	Field{Name: "clauses", Required: true, Shape: &v340},
}
var v343 = Shape{Form: 3, Name: "Profile", Fields: v342}
var v344 = Shape{Form: 5, Element: &v343, Most: math.MaxInt}
var v345 = []Field{
	Field{Name: "defaults", Required: true, Shape: &v340},
	Field{Name: "profiles", Required: true, Shape: &v344},
}
var v346 = Shape{Form: 3, Name: "Codes", Doc: "The limits that hold unless a profile or the spec replaces them, and the profiles.", Fields: v345}
var v347 = []Field{
	Field{Name: "source", Required: true, Shape: &v333},
	Field{Name: "lining", Shape: &v45},
	Field{Name: "rotor", Shape: &v72},
}
var v348 = Shape{Form: 3, Name: "Figures", Doc: "Properties read in one source.", Fields: v347}
var v349 = Shape{Form: 6, Element: &v348, Most: math.MaxInt}
var v350 = []Field{
	Field{Name: "title", Required: true, Shape: &v333},
	Field{Name: "figures", Required: true, Shape: &v349},
}
var v351 = Shape{Form: 3, Name: "Material", Fields: v350}
var v352 = Shape{Form: 5, Element: &v351, Most: math.MaxInt}
var v353 = []Field{
	Field{Name: "linings", Required: true, Shape: &v352},
	Field{Name: "rotors", Required: true, Shape: &v352},
}
var v354 = Shape{Form: 3, Name: "Materials", Fields: v353}
