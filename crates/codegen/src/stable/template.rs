//! Stable forms of a number or of a lifetime, found once and copied to wherever they are used.

use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use relform_algebra::{Binder, Expr, Function, Kind};
use relform_model::time;
use rustc_hash::FxHashMap;

use super::complement::split_exponential;
use super::{Stabiliser, Term};
use crate::tape::{Id, Kernel, Rule, Rules, Slopes, Tape};

/// The error that a good derivative may have, in roundings. Most change sign somewhere.
const SLOPE_ROUNDINGS: f64 = 250.0;

/// How many results a lifetime's template has before its derivatives.
pub(crate) const LAW_RESULTS: usize = 5;

/// A small tape whose parameters stand for symbols and for what is no arithmetic.
#[derive(Debug)]
pub(crate) struct Template {
    pub(crate) tape: Tape,
    /// What each parameter stands for.
    pub(crate) leaves: Vec<Expr>,
    pub(crate) results: Vec<Id>,
    /// Whether every result was good at every probe.
    pub(crate) is_sure: bool,
    /// Whether it is a law whose density may be infinite.
    pub(crate) has_pole: bool,
}

#[derive(PartialEq, Eq, Hash)]
enum Key {
    Number(Expr, Vec<Expr>, Vec<Expr>),
    Law(Expr, Vec<Expr>),
}

/// A template depends on its key alone, so a file with many uses of a law pays for it once.
fn cached(key: Key, make: impl FnOnce() -> Template) -> Arc<Template> {
    static KNOWN: LazyLock<Mutex<FxHashMap<Key, Arc<Template>>>> = LazyLock::new(Mutex::default);
    let known = || KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(template) = known().get(&key) {
        return template.clone();
    }
    let template = Arc::new(make());
    known().insert(key, template.clone());
    template
}

impl Template {
    /// The value of `expr`, then its derivative by each of `by`. The probes at which one of `margins`
    /// is negative lie outside the domain.
    pub(crate) fn number(expr: Expr, by: &[Expr], margins: &[Expr]) -> Arc<Template> {
        cached(Key::Number(expr, by.to_vec(), margins.to_vec()), || {
            let mut search = Stabiliser::new(&[&[expr], margins].concat());
            if by.is_empty() && cannot_cancel(expr) {
                let value = search.plain(expr);
                return search.finish(vec![value], true);
            }
            for &margin in margins {
                let id = search.plain(margin);
                search
                    .trial
                    .ignore(&search.tape, &search.leaves, id, |margin| {
                        margin.value < 0.0
                    });
            }
            let mut results = vec![search.best(expr, &[])];
            search.allow(SLOPE_ROUNDINGS);
            for &symbol in by {
                let along = search.along(&Rules::default(), results[0], symbol);
                results.push(search.slope(expr, symbol, along, false));
            }
            search.judged(results)
        })
    }

    /// The value of `expr`, just as it stands.
    pub(crate) fn as_written(expr: Expr) -> Template {
        let mut search = Stabiliser::new(&[expr]);
        let value = search.plain(expr);
        search.finish(vec![value], true)
    }

    /// For a reliability: itself, the unreliability, the density, the hazard and its logarithm. Then,
    /// by each of `by`, the derivatives of the reliability, the density and the hazard.
    pub(crate) fn law(reliability: Expr, by: &[Expr]) -> Arc<Template> {
        cached(Key::Law(reliability, by.to_vec()), || {
            Stabiliser::new(&[reliability, time()]).law(reliability, by)
        })
    }

    /// The same first results for a lifetime whose reliability, unreliability and density are these
    /// sums of positive terms.
    pub(crate) fn stages(sums: [&[Term]; 3]) -> Template {
        let parts = sums
            .iter()
            .copied()
            .flatten()
            .flat_map(|term| term.rates.iter().chain([&term.coefficient]));
        let mut search = Stabiliser::new(&parts.copied().collect::<Vec<Expr>>());
        let [p, q, f] = sums.map(|terms| {
            let mut stable = |term: &Term| Term {
                coefficient: if cannot_cancel(term.coefficient) {
                    term.coefficient
                } else {
                    search.improve(term.coefficient)
                },
                rates: term.rates.clone(),
            };
            let terms: Vec<Term> = terms.iter().map(&mut stable).collect();
            search.spell(&terms, time())
        });
        let mut results = [p, q, f, f / p].map(|expr| search.plain(expr)).to_vec();
        results[1] = search.guarded(results[0], results[1]);
        results.push(search.logarithm(p));
        search.finish(results, true)
    }
}

