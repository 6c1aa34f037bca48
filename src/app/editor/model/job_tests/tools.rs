//! The turret list, a machine's standing turret, and feeds and speeds.

use super::*;
use crate::machine::moves::Motion;
use crate::proof::check::FindingKind;

fn feed_and_rpm(user: &mut User, index: usize) -> (f64, f64) {
    user.session.complete();
    let built = user.session.built();
    let own = built.run.moves.iter().filter(|one| built.transition_at(one.line) == Some(index));
    let feeds = own.filter_map(|one| match one.motion {
        Motion::FeedPerMinute(feed) => Some((feed, built.run.conditions_of(one).spindle?.speed.rpm_at(1.0))),
        _ => None,
    });
    feeds.max_by(|one, other| one.0.total_cmp(&other.0)).unwrap()
}

#[test]
fn tapping_takes_the_pitch_of_its_tap_and_follows_it() {
    let mut user = User::with(PLATE);
    let tapping = user.add("TAPPING", &["Tap M8"]);
    assert_eq!(user.number(tapping, "pitch"), 1.25);
    assert!(user.session.built().text.contains("TAP M8"));
    user.enter(1, "pitch=1");
    assert_eq!(user.number(tapping, "pitch"), 1.0);
}

#[test]
fn a_cut_has_the_tool_s_feed_until_it_gets_its_own_and_the_next_cut_has_the_tool_s_again() {
    let mut user = User::with(PLATE);
    let cuts = [(); 3].map(|()| user.add("CIRCULARPOCKET", &["End mill Ø10"]));
    user.enter(1, "flutes=4; cutting.feed_per_tooth=0.05; surface_speed=94.25");
    user.enter(cuts[1], "cutting.rpm=2000; cutting.feed_per_tooth=0.02");
    assert_eq!(user.row("cutting.feed_per_minute").hint, "160");
    assert_eq!(
        cuts.map(|index| feed_and_rpm(&mut user, index)),
        [(600.0, 3000.0), (160.0, 2000.0), (600.0, 3000.0)]
    );

    user.enter(1, "flutes=2");
    user.enter(cuts[1], "cutting.rpm=");
    assert_eq!(
        cuts.map(|index| feed_and_rpm(&mut user, index)),
        [(300.0, 3000.0), (120.0, 3000.0), (300.0, 3000.0)]
    );

    user.enter(cuts[0], "cutting.rpm=99000");
    assert!(user.row("cutting.rpm").fault.unwrap().contains("rpm or less"));
}

#[test]
fn a_machine_s_turret_is_offered_first_and_a_project_from_elsewhere_says_what_to_fit() {
    let mut user = User::with(BAR);
    user.add("STOCKREMOVAL", &["Roughing tool 80"]);
    user.add("PARTOFF", &["Parting blade 3"]);
    user.enter(1, "tool=5");
    user.session.keep_turret().unwrap();
    assert_eq!(user.findings(), []);

    user.begin(BAR, Units::Inch);
    user.add("STOCKREMOVAL", &[]);
    let thread = user.add("THREADING", &[]);
    assert_eq!([user.number(1, "tool"), user.number(thread - 1, "tool")], [5.0, 1.0]);
    user.enter(1, "tool=3");
    let to_fit = user.findings().into_iter().filter(|finding| finding.kind == FindingKind::NotFitted);
    let to_fit: Vec<String> = to_fit.map(|finding| finding.message.to_string()).collect();
    assert!(
        to_fit.len() == 2 && to_fit[0].contains("as T5 with offset 5") && to_fit[1].contains("Fit it as T1"),
        "{to_fit:?}"
    );
    assert_eq!(user.offer(&Question::Turret).groups[0].1.len(), 2);

    user.on("siemens-lathe");
    assert!(user.findings().iter().all(|finding| finding.kind != FindingKind::NotFitted));
}

#[test]
fn one_call_of_a_tool_can_become_another_tool_and_an_edge_can_be_chosen() {
    let mut user = User::with(BAR);
    user.on("siemens-lathe");
    user.add("STOCKREMOVAL", &[]);
    let call = user.project().transitions[1].clone();
    user.session.edit(|document| document.select(Selection::Part));
    user.session.edit(|document| document.insert(vec![call], 0));
    assert_eq!(user.project().calls_of_tool(3), [1, 3]);
    let Pick::UseTool(apart) = user.offer(&Question::Tool).actions[0].1.clone() else {
        panic!("it is shared")
    };
    user.session.edit(|document| document.use_tool(&apart));
    user.enter(3, "nose_radius=0.2");
    assert_eq!(
        [user.number(1, "tool"), user.number(1, "nose_radius"), user.number(3, "tool")],
        [1.0, 0.4, 2.0]
    );

    user.session.choose_edge(1);
    let cut = user.add("STOCKREMOVAL", &[]);
    let built = user.session.built();
    let first =
        built.run.moves.iter().find(|one| one.is_cutting() && built.transition_at(one.line) == Some(cut));
    assert_eq!(built.run.conditions_of(first.unwrap()).offset, 2);
}
