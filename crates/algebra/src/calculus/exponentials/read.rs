//! Reads expressions as sums of `c * t^k * exp(r*t)`.
//!
//! The walk follows the expression, so coefficients of different exponentials are never brought
//! over one denominator.

use rustc_hash::FxHashMap;

use super::ExpTerm;
use crate::normal::{Form, Purpose, Ring};
use crate::{Budget, Expr, Function, Kind, Rational, TooHard, deeper};

impl<'g> ExpTerm<'g> {
    /// `expr` as a sum of such terms, no two with the same power and identical rates. Terms of one rate
    /// stand together, in rising powers. Rates that differ as expressions may still be equal in value.
    pub fn all_of(
        expr: Expr<'g>,
        t: Expr<'g>,
        budget: &Budget<'g>,
    ) -> Result<Vec<ExpTerm<'g>>, TooHard> {
        let ring = crate::calculus::rewrite::ring(Purpose::Rewriting, budget);
        let mut walk = Walk {
            ring,
            t,
            done: FxHashMap::default(),
        };
        let terms = match walk.terms(expr) {
            // What is in the way may cancel.
            Err(TooHard::NoExponentialSum) => walk.by_normal_form(expr)?,
            terms => terms?,
        };
        let mut written = Vec::with_capacity(terms.len());
        for Term {
            rate,
            power,
            coefficient,
        } in terms
        {
            let (coefficient, rate) = (
                walk.ring.write_factored(&coefficient)?,
                walk.ring.write_factored(&rate)?,
            );
            written.push(ExpTerm {
                coefficient,
                power,
                rate,
            });
        }
        written.sort_by_key(|term| (term.rate, term.power));
        Ok(written)
    }
}

#[derive(Clone)]
struct Term {
    rate: Form,
    power: u32,
    coefficient: Form,
}

struct Walk<'a, 'g> {
    ring: Ring<'a, 'g>,
    t: Expr<'g>,
    done: FxHashMap<Expr<'g>, Vec<Term>>,
}

impl<'g> Walk<'_, 'g> {
    fn terms(&mut self, expr: Expr<'g>) -> Result<Vec<Term>, TooHard> {
        if let Some(known) = self.done.get(&expr) {
            self.ring.budget.spend(known.len())?;
            return Ok(known.clone());
        }
        let terms = deeper(|| self.expand(expr))?;
        self.done.insert(expr, terms.clone());
        Ok(terms)
    }

    fn expand(&mut self, expr: Expr<'g>) -> Result<Vec<Term>, TooHard> {
        let one = || {
            vec![Term {
                rate: Form::ZERO,
                power: 0,
                coefficient: Form::ONE,
            }]
        };
        match expr.kind() {
            _ if !expr.depends_on(self.t) => {
                let coefficient = self.ring.form(expr)?;
                self.gather(vec![Term {
                    rate: Form::ZERO,
                    power: 0,
                    coefficient,
                }])
            }
            Kind::Add(terms) => {
                let parts: Result<Vec<_>, _> = terms.iter().map(|&term| self.terms(term)).collect();
                self.gather(parts?.concat())
            }
            Kind::Mul(factors) => factors.iter().try_fold(one(), |product, &factor| {
                let factor = self.terms(factor)?;
                self.times(&product, &factor)
            }),
            Kind::Pow(base, exponent) if *base != self.t && exponent.as_integer() > Some(1) => {
                let base = self.terms(*base)?;
                (0..exponent.as_integer().unwrap_or(0))
                    .try_fold(one(), |product, _| self.times(&product, &base))
            }
            Kind::Apply(Function::GammaP, arguments) => {
                self.by_normal_form(1 - Expr::apply(Function::GammaQ, arguments.clone()))
            }
            _ => self.by_normal_form(expr),
        }
    }

    fn by_normal_form(&mut self, expr: Expr<'g>) -> Result<Vec<Term>, TooHard> {
        let (form, t) = (self.ring.form(expr)?, self.t);
        let mut terms = Vec::new();
        for (monomial, coefficient) in self
            .ring
            .collect_in(&form, t)?
            .ok_or(TooHard::NoExponentialSum)?
        {
            let (mut exponent, mut power) = (expr.graph().zero(), 0);
            for factor in self.ring.write_term(&monomial, &Rational::ONE).factors() {
                match (factor.arguments_of(Function::Exp), factor.as_power()) {
                    _ if factor.is_one() => {}
                    (Some(arguments), _) => exponent = exponent + arguments[0],
                    (_, (base, n)) if base == t => {
                        power = n
                            .as_integer()
                            .and_then(|n| n.try_into().ok())
                            .ok_or(TooHard::NoExponentialSum)?
                    }
                    (_, (base, n)) if !base.depends_on(t) && base.range().is_positive() => {
                        exponent = exponent + n * base.ln()
                    }
                    _ => return Err(TooHard::NoExponentialSum),
                }
            }
            let rate: Expr = expr
                .graph()
                .sum(exponent.terms().into_iter().map(|term| term / t));
            if rate.depends_on(t) {
                return Err(TooHard::NoExponentialSum);
            }
            terms.push(Term {
                rate: self.ring.form(rate)?,
                power,
                coefficient,
            });
        }
        self.gather(terms)
    }

    fn times(&mut self, a: &[Term], b: &[Term]) -> Result<Vec<Term>, TooHard> {
        self.ring.budget.spend(1 + 4 * a.len() * b.len())?;
        let mut products = Vec::with_capacity(a.len() * b.len());
        for x in a {
            for y in b {
                products.push(Term {
                    rate: self.ring.sum(vec![x.rate.clone(), y.rate.clone()])?,
                    power: x.power.checked_add(y.power).ok_or(TooHard::Budget)?,
                    coefficient: self.ring.times(&x.coefficient, &y.coefficient)?,
                });
            }
        }
        self.gather(products)
    }

    /// Adds like terms.
    fn gather(&mut self, terms: Vec<Term>) -> Result<Vec<Term>, TooHard> {
        let mut places: FxHashMap<(Form, u32), usize> = FxHashMap::default();
        let mut groups: Vec<(Form, u32, Vec<Form>)> = Vec::new();
        for term in terms {
            let rate = self.ring.factored(&term.rate)?;
            let place = *places.entry((rate, term.power)).or_insert(groups.len());
            if place == groups.len() {
                groups.push((term.rate, term.power, Vec::new()));
            }
            groups[place].2.push(term.coefficient);
        }
        let mut gathered = Vec::with_capacity(groups.len());
        for (rate, power, parts) in groups {
            let coefficient = self.ring.sum(parts)?;
            gathered.extend((!coefficient.is_zero()).then_some(Term {
                rate,
                power,
                coefficient,
            }));
        }
        Ok(gathered)
    }
}
