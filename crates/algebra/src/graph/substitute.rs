//! Replacing parts of an expression.

use rustc_hash::FxHashMap;

use crate::{Expr, Kind};

impl<'g> Expr<'g> {
    /// Replaces each first of a pair, a symbol or any other node, by the second, all at once.
    pub fn substitute(self, pairs: &[(Expr<'g>, Expr<'g>)]) -> Expr<'g> {
        let mut done: FxHashMap<Expr, Expr> = pairs
            .iter()
            .copied()
            .filter(|(from, to)| from != to)
            .collect();
        let constant = done.keys().any(|from| from.symbol_bits() == 0);
        let touched = done.keys().fold(0, |bits, from| bits | from.symbol_bits());
        self.replace((!constant).then_some(touched), &mut done)
    }

    fn replace(self, touched: Option<u64>, done: &mut FxHashMap<Expr<'g>, Expr<'g>>) -> Expr<'g> {
        if touched.is_some_and(|bits| bits & self.symbol_bits() == 0) {
            return self;
        }
        if let Some(&known) = done.get(&self) {
            return known;
        }
        let result = crate::deeper(|| self.map_children(|child| child.replace(touched, done)));
        done.insert(self, result);
        result
    }

    /// Applies `change` to each node after its operands. Inside a binding it sees a fresh variable.
    pub fn map_nodes(self, change: &mut dyn FnMut(Expr<'g>) -> Expr<'g>) -> Expr<'g> {
        self.mapped(change, &mut FxHashMap::default())
    }

    fn mapped(
        self,
        change: &mut dyn FnMut(Expr<'g>) -> Expr<'g>,
        done: &mut FxHashMap<Expr<'g>, Expr<'g>>,
    ) -> Expr<'g> {
        if let Some(&known) = done.get(&self) {
            return known;
        }
        let inner = crate::deeper(|| self.map_children(|child| child.mapped(change, done)));
        let result = change(inner);
        done.insert(self, result);
        result
    }

    /// The same operation on changed operands, made canonical again.
    pub fn map_children(self, mut change: impl FnMut(Expr<'g>) -> Expr<'g>) -> Expr<'g> {
        let graph = self.graph();
        let mut changed = |operands: &[Expr<'g>]| {
            let new: Vec<Expr> = operands.iter().map(|&operand| change(operand)).collect();
            (new != operands).then_some(new)
        };
        let rebuilt = match self.kind() {
            Kind::Add(terms) => changed(terms).map(|items| graph.sum(items)),
            Kind::Mul(factors) => changed(factors).map(|items| graph.product(items)),
            Kind::Pow(base, exponent) => changed(&[*base, *exponent]).map(|new| new[0].pow(new[1])),
            Kind::Apply(function, arguments) => {
                changed(arguments).map(|new| Expr::apply(*function, new))
            }
            Kind::Bind(binding) => {
                // Under a fresh variable every node of the body is a new one, twice over.
                graph.meter().charge(6 * binding.body.nodes().len());
                let (variable, body) = binding.open();
                changed(&[binding.lower, binding.upper, body])
                    .map(|new| Expr::bind(binding.binder, variable, new[0], new[1], new[2]))
            }
            Kind::Number(_) | Kind::Symbol(_) | Kind::Infinity | Kind::Undefined => None,
        };
        rebuilt.unwrap_or(self)
    }
}