/// Whether an expression only multiplies, and adds what has one sign.
fn cannot_cancel(expr: Expr) -> bool {
    expr.nodes().iter().all(|node| match node.kind() {
        Kind::Add(terms) => {
            let is_exact = |term: &Expr| {
                term.as_integer().is_some()
                    || term.split_coefficient().1.as_symbol().is_some() && term.written_size() == 1
            };
            terms.iter().all(|term| term.range().is_nonnegative())
                || terms.iter().all(|term| term.range().is_nonpositive())
                || (terms.len() == 2 && terms.iter().all(is_exact))
        }
        Kind::Pow(base, exponent) => exponent.range().is_nonnegative() || base.range().is_nonzero(),
        Kind::Apply(function, _) => matches!(function, Function::Item | Function::Length),
        Kind::Bind(_) => false,
        _ => true,
    })
}

impl Stabiliser {
    fn finish(self, results: Vec<Id>, is_sure: bool) -> Template {
        Template {
            tape: self.tape,
            leaves: self.leaves,
            results,
            is_sure,
            has_pole: false,
        }
    }

    fn judged(mut self, results: Vec<Id>) -> Template {
        self.allow(SLOPE_ROUNDINGS);
        let is_open = |leaf: &Expr| {
            matches!(
                leaf.kind(),
                Kind::Bind(_) | Kind::Apply(Function::MatrixExp, _)
            )
        };
        let is_sure =
            !self.leaves.iter().any(is_open) && results.iter().all(|&id| self.fault_of(id) == 0.0);
        self.finish(results, is_sure)
    }

    /// The best step for `expr`: the first good one of `given`, its own stable form, or whichever loses least.
    fn best(&mut self, expr: Expr, given: &[Id]) -> Id {
        if let Some(&good) = given.iter().find(|&&id| self.fault_of(id) == 0.0) {
            return good;
        }
        let stable = self.improve(expr);
        let own = self.plain(stable);
        let best = given
            .iter()
            .fold(own, |best, &id| self.lesser_fault(best, id));
        self.with_edges(expr, best)
    }

    fn lesser_fault(&mut self, first: Id, second: Id) -> Id {
        if self.fault_of(second) < self.fault_of(first) {
            second
        } else {
            first
        }
    }

    /// The derivative of a step along the tape, unless a leaf hides a part of it.
    fn along(&mut self, rules: &Rules, id: Id, symbol: Expr) -> Option<Id> {
        let hides = |step: &Id| matches!(self.tape.op(*step), crate::tape::Op::Parameter(i) if self.leaves[*i] != symbol && self.leaves[*i].depends_on(symbol));
        if self.tape.reach(&[id], &|_| false).iter().any(hides) {
            return None;
        }
        let variable = self.plain(symbol);
        Some(Slopes::new(&mut self.tape, rules).by(variable, id))
    }

    /// The derivative of `expr`, from its formula or `along` the tape. The formula tends to be the
    /// quicker to run, and the tape the quicker to find.
    fn slope(&mut self, expr: Expr, symbol: Expr, along: Option<Id>, tape_first: bool) -> Id {
        let exact = expr.diff(symbol);
        let Some(along) = along else {
            return self.best(exact, &[]);
        };
        if needs_kernels(exact) {
            return along;
        }
        if tape_first {
            return self.best(exact, &[along]);
        }
        let stable = self.improve(exact);
        let own = self.plain(stable);
        self.best(exact, &[own, along])
    }

    /// Where less than half is left, the unreliability is best had from the reliability: it then
    /// stays at most 1, and needs no care for overflow.
    fn guarded(&mut self, p: Id, q: Id) -> Id {
        let rest = self.tape.complement(p);
        if rest == q {
            q
        } else {
            self.tape.below(p, 0.5, rest, q)
        }
    }

