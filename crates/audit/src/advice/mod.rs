//! Help with a refuted claim: a right side with which it holds, and the name of its slip.
//!
//! No correction is offered until it has been elaborated in the claim's place and judged again.

mod digits;
mod edits;
mod slips;

mod tails;

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::ops::Range;

use relform_algebra::{
    Expr, Function, Interval, Kind, Rational, closed_sums, enclose, expand, factor, tidy,
};
use relform_model::{Claim, Limit, Model, Relation, Speller, Stated};
use relform_syntax::{Plain, Sources, Span, parse_expression, tree};

use crate::domain::{Domain, Point, intervals};
use crate::endless::closed_form;
use crate::judge::{dimension_fault, judge};
use crate::points::{Points, decimal};
use crate::printed::{nominal, tight};
use crate::probe::{Question, Wanted};
use crate::verdict::judge_fully;
use crate::{
    Correction, Evidence, Judgement, LaterTerms, Leading, Slip, Verdict, approximation, decide,
};
use digits::Literal;

/// A derived correction with more names and numbers than this helps nobody.
const LONGEST_CORRECTION: usize = 400;

/// For the search for a slip, and for each of the two corrections that are left if that fails.
const STEPS_OF_ADVICE: usize = 2_500_000;

/// What one reading of a changed right side is charged.
const STEPS_OF_AN_EDIT: usize = 2_000;

const MAX_EDITS: usize = 400;
const MAX_BOUNDS: usize = 4;

type Advice<'g> = (Option<Correction<'g>>, Option<Slip<'g>>);

/// Where the value of a right side must lie at a point, and the precision that shows it.
struct Target {
    point: Point,
    value: Interval,
    bits: usize,
}

struct Adviser<'a, 'g> {
    model: &'a Model<'g>,
    stated: &'a Stated<'g>,
    claim: &'a Claim<'g>,
    domain: Domain<'g>,
    /// The left side.
    truth: Expr<'g>,
    /// The text of the left side.
    left: &'a str,
    /// The text of the right side.
    written: &'a str,
    /// Where that text comes from, if it stands for LaTeX.
    plain: Option<&'a Plain>,
}

pub fn advise<'g>(
    model: &Model<'g>,
    stated: &Stated<'g>,
    claim: &Claim<'g>,
    judgement: &Judgement<'g>,
) -> Advice<'g> {
    let graph = claim.graph();
    if judgement.verdict() != Verdict::Refuted || claim.faults.iter().any(|fault| fault.in_left) {
        return (None, None);
    }
    let domain = Domain::of(claim);
    let truth = domain.reduced(closed_form(claim.left.0));
    let (sides, source) = (model.written(stated), |span| model.sources().slice(span));
    let [left, right] = [&sides.left, &sides.right]
        .map(|side| source(side.span).contains('$').then(|| side.plain()));
    let adviser = Adviser {
        model,
        stated,
        claim,
        domain,
        truth,
        left: (left.as_ref()).map_or(source(stated.left_span), |plain| &plain.text),
        written: (right.as_ref()).map_or(source(stated.right_span), |plain| &plain.text),
        plain: right.as_ref(),
    };
    let particular = || match &claim.relation {
        Relation::Within(_) => (None, None),
        Relation::Equal => adviser.equation(),
        Relation::AtMost | Relation::Less => adviser.inequality(Wanted::AtLeastZero),
        Relation::AtLeast | Relation::Greater => adviser.inequality(Wanted::AtMostZero),
        Relation::Approximately(limit) => adviser.approximation(judgement, limit),
        Relation::Prints { last_digit } => adviser.printed(last_digit).unwrap_or_default(),
    };
    if matches!(claim.relation, Relation::Prints { .. }) {
        return graph
            .meter()
            .capped(model.limits().verdict_steps, particular)
            .0;
    }
    let (correction, slip) = graph.meter().capped(STEPS_OF_ADVICE, particular).0;
    let derived = || {
        graph
            .meter()
            .capped(STEPS_OF_ADVICE, || {
                adviser.in_sums().or_else(|| adviser.derived(truth))
            })
            .0
    };
    (correction.or_else(derived), slip)
}

