//! Domains. What must hold is settled at once where it can be, and otherwise becomes a condition.

use relform_algebra::{Expr, Function, Range, Sign, sign};
use relform_syntax::{Diagnostic, Span};
use rustc_hash::FxHashSet;

use super::fault::{Fault, Outcome};
use super::term::Number;
use super::{Elaborator, dimension, shortened};
use crate::{Comparison, Condition, Granted, Input, ParameterType};

/// The steps for one attempt at a sign. What is not settled stays a condition, so little is lost.
const SIGN_STEPS: usize = 5_000;

/// The pieces into which the ranges of the uncertain inputs are cut in search of a violation.
const MAX_PIECES: usize = 200;

/// The most uncertain inputs whose corners are all tried.
const MAX_CORNER_INPUTS: usize = 6;

/// A comparison that must hold.
#[derive(Clone, Debug)]
pub(super) struct Need<'g> {
    pub left: Expr<'g>,
    pub comparison: Comparison,
    pub right: Expr<'g>,
    /// The dimension of the sides.
    pub power: Expr<'g>,
    /// The error if it does not hold, and its place.
    pub demand: String,
    pub span: Span,
    /// Whether it reads better from right to left.
    pub is_reversed: bool,
    /// The user's own words, while they still name the same things.
    pub text: Option<String>,
    /// If it is no condition, but a [proviso](super::provisos).
    pub granted: Option<Granted>,
}

enum Verdict<'g> {
    Holds,
    /// With the values of the uncertain inputs at which it does.
    Fails(Vec<(Expr<'g>, Expr<'g>)>),
    Open,
}

impl<'g> Need<'g> {
    pub fn new(
        sides: (Expr<'g>, Comparison, Expr<'g>),
        power: Expr<'g>,
        demand: String,
        span: Span,
    ) -> Need<'g> {
        let (left, comparison, right) = sides;
        Need {
            left,
            comparison,
            right,
            power,
            demand,
            span,
            is_reversed: left.as_number().is_some() && right.as_number().is_none(),
            text: None,
            granted: None,
        }
    }

    pub fn gap(&self) -> Expr<'g> {
        self.right - self.left
    }

    pub fn map(&self, mut change: impl FnMut(Expr<'g>) -> Expr<'g>) -> Need<'g> {
        Need {
            left: change(self.left),
            right: change(self.right),
            text: None,
            ..self.clone()
        }
    }

    fn written(&self) -> String {
        let side = |side: Expr<'g>| match side.as_number() {
            Some(_) if !side.is_zero() => format!("{side}{}", dimension::suffix(self.power)),
            _ if side.written_size() > 200 => "...".to_owned(),
            _ => side.to_string(),
        };
        let (left, right) = (side(self.left), side(self.right));
        let (sign, mirrored) = match self.comparison {
            Comparison::Less => ("<", ">"),
            Comparison::AtMost => ("<=", ">="),
            Comparison::Equal => ("==", "=="),
            Comparison::Unequal => ("!=", "!="),
        };
        match self.is_reversed {
            true => format!("{right} {mirrored} {left}"),
            false => format!("{left} {sign} {right}"),
        }
    }

    pub fn into_condition(self) -> Condition<'g> {
        Condition {
            left: self.left,
            comparison: self.comparison,
            right: self.right,
            text: self.text.clone().unwrap_or_else(|| self.written()),
        }
    }
}

pub(super) fn without_repeats(mut needs: Vec<Need>) -> Vec<Need> {
    let mut seen = FxHashSet::default();
    needs.retain(|need| seen.insert((need.left, need.comparison as u8, need.right, need.granted)));
    needs
}

fn sign_of_range(range: Range) -> Sign {
    match (range.is_nonnegative(), range.is_nonpositive()) {
        _ if range.is_positive() => Sign::Positive,
        _ if range.is_negative() => Sign::Negative,
        (true, true) => Sign::Zero,
        (true, false) => Sign::Nonnegative,
        (false, true) => Sign::Nonpositive,
        (false, false) => Sign::Unknown,
    }
}

/// Whether a comparison holds, given the sign of its right side less its left.
fn by_sign(comparison: Comparison, gap: Sign) -> Option<bool> {
    match (comparison, gap) {
        (Comparison::Less, Sign::Positive)
        | (Comparison::AtMost, Sign::Positive | Sign::Nonnegative | Sign::Zero)
        | (Comparison::Equal, Sign::Zero)
        | (Comparison::Unequal, Sign::Positive | Sign::Negative) => Some(true),
        (Comparison::Less, Sign::Negative | Sign::Nonpositive | Sign::Zero)
        | (Comparison::AtMost, Sign::Negative)
        | (Comparison::Equal, Sign::Positive | Sign::Negative)
        | (Comparison::Unequal, Sign::Zero) => Some(false),
        _ => None,
    }
}

