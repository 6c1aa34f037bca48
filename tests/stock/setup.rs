//! Findings about tools, offsets, work offsets and the gallery's variables, each with a sound twin.

use cyclewright::internals::FindingKind::*;
use cyclewright::internals::*;

use crate::support::{self, catalogue};
use crate::{Part, WORKSET};

const DRILL: &str = "shape=drill work=milling diameter=5 speed_unit=rpm";
const HOLE: &str = "DEEPHOLEDRILLING(0, 0, 1, 5, 0.5, 0, 0, -10)";
const TILTED_HOLE: &str = "TILT(20, 0, 0, 0, 30, 0, 0)\nDEEPHOLEDRILLING(0, 0, 1, 5, 0.5, 0, 2, -15)";
const HIGH_WORKSET: &str = "WORKSET(0, 2000, 75, 8, 60, 5, 1, 150, 0, 100)";
const SUB_WORKSET: &str = "WORKSET(5, 2000, 75, 8, 60, -2, 1, 150, 0, -100)";

impl Part {
    fn then(mut self, cycle: &str, fields: &[(&str, &str)]) -> Part {
        let mut transition = Transition::new(catalogue(), catalogue().cycle(cycle).unwrap(), Units::Mm);
        let field = |(name, word): &(&str, &str)| ((*name).to_owned(), FieldValue::Word((*word).to_owned()));
        transition.fields.extend(fields.iter().map(field));
        self.project.transitions.push(transition);
        self
    }

    fn kinds(&self) -> Vec<(usize, FindingKind)> {
        self.report().findings.iter().map(|finding| (finding.transition, finding.kind)).collect()
    }
}

#[test]
fn a_live_tool_does_not_drill_both_the_face_and_the_cylinder() {
    let face = || {
        Part::on("fanuc-lathe")
            .tool(DRILL)
            .calls("ONEPOINT(20, 0)\nDEEPHOLEDRILLING(3, 0, 1, 5, 0.5, 0, 0, -10)")
    };
    let across = "ONEPOINT(-30, 0)\nDEEPHOLEDRILLING(4, 0, 1, 5, 0.5, 0, 70, -10)";
    assert!(
        face().calls(across).finds(ToolAxis).starts_with("T1 points in another direction in operation 4")
    );
    face().tool(&format!("{DRILL} tool=1 offset=1")).calls(across).finds(ToolAxis);
    face().then("STOP", &[]).calls(across).finds(ToolAxis);
    face().tool(&format!("{DRILL} tool=1 offset=21")).calls(across).clean();
}

#[test]
fn a_mill_s_tool_tilts_only_where_its_head_can_be_swung() {
    let upright =
        || Part::on("fanuc-mill").calls(HIGH_WORKSET).tool(DRILL).calls("ONEPOINT(-30, 0)").calls(HOLE);
    let upright = || upright().calls("ONEPOINT(0, 0)");
    upright().calls(TILTED_HOLE).finds(ToolAxis);
    upright().then("STOP", &[]).calls(TILTED_HOLE).clean();
    upright().tool(DRILL).calls(TILTED_HOLE).clean();
    upright().calls("TILT(20, 0, 0, 0, 0, 30, 0)").calls(HOLE).clean();
}

#[test]
fn plain_g_code_is_simulated_in_the_tilted_plane_although_tilt_has_no_line() {
    let part = Part::on("fanuc-mill").calls(HIGH_WORKSET).tool(DRILL).calls(TILTED_HOLE);
    let haas = support::target_for(Profile::named("haas-mill").unwrap());
    let built = haas.build(&part.project);
    assert_eq!((check(&haas, &part.project, &built).findings, built.faults), (vec![], vec![]));
}

#[test]
fn a_drill_does_not_point_at_both_spindles_but_a_blade_serves_both() {
    let again = |tool: &str| {
        let main =
            Part::on("siemens-lathe").tool("shape=drill").calls("CENTERDRILLING(0, 0, 10, 1, 0, 0, 0, -20)");
        main.calls(SUB_WORKSET).tool(tool).calls("CENTERDRILLING(0, 0, 10, 1, 0, 0, 0, 15)")
    };
    again("shape=drill tool=1 offset=1").finds(ToolAxis);
    again("shape=drill tool=1 offset=21").clean();
    let blade =
        Part::on("siemens-lathe").tool("shape=blade").calls("PARTOFF(70, -30, 0, -1, 0, 0, 0, 8, 500, 0.05)");
    let both = blade.calls(SUB_WORKSET).tool("shape=blade tool=1 offset=1");
    both.calls("PARTOFF(70, 10, 0, -1, 0, 0, 0, 8, 500, 0.05)").clean();
}

