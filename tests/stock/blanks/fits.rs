//! Sizes with a fit or with limits.

use cyclewright::internals::{Limits, Units, read_limits};

#[track_caller]
fn read(text: &str, units: Units) -> Limits {
    read_limits(text, units)
        .unwrap_or_else(|| panic!("{text} is no size"))
        .unwrap_or_else(|no| panic!("{text}: {no}"))
}

#[track_caller]
fn refusal(text: &str) -> String {
    read_limits(text, Units::Mm).unwrap_or_else(|| panic!("{text} is no size")).expect_err(text).to_string()
}

#[test]
fn fits_have_the_limits_that_iso_286_2_lists() {
    let listed = "30h7 0 -21, 30.001h7 0 -25, 25H7 21 0, 25js6 6.5 -6.5, 25k6 15 2, 25k8 33 0, 35h9 0 -62, \
        50f7 -25 -50, 20g6 -7 -20, 100e8 -72 -126, 60d9 -100 -174, 45c11 -130 -290, 150a11 -520 -770, \
        40j6 11 -5, 40J7 14 -11, 12m6 18 7, 80n6 39 20, 50s6 59 43, 70r6 62 43, 28u8 81 48, 500p6 108 68, \
        40F8 64 25, 16D10 120 50, 25K7 6 -15, 25M7 0 -21, 25N7 -7 -28, 25P7 -14 -35, 60S7 -42 -72, \
        40K8 12 -27, 8N9 0 -36, 8P9 -15 -51, 3N9 -4 -29, 2K7 0 -10, 2P7 -6 -16, 300M6 -9 -41, \
        5K4 0.5 -3.5, 200h14 0 -1150, 10H4 4 0, 25Js7 10.5 -10.5, Ø20x8 87 54";
    for row in listed.split(", ") {
        let words: Vec<_> = row.split(' ').collect();
        let limits = read(words[0], Units::Mm);
        let micrometres = [limits.upper, limits.lower].map(|deviation| (deviation * 1e4).round() / 10.0);
        assert_eq!(micrometres, [1, 2].map(|at| words[at].parse::<f64>().unwrap()), "{row}");
    }
}

#[test]
fn a_size_is_cut_to_the_middle_of_its_limits_however_they_are_written() {
    for (text, middle) in [
        ("Ø25 H7", 25.0105),
        ("ф25Н7", 25.0105),
        ("25к6", 25.0085),
        ("-30h7", -29.9895),
        ("40 +0.1 -0", 40.05),
        ("40+0.1-0", 40.05),
        ("40 -0 +0.1", 40.05),
        ("40 0 -0.1", 39.95),
        ("40 0/−0.1", 39.95),
        ("40+0.1/0", 40.05),
        ("40 +0.1 -0.3", 39.9),
        ("40 +0,1/-0,05", 40.025),
        ("40+0.2/+0.1", 40.15),
        ("400 +3/-1", 401.0),
    ] {
        assert_eq!(read(text, Units::Mm).middle(), middle, "{text}");
    }
    for (text, nominal) in [("40±0.1", 40.0), ("40 +-0.1", 40.0), ("40 +/- 0,1", 40.0), ("-30 ±0.1", -30.0)]
    {
        assert_eq!(read(text, Units::Mm), Limits { nominal, upper: 0.1, lower: -0.1 }, "{text}");
    }
}

#[test]
fn an_inch_size_takes_the_fit_of_its_millimetres() {
    for (text, nominal, upper) in [("1H7", 25.4, 0.021), ("1 1/4 H7", 31.75, 0.025), ("30mm H7", 30.0, 0.021)]
    {
        let limits = read(text, Units::Inch);
        assert!((limits.nominal * 25.4 - nominal).abs() < 1e-8, "{text}");
        assert!((limits.upper * 25.4 - upper).abs() < 1e-8, "{text}");
    }
    assert_eq!(read("3/8 +.002 -.000", Units::Inch).middle(), 0.376);
}

#[test]
fn numbers_sums_and_formulas_are_left_alone() {
    let others = "40;;Ø;±;h7;40+0.1;40 + 0.1;40-0.1;40 -2;66/2;10+5-2;10 + 5 - 2;3/8in;1 3/8;40+1/2;10 + -0.1;25mm;\
        D/2+3;D1;2*d1;30+L2;D +0.1 -0;1-1/2;40/39.9;(40+0.1-0.05);1 000;-0.5;1+2+0.1+0.2";
    for text in others.split(';') {
        assert_eq!(read_limits(text, Units::Mm), None, "{text}");
    }
}

#[test]
fn two_readings_are_both_spelt_out() {
    for (text, both) in [
        ("40+0.1-0.05", "40 +0.1/-0.05 or 40.05"),
        ("10 +5 -2", "10 +5/-2 or 13"),
        ("40 -0.1", "40 +0/-0.1 or 39.9"),
        ("40+0.2/0.1", "40 +0.2/+0.1 or 42"),
        ("-30 +0.1 -0", "-29.95 ±0.05 or -30.05 ±0.05"),
        ("1in ±0.01", "25.4 ±0.254 or 25.4 ±0.01"),
        ("30H7/g6", "30H7 or 30g6"),
        ("30н7", "30h7 or 30H7"),
        ("30Р7", "30P7 or 30H7"),
        ("2x10", "Ø2x10 or 2*10"),
    ] {
        assert_eq!(refusal(text), format!("This can be read in two ways. Write {both}."));
    }
}

#[test]
fn a_fit_that_the_tables_lack_is_refused() {
    for text in ["501h7", "0h7", "30h19", "30h3", "30q7", "20t6", "30j9", "30K9", "0.8h14", "30jS6"] {
        assert!(refusal(text).contains("is not known"), "{text}");
    }
    assert!(refusal("40±0").contains("the same"));
}
