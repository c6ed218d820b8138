//! JSON. A float that is not finite becomes `null`, also inside [`json!`].

pub use serde_json::{Map, Value, json};

/// The text of `value`, indented, with each number in full precision.
pub fn render(value: &Value) -> String {
    format!("{value:#}\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_that_is_not_finite_is_null() {
        let value = json!([f64::INFINITY, f64::NAN, 0.1 + 0.2]);
        assert_eq!(value.to_string(), "[null,null,0.30000000000000004]");
    }
}
