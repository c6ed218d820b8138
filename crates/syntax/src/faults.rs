//! Puts a syntax error into the user's words: what is missing, and the likely slip behind it.

use relform_grammar::Rule;

use crate::reader::Reader;
use crate::tree::Unit;
use crate::{Diagnostic, Span, brackets, suggest, unit_meant};

const KEYWORDS: [&str; 5] = ["block", "formula", "let", "claim", "use"];
const UNITS: &str = "the units are `s`, `min`, `h`, `day`, `yr` and `FIT`";

/// What the grammar wanted where it left the mark `rule`, and an example; `None` for any other rule.
fn wanted(rule: Rule) -> Option<(&'static str, &'static str)> {
    Some(match rule {
        Rule::no_body => (
            "`=` or `{`",
            "a definition reads `block pump(lambda: rate) = exponential(lambda)`",
        ),
        Rule::no_close => ("a closing bracket", ""),
        Rule::no_colon => (
            "`:` before the statement",
            "a claim reads `claim \"title\" (l: rate): left == right`",
        ),
        Rule::no_comma => ("`,` or a closing bracket", ""),
        Rule::no_comparison => (
            "a comparison",
            "a condition uses `<`, `<=`, `>`, `>=`, `==` or `!=`",
        ),
        Rule::no_end => ("an operator or the end of the expression", ""),
        Rule::no_equals => (
            "`=`",
            "write `let name = value` or `part name = block`; only a `block` or a `formula` takes parameters",
        ),
        Rule::no_item => (
            "a definition",
            "a definition starts with `block`, `formula`, `let`, `claim` or `use`",
        ),
        Rule::no_limit => (
            "the limit of the approximation",
            "say what is small, as in `~ 1 - l*t as l -> 0`",
        ),
        Rule::no_order => (
            "`order`",
            "write the last power that must agree, as in `as l -> 0 to order 2`",
        ),
        Rule::no_link => ("`--` or `->`", "a path reads `in -- a -- out`"),
        Rule::no_name => (
            "a name",
            "a name starts with a letter, and goes on with letters, digits and `_`",
        ),
        Rule::no_note => ("a note in quotes", "write `erratum \"what is wrong\"`"),
        Rule::no_parameter => (
            "a parameter or `)`",
            "parameters read `(lambda: rate, b: fraction)`",
        ),
        Rule::no_path => ("a file name in quotes", "write `use \"other.rel\"`"),
        Rule::no_path_start => ("a path or `}`", "a path reads `in -- a -- out`"),
        Rule::no_range => (
            "a range of an index, and then `:`",
            "a loop reads `for i in 0 .. n - 1: failed[i] -> failed[i + 1]: lambda`",
        ),
        Rule::no_rate => (
            "`:` and a rate",
            "a transition reads `both -> one: 2*lambda`",
        ),
        Rule::no_relation => (
            "a relation",
            "the sides of a claim are joined by `==`, `<`, `<=`, `>`, `>=`, `~` or `prints`",
        ),
        Rule::no_result => (
            "the value of the definition",
            "end the braces with a structure or a formula, such as `series(a, b)`; if it starts with `-`, put `;` before it",
        ),
        Rule::no_title => (
            "a title in quotes",
            "a claim reads `claim \"title\" (l: rate): left == right`",
        ),
        Rule::no_transition => (
            "a transition",
            "a state graph holds lines such as `up both, one`, `down none` and `both -> one: 2*lambda`",
        ),
        Rule::no_type => (
            "the type of the parameter",
            "write `lambda: rate`; the types are `rate`, `time`, `fraction`, `probability`, `count`, `positive`, `real`, `block`, and lists such as `[rate]`",
        ),
        Rule::no_value => ("a value", ""),
        _ => return None,
    })
}

