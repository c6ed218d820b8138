//! Hides from the algebra what it should not take apart. A normal form would turn `(t/s)^k` into
//! `t^k/s^k`, which overflows, and multiply out an exponent that must stay in one piece.

use relform_algebra::{Expr, Function, Kind, normal_form};
use rustc_hash::{FxHashMap, FxHashSet};

use super::plain::is_leaf;

/// The most factors by which two gamma functions are related.
const MAX_GAMMA_GAP: i64 = 8;

/// An expression as a ratio of polynomials in symbols and in exponentials of polynomials.
pub(super) struct Hidden<'g> {
    /// The symbol for each hidden part, in the order found.
    parts: Vec<(Expr<'g>, Expr<'g>)>,
    /// For each base and exponent, the least whole number that is added to that exponent.
    offsets: FxHashMap<(Expr<'g>, Expr<'g>), i64>,
    done: FxHashMap<(Expr<'g>, bool), Expr<'g>>,
}

/// An exponent as `multiple*unit + offset`.
fn split_exponent(exponent: Expr) -> (i64, Expr, i64) {
    let constant = exponent
        .terms()
        .into_iter()
        .find(|term| term.as_number().is_some());
    let offset = constant
        .and_then(|c| Expr::apply(Function::Floor, vec![c]).as_integer())
        .unwrap_or(0);
    let rest = exponent - offset;
    let coefficient = exponent.graph().number(rest.split_coefficient().0.clone());
    let multiple = coefficient.as_integer().map_or(1, |c| c.saturating_abs());
    (multiple, rest / multiple, offset)
}

impl<'g> Hidden<'g> {
    /// The simple expression, and what is needed to restore it.
    pub(super) fn new(expr: Expr<'g>) -> (Expr<'g>, Hidden<'g>) {
        let mut offsets: FxHashMap<(Expr, Expr), i64> = FxHashMap::default();
        for (base, exponent) in expr.nodes().into_iter().map(Expr::as_power) {
            if exponent.as_integer().is_none() {
                let (multiple, unit, offset) = split_exponent(exponent);
                let least = offsets.entry((base, unit)).or_insert(i64::MAX);
                *least = offset.div_euclid(multiple).min(*least);
            }
        }
        let mut hidden = Hidden {
            parts: Vec::new(),
            offsets,
            done: FxHashMap::default(),
        };
        (hidden.simplify(expr, false), hidden)
    }

    /// Puts the hidden parts back.
    pub(super) fn restore(&self, expr: Expr<'g>) -> Expr<'g> {
        expr.substitute(&self.parts)
    }

    fn hide(&mut self, part: Expr<'g>) -> Expr<'g> {
        if let Some(&(symbol, _)) = self.parts.iter().find(|(_, known)| *known == part) {
            return symbol;
        }
        let symbol = part
            .graph()
            .symbol(&format!("${}", self.parts.len()), part.range());
        self.parts.push((symbol, part));
        symbol
    }

    /// Gamma functions a whole number apart differ by a polynomial, and their ratio need not overflow.
    fn gamma(&mut self, x: Expr<'g>, in_exponent: bool) -> Expr<'g> {
        let graph = x.graph();
        let apart = |&(symbol, part): &(Expr<'g>, Expr<'g>)| {
            let y = part.arguments_of(Function::Gamma)?[0];
            let gap = normal_form(x - y, &graph.budget(500))
                .ok()?
                .as_integer()
                .filter(|gap| gap.abs() <= MAX_GAMMA_GAP)?;
            let rising = |from: Expr<'g>| graph.product((0..gap.abs()).map(|i| from + i));
            Some((symbol, if gap < 0 { 1 / rising(x) } else { rising(y) }))
        };
        match self.parts.iter().find_map(apart) {
            Some((symbol, ratio)) => symbol * self.simplify(ratio, in_exponent),
            None => self.hide(x.gamma()),
        }
    }

    fn simplify(&mut self, expr: Expr<'g>, in_exponent: bool) -> Expr<'g> {
        if let Some(&known) = self.done.get(&(expr, in_exponent)) {
            return known;
        }
        let simple = relform_syntax::with_stack(|| match expr.kind() {
            Kind::Number(_) | Kind::Symbol(_) => expr,
            // The root of a sum and its reciprocal must stay one symbol.
            Kind::Pow(base, exponent)
                if base.terms().len() > 1 && exponent.as_f64() == Some(-0.5) =>
            {
                1 / self.hide(base.sqrt())
            }
            Kind::Pow(base, exponent)
                if base.terms().len() > 1 && exponent.as_f64() == Some(0.5) =>
            {
                self.hide(expr)
            }
            Kind::Pow(base, exponent) if exponent.as_integer().is_none() => {
                let (multiple, unit, offset) = split_exponent(*exponent);
                let least = self.offsets.get(&(*base, unit)).copied().unwrap_or(0);
                self.hide(base.pow(unit + least)).powi(multiple)
                    * self.simplify(base.powi(offset - multiple * least), in_exponent)
            }
            Kind::Pow(base, exponent)
                if in_exponent && exponent.range().is_negative() && base.terms().len() > 1 =>
            {
                self.hide(expr)
            }
            Kind::Apply(Function::Exp, arguments) if !in_exponent => expr
                .graph()
                .sum(
                    arguments[0]
                        .terms()
                        .into_iter()
                        .map(|term| self.simplify(term, true)),
                )
                .exp(),
            Kind::Add(_)
                if in_exponent
                    && expr
                        .nodes()
                        .iter()
                        .any(|node| matches!(node.kind(), Kind::Apply(..))) =>
            {
                self.hide(expr)
            }
            Kind::Apply(Function::Gamma, arguments) => self.gamma(arguments[0], in_exponent),
            Kind::Add(_) | Kind::Mul(_) | Kind::Pow(..) => {
                expr.map_children(|child| self.simplify(child, in_exponent))
            }
            _ => self.hide(expr),
        });
        self.done.insert((expr, in_exponent), simple);
        simple
    }
}

/// The leaves of an expression that are fixed in time, and time itself: first the symbols, by name.
pub(super) fn fixed_leaves(expr: Expr) -> Vec<Expr> {
    let (mut seen, mut stack, mut found) = (FxHashSet::default(), vec![expr], Vec::new());
    while let Some(node) = stack.pop() {
        if !seen.insert(node) {
            continue;
        }
        match node.as_symbol() {
            Some(symbol) => found.push((false, symbol.name(), node)),
            None if is_leaf(node) => {
                found.extend((!node.depends_on(expr.graph().time())).then_some((true, "", node)))
            }
            None => node.kind().for_each_child(|child| stack.push(child)),
        }
    }
    found.sort();
    found.into_iter().map(|(_, _, leaf)| leaf).collect()
}
