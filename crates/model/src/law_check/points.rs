//! Points of a definition's domain, in round numbers: ordinary ones first, then edges and extremes.

use relform_algebra::{
    Expr, Function, Graph, Interval, Range, Rational, enclose, substitute_with_limits,
};

use crate::{Comparison, Condition, Item, ParameterType};

/// How many points are drawn, counting those that a condition rules out.
const DRAWS: usize = 400;

/// A value for every parameter and uncertain input.
pub(super) struct Point<'g> {
    lengths: Vec<(Expr<'g>, Expr<'g>)>,
    values: Vec<(Expr<'g>, Expr<'g>)>,
    /// The values in the user's words.
    pub text: String,
    /// The conditions that are still open, since they hold `t`.
    pub conditions_on_time: Vec<Condition<'g>>,
}

impl<'g> Point<'g> {
    /// `expr` at this point, where it has a value.
    pub fn apply(&self, expr: Expr<'g>) -> Option<Expr<'g>> {
        // An index may be a count, so the items of lists are known only after the first round.
        let once = substitute_with_limits(expr.substitute(&self.lengths), &self.values).ok()?;
        substitute_with_limits(once, &self.values).ok()
    }
}

/// Whether a condition without symbols surely holds.
pub(super) fn holds<'g>(condition: &Condition<'g>, values: &[(Expr<'g>, Expr<'g>)]) -> bool {
    let gap = (condition.right - condition.left).substitute(values);
    enclose(gap, &[], 128, &condition.left.graph().small_budget()).is_ok_and(|gap: Interval| {
        gap.is_defined()
            && match condition.comparison {
                Comparison::Less => gap.is_positive(),
                Comparison::AtMost => gap.is_nonnegative(),
                Comparison::Equal => gap.is_zero(),
                Comparison::Unequal => !gap.contains_zero(),
            }
    })
}

/// The points to try for `formula`, which may hold the index of each of `lists`.
pub(super) fn points<'a, 'g>(
    item: &'a Item<'g>,
    formula: Expr<'g>,
    lists: &'a [[Expr<'g>; 3]],
) -> impl Iterator<Item = Point<'g>> + 'a {
    let is_constant = formula
        .symbols()
        .iter()
        .all(|&symbol| symbol == formula.graph().time())
        && item.parameters.is_empty();
    (0..if is_constant { 1 } else { DRAWS }).filter_map(move |draw| {
        point(
            item,
            formula,
            lists,
            Choices {
                draw,
                state: draw as u64,
            },
        )
    })
}

fn point<'g>(
    item: &Item<'g>,
    formula: Expr<'g>,
    lists: &[[Expr<'g>; 3]],
    mut choices: Choices,
) -> Option<Point<'g>> {
    let graph = formula.graph();
    let mut point = Point {
        lengths: Vec::new(),
        values: Vec::new(),
        text: String::new(),
        conditions_on_time: Vec::new(),
    };
    let mut words = Vec::new();
    for parameter in &item.parameters {
        let unit = match parameter.kind {
            ParameterType::Rate => "/h",
            ParameterType::Time => " h",
            _ => "",
        };
        let options = options(graph, parameter.kind, parameter.symbol.range());
        let mut choose = |symbol: Expr<'g>| {
            let value = choices.among(&options)?;
            point.values.push((symbol, value));
            Some(format!("{}{unit}", short(value.as_f64()?)))
        };
        let value = if parameter.is_list {
            let length = 2 + words.len() as i64 % 2;
            let items = (1..=length).map(|i| {
                choose(Expr::apply(
                    Function::Item,
                    vec![parameter.symbol, graph.integer(i)],
                ))
            });
            let items = items.collect::<Option<Vec<_>>>()?;
            point.lengths.push((
                Expr::apply(Function::Length, vec![parameter.symbol]),
                graph.integer(length),
            ));
            format!("[{}]", items.join(", "))
        } else {
            choose(parameter.symbol)?
        };
        words.push(format!("{} = {value}", parameter.name));
    }
    for input in &item.inputs {
        let value = choices.among(&[input.midpoint(), input.lower, input.upper])?;
        point.values.push((input.symbol, value));
        if formula.depends_on(input.symbol) {
            words.push(format!(
                "{} = {}",
                input.name,
                value.as_f64().map_or(value.to_string(), short)
            ));
        }
    }
    for &[index, lower, upper] in lists {
        let (lower, upper) = (
            point.apply(lower)?.as_integer()?,
            point.apply(upper)?.as_integer()?,
        );
        let value = choices.among(&[lower, upper]).filter(|_| lower <= upper)?;
        point.values.push((index, graph.integer(value)));
        words.push(format!("{index} = {value}"));
    }
    for condition in &item.conditions {
        let (left, right) = (point.apply(condition.left)?, point.apply(condition.right)?);
        let condition = Condition {
            left,
            right,
            ..condition.clone()
        };
        if (left - right).depends_on(graph.time()) {
            point.conditions_on_time.push(condition);
        } else if !holds(&condition, &[]) {
            return None;
        }
    }
    point.text = words.join(", ");
    Some(point)
}

