//! Colour, and users' words made harmless for a terminal or a Markdown page.

use anstyle::AnsiColor;

use crate::Style;

/// What a piece of text means, which decides its colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    /// Nothing special.
    #[default]
    Normal,
    /// A heading or a total.
    Strong,
    /// A unit, a rule or a remark.
    Faint,
    /// Something that holds.
    Good,
    /// Something that is not settled.
    Doubtful,
    /// Something that fails.
    Bad,
}

/// `text` in the colour of `tone`, if `style` has colours.
pub fn paint(style: Style, tone: Tone, text: &str) -> String {
    let plain = anstyle::Style::new();
    let look = match tone {
        _ if style == Style::Plain || text.is_empty() => plain,
        Tone::Normal => plain,
        Tone::Strong => plain.bold(),
        Tone::Faint => plain.dimmed(),
        Tone::Good => AnsiColor::Green.on_default(),
        Tone::Doubtful => AnsiColor::Yellow.on_default(),
        Tone::Bad => AnsiColor::Red.on_default().bold(),
    };
    format!("{look}{text}{look:#}")
}

/// `text` on one line, without the characters that would steer a terminal.
pub fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// `text` on one line of Markdown, in which none of it is markup.
pub fn markdown(text: &str) -> String {
    let characters: Vec<char> = one_line(text).chars().collect();
    let in_word = |at: Option<usize>| {
        at.and_then(|at| characters.get(at))
            .is_some_and(|c| c.is_alphanumeric())
    };
    let mut escaped = String::new();
    for (at, &c) in characters.iter().enumerate() {
        // An underscore within a word never starts emphasis.
        let emphasis = c == '_' && !(in_word(at.checked_sub(1)) && in_word(Some(at + 1)));
        if emphasis || "\\`*[]<>&~$#!".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

/// `text` as a Markdown code span.
pub fn markdown_code(text: &str) -> String {
    let text = one_line(text);
    let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run + 1);
    let gap = if longest_run > 0 { " " } else { "" };
    format!("{fence}{gap}{text}{gap}{fence}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_in_a_name_stays_text() {
        assert_eq!(markdown("hot_pair <b>*_x_"), r"hot_pair \<b\>\*\_x\_");
        assert_eq!(markdown_code("a`b"), "`` a`b ``");
        assert_eq!(one_line("a\u{1b}[2J\nb"), "a [2J b");
    }
}
