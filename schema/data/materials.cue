package data

// Typical values; the maker's data takes their place in a real design.
// A property that the source lacks stays absent. Add one only from a source that you have opened.

linings: {
	"woven-cotton": {
		title: "Woven cotton"
		figures: [{
			source: "The Tribology Handbook, tables 8.10 and 8.11"
			lining: {friction: 0.5, maxTemperature: "150 °C", maxContinuousTemperature: "100 °C", maxPressure: "0.7 MPa", density: "1000 kg/m³"}
		}]
	}
	"moulded-flexible": {
		title: "Moulded, flexible"
		figures: [{
			source: "The Tribology Handbook, tables 8.10 and 8.11"
			lining: {friction: 0.38, maxTemperature: "350 °C", maxContinuousTemperature: "175 °C", maxPressure: "0.7 MPa", density: "1700 kg/m³"}
		}, {
			source: "The Tribology Handbook, table 7.5, resin-based facings"
			lining: {conductivity: "0.8 W/(m·K)", specificHeat: "1250 J/(kg·K)"}
		}]
	}
	"moulded-semi-flexible": {
		title: "Moulded, semi-flexible"
		figures: [{
			source: "The Tribology Handbook, tables 8.10 and 8.11"
			lining: {friction: 0.35, maxTemperature: "400 °C", maxContinuousTemperature: "200 °C", maxPressure: "0.7 MPa", density: "1700 kg/m³"}
		}, {
			source: "The Tribology Handbook, table 7.5, resin-based facings"
			lining: {conductivity: "0.8 W/(m·K)", specificHeat: "1250 J/(kg·K)"}
		}]
	}
	"moulded-rigid": {
		title: "Moulded, rigid"
		figures: [{
			source: "The Tribology Handbook, tables 8.10 and 8.11"
			lining: {friction: 0.35, maxTemperature: "500 °C", maxContinuousTemperature: "225 °C", maxPressure: "0.7 MPa", density: "2000 kg/m³"}
		}, {
			source: "The Tribology Handbook, table 7.5, resin-based facings"
			lining: {conductivity: "0.8 W/(m·K)", specificHeat: "1250 J/(kg·K)"}
		}]
	}
	"resin-pad": {
		title: "Resin pad"
		figures: [{
			source: "The Tribology Handbook, tables 8.10 and 8.11"
			lining: {friction: 0.32, maxTemperature: "650 °C", maxContinuousTemperature: "300 °C", maxPressure: "1.75 MPa", density: "2000 kg/m³"}
		}, {
			source: "The Tribology Handbook, table 7.5, resin-based facings"
			lining: {conductivity: "0.8 W/(m·K)", specificHeat: "1250 J/(kg·K)"}
		}]
	}
	"sintered-pad": {
		title: "Sintered pad"
		figures: [{
			source: "The Tribology Handbook, tables 8.10 and 8.11"
			lining: {friction: 0.3, maxTemperature: "650 °C", maxContinuousTemperature: "300 °C", maxPressure: "3.5 MPa", density: "6000 kg/m³"}
		}, {
			source: "The Tribology Handbook, table 7.5, sintered facings"
			lining: {conductivity: "16 W/(m·K)", specificHeat: "420 J/(kg·K)"}
		}]
	}
	"paper-in-oil": {
		title: "Paper, in oil"
		figures: [{
			source: "The Tribology Handbook, table 7.4"
			lining: {friction: 0.11, maxPressure: "1.75 MPa", maxHeatFlux: "2.3 W/mm²"}
		}]
	}
	"sintered-in-oil": {
		title: "Sintered and grooved, in oil"
		figures: [{
			source: "The Tribology Handbook, table 7.4"
			lining: {friction: 0.06, maxPressure: "4.2 MPa", maxHeatFlux: "2.3 W/mm²", density: "6000 kg/m³"}
		}, {
			source: "The Tribology Handbook, table 7.5, sintered facings"
			lining: {conductivity: "16 W/(m·K)", specificHeat: "420 J/(kg·K)"}
		}]
	}
	"retinax-fk-24a": {
		title: "Retinax FK-24A"
		figures: [{
			source: "Supplier's sheet to GOST 10851-94"
			lining: {maxTemperature: "700 °C", maxPressure: "1.5 MPa", maxSpeed: "10 m/s", conductivity: "0.58 W/(m·K)"}
		}, {
			source: "Supplier's sheet to GOST 10851-94, which gives 2130 to 2450 kg/m³ and 30 to 49 HB; these ends run hotter"
			lining: {density: "2130 kg/m³", hardness: "49 HB"}
		}]
	}
}

rotors: {
	"grey-iron-20": {
		title: "Grey iron, class 20 (EN-GJL-150)"
		figures: [{
			source: "MakeItFrom data page"
			rotor: {conductivity: "46 W/(m·K)", density: "7200 kg/m³", specificHeat: "450 J/(kg·K)"}
		}]
	}
	"cast-steel-a27": {
		title: "Cast carbon steel, A27 70-36"
		figures: [{
			source: "MakeItFrom data page"
			rotor: {conductivity: "52 W/(m·K)", density: "7800 kg/m³", specificHeat: "470 J/(kg·K)"}
		}]
	}
	"cast-steel-a148": {
		title: "Cast alloy steel, A148 90-60"
		figures: [{
			source: "MakeItFrom data page"
			rotor: {conductivity: "39 W/(m·K)", density: "7800 kg/m³", specificHeat: "470 J/(kg·K)"}
		}]
	}
	"steel-a36": {
		title: "Structural steel, A36"
		figures: [{
			source: "MakeItFrom data page"
			rotor: {conductivity: "50 W/(m·K)", density: "7900 kg/m³", specificHeat: "470 J/(kg·K)"}
		}]
	}
}