/// The names that are called in `text`, and how long it is without its spaces.
fn outline(text: &str) -> (BTreeSet<&str>, usize) {
    let is_letter = |c: char| c.is_alphanumeric() || c == '_';
    let name = |(place, _)| text[..place].rsplit(|c| !is_letter(c)).next();
    let calls = text.match_indices('(').filter_map(name);
    let length = text.chars().filter(|c| !c.is_whitespace()).count();
    (calls.filter(|name| !name.is_empty()).collect(), length)
}

fn parsed(text: &str) -> Option<tree::Expr> {
    let mut sources = Sources::new();
    let file = sources.add("", text);
    parse_expression(&sources, file).ok()
}

/// `text` on one line, without its comments.
fn on_one_line(text: &str) -> String {
    let code = text
        .lines()
        .map(|line| line.split("//").next().unwrap_or(line).trim());
    code.filter(|line| !line.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

impl<'g> Adviser<'_, 'g> {
    fn speller(&self, hour: &str) -> Speller<'g> {
        let known = self
            .domain
            .variables
            .iter()
            .map(|one| (one.symbol, one.dimension.0.clone()));
        Speller::new(self.domain.graph, known, hour)
    }

    /// Whether `text`, which means what the left side does, has all its calls and is hardly shorter. That
    /// would tell the author nothing.
    fn repeats(&self, text: &str) -> bool {
        let left = outline(self.left);
        let own = outline(text);
        own.0.is_superset(&left.0) && 4 * own.1 > 3 * left.1 && self.truth.as_number().is_none()
    }

    fn verified(&self, text: &str) -> Option<Correction<'g>> {
        let text = on_one_line(text);
        let claim = self.model.restate(self.stated, &text).ok()?;
        // Infinity times a factor merely has no value where that is 0.
        let evades = claim.right.0.is_infinite() && !claim.right.0.range().is_nonzero();
        if evades || (claim.right.0 == self.claim.left.0 && self.repeats(&text)) {
            return None;
        }
        // A call in the new side can bring conditions, and the claim must not be saved by shrinking.
        let is_old = |new: &relform_model::Condition<'g>| {
            self.claim.conditions.iter().any(|old| old.text == new.text)
        };
        let judgement = judge_fully(
            self.model,
            self.stated,
            Some(&text),
            &claim,
            STEPS_OF_ADVICE,
        );
        if matches!(&judgement.evidence, Evidence::Terms(terms) if terms.later_terms == Some(LaterTerms::Differ))
        {
            return None;
        }
        let verdict = judgement.verdict();
        (verdict.holds() && claim.conditions.iter().all(is_old)).then_some(Correction {
            text,
            expr: claim.right.0,
            verdict,
        })
    }

    fn derived(&self, expr: Expr<'g>) -> Option<Correction<'g>> {
        let closed = || {
            let end = expr
                .symbols()
                .into_iter()
                .find(|symbol| symbol.range().whole)?;
            let closed = closed_sums(expr, end, &expr.graph().small_budget()).unconditional()?;
            Some(closed).filter(|closed| *closed != expr)
        };
        let budget = || expr.graph().small_budget();
        let neatest = tidy(expr);
        if !(self.repeats(&neatest.to_string()) && neatest == expr)
            && let correction @ Some(_) = self.spelled(neatest)
        {
            return correction;
        }
        // The left side is already written out, so it takes another form of it to say anything.
        let is_polynomial = expr.nodes().into_iter().all(|node| match node.kind() {
            Kind::Pow(_, exponent) => exponent.symbols().is_empty(),
            Kind::Apply(..) => false,
            _ => true,
        });
        let others = [
            closed().map(tidy),
            expand(expr, &budget()).ok().filter(|_| is_polynomial),
            factor(expr, &budget())
                .ok()
                .filter(|factored| is_polynomial && factored.written_size() <= expr.written_size()),
        ];
        let mut others = others.into_iter().flatten().filter(|other| *other != expr);
        others.find_map(|other| {
            self.spelled(other).filter(|_| {
                other.binder_depth() == 0 && !other.nodes().into_iter().any(Expr::is_switch)
            })
        })
    }

    fn spelled(&self, expr: Expr<'g>) -> Option<Correction<'g>> {
        let spelled = |hour| self.verified(&self.speller(hour).spell(expr, &self.claim.left.1.0));
        (expr.written_size() <= LONGEST_CORRECTION)
            .then(|| spelled("h").or_else(|| spelled("(1 h)")))?
    }

    /// For an author who wrote a sum, the derived form with sums for its incomplete functions.
    fn in_sums(&self) -> Option<Correction<'g>> {
        let has_sum = outline(self.written).0.contains("sum");
        let written_out =
            Some(tails::as_sums(self.truth)).filter(|sums| has_sum && *sums != self.truth)?;
        self.spelled(written_out)
    }

    /// A factor means nothing where dimensions clash inside a side, or where it cannot be written.
    fn ratio(&self, truth: Expr<'g>, printed: Expr<'g>) -> Option<Expr<'g>> {
        let is_named = |ratio: &Expr<'g>| {
            !self
                .claim
                .inputs
                .iter()
                .any(|input| ratio.depends_on(input.symbol))
        };
        self.claim
            .faults
            .is_empty()
            .then(|| slips::ratio(truth, printed))?
            .filter(is_named)
    }

    fn equation(&self) -> Advice<'g> {
        let printed = self.domain.reduced(self.claim.right.0);
        let edited = match self.edited(&self.exact_targets()) {
            // Nothing is simpler than a sign, and the algebra below is dear.
            Some((correction, slip @ Slip::Sign(_))) => return (Some(correction), Some(slip)),
            other => other,
        };
        let ratio = self.ratio(self.truth, printed);
        let named = ratio.map(|ratio| slips::by_ratio(ratio, false, &self.speller("h")));
        let is_plain = ratio.is_some_and(slips::is_monomial) && !self.truth.symbols().is_empty();
        if let Some(slip) = slips::by_inversion(self.truth, printed).filter(|_| !is_plain) {
            return (None, Some(slip));
        }
        match edited {
            Some((correction, slip)) => {
                (Some(correction), named.filter(|_| is_plain).or(Some(slip)))
            }
            None if dimension_fault(self.claim).is_some()
                && decide::settle(Question::new(
                    &self.domain,
                    self.truth,
                    printed,
                    Wanted::Zero,
                ))
                .is_ok_and(|same| same.verdict().holds()) =>
            {
                (None, Some(Slip::Unit))
            }
            None => (
                None,
                named
                    .clone()
                    .filter(|_| is_plain)
                    .or_else(|| slips::by_difference(self.truth, printed))
                    .or(named),
            ),
        }
    }

    /// Bounds on `expr` at a point.
    fn value(&self, expr: Expr<'g>, point: &Point, bits: usize) -> Option<Interval> {
        let given = intervals(&self.domain.values(point), bits);
        enclose(
            self.domain.reduced(expr),
            &given,
            bits,
            &expr.graph().budget(500_000),
        )
        .ok()
    }

    /// What a right side must come to at a few points, if it is to equal the left.
    fn exact_targets(&self) -> Vec<Target> {
        // At small counts many wrong edits agree by chance, so the point with the greatest goes first.
        let mut points = Points::new(&self.domain, &[]).ordinary(8);
        let counts = |point: &Point| {
            let pairs = self.domain.variables.iter().zip(point);
            let counts = pairs.filter(|(variable, _)| variable.is_whole() && !variable.is_list);
            counts.fold(Rational::ONE, |all, (_, value)| {
                all * (&value[0] + Rational::ONE)
            })
        };
        let Some(third) = points.len().min(3).checked_sub(1) else {
            return Vec::new();
        };
        points.swap(0, third);
        points.sort_by_key(|point| Reverse(counts(point)));
        points.truncate(3);
        let target = |point| {
            Some(Target {
                value: self.value(self.truth, &point, 128)?,
                point,
                bits: 128,
            })
        };
        points.into_iter().filter_map(target).collect()
    }

    /// The same near the limit of an approximation: it must be nearer than the left side's own change there, or
    /// than the power that the claim names.
    fn near_targets(&self, judgement: &Judgement<'g>, limit: &Limit<'g>) -> Vec<Target> {
        let approach = approximation::Approach::all(limit)[0];
        let bits = 128 * (2 + limit.order.unwrap_or(1).unsigned_abs() as usize);
        let (distance, share) = (
            decimal(1, -24),
            Interval::from_rational(&decimal(1, -8), bits),
        );
        let target = |others: Point| {
            let point = approach.moved(&self.domain, &others, &distance)?;
            let value = self.value(self.truth, &point, bits)?;
            let scale = match limit.order {
                Some(order) => Interval::from_rational(&distance, bits).powi(order),
                None => {
                    let nearer =
                        approach.moved(&self.domain, &others, &(&distance / Rational::from(2)))?;
                    &value - self.value(self.truth, &nearer, bits)?
                }
            };
            let room = scale * &share;
            Some(Target {
                value: value + room.hull(&-&room),
                point,
                bits,
            })
        };
        let failing = (judgement.witness.iter()).map(|witness| {
            witness
                .point
                .iter()
                .map(|one| one.values.clone())
                .collect::<Point>()
        });
        let failing = failing.filter(|point| point.len() == self.domain.variables.len());
        let ordinary = Points::new(&approach.others(&self.domain), &[]).ordinary(2);
        failing.chain(ordinary).filter_map(target).collect()
    }

    /// The first small change to the text that meets the targets and makes the claim true.
    fn edited(&self, targets: &[Target]) -> Option<(Correction<'g>, Slip<'g>)> {
        let graph = self.truth.graph();
        let tree = parsed(self.written).filter(|_| !targets.is_empty())?;
        let scalars = self
            .domain
            .variables
            .iter()
            .filter(|variable| !variable.is_list);
        let names: Vec<_> = scalars
            .map(|variable| (variable.name.as_str(), variable.is_whole()))
            .take(12)
            .collect();
        let agrees = |edit: &edits::Edit| {
            let claim = self
                .model
                .restate(self.stated, &edit.apply(self.written))
                .ok();
            let sound = claim.filter(|claim| dimension_fault(claim).is_none());
            sound.is_some_and(|claim| {
                targets.iter().all(|target| {
                    let value = self.value(claim.right.0, &target.point, target.bits);
                    value.is_some_and(|value| value.overlaps(&target.value))
                })
            })
        };
        let is_plain = |edit: &edits::Edit| {
            let place = edit.range.start..edit.range.start + edit.text.len();
            parsed(&edit.apply(self.written))
                .is_some_and(|tree| !edits::leaves_numbers_apart(&tree, &place))
        };
        let edits = edits::edits(self.written, &tree, &names);
        edits
            .into_iter()
            .take(MAX_EDITS)
            .take_while(|_| graph.meter().charge(STEPS_OF_AN_EDIT))
            .filter(agrees)
            .filter(is_plain)
            .take(4)
            .find_map(|edit| {
                let correction = self.verified(&edit.apply(self.written))?;
                let Span { file, start, .. } = self.stated.right_span;
                let place = |range: &Range<usize>| {
                    let own = start as usize + range.start..start as usize + range.end;
                    match self.plain {
                        Some(plain) => plain
                            .origin(range)
                            .map_or(self.stated.right_span, |found| found.1),
                        None => Span::new(file, own),
                    }
                };
                let slip = match (&edit.surplus, edit.kind) {
                    (Some(surplus), _) => Slip::Surplus(place(surplus)),
                    (_, edits::Kind::Sign) => Slip::Sign(place(&edit.range)),
                    _ => Slip::Replace(place(&edit.range), on_one_line(&edit.text)),
                };
                Some((correction, slip))
            })
    }

    fn inequality(&self, opposite: Wanted) -> Advice<'g> {
        let reversed = || {
            decide::settle(Question::new(
                &self.domain,
                self.truth,
                self.claim.right.0,
                opposite,
            ))
        };
        let is_reversed = dimension_fault(self.claim).is_none()
            && !self.domain.variables.is_empty()
            && reversed().is_ok_and(|found| found.verdict() == Verdict::Proved);
        (
            self.bound(opposite == Wanted::AtLeastZero),
            is_reversed.then_some(Slip::Reversed),
        )
    }

    /// For a right side that is a number other than 0, the tightest of as many digits that holds.
    fn bound(&self, is_upper: bool) -> Option<Correction<'g>> {
        let literal = Literal::read(self.written).filter(|_| {
            self.claim
                .right
                .0
                .as_number()
                .is_some_and(|number| !number.is_zero())
        })?;
        let mut claim = self.claim.clone();
        // Each counterexample moves the bound outward, until there is none.
        for _ in 0..MAX_BOUNDS {
            let worst = Some(judge(&claim).witness?.left).filter(|left| left.is_finite())?;
            let worst = literal.outward(worst, is_upper)?;
            let text = literal.in_hours(&worst, &self.claim.left.1.0);
            let next = self
                .model
                .restate(self.stated, &text)
                .ok()
                .filter(|next| next.right.0 != claim.right.0)?;
            if let correction @ Some(_) = self.verified(&text) {
                return correction;
            }
            claim = next;
        }
        None
    }

    fn approximation(&self, judgement: &Judgement<'g>, limit: &Limit<'g>) -> Advice<'g> {
        let evidence = match &judgement.evidence {
            terms @ Evidence::Terms(_) => terms.clone(),
            _ => approximation::judge(&self.domain, self.truth, self.claim.right.0, limit).evidence,
        };
        let Evidence::Terms(terms) = evidence else {
            return (None, None);
        };
        let (left, right) = (terms.left, terms.right);
        let compared = match terms.limits_differ {
            true if right.term.is_none() => left.limit.zip(right.limit),
            true => Some((left.sum(self.domain.graph), right.sum(self.domain.graph))),
            false => left.term.zip(right.term),
        };
        let has_limit = left.limit.is_some_and(|limit| !limit.is_zero());
        let ratio = compared.and_then(|(truth, printed)| self.ratio(truth, printed));
        let ratio = ratio.filter(|&ratio| !terms.limits_differ || slips::is_monomial(ratio));
        let slip = ratio.map(|ratio| {
            slips::by_ratio(ratio, has_limit && !terms.limits_differ, &self.speller("h"))
        });
        // Terms of different orders have no factor between them, unless a name was lost or added.
        let slip = slip.filter(
            |slip| !matches!(slip, Slip::Factor { factor, .. } if limit.symbols.iter().any(|&symbol| factor.depends_on(symbol))),
        );
        let left = Leading {
            term: left.term.filter(|_| !has_limit || right.term.is_some()),
            ..left
        };
        // A slip of the pen shows as a plain factor or in a later term, and the search for one is dear.
        let is_slip =
            limit.order.is_some() || terms.limits_differ || ratio.is_some_and(slips::is_monomial);
        if is_slip
            && let Some((correction, edit)) = self.edited(&self.near_targets(judgement, limit))
        {
            return (Some(correction), slip.or(Some(edit)));
        }
        // Tidying the sum would factor it, and hide the two terms.
        let spelled = |sum| self.spelled(sum);
        let longer = || approximation::partial_sums(self.truth, limit).find_map(spelled);
        match limit.order {
            Some(_) => (longer(), None),
            None => (spelled(left.sum(self.domain.graph)).or_else(longer), slip),
        }
    }

    fn printed(&self, unit: &Rational) -> Option<Advice<'g>> {
        let graph = self.truth.graph();
        let exact = |expr: Expr<'g>| {
            let value = nominal(self.claim, expr).ok()?;
            let near = || {
                tight(value, unit)
                    .ok()?
                    .ends()
                    .map(|(lower, upper)| (lower + upper) / Rational::from(2))
            };
            value.as_number().cloned().or_else(near)
        };
        let (literal, printed) = (
            Literal::read(self.written)?,
            self.claim.right.0.as_number()?,
        );
        let value = exact(self.truth)?;
        let in_hours = || self.verified(&literal.in_hours(&value, &self.claim.left.1.0));
        if dimension_fault(self.claim).is_some() {
            return Some((
                in_hours(),
                digits::fits(&value, printed, unit).then_some(Slip::Unit),
            ));
        }
        let linearized = self
            .linearized()
            .filter_map(exact)
            .find(|value| literal.is_telling() && digits::fits(value, printed, unit));
        let slip = linearized.map(|value| Slip::Linearized(value.to_f64().value()));
        let correction = self
            .verified(&literal.restyled(&value, unit))
            .or_else(in_hours);
        Some((
            correction,
            slip.or_else(|| digits::slip(graph, &literal, &value, printed, unit)),
        ))
    }

    /// The left side with its blocks linearized, and then with `1 + x` for an `exp(x)` that stands alone.
    fn linearized(&self) -> impl Iterator<Item = Expr<'g>> {
        let by_model = self.model.linearized_left(self.stated).ok();
        let nodes = self.truth.nodes().into_iter();
        let exponentials: Vec<_> = nodes
            .filter_map(|node| Some((node, 1 + node.arguments_of(Function::Exp)?[0])))
            .collect();
        by_model
            .into_iter()
            .chain((exponentials.len() == 1).then(|| self.truth.substitute(&exponentials)))
    }
}
