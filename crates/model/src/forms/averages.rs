//! Means of a function of the time: from 0 to some end, over the cycle of some tests, and in the long run.

use relform_algebra::{
    Binder, Budget, Expr, Function, Kind, Obligations, Range, Rational, factor, integrate, limit,
    neat, prove_zero,
};

use crate::{NoForm, Schedule};

/// The steps that the closed form of one piece may take.
const STEPS_TO_INTEGRATE: usize = 100_000;

/// With more pieces than this, the integral is left whole, and quadrature finds them.
const MAX_PIECES: usize = 24;

/// The most tests of one schedule in the common cycle of several.
const MAX_CYCLE: i64 = 1_000;

/// The mean of `form` from 0 to `end`.
pub(crate) fn average<'g>(
    form: Expr<'g>,
    end: Expr<'g>,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Expr<'g> {
    match form.depends_on(form.graph().time()) {
        true => area(form, end, true, obligations, budget) / end,
        false => form,
    }
}

/// The integral of `form` from 0 to `end`, piece by piece where its steps lie at known shares of that.
pub(super) fn area<'g>(
    form: Expr<'g>,
    end: Expr<'g>,
    is_closed: bool,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Expr<'g> {
    let graph = form.graph();
    let whole = || vec![(Rational::ZERO, Rational::ONE, form)];
    let pieces = pieces(form, end, budget).unwrap_or_else(whole);
    graph.sum(pieces.into_iter().map(|(from, to, piece)| {
        let (start, width) = (
            end * graph.number(from.clone()),
            end * graph.number(to - from),
        );
        // Each piece has a time of its own, in which the time since a test needs no subtraction.
        let u = graph.fresh("u", Range::NONNEGATIVE);
        let body = piece.substitute(&[(graph.time(), start + u)]);
        let attempt = |budget: &_| integrate(body, u, graph.zero(), width, budget).ok();
        match is_closed
            .then(|| budget.attempt(STEPS_TO_INTEGRATE, attempt))
            .flatten()
        {
            Some(closed) => closed.assumed(obligations),
            // With fixed ends, its derivative by the interval is an integral too, and no difference.
            None => {
                let share = graph.fresh("u", Range::UNIT);
                let body = body.substitute(&[(u, width * share)]);
                width * Expr::bind(Binder::Integral, share, graph.zero(), graph.one(), body)
            }
        }
    }))
}

/// A stretch of shares of the whole, and the form there.
type Piece<'g> = (Rational, Rational, Expr<'g>);

/// `None` if there are too many.
fn pieces<'g>(form: Expr<'g>, end: Expr<'g>, budget: &Budget<'g>) -> Option<Vec<Piece<'g>>> {
    let graph = form.graph();
    let (mut done, mut open) = (Vec::new(), vec![(Rational::ZERO, Rational::ONE, form)]);
    while let Some((from, to, form)) = open.pop() {
        let Some((node, start, rise)) = form
            .parts()
            .into_iter()
            .find_map(|node| step(node, end, budget))
        else {
            done.push((from, to, form));
            continue;
        };
        let is_floor = node.arguments_of(Function::Floor).is_some();
        let [low, high] = [&from, &to].map(|share| &start + &rise * share);
        let level = if is_floor {
            Rational::from(low.floor()) + Rational::ONE
        } else {
            Rational::ZERO
        };
        if low < level && level < high {
            let cut = (level - start) / rise;
            open.extend([(cut.clone(), to, form), (from, cut, form)]);
        } else {
            let value = match node.arguments_of(Function::IfLess) {
                Some(choice) => choice[if low < Rational::ZERO { 2 } else { 3 }],
                None => graph.number(low.floor().into()),
            };
            open.push((from, to, form.substitute(&[(node, value)])));
        }
        if done.len() + open.len() > MAX_PIECES {
            return None;
        }
    }
    Some(done)
}

/// A floor or a choice that turns on `start + rise*t/end`, for two numbers of which `rise` is above 0.
fn step<'g>(
    node: Expr<'g>,
    end: Expr<'g>,
    budget: &Budget<'g>,
) -> Option<(Expr<'g>, Rational, Rational)> {
    let (graph, t) = (node.graph(), node.graph().time());
    let level = match node.kind() {
        Kind::Apply(Function::Floor, arguments) => arguments[0],
        // The end is a time, and so is not negative.
        Kind::Apply(Function::IfLess, arguments) => (arguments[0] - arguments[1]) / end,
        _ => return None,
    };
    if level
        .nodes()
        .into_iter()
        .any(|inner| inner.is_switch() && inner.depends_on(t))
    {
        return None;
    }
    let number = |expr: Expr<'g>| neat(expr, budget).as_number().cloned();
    let rise = number(level.diff(t) * end).filter(|rise| *rise > Rational::ZERO)?;
    Some((node, number(level.substitute(&[(t, graph.zero())]))?, rise))
}

