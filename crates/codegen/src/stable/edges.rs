//! The last resort for a form that has no value at an edge of the domain: its limit there.

use relform_algebra::{Conditional, Expr, Rational, limit};
use relform_tape::{Id, Kernel};

use super::Stabiliser;

/// With more symbols than this the edges are not searched.
const MAX_SYMBOLS: usize = 8;

impl<'g> Stabiliser<'g> {
    /// `form`, with the limit of its leading term if it has no value at time 0.
    pub(super) fn with_onset(&mut self, form: Id) -> Id {
        let (values, time) = (self.values(form), self.plain(self.graph.time()));
        let holes = self.trial.holes(&values);
        if !self.tape.needs_time(form)
            || !self
                .values(time)
                .iter()
                .zip(holes)
                .any(|(t, is_hole)| is_hole && t.value == 0.0)
        {
            return form;
        }
        let patched = self.tape.with_onset(form, &Default::default());
        self.patched.push((patched, self.graph.time()));
        self.lesser_fault(form, patched)
    }

    /// `form`, a step for `expr`, with the limit wherever a symbol at an end of its range, or equal to
    /// another, leaves it without a value.
    pub(super) fn with_edges(&mut self, expr: Expr<'g>, mut form: Id) -> Id {
        form = self.with_onset(form);
        let symbols: Vec<Expr> = super::hidden::fixed_leaves(expr)
            .into_iter()
            .filter(|leaf| leaf.as_symbol().is_some() && !leaf.range().whole)
            .collect();
        let mut edges = Vec::new();
        for (position, &symbol) in symbols
            .iter()
            .enumerate()
            .filter(|_| symbols.len() <= MAX_SYMBOLS)
        {
            let range = symbol.range();
            let ends = [range.lower, range.upper]
                .into_iter()
                .filter(|end| !end.open)
                .map(|end| end.value);
            let zero = (range.lower.value < 0.0 && range.upper.value > 0.0).then_some(0.0);
            let places = ends
                .chain(zero)
                .filter_map(|value| Rational::try_from(value).ok())
                .map(|value| self.graph.number(value));
            let equals = symbols[..position]
                .iter()
                .copied()
                .filter(|other| other.range() == range);
            edges.extend(places.chain(equals).map(|place| (symbol, place)));
        }
        for (symbol, place) in edges {
            let values = self.values(form);
            let holes = self.trial.holes(&values);
            if !holes.contains(&true) {
                break;
            }
            let gap = self.plain(symbol - place);
            if !self
                .values(gap)
                .iter()
                .zip(&holes)
                .any(|(gap, &is_hole)| is_hole && gap.value == 0.0)
            {
                continue;
            }
            let Some(there) = self
                .attempt(|budget| limit(expr, symbol, place, budget).map(Conditional::in_general))
            else {
                continue;
            };
            let stable = self.improve(there);
            let there = self.plain(stable);
            // Written so that a NaN argument takes the general form, and stays NaN.
            let distance = self.tape.call(Kernel::Abs, &[gap]);
            let patched = self.tape.below(distance, f64::MIN_POSITIVE, there, form);
            if self.fault_of(patched) < self.fault_of(form) {
                form = patched;
                self.patched.extend([(patched, symbol), (patched, place)]);
            }
        }
        form
    }
}
