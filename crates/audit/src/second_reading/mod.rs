//! The second reading: a claim as it is written, on concrete values.
//!
//! It walks the syntax tree in ball arithmetic. It shares with the first reading only the meaning
//! of names and the bounds on single functions, and none of the rules of the algebra or the forms
//! of structures. It can only take a verdict away, so an estimate is good enough for it, and where
//! it cannot compute a side it says nothing.

mod areas;
mod ball;
mod blocks;
mod calculus;
mod chain;
mod functions;
mod inputs;
mod reader;
mod repair;
mod states;

use std::cmp::Ordering;
use std::rc::Rc;

use relform_algebra::{Expr, Interval, Rational};
use relform_model::{Claim, Comparison, Limit, Model, Relation, Stated};
use relform_syntax::{Sources, parse_expression, tree, with_stack};

use crate::approximation::Approach;
use crate::domain::{Domain, Point, Variable};
use crate::points::{Points, decimal};
use crate::{Assignment, Evidence, Impasse, Judgement, Verdict, Witness};
use ball::{Ball, Read, Stop};
use blocks::Block;
use calculus::binary;
use reader::{Reader, Scope, Slot, Value, is_time, require};

const BITS: usize = 128;

/// The steps of one point. No further point is begun once all of them together have taken as many.
const STEPS: usize = 30_000;

const ORDINARY_POINTS: usize = 3;
const CRITICAL_POINTS: usize = 24;

/// A claim with the text of its sides.
struct Text<'m, 'g> {
    model: &'m Model<'g>,
    claim: &'m Claim<'g>,
    written: &'m tree::Claim,
    right: &'m tree::Expr,
    spent: usize,
    /// Whether the point at hand is in general position.
    is_general: bool,
    /// If not 0, a proof is tried at so many round points and no others, whatever they cost.
    round_points: usize,
}

/// Where the claim as it is written contradicts `judgement`, if anywhere. `right` is its right side,
/// if not the written one.
pub fn objection<'g>(
    model: &Model<'g>,
    stated: &Stated<'g>,
    right: Option<&str>,
    claim: &Claim<'g>,
    judgement: &Judgement<'g>,
) -> Option<Impasse<'g>> {
    let mut sources = Sources::new();
    let other = right.and_then(|text| {
        let file = sources.add("", text);
        parse_expression(&sources, file).ok()
    });
    let mut text = Text::new(model, stated, claim);
    text.right = other.as_ref().unwrap_or(text.right);
    text.objection(judgement)
}

/// Where a claim as it is written contradicts `judgement`, at up to `count` points whose values are small whole
/// numbers and halves. There the parts of a formula with small constants meet and vanish, and a rule may fail.
pub fn objection_at_round_points<'g>(
    model: &Model<'g>,
    stated: &Stated<'g>,
    judgement: &Judgement<'g>,
    count: usize,
) -> Option<Impasse<'g>> {
    let mut text = Text::new(model, stated, stated.claim.as_ref().ok()?);
    text.round_points = count;
    text.objection(judgement)
}

/// Whether the second reading alone finds a point at which a claim fails. That is no refutation, since
/// it may rest on an estimate.
pub fn fails_as_written<'g>(model: &Model<'g>, stated: &Stated<'g>) -> bool {
    let fails = |claim| Text::new(model, stated, claim).against_proof(&[]).is_some();
    stated.claim.as_ref().is_ok_and(fails)
}

fn linearizes(expr: &tree::Expr) -> bool {
    matches!(&expr.kind, tree::ExprKind::Call(call) if call.name.text == "linearized")
        || with_stack(|| expr.children().into_iter().any(linearizes))
}

impl<'m, 'g> Text<'m, 'g> {
    fn new(model: &'m Model<'g>, stated: &Stated<'g>, claim: &'m Claim<'g>) -> Self {
        let written = model.written(stated);
        Text {
            model,
            claim,
            written,
            right: &written.right,
            spent: 0,
            is_general: false,
            round_points: 0,
        }
    }

