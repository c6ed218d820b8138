//! Finds the form of an expression that keeps its digits.
//!
//! Every rewrite here is an identity. Which one to use is decided by trial: each candidate is run at
//! the probes with an estimate of its rounding error, and the first good one wins, or else the best.
//! That only chooses the form: what its accuracy rests on is settled in [`recheck`].

mod breakdown;
mod complement;
mod conjugate;
mod divided;
mod edges;
mod hidden;
mod law;
mod normal;
mod plain;
mod probes;
mod product;
mod rational;
mod recheck;
mod remainder;
mod scaled;
mod template;
mod trial;

use std::rc::Rc;

use relform_algebra::{Budget, Expr, Function, Graph, Kind};
use relform_tape::rounding::Rounded;
use relform_tape::{Id, Kernel, Premises, Tape};
use rustc_hash::FxHashMap;

pub(crate) use divided::{Term, in_newton_form, newton_terms};
pub(crate) use law::{UNDERFLOWING, density_after, hazard_after};
pub(crate) use normal::{reflected, with_normal_tails};
pub(crate) use plain::number;
pub(crate) use recheck::{Recheck, variable};
pub(crate) use template::{LAW_RESULTS, Template};
use trial::Trial;

/// The search for a form ends at one whose estimated error is within so many roundings.
const GOOD_VALUE: f64 = 60.0;

/// Likewise for a derivative. Most change sign somewhere.
const GOOD_DERIVATIVE: f64 = 250.0;

/// A form within so many roundings is not worth a branch, which would slow it.
const WORTH_A_BRANCH: f64 = 800.0;

/// The steps of algebra for one template, and for one rewrite of it.
const TEMPLATE_STEPS: usize = 600_000;
const REWRITE_STEPS: usize = 40_000;

/// A way to write an expression otherwise, if it applies.
type Rewrite<'g> = fn(&mut Stabiliser<'g>, Expr<'g>) -> Option<Expr<'g>>;

/// The search for the forms of one template.
struct Stabiliser<'g> {
    graph: Graph<'g>,
    tape: Tape,
    /// What each parameter of the tape stands for.
    leaves: Vec<Expr<'g>>,
    /// Those that only overflow if they are far from 1.
    shapes: Vec<Expr<'g>>,
    trial: Trial,
    /// What the analysis of the tape may assume.
    premises: Premises,
    /// The error that a good form may have, in roundings.
    roundings: f64,
    faults: FxHashMap<Id, f64>,
    budget: Budget<'g>,
    /// The size of the tape at which the present search stops.
    last_step: usize,
    /// Whether the present search may branch.
    is_thorough: bool,
    singularities: breakdown::Singularities,
    /// Each step that takes a limit at an edge, with a symbol that is fixed there.
    patched: Vec<(Id, Expr<'g>)>,
    steps: FxHashMap<Expr<'g>, Id>,
    improved: FxHashMap<Expr<'g>, Expr<'g>>,
    /// For a factor of a fraction, and whether it must be shifted, its form.
    mended_factors: FxHashMap<(Expr<'g>, bool), Expr<'g>>,
    /// See [`Stabiliser::factored`].
    quotients: FxHashMap<Expr<'g>, (Kernel, Expr<'g>)>,
    /// The stable form of 1 minus the last argument of an incomplete beta function.
    complements: FxHashMap<Expr<'g>, Expr<'g>>,
}

