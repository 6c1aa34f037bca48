use super::*;

/// The brightness at points of the part's frame, with the holding and without it.
fn seen<const N: usize>(part: &Part, projection: Option<Projection>, points: [[f64; 3]; N]) -> [[u8; 2]; N] {
    let (model, scene) =
        (PartModel::of(&part.report().stock, true), Scene::new(&part.project, &part.built()));
    let mut camera = scene.camera(projection.unwrap_or(Projection::Zx), [400, 400]);
    camera.zoom(0.5, [200.0; 2]);
    let draw = |model: &PartModel| {
        let backdrop = match projection {
            Some(_) => model.shaded(&camera, &Style::DARK, Finish::Draft),
            None => model.cut_open(&camera, &Style::DARK),
        };
        let overlay = Overlay { hides_path: true, ..Overlay::default() };
        scene.draw_over(&backdrop.unwrap(), &camera, &Style::DARK, &overlay)
    };
    let pictures = [draw(&model), draw(&model.without_holding())];
    points.map(|point| {
        let [x, y] = camera.project(&point.into());
        pictures.each_ref().map(|picture| picture.pixel(x as u32, y as u32).unwrap().green())
    })
}

#[test]
fn the_section_shows_the_jaws_on_both_sides_and_only_behind_their_faces() {
    let part = lathe("holding=chuck stick_out=60");
    let [above, below, before] =
        seen(&part, None, [[45.0, 0.0, -65.0], [-45.0, 0.0, -65.0], [45.0, 0.0, -55.0]]);
    assert!(
        above == below && above[0] > above[1] && before[0] == before[1],
        "{above:?} {below:?} {before:?}"
    );
}

#[test]
fn a_vice_s_near_jaw_hides_the_part_and_the_part_hides_the_far_one() {
    let points = [[30.0, -40.0, -17.0], [30.0, 30.0, 0.0]];
    let [gripped, top] = seen(&mill("holding=vice grip=8"), Some(Projection::Isometric), points);
    assert!(gripped[0] != gripped[1] && top[0] == top[1] && gripped[0] < top[0], "{gripped:?} {top:?}");
}