/// The mean of a form that repeats with the tests of these schedules.
pub(crate) fn over_period<'g>(
    form: Expr<'g>,
    schedules: &[Schedule<'g>],
    is_closed: bool,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    let (graph, t) = (form.graph(), form.graph().time());
    let Some(origin) = schedules.first().filter(|_| form.depends_on(t)) else {
        return Ok(form);
    };
    let mut multiple = Rational::ONE;
    for other in schedules {
        let ratio = neat(other.interval / origin.interval, budget)
            .as_number()
            .cloned();
        let times = ratio.ok_or(NoForm::NoCommonInterval)? / &multiple;
        multiple *= Rational::from(times.numerator().clone());
        if multiple > MAX_CYCLE.into() || *times.denominator() > (MAX_CYCLE as u64).into() {
            return Err(NoForm::NoCommonInterval);
        }
    }
    let (period, shifted) = (
        origin.interval * graph.number(multiple),
        form.substitute(&[(t, t + origin.first)]),
    );
    Ok(area(shifted, period, is_closed, obligations, budget) / period)
}

/// The limit as `time` grows. A symbol must be other than 0 unless the limit is seen to hold there too.
pub(super) fn in_the_limit<'g>(
    form: Expr<'g>,
    time: Expr<'g>,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    let graph = form.graph();
    let of = |form| limit(form, time, graph.infinity(), budget);
    let found = of(form)?.assumed(obligations);
    let list_of = |node: Expr<'g>| {
        Some(
            node.arguments_of(Function::Item)
                .or(node.arguments_of(Function::Length))?[0],
        )
    };
    let lists: Vec<Expr> = form.nodes().into_iter().filter_map(list_of).collect();
    let may_be_zero =
        |one: &Expr<'g>| *one != time && !one.range().is_nonzero() && !lists.contains(one);
    for symbol in form.symbols().into_iter().filter(may_be_zero) {
        let [edge, general] = [form, found].map(|expr| expr.substitute(&[(symbol, graph.zero())]));
        let agrees = |there: relform_algebra::Conditional<'g>| {
            prove_zero(there.in_general() - general, budget) == Ok(true)
        };
        if !edge.is_undefined() && !general.is_undefined() && !of(edge).is_ok_and(agrees) {
            obligations.nonzero(symbol);
        }
    }
    Ok(found)
}

/// The mean in the long run of any form: its limit, its mean over a period that it shows, or the limit of its mean.
pub(crate) fn long_run_of<'g>(
    form: Expr<'g>,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    let (graph, t) = (form.graph(), form.graph().time());
    let (form, schedules) = after_first_tests(form);
    let repeats = |schedule: &Schedule<'g>| {
        let later = form.substitute(&[(t, t + schedule.interval)]);
        budget.attempt(STEPS_TO_INTEGRATE, |budget| {
            prove_zero(with_whole_steps_out(later - form, budget), budget)
        }) == Ok(true)
    };
    if let Some(schedule) = schedules.into_iter().find(repeats) {
        return over_period(form, &[schedule], true, obligations, budget);
    }
    let end = graph.fresh("T", Range::POSITIVE);
    let found = in_the_limit(form, t, obligations, budget).or_else(|why| {
        let mean = average(form, end, obligations, budget);
        in_the_limit(mean, end, obligations, budget).map_err(|_| why)
    });
    Some(found?)
        .filter(|mean| !mean.is_infinite())
        .ok_or(NoForm::NoLongRun)
}

/// The form once the time has passed every fixed moment, and the schedules that its floors suggest.
fn after_first_tests(mut form: Expr) -> (Expr, Vec<Schedule>) {
    let (graph, t) = (form.graph(), form.graph().time());
    let is_passed = |choice: &&[Expr]| {
        choice[0].id() == t.id()
            && choice[1]
                .symbols()
                .iter()
                .all(|symbol| symbol.id() != t.id())
            && !choice[1].is_infinite()
    };
    while let Some(pair) = (form.parts().into_iter()).find_map(|node| {
        Some((
            node,
            node.arguments_of(Function::IfLess).filter(is_passed)?[3],
        ))
    }) {
        form = form.substitute(&[pair]);
    }
    let floors = form
        .parts()
        .into_iter()
        .filter_map(|node| node.arguments_of(Function::Floor));
    let intervals = floors.map(|level| 1 / level[0].diff(t));
    let steady = intervals.filter(|interval| {
        !interval.depends_on(t) && !interval.is_undefined() && interval.range().is_nonnegative()
    });
    (
        form,
        steady
            .map(|interval| Schedule {
                interval,
                first: graph.zero(),
            })
            .collect(),
    )
}

/// `floor(x) + 1` for each `floor(x + 1)`, with `x` multiplied out.
fn with_whole_steps_out<'g>(form: Expr<'g>, budget: &Budget<'g>) -> Expr<'g> {
    let apart = |node: Expr<'g>| {
        let level = node.arguments_of(Function::Floor)?[0];
        let t = node.graph().time();
        let start = factor(level.substitute(&[(t, node.graph().zero())]), budget).ok()?;
        let start = relform_algebra::expand(start, budget).ok()?;
        let whole = start
            .terms()
            .into_iter()
            .find_map(Expr::as_number)
            .map_or(0.into(), Rational::floor);
        let (whole, rise) = (node.graph().number(whole.into()), level.diff(t));
        (!rise.depends_on(t) && !super::may_jump(level))
            .then(|| (node, Function::Floor.of([start - whole + rise * t]) + whole))
    };
    form.substitute(
        &form
            .parts()
            .into_iter()
            .filter_map(apart)
            .collect::<Vec<_>>(),
    )
}
