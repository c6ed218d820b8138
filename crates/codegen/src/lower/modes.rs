//! Short forms for a lifetime of a few states: sums over the modes of its transform, whose weights depend on the
//! parameters alone. Each form checks how much it cancels, and gives way to the next.

use relform_algebra::Expr;
use relform_model::StateGraph;
use relform_tape::{Id, Kernel, Op, Rule, Tape};

use super::Lowering;
use super::inverse::{Fractions, Pole, Sum, divide, in_newton_form};
use super::lifetime::Lifetime;
use super::shortcuts::{Check, General, MAX_DERIVATIVE_CANCELLATION};
use super::stages::Stages;
use super::transform::{Polynomial, Transform};
use crate::Unsupported;
use crate::stable::UNDERFLOWING;

/// The most by which a curve may be less than its terms. It then keeps all but six bits.
const MAX_CANCELLATION: f64 = 64.0;

/// Partial fractions of more poles than this nearly always cancel.
pub(super) const MAX_POLES: usize = 12;

/// While no product of factors can pass the first number, the second is far more than underflow takes from a polynomial.
const MAX_PRODUCT: f64 = 1e70;
const LEAST_SIZE: f64 = 1e-150;

/// Until the fastest mode has come so far, Newton's form hardly feels the errors of close roots.
const MAX_NEWTON_EXPOSURE: f64 = 12.0;

/// The steps of Laguerre's method for one root, and the residual that ends them, as a share of its terms.
const LAGUERRE_STEPS: usize = 5;
const RESIDUAL: f64 = 2.0 * f64::EPSILON;

impl<'g> Lowering<'g> {
    /// Whether the tape is for code, which works out only the side of a choice that it takes.
    fn takes_modes(&self) -> bool {
        self.takes_shortcuts && self.is_for_code
    }

    /// `general`, the lifetime of `stages`, with short forms if it takes a divided difference of high order. Its derivatives get
    /// them too, unless it `has_rule`.
    pub(super) fn stages_by_modes(
        &mut self,
        stages: &Stages<'g>,
        general: Lifetime,
        has_rule: bool,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let rates = stages.rates();
        let is_costly = |&id: &Id| {
            matches!(
                self.tape.op(id),
                Op::Call(Kernel::ExpDivided2 | Kernel::ExpDivided, _)
            )
        };
        let steps = self.tape.reach(&[general.p], &|id| id == time);
        let is_worth = rates.len() <= MAX_POLES && steps.iter().any(is_costly);
        let transform = (self.takes_modes() && is_worth && stages.is_positive())
            .then(|| Transform::of_stages(stages, &rates));
        let Some(transform) = transform.flatten() else {
            return Ok(general);
        };
        let steps = rates.iter().map(|&rate| self.number(rate));
        let steps = steps.collect::<Result<Vec<Id>, _>>()?;
        let poles = poles_at(&mut self.tape, &steps);
        let failing = self.coefficients(&transform.failing, rates.len())?;
        let sides = sides(&mut self.tape, &failing, &poles, poles.len(), time);
        let [p, q] = [(sides[0], general.p), (sides[1], general.q)]
            .map(|((check, short), general)| self.shortcut(check, short, general));
        let life = Lifetime { p, q, ..general };
        let source = match has_rule {
            true => general.p,
            false => self.with_derivatives(&transform, &poles, life, &|_, _| general, time)?,
        };
        Ok(self.differentiated_as(life, source))
    }

    /// The lifetime of a graph with cycles: by its modes where their rates are real, and else `general`.
    pub(super) fn graph_by_modes(
        &mut self,
        graph: &StateGraph<'g>,
        general: General<'_, 'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let transform = self.takes_modes().then(|| Transform::of_graph(graph));
        let both = transform
            .flatten()
            .and_then(|own| Some((own.denominator()?, own)));
        let Some((denominator, transform)) = both else {
            return Ok(general(self, time));
        };
        let denominator = self.coefficients(&denominator, 0)?;
        let poles = roots(&mut self.tape, &denominator);
        let failing = self.coefficients(&transform.failing, poles.len())?;

        let tape = &mut self.tape;
        let [working, failed] = sides(tape, &failing, &poles, 1, time);
        let density = Fractions::new(tape, &failing, &poles).at(tape, time);
        let density = checked(tape, density);
        let (zero, rates) = (tape.zero(), with_repeats(&poles));
        let [early_q, early_f] = [&[&[zero], &rates[..]].concat(), &rates].map(|nodes| {
            let sum = in_newton_form(tape, &failing, nodes, time);
            let ((check, form), exposure) = (checked(tape, sum), exposure(tape, &rates, time));
            (while_early(tape, check, exposure), form)
        });
        let p = self.first_of(0, &[working], general, time);
        let q = self.first_of(1, &[failed, early_q], general, time);
        let f = self.first_of(2, &[density, early_f], general, time);
        let lasts = [self.tape.constant(LEAST_SIZE), p];
        let [h, log] = [(3, self.tape.div(f, p)), (4, self.tape.ln(p))]
            .map(|(position, form)| self.first_of(position, &[(lasts, form)], general, time));
        let life = Lifetime::of([p, q, f, h, log]);
        let source = self.with_derivatives(&transform, &poles, life, general, time)?;
        Ok(self.differentiated_as(life, source))
    }

