//! The search for a point at which a relation fails.

use relform_algebra::{Budget, Expr, Function, Interval, Kind, Rational, TooHard, normal_form};

use crate::domain::{Point, Variable};
use crate::points::{Points, decade, decimal, ordinary, rounded};
use crate::probe::{Question, Reading, Wanted};

/// A difference of at least 2^this of the sides shows in the digits that a report prints.
const PLAIN: i64 = -20;

const SEARCH_STEPS: usize = 5_000_000;

/// What a point may cost, until the first has shown what is usual.
const STEPS_AT_FIRST: usize = 1_500_000;

const SCATTERED_POINTS: usize = 400;
const STEPS_OF_DESCENT: usize = 250;

/// The points that have been tried for one question.
pub struct Search<'a> {
    question: Question<'a>,
    points: Points<'a>,
    budget: Budget,
    /// What the first point that gave an answer cost. A huge count must not use up the whole search.
    usual_steps: Option<usize>,
    /// Each point at which the relation held, with its room and the size of the sides.
    held: Vec<(Point, Interval, Interval)>,
    /// Why the last point that showed nothing did so.
    pub silence: Option<TooHard>,
}

/// A point at which the relation fails, and how plainly.
type Failure = (Point, i64);

impl<'a> Search<'a> {
    pub fn new(question: Question<'a>) -> Self {
        Search {
            question,
            points: Points::new(question.domain, &[question.left, question.right]),
            budget: Budget::new(SEARCH_STEPS),
            usual_steps: None,
            held: Vec::new(),
            silence: None,
        }
    }

    /// At how many different points the relation has held, and whether on estimates.
    pub fn survived(&self) -> (usize, bool) {
        let mut points: Vec<&Point> = self.held.iter().map(|(point, ..)| point).collect();
        points.sort();
        points.dedup();
        (
            points.len(),
            self.held.iter().any(|(_, room, _)| room.is_estimate()),
        )
    }

    fn fails_at(&mut self, point: Point, bits: usize) -> Option<Failure> {
        let (before, size) = (self.budget.left(), (bits / 128).pow(2));
        let steps = self.usual_steps.map_or(STEPS_AT_FIRST, |usual| {
            (30 * usual * size + 20_000).min(STEPS_AT_FIRST)
        });
        let reading = self
            .budget
            .attempt(steps, |budget| Ok(self.question.read(&point, bits, budget)));
        let reading = reading.unwrap_or_else(Reading::Silent);
        if !matches!(reading, Reading::Silent(_)) {
            self.usual_steps.get_or_insert(before - self.budget.left());
        }
        match reading {
            Reading::Fails(plainness) => return Some((point, plainness)),
            Reading::Holds { room, size } => self.held.push((point, room, size)),
            Reading::Silent(why) => self.silence = self.silence.or(Some(why)),
        }
        None
    }

    fn fails_in_domain(&mut self, point: Point, bits: usize) -> Option<Failure> {
        self.fails_at(self.question.domain.admit(point)?, bits)
    }

    /// Tries so many ordinary points.
    pub fn glance(&mut self, count: usize) -> Option<Point> {
        let points = self.points.ordinary(count);
        let failure = points
            .into_iter()
            .find_map(|point| self.fails_at(point, 128))?;
        Some(self.polished(failure))
    }

    /// Tries a few dozen points from all over the domain, with its edges.
    pub fn survey(&mut self) -> Option<Point> {
        let usual = std::mem::replace(&mut self.budget, Budget::new(200_000));
        let failure = self.corners().or_else(|| self.scattered(32));
        self.budget = usual;
        Some(self.polished(failure?))
    }

    /// Whether no point of the domain has been found.
    pub fn is_empty(&self) -> bool {
        self.held.is_empty() && self.silence.is_none()
    }

    /// Tries everything: far more precision, edges and extremes, each branch, and descent.
    pub fn thorough(&mut self, hint: Option<Point>) -> Option<Point> {
        if self.question.wanted == Wanted::Zero
            && let Ok(cancelled) = normal_form(self.question.difference, &Budget::small())
        {
            self.question.difference = cancelled;
        }
        let failure = self
            .precise()
            .or_else(|| self.scattered(SCATTERED_POINTS))
            .or_else(|| self.in_branches())
            .or_else(|| self.by_descent(hint))?;
        Some(self.polished(failure))
    }

    fn corners(&mut self) -> Option<Failure> {
        self.points
            .corners()
            .into_iter()
            .find_map(|point| self.fails_in_domain(point, 128))
    }

    fn precise(&mut self) -> Option<Failure> {
        let estimate = self.survived().1;
        let points = self.points.ordinary(12).into_iter().enumerate();
        let bits = |place| if place < 2 && !estimate { 2048 } else { 128 };
        points
            .into_iter()
            .find_map(|(place, point)| self.fails_at(point, bits(place)))
    }

