//! The table of functions. A smooth function that has a definition in terms of others needs no rule
//! outside its row: enclosures, series and limits go through that definition.

use crate::{Binder, End, Expr, Graph, Range};

/// Builds an expression from the arguments of a call.
type Rule = for<'g> fn(Graph<'g>, &[Expr<'g>]) -> Expr<'g>;

/// What is known of one function.
struct Row {
    /// Whether it takes pure numbers and gives one, so that the language needs no rule of its own for it.
    is_pure: bool,
    /// Whether it has jumps or breakpoints.
    is_piecewise: bool,
    /// Its values, from those of its arguments.
    image: fn(&[Range]) -> Range,
    /// What must not be negative for it to have a value.
    domain: &'static [Rule],
    /// Its derivative by each argument.
    partials: &'static [Rule],
    /// 1 less its value, in a form that keeps the digits of a small result.
    complement: Option<Rule>,
    /// Itself in terms of other functions.
    definition: Option<Rule>,
}

macro_rules! functions {
    ($($(#[$doc:meta])* $variant:ident $name:literal $parameters:literal $row:expr,)*) => {
        /// The functions that expressions can apply.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Function {
            $(#[doc = concat!("`", $name, "(", $parameters, ")`")] $(#[$doc])* $variant,)*
        }

        impl Function {
            /// Every function.
            pub const ALL: &[Function] = &[$(Function::$variant,)*];

            /// Its name in the language. Its kernel, if it has one, has the same.
            pub fn name(self) -> &'static str {
                match self { $(Function::$variant => $name,)* }
            }

            /// Its parameters, as the manual writes them. After `...` any number may follow.
            pub fn parameters(self) -> &'static str {
                match self { $(Function::$variant => $parameters,)* }
            }

            fn row(self) -> &'static Row {
                match self { $(Function::$variant => &const { $row },)* }
            }
        }
    };
}

const OTHER: Row = Row {
    is_pure: false,
    is_piecewise: false,
    image: |_| Range::REAL,
    domain: &[],
    partials: &[],
    complement: None,
    definition: None,
};

const PURE: Row = Row {
    is_pure: true,
    ..OTHER
};

const PIECEWISE: Row = Row {
    is_piecewise: true,
    ..OTHER
};

const INCOMPLETE_GAMMA: Row = Row {
    image: |_| Range::UNIT,
    domain: &[|_, x| x[0], |_, x| x[1]],
    ..PURE
};

