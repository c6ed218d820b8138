//! Puts one reading to the audit, and to numbers.

use std::collections::BTreeSet;
use std::path::Path;

use relform_algebra::{Expr, Interval, enclose_all};
use relform_audit::{Judgement, Verdict, verdict};
use relform_model::{Claim, Comparison, Failure, Model, ParameterType, Stated};

use super::Judge;
use super::reading::{Reading, Relation, Written, formula_text};
use super::reason::Reason;
use crate::paper::meaning::Types;

/// The steps for a verdict on a second reading, of which there may be many.
const STEPS_OF_AN_EXCUSE: usize = 1_500_000;

/// The steps for the values at one point.
const STEPS_OF_A_POINT: usize = 200_000;

const BITS: usize = 192;

/// A claim in a model of its own.
pub struct Trial<'c> {
    pub model: Model<'c>,
    pub stated: Stated<'c>,
}

/// The sides at one point, and left less right.
pub struct Sample {
    pub left: Interval,
    pub right: Interval,
    pub gap: Interval,
}

/// How far from 1 the sampled rates and times are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spread {
    /// So near that no exponential is lost beside another term.
    Near,
    /// Over many orders of magnitude.
    Wide,
}

fn cause(failure: Failure) -> Reason {
    let first = failure.diagnostics.into_iter().next();
    Reason::Invalid(first.map(|one| one.message).unwrap_or_default())
}

impl<'c> Judge<'_, 'c> {
    fn model(
        &self,
        functions: &BTreeSet<usize>,
        types: &Types,
        rest: &str,
    ) -> Result<Model<'c>, Reason> {
        let formulas = functions
            .iter()
            .map(|&one| formula_text(&self.binder.functions[one], types) + "\n");
        let text = formulas.collect::<String>() + rest;
        self.context
            .load_text("trial", &text, Path::new(""))
            .map_err(cause)
    }

    /// Why the language refuses a formula, if it does.
    pub fn fault_of(&self, function: usize) -> Option<Reason> {
        let functions = &self.binder.functions[function].uses.functions;
        self.model(functions, &self.binder.types, "").err()
    }

    pub(super) fn trial_of(&self, written: &Written, types: &Types) -> Result<Trial<'c>, Reason> {
        self.trial_with(written, types, &Vec::from_iter(written.symbols()))
    }

    pub(super) fn trial_with(
        &self,
        written: &Written,
        types: &Types,
        symbols: &[String],
    ) -> Result<Trial<'c>, Reason> {
        let given: String = symbols
            .iter()
            .map(|name| types.given(name) + "\n")
            .collect();
        let model = self.model(
            &written.reading.uses.functions,
            types,
            &(given + &written.text("trial").0),
        )?;
        let stated = model.claims().map_err(cause)?.pop();
        let stated = stated.ok_or_else(|| Reason::Invalid("it is no claim".to_owned()))?;
        Ok(Trial { model, stated })
    }

    pub(super) fn trial(&self, reading: &Reading) -> Result<Trial<'c>, Reason> {
        self.trial_of(
            &reading.written(&self.binder, &self.binder.types),
            &self.binder.types,
        )
    }

    /// Whether a second reading holds; `None` if that is not decided.
    pub(super) fn holds(&self, reading: &Reading) -> Option<bool> {
        let Ok(trial) = self.trial(reading) else {
            return Some(false);
        };
        let differs = |sample: &Sample| !sample.gap.contains_zero();
        if reading.relation == Relation::Equal && trial.samples(1, Spread::Near).iter().any(differs)
        {
            return Some(false);
        }
        trial.holds()
    }
}

