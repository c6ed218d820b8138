//! A second try, when the code runs, for the forms that have no proved bound: the code bounds its
//! own error, and where that is too large it works out the exact formula in arbitrary precision.

use crate::Unsupported;
use relform_algebra::{Expr, Function, Range};
use relform_tape::{Errors, Id, Kernel, Lemma, Loop, Op, Piece, Routine, TOLERANCE, Tape};
use rustc_hash::FxHashMap;

use super::Lowering;
use super::slack::EARLY_SLACK;
use crate::bytecode::Bytecode;
use crate::stable::{LAW_RESULTS, Recheck, Template, UNDERFLOWING, density_after, hazard_after};

/// Which of the forms that are being lowered get a check at run time, if they need one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Checks {
    /// None: the caller has the exact form, or checks a formula that holds these.
    Off,
    /// Their values and their derivatives.
    Whole,
    /// Only their values, since they are loops of a formula. That has its own derivatives, whose
    /// parts would have theirs, without end.
    Parts,
}

/// What a step says about the need to search a form for lost digits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trust {
    /// It may lose digits, and nothing checks it.
    Suspect,
    /// Whatever its operands lose is mended, or is reported of another form.
    Answered,
}

/// Whether some of `results` depend on a step that may lose digits unnoticed.
pub(super) fn is_suspect(tape: &Tape, trust: &FxHashMap<Id, Trust>, results: &[Id]) -> bool {
    let is = |id: Id, kind| trust.get(&id) == Some(&kind);
    trust.values().any(|&kind| kind == Trust::Suspect)
        && (tape
            .reach(results, &|id| is(id, Trust::Answered))
            .into_iter())
        .any(|id| is(id, Trust::Suspect))
}

/// The bound on an error adds up the worst case of each step, and a value is kept while that is within 4e-13. Where the
/// bound is commonly near that though nothing is amiss, it may be so many times more, which makes the promised 1e-12: in a
/// derivative, which has the steps of its value and more; and in a value below [`TINY`], whose exponent of over 115
/// magnifies each rounding of its argument.
const LEEWAY: f64 = 2.5;
const TINY: f64 = 1e-50;