// The order of terms in a sum depends on the order of these rows, so a new one goes last.
functions! {
    Exp "exp" "x" Row {
        image: |x| x[0].exp(),
        partials: &[|_, x| x[0].exp()],
        ..PURE
    },
    Ln "ln" "x" Row {
        image: |x| x[0].ln(),
        domain: &[|_, x| x[0]],
        partials: &[|_, x| 1 / x[0]],
        ..PURE
    },
    Abs "abs" "x" Row {
        image: |x| x[0].magnitude(),
        partials: &[|graph, x| x[0].if_less(graph.zero(), -graph.one(), graph.one())],
        ..PIECEWISE
    },
    Min "min" "x, ..." Row {
        image: |x| x[1..].iter().fold(x[0], |a, &b| a.hull(b).below(a, false).below(b, false)),
        ..PIECEWISE
    },
    Max "max" "x, ..." Row {
        image: |x| x[1..].iter().fold(x[0], |a, &b| a.hull(b).above(a, false).above(b, false)),
        ..PIECEWISE
    },
    Floor "floor" "x" Row { image: |x| rounded(x[0], f64::floor), is_piecewise: true, ..PURE },
    Ceil "ceil" "x" Row { image: |x| rounded(x[0], f64::ceil), is_piecewise: true, ..PURE },
    IfLess "if_less" "a, b, then, otherwise" Row { image: |x| x[2].hull(x[3]), ..PIECEWISE },
    /// is the constant.
    Pi "pi" "" Row {
        image: |_| between(std::f64::consts::PI, std::f64::consts::PI.next_up()),
        ..OTHER
    },
    Gamma "gamma" "x" Row {
        image: |x| if x[0].is_nonnegative() { Range::POSITIVE } else { Range::REAL },
        partials: &[|_, x| x[0].gamma() * digamma(x[0])],
        ..PURE
    },
    /// is derivative `n + 1` of `ln(gamma(x))`.
    Polygamma "polygamma" "n, x" Row {
        partials: &[|graph, _| graph.undefined(), |_, x| Function::Polygamma.of([x[0] + 1, x[1]])],
        ..PURE
    },
    Binomial "binomial" "n, k" Row {
        image: |x| match Range::COUNT.contains(x[0]) && x[1].whole {
            true => Range::COUNT,
            false => Range::REAL,
        },
        partials: &[
            |_, x| Function::Binomial.of(x) * (digamma(x[0] + 1) - digamma(x[0] - x[1] + 1)),
            |_, x| Function::Binomial.of(x) * (digamma(x[0] - x[1] + 1) - digamma(x[1] + 1)),
        ],
        ..PURE
    },
    /// is the regularised lower incomplete gamma function.
    GammaP "gamma_p" "a, x" Row {
        partials: &[|_, x| gamma_by_shape(x[0], x[1]), |_, x| gamma_density(x[0], x[1])],
        complement: Some(|_, x| Function::GammaQ.of(x)),
        ..INCOMPLETE_GAMMA
    },
    /// is the regularised upper incomplete gamma function.
    GammaQ "gamma_q" "a, x" Row {
        partials: &[|_, x| -gamma_by_shape(x[0], x[1]), |_, x| -gamma_density(x[0], x[1])],
        complement: Some(|_, x| Function::GammaP.of(x)),
        ..INCOMPLETE_GAMMA
    },
    /// is the regularised incomplete beta function.
    BetaI "beta_i" "a, b, x" Row {
        image: |_| Range::UNIT,
        domain: &[|_, x| x[0], |_, x| x[1], |_, x| x[2], |_, x| 1 - x[2]],
        partials: &[
            |_, x| beta_by_shape(x, |u| u.ln() - digamma(x[0])),
            |_, x| beta_by_shape(x, |u| (1 - u).ln() - digamma(x[1])),
            |_, x| beta_density(x[0], x[1], x[2]),
        ],
        complement: Some(|_, x| Function::BetaI.of([x[1], x[0], 1 - x[2]])),
        ..PURE
    },
    /// is the last entry of the first row of `A^k * exp(A*t)`, for the matrix with these entries by rows.
    MatrixExp "matrix_exp" "k, t, entry, ..." OTHER,
    /// is item `i`, counted from 1, of a list symbol.
    Item "item" "list, i" Row {
        image: |x| x[0],
        partials: &[|graph, _| graph.zero(), |graph, _| graph.undefined()],
        ..OTHER
    },
    /// is the length of a list symbol.
    Length "len" "list" Row { image: |_| Range::COUNT, ..OTHER },
    /// is the error function.
    Erf "erf" "x" Row {
        image: |x| match (x[0].is_nonnegative(), x[0].is_nonpositive()) {
            (true, _) => Range::UNIT,
            (_, true) => Range::UNIT.negated(),
            _ => between(-1.0, 1.0),
        },
        partials: &[|_, x| bell(x[0])],
        complement: Some(|_, x| Function::Erfc.of(x)),
        definition: Some(|graph, x| {
            let size = Function::GammaP.of([graph.ratio(1, 2), x[0].powi(2)]);
            x[0].if_less(graph.zero(), -size, size)
        }),
        ..PURE
    },
    /// is `1 - erf(x)`.
    Erfc "erfc" "x" Row {
        image: |_| between(0.0, 2.0),
        partials: &[|_, x| -bell(x[0])],
        complement: Some(|_, x| Function::Erf.of(x)),
        definition: Some(|_, x| 2 * normal_tail(x[0], x[0].powi(2))),
        ..PURE
    },
    /// is the probability that a standard normal variable is below `x`.
    NormalCdf "normal_cdf" "x" Row {
        image: |_| between(0.0, 1.0),
        partials: &[|graph, x| (-x[0].powi(2) / 2).exp() / (2 * graph.pi()).sqrt()],
        complement: Some(|_, x| Function::NormalCdf.of([-x[0]])),
        definition: Some(|_, x| normal_tail(-x[0], x[0].powi(2) / 2)),
        ..PURE
    },
    /// is the least item of a list symbol.
    Least "min" "list" Row { image: |x| x[0], ..OTHER },
    /// is its greatest.
    Greatest "max" "list" Row { image: |x| x[0], ..OTHER },
    /// is the mean reward of a chain. Only [`Markov`](crate::Markov) writes and reads its arguments.
    Markov "markov" "is_total, t, from, to, value, ..." Row { image: super::markov::image, ..OTHER },
}

