//! Units, and the checks that dimensions agree.

use relform_algebra::{Expr, Graph, Rational, prove_zero};
use relform_syntax::tree::Unit;
use relform_syntax::{Diagnostic, Span};

use super::Elaborator;
use super::fault::Outcome;
use super::scope::Scope;
use super::term::Number;

pub(super) fn unit(graph: Graph, unit: Unit) -> Number {
    Number::new(
        graph.number(hours(unit)),
        if unit == Unit::Fit { -1 } else { 1 },
    )
}

/// What a unit is in hours, or per hour.
pub fn hours(unit: Unit) -> Rational {
    let (above, below) = match unit {
        Unit::Second => (1, 3600),
        Unit::Minute => (1, 60),
        Unit::Hour => (1, 1),
        Unit::Day => (24, 1),
        Unit::Year => (8760, 1),
        Unit::Fit => (1, 1_000_000_000),
    };
    Rational::from(above) / Rational::from(below)
}

pub(super) fn same<'g>(a: Expr<'g>, b: Expr<'g>) -> bool {
    if a == b || (a.as_number().is_some() && b.as_number().is_some()) {
        return a == b;
    }
    prove_zero(a - b, &a.graph().small_budget()).unwrap_or(false)
}

/// A power of time, in words.
pub(super) fn noun(power: Expr) -> String {
    match power.as_integer() {
        Some(0) => "a pure number".to_owned(),
        Some(1) => "a time".to_owned(),
        Some(-1) => "a rate".to_owned(),
        Some(power) => format!("a time^{power}"),
        None => format!("a time^({power})"),
    }
}

/// What follows a number of that dimension.
pub(super) fn suffix(power: Expr) -> String {
    match power.as_integer() {
        Some(0) => String::new(),
        Some(1) => " h".to_owned(),
        Some(-1) => "/h".to_owned(),
        Some(power) if power < 0 => format!("/h^{}", power.unsigned_abs()),
        _ => format!(" h^({power})"),
    }
}

impl<'g> Elaborator<'_, 'g> {
    /// An error, unless it lies in the side of a claim, which the audit will refute.
    pub(super) fn clash(&mut self, error: Diagnostic, scope: Scope<'_, 'g>) -> Outcome<()> {
        if !scope.lenient {
            return Err(error.into());
        }
        if self.clashes.iter().all(|seen| seen.span() != error.span()) {
            self.clashes.push(error);
        }
        Ok(())
    }

    /// Whether a value is a number that was written without a unit.
    fn is_bare(&self, number: Number<'g>) -> bool {
        let inputs = &self.cache.inputs;
        number.power.is_zero() && number.value.symbols().iter().all(|&s| inputs.holds(s))
    }

    /// The text at `span` with the unit that it lacks.
    fn with_unit(&self, span: Span, power: Expr<'g>) -> String {
        let text = self.quote(span);
        let is_simple = |text: &str| text.parse::<f64>().is_ok();
        match text.split_once("..").map(|(a, b)| (a.trim(), b.trim())) {
            Some((low, high)) if is_simple(low) && is_simple(high) => {
                format!("{low}{0} .. {high}{0}", suffix(power))
            }
            _ if is_simple(&text) => format!("{text}{}", suffix(power)),
            _ => format!("({text}){}", suffix(power)),
        }
    }

    /// The dimension that two values share. `what` says what is done with them.
    pub(super) fn agree(
        &mut self,
        [(a, a_span), (b, b_span)]: [(Number<'g>, Span); 2],
        what: &str,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Expr<'g>> {
        if a.is_flexible() {
            return Ok(b.power);
        }
        if b.is_flexible() || same(a.power, b.power) {
            return Ok(a.power);
        }
        let (first, second) = (noun(a.power), noun(b.power));
        let mut error = Diagnostic::error(format!("{first} and {second} cannot {what}"))
            .label(a_span, first)
            .label(b_span, second);
        for (number, span, other) in [(a, a_span, b), (b, b_span, a)] {
            let is_written = !self.sources.slice(span).starts_with(char::is_alphabetic);
            if is_written && self.is_bare(number) {
                let mended = self.with_unit(span, other.power);
                error = error.help(format!("if a unit is missing, write `{mended}`"));
            }
        }
        self.clash(error, scope)?;
        Ok(a.power)
    }

    /// Gives a value the dimension that `place` takes.
    pub(super) fn expect(
        &mut self,
        (number, span): (Number<'g>, Span),
        power: Expr<'g>,
        place: impl FnOnce() -> String,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        if number.is_flexible() || same(number.power, power) {
            return Ok(Number { power, ..number });
        }
        let (wanted, place) = (noun(power), place());
        if self.is_bare(number) {
            let mended = self.with_unit(span, power);
            let others = match power.as_integer() {
                Some(-1) => ", or use another unit such as `FIT` or `/yr`",
                Some(1) => ", or use another unit such as `day` or `yr`",
                _ => "",
            };
            let message = format!("{place} is {wanted}, so this number needs a unit");
            let error = Diagnostic::error(message).label(span, "no unit");
            let text = self.sources.slice(span);
            let help = match text.chars().all(|c| c == '_' || c.is_alphanumeric())
                && text.starts_with(char::is_alphabetic)
            {
                true => format!(
                    "give `{text}` a unit where it is defined, as in `1{}`{others}",
                    suffix(power)
                ),
                false => format!("write `{mended}`{others}"),
            };
            return Err(error.help(help).into());
        }
        let found = noun(number.power);
        let error = Diagnostic::error(format!("{place} must be {wanted}, not {found}"));
        let help = match (number.power - power).as_integer() {
            _ if (number.power + power).is_zero() => {
                Some(format!("did you mean `1/({})`?", self.quote(span)))
            }
            Some(-1) => Some("a factor of time is missing".to_owned()),
            Some(1) => Some("divide it by a time, or multiply it by a rate".to_owned()),
            Some(_) => None,
            None => Some("divide a time by another before it is raised to a power, as in `(t/scale)^shape` or `(t/h)^shape`".to_owned()),
        };
        let error = error.label(span, found);
        self.clash(help.into_iter().fold(error, Diagnostic::help), scope)?;
        Ok(Number { power, ..number })
    }
}
