//! The leading terms of an expression as a symbol falls to 0.
//!
//! Each node keeps a few terms and a bound on the rest, so a large product is never multiplied out.
//! Where terms cancel, the walk is repeated with more of them. Exponents may be expressions, as in
//! `t^shape`, and coefficients may hold `ln(x)`. A coefficient counts as nonzero unless it is
//! identically 0, so that one which is divided by is not 0 is an obligation of the series.

mod bindings;
mod functions;
mod perturbed;
mod truncated;

use rustc_hash::FxHashMap;

use crate::calculus::limit::{far_variable, in_the_end};
use crate::normal::{Form, Purpose, Ring, has_special_parts};
use crate::{
    Budget, Conditional, End, Expr, Kind, Obligations, Range, TooHard, deeper, prove_zero,
};
use truncated::Truncated;

/// How many terms beyond those wanted may be carried.
const MAX_EXTRA_WIDTH: usize = 96;
const ZERO_STEPS: usize = 50_000;

/// The leading terms of an expression as a symbol falls to 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series<'g> {
    /// Each coefficient, which is not identically 0, and its exponent; the largest term first. A
    /// coefficient may hold the logarithm of the symbol.
    pub terms: Vec<(Expr<'g>, Expr<'g>)>,
    /// Whether it is proved that nothing follows these terms. If not, there are as many as were asked for.
    pub exact: bool,
}

/// A series whose terms need not be in one order for all parameters, such as `t + t^shape`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layers<'g> {
    /// Groups of coefficients and exponents. Each term is smaller than one in the group before it.
    pub layers: Vec<Vec<(Expr<'g>, Expr<'g>)>>,
    /// Whether it is proved that nothing follows them. If not, there are as many as were asked for.
    pub exact: bool,
}

/// The first `terms` nonzero terms of `expr` as `x` falls to 0. No other term is as large as the first
/// varying one for any value of a parameter; later terms may tie, as `t^2` and `t^(n + 1)` do at `n = 1`.
pub fn series<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    terms: usize,
    budget: &Budget<'g>,
) -> Result<Conditional<'g, Series<'g>>, TooHard> {
    let mut expander = Expander::new(x, Ties::Ignored, budget);
    let Layers { layers, exact } = expander.with_logarithms(expr, terms)?;
    let mut deciding = layers.clone();
    if expander.has_ignored_a_tie {
        let has_constant = layers.iter().flatten().take(1).all(|term| term.1.is_zero());
        deciding.extend(
            layered_series(expr, x, terms.min(1 + usize::from(has_constant)), budget)?
                .assumed(&expander.obligations)
                .layers,
        );
    }
    match deciding.iter().all(|layer| layer.len() == 1) {
        true => expander.finish(
            Series {
                terms: layers.concat(),
                exact,
            },
            None,
        ),
        false => Err(TooHard::Unordered),
    }
}

/// The first `layers` groups of terms of `expr` as `x` falls to 0.
pub fn layered_series<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    layers: usize,
    budget: &Budget<'g>,
) -> Result<Conditional<'g, Layers<'g>>, TooHard> {
    let mut expander = Expander::new(x, Ties::Kept, budget);
    let found = expander.with_logarithms(expr, layers)?;
    expander.finish(found, None)
}

/// The terms that decide a limit, for every value of the other symbols, with `log` for `ln(x)`.
/// With `only_if_large`, terms that go to 0 may be left out.
pub(crate) fn dominant<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    log: Expr<'g>,
    only_if_large: bool,
    budget: &Budget<'g>,
) -> Result<Conditional<'g, Vec<(Expr<'g>, Expr<'g>)>>, TooHard> {
    let mut expander = Expander::new(x, Ties::All, budget);
    let terms = expander.layers(expr, 1, only_if_large)?.layers.concat();
    let terms = terms
        .into_iter()
        .map(|(c, e)| (c.substitute(&[(expander.log, log)]), e));
    let terms = terms.collect();
    expander.finish(terms, Some(log))
}

/// What becomes of two exponents of which one is never less than the other, but may be equal to it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ties {
    /// They are in order.
    Ignored,
    /// They have no order, unless they are equal only by being 0.
    Kept,
    /// They have no order.
    All,
}

