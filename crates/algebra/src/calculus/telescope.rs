//! The search for identities between sums: Gosper's algorithm with Zeilberger's parameters, and the
//! linear algebra under it (M. Petkovšek, H. Wilf and D. Zeilberger, A = B, 1996, chapters 5 and 6).
//!
//! Every result here is a guess, which may have poles where the terms have none. Whoever proves with
//! one checks the identity, and that its parts have values.

use std::collections::BTreeMap;

use super::rewrite::ring;
use crate::normal::poly::Monomial;
use crate::normal::{Form, Purpose, Ring};
use crate::{Budget, Expr, Kind, TooHard};

const MAX_DEGREE: usize = 12;

/// Factors that lie further apart than this are treated as unrelated.
const MAX_SHIFT: i64 = 16;

/// A combination of terms that is a difference.
#[derive(Clone, Debug)]
pub struct Telescoping<'g> {
    /// The weight of each of the other terms. That of the first is 1.
    pub weights: Vec<Expr<'g>>,
    /// The first term times this rational function is the antidifference: the combination is that at the
    /// next index, less that at the index.
    pub ratio: Expr<'g>,
}

/// `above/below` in lowest terms, with gamma functions and binomial coefficients cancelled.
pub fn quotient<'g>(
    above: Expr<'g>,
    below: Expr<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, TooHard> {
    let mut ring = ring(Purpose::Proof, budget);
    let form = ring.form(above / below)?;
    ring.write_factored(&form)
}

/// Weights, free of `unknowns`, with which the sum of `exprs` is free of them too. The last is 1.
pub fn cancelling<'g>(
    exprs: &[Expr<'g>],
    unknowns: &[Expr<'g>],
    budget: &Budget<'g>,
) -> Result<Vec<Expr<'g>>, TooHard> {
    let mut ring = ring(Purpose::Proof, budget);
    let holds_unknown = |ring: &Ring<'_, 'g>, atom| {
        let atom = ring.atom_expr(atom);
        unknowns.iter().any(|&unknown| atom.depends_on(unknown))
    };
    let mut columns = Vec::new();
    for &expr in exprs {
        let form = ring.form(expr)?;
        let mut terms = (ring.collect_by(&form, holds_unknown)?).ok_or(TooHard::NoRelation)?;
        terms.retain(|term| !term.0.is_one());
        columns.push(terms);
    }
    let weights = solve(&mut ring, columns)?;
    weights.iter().map(|one| ring.write_factored(one)).collect()
}

/// Weights, of which the last is 1, with which the columns add up to 0. A free one is 0.
fn solve(ring: &mut Ring, columns: Vec<Vec<(Monomial, Form)>>) -> Result<Vec<Form>, TooHard> {
    let last = columns.len() - 1;
    let mut by_monomial: BTreeMap<Monomial, Vec<Form>> = BTreeMap::new();
    for (place, column) in columns.into_iter().enumerate() {
        for (monomial, entry) in column {
            let row = by_monomial.entry(monomial);
            row.or_insert_with(|| vec![Form::ZERO; last + 1])[place] = entry;
        }
    }
    let (mut rows, mut pivots): (Vec<_>, Vec<(usize, Vec<Form>)>) =
        (by_monomial.into_values().collect(), Vec::new());
    for place in 0..last {
        let Some(found) = rows.iter().rposition(|row| !row[place].is_zero()) else {
            continue;
        };
        let pivot = rows.remove(found);
        for row in rows.iter_mut().filter(|row| !row[place].is_zero()) {
            let share = ring.over(&row[place], &pivot[place])?;
            for (entry, own) in row.iter_mut().zip(&pivot).skip(place) {
                let part = ring.times(&share, own)?;
                let rest = ring.minus(entry, &part)?;
                *entry = ring.lowest_terms(&rest)?;
            }
        }
        pivots.push((place, pivot));
    }
    if rows.iter().any(|row| !row[last].is_zero()) {
        return Err(TooHard::NoRelation);
    }
    let mut weights = vec![Form::ZERO; last + 1];
    weights[last] = Form::ONE;
    for (place, pivot) in pivots.into_iter().rev() {
        let parts = (place + 1..=last).map(|later| ring.times(&pivot[later], &weights[later]));
        let parts = parts.collect::<Result<_, _>>()?;
        let total = ring.sum(parts)?;
        let weight = ring.over(&total.negated(), &pivot[place])?;
        weights[place] = ring.lowest_terms(&weight)?;
    }
    Ok(weights)
}

