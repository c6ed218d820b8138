//! The stable forms of a lifetime law, and of their derivatives.

use relform_algebra::{Expr, Function};
use relform_model::forms;
use relform_tape::interval::Interval;
use relform_tape::rounding::{ROUNDING, Rounded};
use relform_tape::{Id, Kernel, Rule, Rules, TOLERANCE};

use super::complement::split_exponential;
use super::normal::derivative_of;
use super::recheck::Finding;
use super::template::{LAW_RESULTS, needs_kernels};
use super::{GOOD_DERIVATIVE, Recheck, Stabiliser, Template};
use crate::accuracy::LEAST_RELIABILITY;

/// Below this a reliability is about to underflow: only the hazard is still of interest, and it needs another way.
pub(crate) const UNDERFLOWING: f64 = 1e-280;

/// The steps of tape that the search for a hazard past underflow may try.
const LATE_EFFORT: usize = 150;

/// The density of a reliability. At a breakpoint it is that of the times after.
fn density_of<'g>(reliability: Expr<'g>) -> Expr<'g> {
    from_the_right(-derivative_of(reliability, reliability.graph().time()))
}

/// The same with no factor taken out, which could split one exponential into two that are far out of range.
pub(crate) fn density_after<'g>(reliability: Expr<'g>) -> Expr<'g> {
    from_the_right(-reliability.diff(reliability.graph().time()))
}

/// Likewise its hazard.
pub(crate) fn hazard_after<'g>(reliability: Expr<'g>) -> Expr<'g> {
    from_the_right(forms::hazard_of(reliability))
}

/// A curve that has at each breakpoint, such as the end of a failure-free time, its value just after.
fn from_the_right<'g>(curve: Expr<'g>) -> Expr<'g> {
    let turned = |node: Expr<'g>| match *node.arguments_of(Function::IfLess)? {
        [a, b, x, y] if (b - a).diff(curve.graph().time()).range().is_positive() => {
            Some((node, Expr::apply(Function::IfLess, vec![b, a, y, x])))
        }
        _ => None,
    };
    let changes: Vec<(Expr<'g>, Expr<'g>)> = curve.nodes().into_iter().filter_map(turned).collect();
    curve.substitute(&changes)
}

