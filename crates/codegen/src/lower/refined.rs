//! A second try, when the code runs, for the forms that the generator could not make safe: the code
//! bounds its own error, and where that is too large it works out the exact formula on long numbers.

use relform_algebra::{Expr, Function, TooHard};
use relform_tape::{Errors, Id, Kernel, Loop, Op, Piece, Routine};

use super::Lowering;
use crate::long_form::LongForm;
use crate::stable::{Doubt, LAW_RESULTS, Template, UNDERFLOWING, density_of, hazard_of};

/// The error that a derivative near a zero may keep, in roundings of its natural size.
const SLOPE_ROUNDINGS: f64 = 3_000.0;

/// When the value that floats give is kept.
#[derive(Clone, Copy)]
enum Trust<'g> {
    /// While the bound on its error is small beside it.
    Bounded,
    /// Or beside this quantity, of which it is the derivative by this symbol.
    Beside(Id, Expr<'g>),
    /// While this reliability has not underflowed.
    UntilUnderflow(Id),
}

/// The derivative. Long numbers have none for a gamma function by its shape, but they have the digits
/// for a difference over a step of 1e-15, whose own error is about the square of that.
fn slope<'g>(expr: Expr<'g>, by: Expr<'g>) -> Expr<'g> {
    let exact = expr.diff(by);
    if LongForm::of(exact).is_some() {
        return exact;
    }
    let step = by / expr.graph().integer(10).powi(15);
    let [above, below] = [by + step, by - step].map(|place| expr.substitute(&[(by, place)]));
    (above - below) / (2 * step)
}

impl<'g> Lowering<'g> {
    /// The results of a number's template: its value, and its derivative by each of `by`.
    pub(super) fn refined_number(
        &mut self,
        template: &Template,
        exact: Expr<'g>,
        by: &[Expr<'g>],
    ) -> Result<Vec<Id>, TooHard> {
        let was_sure = self.is_sure;
        let mut results = self.copy_whole(template, exact, &[])?;
        if self.refines {
            self.is_sure = was_sure;
            for position in 0..results.len() {
                if template.doubts[position] == Doubt::None {
                    continue;
                }
                let (form, trust) = match by[..position].last() {
                    Some(&x) => (slope(exact, x), Trust::Beside(results[0], x)),
                    None => (exact, Trust::Bounded),
                };
                results[position] = self.refined(results[position], form, trust, &[]);
            }
        }
        Ok(results)
    }

    /// An expression as it stands, but on long numbers where that loses its digits.
    pub(super) fn checked(&mut self, expr: Expr<'g>) -> Result<Id, TooHard> {
        let refines = std::mem::replace(&mut self.refines, false);
        let fast = self.as_written(expr);
        self.refines = refines;
        Ok(if refines {
            self.refined(fast?, expr, Trust::Bounded, &[])
        } else {
            fast?
        })
    }

    /// The results of a law's template, whose reliability is `exact`.
    pub(super) fn refined_law(
        &mut self,
        template: &Template,
        exact: Expr<'g>,
        by: &[Expr<'g>],
        complements: &[(Expr<'g>, Id)],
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
                Doubt::PastUnderflow => self.refined(
                    results[position],
                    form(),
                    Trust::UntilUnderflow(p),
                    complements,
                ),
                // The logarithm need only be good beside 1.
                Doubt::Anywhere if position + 1 == LAW_RESULTS => {
                    let log = self.tape.ln(p);
                    self.refined(log, form(), Trust::UntilUnderflow(p), complements)
                }
                Doubt::Anywhere => {
                    let trust = position
                        .checked_sub(LAW_RESULTS)
                        .map_or(Trust::Bounded, |later| {
                            let lesser = self.tape.sorted(p, results[1]).0;
                            Trust::Beside(
                                [lesser, results[2], results[3], lesser][later % 4],
                                by[later / 4],
                            )
                        });
                    self.refined(results[position], form(), trust, complements)
                }
            };
        }
        Ok(results)
    }

    /// The results of a template. If the whole can be refined, the bodies of its loops need not be.
    fn copy_whole(
        &mut self,
        template: &Template,
        exact: Expr<'g>,
        complements: &[(Expr<'g>, Id)],
    ) -> Result<Vec<Id>, TooHard> {
        let (refines, was_in_whole) =
            (self.refines, std::mem::replace(&mut self.is_in_whole, true));
        self.refines &= template.is_sure() || LongForm::of(exact).is_none();
        let results = self.copy(template, complements);
        (self.refines, self.is_in_whole) = (refines, was_in_whole);
        results
    }

    /// `fast`, or `exact` where that has lost its digits.
    fn refined(
        &mut self,
        fast: Id,
        exact: Expr<'g>,
        trust: Trust<'g>,
        complements: &[(Expr<'g>, Id)],
    ) -> Id {
        let mut given = self.scope.numbers.clone();
        given.insert(self.graph.time(), self.scope.time);
        let mut changes = Vec::new();
        for &(symbol, id) in complements {
            let rest = self.graph.fresh("rest", symbol.range());
            let choice = vec![symbol, self.graph.one() / 2, symbol, 1 - rest];
            changes.push((symbol, Expr::apply(Function::IfLess, choice)));
            given.insert(rest, id);
        }
        let inputs = LongForm::of(exact.substitute(&changes)).and_then(|form| {
            let numbers = form.symbols.iter().map(|symbol| given.get(symbol).copied());
            let inputs = self.inputs(&form.lists, &numbers.collect::<Option<Vec<Id>>>()?)?;
            Some((self.tape.push_table(&form.steps), inputs))
        });
        let Some((table, inputs)) = inputs else {
            self.is_sure &= matches!(trust, Trust::UntilUnderflow(_));
            return fast;
        };
        let error = match trust {
            Trust::UntilUnderflow(p) => {
                let (zero, infinity) = (self.tape.zero(), self.tape.constant(f64::INFINITY));
                self.tape.below(p, UNDERFLOWING, infinity, zero)
            }
            Trust::Bounded | Trust::Beside(..) => {
                let exact = given.iter().map(|(symbol, &id)| (id, symbol.range().whole));
                let mut exact: Vec<(Id, bool)> = exact.collect();
                exact.sort_unstable();
                Errors::new(&mut self.tape, &exact).of(fast)
            }
        };
        let error = match trust {
            Trust::Beside(size, symbol) => {
                let (share, zero) = (
                    self.tape.near_zero(self.scope.numbers[&symbol]),
                    self.tape.zero(),
                );
                let size = self.tape.call(Kernel::Abs, &[size]);
                let floor = self.tape.mul(share, size);
                let allowed = self.tape.scaled(SLOPE_ROUNDINGS, floor);
                self.tape.select(error, allowed, zero, error)
            }
            _ => error,
        };
        let run = Op::Run(Routine::Refine(table), vec![inputs, fast, error]);
        let run = self.tape.push(run);
        let refined = self.tape.push(Op::Pick(run, 0));
        self.onsets.insert(refined, fast);
        refined
    }

    /// The array of a long form's inputs.
    fn inputs(&mut self, lists: &[Expr<'g>], numbers: &[Id]) -> Option<Id> {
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
