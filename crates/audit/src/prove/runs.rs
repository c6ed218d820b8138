//! Writing finite sums and products through a few of them, which then count as unknowns.
//!
//! Two are related if their terms agree after a shift or a reversal of the index, or an exchange of two
//! sums. Sums of hypergeometric terms are also related, or closed, where a combination of their terms
//! telescopes. Either holds on a common stretch, and the terms outside it are written out.

use relform_algebra::{Binder, Binding, Expr, Function, Kind, Range, quotient, telescope};
use relform_model::Comparison;

use super::Prover;
use super::goal::Goal;
use super::scope::{Scope, outside_binders};
use crate::{Proof, Rule};

/// No more terms are written out at an end.
const MAX_LOOSE: i64 = 6;

const MAX_UNKNOWNS: usize = 10;

/// A sum or a product of `count` terms, whose index starts at 0.
#[derive(Clone, Copy)]
pub(super) struct Run<'g> {
    pub binder: Binder,
    pub index: Expr<'g>,
    pub term: Expr<'g>,
    pub count: Expr<'g>,
}

/// The unknowns through which some expressions have been written.
#[derive(Clone)]
pub(super) struct Basis<'g> {
    goal: Goal<'g>,
    index: Expr<'g>,
    runs: Vec<Run<'g>>,
    /// The symbol of each run, and what it stands for.
    pub unknowns: Vec<(Expr<'g>, Expr<'g>)>,
    /// Each sum or product that has been met, in terms of the unknowns.
    written: Vec<(Expr<'g>, Expr<'g>)>,
    /// The proofs of the relations.
    pub premises: Vec<Proof<'g>>,
    /// What must not be negative, if there are to be enough terms for the relations.
    pub margins: Vec<Expr<'g>>,
}

/// A run in terms of others, its proof, and how many terms the two have in common.
type Relation<'g> = (Expr<'g>, Proof<'g>, Expr<'g>);

impl<'g> Run<'g> {
    /// `None` unless the ends are whole.
    pub fn of(binding: &Binding<'g>, index: Expr<'g>) -> Option<Self> {
        let (own, body) = binding.open();
        let is_finite = binding.lower.range().whole && binding.upper.range().whole;
        (is_finite && matches!(binding.binder, Binder::Sum | Binder::Product)).then(|| Run {
            binder: binding.binder,
            index,
            term: body.substitute(&[(own, binding.lower + index)]),
            count: binding.upper - binding.lower + 1,
        })
    }