impl<'g> Stabiliser<'g> {
    pub(super) fn law(mut self, exact: Expr<'g>, by: &[Expr<'g>]) -> (Template, Option<Vec<f64>>) {
        let rough = self.plain(exact);
        self.trial.center(&self.tape, &self.leaves, rough);
        let is_outside =
            |p: Rounded| p.value + 4.0 * p.error < -1e-9 || p.value - 4.0 * p.error > 1.0 + 1e-9;
        self.ignore(rough, is_outside);
        let with_late = self.trial.ignored();
        self.ignore(rough, |p| p.value.abs() + p.error < UNDERFLOWING);

        let density = density_of(exact);
        let hazard = hazard_after(exact);
        let is_pure = exact.arguments_of(Function::Exp).is_some();
        // A structure adds the exponents of such laws, so each needs all its own digits.
        let exponent = is_pure.then(|| self.best(split_exponential(exact).0, &[]));
        let (p, q) = match exponent {
            Some(exponent) => (self.tape.exp(exponent), self.tape.one_minus_exp(exponent)),
            None => (self.best(exact, &[]), self.best(1 - exact, &[])),
        };
        let stable = self.improve(exact);
        let q = if is_pure { q } else { self.guarded(p, q) };
        self.premises
            .ranges
            .extend([p, q].map(|id| (id, Interval::UNIT)));
        let mut fixed_rules: Rules = [(q, Rule::Complement(p))].into_iter().collect();
        fixed_rules.extend((!is_pure).then_some((p, Rule::Lesser(q))));
        let (f, h) = if is_pure {
            let h = self.best(hazard, &[]);
            (self.tape.mul0(p, h), h)
        } else {
            let along = self.along(&fixed_rules, q, self.graph.time());
            let f = self.derivative(1 - exact, self.graph.time(), q, along, false);
            let h = match needs_kernels(density) {
                true => self.hazard_by_kernels(exact, f, p),
                false => {
                    let ratio = self.improve(density) / stable;
                    let ratios = [self.plain(ratio), self.tape.div(f, p)];
                    let h = self.best(hazard, &ratios);
                    let h =
                        (self.by_mills_ratio(exact, h)).map_or(h, |own| self.lesser_fault(own, h));
                    self.past_underflow(hazard, h, with_late.clone())
                }
            };
            (f, h)
        };
        let mut results = [p, q, f, h].map(|id| self.judged(id, None)).to_vec();

        results[1] = results[1].of(p);

        self.allow(GOOD_DERIVATIVE);
        let log = match exponent {
            Some(exponent) => exponent,
            None if self.plain(stable) == p => self.logarithm(stable),
            None => self.tape.ln(p),
        };
        let (exposure, one, lesser) = (
            self.tape.neg(log),
            self.tape.one(),
            self.tape.sorted(p, q).0,
        );
        let exposure = self.tape.sorted(exposure, one).1;
        let (size_of_p, size_of_f) = (self.tape.mul(lesser, exposure), self.tape.mul(f, exposure));
        results.push(Finding::unchecked(log));
        for &symbol in by {
            let (variable, mut rules) = (self.plain(symbol), fixed_rules.clone());
            let mut derivative = |search: &mut Stabiliser<'g>, id: Id, expr: Expr<'g>, size: Id| {
                let along = search.along(&rules, id, symbol);
                let derivative = match along {
                    Some(along) if needs_kernels(density) || (is_pure && (id == f || id == p)) => {
                        search.with_onset(along)
                    }
                    _ => search.derivative(expr, symbol, size, along, id == f || id == h),
                };
                rules.insert(id, Rule::Weighted(vec![(derivative, variable)]));
                search
                    .judged(derivative, Some((size, symbol)))
                    .of(if id == log { p } else { id })
            };
            let exponent = split_exponential(exact).0;
            let of_log = if is_pure {
                derivative(&mut self, log, exponent, log)
            } else {
                Finding::unchecked(self.tape.zero())
            };
            let (of_p, of_h) = (
                derivative(&mut self, p, exact, size_of_p),
                derivative(&mut self, h, hazard, h),
            );
            results.extend([
                of_p,
                derivative(&mut self, f, density, size_of_f),
                of_h,
                of_log,
            ]);
        }
        if !is_pure {
            self.recheck_past_underflow(&mut results, with_late);
        }
        let has_pole = self
            .values(f)
            .iter()
            .any(|density| density.value.is_infinite());
        let (curves, rest) = results.split_at_mut(LAW_RESULTS - 1);
        let mut tried: Vec<&mut Finding> = curves.iter_mut().chain(&mut rest[1..]).collect();
        tried.retain(|finding| self.tape.value(finding.id).is_none());
        let lesson = self.settle(&mut tried, |search| {
            search.ignore(rough, is_outside);
            search.ignore(p, |p| p.value.abs() + p.error < LEAST_RELIABILITY);
        });
        // A structure makes both sides of an exponential from its logarithm.
        if results[0].recheck == Recheck::Always
            || (is_pure && results[1].recheck == Recheck::Always)
        {
            for position in [0, 1, LAW_RESULTS - 1] {
                results[position].recheck = Recheck::Always;
            }
        }
        let template = Template {
            has_pole,
            ..self.finish(&results)
        };
        (template, lesson)
    }

    /// Marks the hazard, its derivatives and the logarithm where they fail once the reliability has
    /// underflowed. `with_late` leaves out only the probes outside the domain.
    fn recheck_past_underflow(&mut self, results: &mut [Finding<'g>], with_late: Vec<bool>) {
        let (reliability, hazard) = (self.values(results[0].id), self.values(results[3].id));
        let is_late = |probe: &usize| {
            let p = reliability[*probe];
            !with_late[*probe] && p.value.abs() < UNDERFLOWING && p != Rounded::exact(0.0)
        };
        let late: Vec<usize> = (0..with_late.len()).filter(is_late).collect();
        for position in [3, 4]
            .into_iter()
            .chain((LAW_RESULTS + 2..results.len()).step_by(4))
        {
            let values = self.values(results[position].id);
            let is_lost = |&probe: &usize| {
                let here = values[probe];
                !here.value.is_finite()
                    || here.error_against(here.value.abs().max(hazard[probe].value))
                        > TOLERANCE * ROUNDING
            };
            if late.iter().any(is_lost) {
                results[position].recheck = results[position].recheck.max(Recheck::PastUnderflow);
            }
        }
    }

    fn hazard_by_kernels(&mut self, exact: Expr<'g>, f: Id, p: Id) -> Id {
        match exact.arguments_of(Function::GammaQ) {
            Some(&[shape, x]) if !shape.depends_on(self.graph.time()) => {
                let is_steady = !x.diff(self.graph.time()).depends_on(self.graph.time());
                let [shape, x, speed] =
                    [shape, x, x.diff(self.graph.time())].map(|part| self.best(part, &[]));
                let own = self.tape.call(Kernel::GammaHazard, &[shape, x]);
                if is_steady {
                    return self.tape.mul0(speed, own);
                }
                let hazard = self.tape.mul(speed, own);
                self.with_onset(hazard)
            }
            _ => self.tape.div(f, p),
        }
    }

    /// `h`, or a form that is as good and also holds at the probes where the reliability has underflowed.
    fn past_underflow(&mut self, hazard: Expr<'g>, h: Id, with_late: Vec<bool>) -> Id {
        let without = self.trial.set_ignored(with_late);
        self.faults.clear();
        let mut candidate = h;
        if self.fault_of(h) > 0.0 {
            self.allow_effort(LATE_EFFORT, false);
            self.mended_factors.clear();
            let own = self.plain(hazard);
            candidate = self.lesser_fault(h, own);
            if let Some(cancelled) = (self.fault_of(candidate) > 0.0)
                .then(|| self.by_fraction(hazard))
                .flatten()
            {
                let cancelled = self.plain(cancelled);
                candidate = self.lesser_fault(candidate, cancelled);
            }
        }
        self.trial.set_ignored(without);
        self.faults.clear();
        self.lesser_fault(candidate, h)
    }

    /// Where less than half is left, the unreliability is best had from the reliability: it then
    /// stays at most 1, and needs no care for overflow.
    pub(super) fn guarded(&mut self, p: Id, q: Id) -> Id {
        let rest = self.tape.complement(p);
        if rest == q {
            q
        } else {
            self.tape.below(p, 0.5, rest, q)
        }
    }

    pub(super) fn logarithm(&mut self, p: Expr<'g>) -> Id {
        let (exponent, rest) = split_exponential(p);
        let [exponent, rest] = [exponent, rest].map(|part| self.plain(part));
        let log = self.tape.ln(rest);
        self.tape.add(exponent, log)
    }
}
