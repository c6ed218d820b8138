//! A state graph whose size is a symbol, if its states lie in one row and it moves by one step.

use relform_algebra::{Expr, Range};
use relform_syntax::tree::{self, Fact};
use rustc_hash::FxHashMap;

use super::Elaborator;
use super::domain::Need;
use super::fault::Outcome;
use super::loops::ends;
use super::scope::Scope;
use super::states::declares;
use super::term::Number;
use crate::chain::spread;
use crate::reduce::with_stages;
use crate::{BirthDeath, Comparison, Shape, Stretch};

/// The states of one `up` or `down` entry. One without an index counts as having the index 0.
struct Segment<'a, 'g> {
    state: &'a tree::State,
    is_up: bool,
    ends: [Expr<'g>; 2],
}

/// The states in a row, the up states first.
struct Row<'a, 'g> {
    /// Whether an index rises along the row, as 1, or falls, as -1.
    direction: i64,
    /// For each name, the place of its index 0, and its least and its greatest index.
    families: FxHashMap<&'a str, (Expr<'g>, [Expr<'g>; 2])>,
    up: Expr<'g>,
    size: Expr<'g>,
}

impl<'a, 'g> Row<'a, 'g> {
    /// `None` unless the segments of each name join up.
    fn of(segments: &[Segment<'a, 'g>], direction: i64) -> Option<Row<'a, 'g>> {
        let zero = segments.first()?.ends[0].graph().zero();
        let mut row = Row {
            direction,
            families: FxHashMap::default(),
            up: zero,
            size: zero,
        };
        let entry = usize::from(direction < 0);
        for &Segment { state, is_up, ends } in segments {
            let origin = spread(row.size - ends[entry] * direction);
            let family = row
                .families
                .entry(&state.name.text)
                .or_insert((origin, ends));
            (family.0 == origin).then_some(())?;
            family.1[1 - entry] = ends[1 - entry];
            row.size = spread(row.size + ends[1] - ends[0] + 1);
            row.up = if is_up { row.size } else { row.up };
        }
        Some(row)
    }

    fn place(&self, state: &tree::State, index: Expr<'g>) -> Expr<'g> {
        spread(self.families[state.name.text.as_str()].0 + index * self.direction)
    }
}

impl<'g> Elaborator<'_, 'g> {
    /// `None` if the graph is no such chain.
    pub(super) fn birth_death(
        &mut self,
        written: &tree::States,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Option<Shape<'g>>> {
        let is_simple = |line: &tree::Line| {
            let most_loops = usize::from(matches!(line.fact, Fact::Transition(..)));
            let has_share = matches!(line.fact, Fact::Test(..) | Fact::Start(Some(_)));
            line.loops.len() <= most_loops
                && line.conditions.is_empty()
                && line.state.indices.len() <= 1
                && !has_share
        };
        let starts: Vec<_> = (written
            .lines
            .iter()
            .filter(|line| matches!(line.fact, Fact::Start(_))))
        .collect();
        if !written.lines.iter().all(is_simple) || starts.len() > 1 {
            return Ok(None);
        }
        let mut segments = Vec::new();
        for line in written.lines.iter().filter(declares) {
            let [first, last] =
                [0, 1].map(|end| line.state.indices.first().map(|range| ends(range)[end]));
            let ends = [
                self.index_or_zero(first, scope)?,
                self.index_or_zero(last, scope)?,
            ];
            segments.push(Segment {
                state: &line.state,
                is_up: matches!(line.fact, Fact::Up),
                ends,
            });
        }
        let start = match starts.first() {
            Some(line) => (
                &line.state,
                self.index_or_zero(line.state.indices.first(), scope)?,
            ),
            None => (segments[0].state, segments[0].ends[0]),
        };
        segments.sort_by_key(|segment| !segment.is_up);
        let mut rows = [1, -1]
            .into_iter()
            .filter_map(|direction| Row::of(&segments, direction));
        let Some(row) = rows.find(|row| row.place(start.0, start.1).is_zero() && !row.up.is_zero())
        else {
            return Ok(None);
        };
        let mut chain = BirthDeath {
            index: self.graph.fresh("i", Range::COUNT),
            up: row.up,
            last: row.size - 1,
            births: Vec::new(),
            deaths: Vec::new(),
        };
        let least = [
            (self.graph.one(), chain.up, "an up state"),
            (chain.up, chain.last, "a down state"),
        ];
        for (least, size, what) in least {
            self.require_at_most(
                [least, size],
                format!("this graph must have {what}"),
                start.0,
            )?;
        }
        for Segment { state, ends, .. } in &segments {
            if !chain.is_nonnegative(ends[1] - ends[0] + 1) {
                self.require_at_most(
                    [ends[0] - 1, ends[1]],
                    "this range must not run backwards".to_owned(),
                    state,
                )?;
            }
        }
        for line in written.lines.iter().filter(|line| line.target().is_some()) {
            match self.stretch(line, &row, chain.index, scope)? {
                Some((_, stretch)) if stretch.rate.is_zero() => {}
                Some((true, stretch)) => chain.births.push(stretch),
                Some((false, stretch)) => chain.deaths.push(stretch),
                None => return Ok(None),
            }
        }
        (chain.births, chain.deaths) =
            (joined(&chain, &chain.births), joined(&chain, &chain.deaths));
        Ok(Some(with_stages(Shape::BirthDeath(chain))))
    }

