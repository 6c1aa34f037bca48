//! The faces that the user has tapped.

use crate::proof::picture::{Face, Shape};
use crate::proof::stock::Probe;

#[derive(Default)]
pub struct Gauge {
    /// The last two.
    pub faces: Vec<Face>,
    /// They were tapped in a section.
    pub is_exact: bool,
    /// The face whose maker is being looked for.
    pub sought: Option<Probe>,
}

impl Gauge {
    /// A tap beside the part clears it, and a third face starts anew.
    pub fn take(&mut self, face: Option<Face>, is_exact: bool) {
        let is_again = face.zip(self.faces.last()).is_some_and(|(face, last)| is_same(&face, last));
        if is_again {
            self.faces.pop();
        } else if face.is_none() || self.faces.len() > 1 || is_exact != self.is_exact {
            self.faces.clear();
        }
        self.faces.extend(face);
        (self.is_exact, self.sought) = (is_exact, face.map(|face| face.touch));
    }
}

fn is_same(one: &Face, other: &Face) -> bool {
    let way = other.touch.point - one.touch.point;
    match (one.shape, other.shape) {
        (Shape::Plane, Shape::Plane) => {
            one.touch.normal.dot(&other.touch.normal) > 0.999 && way.dot(&one.touch.normal).abs() < 0.005
        }
        (Shape::Cylinder { axis, centre, radius }, Shape::Cylinder { centre: second, radius: own, .. }) => {
            (radius - own).abs() < 0.005
                && (0..3).all(|along| along == axis || (centre[along] - second[along]).abs() < 0.02)
        }
        _ => way.norm() < 0.5,
    }
}
