//! Stable forms of a number or of a lifetime, found once and copied to wherever they are used.

use std::sync::Arc;

use relform_algebra::{Binder, Expr, ExprId, Function, Graph, Kind};
use relform_tape::NEAR_ZERO;
use relform_tape::{Derivatives, Id, Op, Rules, Tape};

use super::breakdown::cannot_cancel;
use super::normal::derivative_of;
use super::recheck::Finding;
use super::{GOOD_DERIVATIVE, Recheck, Stabiliser, Term, WORTH_A_BRANCH};

/// The steps of tape that the search for one form may try.
const EFFORT: usize = 700;

/// The steps of tape and of algebra, and the most symbols, for a search that only betters a good form.
pub(super) const BONUS_EFFORT: usize = 60;
pub(super) const BONUS_STEPS: usize = 1_500;
const BONUS_SYMBOLS: usize = 2;

/// How many results a lifetime's template has before its derivatives.
pub(crate) const LAW_RESULTS: usize = 5;

/// A small tape whose parameters stand for symbols and for what is no arithmetic.
#[derive(Debug)]
pub(crate) struct Template {
    pub(crate) tape: Tape,
    /// What each parameter stands for.
    pub(crate) leaves: Vec<ExprId>,
    pub(crate) results: Vec<Id>,
    /// For each result, where it must check itself.
    pub(crate) rechecks: Vec<Recheck>,
    /// Pairs of steps of which the second is less by 1, on which a proof may rest.
    pub(crate) excesses: Vec<Id>,
    /// Whether it is a law whose density may be infinite.
    pub(crate) has_pole: bool,
}

/// A template depends on its key alone, so a file with many uses of a law pays for it once.
#[derive(PartialEq, Eq, Hash)]
enum Key {
    Number(ExprId, Vec<ExprId>, Vec<ExprId>),
    Law(ExprId, Vec<ExprId>),
}

fn ids(exprs: &[Expr]) -> Vec<ExprId> {
    exprs.iter().map(|expr| expr.id()).collect()
}