    fn objection(&mut self, judgement: &Judgement<'g>) -> Option<Impasse<'g>> {
        let point = match (judgement.verdict(), &judgement.evidence, &judgement.witness) {
            (Verdict::Proved, Evidence::Terms(terms), _) => {
                self.against_proof(&terms.exceptions)?
            }
            (Verdict::Proved, ..) => self.against_proof(&[])?,
            (Verdict::Refuted, Evidence::Printed(_), _) => {
                (self.holds(&[]) == Ok(Some(true))).then(Vec::new)?
            }
            (Verdict::Refuted, Evidence::Counterexample | Evidence::Terms(_), Some(witness)) => {
                (self.against_witness(witness) == Ok(true)).then(|| witness.point.clone())?
            }
            _ => return None,
        };
        Some(Impasse::ReadingsDiffer(
            point.iter().map(Assignment::named).collect(),
        ))
    }

    fn has_steps_left(&self) -> bool {
        self.spent < STEPS * self.round_points.max(1)
    }

    /// Both sides at a point, and whether they rest on an estimate.
    fn sides(&mut self, point: &[Assignment<'g>], bits: usize) -> Read<([Read<Ball>; 2], bool)> {
        let graph = self.model.graph();
        let exact = |value: &Rational| Ball::Exact(value.clone(), bits);
        let time = point.iter().find(|one| one.symbol == graph.time());
        let mut slots = Vec::new();
        let parameters = self.written.signature.parameters.iter();
        for (parameter, place) in parameters.filter(|one| !is_time(one)).zip(1..) {
            let name = &parameter.name.text;
            let unit = |rate| Value::Block(Rc::new(Block::Exponential(exact(&decimal(rate, -4)))));
            let value = match point.iter().find(|one| one.name == *name) {
                Some(one) if one.is_list => {
                    Value::List(one.values.iter().map(exact).map(Value::Number).collect())
                }
                Some(one) => Value::Number(exact(&one.values[0])),
                None if parameter.type_name.text != "block" => return Err(Stop::Unread),
                None if parameter.is_list => {
                    Value::List([3, 5, 11].map(|rate| unit(rate * place)).into())
                }
                None => unit(7 * place),
            };
            slots.push(Slot::known(name, value, false));
        }
        let mut reader = Reader {
            model: self.model,
            budget: graph.budget(STEPS),
            bits,
            time: exact(time.map_or(&decimal(1, 3), |time| &time.values[0])),
            varied: Vec::new(),
            clock_reads: 0,
            switches: 0,
            pieces: 0,
            inputs: Default::default(),
            is_general: self.is_general,
            is_linearized: false,
            has_estimated: false,
            parts: 0,
        };
        let scope = Scope::new(self.written.span.file, slots);
        reader.assume(&self.written.signature.conditions, &scope)?;
        let sides = [&self.written.left, self.right].map(|side| reader.number(side, &scope));
        self.spent += STEPS - reader.budget.left();
        Ok((sides, reader.has_estimated))
    }

    /// Whether the relation holds at a point, if that is sure.
    fn holds(&mut self, point: &[Assignment<'g>]) -> Read<Option<bool>> {
        let [left, right] = match self.sides(point, BITS)?.0 {
            [Err(Stop::Unreal), Ok(_)] | [Ok(_), Err(Stop::Unreal)] => return Ok(Some(false)),
            [left, right] => [left?, right?],
        };
        let gap = &left - &right;
        let within = |most: Ball| (&gap.abs() - &most).sign().map(Ordering::is_le);
        Ok(match &self.claim.relation {
            Relation::Equal => gap.sign().map(Ordering::is_eq),
            Relation::AtMost => gap.sign().map(Ordering::is_le),
            Relation::AtLeast => gap.sign().map(Ordering::is_ge),
            Relation::Less => gap.sign().map(Ordering::is_lt),
            Relation::Greater => gap.sign().map(Ordering::is_gt),
            Relation::Within(share) => within(&left.abs() * &Ball::Exact(share.clone(), BITS)),
            Relation::Prints { last_digit } => within(Ball::Exact(last_digit.clone(), BITS)),
            Relation::Approximately(_) => None,
        })
    }

    /// A point at which the claim fails, and none of `exceptions` is 0.
    fn against_proof(&mut self, exceptions: &[Expr<'g>]) -> Option<Vec<Assignment<'g>>> {
        let claim = self.claim;
        let mut domain = Domain::of(claim);
        for &margin in exceptions {
            domain = domain.assuming(margin, Comparison::Unequal);
        }
        // The algebra may have cancelled it.
        domain.include(domain.graph.time());
        if let Relation::Approximately(limit) = &claim.relation {
            return self.against_limit(&domain, limit);
        }
        let provisos = claim.provisos.iter().map(|one| one.expr);
        let parts: Vec<_> = provisos
            .chain([claim.left.0, claim.right.0])
            .map(|part| domain.reduced(part))
            .collect();
        let mut source = Points::new(&domain, &parts);
        let count = if claim.parameters.is_empty() && !claim.left.0.depends_on(domain.graph.time())
        {
            1
        } else {
            ORDINARY_POINTS
        };
        let mut points = source.ordinary(count);
        if let Some(general) = points
            .first()
            .and_then(|point| self.in_general_position(&domain, point))
        {
            self.is_general = true;
            let fails = self.holds(&general) == Ok(Some(false));
            self.is_general = false;
            if fails {
                return Some(general);
            }
        }
        let second = points.len().min(1);
        if self.round_points > 0 {
            points = source.round(self.round_points);
        } else if count > 1 {
            points.splice(second..second, source.critical(&parts, CRITICAL_POINTS));
        }
        let mut points = points.iter().map(|point| domain.describe(point));
        points.find(|point| self.has_steps_left() && self.holds(point) == Ok(Some(false)))
    }

    /// For a claim that linearizes, `point` moved off all round numbers. A count has no such place, and a pure number
    /// of any size may be an exponent, for which a linearized form keeps terms that cannot be ordered.
    fn in_general_position(
        &self,
        domain: &Domain<'g>,
        point: &Point,
    ) -> Option<Vec<Assignment<'g>>> {
        let is_free = |one: &Variable| {
            !one.is_list
                && !one.is_whole()
                && one.fixed.is_none()
                && (one.upper.is_some() || !one.dimension.0.is_zero())
        };
        if !domain.variables.iter().all(is_free)
            || !(linearizes(&self.written.left) || linearizes(self.right))
        {
            return None;
        }
        let moved = |(items, turn): (&Vec<Rational>, i64)| {
            vec![&items[0] * (Rational::ONE - decimal(1_237 * turn * turn + 811, -6))]
        };
        Some(domain.describe(&domain.admit(point.iter().zip(1..).map(moved).collect())?))
    }

    /// A point near the limit at which the error of an approximation has not begun to fade.
    fn against_limit(
        &mut self,
        domain: &Domain<'g>,
        limit: &Limit<'g>,
    ) -> Option<Vec<Assignment<'g>>> {
        for approach in Approach::all(limit) {
            let free = approach.others(domain);
            let mut source = Points::new(&free, &[]);
            for others in match self.round_points {
                0 => source.ordinary(ORDINARY_POINTS),
                count => source.round(count),
            } {
                // An odd count shows the sign of a power.
                let distances =
                    [30, 60, 120].map(|bits| Rational::ONE / (binary(bits) + Rational::ONE));
                let points = distances.clone().map(|distance| {
                    Some(
                        domain
                            .describe(&domain.admit(approach.moved(domain, &others, &distance)?)?),
                    )
                });
                if let [Some(far), Some(near), Some(nearest)] = points
                    && self.has_steps_left()
                    && self.persists([&far, &near, &nearest], &distances, limit) == Ok(true)
                {
                    return Some(near);
                }
            }
        }
        None
    }

    /// Whether the difference of the sides keeps its size beside what it must be small against.
    fn persists(
        &mut self,
        points: [&[Assignment<'g>]; 3],
        distances: &[Rational; 3],
        limit: &Limit,
    ) -> Read<bool> {
        let mut values = Vec::new();
        for point in points {
            let [left, right] = self.sides(point, 3 * BITS)?.0;
            values.push([left?, right?]);
        }
        let share = |place: usize| {
            let [left, right] = &values[place];
            let change = (right - &values[place + 1][1]).abs();
            let is_less =
                change.bounds().is_positive() && (&change - &right.abs()).bounds().is_negative();
            let scale = match limit.order {
                Some(order) => Ball::Exact(distances[place].clone(), BITS).powi(order)?,
                None if is_less => change,
                // Without the first varying term, no scale is known.
                None => {
                    require(change.sign().is_some())?;
                    right.abs()
                }
            };
            Ok((left - right).abs().over(&scale)?.bounds())
        };
        let (far, near) = (share(0)?, share(1)?);
        Ok(near.is_positive() && (near * 100 - far * 99).is_positive())
    }

    /// Whether the sides at a counterexample are not as far apart as it says.
    fn against_witness(&mut self, witness: &Witness<'g>) -> Read<bool> {
        // A witness gives the quantities of a block and the values of inputs, and not their text.
        let mut parameters = self.written.signature.parameters.iter();
        require(
            self.claim.inputs.is_empty() && parameters.all(|one| one.type_name.text != "block"),
        )?;
        let ([left, right], is_estimate) = self.sides(&witness.point, 2 * BITS)?;
        let gap = (&left? - &right?).bounds();
        let said = Interval::from_f64(witness.difference);
        Ok(match witness.difference {
            _ if witness.left.is_nan() || witness.right.is_nan() => {
                !is_estimate && gap.is_bounded()
            }
            difference if difference.is_normal() => !gap.overlaps(&(&said / 2).hull(&(&said * 2))),
            _ => self.holds(&witness.point)? == Some(true),
        })
    }
}