/// Whether a comparison holds for all values of its symbols, or for none.
pub(super) fn settle(comparison: Comparison, gap: Expr) -> Option<bool> {
    by_sign(comparison, sign_of_range(gap.range()))
        .or_else(|| by_sign(comparison, sign(gap, &gap.graph().budget(SIGN_STEPS))))
}

fn corners<'g>(inputs: &[&Input<'g>]) -> Vec<Vec<(Expr<'g>, Expr<'g>)>> {
    let corner = |bits: usize| {
        let end = |(place, input): (usize, &&Input<'g>)| match bits >> place & 1 {
            0 => (input.symbol, input.lower),
            _ => (input.symbol, input.upper),
        };
        inputs.iter().enumerate().map(end).collect()
    };
    (0..1 << inputs.len()).map(corner).collect()
}

/// Judges a comparison whose only symbols are uncertain inputs, over the whole of their ranges.
fn over_ranges<'g>(comparison: Comparison, gap: Expr<'g>, inputs: &[&Input<'g>]) -> Verdict<'g> {
    let at =
        |pick: fn(&Input<'g>) -> Expr<'g>| inputs.iter().map(|i| (i.symbol, pick(i))).collect();
    if comparison == Comparison::Unequal {
        // A continuous gap that is never 0 keeps the sign that it has in the middle.
        let middle: Vec<_> = at(Input::midpoint);
        let is_positive = settle(Comparison::Less, gap.substitute(&middle)) == Some(true);
        let gap = if is_positive { gap } else { -gap };
        return over_ranges(Comparison::Less, gap, inputs);
    }
    let fails =
        |point: &[(Expr<'g>, Expr<'g>)]| settle(comparison, gap.substitute(point)) == Some(false);
    let lowest = |input: &&Input<'g>| match gap.diff(input.symbol).range() {
        derivative if derivative.is_nonnegative() => Some((input.symbol, input.lower)),
        derivative if derivative.is_nonpositive() => Some((input.symbol, input.upper)),
        _ => None,
    };
    // The derivative says nothing of a jump.
    let jumps = [Function::Floor, Function::Ceil, Function::IfLess];
    let is_smooth =
        (gap.nodes().iter()).all(|n| jumps.iter().all(|&f| n.arguments_of(f).is_none()));
    if is_smooth
        && comparison != Comparison::Equal
        && let Some(worst) = inputs.iter().map(lowest).collect::<Option<Vec<_>>>()
    {
        return match settle(comparison, gap.substitute(&worst)) {
            Some(true) => Verdict::Holds,
            Some(false) => Verdict::Fails(worst),
            None => Verdict::Open,
        };
    }
    let ends = match inputs.len() <= MAX_CORNER_INPUTS {
        true => corners(inputs),
        false => vec![at(|input| input.lower), at(|input| input.upper)],
    };
    if let Some(point) = ends.into_iter().find(|point| fails(point)) {
        return Verdict::Fails(point);
    }
    let whole: Vec<_> = inputs.iter().map(|i| (i.lower, i.upper)).collect();
    let mut pieces = std::collections::VecDeque::from([(whole, 0)]);
    for _ in 0..MAX_PIECES {
        let Some((piece, cuts)) = pieces.pop_front() else {
            return Verdict::Holds;
        };
        let with = |value: fn(Expr<'g>, Expr<'g>) -> Expr<'g>| -> Vec<(Expr<'g>, Expr<'g>)> {
            let ends = inputs.iter().zip(&piece);
            ends.map(|(i, &(a, b))| (i.symbol, value(a, b))).collect()
        };
        let narrowed = gap.substitute(&with(|a, b| a.graph().fresh("x", between(a, b))));
        if by_sign(comparison, sign_of_range(narrowed.range())) == Some(true) {
            continue;
        }
        let middle = with(|a, b| (a + b) / 2);
        if fails(&middle) {
            return Verdict::Fails(middle);
        }
        let axis = cuts % piece.len();
        let (mut below, mut above) = (piece.clone(), piece);
        (below[axis].1, above[axis].0) = (middle[axis].1, middle[axis].1);
        pieces.extend([(below, cuts + 1), (above, cuts + 1)]);
    }
    Verdict::Open
}