    /// Standby units of unequal rates: partial fractions give both sides where they do not cancel.
    pub(super) fn chain_by_modes(
        &mut self,
        rates: &[Id],
        general: General<'_, 'g>,
        time: Id,
    ) -> Lifetime {
        let tape = &mut self.tape;
        let poles = poles_at(tape, rates);
        let product = Sum::positive(tape.product(rates));
        let failing = beside_underflow(tape, product, rates, 2 * rates.len());
        let [working, failed] = sides(tape, &[failing], &poles, poles.len(), time);
        let p = self.first_of(0, &[working], general, time);
        let q = self.first_of(1, &[failed], general, time);
        // A derivative of the fractions would cancel.
        let plain = general(self, time);
        self.rule(p, Rule::Complement(plain.q));
        self.scaled(Lifetime { p, q, ..plain }.curves())
    }

    /// The first of `forms` whose check holds, and else the general curve at this position.
    fn first_of(
        &mut self,
        position: usize,
        forms: &[(Check, Id)],
        general: General<'_, 'g>,
        time: Id,
    ) -> Id {
        let (check, form) = forms[0];
        if forms.len() == 1 {
            let mut short = [None; 5];
            short[position] = Some(form);
            return self.shortcuts(check, short, general, time).curves()[position];
        }
        let later = self.first_of(position, &forms[1..], general, time);
        let (either, one) = (self.shortcut(check, form, later), self.tape.one());
        // As in `shortcuts`, the other curves have the general derivatives.
        if position >= 2 {
            self.rule(either, Rule::Weighted(vec![(one, later)]));
        }
        either
    }

    /// `life`, whose reliability has the derivatives of `source`.
    fn differentiated_as(&mut self, life: Lifetime, source: Id) -> Lifetime {
        let one = self.tape.one();
        self.rule(life.p, Rule::Weighted(vec![(one, source)]));
        self.scaled(life.curves())
    }

    /// A step with the derivatives of the reliability of `life`: those of the transform where none of them
    /// cancels, and else the general ones.
    fn with_derivatives(
        &mut self,
        transform: &Transform<'g>,
        poles: &[Pole],
        life: Lifetime,
        general: General<'_, 'g>,
        time: Id,
    ) -> Result<Id, Unsupported> {
        let twice = |&pole: &Pole| Pole {
            order: 2 * pole.order,
            ..pole
        };
        let poles: Vec<Pole> = poles.iter().map(twice).collect();
        let rates = with_repeats(&poles);
        let mut symbols = transform.symbols();
        symbols.retain(|&symbol| self.varies(symbol));
        let (mut variables, mut forms) = (Vec::new(), [Vec::new(), Vec::new()]);
        let exposure = exposure(&mut self.tape, &rates, time);
        for symbol in symbols {
            let Some(numerator) = transform.derivative(symbol) else {
                return Ok(general(self, time).p);
            };
            if numerator.0.is_empty() {
                continue;
            }
            let (numerator, tape) = (self.coefficients(&numerator, rates.len())?, &mut self.tape);
            let sum = Fractions::new(tape, &numerator, &poles).at(tape, time);
            // Once the reliability has underflowed, no digit is left to lose.
            let magnitude = tape.call(Kernel::Abs, &[sum.value]);
            let size = tape.below(life.p, f64::from_bits(1), magnitude, sum.size);
            // So early they would cancel, and are not tried.
            let [value, size] = [(0.0, sum.value), (1.0, size)].map(|(untried, tried)| {
                let untried = tape.constant(untried);
                tape.below(exposure, 0.5 * rates.len() as f64, untried, tried)
            });
            forms[0].push(Sum { value, size });
            forms[1].push(in_newton_form(tape, &numerator, &rates, time));
            variables.push(self.scope.numbers[&symbol]);
        }
        let [first, second] = forms
            .each_ref()
            .map(|sums| check_of(&mut self.tape, sums, MAX_DERIVATIVE_CANCELLATION));
        let checks = [first, while_early(&mut self.tape, second, exposure)];
        let forms = [0, 1].map(|form| {
            let weights = forms[form]
                .iter()
                .map(|sum| sum.value)
                .zip(variables.clone());
            let rule = Rule::Weighted(weights.chain([(self.tape.neg(life.f), time)]).collect());
            // Only its rule is ever used, so it need only be a step of its own that depends on as much.
            let carrier = self.tape.call(Kernel::Max, &[life.p, checks[form][0]]);
            self.rule(carrier, rule);
            (checks[form], carrier)
        });
        Ok(self.first_of(0, &forms, general, time))
    }

