//! How hard each material is to cut, in round figures of the kind that tool makers' tables give.

use crate::part::project::Material;

/// Kienzle's formula runs to infinity for a thinner chip.
const THINNEST_CHIP: f64 = 0.01;

pub struct Resistance {
    /// Kienzle's kc1.1: newtons for a chip of 1 by 1 mm.
    unit_force: f64,
    /// Kienzle's mc.
    exponent: f64,
    /// For carbide, in metres a minute. `None` where a spindle cannot be too fast.
    pub usual_speed: Option<f64>,
}

impl Resistance {
    pub fn of(material: Material) -> Resistance {
        let (unit_force, exponent, usual_speed) = match material {
            Material::MildSteel => (1500.0, 0.25, Some(200.0)),
            Material::CarbonSteel => (1700.0, 0.25, Some(170.0)),
            Material::AlloySteel => (1900.0, 0.25, Some(140.0)),
            Material::ToolSteel => (2000.0, 0.25, Some(110.0)),
            Material::StainlessSteel => (2000.0, 0.21, Some(120.0)),
            Material::CastIron => (1100.0, 0.28, Some(180.0)),
            Material::Aluminium => (600.0, 0.25, None),
            Material::Brass => (600.0, 0.25, None),
            Material::Bronze => (1100.0, 0.25, Some(200.0)),
            Material::Titanium => (1400.0, 0.23, Some(50.0)),
            Material::Plastic => (150.0, 0.25, None),
        };
        Resistance { unit_force, exponent, usual_speed }
    }

    /// For so many cubic millimetres a minute, in chips of this thickness.
    pub fn kilowatts(&self, removal: f64, chip: f64) -> f64 {
        self.newtons(removal, chip) / 6e7
    }

    /// For a chip of so many square millimetres, and of this thickness.
    pub fn newtons(&self, area: f64, chip: f64) -> f64 {
        area * self.unit_force * chip.max(THINNEST_CHIP).powf(-self.exponent)
    }

    /// How much more a tool stands than in mild steel.
    pub fn ease(&self) -> f64 {
        (Resistance::of(Material::MildSteel).unit_force / self.unit_force).sqrt()
    }
}
