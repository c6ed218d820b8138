//! The normal law has many spellings, and most of them cancel in one tail. Each is brought to the one
//! call that does not.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_2_SQRT_PI};

use relform_algebra::{Expr, Function, Kind, Range, factor, prove_zero};
use relform_tape::{Id, Kernel};
use rustc_hash::FxHashMap;

use super::Stabiliser;
use super::rational::common_factor;

/// The steps of algebra for showing that two exponents are equal.
const SAME_STEPS: usize = 1_000;

/// Half of the Gauss-Legendre rule of six points, for a range of length 1 around 0, in units of 1e-18.
const RULE: [(i64, i64); 3] = [
    (119309593041598454, 233956967286345524),
    (330604693233132257, 180380786524069304),
    (466234757101576014, 85662246189585173),
];

impl<'g> Stabiliser<'g> {
    /// The hazard of a reliability that is a normal tail: `early` at first, and then the inverse of Mills's ratio,
    /// in which the exponentials of the density and the tail have cancelled.
    pub(super) fn by_mills_ratio(&mut self, reliability: Expr<'g>, early: Id) -> Option<Id> {
        let (time, mut factors) = (self.graph.time(), reliability.factors());
        factors.retain(|factor| factor.depends_on(time));
        let (place, scale) = match factors.first().filter(|_| factors.len() == 1)?.kind() {
            Kind::Apply(Function::Erfc, x) => (x[0], 1.0),
            Kind::Apply(Function::NormalCdf, x) => (-x[0], FRAC_1_SQRT_2),
            _ => return None,
        };
        let [place, speed] = [place, place.diff(time)].map(|part| self.best(part, &[]));
        let tape = &mut self.tape;
        let (place, speed) = (
            tape.scaled(scale, place),
            tape.scaled(scale * FRAC_2_SQRT_PI, speed),
        );
        let tail = tape.call(Kernel::ErfcScaled, &[place]);
        let late = tape.div(speed, tail);
        Some(tape.below(place, 1.0, early, late))
    }

    /// The mass of a normal law between two places. If they are far apart it is a difference of tails on
    /// their side; if not, the density changes so little that a rule integrates it to 1e-19.
    pub(super) fn by_mass_between(&mut self, sum: Expr<'g>) -> Option<Expr<'g>> {
        let &[first, second] = &sum.terms()[..] else {
            return None;
        };
        let [upper, lower] = [first, second].map(|term| term.split_coefficient().1);
        let (Kind::Apply(function, to), Kind::Apply(other, from)) = (upper.kind(), lower.kind())
        else {
            return None;
        };
        let (graph, to, from, weight) = (self.graph, to[0], from[0], first / upper);
        let (tail, way, sign) = match function {
            _ if function != other || second / lower != -weight => return None,
            Function::NormalCdf => (Function::NormalCdf, 1, 1),
            Function::Erf => (Function::Erfc, -1, 1),
            Function::Erfc => (Function::Erfc, -1, -1),
            _ => return None,
        };
        let gap = self.attempt(|budget| factor(to - from, budget))?;
        let [to, from, gap] = [to, from, gap].map(|part| self.improve(part));
        let [left, right] = [way, -way].map(|way| tail.of([way * to]) - tail.of([way * from]));
        let apart = sign * from.if_less(graph.zero(), left, -right);
        let x = graph.fresh("x", Range::REAL);
        let density = function.of([x]).diff(x);
        let unit = graph.integer(10).powi(-18);
        let [start, step] = [from, gap].map(|part| {
            let id = self.plain(part);
            self.sealed(id, Range::REAL)
        });
        let sample = |(place, share): (i64, i64)| {
            let place = start + step * (graph.one() / 2 + place * unit);
            share * unit * density.substitute(&[(x, place)])
        };
        let mirrored = RULE.map(|(place, share)| (-place, share));
        let close = step * graph.sum(RULE.into_iter().chain(mirrored).map(sample));
        let size = |part| Function::Abs.of([part]);
        let change = size(step) * (size(start) + 2);
        Some(weight * change.if_less(graph.one() / 4, close, apart))
    }
}

/// `expr`, with each tail of a normal law as one call.
pub(crate) fn with_normal_tails<'g>(expr: Expr<'g>) -> Expr<'g> {
    fn rewritten<'g>(expr: Expr<'g>, done: &mut FxHashMap<Expr<'g>, Expr<'g>>) -> Expr<'g> {
        if let Some(&known) = done.get(&expr) {
            return known;
        }
        let node = relform_syntax::with_stack(|| expr.map_children(|part| rewritten(part, done)));
        let new = from_halves(node).or_else(|| reflected(node));
        *done.entry(expr).or_insert(new.unwrap_or(node))
    }
    match expr.nodes().into_iter().any(is_normal) {
        true => rewritten(expr, &mut FxHashMap::default()),
        false => expr,
    }
}

