//! A user's name wins over each word that the language or the library has, or later gets.

use std::collections::BTreeSet;

use crate::elaboration::assert_values;

/// Each role that a name can have, with an expression that then comes to 6.
const ROLES: [(&str, &str); 7] = [
    ("let @ = 3", "2*@"),
    ("formula @(x_: real) = 2*x_", "@(3)"),
    ("formula f_(@: real) = 2*@", "f_(@ = 3)"),
    ("formula f_ {\n let @ = 3\n @ + @\n}", "f_"),
    ("block @(p_: probability) = p_", "12*R_(@(0.5))"),
    ("block b_ {\n part @ = half_\n @\n}", "12*R_(b_)"),
    (
        "block b_ { states {\n up @, u_\n down d_\n u_ -> d_: 1 FIT\n @ -> u_: 1 FIT\n} }",
        "6*R_(b_)^0",
    ),
];

#[test]
fn each_word_of_the_manual_can_be_a_name() {
    let manual = include_str!("../../../../docs/language.md");
    let code = manual.split('`').skip(1).step_by(2);
    let words = code.flat_map(|code| code.split(|c: char| !c.is_ascii_alphabetic() && c != '_'));
    let mut words: BTreeSet<&str> = words.filter(|word| !matches!(*word, "" | "t")).collect();
    assert!(words.contains("mixture_weight") && words.contains("junction"));
    words.extend(["hot_pair", "tests_needed", "dormant_seal"]);
    for word in words {
        let quantity = match word {
            "reliability" => "1 - unreliability(b)",
            _ => "reliability(b)",
        };
        for (definition, expression) in ROLES {
            let text =
                format!("{definition}\nblock half_ = 0.5\nformula R_(b: block) = {quantity}");
            let expression = expression.replace('@', word);
            assert_values(&text.replace('@', word), &[(&expression, 6.0)]);
        }
    }
}

#[test]
fn the_library_takes_no_parameter_from_an_expression() {
    let library = crate::context().library().unwrap();
    for definition in library.definitions() {
        let name = definition.name;
        let item = crate::context()
            .load(&[])
            .and_then(|model| model.evaluate_free(&format!("2*{name}")));
        let is_parameter = item.unwrap().parameters.len() == 1;
        assert_eq!(is_parameter, !name.starts_with("dormant_"), "{name}");
    }
}