    /// The coefficients of a polynomial that is to be divided by so many `poles`, from the lowest power of `s`.
    fn coefficients(
        &mut self,
        polynomial: &Polynomial<'g>,
        poles: usize,
    ) -> Result<Vec<Sum>, Unsupported> {
        let (mut sums, mut all, mut degree) = (Vec::new(), Vec::new(), 0);
        for ((power, factors), &coefficient) in &polynomial.0 {
            let zero = Sum::positive(self.tape.zero());
            let mut term = Sum::positive(self.tape.one());
            for &factor in factors {
                let own = self.factor(factor)?;
                term = term.times(&mut self.tape, own);
                all.push(own.size);
            }
            let tape = &mut self.tape;
            term = Sum::positive(tape.constant(coefficient.abs() as f64)).times(tape, term);
            term = [term, term.negated(tape)][usize::from(coefficient < 0)];
            sums.resize(power + 1, zero);
            sums[*power] = term.plus(tape, sums[*power]);
            degree = degree.max(power + factors.len());
        }
        all.sort_unstable();
        all.dedup();
        sums[0] = beside_underflow(&mut self.tape, sums[0], &all, degree + poles);
        Ok(sums)
    }

    fn factor(&mut self, factor: Expr<'g>) -> Result<Sum, Unsupported> {
        let value = self.number(factor)?;
        Ok(match factor.range().is_nonnegative() {
            true => Sum::positive(value),
            false => Sum::signed(&mut self.tape, value),
        })
    }
}

/// `sum`, of a size that answers for any underflow among products of up to `degree` of `factors`.
fn beside_underflow(tape: &mut Tape, sum: Sum, factors: &[Id], degree: usize) -> Sum {
    let [least, infinity] = [LEAST_SIZE, f64::INFINITY].map(|x| tape.constant(x));
    let (total, decades) = (tape.sum(factors), MAX_PRODUCT.log10().round() as usize);
    let most = 10f64.powi((decades / degree.max(1)) as i32);
    let margin = tape.below(total, most, least, infinity);
    let size = tape.add(sum.size, margin);
    Sum { size, ..sum }
}

/// The poles at these rates, of which some may be the same step.
fn poles_at(tape: &mut Tape, rates: &[Id]) -> Vec<Pole> {
    let mut rates = rates.to_vec();
    rates.sort_unstable();
    let pole = |equal: &[Id]| Pole {
        order: equal.len(),
        ..Pole::at(tape, equal[0])
    };
    rates.chunk_by(|a, b| a == b).map(pole).collect()
}

/// The rate of each pole, as often as it repeats.
fn with_repeats(poles: &[Pole]) -> Vec<Id> {
    let repeated = |pole: &Pole| std::iter::repeat_n(pole.rate, pole.order);
    poles.iter().flat_map(repeated).collect()
}

/// The check that each of `sums` is at least its size over `cancellation`, or is as good as 0.
fn check_of(tape: &mut Tape, sums: &[Sum], cancellation: f64) -> Check {
    let mut sides = |sum: &Sum| {
        let magnitude = tape.call(Kernel::Abs, &[sum.value]);
        let allowed = tape.scaled(cancellation, magnitude);
        [sum.size, tape.offset(allowed, UNDERFLOWING)]
    };
    if let [only] = sums {
        return sides(only);
    }
    let checks: Vec<Check> = sums.iter().map(sides).collect();
    let excesses: Vec<Id> = checks.iter().map(|&[a, b]| tape.sub(a, b)).collect();
    let worst = (excesses.into_iter()).reduce(|a, b| tape.call(Kernel::Max, &[a, b]));
    [worst.unwrap_or(tape.zero()), tape.zero()]
}

/// A curve that is not negative, after its check.
fn checked(tape: &mut Tape, sum: Sum) -> (Check, Id) {
    let check = check_of(tape, &[sum], MAX_CANCELLATION);
    (check, tape.call(Kernel::Abs, &[sum.value]))
}