struct Expander<'a, 'g> {
    ring: Ring<'a, 'g>,
    x: Expr<'g>,
    /// Stands for `ln(x)` in coefficients.
    log: Expr<'g>,
    ties: Ties,
    has_ignored_a_tie: bool,
    /// How many terms each node keeps.
    width: usize,
    done: FxHashMap<Expr<'g>, Truncated<'g>>,
    varying: FxHashMap<Expr<'g>, bool>,
    order: FxHashMap<(Expr<'g>, Expr<'g>), crate::Sign>,
    /// The variables of the integrals that enclose the present node.
    integrating: Vec<Expr<'g>>,
    /// The indices of the sums and products that do.
    indices: Vec<Expr<'g>>,
    /// The variables of those that have been left.
    ended: Vec<Expr<'g>>,
    obligations: Obligations<'g>,
    /// The leading coefficients that were divided by.
    leads: Vec<Form>,
}

impl<'a, 'g> Expander<'a, 'g> {
    fn new(x: Expr<'g>, ties: Ties, budget: &'a Budget<'g>) -> Self {
        let negative = Range {
            upper: End {
                value: -1.0,
                open: true,
            },
            ..Range::REAL
        };
        Expander {
            ring: crate::calculus::rewrite::ring(Purpose::Rewriting, budget),
            x,
            log: x.graph().fresh("ln", negative),
            ties,
            has_ignored_a_tie: false,
            width: 0,
            done: FxHashMap::default(),
            varying: FxHashMap::default(),
            order: FxHashMap::default(),
            integrating: Vec::new(),
            indices: Vec::new(),
            ended: Vec::new(),
            obligations: Obligations::default(),
            leads: Vec::new(),
        }
    }