/// The derivative of `expr`. Normal tails, and terms beside one, often have one density under two spellings, which then
/// become one, so that their factors can cancel exactly.
pub(super) fn derivative_of<'g>(expr: Expr<'g>, by: Expr<'g>) -> Expr<'g> {
    let derivative = expr.diff(by);
    let tails = expr.nodes().into_iter().filter(|&node| is_normal(node));
    if tails.count() < 2 - usize::from(derivative.terms().len() > 1 && expr.terms().len() > 1) {
        return derivative;
    }
    let nodes = derivative.nodes().into_iter();
    let exponents = nodes.filter_map(|node| Some(node.arguments_of(Function::Exp)?[0]));
    let mut exponents: Vec<Expr> = exponents.filter(|x| !x.has_bound_variable()).collect();
    exponents.sort_by_key(|x| x.written_size());
    let shortest = |&x: &Expr<'g>| {
        let same = exponents.iter().find(|&&other| is_same(x, other))?;
        Some((x.exp(), same.exp()))
    };
    let merged = derivative.substitute(&Vec::from_iter(exponents.iter().filter_map(shortest)));
    let (common, rest) = common_factor(expr.graph(), &merged.terms());
    match factor(rest, &expr.graph().budget(10 * SAME_STEPS)) {
        Ok(short) if short.written_size() < rest.written_size() => common * short,
        _ => merged,
    }
}

/// Whether a little algebra shows two exponents to be equal.
pub(super) fn is_same<'g>(a: Expr<'g>, b: Expr<'g>) -> bool {
    a == b || prove_zero(a - b, &a.graph().budget(SAME_STEPS)) == Ok(true)
}

/// Whether a node is a probability of the normal law.
pub(super) fn is_normal(node: Expr) -> bool {
    let is_call = |function| node.arguments_of(function).is_some();
    let calls = [Function::Erf, Function::Erfc, Function::NormalCdf];
    calls.into_iter().any(is_call) || half_square(node).is_some()
}

/// A constant and a multiple of an error function as one call, if the sum is 0 at an end.
pub(crate) fn reflected<'g>(sum: Expr<'g>) -> Option<Expr<'g>> {
    let &[constant, term] = &sum.terms()[..] else {
        return None;
    };
    let call = term.split_coefficient().1;
    let weight = term / call;
    let share = (constant.as_number()).and_then(|_| (constant / weight).as_integer())?;
    let of = |function| call.arguments_of(function).map(|arguments| arguments[0]);
    let calls = [Function::Erf, Function::Erfc, Function::NormalCdf].map(of);
    Some(match (share, calls) {
        (1, [Some(x), ..]) => weight * Function::Erfc.of([-x]),
        (-1, [Some(x), ..]) => -weight * Function::Erfc.of([x]),
        (-1, [_, Some(x), _]) => -weight * Function::Erf.of([x]),
        (-2, [_, Some(x), _]) => -weight * Function::Erfc.of([-x]),
        (-1, [.., Some(x)]) => -weight * Function::NormalCdf.of([-x]),
        _ => return None,
    })
}

/// `z^2/2`, if a node is the chance that a standard normal variable is beyond `z` or, for `true`, within it.
fn half_square<'g>(node: Expr<'g>) -> Option<(Expr<'g>, bool)> {
    let within = node.arguments_of(Function::GammaP);
    let arguments = within.or(node.arguments_of(Function::GammaQ))?;
    (arguments[0].as_f64() == Some(0.5)).then(|| (arguments[1], within.is_some()))
}

/// A choice by the sign of `z` between two forms in the gamma law of `z^2/2`, if both are one form in `z`.
fn from_halves<'g>(choice: Expr<'g>) -> Option<Expr<'g>> {
    let &[a, b, below, above] = choice.arguments_of(Function::IfLess)? else {
        return None;
    };
    let calls = above.nodes().into_iter();
    let (call, (square, is_within)) = calls
        .filter(|node| !node.has_bound_variable())
        .find_map(|node| Some((node, half_square(node)?)))?;
    let gap = a - b;
    let scale = [gap, -gap].map(|side| 2 * square / side.powi(2));
    let is_free = |scale: &Expr<'g>| {
        scale.range().is_nonnegative() && scale.written_size() < square.written_size()
    };
    let z = gap * scale.into_iter().find(is_free)?.sqrt();
    let tail = Function::NormalCdf.of([-z]);
    let [below, above] = [(below, 2 - 2 * tail), (above, 2 * tail)].map(|(side, beyond)| {
        let side = side.substitute(&[(call, if is_within { 1 - beyond } else { beyond })]);
        let spread = |term: Expr<'g>| {
            let sum = term.split_coefficient().1;
            let weight = term / sum;
            sum.terms().into_iter().map(move |part| weight * part)
        };
        choice
            .graph()
            .sum(side.terms().into_iter().flat_map(spread))
    });
    (below == above).then(|| reflected(above).unwrap_or(above))
}
