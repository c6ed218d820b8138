//! Commas between digits, each of which may be a decimal comma or may separate two numbers.
//!
//! Where the number of items is free, both readings make sense, so the comma is an error. Where it is
//! fixed and fits, a decimal comma would leave an argument missing, and the spacing of the other commas
//! tells whether that has happened.

use relform_syntax::tree::{self, ExprKind};
use relform_syntax::{Diagnostic, Severity, Span, decimal_comma};

use super::fault::{Cause, Fault};
use super::{Elaborator, builtins};
use crate::files::Viewpoint;

/// The parameters of built-in functions that are whole numbers or the ends of an interval.
const BARE_PARAMETERS: [&str; 8] = ["n", "k", "first", "last", "low", "counts", "group", "order"];

/// What follows a comma that may be a decimal comma.
struct Tail<'a>(&'a str);

impl Tail<'_> {
    /// No number of its own is written as the end of `1,05` or `1,000` is.
    fn is_no_number(&self) -> bool {
        self.0.len() > 1 && self.0.starts_with('0')
    }

    /// In `weibull(2,1000 h)` it is too long to be taken for decimals.
    fn is_short(&self) -> bool {
        self.0.len() <= 2
    }
}

fn refused(error: Diagnostic) -> Diagnostic {
    error.help("if they are two numbers, put a space after the comma")
}

fn doubted(error: Diagnostic) -> Diagnostic {
    Diagnostic {
        severity: Severity::Warning,
        message: error
            .message
            .replace("has a decimal comma", "is read as two numbers"),
        help: vec![
            "if they are two, put a space after the comma".to_owned(),
            format!("if it is a decimal comma, {}", error.help.concat()),
        ],
        labels: error.labels,
    }
}

fn is_digits(expr: &tree::Expr) -> bool {
    matches!(&expr.kind, ExprKind::Number(number) if number.exponent == 0)
}

impl Elaborator<'_, '_> {
    /// The errors and warnings about the commas of a file.
    pub fn commas_in_file(&self, file: usize) -> Vec<Diagnostic> {
        let text = self.sources.text(self.files.id(file)).as_bytes();
        let is_tight = |three: &[u8]| matches!(three, [b'0'..=b'9', b',', b'0'..=b'9']);
        if !text.windows(3).any(is_tight) {
            return Vec::new();
        }
        let tree = self.files.tree(file);
        let (mut roots, mut found) = (Vec::new(), Vec::new());
        for definition in &tree.definitions {
            roots.extend(definition.statements.iter().map(|one| &one.value));
            roots.push(&definition.result);
        }
        roots.extend(tree.claims.iter().flat_map(|one| [&one.left, &one.right]));
        let signatures = (tree.definitions.iter().map(|one| &one.signature))
            .chain(tree.claims.iter().map(|one| &one.signature));
        for condition in signatures.flat_map(|signature| &signature.conditions) {
            roots.extend([&condition.left, &condition.right]);
            found.extend(self.comma_after(&condition.right).map(doubted));
        }
        found.extend(self.commas_in(roots, Viewpoint::File(file)));
        found.sort_by_key(Diagnostic::span);
        found
    }

    /// The errors and warnings about the commas of some expressions, one at most for each list or call.
    pub fn commas_in(&self, mut waiting: Vec<&tree::Expr>, from: Viewpoint) -> Vec<Diagnostic> {
        let mut found = Vec::new();
        while let Some(expr) = waiting.pop() {
            match &expr.kind {
                ExprKind::List(items) => found.extend(self.commas_of_list(items)),
                ExprKind::Call(call) => {
                    let whole = self.whole_parameters(call, from);
                    found.extend(whole.as_ref().and_then(|w| self.commas_of_call(call, w)));
                    for (place, argument) in call.arguments.iter().enumerate() {
                        match (&argument.value.kind, &whole) {
                            // Counts have no decimals.
                            (ExprKind::List(items), Some(whole)) if whole[place] => {
                                waiting.extend(items)
                            }
                            _ => waiting.push(&argument.value),
                        }
                    }
                    continue;
                }
                _ => {}
            }
            waiting.extend(expr.children());
        }
        found
    }

