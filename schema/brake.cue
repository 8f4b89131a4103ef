package schema

// A brake of any kind. Any kind goes on any machine.
#Brake: {
	kind!: #BrakeKind
	if kind == "disc" {#Disc}
	if kind == "shoe" {#Shoe}
	if kind == "band" {#Band}
	if kind == "multi-disc" {#MultiDisc}
	if kind == "rated" {#Rated}
	if kind == "hinged-shoe" {#HingedShoe}
	if kind == "block" {#Block}
	if kind == "cone" {#Cone}
}

// The kinds of brake.
#BrakeKind: "disc" | "shoe" | "band" | "multi-disc" | "rated" | "hinged-shoe" | "block" | "cone"

// What a brake is there for.
#Role: "service" | "emergency" | "secondary" | "parking"

// What every kind of brake has: how it is fitted and applied.
#Fitting: {
	// What it is there for: one role, or a list. Left out: service. An emergency brake is for a hoist's drum or a shaft, and secondary and parking brakes for a vehicle.
	role?: #Role | [...#Role] @size(1, 4)
	// The speed at which an emergency brake is tripped, over the machine's. The default is the trip of Czech Decree 415/2003 §25(4).
	overspeed?: >=1 | #Toleranced @usual(1, 3) @default(1.15) @assumes("the overspeed trip acts at 1.15 times the speed")
	// How many identical units act together.
	count?: int & >=1 & <=1000 @default(1) @hardware()
	// The brake shaft's speed over that of the drum, wheel or machine shaft.
	ratio?: #Positive @default(1)
	// The efficiency of the drive between them. Losses help the brake, so a higher figure is the safer one.
	efficiency?: #Fraction @usual(0.3, 1) @default(1)
	// The axle that it brakes. Required on a vehicle, and only there.
	axle?: "front" | "rear"
	// What closes the brake. A disc brake or a shoe brake's spring implies spring, a piston pressure, and a band's lever hand.
	applied?: "spring" | "weight" | "pressure" | "hand" @assumes("springs close the brake, as its kind and its parts suggest")
	// How a driver works its control, for a code's limit on that force.
	operatedBy?: "foot" | "hand"
	// The force on that control that gives the torque described.
	controlForce?: #Force @needs("operatedBy") @eg("400 N")
	// It is a mine hoist's safety brake, where a code asks less of that than of the service brake.
	safetyBrake?: bool
	// From the trip until the torque starts to rise.
	deadTime?: #Time @bounds(">=0 s", "<=1 h") @usual("1 ms", "5 s") @default("0 s") @eg("0.2 s")
	// The time constant of the torque's rise.
	riseTime?: #Time @bounds(">=0 s", "<=1 h") @usual("1 ms", "5 s") @default("0 s") @eg("0.05 s") @assumes("the torque rises at once")
	// The joints of the mechanism, for counting redundant constraints.
	linkage?: #Linkage
}

// What a brake has that is described by its parts.
#Common: {
	#Fitting

	// The friction material.
	lining!: #Lining
	// It takes up its own wear, so its closing spring does not lengthen.
	selfAdjusting?: bool
	// The drum rim, disc or steel plate. The heat rules need it.
	rotor?: #Rotor
	// How the rotor takes and loses heat.
	cooling?: #Cooling
}

// A friction material. A field that you give overrides the library's.
#Lining: {
	// A lining from `brakelint materials`.
	material?: string @eg("moulded-flexible") @hardware()
	// The friction coefficient. Required unless the material has one.
	friction?: #Fraction @usual(0.01, 0.7) @eg(0.42)
	// The greatest contact pressure.
	maxPressure?: #Pressure
	// The greatest sliding speed.
	maxSpeed?: #Speed @eg("10 m/s")
	// The greatest momentary temperature.
	maxTemperature?: #Temperature
	// The greatest sustained temperature.
	maxContinuousTemperature?: #Temperature @eg("175 °C")
	// The greatest friction power on a unit of lining area.
	maxHeatFlux?: #HeatFlux
	// The greatest product of mean pressure and sliding speed.
	maxPV?: #PressureSpeed
	// The thermal conductivity.
	conductivity?: #Conductivity @eg("0.8 W/(m·K)")
	// The density.
	density?: #Density @eg("1700 kg/m³")
	// The specific heat.
	specificHeat?: #SpecificHeat @eg("1250 J/(kg·K)")
	// The thickness, for the resistance split of heat.
	thickness?: #Thickness @eg("8 mm") @hardware()
	// The thickness that may be lost before the brake is readjusted.
	wearAllowance?: #Thickness @usual("0.05 mm", "50 mm") @eg("0.5 mm") @assumes("the linings are new, and the closing spring has not lengthened")
	// The volume lost for each unit of friction work.
	wearRate?: #WearRate
	// The indentation hardness, for the flash temperature.
	hardness?: #Hardness @assumes("the spots of real contact run no hotter than the face")
	// The diameter of a spot of real contact, for the flash temperature.
	spotDiameter?: #Length @usual("0.1 µm", "1 mm") @eg("10 µm")
	// Friction against temperature, in rising order of temperature.
	fade?: [...#FadePoint] @size(1, 100)
}

// A point on a lining's curve of friction against temperature.
#FadePoint: {
	// The surface temperature.
	temperature!: #Temperature @eg("300 °C")
	// The friction coefficient there.
	friction!: #Fraction @eg(0.33)
}

// The metal that the lining rubs on. A field that you give overrides the library's.
#Rotor: {
	// A rotor material from `brakelint materials`.
	material?: string @eg("grey-iron-20") @hardware()
	// The whole thickness of the rim, disc or plate, with any facing layers.
	thickness?: #Thickness @hardware()
	// The thermal conductivity, at 20 °C.
	conductivity?: #Conductivity
	// The density.
	density?: #Density
	// The specific heat, at 20 °C.
	specificHeat?: #SpecificHeat
	// Young's modulus, for thermal stress.
	modulus?: #Stress @usual("10 GPa", "1000 GPa") @eg("200 GPa")
	// The coefficient of linear expansion, for thermal stress.
	expansion?: #Expansion
	// Poisson's ratio, for thermal stress.
	poisson?: >=0 & <=0.5 | #Toleranced @eg(0.3)
	// The greatest thermal stress.
	allowableStress?: #Stress @eg("150 MPa")
	// Facings of other materials, from the rubbing face inward. The rest of the thickness is the rotor's own material.
	layers?: [...#Layer] @size(0, 8)
	// The rotor's own properties above 20 °C, in rising order of temperature.
	byTemperature?: [...#HotProperties] @size(0, 100)
}

// A facing on a rotor.
#Layer: {
	// A rotor material from `brakelint materials`.
	material?: string @eg("steel-a36") @hardware()
	// The layer's thickness.
	thickness!: #Thickness @eg("3 mm") @hardware()
	// The thermal conductivity. Required unless the material has one.
	conductivity?: #Conductivity
	// The density. Required unless the material has one.
	density?: #Density
	// The specific heat. Required unless the material has one.
	specificHeat?: #SpecificHeat
}

// A rotor's properties at one temperature. Values between rows are interpolated.
#HotProperties: {
	// The temperature.
	temperature!: #Temperature @bounds(">20 °C") @eg("300 °C")
	// The thermal conductivity there.
	conductivity!: #Conductivity @eg("42 W/(m·K)")
	// The specific heat there.
	specificHeat!: #SpecificHeat @eg("540 J/(kg·K)")
}

// The rotor's surroundings. Every default here is a project default.
#Cooling: {
	// The convection coefficient of the air, or of the oil round a wet pack.
	convection?: #HeatTransfer @bounds(">=0 W/(m²·K)") @default("10 W/(m²·K)")
	// The emissivity of the rubbing face.
	polishedEmissivity?: #Share @default(0.3)
	// The emissivity of the other faces.
	matteEmissivity?: #Share @default(0.8)
	// One unit's cooled area other than the rubbing face. Left out: the swept area for a drum or a cone, and none for discs.
	matteArea?: #Area @bounds(">=0 m²") @eg("2.4 m²")
	// The share of the heat that enters the rotor, or "resistance" for the steady-state split. A share below the default warns.
	rotorHeatShare?: #Fraction | "resistance" @eg(1)
}