/// A combination of `term` and `others` that telescopes in `index`. `term` must be hypergeometric: its
/// ratio from one index to the next is rational. Another that is no rational multiple of it gets the weight 0.
pub fn telescope<'g>(
    term: Expr<'g>,
    others: &[Expr<'g>],
    index: Expr<'g>,
    budget: &Budget<'g>,
) -> Result<Telescoping<'g>, TooHard> {
    let graph = term.graph();
    let mut gosper = Gosper {
        ring: ring(Purpose::Proof, budget),
        index,
    };
    let mut ratios = Vec::new();
    for &other in others {
        ratios.push(gosper.rational(other / term)?.unwrap_or(graph.zero()));
    }
    let mut common = graph.one();
    for &ratio in &ratios {
        common = common * graph.product(gosper.bases(ratio * common, -1));
    }
    let kernel = term / common;
    let step = gosper.rational(gosper.shifted(kernel, 1) / kernel)?;
    let [above, below, polynomial] = gosper.separated(step.ok_or(TooHard::NoRelation)?)?;
    let below = gosper.shifted(below, -1);
    let sides = (ratios.iter().copied().chain([graph.one()])).map(|one| one * common * polynomial);
    let sides: Vec<Expr> = sides.collect();
    let count = gosper.unknown_count(above, below, &sides)?;
    let image = |power| below * index.powi(power) - above * (index + 1).powi(power);
    let mut columns = Vec::new();
    for column in (0..count as i64).map(image).chain(sides) {
        columns.push(gosper.terms(column)?);
    }
    let solution = solve(&mut gosper.ring, columns)?;
    let solution = solution.iter().map(|one| gosper.ring.write_factored(one));
    let solution: Vec<Expr> = solution.collect::<Result<_, _>>()?;
    let unknown = graph.sum((0..count).map(|power| solution[power] * index.powi(power as i64)));
    let ratio = gosper.rational(below * unknown / (polynomial * common))?;
    Ok(Telescoping {
        weights: solution[count..count + others.len()].to_vec(),
        ratio: ratio.ok_or(TooHard::NoRelation)?,
    })
}

struct Gosper<'a, 'g> {
    ring: Ring<'a, 'g>,
    index: Expr<'g>,
}

