//! Comparing the two sides at one point.

use relform_algebra::{
    Budget, Expr, Function, Interval, Kind, Obligations, Rational, TooHard, enclose, enclose_all,
    prove_zero, sign, value_of,
};

use crate::Impasse;
use crate::domain::{Domain, Point, exactly, intervals};
use crate::endless::{self, ESTIMATE_DECADES};
use crate::pieces::has_steps;
use crate::points::decade;
use crate::{Statement, Witness};

/// An estimate counts as a failure only if the difference is 2^20 times its error, which is over a million.
pub const ESTIMATE_MARGIN: i64 = 22;

/// What is asked of the difference of the sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    Zero,
    AtLeastZero,
    AtMostZero,
}

/// Two expressions and the relation that is asked of them.
#[derive(Clone, Copy)]
pub struct Question<'a, 'g> {
    pub domain: &'a Domain<'g>,
    pub left: Expr<'g>,
    pub right: Expr<'g>,
    pub wanted: Wanted,
    /// Whether an inequality fails where the sides are equal.
    pub is_strict: bool,
    /// Left less right, or an expression equal to it that cancels less.
    pub difference: Expr<'g>,
}

/// What one point shows.
#[derive(Clone, Debug)]
pub enum Reading<'g> {
    /// The relation fails. The number is the size of the difference beside the sides, in bits.
    Fails(i64),
    /// It holds to the precision used, with this room to spare and for sides of this size.
    Holds { room: Interval, size: Interval },
    /// A side has no value, or no precision that was tried tells.
    Silent(Impasse<'g>),
}

impl<'a, 'g> Question<'a, 'g> {
    pub fn new(domain: &'a Domain<'g>, left: Expr<'g>, right: Expr<'g>, wanted: Wanted) -> Self {
        let (left, right) = (domain.reduced(left), domain.reduced(right));
        let same = left == right && !left.is_undefined();
        let difference = if same {
            left.graph().zero()
        } else {
            left - right
        };
        Question {
            domain,
            left,
            right,
            wanted,
            is_strict: false,
            difference,
        }
    }

    pub fn strict(self) -> Self {
        Question {
            is_strict: true,
            ..self
        }
    }

    pub fn has_conditions(&self) -> bool {
        !self.domain.constraints.is_empty()
    }

