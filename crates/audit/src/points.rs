//! Points of a domain to try, all in short decimals: ordinary ones first, then edges and extremes.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use relform_algebra::{Expr, Function, Interval, Kind, Rational, enclose};

use crate::domain::{Constraint, Domain, Point, Variable, exactly, intervals, linear};
use crate::pieces::{critical_parts, isolated_zeros};

/// How long the lists are that are tried.
const LENGTHS: [usize; 12] = [1, 1, 2, 2, 3, 3, 4, 5, 6, 8, 12, 30];
const LONGEST_LIST: usize = 200;

/// The zeros of no more parts of an expression are looked for.
const MAX_PARTS: usize = 12;

/// `digits * 10^exponent`.
pub fn decimal(digits: i64, exponent: i64) -> Rational {
    Rational::from(digits) * Rational::from(10).pow(exponent as isize)
}

/// The power of ten of the leading digit of `value`; 0 for 0.
pub fn decade(value: &Rational) -> i64 {
    if value.is_zero() {
        return 0;
    }
    let bits = Interval::from_rational(value, 64).magnitude();
    let guess = ((bits - 2) as f64 * std::f64::consts::LOG10_2).floor() as i64;
    let size = value * value.signum();
    (guess..)
        .find(|&power| size < decimal(1, power + 1))
        .unwrap_or(guess)
}

/// The nearest multiple of `10^place`.
pub fn rounded(value: &Rational, place: i64) -> Rational {
    let unit = decimal(1, place);
    Rational::from((value / &unit).round()) * unit
}

/// The value that an engineer would try as the `rank`th.
pub fn ordinary(variable: &Variable, rank: usize) -> Rational {
    const SHARES: [i64; 12] = [10, 50, 90, 20, 80, 30, 70, 40, 60, 95, 5, 99];
    const SIZES: [i64; 12] = [10, 20, 30, 5, 50, 40, 1, 15, 7, 100, 2, 25];
    const COUNTS: [i64; 12] = [2, 3, 1, 4, 5, 0, 6, 7, 10, 8, 12, 9];
    let rank = rank % 12;
    let usual = match &variable.dimension.0 {
        _ if variable.is_whole() => COUNTS[rank].into(),
        power if *power < Rational::ZERO => decimal(SIZES[rank], -4),
        power if *power > Rational::ZERO => decimal(SIZES[rank], 2),
        _ if variable.upper == Some(Rational::ONE) => decimal(SHARES[rank], -2),
        _ if variable.lower.is_none() && rank % 3 == 2 => decimal(-SIZES[rank], -1),
        _ => decimal(SIZES[(rank + 1) % 12], -1),
    };
    match (&variable.lower, &variable.upper) {
        _ if variable.allows(&usual) => usual,
        (Some(lower), Some(upper)) => inside(
            variable,
            lower,
            &((upper - lower) * decimal(SHARES[(rank + 1) % 12], -2)),
        ),
        (Some(lower), None) if variable.is_whole() => Rational::from(lower.ceil()) + usual,
        (Some(end), None) => inside(variable, end, &decimal(SIZES[rank], decade(end) - 1)),
        (None, Some(end)) => inside(variable, end, &decimal(-SIZES[rank], decade(end) - 1)),
        (None, None) => usual,
    }
}

/// A short number near `end + offset`.
fn inside(variable: &Variable, end: &Rational, offset: &Rational) -> Rational {
    let place = if variable.is_whole() {
        0
    } else {
        decade(offset) - 1
    };
    rounded(&(end + offset), place)
}

/// The zeros of `part`, whose only symbol is `symbol`: exactly if it is linear, and else nearly.
fn zeros<'g>(part: Expr<'g>, symbol: Expr<'g>) -> Vec<Rational> {
    let is_dear = |node: Expr<'g>| {
        matches!(
            node.kind(),
            Kind::Bind(_) | Kind::Apply(Function::Exp | Function::MatrixExp, _)
        ) && node.depends_on(symbol)
    };
    let range = part.range();
    if range.is_nonzero() || part.nodes().into_iter().any(is_dear) {
        return Vec::new();
    }
    let exact =
        linear(part, symbol).and_then(|(coefficient, rest)| (-rest / coefficient).as_number());
    match exact {
        Some(zero) => vec![zero.clone()],
        None if range.is_nonnegative() && !part.is_switch() => Vec::new(),
        None => isolated_zeros(part, symbol)
            .iter()
            .map(|zero| rounded(zero, decade(zero).max(-3) - 5))
            .collect(),
    }
}