/// The reliability and the unreliability by partial fractions, each after its check. The slowest mode is
/// among the first so many `candidates`.
fn sides(
    tape: &mut Tape,
    failing: &[Sum],
    poles: &[Pole],
    candidates: usize,
    time: Id,
) -> [(Check, Id); 2] {
    let fractions = Fractions::of_lifetime(tape, failing, poles);
    let (working, count) = (
        fractions.surviving(tape, candidates, time),
        with_repeats(poles).len(),
    );
    let failed = match failing.get(count) {
        // The highest power is there only if it may have failed at time 0.
        Some(dead) => fractions.fall(tape, time).plus(tape, *dead),
        // Without repair, what starts as the third power of time is soon large enough for a complement.
        None if candidates > 1 && count > failing.len() + 1 => Sum {
            value: tape.complement(working.value),
            ..working
        },
        None => fractions.fall(tape, time),
    };
    [working, failed].map(|sum| {
        let ((check, side), one) = (checked(tape, sum), tape.one());
        (check, tape.call(Kernel::Min, &[side, one]))
    })
}

/// The time in mean lives of the fastest of `rates`.
fn exposure(tape: &mut Tape, rates: &[Id], time: Id) -> Id {
    let distinct = rates.chunk_by(|a, b| a == b).map(|equal| equal[0]);
    let fastest = distinct.reduce(|a, b| tape.sorted(a, b).1);
    tape.mul(fastest.unwrap_or(time), time)
}

/// A check, but only while Newton's form holds.
fn while_early(tape: &mut Tape, [a, b]: Check, exposure: Id) -> Check {
    [tape.below(exposure, MAX_NEWTON_EXPOSURE, a, b), b]
}

/// The poles of a polynomial of degree 2 or more whose first coefficient is 1, from the slowest. They are NaN unless
/// all are real. They are the exact poles of coefficients that are off by a few roundings, as taking out the
/// least root first ensures (Peters and Wilkinson).
fn roots(tape: &mut Tape, polynomial: &[Sum]) -> Vec<Pole> {
    let (mut rest, mut rates) = (polynomial.to_vec(), Vec::new());
    while rest.len() > 3 {
        let zero = tape.zero();
        let rate = least_root(tape, &rest, zero, LAGUERRE_STEPS);
        divide(tape, &mut rest, rate);
        rates.push(rate);
    }
    let (product, half) = (rest[0].value, tape.scaled(0.5, rest[1].value));
    let square = tape.mul(half, half);
    let excess = tape.sub(square, product);
    let reach = tape.call(Kernel::Sqrt, &[excess]);
    let fast = tape.add(half, reach);
    rates.extend([tape.div(product, fast), fast]);
    let pole = |i: usize| {
        let (rate, mut others) = (rates[i], vec![rates[i]]);
        others.extend((0..i).map(|j| tape.sub(rate, rates[j])));
        others.extend((i + 1..rates.len()).map(|j| tape.sub(rates[j], rate)));
        let (size, scale) = (
            divide(tape, &mut polynomial.to_vec(), rate).size,
            tape.product(&others),
        );
        let ratio = tape.div(size, scale);
        Pole {
            rate,
            order: 1,
            condition: tape.call(Kernel::Abs, &[ratio]),
        }
    };
    (0..rates.len()).map(pole).collect()
}

/// The least rate at which a polynomial is 0, by at most so many `steps` of Laguerre's method from below; or NaN.
fn least_root(tape: &mut Tape, polynomial: &[Sum], from: Id, steps: usize) -> Id {
    if steps == 0 {
        return tape.constant(f64::NAN);
    }
    let (degree, mut rest) = ((polynomial.len() - 1) as f64, polynomial.to_vec());
    let [value, first, second] = [(); 3].map(|()| divide(tape, &mut rest, from).value);
    let (square, product) = (tape.mul(first, first), tape.mul(value, second));
    let terms = [(degree - 1.0, square), (-2.0 * degree, product)];
    let terms = terms.map(|(weight, term)| tape.scaled(weight * (degree - 1.0), term));
    let spread = tape.sum(&terms);
    let spread = tape.call(Kernel::Abs, &[spread]);
    let spread = tape.call(Kernel::Sqrt, &[spread]);
    let (above, below) = (tape.scaled(degree, value), tape.add(first, spread));
    let step = tape.div(above, below);
    let next = tape.add(from, step);
    // After a division the sizes are those of its terms, and here the coefficients themselves count.
    let mut own: Vec<Sum> = (polynomial.iter().map(|sum| Sum::positive(sum.value))).collect();
    let left = divide(tape, &mut own, next);
    let (residual, allowed) = (
        tape.call(Kernel::Abs, &[left.value]),
        tape.scaled(RESIDUAL, left.size),
    );
    let later = least_root(tape, polynomial, next, steps - 1);
    tape.select(residual, allowed, next, later)
}