/// The real numbers between two values.
pub(super) fn between<'g>(a: Expr<'g>, b: Expr<'g>) -> Range {
    Range {
        whole: false,
        ..a.range().hull(b.range())
    }
}

impl<'g> Elaborator<'_, 'g> {
    /// Fails if the need cannot be met, and keeps it if that depends on the parameters.
    pub(super) fn require(&mut self, need: Need<'g>) -> Outcome<()> {
        let gap = need.gap();
        if gap.is_undefined() || by_sign(need.comparison, sign_of_range(gap.range())) == Some(true)
        {
            return Ok(());
        }
        if need.granted.is_some() {
            self.needs.push(need);
            return Ok(());
        }
        self.spend(gap.nodes().len(), need.span)?;
        let symbols = gap.symbols();
        let known = &self.cache.inputs;
        let inputs: Vec<&Input> = symbols.iter().filter_map(|&s| known.get(s)).collect();
        let verdict = if !inputs.is_empty() && inputs.len() == symbols.len() {
            over_ranges(need.comparison, gap, &inputs)
        } else {
            match settle(need.comparison, gap) {
                Some(true) => Verdict::Holds,
                Some(false) => Verdict::Fails(Vec::new()),
                None => Verdict::Open,
            }
        };
        let is_straight = |input: &&Input<'g>| !gap.diff(input.symbol).depends_on(input.symbol);
        match verdict {
            Verdict::Holds => Ok(()),
            Verdict::Fails(point) => Err(violation(&need, &point)),
            // What is straight in each input is least at a corner, which leaves the parameters alone.
            Verdict::Open
                if matches!(need.comparison, Comparison::Less | Comparison::AtMost)
                    && (1..=MAX_CORNER_INPUTS).contains(&inputs.len())
                    && inputs.iter().all(is_straight) =>
            {
                (corners(&inputs).iter())
                    .try_for_each(|corner| self.require(need.map(|side| side.substitute(corner))))
            }
            Verdict::Open => {
                self.needs.push(need);
                Ok(())
            }
        }
    }

    /// Requires a value to lie in the domain of a type. `what` names it.
    pub(super) fn require_type(
        &mut self,
        (Number { value, power }, span): (Number<'g>, Span),
        kind: ParameterType,
        what: impl Fn() -> String,
    ) -> Outcome<()> {
        if kind.range().contains(value.range()) || value.is_undefined() {
            return Ok(());
        }
        let (zero, one) = (self.graph.zero(), self.graph.one());
        let (lowest, rule) = match kind {
            ParameterType::Real => return Ok(()),
            ParameterType::Rate | ParameterType::Time => (Comparison::AtMost, "0 or more"),
            ParameterType::Positive => (Comparison::Less, "above 0"),
            ParameterType::Count => (Comparison::AtMost, "a whole number, 0 or more"),
            _ => (Comparison::AtMost, "from 0 to 1"),
        };
        let need = |sides| Need::new(sides, power, format!("{} must be {rule}", what()), span);
        self.require(Need {
            is_reversed: true,
            ..need((zero, lowest, value))
        })?;
        match kind {
            ParameterType::Fraction | ParameterType::Probability => {
                self.require(need((value, Comparison::AtMost, one)))
            }
            ParameterType::Count => self.require_whole(value, span, what),
            _ => Ok(()),
        }
    }

    pub(super) fn require_whole(
        &mut self,
        value: Expr<'g>,
        span: Span,
        what: impl Fn() -> String,
    ) -> Outcome<()> {
        if value.range().whole || value.is_undefined() {
            return Ok(());
        }
        let demand = format!("{} must be a whole number", what());
        let is_uncertain = (value.symbols().iter()).any(|&s| self.cache.inputs.holds(s));
        let label = match value.as_number() {
            Some(_) => "this is not whole".to_owned(),
            None if is_uncertain => "this is uncertain".to_owned(),
            None => {
                let floor = Expr::apply(Function::Floor, vec![value]);
                let sides = (value, Comparison::Equal, floor);
                return self.require(Need::new(sides, self.graph.zero(), demand, span));
            }
        };
        Err(Diagnostic::error(demand).label(span, label).into())
    }
}

fn violation<'g>(need: &Need<'g>, point: &[(Expr<'g>, Expr<'g>)]) -> Fault {
    let there = shortened(need.map(|side| side.substitute(point)).written());
    let error = Diagnostic::error(need.demand.clone());
    match point {
        [] => error.label(need.span, format!("{there} is false")),
        _ => error
            .label(need.span, format!("within its range, {there} is false"))
            .help("the whole range of an uncertain input must lie in the domain"),
    }
    .into()
}