/// The error for the mark `rule` at the offset `at`, if `rule` is such a mark.
pub(crate) fn explain(reader: &Reader<'_>, rule: Rule, at: usize) -> Option<Diagnostic> {
    let (what, example) = wanted(rule)?;
    let scan = brackets::scan(&reader.text[reader.offset..at]);
    let fault = Fault {
        reader,
        rule,
        at,
        found: token(&reader.text[at..]),
        last_code: reader.offset + scan.last_code,
        open: scan.open.last().map(|open| reader.offset + open),
    };
    let specific = fault
        .comma()
        .or_else(|| fault.thousands())
        .or_else(|| fault.foreign_sign())
        .or_else(|| fault.bracket())
        .or_else(|| fault.juxtaposition());
    Some(specific.unwrap_or_else(|| fault.general(what, example)))
}

/// The error for the comma at `comma`, if it has the digits of a whole number on its left and digits on its right.
///
/// Between arguments such a comma may be right, as in `binomial(5,2)`; the caller decides by what it expected.
pub fn decimal_comma(text: &str, comma: Span) -> Option<Diagnostic> {
    let (before, after) = text.split_at(comma.start as usize);
    let after = after.strip_prefix(',')?;
    let lead = before.trim_end_matches(|c: char| c.is_ascii_digit());
    let tail = after.trim_start_matches(|c: char| c.is_ascii_digit());
    let (whole, fraction) = (&before[lead.len()..], &after[..after.len() - tail.len()]);
    let signed_exponent = lead.strip_suffix(['-', '+', '−']).is_some_and(|rest| {
        rest.strip_suffix(['e', 'E'])
            .is_some_and(|rest| rest.ends_with(|c: char| c.is_ascii_digit()))
    });
    let continues = lead.ends_with(is_letter)
        || signed_exponent
        || (lead.ends_with('.') && !lead.ends_with(".."));
    if whole.is_empty()
        || fraction.is_empty()
        || continues
        || (tail.starts_with('.') && !tail.starts_with(".."))
    {
        return None;
    }
    let error = Diagnostic::error(format!("`{whole},{fraction}` has a decimal comma"))
        .at(Span::new(comma.file, lead.len()..text.len() - tail.len()));
    Some(if fraction.len() == 3 && whole != "0" {
        error.help(format!("write `{whole}.{fraction}` with a point, or `{whole}{fraction}` if the comma marks thousands"))
    } else {
        error.help(format!("write `{whole}.{fraction}`, with a point"))
    })
}

fn is_letter(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// The word, number or sign that `text` starts with.
fn token(text: &str) -> &str {
    let word = text
        .char_indices()
        .take(40)
        .take_while(|&(_, letter)| is_letter(letter))
        .last();
    let sign = ["...", "==", "<=", ">=", "!=", "->", "--"]
        .into_iter()
        .find(|sign| text.starts_with(sign));
    let length = match (word, sign) {
        (Some((at, letter)), _) => at + letter.len_utf8(),
        (None, Some(sign)) => sign.len(),
        (None, None) => text.chars().next().map_or(0, char::len_utf8),
    };
    &text[..length]
}

struct Fault<'a> {
    reader: &'a Reader<'a>,
    rule: Rule,
    at: usize,
    found: &'a str,
    /// The end of the token before the fault.
    last_code: usize,
    /// The innermost open bracket.
    open: Option<usize>,
}

