//! An evaluation, and those of its parts, as text, CSV or JSON.

mod data;
mod text;

use relform_model::Dimension;

pub use data::{csv, figure_json, json};
pub use text::{Layout, text};

/// The unit of a dimension, to follow a number: `h`, `/h`, `h^2`, or nothing.
pub fn unit(dimension: &Dimension) -> String {
    match dimension.0.to_string().as_str() {
        "0" => String::new(),
        "1" => "h".to_owned(),
        "-1" => "/h".to_owned(),
        power if power.contains('/') => format!("h^({power})"),
        power => format!("h^{power}"),
    }
}

/// A number with its unit, as the language writes it.
fn with_unit(number: &str, dimension: &Dimension) -> String {
    let unit = unit(dimension);
    let is_word = number.ends_with(char::is_alphabetic);
    match unit.as_str() {
        _ if is_word => number.to_owned(),
        "" | "/h" => format!("{number}{unit}"),
        _ => format!("{number} {unit}"),
    }
}

/// The title of a column of numbers.
fn titled(name: &str, dimension: &Dimension) -> String {
    match unit(dimension).as_str() {
        "" => name.to_owned(),
        "/h" => format!("{name} (1/h)"),
        unit => format!("{name} ({unit})"),
    }
}
