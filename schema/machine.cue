package schema

// What the brakes must hold and stop.
#Machine: {
	kind!: "crane" | "mine-hoist" | "drawworks" | "vehicle" | "shaft"
	if kind == "crane" || kind == "mine-hoist" || kind == "drawworks" {#Hoist}
	if kind == "vehicle" {#Vehicle}
	if kind == "shaft" {#Shaft}
}

// A load on a rope wound on a drum.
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
	// The motor's rotor.
	motor?: #Motor
	// Mass that moves with the load but is balanced: conveyances, counterweight, ropes.
	balancedMass?: #Mass @bounds(">=0 kg") @default("0 kg")
	// The lightest out-of-balance load. It coasts furthest and is stopped hardest.
	minLoad?: #Weight @bounds(">=0 N") @eg("40 kN")
	// The end of travel, for the overwind check.
	approach?: #Approach
}

// A hoist's motor.
#Motor: {
	// The rotor's inertia, at its own shaft.
	inertia!: #Inertia @bounds(">=0 kg·m²") @eg("3.1 kg·m²")
	// The motor's speed over the drum's.
	ratio!: #Positive @eg(20)
}

// How a hoist nears the end of its travel.
#Approach: {
	// The greatest speed at the limit switch.
	speed!: #Speed @eg("1.5 m/s")
	// The free travel beyond the switch.
	clearance!: #Distance @usual("10 mm", "100 m")
}

// A vehicle with two axles on level ground. Its brakes act together.
#Vehicle: {
	// The kind of machine.
	kind!: "vehicle"
	// The laden mass, or weight.
	mass!: #Mass
	// The distance between the axles.
	wheelbase!: #Length @usual("500 mm", "20 m") @eg("2920 mm")
	// How far the centre of gravity is ahead of the rear axle.
	cgToRearAxle!: #Length @eg("1150 mm")
	// The centre of gravity's height above the ground.
	cgHeight!: #Length @bounds(">=0 m") @usual("100 mm", "10 m") @eg("1050 mm")
	// The front wheels' rolling radius.
	frontWheelRadius!: #Length @usual("50 mm", "3 m") @eg("620 mm")
	// The rear wheels' rolling radius.
	rearWheelRadius!: #Length @usual("50 mm", "3 m") @eg("850 mm")
	// The friction between tyres and ground.
	adhesion!: >0 & <=2 | #Toleranced @eg(0.7)
	// The speed at which braking starts. A stop needs it.
	speed?: #Speed @eg("50 km/h")
}

// A shaft whose demand you already know.
#Shaft: {
	// The kind of machine.
	kind!: "shaft"
	// The torque needed at this shaft, safety factor included.
	torque!: #Torque
	// All that turns, at this shaft. A stop needs it.
	inertia?: #Inertia
	// The speed at which braking starts. A stop needs it.
	speed?: #RotationalSpeed
}