impl<'c> Trial<'c> {
    /// As the audit will judge it.
    pub fn judgement(&self) -> Judgement<'c> {
        verdict(&self.model, &self.stated)
    }

    fn quick_judgement(&self) -> Judgement<'c> {
        self.model
            .graph()
            .meter()
            .capped(STEPS_OF_AN_EXCUSE, || self.judgement())
            .0
    }

    /// Whether it holds, if a short effort tells.
    pub fn holds(&self) -> Option<bool> {
        let judgement = self.quick_judgement();
        (judgement.verdict().holds() || judgement.reason().is_some())
            .then_some(judgement.verdict().holds())
    }

    pub fn is_proved(&self) -> bool {
        self.quick_judgement().verdict() == Verdict::Proved
    }

    /// Whether its left side depends on no symbol.
    pub fn is_constant(&self) -> bool {
        (self.stated.claim.as_ref()).is_ok_and(|claim| claim.left.0.symbols().is_empty())
    }

    fn has_lists(&self) -> bool {
        (self.stated.claim.as_ref())
            .is_ok_and(|claim| claim.parameters.iter().any(|one| one.is_list))
    }

    /// The sides at up to `count` points of the domain at which both have a value.
    pub fn samples(&self, count: usize, spread: Spread) -> Vec<Sample> {
        let Some(claim) = self
            .stated
            .claim
            .as_ref()
            .ok()
            .filter(|_| !self.has_lists())
        else {
            return Vec::new();
        };
        let count = if claim.parameters.is_empty()
            && !(claim.left.0 + claim.right.0).depends_on(claim.graph().time())
        {
            1
        } else {
            count
        };
        let points = (0..8 * count).map(|seed| point(claim, seed, spread));
        let inside = points
            .filter(|point| is_inside(claim, point))
            .take(count + count / 2 + 2);
        inside
            .filter_map(|point| sample(claim, &point))
            .take(count)
            .collect()
    }

    /// Whether the ratio of the sides stays as it is when the named symbols shrink.
    pub fn is_scale_free(&self, names: &[String]) -> bool {
        let Ok(claim) = &self.stated.claim else {
            return false;
        };
        let ratio = |point: &[(Expr<'c>, Interval)]| {
            sample(claim, point).map(|found| found.left.midpoint() / found.right.midpoint())
        };
        let mut point = point(claim, 0, Spread::Near);
        let before = ratio(&point);
        for (_, value) in point
            .iter_mut()
            .filter(|(symbol, _)| names.contains(&symbol.to_string()))
        {
            *value = Interval::from_f64(value.midpoint() / 4.0);
        }
        before
            .zip(ratio(&point))
            .is_some_and(|(before, after)| (before / after - 1.0).abs() < 1e-12)
    }
}

/// A value for the time and each parameter, and for each uncertain input its whole range.
pub fn point<'c>(claim: &Claim<'c>, seed: usize, spread: Spread) -> Vec<(Expr<'c>, Interval)> {
    // Each symbol steps round the unit interval by the root of another prime.
    let primes = [
        2.0_f64, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0, 23.0, 29.0, 31.0, 37.0,
    ];
    let kinds = claim.parameters.iter().map(|one| (one.symbol, one.kind));
    let kinds = kinds.chain([(claim.graph().time(), ParameterType::Time)]);
    let value = |(place, (symbol, kind)): (usize, (Expr<'c>, ParameterType))| {
        let share = ((seed + 1 + place / primes.len()) as f64
            * primes[place % primes.len()].sqrt())
        .fract();
        let (decades, scale) = match spread {
            Spread::Near => (0.8, 1.0),
            Spread::Wide => (3.0, [1.0, 1.0, 1e2, 1e4][seed % 4]),
        };
        let size = 10_f64.powf(decades * (share - 0.5));
        let value = match kind {
            ParameterType::Rate => size / scale,
            ParameterType::Time => size * scale,
            ParameterType::Fraction | ParameterType::Probability => 0.02 + 0.96 * share,
            ParameterType::Count => (3.0 + 9.0 * share).floor(),
            ParameterType::Positive | ParameterType::Real => size.clamp(0.05, 12.0),
        };
        (symbol, Interval::from_f64(value))
    };
    let mut point: Vec<_> = kinds.enumerate().map(value).collect();
    for input in &claim.inputs {
        if let Some([lower, upper]) = values([input.lower, input.upper], &point) {
            point.push((input.symbol, lower.hull(&upper)));
        }
    }
    point
}

pub fn values<'c, const N: usize>(
    exprs: [Expr<'c>; N],
    point: &[(Expr<'c>, Interval)],
) -> Option<[Interval; N]> {
    let graph = exprs[0].graph();
    let found = graph
        .meter()
        .exempt(|| enclose_all(&exprs, point, BITS, &graph.budget(STEPS_OF_A_POINT)));
    let found: Vec<Interval> = found.into_iter().collect::<Result<_, _>>().ok()?;
    let found: [Interval; N] = found.try_into().ok()?;
    found
        .iter()
        .all(|one| one.is_defined() && one.is_bounded())
        .then_some(found)
}

fn is_inside<'c>(claim: &Claim<'c>, point: &[(Expr<'c>, Interval)]) -> bool {
    claim.conditions.iter().all(|condition| {
        values([condition.right - condition.left], point).is_some_and(|[gap]| {
            match condition.comparison {
                Comparison::Less => gap.is_positive(),
                Comparison::AtMost => gap.is_nonnegative(),
                Comparison::Equal => gap.is_zero(),
                Comparison::Unequal => !gap.contains_zero(),
            }
        })
    })
}

fn sample<'c>(claim: &Claim<'c>, point: &[(Expr<'c>, Interval)]) -> Option<Sample> {
    let (left, right) = (claim.left.0, claim.right.0);
    let [left, right, gap] = values([left, right, left - right], point)?;
    Some(Sample { left, right, gap })
}
