//! The loops of a line of a state graph, written out.

use relform_algebra::Expr;
use relform_syntax::tree::{self, ExprKind};
use relform_syntax::{Diagnostic, Span};
use rustc_hash::FxHashMap;

use super::Elaborator;
use super::fault::{Cause, Fault, Outcome};
use super::scope::Scope;
use super::term::Number;
use crate::NoForm;
use crate::limits::{MAX_GRAPH_PASSES, MAX_INDICES};

/// A value for each loop or each index, and 0 for the rest.
pub(super) type Indices = [i64; MAX_INDICES];

/// Only one in so many steps of a loop counts against the limit of the definition.
const DISCOUNT: usize = 12;

/// One pass through the loops of a line. An expression is worked out once for each combination of the
/// indices that it names, which keeps a graph of a million transitions quick.
pub(super) struct Pass<'a, 'g> {
    line: &'a tree::Line,
    scope: Scope<'a, 'g>,
    values: Vec<i64>,
    /// For each expression, the loops that it names, and its values.
    known: FxHashMap<Span, ([bool; MAX_INDICES], FxHashMap<Indices, Expr<'g>>)>,
}

/// The two ends of `low .. high`, or one number twice.
pub(super) fn ends(range: &tree::Expr) -> [&tree::Expr; 2] {
    match &range.kind {
        ExprKind::Range(pair) => [&pair[0], &pair[1]],
        _ => [range; 2],
    }
}

/// Refuses a line whose loops or indices are too many, or have no range.
pub(super) fn check_form(line: &tree::Line) -> Outcome<()> {
    let states = || [&line.state].into_iter().chain(line.target());
    let indices = states().filter_map(|state| state.indices.get(MAX_INDICES));
    if let Some(span) =
        (line.loops.get(MAX_INDICES).map(|one| one.0.span)).or(indices.map(|one| one.span).next())
    {
        let message = format!("there are more indices here than the limit of {MAX_INDICES}");
        return Err(Diagnostic::error(message).at(span).into());
    }
    let is_range = |expr: &&tree::Expr| matches!(expr.kind, ExprKind::Range(_));
    if let Some((name, range)) = line.loops.iter().find(|one| !is_range(&&one.1)) {
        let help = format!("write both ends, as in `for {} in 0 .. n`", name.text);
        return Err(Diagnostic::error("a range belongs here")
            .at(range.span)
            .help(help)
            .into());
    }
    let declares = matches!(line.fact, tree::Fact::Up | tree::Fact::Down);
    match states()
        .flat_map(|state| &state.indices)
        .find(is_range)
        .filter(|_| !declares)
    {
        Some(range) => Err(Diagnostic::error("one index belongs here, not a range")
            .at(range.span)
            .help("use a loop, as in `for i in 0 .. 3: s[i] -> s[i + 1]: lambda`")
            .into()),
        None => Ok(()),
    }
}

impl Pass<'_, '_> {
    /// The indices of the pass, for a message.
    pub fn describe(&self) -> String {
        let pairs = self.line.loops.iter().zip(&self.values);
        let pairs: Vec<String> = pairs
            .map(|((name, _), value)| format!("{} = {value}", name.text))
            .collect();
        pairs.join(", ")
    }

