use super::*;
use crate::step;

#[test]
fn a_clamping_is_drawn_as_a_project_of_its_own_with_the_blank_lying_so() {
    let cut = |part: Part| part.tool("").calls(&step(0, 70.0, 10.0, -30.0));
    let first = lathe().tool("").calls(&step(0, 70.0, 5.0, -20.0));
    let both = cut(first.next_workset("stock=turned_round zero_distance=99"));
    let alone = cut(lathe().blank(Blank::Bar { diameter: 70.0, length: 100.0, face_z: 1.0 }));
    let drawn = |part: &Part, is_placed: bool| {
        let mut scene = Scene::on(part.target.profile(), &part.project, &part.built());
        if is_placed {
            scene.show(part.report().stock.clamping());
        }
        scene.picture(&scene.camera(Projection::Zx, [300, 200]), &Style::DARK, None).unwrap()
    };
    let differing = |is_placed: bool| {
        let (one, other) = (drawn(&both, is_placed), drawn(&alone, true));
        one.pixels().iter().zip(other.pixels()).filter(|(a, b)| a.blue().abs_diff(b.blue()) > 40).count()
    };
    // The way in from the change point differs.
    assert!(differing(true) < 100 && differing(false) > 400, "{} {}", differing(true), differing(false));
}
