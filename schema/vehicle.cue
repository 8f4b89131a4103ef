package schema

// A vehicle with two axles. The brakes of one role act together.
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
	// The design speed, which picks the band of limits.
	maxSpeed?: #Speed @eg("40 km/h") @assumes("the vehicle is built to go no faster than its speed")
	// The road's fall in the direction of travel, as a rise over run or an angle.
	gradient?: #Gradient @default("0 %") @assumes("the road is level")
	// The equivalent mass of the wheels and all that turns with them.
	rotatingMass?: #Mass @bounds(">=0 kg") @usual("1 kg", "500 t") @default("0 kg") @eg("400 kg") @assumes("the wheels and the drive have no inertia")
	// The greatest mass permitted, where a code picks its figures by that. Left out: mass.
	grossMass?: #Mass
	// The heaviest trailer that the parking brakes must hold too.
	trailerMass?: #Mass @bounds(">=0 kg") @eg("8 t")
	// The force at the tyres with which the engine and any retarder hold the vehicle back at 30 km/h.
	retarderForce?: #Force @bounds(">=0 N") @eg("5 kN")
	// All axles are rigidly coupled while it brakes.
	coupledAxles?: bool
	// What the service brakes must reach: the tyres' limit, or the least deceleration of the profile or the defaults.
	demand?: "adhesion" | "deceleration" @default("adhesion")
}