    fn index_or_zero(
        &mut self,
        index: Option<&tree::Expr>,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Expr<'g>> {
        index.map_or(Ok(self.graph.zero()), |index| {
            self.whole(index, "an index", scope)
        })
    }

    fn require_at_most(
        &mut self,
        [left, right]: [Expr<'g>; 2],
        demand: String,
        state: &tree::State,
    ) -> Outcome<()> {
        // With the negative terms moved across, `1 <= n - k + 1` is seen to be the user's own `k <= n`.
        let terms = spread(right - left).terms().into_iter();
        let (less, more): (Vec<Expr>, Vec<Expr>) =
            terms.partition(|term| *term.split_coefficient().0 < 0.into());
        let sides = (
            self.graph.sum(less.into_iter().map(|term| -term)),
            Comparison::AtMost,
            self.graph.sum(more),
        );
        self.require(Need::new(sides, self.graph.zero(), demand, state.span))
    }

    /// Whether a line leads on along the row, and its rate. `None` if it does not move by one step.
    fn stretch(
        &mut self,
        line: &tree::Line,
        row: &Row<'_, 'g>,
        place: Expr<'g>,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Option<(bool, Stretch<'g>)>> {
        let Some((name, range)) = line.loops.first() else {
            let step = self.step(line, row, scope)?;
            return Ok(step.map(|(is_birth, from, rate)| {
                (
                    is_birth,
                    Stretch {
                        lower: from,
                        upper: from,
                        rate,
                    },
                )
            }));
        };
        let [first, last] = ends(range);
        let ends = [
            self.whole(first, "an index", scope)?,
            self.whole(last, "an index", scope)?,
        ];
        let whole = Range {
            whole: true,
            ..Range::REAL
        };
        let (mark, running) = (
            self.needs.len(),
            self.graph
                .fresh(&name.text, whole.above(ends[0].range(), false)),
        );
        let step = scope.with(&name.text, Number::pure(running), |scope| {
            self.step(line, row, scope)
        })?;
        self.needs_for_each(mark, running, ends)?;
        Ok(step.and_then(|(is_birth, from, rate)| {
            let direction = from
                .diff(running)
                .as_integer()
                .filter(|direction| direction.abs() == 1)?;
            let origin = Some(spread(from - running * direction))
                .filter(|origin| !origin.depends_on(running))?;
            let places = ends.map(|end| spread(origin + end * direction));
            let [lower, upper] = if direction > 0 {
                places
            } else {
                [places[1], places[0]]
            };
            let rate = rate.substitute(&[(running, spread((place - origin) * direction))]);
            Some((is_birth, Stretch { lower, upper, rate }))
        }))
    }

    /// Whether a transition leads on, the place that it leaves, and its rate.
    fn step(
        &mut self,
        line: &tree::Line,
        row: &Row<'_, 'g>,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Option<(bool, Expr<'g>, Expr<'g>)>> {
        let Fact::Transition(to, rate) = &line.fact else {
            return Ok(None);
        };
        let mut places = Vec::new();
        for state in [&line.state, to] {
            let index = self.index_or_zero(state.indices.first(), scope)?;
            let [least, greatest] = row.families[state.name.text.as_str()].1;
            for pair in [[least, index], [index, greatest]] {
                self.require_at_most(
                    pair,
                    format!("this index of `{}` must lie in its range", state.name.text),
                    state,
                )?;
            }
            places.push(row.place(state, index));
        }
        let (step, rate) = (
            spread(places[1] - places[0]).as_integer(),
            self.weight(line, rate, scope)?,
        );
        Ok(step
            .filter(|step| step.abs() == 1)
            .map(|step| (step > 0, places[0], rate)))
    }
}

/// The stretches, with each rate of a single state taken into a stretch beside it whose formula gives that rate.
fn joined<'g>(chain: &BirthDeath<'g>, stretches: &[Stretch<'g>]) -> Vec<Stretch<'g>> {
    let (single, mut all): (Vec<Stretch>, Vec<Stretch>) =
        stretches.iter().partition(|one| one.lower == one.upper);
    for one in single {
        let fits = |other: &&mut Stretch<'g>| {
            let is_beside = [one.lower - other.upper, other.lower - one.lower]
                .into_iter()
                .any(|gap| spread(gap).is_one());
            let gap = (other.rate - one.rate).substitute(&[(chain.index, one.lower)]);
            is_beside
                && spread(gap).is_zero()
                && chain.is_nonnegative(other.upper - other.lower + 1)
        };
        match all.iter_mut().find(fits) {
            Some(other) if spread(one.lower - other.upper).is_one() => other.upper = one.upper,
            Some(other) => other.lower = one.lower,
            None => all.push(one),
        }
    }
    all
}