    fn at(self, place: Expr<'g>) -> Expr<'g> {
        self.term.substitute(&[(self.index, place)])
    }

    fn reversed(self) -> Self {
        Run {
            term: self.at(self.count - 1 - self.index),
            ..self
        }
    }

    /// A double sum over a rectangle or a triangle, with its inner sum outside.
    fn exchanged(self) -> Option<Self> {
        let (i, graph, last) = (self.index, self.index.graph(), self.count - 1);
        let (node, inner) =
            self.term
                .factors()
                .into_iter()
                .find_map(|factor| match factor.kind() {
                    Kind::Bind(of) if of.binder == Binder::Sum && self.binder == Binder::Sum => {
                        Some((factor, Run::of(of, i).map(|_| of)?))
                    }
                    _ => None,
                })?;
        let ((j, body), [low, high]) = (inner.open(), [inner.lower, inner.upper]);
        let is_fixed = |end: Expr<'g>| !end.depends_on(i);
        let is_ordered = |a: Expr<'g>, b: Expr<'g>| (b - a).range().is_nonnegative();
        let ([first, end], [from, to]) = match (is_fixed(low), is_fixed(high)) {
            (true, true) => ([low, high], [graph.zero(), last]),
            (true, _) if is_fixed(high - i) && is_ordered(high - i, low) => {
                ([low, high - i + last], [j - (high - i), last])
            }
            (_, true) if is_fixed(low - i) && is_ordered(high - (low - i), last) => {
                ([low - i, high], [graph.zero(), j - (low - i)])
            }
            _ => return None,
        };
        let across = Expr::bind(Binder::Sum, i, from, to, self.term / node * body);
        Some(Run {
            term: across.substitute(&[(j, first + i)]),
            count: end - first + 1,
            ..self
        })
    }

    /// The sum or product of the terms before `from`, and of those from `to` on.
    fn outside(self, from: i64, to: Expr<'g>) -> Option<Expr<'g>> {
        let graph = self.index.graph();
        let after = (0..(self.count - to).as_integer()?).map(|step| to + step);
        let places = (0..from).map(|place| graph.integer(place)).chain(after);
        let terms = places.map(|place| self.at(place));
        Some(match self.binder {
            Binder::Product => graph.product(terms),
            _ => graph.sum(terms),
        })
    }

    /// How many more terms it has than `other`, if those are few.
    fn excess(self, other: Run<'g>) -> Option<i64> {
        let excess = (self.count - other.count).as_integer()?;
        (self.binder == other.binder && excess.abs() <= MAX_LOOSE).then_some(excess)
    }
}

impl<'g> Basis<'g> {
    /// For a goal that has no conditions.
    pub fn new(goal: &Goal<'g>) -> Self {
        Basis {
            goal: goal.clone(),
            index: goal.new_symbol("i", Range::COUNT),
            runs: Vec::new(),
            unknowns: Vec::new(),
            written: Vec::new(),
            premises: Vec::new(),
            margins: Vec::new(),
        }
    }

    /// `expr` with the sums and products themselves in place of the unknowns.
    pub fn restored(&self, expr: Expr<'g>) -> Expr<'g> {
        expr.substitute(&self.unknowns)
    }

    /// That `expr` is 0 at each index from `from` up to `to`, which is left out.
    fn for_each(&self, expr: Expr<'g>, from: i64, to: Expr<'g>) -> Goal<'g> {
        let goal = Goal {
            expr,
            is_equation: true,
            given: Vec::new(),
        };
        (goal.assuming(to - 1 - self.index, Comparison::AtMost))
            .assuming(self.index - from, Comparison::AtMost)
    }
}

/// With gamma functions for binomial coefficients, which is right where those are regular.
fn in_gamma_functions(expr: Expr) -> Expr {
    expr.map_nodes(&mut |node| match node.arguments_of(Function::Binomial) {
        Some(&[n, k]) => (n + 1).gamma() / ((k + 1).gamma() * (n - k + 1).gamma()),
        _ => node,
    })
}

impl<'g> Prover<'g> {
    /// `expr` in terms of the unknowns of `basis`, which gains those that are needed.
    pub(super) fn express(&mut self, basis: &mut Basis<'g>, expr: Expr<'g>) -> Option<Expr<'g>> {
        let runs = outside_binders(expr)
            .into_iter()
            .filter_map(|node| match node.kind() {
                Kind::Bind(binding) => Some((node, Run::of(binding, basis.index)?)),
                _ => None,
            });
        let mut runs: Vec<(Expr, Run)> = runs.collect();
        // A longer product can be written through a shorter one, and not the other way round.
        runs.sort_by_key(|(node, run)| (run.count.terms()[0].as_integer().unwrap_or(0), *node));
        for (node, run) in runs {
            if basis.written.iter().any(|known| known.0 == node) {
                continue;
            }
            let value = match self.relation(basis, run) {
                Some((value, proof, common)) => {
                    let value = self.express(basis, value)?;
                    basis.margins.push(common);
                    basis.premises.push(proof.of(crate::Statement {
                        fact: (Comparison::Equal, node - basis.restored(value)),
                        given: Vec::new(),
                    }));
                    value
                }
                None => {
                    let place = Some(basis.runs.len()).filter(|place| *place < MAX_UNKNOWNS)?;
                    let name = basis.goal.new_names("S").nth(place)?;
                    let range = Range {
                        whole: false,
                        ..node.range()
                    };
                    let unknown = expr.graph().symbol(&name, range);
                    basis.runs.push(run);
                    basis.unknowns.push((unknown, node));
                    unknown
                }
            };
            basis.written.push((node, value));
        }
        Some(expr.substitute(&basis.written)).filter(|expr| !expr.is_undefined())
    }

    fn relation(&mut self, basis: &Basis<'g>, run: Run<'g>) -> Option<Relation<'g>> {
        let ways = [Some(run), run.exchanged()].into_iter().flatten();
        for way in ways.flat_map(|way| [way, way.reversed()]) {
            for (&old, &(unknown, _)) in basis.runs.iter().zip(&basis.unknowns) {
                let Some(excess) = way.excess(old) else {
                    continue;
                };
                let shifts = [0, excess, 1, -1];
                let mut shifts = (0..4)
                    .filter(|&i| !shifts[..i].contains(&shifts[i]))
                    .map(|i| shifts[i]);
                if let found @ Some(_) =
                    shifts.find_map(|shift| self.term_by_term(basis, way, shift, old, unknown))
                {
                    return found;
                }
            }
        }
        let has_partner = basis.runs.iter().any(|&old| run.excess(old).is_some());
        self.telescoped(basis, run)
            .or_else(|| has_partner.then(|| self.telescoped(basis, run.reversed()))?)
            .or_else(|| self.telescoped(basis, run.exchanged()?))
    }

