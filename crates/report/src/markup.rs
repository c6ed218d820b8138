//! Users' words made harmless for HTML and SVG.

pub use relform_notation::mathml::escape;

/// Words in which only backticks mean something: they set code.
pub fn inline(text: &str) -> String {
    if text.matches('`').count() % 2 == 1 {
        return escape(text);
    }
    let piece = |(place, piece): (usize, &str)| match place % 2 {
        0 => escape(piece),
        _ => format!("<code>{}</code>", escape(piece)),
    };
    text.split('`').enumerate().map(piece).collect()
}

/// A doc comment as paragraphs.
pub fn paragraphs(doc: &str) -> String {
    let filled = doc.split("\n\n").filter(|text| !text.trim().is_empty());
    filled
        .map(|text| format!("<p>{}</p>\n", inline(text.trim())))
        .collect()
}

/// A number of [`crate::number`] in running type: `-2.5e-6` becomes `−2.5·10⁻⁶`.
pub fn typeset(number: &str) -> String {
    let raised = |c: char| match c.to_digit(10) {
        Some(digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize).unwrap_or(c),
        None => '⁻',
    };
    let parts = number.split_once('e');
    let text = match parts.filter(|(_, power)| power.parse::<i32>().is_ok()) {
        Some((digits, power)) => {
            let power: String = power.chars().map(raised).collect();
            match digits {
                "1" => format!("10{power}"),
                _ => format!("{digits}·10{power}"),
            }
        }
        None => number.to_owned(),
    };
    text.replace('-', "−")
}

/// The unit of a dimension; empty for a pure number.
pub fn unit(dimension: &relform_model::Dimension) -> String {
    match dimension.0.to_string().as_str() {
        "0" => String::new(),
        "1" => "h".to_owned(),
        "-1" => "h⁻¹".to_owned(),
        power => format!("h^({power})"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_stay_text() {
        assert_eq!(
            inline("`<b>` & \"\u{1}"),
            "<code>&lt;b&gt;</code> &amp; &quot;\u{fffd}"
        );
        assert_eq!(inline("a ` b"), "a ` b");
        assert_eq!(typeset("-2.5e-16"), "−2.5·10⁻¹⁶");
        assert_eq!(typeset("undefined"), "undefined");
    }
}