    fn scattered(&mut self, count: usize) -> Option<Failure> {
        let exact = self.question.wanted == Wanted::Zero && !self.survived().1;
        let (mut tried, mut seen) = (0, Vec::new());
        for _ in 0..10 * count {
            let point = self.points.scattered();
            if seen.contains(&point) {
                continue;
            }
            seen.push(point.clone());
            if let Some(point) = self.question.domain.admit(point) {
                tried += 1;
                if let failure @ Some(_) = self.fails_at(point, if exact { 256 } else { 128 }) {
                    return failure;
                }
            }
            if tried == count || self.question.domain.variables.is_empty() || self.is_spent() {
                break;
            }
        }
        None
    }

    fn is_spent(&self) -> bool {
        self.budget.spend(1).is_err()
    }

    /// Walks to each side of each corner, since a branch may be taken in a sliver of the domain only.
    fn in_branches(&mut self) -> Option<Failure> {
        let domain = self.question.domain;
        let starts = self.points.ordinary(2);
        for switch in switches(self.question.difference).into_iter().take(12) {
            for (wanted, start) in [Wanted::AtLeastZero, Wanted::AtMostZero]
                .into_iter()
                .flat_map(|wanted| starts.iter().map(move |start| (wanted, start)))
            {
                let mut side = Search::new(Question::new(domain, switch, Expr::zero(), wanted));
                side.budget = Budget::new(200_000);
                let crossed = side
                    .fails_at(start.clone(), 128)
                    .or_else(|| side.descend(start.clone(), false));
                if let Some(failure) = crossed.and_then(|(point, _)| self.fails_at(point, 256)) {
                    return Some(failure);
                }
            }
        }
        None
    }

    fn by_descent(&mut self, hint: Option<Point>) -> Option<Failure> {
        if self.question.wanted == Wanted::Zero {
            return None;
        }
        // Where the sides touch there is nothing to descend to, so those points make poor starts.
        let share = |room: &Interval, size: &Interval| (room / size).midpoint();
        let mut starts: Vec<(f64, Point)> = self
            .held
            .iter()
            .map(|(point, room, size)| (share(room, size), point.clone()))
            .collect();
        starts.retain(|(share, _)| *share > 0.0);
        let first: Vec<Point> = starts
            .iter()
            .take(3)
            .map(|(_, point)| point.clone())
            .collect();
        starts.sort_by(|a, b| a.0.total_cmp(&b.0));
        let ranks = [
            0,
            1,
            4,
            starts.len() / 8,
            starts.len() / 4,
            starts.len() / 2,
        ];
        let low = ranks
            .into_iter()
            .filter_map(|rank| Some(starts.get(rank)?.1.clone()));
        let starts: Vec<Point> = hint.into_iter().chain(low).chain(first).collect();
        let relative = [true, false].into_iter().cycle();
        starts
            .into_iter()
            .zip(relative)
            .find_map(|(start, relative)| self.descend(start, relative))
    }

    /// Lessens the room, or its share of the sides, by decimal steps in one variable at a time.
    fn descend(&mut self, start: Point, relative: bool) -> Option<Failure> {
        let variables = &self.question.domain.variables;
        let height = |search: &mut Self, point: Point| {
            let before = search.held.len();
            match search.fails_in_domain(point, 192) {
                Some(failure) => Err(failure),
                None => Ok(search.held.get(before).map(|(_, room, size)| {
                    match relative && size.is_positive() {
                        true => room / size,
                        false => room.clone(),
                    }
                })),
            }
        };
        let mut lowest = match height(self, start.clone()) {
            Err(failure) => return Some(failure),
            Ok(height) => height?,
        };
        // A step of rank r is 1, 2 or 5 times 10^(r/3).
        let mut moves: Vec<(usize, usize, i64, i64)> = Vec::new();
        for (index, items) in start
            .iter()
            .enumerate()
            .filter(|(index, _)| variables[*index].fixed.is_none())
        {
            moves.extend(
                items
                    .iter()
                    .enumerate()
                    .map(|(item, value)| (index, item, 3 * decade(value) - 1, 1)),
            );
        }
        let (mut here, count) = (start, moves.len());
        for turn in 0..if count == 0 { 0 } else { STEPS_OF_DESCENT } {
            let (index, item, rank, direction) = &mut moves[turn % count];
            *rank = (*rank).clamp(
                if variables[*index].is_whole() {
                    0
                } else {
                    -300
                },
                300,
            );
            let step = decimal([1, 2, 5][rank.rem_euclid(3) as usize], rank.div_euclid(3));
            *rank -= 2;
            for sign in [*direction, -*direction] {
                let mut next = here.clone();
                next[*index][*item] += &step * Rational::from(sign);
                match height(self, next.clone()) {
                    Err(failure) => return Some(failure),
                    Ok(Some(height)) if (&height - &lowest).is_negative() => {
                        (here, lowest, *direction, *rank) = (next, height, sign, *rank + 3);
                        break;
                    }
                    Ok(_) => {}
                }
            }
            if self.is_spent() {
                break;
            }
        }
        None
    }

