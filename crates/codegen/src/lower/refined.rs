//! A second try, when the code runs, for the forms that the generator could not make safe: the code
//! bounds its own error, and where that is too large it works out the exact formula on long numbers.

use relform_algebra::{Expr, Function, TooHard};

use super::Lowering;
use super::lifetime::UNDERFLOWING;
use crate::long_form::LongForm;
use crate::stable::{Doubt, LAW_RESULTS, Template, density_of, hazard_of};
use crate::tape::{Errors, Id, Loop, Op, Piece, Routine};

/// The derivative. Long numbers have none for a gamma function by its shape, but they have the digits
/// for a difference over a step of 1e-15, whose own error is about the square of that.
fn slope(expr: Expr, by: Expr) -> Expr {
    let exact = expr.diff(by);
    if LongForm::of(exact).is_some() {
        return exact;
    }
    let step = by / Expr::integer(10).powi(15);
    let [above, below] = [by + step, by - step].map(|place| expr.substitute(&[(by, place)]));
    (above - below) / (2 * step)
}

impl Lowering {
    /// The results of a number's template: its value, and its derivative by each of `by`.
    pub(super) fn refined_number(
        &mut self,
        template: &Template,
        exact: Expr,
        by: &[Expr],
    ) -> Result<Vec<Id>, TooHard> {
        let was_sure = self.is_sure;
        let mut results = self.copy_whole(template, exact, &[])?;
        if self.refines {
            self.is_sure = was_sure;
            for (position, result) in results.iter_mut().enumerate() {
                if template.doubts[position] != Doubt::None {
                    let form = by[..position].last().map_or(exact, |&x| slope(exact, x));
                    *result = self.refined(*result, form, None, &[]);
                }
            }
        }
        Ok(results)
    }

    /// The results of a law's template, whose reliability is `exact`.
    pub(super) fn refined_law(
        &mut self,
        template: &Template,
        exact: Expr,
        by: &[Expr],
        complements: &[(Expr, Id)],
    ) -> Result<Vec<Id>, TooHard> {
        let was_sure = self.is_sure;
        let mut results = self.copy_whole(template, exact, complements)?;
        if !self.refines || template.doubts.iter().all(|&doubt| doubt == Doubt::None) {
            return Ok(results);
        }
        self.is_sure = was_sure;
        let (density, hazard) = (density_of(exact), hazard_of(exact));
        let curves = [exact, 1 - exact, density, hazard, exact.ln()];
        for position in 0..results.len() {
            let form = || match position.checked_sub(LAW_RESULTS) {
                None => curves[position],
                Some(later) => slope(curves[[0, 2, 3, 4][later % 4]], by[later / 4]),
            };
            let p = results[0];
            results[position] = match template.doubts[position] {
                Doubt::None => continue,
                Doubt::PastUnderflow => {
                    self.refined(results[position], form(), Some(p), complements)
                }
                // The logarithm need only be good beside 1.
                Doubt::Anywhere if position + 1 == LAW_RESULTS => {
                    let log = self.tape.ln(p);
                    self.refined(log, form(), Some(p), complements)
                }
                Doubt::Anywhere => self.refined(results[position], form(), None, complements),
            };
        }
        Ok(results)
    }

    /// The results of a template. If the whole can be refined, the bodies of its loops need not be.
    fn copy_whole(
        &mut self,
        template: &Template,
        exact: Expr,
        complements: &[(Expr, Id)],
    ) -> Result<Vec<Id>, TooHard> {
        let (refines, was_in_whole) =
            (self.refines, std::mem::replace(&mut self.is_in_whole, true));
        self.refines &= template.is_sure() || LongForm::of(exact).is_none();
        let results = self.copy(template, complements);
        (self.refines, self.is_in_whole) = (refines, was_in_whole);
        results
    }

    /// `fast`, or `exact` where that has lost its digits. With a `reliability`, it is trusted until that underflows.
    fn refined(
        &mut self,
        fast: Id,
        exact: Expr,
        reliability: Option<Id>,
        complements: &[(Expr, Id)],
    ) -> Id {
        let mut given = self.scope.numbers.clone();
        given.insert(relform_model::time(), self.scope.time);
        let mut changes = Vec::new();
        for &(symbol, id) in complements {
            let rest = Expr::fresh("rest", symbol.range());
            let choice = vec![symbol, Expr::one() / 2, symbol, 1 - rest];
            changes.push((symbol, Expr::apply(Function::IfLess, choice)));
            given.insert(rest, id);
        }
        let inputs = LongForm::of(exact.substitute(&changes)).and_then(|form| {
            let numbers = form.symbols.iter().map(|symbol| given.get(symbol).copied());
            let inputs = self.inputs(&form.lists, &numbers.collect::<Option<Vec<Id>>>()?)?;
            Some((self.tape.push_table(&form.steps), inputs))
        });
        let Some((table, inputs)) = inputs else {
            self.is_sure &= reliability.is_some();
            return fast;
        };
        let error = match reliability {
            Some(p) => {
                let (zero, infinity) = (self.tape.zero(), self.tape.constant(f64::INFINITY));
                self.tape.below(p, UNDERFLOWING, infinity, zero)
            }
            None => {
                let exact = given.iter().map(|(symbol, &id)| (id, symbol.range().whole));
                let mut exact: Vec<(Id, bool)> = exact.collect();
                exact.sort_unstable();
                Errors::new(&mut self.tape, &exact).of(fast)
            }
        };
        let run = Op::Run(Routine::Refine(table), vec![inputs, fast, error]);
        let run = self.tape.push(run);
        let refined = self.tape.push(Op::Pick(run, 0));
        self.onsets.insert(refined, fast);
        refined
    }

    /// The array of a long form's inputs.
    fn inputs(&mut self, lists: &[Expr], numbers: &[Id]) -> Option<Id> {
        let (mut lengths, mut items) = (Vec::new(), Vec::new());
        for list in lists {
            let position = *self.scope.lists.get(list)?;
            let (one, length) = (self.tape.one(), self.tape.push(Op::Length(position)));
            let item = |lowering: &mut Self, i| Ok(lowering.tape.push(Op::Item(position, i)));
            let (each, body) = self.looped(one, length, item).ok()?;
            lengths.push(length);
            items.push(Piece::Each(Loop { body, ..each }));
        }
        let singles = lengths.iter().chain(numbers).copied().map(Piece::One);
        Some(self.tape.push(Op::Array(singles.chain(items).collect())))
    }
}