/// The values to try for a parameter, the most ordinary first.
fn options(graph: Graph, kind: ParameterType, range: Range) -> Vec<Expr> {
    const MILLION: i64 = 1_000_000;
    let fractions: &[(i64, i64)] = match kind {
        ParameterType::Rate => &[
            (1, 1000),
            (2, 1000),
            (1, 10_000),
            (1, 100),
            (0, 1),
            (1, MILLION),
            (1, 1),
            (1000, 1),
        ],
        ParameterType::Time => &[
            (1000, 1),
            (100, 1),
            (10_000, 1),
            (1, 1),
            (0, 1),
            (MILLION, 1),
            (1, 1000),
        ],
        ParameterType::Fraction | ParameterType::Probability => &[
            (1, 2),
            (1, 10),
            (9, 10),
            (1, 1),
            (0, 1),
            (1, 1000),
            (999, 1000),
        ],
        ParameterType::Count => &[(2, 1), (3, 1), (1, 1), (0, 1), (5, 1), (10, 1), (30, 1)],
        ParameterType::Positive => &[
            (2, 1),
            (1, 2),
            (1, 1),
            (10, 1),
            (1, 10),
            (100, 1),
            (1, 1000),
            (10_000, 1),
        ],
        ParameterType::Real => &[
            (1, 2),
            (-1, 2),
            (2, 1),
            (-2, 1),
            (0, 1),
            (1, 1),
            (100, 1),
            (-100, 1),
        ],
    };
    let (low, high) = (range.lower.value, range.upper.value);
    let near_ends = [
        low,
        high,
        (low + high) / 2.0,
        low + 1.0,
        2.0 * low,
        high / 2.0,
    ];
    let near_ends = near_ends
        .into_iter()
        .filter_map(|value| Rational::simplest_from_f64(value).map(|value| graph.number(value)));
    let mut options: Vec<Expr> = Vec::new();
    for value in fractions
        .iter()
        .map(|&(above, below)| graph.ratio(above, below))
        .chain(near_ends)
    {
        if range.contains(value.range())
            && (value.range().whole || !range.whole)
            && !options.contains(&value)
        {
            options.push(value);
        }
    }
    options
}

/// A fixed stream of choices. Early draws keep to the first few options.
struct Choices {
    draw: usize,
    state: u64,
}

impl Choices {
    fn among<T: Copy>(&mut self, options: &[T]) -> Option<T> {
        // Steele, Lea and Flood's SplitMix64.
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        let allowed = options.len().min(1 + self.draw).max(1);
        options.get((mixed >> 33) as usize % allowed).copied()
    }
}

/// A number in the fewest digits that name it.
pub(super) fn short(value: f64) -> String {
    match value == 0.0 || (1e-4..1e7).contains(&value.abs()) {
        true => format!("{value}"),
        false => format!("{value:e}"),
    }
}
