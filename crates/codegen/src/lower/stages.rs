//! A lifetime as the paths through a few exponential stages. Each path is one positive term, and
//! series, parallel and standby all keep that form, so nothing cancels however the rates lie.

use relform_algebra::{ExpTerm, Expr, Graph, Sign, factor, sign};
use relform_model::{Block, Law, Member, Shape, StateGraph, forms};

use crate::stable::{Term, in_newton_form, newton_terms};

/// The most terms in one curve, and the most stages in one term.
const MAX_TERMS: usize = 48;
const MAX_STAGES: usize = 12;

/// A derivative with more stages than this, in all its terms, is not worth a search for a form of one sign.
const MAX_REGROUPED: usize = 5;

/// The steps of algebra for tidying one rate or coefficient.
const TIDY_STEPS: usize = 2_000;

/// The reliability and the density of a block.
#[derive(Clone)]
pub(super) struct Stages<'g> {
    pub(super) reliability: Vec<Term<'g>>,
    pub(super) density: Vec<Term<'g>>,
    /// The probability that it has failed at time 0.
    dead: Expr<'g>,
}

/// The terms with equal rates merged; `None` if they are too many.
fn merged<'g>(terms: impl IntoIterator<Item = Term<'g>>) -> Option<Vec<Term<'g>>> {
    let mut all: Vec<Term> = Vec::new();
    for mut term in terms.into_iter().filter(|term| !term.coefficient.is_zero()) {
        term.rates.sort();
        match all.iter().position(|known| known.rates == term.rates) {
            Some(i) => all[i].coefficient = all[i].coefficient + term.coefficient,
            None if all.len() < MAX_TERMS && term.rates.len() <= MAX_STAGES => all.push(term),
            None => return None,
        }
    }
    Some(all)
}