/// When the value that floats give is kept.
#[derive(Clone, Copy)]
enum Keep<'g> {
    /// While the bound on its error is small beside it.
    Bounded,
    /// Or beside this quantity, of which it is the derivative by this symbol.
    Beside(Id, Expr<'g>),
    /// Or below so many roundings of 1.
    Within(Id),
    /// While this reliability has not underflowed. A derivative comes with its quantity and its symbol.
    UntilUnderflow(Id, Option<(Id, Expr<'g>)>),
}

/// The derivative. Arbitrary precision has none for a gamma function by its shape, but it has the digits
/// for a difference over a step of 1e-15, whose own error is about the square of that.
fn derivative<'g>(expr: Expr<'g>, by: Expr<'g>) -> Expr<'g> {
    let exact = expr.diff(by);
    if Bytecode::of(exact).is_some() {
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
    ) -> Result<Vec<Id>, Unsupported> {
        let mut results = self.copy_whole(template, exact, &[])?;
        if self.checks != Checks::Off {
            for position in 0..results.len() {
                if template.rechecks[position] == Recheck::Never {
                    continue;
                }
                let (form, keep) = match by[..position].last() {
                    Some(&x) => (derivative(exact, x), Keep::Beside(results[0], x)),
                    None => (exact, Keep::Bounded),
                };
                results[position] = self.refined(results[position], form, keep, &[]);
            }
        }
        // Its derivatives are reached through a rule, and not through its steps.
        if results
            .iter()
            .any(|id| self.trust.get(id) == Some(&Trust::Suspect))
        {
            self.trust.insert(results[0], Trust::Suspect);
        }
        Ok(results)
    }

    /// An expression as it stands, but in arbitrary precision where that loses its digits.
    pub(super) fn checked(&mut self, expr: Expr<'g>) -> Result<Id, Unsupported> {
        let fast = self.with_checks(Checks::Off, |lowering| lowering.as_written(expr))?;
        Ok(match self.checks {
            Checks::Off => fast,
            Checks::Whole | Checks::Parts => self.refined(fast, expr, Keep::Bounded, &[]),
        })
    }

    pub(super) fn with_checks<T>(
        &mut self,
        checks: Checks,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = std::mem::replace(&mut self.checks, checks);
        let result = inside(self);
        self.checks = outer;
        result
    }

    /// The results of a law's template, whose reliability is `exact`.
    pub(super) fn refined_law(
        &mut self,
        template: &Template,
        exact: Expr<'g>,
        by: &[Expr<'g>],
        complements: &[(Expr<'g>, Id)],
    ) -> Result<Vec<Id>, Unsupported> {
        let mut results = self.copy_whole(template, exact, complements)?;
        if self.checks == Checks::Off
            || template
                .rechecks
                .iter()
                .all(|&recheck| recheck == Recheck::Never)
        {
            return Ok(results);
        }
        let (density, hazard) = (density_after(exact), hazard_after(exact));
        let curves = [exact, 1 - exact, density, hazard, exact.ln()];
        let slack = (self.has_slack && Bytecode::of(exact).is_some())
            .then(|| self.late_slack(template, complements, results[0]))
            .transpose()?;
        for position in 0..results.len() {
            let form = || match position.checked_sub(LAW_RESULTS) {
                None => curves[position],
                Some(later) => derivative(curves[[0, 2, 3, 4][later % 4]], by[later / 4]),
            };
            let p = results[0];
            let mut beside = |results: &[Id]| {
                let later = position.checked_sub(LAW_RESULTS)?;
                let lesser = self.tape.sorted(p, results[1]).0;
                Some((
                    [lesser, results[2], results[3], lesser][later % 4],
                    by[later / 4],
                ))
            };
            results[position] = match template.rechecks[position] {
                Recheck::Never => continue,
                // A mean needs no hazard, and no logarithm of a reliability that has underflowed.
                Recheck::PastUnderflow if slack.is_some() => continue,
                Recheck::PastUnderflow => {
                    let keep = Keep::UntilUnderflow(p, beside(&results));
                    self.refined(results[position], form(), keep, complements)
                }
                // The logarithm need only be good beside 1.
                Recheck::Always if position + 1 == LAW_RESULTS => {
                    let log = self.tape.ln(p);
                    match slack {
                        Some(_) => log,
                        None => {
                            self.refined(log, form(), Keep::UntilUnderflow(p, None), complements)
                        }
                    }
                }
                Recheck::Always => {
                    let keep = beside(&results)
                        .map_or(Keep::Bounded, |(size, symbol)| Keep::Beside(size, symbol));
                    let keep =
                        slack.map_or(keep, |[slack, _]| self.eased(keep, position, [p, slack]));
                    let refined = self.refined(results[position], form(), keep, complements);
                    let refined = match slack.filter(|_| position >= LAW_RESULTS) {
                        Some([_, start]) => {
                            self.during_life([results[position], refined], p, start)
                        }
                        None => refined,
                    };
                    // An exponential that is 0 has underflowed, and takes with it all that it multiplies.
                    let is_multiple = position == 2
                        || (position >= LAW_RESULTS && (position - LAW_RESULTS) % 4 < 2);
                    match is_multiple && exact.arguments_of(Function::Exp).is_some() {
                        true => {
                            let zero = self.tape.zero();
                            let either = self.tape.below(p, f64::from_bits(1), zero, refined);
                            self.onsets.insert(either, refined);
                            either
                        }
                        false => refined,
                    }
                }
            };
        }
        Ok(results)
    }

    /// A derivative under the integral of a mean life. It is `refined` only from the time `start`, and until both it
    /// and the reliability `p` are 0. Outside that it adds nothing to the area, but its steps often overflow.
    fn during_life(&mut self, [fast, refined]: [Id; 2], p: Id, start: Id) -> Id {
        let tape = &mut self.tape;
        let size = tape.call(Kernel::Abs, &[fast]);
        let left = tape.add(p, size);
        let zero = tape.zero();
        let left = tape.select(start, self.scope.time, left, zero);
        let either = tape.below(left, f64::from_bits(1), fast, refined);
        if fast != refined {
            self.premises.lemmas.insert(either, Lemma::Checked(refined));
            self.trust.insert(either, Trust::Answered);
        }
        either
    }

    /// `keep` for a result of a law's template, where the reliability `p` has this `slack`.
    fn eased(&mut self, keep: Keep<'g>, position: usize, [p, slack]: [Id; 2]) -> Keep<'g> {
        let tape = &mut self.tape;
        match keep {
            Keep::Bounded if position == 0 => Keep::Within(slack),
            Keep::Bounded if position == 1 => Keep::Within(tape.constant(EARLY_SLACK)),
            Keep::Beside(_, symbol) if (position - LAW_RESULTS).is_multiple_of(4) => {
                let variable = self.scope.numbers[&symbol];
                let (size, share) = (
                    tape.call(Kernel::Abs, &[variable]),
                    tape.near_zero(variable),
                );
                let (size, early) = (tape.offset(size, 1e-9), tape.scaled(EARLY_SLACK, p));
                let parts = [tape.div(slack, size), tape.mul(early, share)];
                Keep::Within(tape.sum(&parts))
            }
            _ => keep,
        }
    }

    /// The step that bounds the error of `id`, where the symbols, the time and `others` are exact.
    pub(super) fn error_of(&mut self, id: Id, others: &[(Expr<'g>, Id)]) -> Id {
        let exact = self.exact_steps(others, |range| range.whole);
        Errors::new(&mut self.tape, &exact).of(id)
    }

    /// The steps of the symbols, of the time and of `others`, each with whether its range `has` a property.
    fn exact_steps(&self, others: &[(Expr<'g>, Id)], has: fn(Range) -> bool) -> Vec<(Id, bool)> {
        let symbols = self.scope.numbers.iter();
        let mut exact: Vec<(Id, bool)> = (symbols.map(|(symbol, &id)| (id, has(symbol.range()))))
            .chain(others.iter().map(|other| (other.1, has(Range::UNIT))))
            .chain([(self.scope.time, has(Range::NONNEGATIVE))])
            .collect();
        exact.sort_unstable();
        exact
    }

    /// The results of a template. If the whole can be refined, the bodies of its loops need not be.
    fn copy_whole(
        &mut self,
        template: &Template,
        exact: Expr<'g>,
        complements: &[(Expr<'g>, Id)],
    ) -> Result<Vec<Id>, Unsupported> {
        let is_off =
            self.checks == Checks::Off || (template.needs_check() && Bytecode::of(exact).is_some());
        let checks = if is_off { Checks::Off } else { Checks::Parts };
        self.with_checks(checks, |lowering| lowering.copy(template, complements))
    }

    /// `fast`, or `exact` where that has lost its digits.
    fn refined(
        &mut self,
        fast: Id,
        exact: Expr<'g>,
        keep: Keep<'g>,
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
        let inputs = Bytecode::of(exact.substitute(&changes)).and_then(|form| {
            let numbers = form.symbols.iter().map(|symbol| given.get(symbol).copied());
            let inputs = self.inputs(&form.lists, &numbers.collect::<Option<Vec<Id>>>()?)?;
            Some((self.tape.push_table(&form.steps), inputs))
        });
        let Some((table, inputs)) = inputs else {
            return fast;
        };
        let (zero, leeway) = (self.tape.zero(), self.tape.constant(1.0 / LEEWAY));
        let allowed = match keep {
            Keep::Beside(size, symbol) | Keep::UntilUnderflow(_, Some((size, symbol))) => {
                let share = self.tape.near_zero(self.scope.numbers[&symbol]);
                let size = self.tape.call(Kernel::Abs, &[size]);
                let floor = self.tape.mul(share, size);
                self.tape.scaled(TOLERANCE, floor)
            }
            Keep::Within(roundings) => roundings,
            Keep::Bounded | Keep::UntilUnderflow(_, None) => zero,
        };
        let error = match keep {
            Keep::UntilUnderflow(p, _) => {
                let infinity = self.tape.constant(f64::INFINITY);
                self.tape.below(p, UNDERFLOWING, infinity, zero)
            }
            Keep::Bounded => {
                let error = self.error_of(fast, complements);
                let (size, one) = (self.tape.call(Kernel::Abs, &[fast]), self.tape.one());
                let share = self.tape.below(size, TINY, leeway, one);
                self.tape.mul(share, error)
            }
            Keep::Beside(..) | Keep::Within(_) => {
                let error = self.error_of(fast, complements);
                let error = self.tape.mul(leeway, error);
                self.tape.select(error, allowed, zero, error)
            }
        };
        let run = Op::Run(Routine::Refine(table), vec![inputs, fast, error, allowed]);
        let run = self.tape.push(run);
        let refined = self.tape.push(Op::Pick(run, 0));
        self.onsets.insert(refined, fast);
        let roundings = match keep {
            Keep::UntilUnderflow(..) => return refined,
            Keep::Bounded => TOLERANCE,
            Keep::Beside(..) | Keep::Within(_) => LEEWAY * TOLERANCE,
        };
        // At nearly all times a cruder bound is enough for a curve, and spares the code that one.
        let is_curve = self.takes_shortcuts && !self.tape.is_fixed(fast);
        let given = self.exact_steps(complements, |range| range.is_nonnegative());
        let check = is_curve.then(|| self.tape.quick_check(fast, &given, roundings));
        let either = (check.flatten()).map_or(refined, |check| self.shortcut(check, fast, refined));
        self.trust
            .extend([refined, either].map(|id| (id, Trust::Answered)));
        either
    }

    /// The array of the inputs of some bytecode.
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
