// Code generated from the CUE schema by make generate. DO NOT EDIT.

package shape

import (
	"math"

	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

const public = 69

var all = []*Shape{&v127, &v112, &v119, &v125, &v211, &v213, &v43, &v40, &v70, &v60, &v67, &v81, &v158, &v140, &v151, &v156, &v317, &v224, &v286, &v301, &v308, &v314, &v96, &v93, &v276, &v252, &v242, &v250, &v267, &v275, &v210, &v199, &v207, &v318, &v319, &v85, &v320, &v321, &v322, &v323, &v324, &v325, &v46, &v47, &v292, &v52, &v169, &v34, &v22, &v326, &v271, &v327, &v254, &v15, &v24, &v273, &v48, &v328, &v170, &v123, &v20, &v45, &v329, &v270, &v230, &v189, &v174, &v180, &v185, &v343, &v340, &v336, &v334, &v351, &v348, &v345}

var v0 = schema.Interval{Low: 1, High: 1000}
var v1 = Shape{Form: 2, Kind: "count", Possible: &v0, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v2 = schema.Interval{High: math.Inf(1), LowOpen: true}
var v3 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v2, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v4 = schema.Interval{High: 1, LowOpen: true}
var v5 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v6 = Shape{Words: []string{"front", "rear"}}
var v7 = Shape{Words: []string{"spring", "weight", "pressure", "hand"}}
var v8 = schema.Interval{High: 3600}
var v9 = schema.Interval{Low: 0.001, High: 5}
var v10 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v8, Usual: &v9, Default: "0 s", Assumed: units.Amount{Unit: units.Unit{Symbol: "s", Scale: 1}}, Example: "0.2 s"}
var v11 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v8, Usual: &v9, Default: "0 s", Assumed: units.Amount{Unit: units.Unit{Symbol: "s", Scale: 1}}, Example: "0.05 s"}
var v12 = Shape{Example: "moulded-flexible"}
var v13 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4, Example: "0.42"}
var v14 = schema.Interval{Low: 10000, High: 1e+08}
var v15 = Shape{Form: 2, Name: "Pressure", Kind: "pressure", Tolerance: true, Possible: &v2, Usual: &v14, Example: "0.7 MPa"}
var v16 = schema.Interval{Low: 0.0016666666666666668, High: 100}
var v17 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v16, Example: "10 m/s"}
var v18 = schema.Interval{Low: -273.15, High: math.Inf(1), LowOpen: true}
var v19 = schema.Interval{Low: -70, High: 2000}
var v20 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v18, Usual: &v19, Example: "350 °C"}
var v21 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v18, Usual: &v19, Example: "175 °C"}
var v22 = Shape{Form: 2, Name: "HeatFlux", Kind: "heat flux", Tolerance: true, Possible: &v2, Usual: &v14, Example: "2.3 W/mm²"}
var v23 = schema.Interval{Low: 50000, High: 5e+08}
var v24 = Shape{Form: 2, Name: "PressureSpeed", Kind: "pressure times speed", Tolerance: true, Possible: &v2, Usual: &v23, Example: "5 MPa·m/s"}
var v25 = schema.Interval{Low: 0.05, High: 500}
var v26 = Shape{Form: 2, Name: "Conductivity", Kind: "thermal conductivity", Tolerance: true, Possible: &v2, Usual: &v25, Example: "0.8 W/(m·K)"}
var v27 = schema.Interval{Low: 300, High: 23000}
var v28 = Shape{Form: 2, Name: "Density", Kind: "density", Tolerance: true, Possible: &v2, Usual: &v27, Example: "1700 kg/m³"}
var v29 = schema.Interval{Low: 100, High: 5000}
var v30 = Shape{Form: 2, Name: "SpecificHeat", Kind: "specific heat", Tolerance: true, Possible: &v2, Usual: &v29, Example: "1250 J/(kg·K)"}
var v31 = schema.Interval{Low: 0.0001, High: 0.5}
var v32 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v31, Example: "8 mm"}
var v33 = schema.Interval{Low: 1e+06, High: 2e+10}
var v34 = Shape{Form: 2, Name: "Hardness", Kind: "hardness", Tolerance: true, Possible: &v2, Usual: &v33, Example: "390 MPa"}
var v35 = schema.Interval{Low: 1e-07, High: 0.001}
var v36 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v35, Example: "10 µm"}
var v37 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v18, Usual: &v19, Example: "300 °C"}
var v38 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4, Example: "0.33"}
var v39 = []Field{
	Field{Name: "temperature", Doc: "The surface temperature.", Required: true, Shape: &v37},
	Field{Name: "friction", Doc: "The friction coefficient there.", Required: true, Shape: &v38},
}
var v40 = Shape{Form: 3, Name: "FadePoint", Doc: "A point on a lining's curve of friction against temperature.", Fields: v39}
var v41 = Shape{Form: 6, Element: &v40, Fewest: 1, Most: 100}
var v42 = []Field{
	Field{Name: "material", Doc: "A lining from `brakelint materials`.", Shape: &v12},
	Field{Name: "friction", Doc: "The friction coefficient. Required unless the material has one.", Shape: &v13},
	Field{Name: "maxPressure", Doc: "The greatest contact pressure.", Shape: &v15},
	Field{Name: "maxSpeed", Doc: "The greatest sliding speed.", Shape: &v17},
	Field{Name: "maxTemperature", Doc: "The greatest momentary temperature.", Shape: &v20},
	Field{Name: "maxContinuousTemperature", Doc: "The greatest sustained temperature.", Shape: &v21},
	Field{Name: "maxHeatFlux", Doc: "The greatest friction power on a unit of lining area.", Shape: &v22},
	Field{Name: "maxPV", Doc: "The greatest product of mean pressure and sliding speed.", Shape: &v24},
	Field{Name: "conductivity", Doc: "The thermal conductivity.", Shape: &v26},
	Field{Name: "density", Doc: "The density.", Shape: &v28},
	Field{Name: "specificHeat", Doc: "The specific heat.", Shape: &v30},
	Field{Name: "thickness", Doc: "The thickness, for the resistance split of heat.", Shape: &v32},
	Field{Name: "hardness", Doc: "The indentation hardness, for the flash temperature.", Shape: &v34},
	Field{Name: "spotDiameter", Doc: "The diameter of a spot of real contact, for the flash temperature.", Shape: &v36},
	Field{Name: "fade", Doc: "Friction against temperature, in rising order of temperature.", Shape: &v41},
}
var v43 = Shape{Form: 3, Name: "Lining", Doc: "A friction material. A field that you give overrides the library's.", Fields: v42}
var v44 = Shape{Example: "grey-iron-20"}
var v45 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v31, Example: "14 mm"}
var v46 = Shape{Form: 2, Name: "Conductivity", Kind: "thermal conductivity", Tolerance: true, Possible: &v2, Usual: &v25, Example: "46 W/(m·K)"}
var v47 = Shape{Form: 2, Name: "Density", Kind: "density", Tolerance: true, Possible: &v2, Usual: &v27, Example: "7200 kg/m³"}
var v48 = Shape{Form: 2, Name: "SpecificHeat", Kind: "specific heat", Tolerance: true, Possible: &v2, Usual: &v29, Example: "450 J/(kg·K)"}
var v49 = schema.Interval{Low: 1e+10, High: 1e+12}
var v50 = Shape{Form: 2, Name: "Stress", Kind: "pressure", Tolerance: true, Possible: &v2, Usual: &v49, Example: "200 GPa"}
var v51 = schema.Interval{Low: 1e-07, High: 0.0001}
var v52 = Shape{Form: 2, Name: "Expansion", Kind: "thermal expansion", Tolerance: true, Possible: &v2, Usual: &v51, Example: "12e-6 1/K"}
var v53 = schema.Interval{High: 0.5}
var v54 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v53, Example: "0.3"}
var v55 = schema.Interval{Low: 5e+06, High: 3e+09}
var v56 = Shape{Form: 2, Name: "Stress", Kind: "pressure", Tolerance: true, Possible: &v2, Usual: &v55, Example: "150 MPa"}
var v57 = Shape{Example: "steel-a36"}
var v58 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v31, Example: "3 mm"}
var v59 = []Field{
	Field{Name: "material", Doc: "A rotor material from `brakelint materials`.", Shape: &v57},
	Field{Name: "thickness", Doc: "The layer's thickness.", Required: true, Shape: &v58},
	Field{Name: "conductivity", Doc: "The thermal conductivity. Required unless the material has one.", Shape: &v46},
	Field{Name: "density", Doc: "The density. Required unless the material has one.", Shape: &v47},
	Field{Name: "specificHeat", Doc: "The specific heat. Required unless the material has one.", Shape: &v48},
}
var v60 = Shape{Form: 3, Name: "Layer", Doc: "A facing on a rotor.", Fields: v59}
var v61 = Shape{Form: 6, Element: &v60, Most: 8}
var v62 = schema.Interval{Low: 20, High: math.Inf(1), LowOpen: true}
var v63 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v62, Usual: &v19, Example: "300 °C"}
var v64 = Shape{Form: 2, Name: "Conductivity", Kind: "thermal conductivity", Tolerance: true, Possible: &v2, Usual: &v25, Example: "42 W/(m·K)"}
var v65 = Shape{Form: 2, Name: "SpecificHeat", Kind: "specific heat", Tolerance: true, Possible: &v2, Usual: &v29, Example: "540 J/(kg·K)"}
var v66 = []Field{
	Field{Name: "temperature", Doc: "The temperature.", Required: true, Shape: &v63},
	Field{Name: "conductivity", Doc: "The thermal conductivity there.", Required: true, Shape: &v64},
	Field{Name: "specificHeat", Doc: "The specific heat there.", Required: true, Shape: &v65},
}
var v67 = Shape{Form: 3, Name: "HotProperties", Doc: "A rotor's properties at one temperature. Values between rows are interpolated.", Fields: v66}
var v68 = Shape{Form: 6, Element: &v67, Most: 100}
var v69 = []Field{
	Field{Name: "material", Doc: "A rotor material from `brakelint materials`.", Shape: &v44},
	Field{Name: "thickness", Doc: "The whole thickness of the rim, disc or plate, with any facing layers.", Shape: &v45},
	Field{Name: "conductivity", Doc: "The thermal conductivity, at 20 °C.", Shape: &v46},
	Field{Name: "density", Doc: "The density.", Shape: &v47},
	Field{Name: "specificHeat", Doc: "The specific heat, at 20 °C.", Shape: &v48},
	Field{Name: "modulus", Doc: "Young's modulus, for thermal stress.", Shape: &v50},
	Field{Name: "expansion", Doc: "The coefficient of linear expansion, for thermal stress.", Shape: &v52},
	Field{Name: "poisson", Doc: "Poisson's ratio, for thermal stress.", Shape: &v54},
	Field{Name: "allowableStress", Doc: "The greatest thermal stress.", Shape: &v56},
	Field{Name: "layers", Doc: "Facings of other materials, from the rubbing face inward. The rest of the thickness is the rotor's own material.", Shape: &v61},
	Field{Name: "byTemperature", Doc: "The rotor's own properties above 20 °C, in rising order of temperature.", Shape: &v68},
}
var v70 = Shape{Form: 3, Name: "Rotor", Doc: "The metal that the lining rubs on. A field that you give overrides the library's.", Fields: v69}
var v71 = schema.Interval{High: math.Inf(1)}
var v72 = schema.Interval{Low: 1, High: 20000}
var v73 = Shape{Form: 2, Name: "HeatTransfer", Kind: "heat transfer coefficient", Tolerance: true, Possible: &v71, Usual: &v72, Default: "10 W/(m²·K)", Assumed: units.Amount{Value: 10, Min: 10, Max: 10, Unit: units.Unit{Symbol: "W/(m²·K)", Scale: 1}}, Example: "30 W/(m²·K)"}
var v74 = schema.Interval{High: 1}
var v75 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v74, Default: "0.3", Assumed: units.Amount{Value: 0.3, Min: 0.3, Max: 0.3, Unit: units.Unit{Scale: 1}}}
var v76 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v74, Default: "0.8", Assumed: units.Amount{Value: 0.8, Min: 0.8, Max: 0.8, Unit: units.Unit{Scale: 1}}}
var v77 = schema.Interval{Low: 0.0001, High: 200}
var v78 = Shape{Form: 2, Name: "Area", Kind: "area", Tolerance: true, Possible: &v71, Usual: &v77, Example: "2.4 m²"}
var v79 = Shape{Form: 2, Name: "Fraction", Words: []string{"resistance"}, Kind: "number", Tolerance: true, Possible: &v4, Example: "1"}
var v80 = []Field{
	Field{Name: "convection", Doc: "The convection coefficient of the air, or of the oil round a wet pack.", Shape: &v73},
	Field{Name: "polishedEmissivity", Doc: "The emissivity of the rubbing face.", Shape: &v75},
	Field{Name: "matteEmissivity", Doc: "The emissivity of the other faces.", Shape: &v76},
	Field{Name: "matteArea", Doc: "One unit's cooled area other than the rubbing face. Left out: the swept area for a shoe or band, and none for discs.", Shape: &v78},
	Field{Name: "rotorHeatShare", Doc: "The share of the heat that enters the rotor, or \"resistance\" for the steady-state split. A share below the default warns.", Shape: &v79},
}
var v81 = Shape{Form: 3, Name: "Cooling", Doc: "The rotor's surroundings. Every default here is a project default.", Fields: v80}
var v82 = Shape{Example: "mm"}
var v83 = Shape{Form: 2, Kind: "count", Possible: &v71, Example: "3"}
var v84 = Shape{Words: []string{"revolute", "prismatic", "helical", "cylindrical", "pinned-spherical", "universal", "spherical", "planar", "ball-in-cylinder", "line-contact", "point-contact"}}
var v85 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number."}
var v86 = Shape{Form: 6, Example: "[\"frame\", \"leftLever\"]", Element: &v85, Fewest: 2, Most: 2}
var v87 = Shape{Form: 2, Kind: "number"}
var v88 = Shape{Form: 6, Example: "[-250, 0, 0]", Element: &v87, Fewest: 3, Most: 3}
var v89 = Shape{Form: 6, Example: "[0, 0, 1]", Element: &v87, Fewest: 3, Most: 3}
var v90 = Shape{Form: 6, Example: "[0, 1, 0]", Element: &v87, Fewest: 3, Most: 3}
var v91 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "2 mm"}
var v92 = []Field{
	Field{Name: "type", Doc: "The kind of joint. universal is another name for pinned-spherical.", Required: true, Shape: &v84},
	Field{Name: "links", Doc: "The two links that it joins.", Required: true, Shape: &v86},
	Field{Name: "at", Doc: "Its position: x, y, z.", Shape: &v88},
	Field{Name: "axis", Doc: "Its axis. For pinned-spherical, the rotation that it blocks; for planar and point-contact, the normal; for line-contact, the line.", Shape: &v89},
	Field{Name: "normal", Doc: "The normal of a line-contact joint.", Shape: &v90},
	Field{Name: "pitch", Doc: "A helical joint's travel in one turn: a length, or a number in the linkage's unit.", Shape: &v91},
}
var v93 = Shape{Form: 3, Name: "Joint", Doc: "A joint between two links.", Fields: v92}
var v94 = Shape{Form: 5, Element: &v93, Fewest: 1, Most: 300}
var v95 = []Field{
	Field{Name: "unit", Doc: "The unit of the coordinates. Required with them.", Shape: &v82},
	Field{Name: "mobility", Doc: "The freedoms that the mechanism is meant to have. Required without coordinates.", Shape: &v83},
	Field{Name: "joints", Doc: "The joints, by name. Either all have coordinates or none has.", Required: true, Shape: &v94},
}
var v96 = Shape{Form: 3, Name: "Linkage", Doc: "A brake's mechanism, with the brake closed. The link named `frame` is fixed.", Fields: v95}
var v97 = Shape{Words: []string{"band"}}
var v98 = schema.Interval{Low: 0.05, High: 10}
var v99 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v98, Example: "1450 mm"}
var v100 = schema.Interval{High: 6.283185307179586, LowOpen: true}
var v101 = schema.Interval{Low: 0.5235987755982988, High: 6.283185307179586}
var v102 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v100, Usual: &v101, Example: "280°"}
var v103 = schema.Interval{Low: 5, High: 5e+06}
var v104 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v103, Example: "6.7 kN"}
var v105 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v103, Example: "250 N"}
var v106 = schema.Interval{Low: 0.005, High: 15}
var v107 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "1.6 m"}
var v108 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "60 mm"}
var v109 = schema.Interval{Low: 0.001, High: 15}
var v110 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v71, Usual: &v109, Default: "0 mm", Assumed: units.Amount{Unit: units.Unit{Symbol: "mm", Scale: 0.001}}, Example: "400 mm"}
var v111 = []Field{
	Field{Name: "force", Doc: "The force on the lever.", Required: true, Shape: &v105},
	Field{Name: "arm", Doc: "The arm of that force.", Required: true, Shape: &v107},
	Field{Name: "slackArm", Doc: "The arm of the slack end.", Required: true, Shape: &v108},
	Field{Name: "tightArm", Doc: "The arm of the tight end, where its pull helps to apply the brake.", Shape: &v110},
}
var v112 = Shape{Form: 3, Name: "BandLever", Doc: "A band brake's lever: force·arm = T₂·slackArm − T₁·tightArm.", Fields: v111}
var v113 = schema.Interval{Low: 0.005, High: 2}
var v114 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v113, Example: "250 mm"}
var v115 = Shape{Form: 2, Kind: "count", Possible: &v0, Example: "20"}
var v116 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v31, Example: "30 mm"}
var v117 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "120 mm"}
var v118 = []Field{
	Field{Name: "count", Doc: "How many there are.", Required: true, Shape: &v115},
	Field{Name: "thickness", Doc: "The radial thickness of one.", Required: true, Shape: &v116},
	Field{Name: "length", Doc: "The length of one, along the rim. Left out, they cover the wrap.", Shape: &v117},
}
var v119 = Shape{Form: 3, Name: "Blocks", Doc: "Equal blocks, evenly spaced over the wrap.", Fields: v118}
var v120 = Shape{Words: []string{"rim", "textbook"}, Default: "rim"}
var v121 = schema.Interval{Low: 0.0001, High: 0.05}
var v122 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v121, Example: "5 mm"}
var v123 = Shape{Form: 2, Name: "Stress", Kind: "pressure", Tolerance: true, Possible: &v2, Usual: &v55, Example: "80 MPa"}
var v124 = []Field{
	Field{Name: "thickness", Doc: "Its thickness.", Shape: &v122},
	Field{Name: "allowableStress", Doc: "Its allowable tensile stress.", Shape: &v123},
}
var v125 = Shape{Form: 3, Name: "Strip", Doc: "The band's steel strip.", Fields: v124}
var v126 = []Field{
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v1},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v3},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v5},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v6},
	Field{Name: "applied", Doc: "What closes the brake. Left out: spring for a disc brake or a shoe brake with a spring, pressure with a piston, hand with a band's lever.", From: "Common", Shape: &v7},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v10},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v11},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v43},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v70},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v81},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v96},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v97},
	Field{Name: "drumDiameter", Doc: "The brake drum's diameter.", Required: true, Shape: &v99},
	Field{Name: "wrapAngle", Doc: "The arc that the band wraps.", Required: true, Shape: &v102},
	Field{Name: "slackTension", Doc: "The tension at the slack end when lowering.", Shape: &v104},
	Field{Name: "lever", Doc: "The lever that pulls the band.", Shape: &v112},
	Field{Name: "width", Doc: "The width of the band and its lining.", Shape: &v114},
	Field{Name: "blocks", Doc: "The blocks on the band.", Shape: &v119},
	Field{Name: "blockModel", Doc: "Where the blocks' friction acts: at the rim, or at the band as textbooks have it, which gives more torque.", Shape: &v120},
	Field{Name: "band", Doc: "The steel band.", Shape: &v125},
}
var v127 = Shape{Form: 3, Name: "Band", Doc: "A lined band, or a band with blocks, round a drum.", Fields: v126, OneOf: []string{"slackTension", "lever"}}
var v128 = Shape{Words: []string{"disc", "shoe", "band", "multi-disc"}}
var v129 = []Field{
	Field{Name: "kind", Required: true, Shape: &v128},
}
var v130 = Shape{Words: []string{"disc"}}
var v131 = Shape{Form: 2, Kind: "count", Possible: &v0, Example: "18"}
var v132 = schema.Interval{Low: 0.02, High: 8}
var v133 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v132, Example: "1.825 m"}
var v134 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v103, Example: "80 kN"}
var v135 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "A"}
var v136 = Shape{Words: []string{"left", "right"}}
var v137 = schema.Interval{Low: 100, High: 1e+09}
var v138 = Shape{Form: 2, Name: "Stiffness", Kind: "stiffness", Tolerance: true, Possible: &v2, Usual: &v137, Example: "8 kN/mm"}
var v139 = []Field{
	Field{Name: "stand", Doc: "The stand that carries it.", Required: true, Shape: &v135},
	Field{Name: "side", Doc: "The face of the disc that it presses on.", Required: true, Shape: &v136},
	Field{Name: "force", Doc: "The force on its pad.", Required: true, Shape: &v134},
	Field{Name: "stiffness", Doc: "The stiffness of its springs.", Shape: &v138},
}
var v140 = Shape{Form: 3, Name: "Module", Doc: "One module of a disc brake.", Fields: v139}
var v141 = Shape{Form: 6, Element: &v140, Fewest: 1, Most: 1000}
var v142 = schema.Interval{Low: 0.0001, High: 2}
var v143 = Shape{Form: 2, Name: "Area", Kind: "area", Tolerance: true, Possible: &v2, Usual: &v142, Example: "1000 cm²"}
var v144 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v113, Example: "300 mm"}
var v145 = Shape{Words: []string{"single", "timed", "selective", "coasting"}, Default: "single"}
var v146 = schema.Interval{Low: 1, High: math.Inf(1)}
var v147 = Shape{Form: 2, Kind: "count", Possible: &v146, Example: "8"}
var v148 = schema.Interval{Low: 0.01, High: 60}
var v149 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v8, Usual: &v148, Example: "1.5 s"}
var v150 = []Field{
	Field{Name: "mode", Doc: "single: all at once. timed: the first stage, then the rest after the delay. selective: only the first stage when raising. coasting: none when raising.", Shape: &v145},
	Field{Name: "firstStagePairs", Doc: "The pairs in the first stage. For timed and selective control.", Shape: &v147},
	Field{Name: "delay", Doc: "From the end of the dead time to the second stage. For timed control.", Shape: &v149},
}
var v151 = Shape{Form: 3, Name: "Control", Doc: "The stages of a disc brake.", Fields: v150}
var v152 = schema.Interval{Low: 980.665, High: 1.96133e+06}
var v153 = Shape{Form: 2, Name: "Weight", Kind: "weight", Tolerance: true, Possible: &v2, Usual: &v152, Example: "26.7 kN"}
var v154 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v16, Example: "16 m/s"}
var v155 = []Field{
	Field{Name: "axleLoad", Doc: "The load on the axle, as a mass or a weight.", Required: true, Shape: &v153},
	Field{Name: "speed", Doc: "The vehicle's speed.", Required: true, Shape: &v154},
}
var v156 = Shape{Form: 3, Name: "Reference", Doc: "A vehicle axle whose disc brakes are proven in service.", Fields: v155}
var v157 = []Field{
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v1},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v3},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v5},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v6},
	Field{Name: "applied", Doc: "What closes the brake. Left out: spring for a disc brake or a shoe brake with a spring, pressure with a piston, hand with a band's lever.", From: "Common", Shape: &v7},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v10},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v11},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v43},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v70},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v81},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v96},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v130},
	Field{Name: "pairs", Doc: "How many pads one unit has.", Required: true, Shape: &v131},
	Field{Name: "meanRadius", Doc: "The radius at which the pads act.", Required: true, Shape: &v133},
	Field{Name: "force", Doc: "The force on each pad.", Shape: &v134},
	Field{Name: "modules", Doc: "Each module as built or measured, one for each pair.", Shape: &v141},
	Field{Name: "padArea", Doc: "The area of one pad.", Shape: &v143},
	Field{Name: "trackWidth", Doc: "The radial width of the track that the pads sweep.", Shape: &v144},
	Field{Name: "control", Doc: "How the pairs are applied in a safety stop.", Shape: &v151},
	Field{Name: "reference", Doc: "A proven vehicle axle, for a hoist's power criterion.", Shape: &v156},
}
var v158 = Shape{Form: 3, Name: "Disc", Doc: "A disc brake of spring-applied modules, each with one pad: one friction pair.", Fields: v157, OneOf: []string{"force", "modules"}}
var v159 = Shape{Words: []string{"shoe"}}
var v160 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v98, Example: "400 mm"}
var v161 = schema.Interval{High: 3.141592653589793, LowOpen: true, HighOpen: true}
var v162 = schema.Interval{Low: 0.17453292519943295, High: 3.141592653589793}
var v163 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v161, Usual: &v162, Example: "70°"}
var v164 = schema.Interval{Low: -1.5707963267948966, High: 1.5707963267948966, LowOpen: true, HighOpen: true}
var v165 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v164, Default: "0°", Assumed: units.Amount{Unit: units.Unit{Symbol: "°", Scale: 0.017453292519943295}}, Example: "10°"}
var v166 = Shape{Words: []string{"projected", "flat", "cosine"}, Default: "projected"}
var v167 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v113, Example: "180 mm"}
var v168 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v103, Example: "9.5 kN"}
var v169 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v103, Example: "1.9 kN"}
var v170 = Shape{Form: 2, Name: "Stiffness", Kind: "stiffness", Tolerance: true, Possible: &v2, Usual: &v137, Example: "32 N/mm"}
var v171 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "260 mm"}
var v172 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "200 mm"}
var v173 = []Field{
	Field{Name: "force", Doc: "The force with the brake closed.", Shape: &v169},
	Field{Name: "stiffness", Doc: "The spring rate.", Shape: &v170},
	Field{Name: "freeLength", Doc: "The unloaded length.", Shape: &v171},
	Field{Name: "setLength", Doc: "The length with the brake closed.", Needs: []string{"stiffness", "freeLength"}, Shape: &v172},
}
var v174 = Shape{Form: 3, Name: "Spring", Doc: "A compression spring.", Fields: v173, OneOf: []string{"force", "setLength"}}
var v175 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "520 mm"}
var v176 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "240 mm"}
var v177 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "30 mm"}
var v178 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "75 mm"}
var v179 = []Field{
	Field{Name: "length", Doc: "From a shoe lever's bottom pivot to its top pivot.", Required: true, Shape: &v175},
	Field{Name: "shoePivot", Doc: "From the bottom pivot to the shoe's pivot.", Required: true, Shape: &v176},
	Field{Name: "rodArm", Doc: "The tie rod's arm on the top lever.", Required: true, Shape: &v177},
	Field{Name: "springArm", Doc: "The spring's arm on the top lever.", Required: true, Shape: &v178},
	Field{Name: "efficiency", Doc: "The efficiency of the levers.", Shape: &v5},
}
var v180 = Shape{Form: 3, Name: "ShoeLever", Doc: "A shoe brake's levers.", Fields: v179}
var v181 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v103, Example: "1000 N"}
var v182 = schema.Interval{Low: 0.001, High: 1}
var v183 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v182, Example: "60 mm"}
var v184 = []Field{
	Field{Name: "force", Doc: "Its rated force.", Required: true, Shape: &v181},
	Field{Name: "stroke", Doc: "Its full stroke.", Required: true, Shape: &v183},
	Field{Name: "arm", Doc: "Its arm on the top lever.", Required: true, Shape: &v172},
}
var v185 = Shape{Form: 3, Name: "Thruster", Doc: "A thruster.", Fields: v184}
var v186 = schema.Interval{Low: 0.0001, High: 0.02}
var v187 = Shape{Form: 2, Name: "Thickness", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v186, Example: "1.2 mm"}
var v188 = []Field{
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v1},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v3},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v5},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v6},
	Field{Name: "applied", Doc: "What closes the brake. Left out: spring for a disc brake or a shoe brake with a spring, pressure with a piston, hand with a band's lever.", From: "Common", Shape: &v7},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v10},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v11},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v43},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v70},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v81},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v96},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v159},
	Field{Name: "drumDiameter", Doc: "The brake drum's diameter.", Required: true, Shape: &v160},
	Field{Name: "wrapAngle", Doc: "The arc of one shoe's lining.", Required: true, Shape: &v163},
	Field{Name: "wrapOffset", Doc: "How far the middle of the lining is from the line of the shoe's force.", Shape: &v165},
	Field{Name: "wrapModel", Doc: "How pressure is spread over the arc. The default gives the least torque; the others warn.", Shape: &v166},
	Field{Name: "width", Doc: "The lining's width.", Shape: &v167},
	Field{Name: "shoeForce", Doc: "The force that presses each shoe on the drum.", Shape: &v168},
	Field{Name: "spring", Doc: "The closing spring.", Needs: []string{"lever"}, Shape: &v174},
	Field{Name: "lever", Doc: "The levers between the spring and the shoes.", Shape: &v180},
	Field{Name: "thruster", Doc: "The thruster that opens the brake.", Shape: &v185},
	Field{Name: "gap", Doc: "The clearance of each shoe when open.", Shape: &v187},
}
var v189 = Shape{Form: 3, Name: "Shoe", Doc: "Two pivoted shoes on a drum.", Fields: v188, OneOf: []string{"shoeForce", "spring"}}
var v190 = Shape{Words: []string{"multi-disc"}}
var v191 = Shape{Form: 2, Kind: "count", Possible: &v0, Example: "8"}
var v192 = schema.Interval{Low: 0.02, High: 5}
var v193 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v192, Example: "220 mm"}
var v194 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "160 mm"}
var v195 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v74, Example: "0.1"}
var v196 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "25 mm"}
var v197 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "115 mm"}
var v198 = []Field{
	Field{Name: "friction", Doc: "The friction coefficient of sliding along them.", Required: true, Shape: &v195},
	Field{Name: "shaftRadius", Doc: "The pitch radius of the shaft's splines.", Required: true, Shape: &v196},
	Field{Name: "housingRadius", Doc: "The pitch radius of the housing's splines.", Required: true, Shape: &v197},
}
var v199 = Shape{Form: 3, Name: "Splines", Doc: "A pack's splines.", Fields: v198}
var v200 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v2, Usual: &v103, Example: "26 kN"}
var v201 = schema.Interval{Low: 0.005, High: 5}
var v202 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v201, Example: "205 mm"}
var v203 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v71, Usual: &v106, Default: "0 mm", Assumed: units.Amount{Unit: units.Unit{Symbol: "mm", Scale: 0.001}}, Example: "160 mm"}
var v204 = Shape{Form: 2, Name: "Pressure", Kind: "pressure", Tolerance: true, Possible: &v2, Usual: &v14, Example: "2.1 MPa"}
var v205 = Shape{Form: 2, Name: "Force", Kind: "force", Tolerance: true, Possible: &v71, Usual: &v103, Default: "0 N", Assumed: units.Amount{Unit: units.Unit{Symbol: "N", Scale: 1}}, Example: "600 N"}
var v206 = []Field{
	Field{Name: "outerDiameter", Doc: "Its outer diameter.", Required: true, Shape: &v202},
	Field{Name: "innerDiameter", Doc: "Its inner diameter.", Shape: &v203},
	Field{Name: "pressure", Doc: "The fluid's pressure.", Required: true, Shape: &v204},
	Field{Name: "returnForce", Doc: "The force of the return springs.", Shape: &v205},
}
var v207 = Shape{Form: 3, Name: "Piston", Doc: "An annular piston.", Fields: v206}
var v208 = Shape{Words: []string{"uniform-wear", "uniform-pressure"}, Default: "uniform-wear"}
var v209 = []Field{
	Field{Name: "count", Doc: "How many identical units act together.", From: "Common", Shape: &v1},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", From: "Common", Shape: &v3},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", From: "Common", Shape: &v5},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", From: "Common", Shape: &v6},
	Field{Name: "applied", Doc: "What closes the brake. Left out: spring for a disc brake or a shoe brake with a spring, pressure with a piston, hand with a band's lever.", From: "Common", Shape: &v7},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", From: "Common", Shape: &v10},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", From: "Common", Shape: &v11},
	Field{Name: "lining", Doc: "The friction material.", Required: true, From: "Common", Shape: &v43},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", From: "Common", Shape: &v70},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", From: "Common", Shape: &v81},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", From: "Common", Shape: &v96},
	Field{Name: "kind", Doc: "The kind of brake.", Required: true, Shape: &v190},
	Field{Name: "pairs", Doc: "How many rubbing faces one pack has.", Required: true, Shape: &v191},
	Field{Name: "outerDiameter", Doc: "The facing's outer diameter.", Required: true, Shape: &v193},
	Field{Name: "innerDiameter", Doc: "The facing's inner diameter.", Required: true, Shape: &v194},
	Field{Name: "splines", Doc: "The splines that the discs slide on.", Required: true, Shape: &v199},
	Field{Name: "force", Doc: "The force that clamps the pack.", Shape: &v200},
	Field{Name: "piston", Doc: "The piston that clamps the pack.", Shape: &v207},
	Field{Name: "pressureModel", Doc: "How pressure is spread over the facing: as when worn in, or as when new.", Shape: &v208},
}
var v210 = Shape{Form: 3, Name: "MultiDisc", Doc: "A pack of discs, splined in turn to the shaft and the housing.", Fields: v209, OneOf: []string{"force", "piston"}}
var v211 = Shape{Form: 4, Name: "Brake", Doc: "A brake of any kind. Any kind goes on any machine.", Fields: v129, Variants: []*Shape{&v158, &v189, &v127, &v210}}
var v212 = []Field{
	Field{Name: "count", Doc: "How many identical units act together.", Shape: &v1},
	Field{Name: "ratio", Doc: "The brake shaft's speed over that of the drum, wheel or machine shaft.", Shape: &v3},
	Field{Name: "efficiency", Doc: "The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.", Shape: &v5},
	Field{Name: "axle", Doc: "The axle that it brakes. Required on a vehicle, and only there.", Shape: &v6},
	Field{Name: "applied", Doc: "What closes the brake. Left out: spring for a disc brake or a shoe brake with a spring, pressure with a piston, hand with a band's lever.", Shape: &v7},
	Field{Name: "deadTime", Doc: "From the trip until the torque starts to rise.", Shape: &v10},
	Field{Name: "riseTime", Doc: "The time constant of the torque's rise.", Shape: &v11},
	Field{Name: "lining", Doc: "The friction material.", Required: true, Shape: &v43},
	Field{Name: "rotor", Doc: "The drum rim, disc or steel plate. The heat rules need it.", Shape: &v70},
	Field{Name: "cooling", Doc: "How the rotor takes and loses heat.", Shape: &v81},
	Field{Name: "linkage", Doc: "The joints of the mechanism, for counting redundant constraints.", Shape: &v96},
}
var v213 = Shape{Form: 3, Name: "Common", Doc: "What every kind of brake has.", Fields: v212}
var v214 = Shape{Example: "16 t overhead crane, main hoist"}
var v215 = Shape{Example: "Figures are from drawing 12-400."}
var v216 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "CALC-0412"}
var v217 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "B"}
var v218 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "2026-03-14"}
var v219 = Shape{Example: "Design office"}
var v220 = Shape{Example: "Checking engineer"}
var v221 = Shape{Example: "Chief engineer"}
var v222 = Shape{Example: "Crane works"}
var v223 = []Field{
	Field{Name: "number", Doc: "The document's number.", Shape: &v216},
	Field{Name: "revision", Doc: "Its revision.", Shape: &v217},
	Field{Name: "date", Doc: "Its date, printed as written.", Shape: &v218},
	Field{Name: "preparedBy", Doc: "Who prepared it.", Shape: &v219},
	Field{Name: "checkedBy", Doc: "Who checked it.", Shape: &v220},
	Field{Name: "approvedBy", Doc: "Who approved it.", Shape: &v221},
	Field{Name: "organisation", Doc: "Who issues it.", Shape: &v222},
}
var v224 = Shape{Form: 3, Name: "Document", Doc: "Who made the calculation, and its identity.", Fields: v223}
var v225 = Shape{Words: []string{"osha-1910.179", "cz-415-2003", "nb-96-105", "us-30cfr-57", "eu-2015-68", "ec-96-63"}}
var v226 = Shape{Words: []string{"crane", "mine-hoist", "drawworks", "vehicle", "shaft"}}
var v227 = []Field{
	Field{Name: "kind", Required: true, Shape: &v226},
}
var v228 = Shape{Words: []string{"crane", "mine-hoist", "drawworks"}}
var v229 = schema.Interval{Low: 196.13299999999998, High: 4.903325e+07}
var v230 = Shape{Form: 2, Name: "Weight", Kind: "weight", Tolerance: true, Possible: &v2, Usual: &v229, Example: "16 t"}
var v231 = schema.Interval{Low: 0.05, High: 15}
var v232 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v231, Example: "400 mm"}
var v233 = schema.Interval{High: 1.5707963267948966, LowOpen: true}
var v234 = schema.Interval{Low: 0.03490658503988659, High: 1.5707963267948966}
var v235 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v233, Usual: &v234, Default: "90°", Assumed: units.Amount{Value: 1.5707963267948966, Min: 1.5707963267948966, Max: 1.5707963267948966, Unit: units.Unit{Symbol: "°", Scale: 0.017453292519943295}}, Example: "70°"}
var v236 = schema.Interval{Low: 0.0016666666666666668, High: 40}
var v237 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v236, Example: "11 m/s"}
var v238 = Shape{Form: 2, Name: "Inertia", Kind: "moment of inertia", Tolerance: true, Possible: &v71, Example: "45 kg·m²"}
var v239 = Shape{Form: 2, Name: "Inertia", Kind: "moment of inertia", Tolerance: true, Possible: &v71, Example: "3.1 kg·m²"}
var v240 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v2, Example: "20"}
var v241 = []Field{
	Field{Name: "inertia", Doc: "The rotor's inertia, at its own shaft.", Required: true, Shape: &v239},
	Field{Name: "ratio", Doc: "The motor's speed over the drum's.", Required: true, Shape: &v240},
}
var v242 = Shape{Form: 3, Name: "Motor", Doc: "A hoist's motor.", Fields: v241}
var v243 = schema.Interval{Low: 20, High: 5e+06}
var v244 = Shape{Form: 2, Name: "Mass", Kind: "mass", Tolerance: true, Possible: &v71, Usual: &v243, Default: "0 kg", Assumed: units.Amount{Unit: units.Unit{Symbol: "kg", Scale: 1}}, Example: "7200 kg"}
var v245 = Shape{Form: 2, Name: "Weight", Kind: "weight", Tolerance: true, Possible: &v71, Usual: &v229, Example: "40 kN"}
var v246 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v16, Example: "1.5 m/s"}
var v247 = schema.Interval{Low: 0.01, High: 100}
var v248 = Shape{Form: 2, Name: "Distance", Kind: "distance", Tolerance: true, Possible: &v2, Usual: &v247, Example: "10 m"}
var v249 = []Field{
	Field{Name: "speed", Doc: "The greatest speed at the limit switch.", Required: true, Shape: &v246},
	Field{Name: "clearance", Doc: "The free travel beyond the switch.", Required: true, Shape: &v248},
}
var v250 = Shape{Form: 3, Name: "Approach", Doc: "How a hoist nears the end of its travel.", Fields: v249}
var v251 = []Field{
	Field{Name: "kind", Doc: "What the hoist is, which picks its default limits.", Required: true, Shape: &v228},
	Field{Name: "load", Doc: "The out-of-balance load, as a mass or a weight.", Required: true, Shape: &v230},
	Field{Name: "drumDiameter", Doc: "The rope drum's diameter, to the rope's centre.", Required: true, Shape: &v232},
	Field{Name: "reeving", Doc: "The rope's speed at the drum over the load's speed.", Shape: &v3},
	Field{Name: "incline", Doc: "The track's slope from the horizontal.", Shape: &v235},
	Field{Name: "speed", Doc: "The load's speed. A stop needs it.", Shape: &v237},
	Field{Name: "inertia", Doc: "The rotating parts, at the drum shaft, without the motor. A stop needs it; it may be zero.", Shape: &v238},
	Field{Name: "motor", Doc: "The motor's rotor.", Shape: &v242},
	Field{Name: "balancedMass", Doc: "Mass that moves with the load but is balanced: conveyances, counterweight, ropes.", Shape: &v244},
	Field{Name: "minLoad", Doc: "The lightest out-of-balance load. It coasts furthest and is stopped hardest.", Shape: &v245},
	Field{Name: "approach", Doc: "The end of travel, for the overwind check.", Shape: &v250},
}
var v252 = Shape{Form: 3, Name: "Hoist", Doc: "A load on a rope wound on a drum.", Fields: v251}
var v253 = Shape{Words: []string{"vehicle"}}
var v254 = Shape{Form: 2, Name: "Mass", Kind: "mass", Tolerance: true, Possible: &v2, Usual: &v243, Example: "7200 kg"}
var v255 = schema.Interval{Low: 0.5, High: 20}
var v256 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v255, Example: "2920 mm"}
var v257 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "1150 mm"}
var v258 = schema.Interval{Low: 0.1, High: 10}
var v259 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v71, Usual: &v258, Example: "1050 mm"}
var v260 = schema.Interval{Low: 0.05, High: 3}
var v261 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v260, Example: "620 mm"}
var v262 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v260, Example: "850 mm"}
var v263 = schema.Interval{High: 2, LowOpen: true}
var v264 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v263, Example: "0.7"}
var v265 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v16, Example: "50 km/h"}
var v266 = []Field{
	Field{Name: "kind", Doc: "The kind of machine.", Required: true, Shape: &v253},
	Field{Name: "mass", Doc: "The laden mass, or weight.", Required: true, Shape: &v254},
	Field{Name: "wheelbase", Doc: "The distance between the axles.", Required: true, Shape: &v256},
	Field{Name: "cgToRearAxle", Doc: "How far the centre of gravity is ahead of the rear axle.", Required: true, Shape: &v257},
	Field{Name: "cgHeight", Doc: "The centre of gravity's height above the ground.", Required: true, Shape: &v259},
	Field{Name: "frontWheelRadius", Doc: "The front wheels' rolling radius.", Required: true, Shape: &v261},
	Field{Name: "rearWheelRadius", Doc: "The rear wheels' rolling radius.", Required: true, Shape: &v262},
	Field{Name: "adhesion", Doc: "The friction between tyres and ground.", Required: true, Shape: &v264},
	Field{Name: "speed", Doc: "The speed at which braking starts. A stop needs it.", Shape: &v265},
}
var v267 = Shape{Form: 3, Name: "Vehicle", Doc: "A vehicle with two axles on level ground. Its brakes act together.", Fields: v266}
var v268 = Shape{Words: []string{"shaft"}}
var v269 = schema.Interval{Low: 0.5, High: 1e+08}
var v270 = Shape{Form: 2, Name: "Torque", Kind: "torque", Tolerance: true, Possible: &v2, Usual: &v269, Example: "1500 N·m"}
var v271 = Shape{Form: 2, Name: "Inertia", Kind: "moment of inertia", Tolerance: true, Possible: &v2, Example: "45 kg·m²"}
var v272 = schema.Interval{Low: 0.010471975511965978, High: 5235.987755982989}
var v273 = Shape{Form: 2, Name: "RotationalSpeed", Kind: "rotational speed", Tolerance: true, Possible: &v2, Usual: &v272, Example: "960 rpm"}
var v274 = []Field{
	Field{Name: "kind", Doc: "The kind of machine.", Required: true, Shape: &v268},
	Field{Name: "torque", Doc: "The torque needed at this shaft, safety factor included.", Required: true, Shape: &v270},
	Field{Name: "inertia", Doc: "All that turns, at this shaft. A stop needs it.", Shape: &v271},
	Field{Name: "speed", Doc: "The speed at which braking starts. A stop needs it.", Shape: &v273},
}
var v275 = Shape{Form: 3, Name: "Shaft", Doc: "A shaft whose demand you already know.", Fields: v274}
var v276 = Shape{Form: 4, Name: "Machine", Doc: "What the brakes must hold and stop.", Fields: v227, Variants: []*Shape{&v252, &v267, &v275}}
var v277 = schema.Interval{Low: 1, High: 100000}
var v278 = Shape{Form: 2, Kind: "count", Possible: &v277, Default: "1", Assumed: units.Amount{Value: 1, Min: 1, Max: 1, Unit: units.Unit{Scale: 1}}}
var v279 = schema.Interval{Low: 1, High: 3.6e+06}
var v280 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v2, Usual: &v279, Example: "2 min"}
var v281 = schema.Interval{Low: 0.01, High: 15000}
var v282 = Shape{Form: 2, Name: "Distance", Kind: "distance", Tolerance: true, Possible: &v71, Usual: &v281, Example: "27 m"}
var v283 = schema.Interval{Low: -70, High: 200}
var v284 = Shape{Form: 2, Name: "Temperature", Kind: "temperature", Tolerance: true, Possible: &v18, Usual: &v283, Default: "20 °C", Assumed: units.Amount{Value: 20, Min: 20, Max: 20, Unit: units.Unit{Symbol: "°C", Scale: 1}}, Example: "350 °C"}
var v285 = []Field{
	Field{Name: "stops", Doc: "How many cycles run, starting cold.", Shape: &v278},
	Field{Name: "interval", Doc: "From the start of one cycle to the start of the next. Required for more than one stop.", Shape: &v280},
	Field{Name: "descent", Doc: "How far a hoist lowers its load on the brake, at constant speed, before each stop.", Shape: &v282},
	Field{Name: "ambient", Doc: "The temperature of the air, or of the oil round a wet pack.", Shape: &v284},
}
var v286 = Shape{Form: 3, Name: "Duty", Doc: "A cycle is an optional descent, a stop, then rest until the interval ends.", Fields: v285}
var v287 = Shape{Form: 5, Element: &v211, Fewest: 1, Most: 32}
var v288 = Shape{Form: 2, Kind: "number", Tolerance: true, Possible: &v146, Example: "2"}
var v289 = schema.Interval{Low: 0.01, High: 50}
var v290 = Shape{Form: 2, Name: "Acceleration", Kind: "acceleration", Tolerance: true, Possible: &v71, Usual: &v289, Example: "1.5 m/s²"}
var v291 = Shape{Form: 2, Name: "Acceleration", Kind: "acceleration", Tolerance: true, Possible: &v2, Usual: &v289, Example: "5 m/s²"}
var v292 = Shape{Form: 2, Name: "Distance", Kind: "distance", Tolerance: true, Possible: &v2, Usual: &v281, Example: "10 m"}
var v293 = schema.Interval{Low: 0.01, High: 10}
var v294 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v2, Usual: &v293, Example: "0.6 s"}
var v295 = Shape{Form: 2, Kind: "count", Possible: &v146, Example: "2"}
var v296 = Shape{Form: 2, Kind: "count", Possible: &v146, Example: "10"}
var v297 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4, Example: "0.4"}
var v298 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v74, Example: "0.05"}
var v299 = Shape{Form: 2, Kind: "count", Possible: &v71, Example: "0"}
var v300 = []Field{
	Field{Name: "holdingFactor", Doc: "A hoist brake's least torque over the static torque.", Shape: &v288},
	Field{Name: "minDeceleration", Doc: "The least mean deceleration of a hoist lowering, or full deceleration of a vehicle.", Shape: &v290},
	Field{Name: "maxDeceleration", Doc: "The greatest peak deceleration of a hoist or vehicle.", Shape: &v291},
	Field{Name: "maxStopDistance", Doc: "The longest stop of a hoist lowering, or of a vehicle.", Shape: &v292},
	Field{Name: "maxResponseTime", Doc: "The longest time from the trip to two thirds of the first stage's force.", Shape: &v294},
	Field{Name: "minBrakes", Doc: "The fewest named brakes.", Shape: &v295},
	Field{Name: "recommendedPairs", Doc: "The most pairs in a multi-disc pack without a warning.", Shape: &v147},
	Field{Name: "maxPairs", Doc: "The most pairs in a multi-disc pack.", Shape: &v296},
	Field{Name: "firstStageShare", Doc: "The share of the pairs needed that a disc brake's first stage must have.", Shape: &v297},
	Field{Name: "springSpread", Doc: "The greatest (max − min)/mean of the modules' forces, and of their stiffnesses.", Shape: &v298},
	Field{Name: "maxRedundantConstraints", Doc: "The most redundant constraints in a linkage.", Shape: &v299},
}
var v301 = Shape{Form: 3, Name: "Limits", Doc: "The limits that the rules judge by.", Fields: v300}
var v302 = Shape{Example: "holdingFactor"}
var v303 = Shape{Example: "main"}
var v304 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "2"}
var v305 = Shape{Form: 1, Name: "Label", Doc: "Text, which may be written as a number.", Example: "250 °C"}
var v306 = Shape{Example: "Company standard for molten metal"}
var v307 = []Field{
	Field{Name: "value", Doc: "The result's name, as in the JSON output.", Required: true, Shape: &v302},
	Field{Name: "brake", Doc: "The brake that it is for. Left out: the installation's own value, or else every brake that has it.", Shape: &v303},
	Field{Name: "min", Doc: "The least value, with a unit if the result has one.", Shape: &v304},
	Field{Name: "max", Doc: "The greatest value, with a unit if the result has one.", Shape: &v305},
	Field{Name: "reason", Doc: "Why it is required. It is printed as the limit's source.", Shape: &v306},
}
var v308 = Shape{Form: 3, Name: "Requirement", Doc: "A bound on a named result. It is checked as the rule `requirement/NAME`.", Fields: v307}
var v309 = Shape{Form: 5, Element: &v308, Most: 1000}
var v310 = Shape{Example: "linkage/redundant-constraints"}
var v311 = Shape{Example: "Pins have 0.5 mm clearance"}
var v312 = Shape{Example: "2027-06-30"}
var v313 = []Field{
	Field{Name: "rule", Doc: "The rule's id.", Required: true, Shape: &v310},
	Field{Name: "brake", Doc: "The brake that it is for. Left out: every finding of the rule.", Shape: &v303},
	Field{Name: "reason", Doc: "Why the finding is acceptable.", Required: true, Shape: &v311},
	Field{Name: "approvedBy", Doc: "Who accepted it.", Required: true, Shape: &v221},
	Field{Name: "expires", Doc: "The last day on which it holds, as YYYY-MM-DD.", Required: true, Shape: &v312},
}
var v314 = Shape{Form: 3, Name: "Waiver", Doc: "An accepted failure or warning. It stays visible in the outputs.", Fields: v313}
var v315 = Shape{Form: 6, Element: &v314, Most: 1000}
var v316 = []Field{
	Field{Name: "title", Doc: "The name printed at the head of the report.", Shape: &v214},
	Field{Name: "notes", Doc: "Markdown printed in the report. Raw HTML, images and script links are shown as text.", Shape: &v215},
	Field{Name: "document", Doc: "The report's document block.", Shape: &v224},
	Field{Name: "profile", Doc: "The code whose limits replace the defaults.", Shape: &v225},
	Field{Name: "machine", Doc: "What the brakes act on.", Required: true, Shape: &v276},
	Field{Name: "duty", Doc: "The work that heats the brakes.", Shape: &v286},
	Field{Name: "brakes", Doc: "The brakes, by name. Except on a vehicle, each must do the job alone.", Required: true, Shape: &v287},
	Field{Name: "limits", Doc: "Your own limits, in place of the profile's. A looser one warns.", Shape: &v301},
	Field{Name: "requirements", Doc: "Your own bounds on results, by name.", Shape: &v309},
	Field{Name: "waivers", Doc: "Findings that someone has accepted for a time.", Shape: &v315},
}
var v317 = Shape{Form: 3, Name: "Installation", Doc: "A machine with its brakes. Declare each one as `installation: \"its-id\": {…}`.", Fields: v316}
var v318 = Shape{Form: 2, Name: "Quantity", Doc: "A number and its unit: \"400 mm\". It may carry a tolerance: \"400 ± 0.5 mm\", \"1.9 kN ± 5%\".", Tolerance: true}
var v319 = Shape{Form: 2, Name: "Toleranced", Doc: "A plain number with a tolerance: \"0.42 ± 0.04\", or its three values.", Tolerance: true}
var v320 = Shape{Form: 2, Name: "Positive", Kind: "number", Tolerance: true, Possible: &v2}
var v321 = Shape{Form: 2, Name: "Fraction", Kind: "number", Tolerance: true, Possible: &v4}
var v322 = Shape{Form: 2, Name: "Share", Kind: "number", Tolerance: true, Possible: &v74}
var v323 = Shape{Form: 2, Name: "Acceleration", Kind: "acceleration", Tolerance: true, Possible: &v2, Usual: &v289, Example: "1.5 m/s²"}
var v324 = Shape{Form: 2, Name: "Angle", Kind: "angle", Tolerance: true, Possible: &v2, Example: "70°"}
var v325 = Shape{Form: 2, Name: "Area", Kind: "area", Tolerance: true, Possible: &v2, Usual: &v77, Example: "1000 cm²"}
var v326 = Shape{Form: 2, Name: "HeatTransfer", Kind: "heat transfer coefficient", Tolerance: true, Possible: &v2, Usual: &v72, Example: "30 W/(m²·K)"}
var v327 = Shape{Form: 2, Name: "Length", Kind: "length", Tolerance: true, Possible: &v2, Usual: &v106, Example: "400 mm"}
var v328 = Shape{Form: 2, Name: "Speed", Kind: "speed", Tolerance: true, Possible: &v2, Usual: &v16, Example: "11 m/s"}
var v329 = Shape{Form: 2, Name: "Time", Kind: "time", Tolerance: true, Possible: &v2, Example: "2 min"}
var v330 = Shape{}
var v331 = Shape{Form: 2, Kind: "count", Possible: &v146}
var v332 = Shape{Words: []string{"strict"}}
var v333 = []Field{
	Field{Name: "linear", Required: true, Shape: &v320},
	Field{Name: "divisor", Required: true, Shape: &v320},
}
var v334 = Shape{Form: 3, Name: "StopDistance", Fields: v333}
var v335 = []Field{
	Field{Name: "source", Required: true, Shape: &v330},
	Field{Name: "machine", Shape: &v330},
	Field{Name: "brake", Shape: &v330},
	Field{Name: "aboveSpeed", Shape: &v328},
	Field{Name: "minHoldingBrakes", Shape: &v331},
	Field{Name: "bound", Doc: "A strict limit is not met by equality.", Shape: &v332},
	Field{Name: "limits", Shape: &v301},
	Field{Name: "stopDistance", Doc: "maxStopDistance as linear·v + v²/divisor, in metres, with v in km/h.", Shape: &v334},
}
var v336 = Shape{Form: 3, Name: "Clause", Doc: "Limits with their source, and when they apply. A later clause replaces an earlier one.", Fields: v335}
var v337 = Shape{Form: 6, Element: &v336, Most: math.MaxInt}
var v338 = Shape{Form: 6, Element: &v330, Most: math.MaxInt}
var v339 = []Field{
	Field{Name: "title", Required: true, Shape: &v330},
	Field{Name: "machines", Required: true, Shape: &v338},
	Field{Name: "clauses", Required: true, Shape: &v337},
}
var v340 = Shape{Form: 3, Name: "Profile", Fields: v339}
var v341 = Shape{Form: 5, Element: &v340, Most: math.MaxInt}
var v342 = []Field{
	Field{Name: "defaults", Required: true, Shape: &v337},
	Field{Name: "profiles", Required: true, Shape: &v341},
}
var v343 = Shape{Form: 3, Name: "Codes", Doc: "The limits that hold unless a profile or the spec replaces them, and the profiles.", Fields: v342}
var v344 = []Field{
	Field{Name: "source", Required: true, Shape: &v330},
	Field{Name: "lining", Shape: &v43},
	Field{Name: "rotor", Shape: &v70},
}
var v345 = Shape{Form: 3, Name: "Figures", Doc: "Properties read in one source.", Fields: v344}
var v346 = Shape{Form: 6, Element: &v345, Most: math.MaxInt}
var v347 = []Field{
	Field{Name: "title", Required: true, Shape: &v330},
	Field{Name: "figures", Required: true, Shape: &v346},
}
var v348 = Shape{Form: 3, Name: "Material", Fields: v347}
var v349 = Shape{Form: 5, Element: &v348, Most: math.MaxInt}
var v350 = []Field{
	Field{Name: "linings", Required: true, Shape: &v349},
	Field{Name: "rotors", Required: true, Shape: &v349},
}
var v351 = Shape{Form: 3, Name: "Materials", Fields: v350}
