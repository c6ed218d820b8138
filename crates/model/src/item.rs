//! What a definition or an expression means, once its names, units and domains are checked.

use relform_algebra::{Expr, Graph, Rational};

use crate::Block;

/// A definition with its parameters left as symbols, or an expression.
#[derive(Clone, Debug)]
pub struct Item<'g> {
    /// The definition's name, or the text of the expression.
    pub name: String,
    /// Its doc comment, without the slashes; empty if it has none.
    pub doc: String,
    /// Its parameters, in order.
    pub parameters: Vec<Parameter<'g>>,
    /// What must hold of the parameters beyond their types: its `where`, and what its callees need.
    pub conditions: Vec<Condition<'g>>,
    /// The uncertain inputs that it depends on, in the order of their first use.
    pub inputs: Vec<Input<'g>>,
    /// The number or the block.
    pub value: Value<'g>,
}

/// A number or a block.
#[derive(Clone, Debug)]
pub enum Value<'g> {
    /// A number, which may depend on `time`.
    Number(Expr<'g>, Dimension),
    /// Something with a lifetime.
    Block(Block<'g>),
}

/// A power of time: 1 for a time, -1 for a rate, 0 for a pure number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dimension(pub Rational);

/// A numeric parameter, or a list of them.
#[derive(Clone, Debug)]
pub struct Parameter<'g> {
    /// Its name as written.
    pub name: String,
    /// Its type, or that of its items.
    pub kind: ParameterType,
    /// Whether it is a list.
    pub is_list: bool,
    /// The symbol that stands for it. Its range is the type's, tightened by simple conditions.
    pub symbol: Expr<'g>,
}

/// The dimension and domain of a numeric parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParameterType {
    /// Per hour; 0 or more.
    Rate,
    /// Hours; 0 or more.
    Time,
    /// From 0 to 1.
    Fraction,
    /// From 0 to 1.
    Probability,
    /// A whole number; 0 or more.
    Count,
    /// Above 0.
    Positive,
    /// Any number.
    Real,
}

impl ParameterType {
    /// The power of time in its dimension.
    pub fn time_power(self) -> i64 {
        match self {
            ParameterType::Rate => -1,
            ParameterType::Time => 1,
            _ => 0,
        }
    }
}

/// One comparison that must hold.
#[derive(Clone, Debug)]
pub struct Condition<'g> {
    /// The left side.
    pub left: Expr<'g>,
    /// How the sides compare.
    pub comparison: Comparison,
    /// The right side.
    pub right: Expr<'g>,
    /// The condition in the user's words.
    pub text: String,
}

/// How two numbers compare. `a > b` is kept as `b < a`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `==`
    Equal,
    /// `!=`
    Unequal,
}

/// One independent source of error. Its nominal value is the midpoint.
#[derive(Clone, Debug)]
pub struct Input<'g> {
    /// The `let` or part that holds it, or else its text.
    pub name: String,
    /// The symbol that stands for it, whose range holds `lower..upper`.
    pub symbol: Expr<'g>,
    /// Its least value, which holds no symbol.
    pub lower: Expr<'g>,
    /// Its greatest value, which holds no symbol.
    pub upper: Expr<'g>,
    /// Its dimension.
    pub dimension: Dimension,
}

impl<'g> Item<'g> {
    /// The quantities that its code has. A number has none.
    pub fn quantities(&self) -> Vec<crate::Quantity> {
        match &self.value {
            // A trait needs them all, if only as NaN.
            Value::Block(block) if !block.is_coherent() => crate::Quantity::REPAIR.to_vec(),
            Value::Block(block) => crate::Quantity::of(block),
            Value::Number(..) => Vec::new(),
        }
    }

    /// The graph of its expressions.
    pub fn graph(&self) -> Graph<'g> {
        match &self.value {
            Value::Number(expr, _) => expr.graph(),
            Value::Block(block) => block.graph(),
        }
    }
}

impl Parameter<'_> {
    /// Whether it is one real number, by which there is a derivative.
    pub fn is_continuous(&self) -> bool {
        !self.is_list && self.kind != ParameterType::Count
    }
}

impl<'g> Input<'g> {
    /// Its nominal value.
    pub fn midpoint(&self) -> Expr<'g> {
        (self.lower + self.upper) / 2
    }
}