    /// The same point in another unit of time, which makes its last rate or time an ordinary one.
    fn rescaled(&self, point: &Point) -> Option<Point> {
        let variables = &self.question.domain.variables;
        let power =
            |variable: &Variable| isize::try_from(variable.dimension.0.round()).unwrap_or(0);
        let (pivot, value) = variables
            .iter()
            .zip(point)
            .rfind(|(variable, items)| power(variable).abs() == 1 && !items[0].is_zero())?;
        let usual = Some(ordinary(pivot, 0)).filter(|usual| {
            !usual.is_zero() && (0..12).all(|rank| ordinary(pivot, rank) != value[0])
        })?;
        let unit = (usual / &value[0]).pow(power(pivot));
        let stretched = |(variable, items): (&Variable, &Vec<Rational>)| {
            let values = items.iter().map(|value| value * unit.pow(power(variable)));
            values
                .map(|value| rounded(&value, decade(&value) - 45))
                .collect()
        };
        Some(variables.iter().zip(point).map(stretched).collect())
    }

    /// A point that shows the failure plainly if any is near to hand, in the roundest numbers that do.
    fn polished(&mut self, (mut point, mut plainness): Failure) -> Point {
        self.budget = Budget::new(SEARCH_STEPS / 4);
        let bits = (128 - 2 * plainness).clamp(128, 2048) as usize;
        let variables = &self.question.domain.variables;
        if plainness < PLAIN && !variables.is_empty() {
            let mut others = self.points.ordinary(12);
            others.extend((0..40).map(|_| self.points.scattered()));
            for other in others {
                match self.fails_in_domain(other, 128) {
                    Some(better) if better.1 >= PLAIN || (better.1 > -48 && plainness <= -48) => {
                        (point, plainness) = better
                    }
                    _ => continue,
                }
                if plainness >= PLAIN {
                    break;
                }
            }
        }
        if let Some(failure) = self
            .rescaled(&point)
            .and_then(|point| self.fails_in_domain(point, bits))
            && failure.1 >= plainness - 1
        {
            point = failure.0;
        }
        for (index, variable) in variables
            .iter()
            .enumerate()
            .filter(|(_, variable)| variable.fixed.is_none())
        {
            for item in 0..point[index].len() {
                let value = point[index][item].clone();
                let usual = (0..6).map(|rank| ordinary(variable, rank));
                let is_end = [&variable.lower, &variable.upper]
                    .into_iter()
                    .flatten()
                    .any(|end| *end == value && !end.is_zero());
                if is_end || usual.clone().any(|usual| usual == value) {
                    continue;
                }
                let (top, powers) = (decade(&value), [-1, -2, -3, -6, -9, -12, 1, 2, 3, 6, 9, 12]);
                let powers = powers
                    .into_iter()
                    .filter(|power: &i64| power.abs() < top.abs() && top.abs() > 4);
                let beside = |place| {
                    let near = rounded(&value, place);
                    [
                        near.clone(),
                        &near + decimal(if near < value { 1 } else { -1 }, place),
                    ]
                };
                let short = (0..45).flat_map(|digits| beside(top - digits));
                let tries = usual
                    .chain(powers.map(|power| decimal(1, power)))
                    .chain([decimal(1, top)])
                    .chain(short);
                for rounder in tries.take_while(|rounder| *rounder != value) {
                    let mut next = point.clone();
                    next[index][item] = rounder;
                    if let Some(failure) = self.fails_in_domain(next, bits)
                        && failure.1 >= (plainness - 4).min(PLAIN)
                    {
                        point = failure.0;
                        break;
                    }
                }
            }
        }
        point
    }
}

/// The expressions whose signs choose the branches of `expr`.
pub fn switches(expr: Expr) -> Vec<Expr> {
    let mut found = Vec::new();
    for node in expr.nodes() {
        match node.kind() {
            Kind::Apply(Function::Abs, arguments) => found.push(arguments[0]),
            Kind::Apply(Function::IfLess, arguments) => found.push(arguments[0] - arguments[1]),
            Kind::Apply(Function::Min | Function::Max, arguments) => {
                found.extend(arguments.windows(2).map(|pair| pair[0] - pair[1]));
            }
            _ => {}
        }
    }
    found.retain(|switch| !has_bound_variable(*switch));
    found
}

/// Whether `expr` is or holds a piece of the body of a sum or an integral.
pub fn has_bound_variable(expr: Expr) -> bool {
    expr.nodes()
        .iter()
        .any(|node| node.as_symbol().is_some_and(|symbol| symbol.is_bound()))
}