    fn logarithm(&mut self, p: Expr) -> Id {
        let (exponent, rest) = split_exponential(p);
        let [exponent, rest] = [exponent, rest].map(|part| self.plain(part));
        let log = self.tape.ln(rest);
        self.tape.add(exponent, log)
    }

    fn law(mut self, exact: Expr, by: &[Expr]) -> Template {
        let rough = self.plain(exact);
        self.trial.center(&self.tape, &self.leaves, rough);
        let is_outside = |p: crate::rounding::Rounded| {
            p.value + 4.0 * p.error < -1e-9 || p.value - 4.0 * p.error > 1.0 + 1e-9
        };
        self.trial
            .ignore(&self.tape, &self.leaves, rough, is_outside);

        let density = (1 - exact).diff(time());
        // Factor by factor, an exponential cancels before any number is formed.
        let hazard: Expr = exact
            .factors()
            .into_iter()
            .map(|factor| -factor.diff(time()) / factor)
            .sum();
        let is_pure = exact.arguments_of(Function::Exp).is_some();
        let (stable, p) = (self.improve(exact), self.best(exact, &[]));
        let mut q = self.best(1 - exact, &[]);
        if !is_pure {
            q = self.guarded(p, q);
        }
        let rules: Rules = [(p, Rule::Lesser(q)), (q, Rule::Complement(p))]
            .into_iter()
            .collect();
        let (f, h) = if is_pure {
            let h = self.best(hazard, &[]);
            (self.tape.mul0(p, h), h)
        } else {
            let along = self.along(&rules, q, time());
            let f = self.slope(1 - exact, time(), along, false);
            let ratios = match exact.arguments_of(Function::GammaQ) {
                Some(&[shape, x]) if !shape.depends_on(time()) => {
                    let [shape, x, speed] =
                        [shape, x, x.diff(time())].map(|part| self.best(part, &[]));
                    let own = self.tape.call(Kernel::GammaHazard, &[shape, x]);
                    vec![self.tape.mul0(speed, own)]
                }
                _ if needs_kernels(density) => vec![self.tape.div(f, p)],
                _ => {
                    let ratio = self.improve(density) / stable;
                    vec![self.plain(ratio), self.tape.div(f, p)]
                }
            };
            (
                f,
                if needs_kernels(density) {
                    ratios[0]
                } else {
                    self.best(hazard, &ratios)
                },
            )
        };
        let mut results = vec![p, q, f, h];
        self.allow(SLOPE_ROUNDINGS);
        for &symbol in by {
            for (id, expr) in [(p, exact), (f, density), (h, hazard)] {
                let along = self.along(&rules, id, symbol);
                let is_special = needs_kernels(density) && along.is_some();
                results.push(match along {
                    Some(along) if is_special => along,
                    _ => self.slope(expr, symbol, along, id != p),
                });
            }
        }
        let log = if self.plain(stable) == p {
            self.logarithm(stable)
        } else {
            self.tape.ln(p)
        };
        let has_pole = self
            .values(f)
            .iter()
            .any(|density| density.value.is_infinite());
        let mut template = Template {
            has_pole,
            ..self.judged(results)
        };
        template.results.insert(LAW_RESULTS - 1, log);
        template
    }
}

/// Whether a derivative comes from an incomplete gamma or beta function. Its formula then overflows
/// for large shapes, or holds an integral that cancels, where the tape's kernels do neither.
fn needs_kernels(slope: Expr) -> bool {
    let nodes = slope.nodes();
    let is_integral = |node: &Expr| matches!(node.kind(), Kind::Bind(binding) if binding.binder == Binder::Integral && binding.body.nodes().iter().any(|inner| inner.arguments_of(Function::Polygamma).is_some()));
    let divides_by_gamma = |node: &Expr| {
        node.as_power().0.arguments_of(Function::Gamma).is_some()
            && node.as_power().1.range().is_negative()
    };
    nodes
        .iter()
        .any(|node| is_integral(node) || divides_by_gamma(node))
}