impl Function {
    /// The call with these arguments, of which there is at least one.
    pub fn of<'g>(self, arguments: impl AsRef<[Expr<'g>]>) -> Expr<'g> {
        Expr::apply(self, arguments.as_ref().to_vec())
    }

    /// Whether it takes pure numbers, gives one, and has a fixed number of parameters.
    pub fn is_pure(self) -> bool {
        self.row().is_pure
    }

    /// Whether its first argument is a list symbol.
    pub fn takes_list(self) -> bool {
        use Function::{Greatest, Item, Least, Length};
        matches!(self, Item | Length | Least | Greatest)
    }

    /// Whether it has jumps or breakpoints.
    pub fn is_piecewise(self) -> bool {
        self.row().is_piecewise
    }

    pub(crate) fn image(self, arguments: &[Range]) -> Range {
        (self.row().image)(arguments)
    }

    /// What must not be negative for a call to have a value.
    pub fn domain<'g>(self, arguments: &[Expr<'g>]) -> Vec<Expr<'g>> {
        let rules = self.row().domain.iter();
        rules.map(|rule| call(*rule, arguments)).collect()
    }

    /// The derivative by the argument at `position`. A choice and a matrix have none here.
    pub(crate) fn partial<'g>(self, arguments: &[Expr<'g>], position: usize) -> Option<Expr<'g>> {
        Some(call(*self.row().partials.get(position)?, arguments))
    }

    /// 1 less the value of a call, if another call gives that with all its digits.
    pub fn complement<'g>(self, arguments: &[Expr<'g>]) -> Option<Expr<'g>> {
        match self {
            Function::Markov => super::markov::complement(arguments),
            _ => Some(call(self.row().complement?, arguments)),
        }
    }

    /// A call in terms of other functions, if it is not a basic one.
    pub fn definition<'g>(self, arguments: &[Expr<'g>]) -> Option<Expr<'g>> {
        Some(call(self.row().definition?, arguments))
    }

    pub(crate) fn has_definition(self) -> bool {
        self.row().definition.is_some()
    }
}

fn call<'g>(rule: Rule, arguments: &[Expr<'g>]) -> Expr<'g> {
    rule(arguments[0].graph(), arguments)
}

fn between(lower: f64, upper: f64) -> Range {
    let end = |value| End { value, open: true };
    Range::new(end(lower), end(upper))
}

fn rounded(range: Range, round: fn(f64) -> f64) -> Range {
    // A whole number that is left out is approached from inside.
    let end = |end: End, inward: f64| End {
        value: match end.open && end.value.fract() == 0.0 && end.value.abs() < 1e15 {
            true => round(end.value + inward),
            false => round(end.value),
        },
        open: end.value.is_infinite(),
    };
    Range {
        lower: end(range.lower, 0.5),
        upper: end(range.upper, -0.5),
        whole: true,
    }
}

fn digamma(x: Expr) -> Expr {
    Function::Polygamma.of([x.graph().zero(), x])
}

fn bell(x: Expr) -> Expr {
    2 * (-x.powi(2)).exp() / x.graph().pi().sqrt()
}

/// The share of a normal law beyond `x`, where its density falls as `exp(-exponent)`.
fn normal_tail<'g>(x: Expr<'g>, exponent: Expr<'g>) -> Expr<'g> {
    let tail = Function::GammaQ.of([x.graph().ratio(1, 2), exponent]) / 2;
    x.if_less(x.graph().zero(), 1 - tail, tail)
}

fn gamma_density<'g>(a: Expr<'g>, x: Expr<'g>) -> Expr<'g> {
    x.pow(a - 1) * (-x).exp() / a.gamma()
}

fn beta_density<'g>(a: Expr<'g>, b: Expr<'g>, x: Expr<'g>) -> Expr<'g> {
    x.pow(a - 1) * (1 - x).pow(b - 1) * (a + b).gamma() / (a.gamma() * b.gamma())
}

/// The incomplete functions have no closed derivative by a shape.
fn area<'g>(to: Expr<'g>, integrand: impl Fn(Expr<'g>) -> Expr<'g>) -> Expr<'g> {
    let u = to.graph().fresh("u", Range::POSITIVE);
    Expr::bind(Binder::Integral, u, to.graph().zero(), to, integrand(u))
}

fn gamma_by_shape<'g>(a: Expr<'g>, x: Expr<'g>) -> Expr<'g> {
    area(x, |u| gamma_density(a, u) * (u.ln() - digamma(a)))
}

fn beta_by_shape<'g>(x: &[Expr<'g>], own: impl Fn(Expr<'g>) -> Expr<'g>) -> Expr<'g> {
    let weight = |u| own(u) + digamma(x[0] + x[1]);
    area(x[2], |u| beta_density(x[0], x[1], u) * weight(u))
}
