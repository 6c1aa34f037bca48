//! Texts as the embedded catalogues give them.

use std::io;

use Language::{English, Russian, Ukrainian};
use cyclewright::internals::*;
use cyclewright::message;

fn cover() -> Project {
    Project::from_json(include_str!("../../examples/cover.cycles.json")).unwrap()
}

fn lathe() -> Target {
    Target::new(Catalogue::built_in(), Profile::named("fanuc-lathe").unwrap()).unwrap()
}

#[test]
fn a_locale_gives_its_language_and_any_other_gives_english() {
    let locales = ["ru_RU.UTF-8", "RU", "ru-UA", "uk-UA", "uk.UTF-8", "en_UK", "rue_UA", "C", ""];
    let languages = [Russian, Russian, Russian, Ukrainian, Ukrainian, English, English, English, English];
    assert_eq!(locales.map(Language::of_locale), languages);
    assert_eq!(serde_json::to_string(&Language::ALL).unwrap(), r#"["en","ru","uk"]"#);
}

#[test]
fn a_cycle_s_own_translation_comes_first_and_an_unknown_text_stays() {
    assert_eq!(Russian.of_cycle("THREADING", "Outside"), "Наружная");
    assert_eq!(Russian.of_cycle("GROOVING", "Outside"), "Снаружи");
    assert_eq!(Language::ALL.map(|language| language.text("mm/min")), ["mm/min", "мм/мин", "мм/хв"]);
    assert_eq!(Ukrainian.text("A user's own cycle"), "A user's own cycle");
}

#[test]
fn a_message_inside_another_is_translated_and_a_user_s_text_is_not() {
    let inner = message!("{label}, {name}", label = Message::text("Groove"), name = "Groove");
    let full = io::Error::from(io::ErrorKind::StorageFull);
    let outer = message!("{inner}: {cause}", inner = &inner, cause = full);
    assert_eq!(Ukrainian.say(&outer), "Канавка, Groove: на диску немає місця");
    assert_eq!(outer.to_string(), "Groove, Groove: the disk is full");
}

#[test]
fn backticks_become_quotation_marks_but_not_in_a_user_s_text() {
    let message = message!("`{value}` is not a number. Enter one, such as 1.5.", value = "1`{value}");
    assert!(English.say(&message).starts_with("“1`{value}” is not"));
    assert!(Russian.say(&message).starts_with("«1`{value}» не число"));
    assert!(message.to_string().starts_with("`1`{value}` is not"));
}

#[test]
fn a_broken_rule_is_translated_with_its_values_and_its_place() {
    let mut project = cover();
    for (field, value) in [("safe_plane_z", 7.5), ("change_point_x", 0.0), ("change_point_z", 1.0)] {
        project.transitions[0].fields.insert(field.into(), FieldValue::Number(value));
    }
    let said = Russian.say(&lathe().faults(&project)[0].message());
    assert!(said.starts_with("переход 1 (WORKSET), change_point_z: Точка смены лежит"), "{said}");
    assert!(said.ends_with("за безопасный Z (7.5). (ошибка 8)"), "{said}");
}

#[test]
fn a_stop_is_translated_with_its_line_and_its_alarm() {
    let (target, said) = (lathe(), |run: Run| Russian.say(&run.stop.unwrap().message()));
    let division = said(target.run("%\nO1\n#1=1/0\nM30\n%\n"));
    assert_eq!(division, "строка 3: Деление на ноль. Сначала проверяйте делитель.");
    let alarm = said(target.run("%\nO1\n#3000=2(NO WORKSET BEFORE THIS)\nM30\n%\n"));
    assert_eq!(alarm, "строка 3: ошибка 2: перед этим нет WORKSET");
}

#[test]
fn a_file_s_error_is_translated_with_its_line_and_its_transition() {
    let text = cover().to_json().replacen("\"cycle\": \"WORKSET\"", "\"cycle\": 5", 1);
    let line = text.lines().position(|line| line.contains("\"cycle\": 5")).unwrap() + 1;
    let said = Ukrainian.say(&Project::from_json(&text).unwrap_err().message());
    assert!(said.starts_with(&format!("рядок {line}: перехід 1, cycle: Тут потрібен текст")), "{said}");
}

#[test]
fn no_summary_of_the_cover_keeps_an_english_word() {
    let (catalogue, project) = (Catalogue::built_in(), cover());
    for (transition, language) in
        project.transitions.iter().flat_map(|one| [(one, Russian), (one, Ukrainian)])
    {
        let form = transition.form(&catalogue, project.units).unwrap();
        let summary = form.summary(language);
        assert!(
            !summary.is_empty() && !summary.contains(|sign: char| sign.is_ascii_lowercase()),
            "{summary}"
        );
    }
}

#[test]
fn translated_install_steps_name_the_same_numbers_as_the_file() {
    let numbers = |text: &str| {
        let body = text.split_once('\n').unwrap().1.split(|sign: char| !sign.is_ascii_digit());
        let mut numbers: Vec<String> = body.filter(|part| !part.is_empty()).map(str::to_owned).collect();
        numbers.sort();
        numbers
    };
    for profile in Profile::built_in() {
        let target = Target::new(Catalogue::built_in(), profile).unwrap();
        let file = target.gallery().files().find(|file| file.name == "INSTALL.txt").unwrap();
        for (language, word) in
            [(English, "Prove out"), (Russian, "покадрово"), (Ukrainian, "Відпрацьовуйте")]
        {
            let steps = target.install_steps_of(target.gallery(), language).unwrap();
            assert!(steps.contains(word), "{steps}");
            assert_eq!(numbers(&steps), numbers(&file.text), "{steps}");
        }
    }
}
