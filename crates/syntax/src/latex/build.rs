//! Nodes of the tree that no text of the language stands behind.

use crate::Span;
use crate::tree::{Argument, Call, Expr, ExprKind, Name, Number, Operand};

/// Makes nodes that all point to one place.
#[derive(Clone, Copy, Debug)]
pub struct Build(pub Span);

impl Build {
    /// A node of any kind.
    pub fn node(self, kind: ExprKind) -> Expr {
        Expr { kind, span: self.0 }
    }

    /// A whole number.
    pub fn integer(self, value: i64) -> Expr {
        let size = self.node(ExprKind::Number(Number {
            digits: value.unsigned_abs().to_string(),
            exponent: 0,
        }));
        if value < 0 { self.negative(size) } else { size }
    }

    /// A name.
    pub fn name(self, name: &str) -> Expr {
        self.node(ExprKind::Name(name.to_owned()))
    }

    /// `-value`
    pub fn negative(self, value: Expr) -> Expr {
        self.node(ExprKind::Negative(Box::new(value)))
    }

    /// `base^exponent`
    pub fn power(self, base: Expr, exponent: Expr) -> Expr {
        self.node(ExprKind::Power(Box::new([base, exponent])))
    }

    /// Terms, each with whether it is subtracted. The first is not.
    pub fn sum(self, terms: impl IntoIterator<Item = (bool, Expr)>) -> Expr {
        self.flat(ExprKind::Sum, terms)
    }

    /// Factors, each with whether it divides. The first does not.
    pub fn product(self, factors: impl IntoIterator<Item = (bool, Expr)>) -> Expr {
        self.flat(ExprKind::Product, factors)
    }

    fn flat(
        self,
        kind: fn(Vec<Operand>) -> ExprKind,
        operands: impl IntoIterator<Item = (bool, Expr)>,
    ) -> Expr {
        let operand = |(inverse, value)| Operand { inverse, value };
        let mut operands: Vec<Operand> = operands.into_iter().map(operand).collect();
        match operands.len() {
            1 => operands.remove(0).value,
            _ => self.node(kind(operands)),
        }
    }

    /// `above/below`
    pub fn over(self, above: Expr, below: Expr) -> Expr {
        self.product([(false, above), (true, below)])
    }

    /// `left - right`
    pub fn less(self, left: Expr, right: Expr) -> Expr {
        self.sum([(false, left), (true, right)])
    }

    /// `function(arguments)`
    pub fn call(self, function: &str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
        let argument = |value| Argument { name: None, value };
        self.call_with(function, arguments.into_iter().map(argument).collect())
    }

    /// `function(body, name = value, ...)`, as `at` and `limit` are called.
    pub fn assigning(self, function: &str, body: Expr, values: Vec<(String, Expr)>) -> Expr {
        let named = values.into_iter().map(|(name, value)| Argument {
            name: Some(self.word(&name)),
            value,
        });
        let body = Argument {
            name: None,
            value: body,
        };
        self.call_with(function, [body].into_iter().chain(named).collect())
    }

    fn call_with(self, function: &str, arguments: Vec<Argument>) -> Expr {
        let name = self.word(function);
        self.node(ExprKind::Call(Box::new(Call { name, arguments })))
    }

    fn word(self, text: &str) -> Name {
        Name {
            text: text.to_owned(),
            span: self.0,
        }
    }
}

impl Expr {
    /// Its name, if it is one.
    pub fn as_name(&self) -> Option<&str> {
        match &self.kind {
            ExprKind::Name(name) => Some(name),
            _ => None,
        }
    }

    /// Its value, if it is a whole number that is written without a sign.
    pub fn as_count(&self) -> Option<i64> {
        match &self.kind {
            ExprKind::Number(number) if number.exponent == 0 => number.digits.parse().ok(),
            _ => None,
        }
    }

    /// The function and the arguments, if it is a call.
    pub fn as_call(&self) -> Option<(&str, Vec<&Expr>)> {
        match &self.kind {
            ExprKind::Call(call) => Some((&call.name.text, self.children())),
            _ => None,
        }
    }

    /// It and all that is inside it, each before its own parts.
    pub fn nodes(&self) -> impl Iterator<Item = &Expr> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.children().into_iter().rev());
            Some(next)
        })
    }

    /// Whether the name stands anywhere in it.
    pub fn mentions(&self, name: &str) -> bool {
        self.nodes().any(|node| node.as_name() == Some(name))
    }

    /// The numbers directly inside it, to be changed. A graph has none.
    pub fn operands_mut(&mut self) -> Vec<&mut Expr> {
        match &mut self.kind {
            ExprKind::Negative(inner) => vec![inner],
            ExprKind::Sum(operands) | ExprKind::Product(operands) => {
                operands.iter_mut().map(|one| &mut one.value).collect()
            }
            ExprKind::Power(pair)
            | ExprKind::Range(pair)
            | ExprKind::Tolerance(pair)
            | ExprKind::Index(pair) => pair.iter_mut().collect(),
            ExprKind::Call(call) => (call.arguments.iter_mut().map(|one| &mut one.value)).collect(),
            ExprKind::List(items) => items.iter_mut().collect(),
            _ => Vec::new(),
        }
    }

    /// A copy in which each outermost node that `replacement` gives a value for has been replaced.
    pub fn replaced(&self, replacement: &mut dyn FnMut(&Expr) -> Option<Expr>) -> Expr {
        let mut copy = self.clone();
        let mut pending = vec![&mut copy];
        while let Some(node) = pending.pop() {
            match replacement(node) {
                Some(new) => *node = new,
                None => pending.extend(node.operands_mut().into_iter().rev()),
            }
        }
        copy
    }
}
