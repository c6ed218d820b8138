//! CSV in which a user's words stay text when a spreadsheet opens it.

use crate::number;

/// One cell.
#[derive(Clone, Debug, PartialEq)]
pub enum Field {
    /// Words.
    Text(String),
    /// A number, written in full precision: `inf` if it is infinite, and nothing if it is undefined.
    Number(f64),
}

impl From<&str> for Field {
    fn from(text: &str) -> Field {
        Field::Text(text.to_owned())
    }
}

impl From<String> for Field {
    fn from(text: String) -> Field {
        Field::Text(text)
    }
}

impl From<f64> for Field {
    fn from(value: f64) -> Field {
        Field::Number(value)
    }
}

impl Field {
    fn written(self) -> String {
        match self {
            Field::Number(value) if value.is_nan() => String::new(),
            Field::Number(value) if value.is_infinite() => value.to_string(),
            Field::Number(value) => number::full(value),
            Field::Text(text) => {
                // A spreadsheet runs a cell that starts with one of these as a formula. Where the comma is
                // the decimal mark it starts a cell after each `;`, and heeds no quotes inside a line.
                let guarded = |cell: &str| match cell
                    .trim_start_matches([' ', '"'])
                    .trim_start()
                    .starts_with(['=', '+', '-', '@'])
                {
                    true => format!("'{cell}"),
                    false => cell.to_owned(),
                };
                crate::text::one_line(&text)
                    .split_inclusive(';')
                    .map(guarded)
                    .collect()
            }
        }
    }
}

/// The text of a file with these rows, the header among them.
pub fn render(rows: impl IntoIterator<Item = Vec<Field>>) -> String {
    let mut writer = ::csv::WriterBuilder::new()
        .flexible(true)
        .from_writer(Vec::new());
    for row in rows {
        let fields = row.into_iter().map(Field::written);
        writer.write_record(fields).expect("memory takes any row");
    }
    let bytes = writer.into_inner().expect("memory takes any row");
    String::from_utf8_lossy(&bytes).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_never_a_formula() {
        let row = vec![
            "=1+1".into(),
            "a, b".into(),
            (-1e-9).into(),
            f64::NAN.into(),
        ];
        assert_eq!(render([row]), "'=1+1,\"a, b\",-1e-9,\n");
        assert_eq!(render([vec!["a;=1+1; @b;c".into()]]), "a;'=1+1;' @b;c\n");
    }
}