    /// What a proof that uses none of the conditions shows.
    pub fn statement(&self) -> Statement<'g> {
        let comparison = match self.wanted {
            Wanted::Zero => relform_model::Comparison::Equal,
            _ if self.is_strict => relform_model::Comparison::Less,
            _ => relform_model::Comparison::AtMost,
        };
        Statement {
            fact: (comparison, self.room()),
            given: Vec::new(),
        }
    }

    /// What must be 0, or at least 0.
    pub fn room(&self) -> Expr<'g> {
        match self.wanted {
            Wanted::AtMostZero => -self.difference,
            _ => self.difference,
        }
    }

    /// Reads a point of the domain, with `bits` of precision and with more if the sides need it.
    pub fn read(&self, point: &Point, bits: usize, budget: &Budget<'g>) -> Reading<'g> {
        let values = self.domain.values(point);
        if let Some(sides) = endless::resolved([self.left, self.right], &values) {
            return self
                .read_sides(sides, bits, budget)
                .unwrap_or_else(Reading::Silent);
        }
        let mut reading = self.read_values(&values, bits, budget);
        // An exact value can lie on a step, where no precision tells.
        if matches!(&reading, Err(why) if *why != TooHard::Budget.into())
            && has_steps(self.difference)
        {
            let [left, right, difference] =
                [self.left, self.right, self.difference].map(|expr| exactly(expr, &values));
            reading = Question {
                left,
                right,
                difference,
                ..*self
            }
            .read_values(&[], bits, budget);
        }
        // No bounds show that two sides are equal.
        if self.is_strict
            && let Ok(Reading::Holds { room, .. }) = &reading
            && !room.is_positive()
            && (room.is_zero() || prove_zero(exactly(self.difference, &values), budget) == Ok(true))
        {
            return Reading::Fails(0);
        }
        reading.unwrap_or_else(Reading::Silent)
    }

    /// Compares sides that hold no symbols, and may be infinite.
    fn read_sides(
        &self,
        [left, right]: [Expr<'g>; 2],
        bits: usize,
        budget: &Budget<'g>,
    ) -> Result<Reading<'g>, Impasse<'g>> {
        if left.is_undefined() || right.is_undefined() {
            return Err(TooHard::Undefined.into());
        }
        if !left.is_infinite() && !right.is_infinite() {
            let difference = left - right;
            return Question {
                left,
                right,
                difference,
                ..*self
            }
            .read_values(&[], bits, budget);
        }
        // Beside an infinite side, it matters only that the other has a value.
        let rank = |side: Expr<'g>| match side.range() {
            _ if !side.is_infinite() => enclose(side, &[], bits, budget)?
                .is_defined()
                .then_some(0)
                .ok_or(Impasse::Algebra(TooHard::Undefined)),
            range if range.is_positive() => Ok(1),
            range if range.is_negative() => Ok(-1),
            _ => Err(Impasse::UnsignedInfinity),
        };
        let excess: i64 = rank(left)? - rank(right)?;
        let holds = match self.wanted {
            _ if self.is_strict && excess == 0 => false,
            Wanted::Zero => excess == 0,
            Wanted::AtLeastZero => excess >= 0,
            Wanted::AtMostZero => excess <= 0,
        };
        Ok(match holds {
            true => Reading::Holds {
                room: Interval::integer((self.wanted != Wanted::Zero).into()),
                size: Interval::integer(1),
            },
            false => Reading::Fails(0),
        })
    }

    fn read_values(
        &self,
        values: &[(Expr<'g>, Rational)],
        least_bits: usize,
        budget: &Budget<'g>,
    ) -> Result<Reading<'g>, Impasse<'g>> {
        let mut why = Impasse::Unbounded;
        for bits in [least_bits, 4 * least_bits, 16 * least_bits]
            .into_iter()
            .filter(|bits| *bits <= 8192)
        {
            let given = intervals(values, bits);
            let all = enclose_all(&[self.left, self.right, self.room()], &given, bits, budget);
            let (left, right) = match (all[0].clone(), all[1].clone()) {
                (Ok(value), Err(TooHard::Undefined))
                    if value.is_defined() && is_unreal(self.right, &given, budget) =>
                {
                    return Ok(Reading::Fails(0));
                }
                (Err(TooHard::Undefined), Ok(value))
                    if value.is_defined() && is_unreal(self.left, &given, budget) =>
                {
                    return Ok(Reading::Fails(0));
                }
                (left, right) => (left?, right?),
            };
            let room = all[2].clone()?;
            if [&left, &right]
                .iter()
                .all(|side| side.is_bounded() || !side.is_estimate())
            {
                why = Impasse::Blurred;
            }
            if !(left.is_defined() && right.is_defined() && room.is_defined()) {
                continue;
            }
            let size = left.abs() + right.abs();
            let fails = room.is_negative() || (self.wanted == Wanted::Zero && room.is_positive());
            if fails
                && room.is_estimate()
                && values
                    .iter()
                    .any(|(_, value)| decade(value).abs() > ESTIMATE_DECADES)
            {
                return Err(Impasse::ExtremeEstimate);
            }
            if fails && (!room.is_estimate() || room.accuracy() > ESTIMATE_MARGIN) {
                // A side beyond the range of a float would be reported as 0 or as infinite.
                let is_lost =
                    |side: &Interval| !side.contains_zero() && side.magnitude().abs() > 1000;
                let cap = if is_lost(&left) || is_lost(&right) {
                    -64
                } else {
                    0
                };
                return Ok(Reading::Fails(
                    (room.magnitude().saturating_sub(size.magnitude()))
                        .clamp(i64::from(i32::MIN), cap),
                ));
            }
            let digits = if room.is_estimate() {
                40
            } else {
                least_bits as i64 * 3 / 4
            };
            let close = room.is_zero()
                || (size.is_bounded() && room.magnitude() < size.magnitude() - digits);
            // Sides that are both 0 give nothing to compare the difference with.
            let vanishing = size.contains_zero()
                && room.magnitude() < -digits
                && (bits > least_bits || room.is_estimate());
            if close || vanishing || (self.wanted != Wanted::Zero && room.is_nonnegative()) {
                return Ok(Reading::Holds { room, size });
            }
        }
        Err(why)
    }

    /// The sides at `point`, as the nearest floats.
    pub fn witness(&self, point: &Point) -> Witness<'g> {
        // It has a budget of its own, and is wanted even at the end of a long search.
        self.left
            .graph()
            .meter()
            .exempt(|| match self.sides_at(point) {
                found if found.estimate => {
                    (self.in_closed_form(point)).map_or(found, |exact| exact.sides_at(point))
                }
                found => found,
            })
    }

    /// The question with the values of `point` put in, if all its integrals and endless sums then have closed forms.
    pub fn in_closed_form(&self, point: &Point) -> Option<Self> {
        let (values, obligations) = (self.domain.values(point), Obligations::default());
        let mut sides = [self.left, self.right].into_iter();
        let is_open = |side: Expr<'g>| {
            side.is_undefined() || side.nodes().into_iter().any(endless::is_endless)
        };
        sides.any(is_open).then_some(())?;
        let [left, right] = [self.left, self.right]
            .map(|side| endless::closed_with_sums(exactly(side, &values), &obligations));
        let is_nonzero =
            |factor: Expr<'g>| sign(factor, &factor.graph().small_budget()).is_strict();
        (!is_open(left)
            && !is_open(right)
            && obligations.into_factors().into_iter().all(is_nonzero))
        .then(|| Question {
            left,
            right,
            difference: left - right,
            ..*self
        })
    }

    /// The same, by estimates where the sides as they stand need them.
    pub fn sides_at(&self, point: &Point) -> Witness<'g> {
        let values = self.domain.values(point);
        let budget = self.left.graph().large_budget();
        let given = intervals(&values, 128);
        let exprs = match endless::resolved([self.left, self.right], &values) {
            Some([left, right]) => [left, right, left - right],
            None => [self.left, self.right, self.difference],
        };
        let bounds = enclose_all(&exprs, &given, 128, &budget);
        let [left, right, difference] = [0, 1, 2].map(|i| {
            if exprs[i].is_infinite() {
                return if exprs[i].range().is_negative() {
                    f64::NEG_INFINITY
                } else {
                    f64::INFINITY
                };
            }
            let known = bounds[i].as_ref().ok().filter(|value| value.is_defined());
            let rough = known
                .filter(|value| value.is_estimate())
                .map(Interval::midpoint);
            let precise = || value_of(exactly(exprs[i], &values), &[], &budget).unwrap_or(f64::NAN);
            known
                .and_then(Interval::to_f64)
                .or(rough)
                .unwrap_or_else(precise)
        });
        let estimate = bounds.iter().flatten().any(Interval::is_estimate);
        Witness {
            point: self.domain.describe(point),
            left,
            right,
            difference,
            estimate,
        }
    }
}

/// The arguments of the logarithms and roots in `expr` whose ranges reach below 0.
fn signed_arguments<'g>(expr: Expr<'g>) -> Vec<Expr<'g>> {
    let argument = |node: Expr<'g>| match node.kind() {
        Kind::Apply(Function::Ln, arguments) => Some(arguments[0]),
        Kind::Pow(base, exponent) if !exponent.range().whole => Some(*base),
        _ => None,
    };
    let arguments = expr.nodes().into_iter().filter_map(argument);
    arguments
        .filter(|argument| !argument.range().is_nonnegative())
        .collect()
}

/// Whether `expr` takes a logarithm or a root of a negative number. Unlike a division by 0, that
/// happens throughout a region, so no limit can supply the value.
fn is_unreal<'g>(expr: Expr<'g>, given: &[(Expr<'g>, Interval)], budget: &Budget<'g>) -> bool {
    let negative =
        |argument| enclose(argument, given, 128, budget).is_ok_and(|value| value.is_negative());
    signed_arguments(expr).into_iter().any(negative)
}
