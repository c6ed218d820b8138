//! The library's failure rates of unloaded parts, by the names that a parts list gives them.

use std::sync::LazyLock;

use relform_algebra::{Budget, value_of};
use relform_model::{Model, Value};
use relform_syntax::suggest;

use super::words::plain;

const PREFIX: &str = "dormant_";

/// Each name without its prefix, and its rate per hour.
static RATES: LazyLock<Vec<(String, f64)>> = LazyLock::new(|| {
    let model = Model::library().expect("the library has no errors");
    let definitions = model.definitions();
    let rates = definitions.iter().filter_map(|definition| {
        let name = definition.name.strip_prefix(PREFIX)?;
        let Value::Number(rate, _) = model.item_of(definition).ok()?.value else {
            return None;
        };
        Some((name.to_owned(), value_of(rate, &[], &Budget::large()).ok()?))
    });
    rates.collect()
});

fn key(name: &str) -> String {
    let name = plain(name).to_lowercase();
    let words: Vec<_> = name
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let key = words.join("_");
    key.strip_prefix(PREFIX).unwrap_or(&key).to_owned()
}

/// The rate of a part such as `Ball bearing` or `dormant_ball_bearing`.
pub fn rate(name: &str) -> Option<f64> {
    let key = key(name);
    RATES
        .iter()
        .find(|known| known.0 == key)
        .map(|known| known.1)
}

/// The help for a name that is a slip away from one of the library's.
pub fn suggestion(name: &str) -> Option<String> {
    suggest(&key(name), RATES.iter().map(|known| known.0.as_str()))
}