#[test]
fn two_tools_share_an_offset_only_where_it_is_a_cutting_edge() {
    for machine in support::LATHES.into_iter().chain(support::MILLS) {
        let tool = if machine.contains("mill") { DRILL } else { "shape=drill" };
        let part = Part::on(machine).tool(tool).tool(&format!("{tool} offset=1"));
        if machine.starts_with("siemens") || machine.starts_with("axioma") {
            part.clean();
        } else {
            assert!(part.finds(SharedOffset).starts_with("T2 uses offset 1, which holds the lengths of T1"));
        }
    }
}

#[test]
fn a_sub_spindle_s_change_point_behind_its_safe_z_is_a_warning() {
    Part::on("siemens-lathe").calls(&SUB_WORKSET.replace("-100", "100")).finds(ChangePoint);
    Part::on("siemens-lathe").calls(SUB_WORKSET).clean();
    Part::on("siemens-lathe").calls(&WORKSET.replace("0, 100", "0, -20")).clean();
}

#[test]
fn own_lines_may_read_the_gallery_s_variables_and_write_only_others() {
    // N stands for the variable's number.
    let cases: [(&str, &[&str], &[&str]); 4] = [
        ("fanuc", &["#N=1", "#[N]=1", "IF[1EQ2]THEN#N=1", "#N=#5063", "#[N+0]=0"], &["#500=#N", "(#N=1)"]),
        (
            "siemens",
            &["RN=RN+1", "r[N] = 1", "RN=$AA_IM[X]", "R[N+0]=0"],
            &["R99=RN", "; RN=1", "R99=(RN==1)"],
        ),
        ("linuxcnc", &["# N = 1", "#[N + 0] = 0"], &["#31 = #N"]),
        ("axioma", &["$dPerm[N] = 1;", "$dPerm[N] += 1;", "++$dPerm[N];"], &["// $dPerm[N] = 1;"]),
    ];
    for (dialect, writes, others) in cases {
        for line in writes.iter().chain(others) {
            let part = Part::on(&format!("{dialect}-mill"));
            let number = part.target.profile().numbering.last_variable.to_string();
            let text = line.replace("THEN", "then").replace('N', &number).replace("then", "THEN");
            let part = part.then("NCLINES", &[("dialect", dialect), ("text", &text)]);
            assert_eq!(part.kinds().contains(&(1, GalleryVariable)), writes.contains(line), "{text}");
        }
    }
}

#[test]
fn a_loop_that_counts_in_the_gallery_s_variable_is_named_as_that_after_a_short_run() {
    // @ stands for the variable's number. The last loop computes it.
    for (dialect, name, top, bottom) in [
        ("fanuc", "#@", "#@=0\nN77", "#@=#@+1\nIF[#@NE-7]GOTO77"),
        ("siemens", "R@", "R@=0\nAGAIN:", "R@=R@+1\nIF R@<>-7 GOTOB AGAIN"),
        ("linuxcnc", "#@", "#@=0\no77 while [#@ NE -7]", "#@=[#@+1]\no77 endwhile"),
        ("axioma", "$dPerm[@]", "$dPerm[@] = 0;\nwhile ($dPerm[@] != -7) {", "$dPerm[@] = $dPerm[@] + 1;\n}"),
        ("siemens", "R@", "R[@+0]=0\nAGAIN:", "GOTOB AGAIN"),
    ] {
        let part = Part::on(&format!("{dialect}-lathe"));
        let number = part.target.profile().numbering.last_variable.to_string();
        let lines = |part: Part, text: &str| {
            part.then("NCLINES", &[("dialect", dialect), ("text", &text.replace('@', &number))])
        };
        let part = lines(
            lines(part, top).tool("shape=turning_tool").calls(&crate::step(0, 70.0, 2.0, -10.0)),
            bottom,
        );
        let built = part.target.build(&part.project);
        let fault = built.faults.first().unwrap_or_else(|| panic!("{top}: {:?}", built.skipped));
        let expected = format!("{} belongs to the gallery", name.replace('@', &number));
        assert!(fault.transition == Some(1) && fault.cause.to_string().starts_with(&expected), "{fault}");
        assert!(built.run.blocks_run < MOST_BLOCKS / 50, "{top}");
    }
}