    /// `result` with its obligations. In those the logarithm becomes `log`, or else gives way to what keeps them
    /// from 0 as it falls.
    fn finish<T>(
        mut self,
        result: T,
        log: Option<Expr<'g>>,
    ) -> Result<Conditional<'g, T>, TooHard> {
        for lead in &self.leads {
            self.obligations.nonzero(match log {
                Some(_) => self.ring.write_factored(lead)?,
                None => self.ring.write(lead)?,
            });
        }
        // Those of an index have been restated, and one inside an integral is 0 at single places only.
        for &variable in &self.ended {
            for factor in self.obligations.take(variable) {
                let parts = crate::factor(factor, self.ring.budget)?;
                self.obligations
                    .nonzero(crate::graph::separate(parts, variable).0);
            }
        }
        let factors = self.obligations.take(self.log);
        if !factors.is_empty() {
            let y = far_variable(self.x.graph());
            for factor in factors {
                self.obligations
                    .nonzero(factor.substitute(&[(self.log, log.unwrap_or(-y))]));
            }
            in_the_end(&self.obligations, y, self.ring.budget)?;
        }
        Ok(self.obligations.attach(result))
    }

    fn with_logarithms(&mut self, expr: Expr<'g>, wanted: usize) -> Result<Layers<'g>, TooHard> {
        let closed =
            crate::calculus::sums::close_all(expr, self.x, &self.obligations, self.ring.budget);
        let mut found = self.layers(closed, wanted, false)?;
        for term in found.layers.iter_mut().flatten() {
            term.0 = term.0.substitute(&[(self.log, self.x.ln())]);
        }
        Ok(found)
    }

    fn layers(
        &mut self,
        expr: Expr<'g>,
        wanted: usize,
        only_if_large: bool,
    ) -> Result<Layers<'g>, TooHard> {
        let (mut extra, mut last_count, mut checked) = (0, None, None);
        while extra <= MAX_EXTRA_WIDTH {
            self.width = wanted.max(1) + extra;
            extra += 1 + extra / 3;
            self.done.clear();
            let mut series = match self.of(expr) {
                Err(TooHard::TermsCancel) => continue,
                series => series?,
            };
            if only_if_large
                && series
                    .exponents()
                    .all(|exponent| self.is_beyond(exponent, expr.graph().zero()))
            {
                return Ok(Layers {
                    layers: Vec::new(),
                    exact: false,
                });
            }
            // When more depth brings no more terms, there may be none.
            let count = Some(series.terms.len());
            if std::mem::replace(&mut last_count, count) == count && checked != count {
                checked = count;
                if self.is_all(expr, &series)? {
                    series.rest.clear();
                }
            }
            let mut layers = Vec::new();
            while layers.len() < wanted && !series.is_zero() {
                let Ok(layer) = self.first_layer(&series) else {
                    break;
                };
                series
                    .terms
                    .retain(|term| layer.iter().all(|taken| taken.0 != term.0));
                layers.push(layer);
            }
            if layers.len() == wanted || series.is_zero() {
                let mut write = |(exponent, c): &(Expr<'g>, Form)| {
                    Ok((self.ring.write_factored(c)?, *exponent))
                };
                let layers = layers
                    .iter()
                    .map(|layer| layer.iter().map(&mut write).collect());
                return Ok(Layers {
                    layers: layers.collect::<Result<_, _>>()?,
                    exact: series.is_zero(),
                });
            }
        }
        Err(TooHard::TermsCancel)
    }

    /// Whether the terms found are proved to be the whole expression.
    fn is_all(&mut self, expr: Expr<'g>, series: &Truncated<'g>) -> Result<bool, TooHard> {
        let mut difference = vec![-expr];
        for (exponent, coefficient) in &series.terms {
            difference.push(self.ring.write(coefficient)? * self.x.pow(*exponent));
        }
        let difference = expr
            .graph()
            .sum(difference)
            .substitute(&[(self.log, self.x.ln())]);
        Ok(self.is_proved_zero(difference))
    }

    fn is_proved_zero(&self, expr: Expr<'g>) -> bool {
        let budget = self.ring.budget;
        crate::sample::seen_signs(expr, budget) == (false, false)
            && budget.attempt(ZERO_STEPS.min(budget.left() / 4), |budget| {
                prove_zero(expr, budget)
            }) == Ok(true)
    }

    /// Whether a coefficient is 0, also by the identities that the ring keeps for proofs.
    fn is_nothing(&mut self, coefficient: &Form) -> Result<bool, TooHard> {
        if self.ring.vanishes(coefficient)? {
            return Ok(true);
        }
        let mut atoms = coefficient
            .factors
            .iter()
            .flat_map(|entry| self.ring.poly(entry.0).atoms());
        if !atoms.any(|atom| has_special_parts(self.ring.atom_expr(atom))) {
            return Ok(false);
        }
        let written = self.ring.write(coefficient)?;
        Ok(self.is_proved_zero(written))
    }

    fn holds_logarithm(&self, form: &Form) -> bool {
        let inside = form
            .factors
            .iter()
            .flat_map(|entry| self.ring.poly(entry.0).atoms());
        let mut atoms = form.monomial.0.iter().map(|entry| entry.0).chain(inside);
        atoms.any(|atom| self.ring.atom_expr(atom).depends_on(self.log))
    }

    fn varies(&mut self, expr: Expr<'g>) -> bool {
        if expr == self.x || expr.symbol_bits() & self.x.symbol_bits() == 0 {
            return expr == self.x;
        }
        if let Some(&known) = self.varying.get(&expr) {
            return known;
        }
        let mut varies = false;
        deeper(|| {
            expr.kind()
                .for_each_child(|child| varies = varies || self.varies(child))
        });
        self.varying.insert(expr, varies);
        varies
    }

    fn of(&mut self, expr: Expr<'g>) -> Result<Truncated<'g>, TooHard> {
        if let Some(known) = self.done.get(&expr) {
            return Ok(known.clone());
        }
        self.ring.budget.spend(2)?;
        let series = deeper(|| self.expand(expr))?;
        self.check_bounded(&series)?;
        self.done.insert(expr, series.clone());
        Ok(series)
    }

    fn expand(&mut self, expr: Expr<'g>) -> Result<Truncated<'g>, TooHard> {
        if !self.varies(expr) {
            let value = self.ring.form(expr)?;
            return Ok(if self.is_nothing(&value)? {
                Truncated::default()
            } else {
                Truncated::constant(expr.graph(), value)
            });
        }
        match expr.kind() {
            Kind::Add(terms) => {
                let parts = terms.iter().map(|&term| Ok((Form::ONE, self.of(term)?)));
                let parts: Vec<_> = parts.collect::<Result<_, _>>()?;
                self.combine(&parts, Vec::new())
            }
            Kind::Mul(factors) => self.of_factors(factors),
            Kind::Pow(base, exponent) if self.varies(*exponent) => {
                let (base, exponent) = (self.of(*base)?, self.of(*exponent)?);
                let logarithm = self.ln(&base)?;
                let product = self.times(&logarithm, &exponent)?;
                self.exp(product)
            }
            Kind::Pow(base, exponent) => {
                let base = self.of(*base)?;
                self.pow(&base, *exponent)
            }
            Kind::Apply(function, arguments) => self.of_function(expr, *function, arguments),
            Kind::Bind(binding) => self.of_binding(binding),
            _ => Ok(Truncated::monomial(expr.graph().one(), Form::ONE)),
        }
    }

    /// By halves, so that long coefficients are added few times.
    fn of_factors(&mut self, factors: &[Expr<'g>]) -> Result<Truncated<'g>, TooHard> {
        if let [only] = factors {
            return self.of(*only);
        }
        let (left, right) = factors.split_at(factors.len() / 2);
        let (left, right) = (self.of_factors(left)?, self.of_factors(right)?);
        self.times(&left, &right)
    }
}