fn convolved<'g>(a: &[Term<'g>], b: &[Term<'g>]) -> Option<Vec<Term<'g>>> {
    let joined = |a: &Term<'g>, b: &Term<'g>| Term {
        coefficient: a.coefficient * b.coefficient,
        rates: [&a.rates[..], &b.rates].concat(),
    };
    merged(a.iter().flat_map(|a| b.iter().map(move |b| joined(a, b))))
}

/// Two paths side by side: one term for each order in which their steps can interleave.
fn multiplied<'g>(a: &[Term<'g>], b: &[Term<'g>]) -> Option<Vec<Term<'g>>> {
    let mut terms = Vec::new();
    for (a, b) in a.iter().flat_map(|a| b.iter().map(move |b| (a, b))) {
        let mut open = vec![(0, 0, Vec::new())];
        while let Some((i, j, mut rates)) = open.pop() {
            rates.push(a.rates[i] + b.rates[j]);
            let next = [(i + 1, j), (i, j + 1)]
                .into_iter()
                .filter(|&(i, j)| i < a.rates.len() && j < b.rates.len());
            open.extend(next.map(|(i, j)| (i, j, rates.clone())));
            if rates.len() + 1 == a.rates.len() + b.rates.len() {
                terms.push(Term {
                    coefficient: a.coefficient * b.coefficient,
                    rates,
                });
            }
            if terms.len() > 8 * MAX_TERMS {
                return None;
            }
        }
    }
    merged(terms)
}

fn added<'g>(a: Vec<Term<'g>>, b: Vec<Term<'g>>) -> Option<Vec<Term<'g>>> {
    merged(a.into_iter().chain(b))
}

impl<'g> Stages<'g> {
    /// `None` if the block is no short sum of exponentials.
    pub(super) fn of(block: &Block<'g>) -> Option<Stages<'g>> {
        let combined =
            |members: &[Member<'g>], pair: fn(&Stages<'g>, &Stages<'g>) -> Option<Stages<'g>>| {
                let mut all: Option<Stages> = None;
                for member in members {
                    let count = member.count().as_integer().filter(|&n| {
                        n <= MAX_STAGES as i64 && !matches!(member, Member::Each { .. })
                    })?;
                    let unit = relform_syntax::with_stack(|| Stages::of(member.block()))?;
                    for _ in 0..count {
                        all = Some(match all {
                            Some(all) => pair(&all, &unit)?,
                            None => unit.clone(),
                        });
                    }
                }
                all
            };
        if let Some(rate) = constant_rate(block) {
            let stage = |coefficient| {
                merged([Term {
                    coefficient,
                    rates: vec![-rate],
                }])
            };
            return Some(Stages {
                reliability: stage(block.graph().one())?,
                density: stage(rate)?,
                dead: block.graph().zero(),
            });
        }
        match block.shape() {
            Shape::Law(law, arguments) => Stages::of_law(law, arguments),
            Shape::Series(members) if members.len() <= MAX_TERMS => {
                combined(members, Stages::series)
            }
            Shape::Parallel(members) => combined(members, Stages::parallel),
            Shape::Standby(members) => combined(members, Stages::then),
            Shape::States(chain) => Stages::of_graph(block.graph(), chain),
            Shape::AtLeast(needed, members) => match members[..] {
                [Member::Copies(count, ref unit)] => {
                    let (rate, k, n) = (
                        constant_rate(unit)?,
                        needed.as_integer()?,
                        count.as_integer()?,
                    );
                    (k > 0 && n - k < MAX_STAGES as i64).then(|| {
                        Stages::of_chain(block.graph(), (k..=n).rev().map(|working| working * rate))
                    })?
                }
                _ => None,
            },
            _ => None,
        }
    }

    /// The density, and a term without a stage for a failure at time 0.
    pub(super) fn failures(&self) -> Vec<Term<'g>> {
        let at_once = Term {
            coefficient: self.dead,
            rates: Vec::new(),
        };
        let all = self.density.iter().cloned().chain([at_once]);
        all.filter(|term| !term.coefficient.is_zero()).collect()
    }

    pub(super) fn unreliability(&self) -> Vec<Term<'g>> {
        let (mut terms, zero) = (self.failures(), self.dead.graph().zero());
        terms.iter_mut().for_each(|term| term.rates.push(zero));
        terms
    }

    /// The rates of its stages in order, each as often as one path has it.
    pub(super) fn rates(&self) -> Vec<Expr<'g>> {
        let mut rates: Vec<Expr> = all_rates(&self.reliability)
            .into_iter()
            .map(|rate| -rate)
            .collect();
        rates.sort();
        rates
    }

    /// The rates of its stages, if it goes through all of them one after another.
    pub(super) fn as_chain(&self) -> Option<impl Iterator<Item = Expr<'g>>> {
        let [path] = &self.density[..] else {
            return None;
        };
        let rates = || path.rates.iter().map(|&rate| -rate);
        let is_whole =
            self.dead.is_zero() && path.coefficient == self.dead.graph().product(rates());
        is_whole.then(rates)
    }

    /// The derivative of the reliability by a symbol as terms of one sign, and whether it is their sum
    /// times the time. It has that form by a common factor of all rates, and often by a probability.
    pub(super) fn derivative(&self, by: Expr<'g>) -> Option<(Vec<Term<'g>>, bool)> {
        let with = |terms: &[Term<'g>], coefficient: &dyn Fn(Expr<'g>) -> Expr<'g>| {
            merged(terms.iter().map(|term| Term {
                coefficient: coefficient(term.coefficient),
                rates: term.rates.clone(),
            }))
        };
        let rates = || self.reliability.iter().flat_map(|term| &term.rates);
        if rates().all(|rate| !rate.depends_on(by)) {
            let terms = with(&self.reliability, &|coefficient| coefficient.diff(by))?;
            return has_one_sign(&terms).then_some((terms, false));
        }
        let budget = by.graph().budget(TIDY_STEPS);
        let tidy = |expr: Expr<'g>| factor(expr, &budget).unwrap_or(expr);
        let scales =
            |expr: Expr<'g>, power: usize| !tidy(expr / by.powi(power as i64)).depends_on(by);
        let is_scale = rates().all(|&rate| scales(rate, 1))
            && (self.reliability.iter()).all(|term| scales(term.coefficient, term.rates.len() - 1));
        let terms = with(&self.density, &|coefficient| -tidy(coefficient / by))?;
        (is_scale && self.is_positive()).then_some((terms, true))
    }

    /// That derivative as terms of one sign, where it has no simpler such form. By a rate, a term's is the term with that
    /// stage twice. Those cancel against the derivatives of the coefficients, and Newton's form does so exactly.
    pub(super) fn regrouped_derivative(&self, by: Expr<'g>) -> Option<Vec<Term<'g>>> {
        let mut terms = Vec::new();
        for Term { coefficient, rates } in &self.reliability {
            terms.push(Term {
                coefficient: coefficient.diff(by),
                rates: rates.clone(),
            });
            terms.extend(rates.iter().map(|&rate| Term {
                coefficient: *coefficient * rate.diff(by),
                rates: [&rates[..], &[rate]].concat(),
            }));
        }
        let terms = merged(terms)?;
        if has_one_sign(&terms) {
            return Some(terms);
        }
        let mut rates = all_rates(&terms);
        (rates.len() <= MAX_REGROUPED).then_some(())?;
        rates.sort_by_key(|&rate| (!rate.depends_on(by), rate));
        let reversed = rates.iter().rev().copied().collect();
        [rates, reversed].iter().find_map(|rates| {
            let form = in_newton_form(&terms, rates, &by.graph().budget(TIDY_STEPS));
            form.ok().filter(|form| has_one_sign(form))
        })
    }

    /// The symbols on which it depends.
    pub(super) fn symbols(&self) -> Vec<Expr<'g>> {
        let terms = self.reliability.iter();
        let parts = terms.flat_map(|term| term.rates.iter().chain([&term.coefficient]));
        let mut symbols: Vec<Expr> = parts.flat_map(|part| part.symbols()).collect();
        symbols.sort();
        symbols.dedup();
        symbols
    }

    /// Whether no term can be negative.
    pub(super) fn is_positive(&self) -> bool {
        self.reliability
            .iter()
            .chain(&self.density)
            .all(|term| is_nonnegative(term.coefficient))
    }

    fn series(&self, other: &Stages<'g>) -> Option<Stages<'g>> {
        Some(Stages {
            dead: self.dead + (1 - self.dead) * other.dead,
            reliability: multiplied(&self.reliability, &other.reliability)?,
            density: added(
                multiplied(&self.density, &other.reliability)?,
                multiplied(&self.reliability, &other.density)?,
            )?,
        })
    }

    fn parallel(&self, other: &Stages<'g>) -> Option<Stages<'g>> {
        let (failed, other_failed) = (self.unreliability(), other.unreliability());
        let alone = added(
            multiplied(&self.reliability, &other_failed)?,
            multiplied(&failed, &other.reliability)?,
        )?;
        Some(Stages {
            dead: self.dead * other.dead,
            reliability: added(multiplied(&self.reliability, &other.reliability)?, alone)?,
            density: added(
                multiplied(&self.density, &other_failed)?,
                multiplied(&failed, &other.density)?,
            )?,
        })
    }

    fn then(&self, spare: &Stages<'g>) -> Option<Stages<'g>> {
        let mut density = convolved(&self.failures(), &spare.failures())?;
        // A term without a stage takes no time.
        density.retain(|term| !term.rates.is_empty());
        Some(Stages {
            reliability: added(
                self.reliability.clone(),
                convolved(&self.failures(), &spare.reliability)?,
            )?,
            density,
            dead: self.dead * spare.dead,
        })
    }

    fn of_chain(graph: Graph<'g>, rates: impl Iterator<Item = Expr<'g>>) -> Option<Stages<'g>> {
        let (mut path, mut reliability) = (
            Term {
                coefficient: graph.one(),
                rates: Vec::new(),
            },
            Vec::new(),
        );
        for rate in rates {
            path.rates.push(-rate);
            reliability.push(path.clone());
            path.coefficient = path.coefficient * rate;
        }
        Some(Stages {
            reliability: merged(reliability)?,
            density: merged([path])?,
            dead: graph.zero(),
        })
    }

    /// A cycle makes paths without end, and so gives `None`.
    fn of_graph(graph: Graph<'g>, chain: &StateGraph<'g>) -> Option<Stages<'g>> {
        if !chain.starts_new() || chain.transitions.len() > 4 * MAX_TERMS {
            return None;
        }
        let (mut reliability, mut density) = (Vec::new(), Vec::new());
        let mut open = vec![(
            0,
            Term {
                coefficient: graph.one(),
                rates: Vec::new(),
            },
        )];
        while let Some((state, mut path)) = open.pop() {
            let exits = || {
                chain
                    .transitions
                    .iter()
                    .filter(move |exit| exit.from == state)
            };
            // Shares of one rate add up to that rate.
            let outflow = graph.sum(exits().map(|exit| -exit.rate));
            let tidy = factor(outflow, &graph.budget(TIDY_STEPS)).ok();
            let tidy = tidy.filter(|tidy| tidy.symbols().len() < outflow.symbols().len());
            path.rates.push(tidy.unwrap_or(outflow));
            if path.rates.len() >= MAX_STAGES || reliability.len() > 2 * MAX_TERMS {
                return None;
            }
            for exit in exits() {
                let onward = Term {
                    coefficient: path.coefficient * exit.rate,
                    rates: path.rates.clone(),
                };
                match chain.states[exit.to].is_up {
                    true => open.push((exit.to, onward)),
                    false => density.push(onward),
                }
            }
            reliability.push(path);
        }
        Some(Stages {
            reliability: merged(reliability)?,
            density: merged(density)?,
            dead: graph.zero(),
        })
    }

    /// Newton's form with the fastest decay first, which is a chain of stages if the law is one.
    fn of_law(law: &Law<'g>, arguments: &[Expr<'g>]) -> Option<Stages<'g>> {
        let graph = law.reliability.graph();
        let budget = graph.small_budget();
        let values: Vec<(Expr, Expr)> = law
            .parameters
            .iter()
            .copied()
            .zip(arguments.iter().copied())
            .collect();
        let form = |curve: Expr<'g>| {
            let terms = ExpTerm::all_of(curve, graph.time(), &budget).ok()?;
            let mut rates: Vec<Expr> = Vec::new();
            for term in &terms {
                let missing = (term.power as usize + 1)
                    .saturating_sub(rates.iter().filter(|&&rate| rate == term.rate).count());
                let place = rates
                    .iter()
                    .position(|&rate| is_nonnegative(rate - term.rate))
                    .unwrap_or(rates.len());
                rates.splice(place..place, std::iter::repeat_n(term.rate, missing));
            }
            let alone = |term: &ExpTerm<'g>| Term {
                coefficient: term.coefficient * graph.integer(i64::from(term.power) + 1).gamma(),
                rates: vec![term.rate; term.power as usize + 1],
            };
            let form = match (rates.len() <= MAX_STAGES).then_some(&rates)? {
                // A mixture is a sum of positive terms as it stands.
                _ if terms.iter().all(|term| is_nonnegative(term.coefficient)) => {
                    terms.iter().map(alone).collect()
                }
                rates => newton_terms(&terms, rates, &budget).ok()?,
            };
            let with_arguments = |term: Term<'g>| Term {
                coefficient: term.coefficient.substitute(&values),
                rates: term
                    .rates
                    .iter()
                    .map(|rate| rate.substitute(&values))
                    .collect(),
            };
            merged(form.into_iter().map(with_arguments))
                .filter(|form| form.iter().all(|term| !term.coefficient.is_undefined()))
        };
        let reliability = form(law.reliability)?;
        let at_start: Expr = graph.sum(
            reliability
                .iter()
                .filter(|term| term.rates.len() == 1)
                .map(|term| term.coefficient),
        );
        Some(Stages {
            reliability,
            density: form(-law.reliability.diff(graph.time()))?,
            dead: 1 - at_start,
        })
    }
}

