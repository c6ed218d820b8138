//! The notation tree.

/// A formula with its terms and factors in the order of writing. It holds no brackets.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Formula {
    /// A number without a sign, such as `2.5e-6`.
    Literal(String),
    /// A variable.
    Name(String),
    /// A word of the language: `pi`, `infinity`, `undefined`, or `...` for what is left out.
    Constant(&'static str),
    /// A base and its exponent.
    Power(Box<Formula>, Box<Formula>),
    /// Terms, each with whether it is subtracted. A negation is a sum of one term.
    Sum(Vec<(bool, Formula)>),
    /// The factors above the line, and those below it.
    Quotient(Vec<Formula>, Vec<Formula>),
    /// A function and its arguments. `list[i]` is the function `item`.
    Call(String, Vec<Formula>),
    /// An argument that is given by name.
    Named(String, Box<Formula>),
    /// Upright words: a unit, or what stands for a structure.
    Words(String),
    /// A symbol in the LaTeX of its author, which only LaTeX can show.
    Latex(String),
    /// `[a, b, c]`
    List(Vec<Formula>),
    /// `low .. high`
    Range(Box<[Formula; 2]>),
    /// `middle +- half_width`
    Tolerance(Box<[Formula; 2]>),
}

impl Formula {
    /// A call of `function`.
    pub fn call(function: &str, arguments: Vec<Formula>) -> Formula {
        Formula::Call(function.to_owned(), arguments)
    }

    /// Terms in the order given. One that is a negation is subtracted.
    pub fn sum(terms: impl IntoIterator<Item = Formula>) -> Formula {
        Formula::Sum(terms.into_iter().map(Formula::signed).collect())
    }

    /// Whether it is a negation, and the rest of it.
    pub fn signed(self) -> (bool, Formula) {
        match self {
            Formula::Sum(mut terms) if terms.len() == 1 => terms.remove(0),
            other => (false, other),
        }
    }

    /// Whether it needs brackets as a term or a factor.
    pub(crate) fn is_loose(&self) -> bool {
        matches!(
            self,
            Formula::Sum(_) | Formula::Range(_) | Formula::Tolerance(_)
        )
    }
}