impl<'g> Gosper<'_, 'g> {
    fn shifted(&self, expr: Expr<'g>, by: i64) -> Expr<'g> {
        expr.substitute(&[(self.index, self.index + by)])
    }

    fn is_rational(&self, expr: Expr<'g>) -> bool {
        expr.nodes().into_iter().all(|node| match node.kind() {
            Kind::Pow(_, power) if power.as_integer().is_some() => true,
            Kind::Pow(..) | Kind::Apply(..) | Kind::Bind(_) => !node.depends_on(self.index),
            _ => true,
        })
    }

    /// `expr` factored, if it is rational in the index.
    fn rational(&mut self, expr: Expr<'g>) -> Result<Option<Expr<'g>>, TooHard> {
        let form = self.ring.form(expr)?;
        let factored = self.ring.write_factored(&form)?;
        Ok(self.is_rational(factored).then_some(factored))
    }

    /// The factors in the index above the line for a `side` of 1, or below it for -1, each as often as it occurs.
    fn bases(&self, factored: Expr<'g>, side: i64) -> Vec<Expr<'g>> {
        let powers = factored.factors().into_iter().map(Expr::as_power);
        let copies = |(base, power): (Expr<'g>, Expr<'g>)| {
            let count = (power.as_integer().unwrap_or(0) * side).clamp(0, MAX_SHIFT);
            std::iter::repeat_n(base, count as usize)
        };
        (powers.filter(|power| power.0.depends_on(self.index)))
            .flat_map(copies)
            .collect()
    }

    fn terms(&mut self, polynomial: Expr<'g>) -> Result<Vec<(Monomial, Form)>, TooHard> {
        let form = self.ring.form(polynomial)?;
        (self.ring.collect_in(&form, self.index)?).ok_or(TooHard::NoRelation)
    }

    /// Every coefficient, from the constant up.
    fn coefficients(&mut self, polynomial: Expr<'g>) -> Result<Vec<Form>, TooHard> {
        let mut dense = Vec::new();
        for (monomial, coefficient) in self.terms(polynomial)? {
            let power = monomial.0.first().map_or(Some(0), |entry| entry.1.whole());
            let power = power.and_then(|power| usize::try_from(power).ok());
            let power = (power.filter(|power| *power <= 2 * MAX_DEGREE)).ok_or(TooHard::Budget)?;
            dense.resize(dense.len().max(power + 1), Form::ZERO);
            dense[power] = coefficient;
        }
        Ok(dense)
    }

    /// For two polynomials of one degree, the difference of their second coefficients, each over its first.
    fn lag(&mut self, a: &[Form], b: &[Form]) -> Result<Option<i64>, TooHard> {
        let ([.., a1, a0], [.., b1, b0]) = (a, b) else {
            return Ok(None);
        };
        let (a, b) = (self.ring.over(a1, a0)?, self.ring.over(b1, b0)?);
        let gap = self.ring.minus(&a, &b)?;
        Ok(self.ring.write_factored(&gap)?.as_integer())
    }

    /// Polynomials `a`, `b` and `c` with `step = a(i)/b(i) * c(i + 1)/c(i)`, where no factor of `a` is
    /// one of `b` at a later index.
    fn separated(&mut self, step: Expr<'g>) -> Result<[Expr<'g>; 3], TooHard> {
        let graph = step.graph();
        let (mut below, mut polynomial) = (self.bases(step, -1), graph.one());
        for top in self.bases(step, 1) {
            let own = self.coefficients(top)?;
            let mut nearest: Option<(i64, usize)> = None;
            for (place, &bottom) in below.iter().enumerate() {
                let (other, degree) = (self.coefficients(bottom)?, own.len() as i64 - 1);
                if other.len() == own.len()
                    && let Some(shift) = self.lag(&own, &other)?.map(|lag| lag / degree)
                    && (1..=MAX_SHIFT).contains(&shift)
                    && nearest.is_none_or(|nearest| shift < nearest.0)
                    && (self.rational(top / self.shifted(bottom, shift))?)
                        .is_some_and(|ratio| !ratio.depends_on(self.index))
                {
                    nearest = Some((shift, place));
                }
            }
            if let Some((shift, place)) = nearest {
                let bottom = below.remove(place);
                polynomial =
                    polynomial * graph.product((0..shift).map(|j| self.shifted(bottom, j)));
            }
        }
        let below = graph.product(below);
        let above = self.rational(step * below * polynomial / self.shifted(polynomial, 1))?;
        Ok([above.ok_or(TooHard::NoRelation)?, below, polynomial])
    }

    /// How many coefficients an `x` may have for which `a*x(i + 1) - b*x(i)` is a combination of `sides`.
    fn unknown_count(
        &mut self,
        a: Expr<'g>,
        b: Expr<'g>,
        sides: &[Expr<'g>],
    ) -> Result<usize, TooHard> {
        let mut longest = 0;
        for &side in sides {
            longest = longest.max(self.coefficients(side)?.len());
        }
        let gap = self.coefficients(a - b)?.len();
        let (a, b) = (self.coefficients(a)?, self.coefficients(b)?);
        let length = a.len().max(b.len());
        let count = match gap == length {
            true => (longest + 1).saturating_sub(length),
            // The first terms cancel, and for one degree the second ones do too.
            false => {
                let special = self.lag(&b, &a)?.and_then(|lag| usize::try_from(lag).ok());
                ((longest + 2).saturating_sub(length)).max(special.map_or(0, |degree| degree + 1))
            }
        };
        Ok(count.min(MAX_DEGREE + 1))
    }
}