impl<'g> Stabiliser<'g> {
    /// Prepares for expressions in the symbols of these.
    fn new(graph: Graph<'g>, exprs: &[Expr<'g>]) -> Stabiliser<'g> {
        let mut leaves: Vec<Expr> = Vec::new();
        for symbol in exprs.iter().flat_map(|&expr| hidden::fixed_leaves(expr)) {
            if symbol != graph.time() && !leaves.contains(&symbol) {
                leaves.push(symbol);
            }
        }
        let mut tape = Tape::default();
        let parameter =
            |(position, &leaf)| (leaf, tape.push(relform_tape::Op::Parameter(position)));
        Stabiliser {
            graph,
            steps: leaves.iter().enumerate().map(parameter).collect(),
            trial: Trial::new(graph, &leaves, exprs),
            shapes: leaves
                .iter()
                .copied()
                .filter(|&leaf| probes::is_shape(leaf, exprs))
                .collect(),
            tape,
            leaves,
            premises: Premises::default(),
            roundings: GOOD_VALUE,
            faults: FxHashMap::default(),
            last_step: usize::MAX,
            is_thorough: false,
            singularities: breakdown::Singularities::of(exprs),
            patched: Vec::new(),
            budget: graph.budget(TEMPLATE_STEPS),
            improved: FxHashMap::default(),
            mended_factors: FxHashMap::default(),
            quotients: FxHashMap::default(),
            complements: FxHashMap::default(),
        }
    }

    fn values(&mut self, id: Id) -> Rc<[Rounded]> {
        self.trial.values(&self.tape, &self.leaves, id)
    }

    /// Leaves out the probes at which `is_outside` holds of a step.
    fn ignore(&mut self, id: Id, is_outside: impl Fn(Rounded) -> bool) {
        self.trial.ignore(&self.tape, &self.leaves, id, is_outside);
    }

    /// The digits that a step loses, summed over the probes; 0 if it is good.
    fn fault_of(&mut self, id: Id) -> f64 {
        if let Some(&known) = self.faults.get(&id) {
            return known;
        }
        let values = self.values(id);
        let fault = self.trial.fault(&values, self.roundings, &|_| 0.0);
        self.faults.insert(id, fault);
        fault
    }

    /// Sets the error that a good form may have.
    fn allow(&mut self, roundings: f64) {
        self.roundings = roundings;
        self.faults.retain(|_, fault| *fault == 0.0);
    }

    /// Starts a search that may add so many steps to the tape. A thorough one tries again what others left faulty.
    fn allow_effort(&mut self, steps: usize, is_thorough: bool) {
        if is_thorough || self.is_spent() {
            let (faults, known) = (&self.faults, &self.steps);
            self.improved
                .retain(|_, form| known.get(form).and_then(|id| faults.get(id)) == Some(&0.0));
        }
        if is_thorough {
            self.mended_factors.clear();
        }
        (self.last_step, self.is_thorough) = (self.tape.size() + steps, is_thorough);
    }

    fn is_spent(&self) -> bool {
        self.tape.size() > self.last_step
    }

    fn fault(&mut self, expr: Expr<'g>) -> f64 {
        let id = self.plain(expr);
        self.fault_of(id)
    }

    /// Whichever loses less; `first` unless `second` is clearly better.
    fn better(&mut self, first: Expr<'g>, second: Expr<'g>) -> Expr<'g> {
        let (old, new) = (self.fault(first), self.fault(second));
        if new < old - 0.3 || (new == 0.0 && old > 0.0) {
            second
        } else {
            first
        }
    }

    /// Runs a piece of algebra within the budget.
    fn attempt<T>(
        &self,
        work: impl FnOnce(&Budget<'g>) -> Result<T, relform_algebra::TooHard>,
    ) -> Option<T> {
        self.budget.attempt(REWRITE_STEPS, work).ok()
    }

    /// The best form of an expression that can be found.
    fn improve(&mut self, expr: Expr<'g>) -> Expr<'g> {
        if let Some(&known) = self.improved.get(&expr) {
            return known;
        }
        if plain::is_leaf(expr) || self.fault(expr) == 0.0 || self.is_spent() {
            return expr;
        }
        // A rewrite that leads back here gets the expression as it is.
        self.improved.insert(expr, expr);
        let best = relform_syntax::with_stack(|| self.mend(expr));
        self.improved.insert(expr, best);
        self.improved.insert(best, best);
        best
    }

    fn mend(&mut self, expr: Expr<'g>) -> Expr<'g> {
        let rewrites: &[Rewrite] = match expr.kind() {
            // No form of the operands alone can cancel a pole.
            Kind::Add(_) | Kind::Mul(_)
                if expr
                    .terms()
                    .iter()
                    .any(|term| term.factors().into_iter().any(plain::is_pole)) =>
            {
                &[
                    Self::by_fraction,
                    Self::by_complement,
                    Self::by_common_factor,
                    Self::by_operands,
                ]
            }
            Kind::Add(_) => &[
                |search, sum| Some(search.improve(reflected(sum)?)),
                Self::by_complement,
                Self::by_branches,
                Self::by_conjugate,
                Self::by_ratio_of_logarithms,
                Self::by_common_factor,
                Self::by_fraction,
                Self::by_operands,
            ],
            Kind::Mul(_) => &[Self::by_operands, Self::by_fraction],
            Kind::Apply(Function::Ln, _) => &[Self::by_logarithm, Self::by_operands],
            Kind::Pow(..) => &[Self::by_operands, Self::by_exponential],
            _ => &[Self::by_operands],
        };
        let has_tails = expr.terms().len() > 1 && expr.nodes().into_iter().any(normal::is_normal);
        // The probes forgive the rounding of an exponent, and so would see too little gain in these.
        let for_tails: [Rewrite; 2] = [Self::by_mass_between, Self::by_common_exponent];
        for rewrite in for_tails.into_iter().filter(|_| has_tails) {
            if let Some(candidate) = rewrite(self, expr)
                && self.fault(candidate) <= self.fault(expr)
            {
                return candidate;
            }
        }
        let mut best = expr;
        for rewrite in rewrites {
            if let Some(candidate) = rewrite(self, expr) {
                best = self.better(best, candidate);
                if self.fault(best) == 0.0 || self.is_spent() {
                    return best;
                }
            }
        }
        match expr.kind() {
            Kind::Add(_) | Kind::Mul(_) if self.is_thorough => {
                let best = self.where_it_cancels(expr, best);
                self.with_remainders(expr, best)
            }
            _ => best,
        }
    }

    fn by_operands(&mut self, expr: Expr<'g>) -> Option<Expr<'g>> {
        if let Some(&[.., x]) = expr.arguments_of(Function::BetaI) {
            let (stable, rest) = (self.improve(x), self.improve(1 - x));
            self.complements.insert(stable, rest);
            self.steps.remove(&expr);
        }
        Some(expr.map_children(|operand| self.improve(operand)))
    }

    /// A sum with one choice among its terms, as a choice between sums, each of which may cancel less.
    fn by_branches(&mut self, sum: Expr<'g>) -> Option<Expr<'g>> {
        let mut choices = sum.terms().into_iter().filter_map(|term| {
            let choice = term.split_coefficient().1;
            Some((term, term / choice, choice.arguments_of(Function::IfLess)?))
        });
        let (Some((term, weight, &[a, b, x, y])), None) = (choices.next(), choices.next()) else {
            return None;
        };
        let [x, y] = [x, y].map(|side| {
            let spread = self
                .graph
                .sum(side.terms().into_iter().map(|part| weight * part));
            self.improve(sum - term + spread)
        });
        Some(a.if_less(b, x, y))
    }

    fn by_common_factor(&mut self, sum: Expr<'g>) -> Option<Expr<'g>> {
        let (common, rest) = rational::common_factor(
            self.graph,
            &Some(sum.terms()).filter(|terms| terms.len() > 1)?,
        );
        (!common.is_one()).then(|| self.improve(common * rest))
    }
}