/// The template that `search` finds. If its values fail in a setting that it had not tried, it searches
/// once more with that setting.
fn searched<'g>(
    graph: Graph<'g>,
    exprs: &[Expr<'g>],
    search: impl Fn(Stabiliser<'g>) -> (Template, Option<Vec<f64>>),
) -> Template {
    let (first, lesson) = search(Stabiliser::new(graph, exprs));
    let Some(setting) = lesson else { return first };
    let mut again = Stabiliser::new(graph, exprs);
    again.trial.add(setting);
    let second = search(again).0;
    let checked = |template: &Template| {
        template
            .rechecks
            .iter()
            .filter(|&&recheck| recheck == Recheck::Always)
            .count()
    };
    if checked(&second) < checked(&first) {
        second
    } else {
        first
    }
}

impl Template {
    /// Whether some result must check itself while the reliability is a float.
    pub(crate) fn needs_check(&self) -> bool {
        self.rechecks.contains(&Recheck::Always)
    }

    /// The value of `expr`, then its derivative by each of `by`. The probes at which one of `margins`
    /// is negative lie outside the domain.
    pub(crate) fn number<'g>(
        expr: Expr<'g>,
        by: &[Expr<'g>],
        margins: &[Expr<'g>],
    ) -> Arc<Template> {
        expr.graph()
            .remember(Key::Number(expr.id(), ids(by), ids(margins)), || {
                if by.is_empty() && cannot_cancel(expr) {
                    return Template::as_written(expr);
                }
                searched(expr.graph(), &[&[expr], margins].concat(), |search| {
                    search.number(expr, by, margins)
                })
            })
    }

    /// The value of `expr`, just as it stands.
    pub(crate) fn as_written(expr: Expr) -> Template {
        let mut search = Stabiliser::new(expr.graph(), &[expr]);
        let value = search.plain(expr);
        search.finish(&[Finding::unchecked(value)])
    }

    /// For a reliability: itself, the unreliability, the density, the hazard and its logarithm. Then,
    /// by each of `by`, the derivatives of the reliability, the density, the hazard and, if the
    /// reliability is an exponential, its exponent.
    pub(crate) fn law<'g>(reliability: Expr<'g>, by: &[Expr<'g>]) -> Arc<Template> {
        reliability
            .graph()
            .remember(Key::Law(reliability.id(), ids(by)), || {
                searched(
                    reliability.graph(),
                    &[reliability, reliability.graph().time()],
                    |search| search.law(reliability, by),
                )
            })
    }

    /// The same first results for a lifetime whose reliability, unreliability and density are these
    /// sums of positive terms.
    pub(crate) fn stages<'g>(graph: Graph<'g>, sums: [&[Term<'g>]; 3]) -> Template {
        let (mut search, spelled) = Stabiliser::spelling(graph, &sums);
        let [p, q, f] = [0, 1, 2].map(|i| spelled[i]);
        let mut results = [p, q, f, f / p].map(|expr| search.plain(expr)).to_vec();
        results[1] = search.guarded(results[0], results[1]);
        results.push(search.logarithm(p));
        search.finish(
            &results
                .into_iter()
                .map(Finding::unchecked)
                .collect::<Vec<_>>(),
        )
    }

    /// The value of each of these sums of terms of one sign.
    pub(crate) fn sums<'g>(graph: Graph<'g>, sums: &[&[Term<'g>]]) -> Template {
        let (mut search, spelled) = Stabiliser::spelling(graph, sums);
        let finding = |expr| Finding::unchecked(search.plain(expr));
        let findings: Vec<Finding> = spelled.into_iter().map(finding).collect();
        search.finish(&findings)
    }
}

impl<'g> Stabiliser<'g> {
    /// A search over sums of terms, and the stable form of each.
    fn spelling(graph: Graph<'g>, sums: &[&[Term<'g>]]) -> (Self, Vec<Expr<'g>>) {
        let terms = sums.iter().copied().flatten();
        let parts = terms.flat_map(|term| term.rates.iter().chain([&term.coefficient]));
        let mut search = Stabiliser::new(graph, &parts.copied().collect::<Vec<Expr>>());
        let spell = |terms: &&[Term<'g>]| {
            let stable = |term: &Term<'g>| Term {
                coefficient: match cannot_cancel(term.coefficient) {
                    true => term.coefficient,
                    false => search.improve(term.coefficient),
                },
                rates: term.rates.clone(),
            };
            let terms: Vec<Term> = terms.iter().map(stable).collect();
            search.spell(&terms, graph.time())
        };
        let spelled = sums.iter().map(spell).collect();
        (search, spelled)
    }

    fn number(
        mut self,
        expr: Expr<'g>,
        by: &[Expr<'g>],
        margins: &[Expr<'g>],
    ) -> (Template, Option<Vec<f64>>) {
        let narrow = |search: &mut Stabiliser<'g>| {
            for &margin in margins {
                let id = search.plain(margin);
                search.ignore(id, |margin| margin.value < 0.0);
            }
        };
        narrow(&mut self);
        let value = self.best(expr, &[]);
        let mut findings = vec![self.judged(value, None)];
        self.allow(GOOD_DERIVATIVE);
        for &symbol in by {
            let along = self.along(&Rules::default(), value, symbol);
            let derivative = self.derivative(expr, symbol, value, along, false);
            let mut finding = self.judged(derivative, Some((value, symbol))).of(value);
            // Probes can miss where it cancels, and a formula, unlike a law, is not part of a larger gradient.
            if expr.binder_depth() == 0 && !self.is_proved(derivative) {
                finding.recheck = Recheck::Always;
            }
            findings.push(finding);
        }
        let lesson = self.settle(&mut findings.iter_mut().collect::<Vec<_>>(), narrow);
        (self.finish(&findings), lesson)
    }

    pub(super) fn finish(self, findings: &[Finding<'g>]) -> Template {
        let results: Vec<Id> = findings.iter().map(|finding| finding.id).collect();
        let used = self.tape.reach(&results, &|_| false).into_iter();
        let pairs = used.filter_map(|id| Some([id, *self.premises.excesses.get(&id)?]));
        Template {
            excesses: pairs.flatten().collect(),
            tape: self.tape,
            leaves: ids(&self.leaves),
            results,
            rechecks: findings.iter().map(|finding| finding.recheck).collect(),
            has_pole: false,
        }
    }

    /// Whether a step is far enough within the tolerance to need no further search.
    fn is_acceptable(&mut self, id: Id) -> bool {
        self.fault_of(id) == 0.0 || {
            let values = self.values(id);
            self.trial.fault(&values, WORTH_A_BRANCH, &|_| 0.0) == 0.0
        }
    }

    /// The digits that a derivative loses beside `size`, the size that is natural to it.
    fn fault_beside(&mut self, derivative: Id, size: Id, symbol: Expr<'g>) -> f64 {
        if self.fault_of(derivative) == 0.0 {
            return 0.0;
        }
        let (values, floor) = (self.values(derivative), self.floor(Some((size, symbol))));
        self.trial.fault(&values, WORTH_A_BRANCH, &floor)
    }

    /// For each probe, the least size by which the error is judged of a derivative that has this
    /// natural size and this symbol; 0 for what is no derivative.
    pub(super) fn floor(
        &mut self,
        beside: Option<(Id, Expr<'g>)>,
    ) -> impl Fn(usize) -> f64 + use<> {
        let columns = beside
            .filter(|&(_, symbol)| symbol != self.graph.time())
            .map(|(size, symbol)| {
                let variable = self.plain(symbol);
                [size, variable].map(|id| self.values(id))
            });
        move |probe| match &columns {
            Some([size, variable]) => {
                NEAR_ZERO * size[probe].value.abs() / variable[probe].value.abs().max(1.0)
            }
            None => 0.0,
        }
    }

    fn is_good_beside(&mut self, derivative: Id, size: Id, symbol: Expr<'g>) -> bool {
        self.fault_beside(derivative, size, symbol) == 0.0
    }

    /// The best step for `expr`: the first good one of `given`, its own stable form, or whichever loses least.
    pub(super) fn best(&mut self, expr: Expr<'g>, given: &[Id]) -> Id {
        let quick = self.search(expr, given, false);
        if self.is_acceptable(quick) {
            self.provable(expr, quick)
        } else {
            self.thorough(expr, quick)
        }
    }

    fn search(&mut self, expr: Expr<'g>, given: &[Id], is_thorough: bool) -> Id {
        if let Some(&good) = given.iter().find(|&&id| self.fault_of(id) == 0.0) {
            return good;
        }
        self.allow_effort(EFFORT, is_thorough);
        let stable = self.improve(expr);
        let own = self.plain(stable);
        given
            .iter()
            .fold(own, |best, &id| self.lesser_fault(best, id))
    }

    /// Tries the rewrites that branch, and then the limits at the edges.
    fn thorough(&mut self, expr: Expr<'g>, best: Id) -> Id {
        let values = self.values(best);
        let has_only_holes = self.trial.fault(&values, WORTH_A_BRANCH, &|_| 0.0)
            == self.trial.fault(&values, f64::MAX, &|_| 0.0);
        let best = if has_only_holes {
            self.with_edges(expr, best)
        } else {
            best
        };
        if self.is_acceptable(best) {
            return best;
        }
        let branched = self.search(expr, &[], true);
        let best = self.lesser_fault(best, branched);
        if has_only_holes {
            best
        } else {
            self.with_edges(expr, best)
        }
    }

    pub(super) fn lesser_fault(&mut self, first: Id, second: Id) -> Id {
        if self.fault_of(second) < self.fault_of(first) {
            second
        } else {
            first
        }
    }

    /// The derivative of a step along the tape, unless a leaf hides a part of it.
    pub(super) fn along(&mut self, rules: &Rules, id: Id, symbol: Expr<'g>) -> Option<Id> {
        let hides = |step: &Id| matches!(self.tape.op(*step), Op::Parameter(i) if self.leaves[*i] != symbol && self.leaves[*i].depends_on(symbol));
        if self.tape.reach(&[id], &|_| false).iter().any(hides) {
            return None;
        }
        // A limit at an edge is a constant in the symbol that it was taken in.
        if self.patched.iter().any(|&(patch, fixed)| {
            fixed == symbol
                && self
                    .tape
                    .reach(&[id], &|step| step < patch)
                    .contains(&patch)
        }) {
            return None;
        }
        let variable = self.plain(symbol);
        Some(Derivatives::new(&mut self.tape, rules).by(variable, id))
    }

    /// The derivative of `expr`, whose size is that of the step `size`, from its formula or `along` the
    /// tape. The formula tends to be the quicker to run, and the tape the quicker to find.
    pub(super) fn derivative(
        &mut self,
        expr: Expr<'g>,
        symbol: Expr<'g>,
        size: Id,
        along: Option<Id>,
        tape_first: bool,
    ) -> Id {
        if let Some(along) = along.filter(|&along| tape_first && self.fault_of(along) == 0.0) {
            return along;
        }
        let exact = derivative_of(expr, symbol);
        if let Some(along) = along.filter(|_| needs_kernels(exact)) {
            return self.with_onset(along);
        }
        let along = along.map(|along| {
            if tape_first {
                self.with_onset(along)
            } else {
                along
            }
        });
        if let Some(along) =
            along.filter(|&along| tape_first && self.is_good_beside(along, size, symbol))
        {
            // A short search may still find the digits of a derivative that dies away beside its quantity.
            self.allow_effort(BONUS_EFFORT, false);
            let cancelled = (self.leaves.len() <= BONUS_SYMBOLS)
                .then(|| self.by_fraction_within(exact, BONUS_STEPS))
                .flatten();
            let own = cancelled.map(|form| self.plain(form));
            return own
                .filter(|&own| self.fault_of(own) == 0.0)
                .unwrap_or(along);
        }
        let own = self.search(exact, &[], false);
        let best = along.map_or(own, |along| self.lesser_fault(own, along));
        let mut candidates: Vec<Id> = [Some(best), along].into_iter().flatten().collect();
        if !candidates
            .iter()
            .any(|&id| self.is_good_beside(id, size, symbol))
        {
            candidates.push(self.thorough(exact, best));
        }
        let judged = candidates
            .into_iter()
            .map(|id| (self.fault_beside(id, size, symbol), id));
        judged
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map_or(best, |(_, id)| id)
    }
}

/// Whether a derivative comes from an incomplete gamma or beta function. Its formula then overflows
/// for large shapes, or holds an integral that cancels, where the tape's kernels do neither.
pub(super) fn needs_kernels<'g>(derivative: Expr<'g>) -> bool {
    let nodes = derivative.nodes();
    let is_integral = |node: &Expr<'g>| matches!(node.kind(), Kind::Bind(binding) if binding.binder == Binder::Integral && binding.body.nodes().iter().any(|inner| inner.arguments_of(Function::Polygamma).is_some()));
    let divides_by_gamma = |node: &Expr<'g>| {
        node.as_power().0.arguments_of(Function::Gamma).is_some()
            && node.as_power().1.range().is_negative()
    };
    nodes
        .iter()
        .any(|node| is_integral(node) || divides_by_gamma(node))
}