    /// `new` through `old`, if its term `shift` places on is one multiple of the other's at every index.
    /// That multiple must be regular.
    fn term_by_term(
        &mut self,
        basis: &Basis<'g>,
        new: Run<'g>,
        shift: i64,
        old: Run<'g>,
        unknown: Expr<'g>,
    ) -> Option<Relation<'g>> {
        let (graph, index) = (unknown.graph(), basis.index);
        let (from, to) = (
            (-shift).max(0),
            old.count + (new.excess(old)? - shift).min(0),
        );
        let (term, loose) = (new.at(index + shift), old.outside(from, to)?);
        let ratio = |a, b| {
            self.algebra(|budget| quotient(in_gamma_functions(a), in_gamma_functions(b), budget))
        };
        let is_plain = |term: Expr<'g>| {
            let mut nodes = term.nodes().into_iter();
            term.binder_depth() == 0 && !nodes.any(Expr::is_switch)
        };
        let multiple = match () {
            _ if term == old.term => graph.one(),
            _ if is_plain(term) && is_plain(old.term) => ratio(term, old.term)?,
            // Inner sums are short at one end.
            _ => [graph.integer(from), to - 1]
                .into_iter()
                .filter_map(|place| ratio(new.at(place + shift), old.at(place)))
                .find(|ratio| ratio.binder_depth() == 0 && !ratio.is_zero())
                .unwrap_or(graph.one()),
        };
        if multiple.depends_on(index)
            || (new.binder == Binder::Product && !loose.is_one())
            || !self.is_regular(&Scope::of(&basis.goal), multiple, &|_| true)
        {
            return None;
        }
        let each = basis.for_each(term - multiple * old.term, from, to);
        let proof = each
            .is_plausible(&self.budget)
            .then(|| self.all(Rule::Termwise, [each]))??;
        let own = new.outside(from + shift, to + shift)?;
        let value = match new.binder {
            Binder::Product => multiple.pow(old.count) * unknown * own,
            _ => multiple * (unknown - loose) + own,
        };
        Some((value, proof, to - from))
    }

    /// `new` through the sums of the basis, by Zeilberger's algorithm. The terms and their antidifference
    /// must be regular on the common stretch, so that the identity of meromorphic functions holds there.
    fn telescoped(&mut self, basis: &Basis<'g>, new: Run<'g>) -> Option<Relation<'g>> {
        let (graph, index) = (basis.index.graph(), basis.index);
        let is_plain = |run: &Run<'g>| run.binder == Binder::Sum && run.term.binder_depth() == 0;
        let runs = basis.runs.iter().copied().zip(&basis.unknowns);
        let mut others: Vec<_> = runs
            .filter(|(old, _)| is_plain(old) && new.excess(*old).is_some())
            .map(|(old, unknown)| (old, unknown.0))
            .collect();
        let terms: Vec<Expr> = others
            .iter()
            .map(|old| in_gamma_functions(old.0.term))
            .collect();
        let own = is_plain(&new).then(|| in_gamma_functions(new.term))?;
        let found = self.algebra(|budget| telescope(own, &terms, index, budget))?;
        let mut weights = found.weights.iter();
        others.retain(|_| weights.next().is_some_and(|weight| !weight.is_zero()));
        let weights = found.weights.iter().filter(|weight| !weight.is_zero());
        let mut parts = vec![(graph.one(), new)];
        parts.extend(weights.zip(&others).map(|(&weight, old)| (weight, old.0)));
        let combination = graph.sum(parts.iter().map(|(weight, run)| *weight * run.term));
        let excess = parts.iter().filter_map(|part| new.excess(part.1)).max()?;
        let certificate = self.cancelled(found.ratio, new.term)?;
        let scope = Scope::of(&basis.goal);
        let is_regular = |expr, from, last| {
            self.is_regular(&scope.with(index, graph.integer(from), last), expr, &|_| {
                true
            })
        };
        let stretches = [
            (0, 0),
            (0, 1),
            (1, 0),
            (1, 1),
            (0, 2),
            (1, 2),
            (2, 1),
            (2, 2),
        ];
        let stretches = stretches.map(|(from, short)| (from, new.count - excess - short));
        let (from, to) = stretches.into_iter().find(|&(from, to)| {
            is_regular(certificate, from, to)
                && parts.iter().all(|&(weight, run)| {
                    is_regular(weight, from, to) && is_regular(run.term, from, to - 1)
                })
        })?;
        let at = |place| certificate.substitute(&[(index, place)]);
        if !self.is_zero(in_gamma_functions(
            combination - at(index + 1) + certificate,
        )) {
            return None;
        }
        let mut value = at(to) - at(graph.integer(from));
        for &(weight, run) in &parts {
            value = value + weight * run.outside(from, to)?;
        }
        for (part, (_, unknown)) in parts[1..].iter().zip(others) {
            value = value - part.0 * unknown;
        }
        Some((
            value,
            Proof::by(Rule::Telescoping(certificate, index)),
            to - from,
        ))
    }

    /// `rational*term`, without the factors that the two would cancel.
    fn cancelled(&self, rational: Expr<'g>, term: Expr<'g>) -> Option<Expr<'g>> {
        let graph = term.graph();
        let is_algebraic = |factor: &Expr<'g>| {
            factor.nodes().into_iter().all(|node| match node.kind() {
                Kind::Pow(_, power) => power.as_integer().is_some(),
                kind => !matches!(kind, Kind::Apply(..)),
            })
        };
        let (own, rest): (Vec<Expr>, Vec<Expr>) =
            term.factors().into_iter().partition(is_algebraic);
        let front = rational * graph.product(own);
        Some(self.algebra(|budget| quotient(front, graph.one(), budget))? * graph.product(rest))
    }
}
