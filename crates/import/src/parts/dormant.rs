//! The library's failure rates of unloaded parts, by the names that a parts list gives them.

use relform_algebra::value_of;
use relform_model::{Model, Value};
use relform_syntax::suggest;

use super::words::plain;

const PREFIX: &str = "dormant_";

/// Each name without its prefix, and its rate per hour.
#[derive(Clone, Debug, Default)]
pub struct DormantRates(Vec<(String, f64)>);

impl DormantRates {
    /// The constants of `model` whose names begin with `dormant_`.
    pub fn of(model: &Model) -> DormantRates {
        let definitions = model.definitions();
        let rates = definitions.iter().filter_map(|definition| {
            let name = definition.name.strip_prefix(PREFIX)?;
            let Value::Number(rate, _) = model.item_of(definition).ok()?.value else {
                return None;
            };
            Some((
                name.to_owned(),
                value_of(rate, &[], &model.graph().large_budget()).ok()?,
            ))
        });
        DormantRates(rates.collect())
    }

    /// The rate of a part such as `Ball bearing` or `dormant_ball_bearing`.
    pub(super) fn rate(&self, name: &str) -> Option<f64> {
        let key = key(name);
        self.0
            .iter()
            .find(|known| known.0 == key)
            .map(|known| known.1)
    }

    /// The help for a name that is a slip away from a known one.
    pub(super) fn suggestion(&self, name: &str) -> Option<String> {
        suggest(&key(name), self.0.iter().map(|known| known.0.as_str()))
    }
}

fn key(name: &str) -> String {
    let name = plain(name).to_lowercase();
    let words: Vec<_> = name
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let key = words.join("_");
    key.strip_prefix(PREFIX).unwrap_or(&key).to_owned()
}
