package schema

// A lined band, or a band with blocks, round a drum.
#Band: {
	#Common
	@oneOf("slackTension", "lever")

	// The kind of brake.
	kind!: "band"
	// The brake drum's diameter.
	drumDiameter!: #Length @usual("50 mm", "10 m") @eg("1450 mm") @hardware()
	// The arc that the band wraps.
	wrapAngle!: #Angle @bounds(">0°", "<=360°") @usual("30°", "360°") @eg("280°") @hardware()
	// The tension at the slack end when lowering.
	slackTension?: #Force @eg("6.7 kN") @hardware()
	// The lever that pulls the band.
	lever?: #BandLever @hardware()
	// The rate of the spring that gives the lever's force or the slack tension, for the torque when worn.
	stiffness?: #Stiffness @eg("20 N/mm") @hardware()
	// The width of the band and its lining.
	width?: #Length @usual("5 mm", "2 m") @eg("250 mm") @hardware()
	// The blocks on the band.
	blocks?: #Blocks @hardware()
	// Where the blocks' friction acts: at the rim, or at the band as textbooks have it, which gives more torque.
	blockModel?: "rim" | "textbook" @default("rim")
	// The steel band.
	band?: #Strip
}

// A band brake's lever: force·arm = T₂·slackArm − T₁·tightArm.
#BandLever: {
	// The force on the lever.
	force!: #Force @eg("250 N")
	// The arm of that force.
	arm!: #Length @eg("1.6 m")
	// The arm of the slack end.
	slackArm!: #Length @eg("60 mm")
	// The arm of the tight end, where its pull helps to apply the brake.
	tightArm?: #Length @bounds(">=0 mm") @usual("1 mm", "15 m") @default("0 mm") @assumes("the tight end is fixed to the frame, so the band cannot lock itself")
}

// Equal blocks, evenly spaced over the wrap.
#Blocks: {
	// How many there are.
	count!: int & >=1 & <=1000 @eg(20)
	// The radial thickness of one.
	thickness!: #Thickness @eg("30 mm")
	// The length of one, along the rim.
	length?: #Length @eg("120 mm") @assumes("the blocks cover the whole wrap")
}

// The band's steel strip.
#Strip: {
	// Its thickness.
	thickness?: #Thickness @usual("0.1 mm", "50 mm") @eg("5 mm") @hardware()
	// Its allowable tensile stress.
	allowableStress?: #Stress
}