/// A place, and a value on each side of it.
fn beside(variable: &Variable, place: Rational) -> Vec<Rational> {
    let (middle, step) = match variable.is_whole() {
        true => (place.round().into(), Rational::ONE),
        false if place.is_zero() && variable.lower.is_some() => return Vec::new(),
        false => (place.clone(), decimal(1, decade(&place) - 4)),
    };
    vec![middle.clone(), &middle + &step, middle - step]
}

/// A seeded source of points.
pub struct Points<'a, 'g> {
    domain: &'a Domain<'g>,
    random: ChaCha8Rng,
    /// The numbers in the claim, near which it may change its behaviour.
    landmarks: Vec<Rational>,
    /// Each place at which a condition switches, for the last variable in which it is linear.
    borders: Vec<(Expr<'g>, Expr<'g>)>,
}

impl<'a, 'g> Points<'a, 'g> {
    pub fn new(domain: &'a Domain<'g>, exprs: &[Expr<'g>]) -> Self {
        let margins = domain
            .constraints
            .iter()
            .map(|constraint| constraint.margin);
        let nodes = exprs.iter().copied().chain(margins).flat_map(Expr::nodes);
        let mut landmarks: Vec<Rational> = nodes
            .filter_map(Expr::as_number)
            .filter(|number| (1e-300..1e300).contains(&number.to_f64().value().abs()))
            .map(|number| number * number.signum())
            .chain([Rational::ONE])
            .collect();
        landmarks.sort();
        landmarks.dedup();
        let border = |constraint: &Constraint<'g>| {
            let symbols = Some(constraint.margin.symbols()).filter(|symbols| symbols.len() > 1)?;
            let last = domain
                .variables
                .iter()
                .rfind(|variable| symbols.contains(&variable.symbol))?;
            let (coefficient, rest) = linear(constraint.margin, last.symbol)?;
            Some((last.symbol, -rest / coefficient))
        };
        let borders = domain.constraints.iter().filter_map(border).collect();
        Points {
            domain,
            random: ChaCha8Rng::seed_from_u64(0),
            landmarks,
            borders,
        }
    }

    /// Up to `count` points of the domain, ordinary ones as far as the conditions allow.
    pub fn ordinary(&mut self, count: usize) -> Vec<Point> {
        let mut found: Vec<Point> = Vec::new();
        for turn in 0..if self.domain.variables.is_empty() {
            1
        } else {
            600
        } {
            let point = match turn {
                0..100 => self.ranked(turn),
                _ => self.scattered(),
            };
            found.extend(
                self.domain
                    .admit(point)
                    .filter(|point| !found.contains(point)),
            );
            if found.len() == count || (turn > 8 * count && !found.is_empty()) {
                break;
            }
        }
        found
    }

    /// Up to `count` points of the domain whose values are small whole numbers and halves, with 1000 h as the unit of time.
    pub fn round(&mut self, count: usize) -> Vec<Point> {
        const HALVES: [i64; 12] = [0, 0, 0, 2, 2, 2, 4, 4, 1, 6, -2, -4];
        let mut found: Vec<Point> = Vec::new();
        for _ in 0..8 * count {
            let mut point = Point::new();
            for variable in &self.domain.variables {
                let length = match variable.is_list {
                    true => self.random.random_range(0..4),
                    false => 1,
                };
                let place = 3 * variable.dimension.0.to_f64().value() as i64 - 1;
                let mut half =
                    || decimal(5 * HALVES[self.random.random_range(0..HALVES.len())], place);
                let mut item = || (0..16).map(|_| half()).find(|value| variable.allows(value));
                let items = (0..length).map(|_| item().unwrap_or_else(|| ordinary(variable, 0)));
                point.push(items.collect());
            }
            let is_new = |point: &Point| found.len() < count && !found.contains(point);
            let new = self.domain.admit(point).filter(is_new);
            found.extend(new);
        }
        found
    }

    /// Points with every bounded variable at an end, where a monotonic claim is at its worst.
    pub fn vertices(&mut self) -> Vec<Point> {
        let (variables, mut vertices) = (&self.domain.variables, Vec::new());
        let bounded = |variable: &Variable<'g>| variable.lower.clone().zip(variable.upper.clone());
        let count = variables.iter().filter_map(bounded).count();
        for turn in 0..if count == 0 { 0 } else { 1 << count.min(4) } {
            let mut point = self.ranked(0);
            let ends = variables
                .iter()
                .zip(&mut point)
                .filter_map(|(variable, items)| Some((bounded(variable)?, items)));
            for (place, ((lower, upper), items)) in ends.enumerate() {
                items.fill(if turn >> (place % 4) & 1 == 0 {
                    lower
                } else {
                    upper
                });
            }
            vertices.push(point);
        }
        vertices
    }