/// The rates of merged terms, each as often as one term has it.
fn all_rates<'g>(terms: &[Term<'g>]) -> Vec<Expr<'g>> {
    let mut rates: Vec<Expr> = Vec::new();
    for equal in terms
        .iter()
        .flat_map(|term| term.rates.chunk_by(|a, b| a == b))
    {
        let known = rates.iter().filter(|&&rate| rate == equal[0]).count();
        rates.extend(equal.iter().skip(known));
    }
    rates
}

fn has_one_sign(terms: &[Term]) -> bool {
    let all = |sign: i64| (terms.iter()).all(|term| is_nonnegative(sign * term.coefficient));
    all(1) || all(-1)
}

fn is_nonnegative(expr: Expr) -> bool {
    expr.range().is_nonnegative()
        || matches!(
            sign(expr, &expr.graph().budget(2_000)),
            Sign::Zero | Sign::Positive | Sign::Nonnegative
        )
}

/// The failure rate of a block, if it is constant.
pub(super) fn constant_rate<'g>(block: &Block<'g>) -> Option<Expr<'g>> {
    match block.shape() {
        Shape::Law(law, arguments) => {
            let values: Vec<(Expr, Expr)> = law
                .parameters
                .iter()
                .copied()
                .zip(arguments.iter().copied())
                .collect();
            Some(forms::constant_rate(law.reliability)?.substitute(&values))
                .filter(|rate| !rate.is_undefined())
        }
        Shape::Series(members) => {
            let of_member = |member: &Member<'g>| {
                let rate = relform_syntax::with_stack(|| constant_rate(member.block()))?;
                Some(match *member {
                    Member::Each {
                        index,
                        lower,
                        upper,
                        ..
                    } => Expr::bind(relform_algebra::Binder::Sum, index, lower, upper, rate),
                    _ => member.count() * rate,
                })
            };
            let rates: Option<Vec<_>> = members.iter().map(of_member).collect();
            Some(block.graph().sum(rates?))
        }
        _ => None,
    }
}