impl Fault<'_> {
    fn span(&self, start: usize, length: usize) -> Span {
        Span::new(self.reader.file, start..start + length)
    }

    fn here(&self) -> Span {
        self.span(self.at, self.found.len())
    }

    fn before(&self) -> &str {
        &self.reader.text[..self.last_code]
    }

    fn on_new_line(&self) -> bool {
        self.reader.text[self.last_code..self.at].contains('\n')
    }

    /// Whether the definition stops short, rather than holding something odd.
    fn is_cut_short(&self) -> bool {
        self.found.is_empty() || (self.on_new_line() && KEYWORDS.contains(&self.found))
    }

    fn follows_value(&self) -> bool {
        matches!(
            self.rule,
            Rule::no_close
                | Rule::no_comma
                | Rule::no_end
                | Rule::no_item
                | Rule::no_relation
                | Rule::no_limit
                | Rule::no_comparison
        ) && self
            .before()
            .ends_with(|last| is_letter(last) || matches!(last, ')' | ']'))
    }

    fn comma(&self) -> Option<Diagnostic> {
        let at = |comma: usize| decimal_comma(self.reader.text, self.span(comma, 1));
        // In `where p < 0,5` and `a -> b: 0,5/h` the comma has been taken for the start of another item.
        let taken = match self.rule {
            Rule::no_comparison => self.before().rfind(','),
            _ => self.before().strip_suffix(',').map(str::len),
        };
        at(self.at).or_else(|| at(taken?))
    }

    /// A number that goes on after a second point, a comma or an apostrophe, as `1,000.5` does.
    fn thousands(&self) -> Option<Diagnostic> {
        let is_digit = |c: char| c.is_ascii_digit();
        let (before, rest) = self.reader.text.split_at(self.at);
        let after = rest.strip_prefix(['.', ',', '\'', '’'])?;
        let group = after.len() - after.trim_start_matches(is_digit).len();
        (before.ends_with(is_digit) && group == 3).then(|| {
            Diagnostic::error("this number has a mark between its thousands")
                .at(self.here())
                .help("write `1000000.5` or `1_000_000.5`")
        })
    }

    /// A sign from another language, or one in the wrong place.
    fn foreign_sign(&self) -> Option<Diagnostic> {
        let is_relation = ["==", "<=", ">=", "~", "≈", "≤", "≥", "prints"].contains(&self.found);
        let (message, help) = match self.found {
            "*" if self.before().ends_with('*') => {
                ("`**` is not an operator", "a power is written `x^2`")
            }
            "#" => ("`#` does not start a comment", "a comment starts with `//`"),
            "!" => ("`!` is not an operator", "write `factorial(n)`"),
            "|" => (
                "`|` is not an operator",
                "write `abs(x)`, or `parallel(a, b)` for blocks",
            ),
            "√" => ("`√` is not an operator", "write `sqrt(x)`"),
            "..." | "…" => ("a range has two dots", "write `low .. high`"),
            "&" | "and"
                if self.follows_value() || matches!(self.rule, Rule::no_body | Rule::no_colon) =>
            {
                (
                    "conditions are joined by commas",
                    "write `where a < 1, b < 1`",
                )
            }
            "'" => (
                "`'` is not part of the language",
                "a text goes in double quotes, and a derivative is `diff(expr, name)`",
            ),
            "=" if matches!(self.rule, Rule::no_relation | Rule::no_comparison) => {
                ("`=` does not compare", "write `==`")
            }
            "\"" | "“" if brackets::quoted_length(&self.reader.text[self.at..]).is_err() => (
                "this quoted text is never closed",
                "end it with `\"` on the same line",
            ),
            "part" if self.rule == Rule::no_item => (
                "a `part` belongs inside a block",
                "write `block name { part a = ...  series(a, ...) }`",
            ),
            "where" if self.rule == Rule::no_item => (
                "`where` is in the wrong place",
                "it goes straight after the parameters",
            ),
            _ if is_relation && self.rule == Rule::no_item && !self.on_new_line() => (
                "this relation has no claim of its own",
                "write one `claim` for each link of a chain",
            ),
            _ => return None,
        };
        Some(Diagnostic::error(message).at(self.here()).help(help))
    }

    fn bracket(&self) -> Option<Diagnostic> {
        let closes = matches!(self.found, ")" | "]" | "}");
        let Some(open) = self.open else {
            return (closes && self.rule != Rule::no_value).then(|| {
                Diagnostic::error(format!("this `{}` closes nothing", self.found))
                    .at(self.here())
                    .help("remove it, or add the opening bracket")
            });
        };
        let wants_close = matches!(
            self.rule,
            Rule::no_close
                | Rule::no_comma
                | Rule::no_parameter
                | Rule::no_path_start
                | Rule::no_transition
        );
        if !wants_close || !(closes || self.is_cut_short()) {
            return None;
        }
        let opener = &self.reader.text[open..=open];
        let closer = match opener {
            "(" => ")",
            "[" => "]",
            _ => "}",
        };
        (closer != self.found).then(|| {
            Diagnostic::error(format!("this `{opener}` is never closed"))
                .at(self.span(open, 1))
                .label(
                    self.span(self.last_code, 0),
                    format!("`{closer}` may be missing here"),
                )
        })
    }

    /// Two values side by side: an unknown unit, or a product without its sign.
    fn juxtaposition(&self) -> Option<Diagnostic> {
        let starts_value = self
            .found
            .starts_with(|first| is_letter(first) || first == '(');
        if !self.follows_value()
            || !starts_value
            || self.on_new_line()
            || KEYWORDS.contains(&self.found)
        {
            return None;
        }
        let previous = &self.before()[self.before().trim_end_matches(is_letter).len()..];
        let after_number = previous.starts_with(|first: char| first.is_ascii_digit());
        let error = |message: String| Diagnostic::error(message).at(self.here());
        let power = self.found.strip_prefix(['е', 'Е']);
        if after_number && power.is_some_and(|digits| digits.bytes().all(|b| b.is_ascii_digit())) {
            return Some(
                error("the `е` of this number is Cyrillic".into())
                    .help("write it with the Latin `e`"),
            );
        }
        if let Some(unit) = unit_meant(self.found)
            .or_else(|| suggest(self.found, Unit::ALL.map(|(name, _)| name)))
            .filter(|_| after_number)
        {
            return Some(
                error(format!("`{}` is not a unit", self.found))
                    .help(unit)
                    .help(UNITS),
            );
        }
        if after_number && self.reader.text[self.at..].starts_with("1/") {
            return Some(
                error("this `1` stands straight after a number".into())
                    .help("write a rate without it, as in `2e-6/h`"),
            );
        }
        if after_number && self.found.starts_with(|first: char| first.is_ascii_digit()) {
            return Some(error("two numbers stand side by side".into()).help("write a number without spaces, as `10000` or `10_000`; between two numbers put an operator or `,`"));
        }
        let missing = if self.rule == Rule::no_comma {
            "an operator or `,`"
        } else {
            "an operator"
        };
        let error = error(format!("{missing} is missing before `{}`", self.found))
            .help("a product needs its `*`, as in `2*lambda*t`");
        Some(if after_number && self.found != "(" {
            error.help(UNITS)
        } else {
            error
        })
    }

    fn general(&self, what: &str, example: &str) -> Diagnostic {
        let mut error = if self.is_cut_short() {
            Diagnostic::error(format!("{what} is missing"))
                .label(self.span(self.last_code, 0), "here")
        } else {
            let found = match self.found.chars().next() {
                Some(odd) if !odd.is_ascii_graphic() && !is_letter(odd) => {
                    format!(
                        "the character `{}` (U+{:04X})",
                        odd.escape_debug(),
                        odd as u32
                    )
                }
                _ => format!("`{}`", self.found),
            };
            Diagnostic::error(format!("expected {what}, but found {found}")).at(self.here())
        };
        if self.rule == Rule::no_item {
            error.help.extend(suggest(self.found, KEYWORDS));
        }
        if self.rule == Rule::no_close
            && self
                .open
                .is_some_and(|open| self.reader.text[open..].starts_with('{'))
        {
            error = error.help("braces hold `part` and `let` lines, and then one value");
        }
        if example.is_empty() {
            error
        } else {
            error.help(example)
        }
    }
}
