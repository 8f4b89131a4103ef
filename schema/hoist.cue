package schema

// A load on ropes that are wound on a drum, or pass over a friction sheave.
#Hoist: {
	// What the hoist is, which picks its default limits.
	kind!: "crane" | "mine-hoist" | "drawworks"
	// The out-of-balance load, as a mass or a weight.
	load!: #Weight
	// The rope drum's diameter, to the rope's centre.
	drumDiameter!: #Length @usual("50 mm", "15 m")
	// The rope's speed at the drum over the load's speed.
	reeving?: #Positive @default(1)
	// The track's slope from the horizontal.
	incline?: #Angle @bounds(">0°", "<=90°") @usual("2°", "90°") @default("90°")
	// The load's speed. A stop needs it.
	speed?: #Speed @usual("0.1 m/min", "40 m/s")
	// The rotating parts, at the drum shaft, without the motor. A stop needs it; it may be zero.
	inertia?: #Inertia @bounds(">=0 kg·m²")
	// The motor.
	motor?: #Motor @assumes("no motor turns with the machine")
	// Mass that moves with the load but is balanced: conveyances, counterweight, ropes.
	balancedMass?: #Mass @bounds(">=0 kg") @default("0 kg") @assumes("no balanced mass moves with the load")
	// The lightest out-of-balance load. It coasts furthest and is stopped hardest.
	minLoad?: #Weight @bounds(">=0 N") @eg("40 kN")
	// The end of travel, for the overwind check.
	approach?: #Approach
	// The friction sheave of a Koepe hoist or a lift.
	traction?: #Traction @needs("balancedMass") @assumes("the ropes are fixed to the drum, and cannot slip")
	// What is hoisted. Left out, a mine hoist carries persons.
	carries?: "persons" | "material" | "hot-metal"
	// What governs the speed of lowering. Left out: power.
	controlBraking?: "power" | "mechanical"
	// A mine hoist stands with a drum unclutched. For a case only.
	unclutched?: bool

	// The speed permitted with persons, where a code picks its figures by that. Left out: the highest speed.
	manRidingSpeed?: #Speed @eg("4 m/s")
	// The most persons on one conveyance.
	persons?: int & >=1 @eg(12)
	// A counterweight takes the place of a second conveyance.
	counterweight?: bool
	// Whether persons ride in a bucket, as in shaft sinking. A guided one has guides and safety catches.
	bucket?: "none" | "guided" | "unguided"
	// The hoist's rated pull on its rope.
	ratedLinePull?: #Weight @eg("250 kN")
	// The greatest acceleration or deceleration of the load in normal winding.
	driveAcceleration?: #Acceleration @eg("0.8 m/s²")
	// The speed at which the safety circuit opens, over the permitted one.
	overspeedTrip?: >=1 | #Toleranced @usual(1, 3) @eg(1.15)
	// The device that applies the safety brake if the first trip fails.
	backupTrip?: #BackupTrip
}

// A second trip, set off by a sensor in the shaft.
#BackupTrip: {
	// From that sensor to the arresting guides.
	distance!: #Distance @eg("60 m")
	// The device's delay.
	delay!: #Time @bounds(">=0 s") @usual("10 ms", "10 s") @eg("0.5 s")
}

// How a hoist nears the end of its travel.
#Approach: {
	// The greatest speed at the limit switch.
	speed!: #Speed @eg("1.5 m/s")
	// The free travel beyond the switch.
	clearance!: #Distance @usual("10 mm", "100 m")
}

// A friction sheave, over which the ropes can slip. With a counterweight the empty state is often the worst: give it as a case.
#Traction: {
	// The arc that the ropes wrap.
	wrapAngle!: #Angle @bounds(">0°", "<=720°") @usual("90°", "720°") @eg("180°")
	// The friction between the ropes and the grooves.
	friction!: #Fraction @usual(0.05, 0.6) @eg(0.25)
	// The equivalent mass of one side's deflection sheaves.
	sheaveMass?: #Mass @bounds(">=0 kg") @usual("1 kg", "100 t") @default("0 kg") @eg("2 t") @assumes("the deflection sheaves have no mass")
}