    fn named_by(&self, expr: &tree::Expr) -> [bool; MAX_INDICES] {
        let (mut named, mut waiting) = ([false; MAX_INDICES], vec![expr]);
        while let Some(expr) = waiting.pop() {
            for (is_named, (name, _)) in named.iter_mut().zip(&self.line.loops) {
                // The `h` of `1/h` may be an index too.
                *is_named |= match &expr.kind {
                    ExprKind::Name(text) => *text == name.text,
                    ExprKind::Unit(unit) => tree::Unit::named(&name.text) == Some(*unit),
                    _ => false,
                };
            }
            waiting.extend(expr.children());
        }
        named
    }
}

impl<'g> Elaborator<'_, 'g> {
    /// Runs `work` for each pass of a line that meets its conditions. `passes` counts those of the whole graph.
    pub(super) fn each_pass<'a>(
        &mut self,
        line: &'a tree::Line,
        scope: Scope<'a, 'g>,
        passes: &mut usize,
        work: &mut dyn FnMut(&mut Self, &mut Pass<'a, 'g>) -> Outcome<()>,
    ) -> Outcome<()> {
        let mut pass = Pass {
            line,
            scope,
            values: Vec::new(),
            known: FxHashMap::default(),
        };
        self.nested(&mut pass, passes, work).map_err(|mut fault| {
            let help = (!pass.values.is_empty()).then(|| format!("this is at {}", pass.describe()));
            fault.diagnostic.help.extend(help);
            fault
        })
    }

    fn nested<'a>(
        &mut self,
        pass: &mut Pass<'a, 'g>,
        passes: &mut usize,
        work: &mut dyn FnMut(&mut Self, &mut Pass<'a, 'g>) -> Outcome<()>,
    ) -> Outcome<()> {
        let line = pass.line;
        let Some((_, range)) = line.loops.get(pass.values.len()) else {
            for condition in &line.conditions {
                if !self.holds(condition, pass)? {
                    return Ok(());
                }
            }
            return work(self, pass);
        };
        let [first, last] = self.ends_in(range, pass)?;
        let count = last.saturating_sub(first).saturating_add(1).max(0) as usize;
        *passes = passes.saturating_add(count);
        if *passes > MAX_GRAPH_PASSES {
            let message = format!(
                "the loops of this graph run more often than the limit of {MAX_GRAPH_PASSES}"
            );
            return Err(Fault::new(
                Cause::Effort,
                Diagnostic::error(message).at(range.span),
            ));
        }
        self.spend(count / DISCOUNT, range.span)?;
        for value in first..=last {
            pass.values.push(value);
            self.nested(pass, passes, work)?;
            pass.values.pop();
        }
        Ok(())
    }

    fn holds(&mut self, condition: &tree::Condition, pass: &mut Pass<'_, 'g>) -> Outcome<bool> {
        let (left, right) = (
            self.index_in(&condition.left, pass)?,
            self.index_in(&condition.right, pass)?,
        );
        Ok(match condition.comparison {
            tree::Comparison::Less => left < right,
            tree::Comparison::AtMost => left <= right,
            tree::Comparison::Greater => left > right,
            tree::Comparison::AtLeast => left >= right,
            tree::Comparison::Equal => left == right,
            tree::Comparison::Unequal => left != right,
        })
    }

    /// What `read` makes of an expression in this pass.
    pub(super) fn value_in(
        &mut self,
        expr: &tree::Expr,
        pass: &mut Pass<'_, 'g>,
        read: &mut dyn FnMut(&mut Self, Scope<'_, 'g>) -> Outcome<Expr<'g>>,
    ) -> Outcome<Expr<'g>> {
        if pass.values.is_empty() {
            return read(self, pass.scope);
        }
        if !pass.known.contains_key(&expr.span) {
            pass.known
                .insert(expr.span, (pass.named_by(expr), FxHashMap::default()));
        }
        let (named, known) = pass
            .known
            .get_mut(&expr.span)
            .expect("it has just been added");
        let key = std::array::from_fn(|place| {
            pass.values
                .get(place)
                .map_or(0, |value| value * i64::from(named[place]))
        });
        if let Some(&value) = known.get(&key) {
            return Ok(value);
        }
        let before = self.steps;
        let value = self.with_indices(&pass.line.loops, &pass.values, pass.scope, read)?;
        self.steps = before + (self.steps - before).div_ceil(DISCOUNT);
        known.insert(key, value);
        Ok(value)
    }

    fn with_indices(
        &mut self,
        loops: &[(tree::Name, tree::Expr)],
        values: &[i64],
        scope: Scope<'_, 'g>,
        read: &mut dyn FnMut(&mut Self, Scope<'_, 'g>) -> Outcome<Expr<'g>>,
    ) -> Outcome<Expr<'g>> {
        let Some((&value, rest)) = values.split_first() else {
            return read(self, scope);
        };
        let index = Number::pure(self.graph.integer(value));
        scope.with(&loops[0].0.text, index, |scope| {
            self.with_indices(&loops[1..], rest, scope, read)
        })
    }

    /// The value of an index, which must be a number.
    pub(super) fn index_in(&mut self, expr: &tree::Expr, pass: &mut Pass<'_, 'g>) -> Outcome<i64> {
        let value = self.value_in(expr, pass, &mut |this, scope| {
            this.whole(expr, "an index", scope)
        })?;
        match (value.as_integer(), value.as_number()) {
            (Some(index), _) => Ok(index),
            (None, Some(_)) => Err(Diagnostic::error("this index is too large")
                .at(expr.span)
                .into()),
            (None, None) => Err(Fault::hard("this graph", NoForm::SymbolicStates, expr.span)),
        }
    }

    /// The first and the last of a range of indices.
    pub(super) fn ends_in(
        &mut self,
        range: &tree::Expr,
        pass: &mut Pass<'_, 'g>,
    ) -> Outcome<[i64; 2]> {
        let [first, last] = ends(range);
        Ok([self.index_in(first, pass)?, self.index_in(last, pass)?])
    }
}