    /// For each argument, whether its parameter takes whole numbers. `None` if the call is wrong anyway.
    fn whole_parameters(&self, call: &tree::Call, from: Viewpoint) -> Option<Vec<bool>> {
        let given = call.arguments.iter().enumerate();
        let Some(id) = self.callee(&call.name, from).ok()? else {
            let builtin = builtins::find(&call.name.text)?;
            builtin
                .check_arguments(&call.arguments, call.name.span)
                .ok()?;
            let is_bare = |(place, _)| BARE_PARAMETERS.contains(&builtin.parameter(place));
            return Some(given.map(is_bare).collect());
        };
        let parameters = &self.files.definition(id).signature.parameters;
        let is_count = |(place, argument): (usize, &tree::Argument)| {
            let parameter = match &argument.name {
                Some(name) => parameters.iter().find(|one| one.name.text == name.text)?,
                None => &parameters[place],
            };
            Some(parameter.type_name.text == "count")
        };
        (parameters.len() == call.arguments.len()).then(|| given.map(is_count).collect())?
    }

    fn commas_of_list(&self, items: &[tree::Expr]) -> Option<Diagnostic> {
        let error = items.iter().find_map(|item| self.comma_after(item))?;
        // `[1,2,3]` does not fall into pairs, as `[1,5,2,5]` does.
        let is_unpaired = items.len() % 2 == 1
            && items.iter().all(is_digits)
            && items[..items.len() - 1]
                .iter()
                .all(|item| self.comma_after(item).is_some() && !self.tail(item).is_no_number());
        Some(if is_unpaired {
            doubted(error)
        } else {
            refused(error)
        })
    }

    fn commas_of_call(&self, call: &tree::Call, whole: &[bool]) -> Option<Diagnostic> {
        let values: Vec<&tree::Expr> = call.arguments.iter().map(|one| &one.value).collect();
        let befores = &values[..values.len().checked_sub(1)?];
        let is_spaced = |before| self.after_comma(before).starts_with(char::is_whitespace);
        let has_spaces = befores.iter().any(|before| is_spaced(before));
        let omits_spaces = (befores.iter()).any(|b| !is_spaced(b) && self.comma_after(b).is_none());
        let is_open = builtins::find(&call.name.text).is_some_and(|one| one.is_open());
        befores.iter().zip(whole).find_map(|(before, &is_whole)| {
            let (error, tail) = (self.comma_after(before)?, self.tail(before));
            match () {
                _ if tail.is_no_number() || is_open && values.len() > 2 => Some(refused(error)),
                // One number has no least or greatest, so `max(0,1 - x)` has two.
                _ if is_open => values.iter().all(|v| is_digits(v)).then(|| doubted(error)),
                _ if is_whole || omits_spaces && !has_spaces => None,
                _ if has_spaces || self.sources.slice(before.span) == "0" => Some(refused(error)),
                _ => tail.is_short().then(|| doubted(error)),
            }
        })
    }

    /// The text after the comma that follows `before`.
    fn after_comma(&self, before: &tree::Expr) -> &str {
        let rest = &self.sources.text(before.span.file)[before.span.end as usize..];
        rest.strip_prefix(',').unwrap_or(rest)
    }

    fn tail(&self, before: &tree::Expr) -> Tail<'_> {
        let rest = self.after_comma(before);
        Tail(&rest[..rest.bytes().take_while(u8::is_ascii_digit).count()])
    }

    /// The error for the comma after `before`, if it may be a decimal comma.
    fn comma_after(&self, before: &tree::Expr) -> Option<Diagnostic> {
        let Span { file, end, .. } = before.span;
        let comma = Span::new(file, end as usize..end as usize + 1);
        decimal_comma(self.sources.text(file), comma)
    }

    /// A mistake in the arguments at `span`, put down to a decimal comma if there is one among them.
    pub(super) fn blame_comma<'a>(
        &self,
        fault: Fault,
        values: impl Iterator<Item = &'a tree::Expr> + Clone,
        span: Span,
    ) -> Fault {
        let place = fault.diagnostic.span();
        let concerns = |pair: &(&tree::Expr, &tree::Expr)| {
            [span, pair.0.span, pair.1.span].map(Some).contains(&place)
        };
        let mut pairs = values.clone().zip(values.skip(1)).filter(concerns);
        match pairs.find_map(|(before, _)| self.comma_after(before)) {
            Some(mut error) if fault.cause == Cause::Mistake && place != error.span() => {
                let otherwise = &fault.diagnostic.message;
                error = error.help(format!("read as two numbers, it is wrong too: {otherwise}"));
                error.into()
            }
            _ => fault,
        }
    }
}