    /// Up to `count` points of the domain that differ from an ordinary one in one variable: it is on or
    /// beside a zero of a part of `exprs` or at an end of its range, or it is a list of one item or none. One more has
    /// every variable at its least.
    pub fn critical(&mut self, exprs: &[Expr<'g>], count: usize) -> Vec<Point> {
        let (domain, mut parts, mut found) = (self.domain, Vec::new(), Vec::new());
        for part in exprs.iter().copied().flat_map(critical_parts) {
            if parts.len() < MAX_PARTS && !parts.contains(&part) {
                parts.push(part);
            }
        }
        for start in self.ordinary(1) {
            let mut changes: Vec<(usize, Vec<Rational>)> = Vec::new();
            let free = || {
                (domain.variables.iter().enumerate())
                    .filter(|(_, variable)| variable.fixed.is_none())
            };
            for (place, variable) in free() {
                let ends = [variable.lower.clone(), variable.upper.clone()]
                    .into_iter()
                    .flatten();
                match variable.is_list {
                    true => changes.extend([0, 1].map(|length| {
                        (place, start[place].iter().take(length).cloned().collect())
                    })),
                    false => changes.extend(ends.map(|end| (place, vec![end]))),
                }
            }
            let mut inner = Vec::new();
            for (place, variable) in free().filter(|(_, variable)| !variable.is_list) {
                let mut others = domain.values(&start);
                others.retain(|value| value.0 != variable.symbol);
                let own = parts.iter().filter(|part| part.depends_on(variable.symbol));
                let zeros = own.flat_map(|&part| zeros(exactly(part, &others), variable.symbol));
                inner.extend(
                    zeros
                        .flat_map(|zero| beside(variable, zero))
                        .map(|value| (place, vec![value])),
                );
            }
            for (place, items) in inner.into_iter().chain(changes) {
                let mut point = start.clone();
                point[place] = items;
                if found.len() < count && !found.contains(&point) {
                    found.extend(domain.admit(point));
                }
            }
            let mut least = start.clone();
            for (place, variable) in free() {
                if let Some(end) = variable.lower.as_ref().filter(|end| variable.allows(end)) {
                    least[place].fill(end.clone());
                }
            }
            let is_new = |point: &Point| *point != start && !found.contains(point);
            let least = domain.admit(least).filter(is_new);
            found.extend(least);
        }
        found
    }

    /// In the first point, variables of one kind take the first ranks in turn, and so all differ.
    fn ranked(&mut self, turn: usize) -> Point {
        let variables = &self.domain.variables;
        let kind = |variable: &'a Variable<'g>| {
            (
                &variable.dimension,
                variable.is_whole(),
                variable.upper.is_some(),
            )
        };
        let mut point: Point = Vec::new();
        for variable in variables {
            let earlier = variables
                .iter()
                .zip(&point)
                .filter(|(other, _)| kind(other) == kind(variable));
            let taken: usize = earlier.map(|(_, items)| items.len()).sum();
            let length = if variable.is_list {
                [2, 3, 1, 4][turn % 4]
            } else {
                1
            };
            let rank = |item| match turn {
                0..3 => taken + item + turn,
                _ => self.random.random_range(0..(turn + 2).min(12)),
            };
            point.push(
                (0..length)
                    .map(rank)
                    .map(|rank| ordinary(variable, rank))
                    .collect(),
            );
        }
        point
    }

    /// A point from anywhere in the ranges, with edges and coincidences far likelier than by chance.
    /// It may break a condition.
    pub fn scattered(&mut self) -> Point {
        // Rates and times share a scale, so that their products are seldom all extreme.
        let hours = [0, 2, 3, 3, 4, 6][self.random.random_range(0..6)];
        let mut point: Point = Vec::new();
        let mut drawn: Vec<(&Variable, Rational)> = Vec::new();
        for variable in &self.domain.variables {
            let length = if variable.is_list { self.length() } else { 1 };
            let mut items = Vec::new();
            for _ in 0..length {
                let near = self.near_border(variable, &point).into_iter();
                let value = near
                    .chain((0..8).map(|_| self.value(variable, hours, &drawn)))
                    .find(|value| variable.allows(value));
                items.push(value.unwrap_or_else(|| ordinary(variable, 0)));
                drawn.extend(items.last().map(|value| (variable, value.clone())));
            }
            point.push(items);
        }
        point
    }

    /// A length for a list. Now and then it is on or beside a long one that the claim names.
    fn length(&mut self) -> usize {
        let usual = LENGTHS[self.random.random_range(0..LENGTHS.len())];
        let whole = self.landmarks.iter().filter(|number| number.is_int());
        let named = whole.filter_map(|number| usize::try_from(number.numerator()).ok());
        let named: Vec<usize> = named.filter(|n| (5..=LONGEST_LIST).contains(n)).collect();
        if named.is_empty() || !self.random.random_bool(0.25) {
            return usual;
        }
        named[self.random.random_range(0..named.len())] + self.random.random_range(0..3) - 1
    }

    /// Half the time, a value on or beside the border that a condition sets, given the earlier variables.
    fn near_border(&mut self, variable: &Variable<'g>, earlier: &Point) -> Option<Rational> {
        let own: Vec<Expr> = self
            .borders
            .iter()
            .filter(|border| border.0 == variable.symbol)
            .map(|border| border.1)
            .collect();
        if own.is_empty() || self.random.random_bool(0.5) {
            return None;
        }
        let given = intervals(&self.domain.values(earlier), 192);
        let border = enclose(
            own[self.random.random_range(0..own.len())],
            &given,
            192,
            &self.domain.graph.small_budget(),
        );
        let border = border.ok()?.ends()?.0;
        let place = match variable.is_whole() {
            true => 0,
            false => {
                decade(&border) - [0, 1, 2, 3, 5, 7, 10, 15, 35][self.random.random_range(0..9)]
            }
        };
        Some(rounded(&border, place) + decimal(self.random.random_range(-1..=1), place))
    }

    fn value(
        &mut self,
        variable: &Variable<'g>,
        hours: i64,
        drawn: &[(&Variable<'g>, Rational)],
    ) -> Rational {
        let random = &mut self.random;
        let sign = if random.random_bool(0.5) { 1 } else { -1 };
        let tiny = decimal(
            sign,
            -[1, 2, 3, 4, 6, 9, 12, 15, 20, 40][random.random_range(0..10)],
        );
        let landmark = &self.landmarks[random.random_range(0..self.landmarks.len())];
        let start = variable
            .lower
            .clone()
            .or(variable.upper.clone())
            .unwrap_or_default();
        let end = if sign > 0 {
            start.clone()
        } else {
            variable.upper.clone().unwrap_or(start.clone())
        };
        let style = random.random_range(0..20);
        if variable.is_whole() {
            let step = Rational::from(random.random_range(-1..=1));
            return match style {
                0 | 1 => end.round().into(),
                2 | 3 => Rational::from(landmark.round()) + step,
                4..8 => Rational::from(start.ceil() + random.random_range(0..64)),
                8 => Rational::from(start.ceil() + 10i64.pow(random.random_range(2..8))),
                _ => Rational::from(start.ceil() + random.random_range(0..9)),
            };
        }
        let scale = hours
            * i64::try_from(variable.dimension.0.round())
                .unwrap_or(0)
                .clamp(-3, 3);
        let outward = if variable.lower.is_none() { sign } else { 1 };
        let nudge = Rational::ONE
            + if random.random_bool(0.5) {
                tiny.clone()
            } else {
                Rational::ZERO
            };
        match (style, &variable.lower, &variable.upper) {
            (0 | 1, ..) => end,
            (2..5, Some(lower), Some(upper)) => inside(variable, &end, &((upper - lower) * tiny)),
            (2..5, ..) => end + tiny * decimal(1, scale),
            (5, ..) => landmark * nudge * Rational::from(outward),
            (6, ..) if landmark.is_zero() => end,
            (6, ..) => rounded(&(nudge / landmark), -decade(landmark) - 17),
            (7, ..) if !drawn.is_empty() => &drawn[random.random_range(0..drawn.len())].1 * nudge,
            (_, Some(lower), Some(upper)) => inside(
                variable,
                lower,
                &((upper - lower) * decimal(random.random_range(1..100), -2)),
            ),
            (8 | 9, ..) => {
                start
                    + decimal(
                        outward,
                        scale + [2, 3, 4, 6, 9, 12, 20, 40][random.random_range(0..8)],
                    )
            }
            _ => {
                start
                    + decimal(
                        outward * random.random_range(10..100),
                        scale + random.random_range(-3..=0),
                    )
            }
        }
    }
}
