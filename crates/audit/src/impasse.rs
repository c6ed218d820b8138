//! The reasons for which a claim is left undecided.

use std::fmt;

use relform_algebra::{Expr, TooHard};
use relform_syntax::Diagnostic;

/// One of the sides of a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// Before the relation.
    Left,
    /// After it.
    Right,
}

/// Names, each with its value or the items of its list, in hours or per hour.
pub type Place<'g> = Vec<(String, Vec<Expr<'g>>)>;

/// Why a claim has no verdict, or a point shows nothing.
#[derive(Clone, Debug, PartialEq)]
pub enum Impasse<'g> {
    /// The algebra gave up.
    Algebra(TooHard),
    /// A side has no expression.
    Unelaborated(Diagnostic),
    /// Another reason, which holds where these symbols have these values.
    At(Vec<(Expr<'g>, Expr<'g>)>, Box<Impasse<'g>>),
    /// Another reason, which kept a side from being computed at an ordinary point.
    Uncomputed(Box<Impasse<'g>>),
    /// The claim has used up its steps.
    Steps,
    /// A side has no expression at an edge of the domain.
    HardEdge,
    /// The domain has more edges than this.
    ManyEdges(usize),
    /// The places at which a limit may jump cannot be listed.
    UnlistedEdges,
    /// No point of the domain was found.
    NoPoint,
    /// An equation among the conditions fixes no variable.
    UnsolvedCondition,
    /// A side has no value anywhere.
    NoValue(Side),
    /// Neither side has a value around the point at which these names have these values.
    NeitherDefined(Place<'g>),
    /// The algebra gave a verdict that the claim, evaluated as it is written, contradicts at this point.
    ReadingsDiffer(Place<'g>),
    /// The relation fails at this point with these sides, but they are only estimates.
    Estimated(Place<'g>, [f64; 2]),
    /// The argument of a root or a logarithm may be negative.
    UnknownRadicand,
    /// An integral, an endless sum or a mean life cancels, and may be infinite.
    CancelledInfinity,
    /// A side that is said to be finite has a part that may not be.
    MayBeInfinite,
    /// A claim about all blocks was tried on some only.
    SampleBlocks,
    /// The sides are too rough to compare, though every integral and endless sum in them is finite.
    Blurred,
    /// An integral or an endless sum got no bounds.
    Unbounded,
    /// A side is infinite, with an unknown sign.
    UnsignedInfinity,
    /// The sides differ by an estimate, at a point too extreme for one.
    ExtremeEstimate,
    /// The value that a printed number is compared with got no tight bounds.
    Unsettled,
    /// That value is one unit from the printed number, or too near that to tell.
    LastDigit,
    /// A leading term may be 0.
    MayBeZero,
    /// The leading terms are neither shown equal nor different.
    IncomparableTerms,
    /// The first varying term, or what a series divides by, may vanish at places that were not all judged.
    VanishingTerm,
    /// A side of an approximation has no limit.
    NoLimit,
    /// The leading terms differ where the conditions may not allow the limit.
    Unreached,
    /// There is no series, and the values near the limit do not agree.
    NoSeries,
}

impl From<TooHard> for Impasse<'_> {
    fn from(why: TooHard) -> Self {
        Impasse::Algebra(why)
    }
}

impl<'g> Impasse<'g> {
    /// The same reason, at the place where the symbols of `pins` have their values.
    pub(crate) fn at(self, pins: &[(Expr<'g>, Expr<'g>)]) -> Self {
        Impasse::At(pins.to_vec(), Box::new(self))
    }

    /// Whether it is that a side has no value, and not that the value was hard to find.
    pub(crate) fn is_no_value(&self) -> bool {
        matches!(
            self,
            Impasse::NoValue(_) | Impasse::Algebra(TooHard::Undefined)
        )
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Side::Left => "left",
            Side::Right => "right",
        })
    }
}

fn listed(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

/// A point after its preposition; nothing if it has no names.
fn placed(preposition: &str, point: &Place) -> String {
    let places = point.iter().map(|(name, values)| match &values[..] {
        [value] => format!("{name} = {value}"),
        items => format!("{name} = [{}]", listed(items.iter().map(Expr::to_string))),
    });
    match point.is_empty() {
        true => String::new(),
        false => format!(" {preposition} {}", listed(places)),
    }
}

impl fmt::Display for Impasse<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Impasse::Algebra(why) => return why.fmt(f),
            Impasse::Unelaborated(error) => &error.message,
            Impasse::At(pins, why) => {
                let pins = pins.iter().map(|(symbol, value)| format!("{symbol} = {value}"));
                return write!(f, "at {}, {why}", listed(pins));
            }
            Impasse::Uncomputed(why) => {
                return write!(f, "a side could not be computed at some points of the domain: {why}");
            }
            Impasse::Steps => "it takes more steps than one claim is allowed",
            Impasse::HardEdge => "a side is too hard to work out",
            Impasse::ManyEdges(most) => {
                return write!(f, "it takes a limit, and its domain has more than {most} edges; exclude some with `where`");
            }
            Impasse::UnlistedEdges => {
                "it holds in general, but takes a limit that may jump where a coefficient is 0 or where \
                 an input or an item of a list is at an end of its range; exclude such places with `where`"
            }
            Impasse::NoPoint => "no point was found that meets all its conditions",
            Impasse::UnsolvedCondition => "an equation among its conditions cannot be solved for one variable",
            Impasse::NoValue(side) => return write!(f, "the {side} side has no value"),
            Impasse::NeitherDefined(point) => { return write!(f, "neither side is defined{}; leave that region out with `where`", placed("around", point)); }
Impasse::ReadingsDiffer(point) => { return write!(f, "the algebra and the claim as it is written disagree{}, so neither is trusted", placed("at", point)); }
Impasse::Estimated(point, [left, right]) => { return write!(f, "it seems false{}, with {left:.6e} on the left and {right:.6e} on the right, but numerical integration or summation refutes nothing", placed("at", point)); }
Impasse::UnknownRadicand => "it is not known whether each root and logarithm in it has a value",
            Impasse::CancelledInfinity => "a part cancels in it that may be infinite",
            Impasse::MayBeInfinite => "it may be infinite where a divisor is 0 or a root is not reached; exclude such places with `where`",
            Impasse::SampleBlocks => "it holds for Weibull laws, but asks too much of its blocks to be judged for all",
            Impasse::Blurred => "no precision that was tried tells the sides apart or together",
            Impasse::Unbounded => "no precision that was tried bounds an integral or an endless sum",
            Impasse::UnsignedInfinity => "the sign of an infinite side is not known",
            Impasse::ExtremeEstimate => "an estimate is not trusted at so extreme a point",
            Impasse::Unsettled => "no precision that was tried settles its value",
            Impasse::LastDigit => "the value lies too near one unit from the printed number",
            Impasse::MayBeZero => "a leading term may be 0",
            Impasse::IncomparableTerms => "the leading terms cannot be compared",
            Impasse::VanishingTerm => "it holds in general, but may fail where its first varying term or a divisor in its series is 0; exclude such places with `where`",
Impasse::NoLimit => "a side has no limit",
            Impasse::Unreached => "the sides differ, but perhaps only where its conditions keep the variable from its limit",
            Impasse::NoSeries => "the sides have no series that could be found, and their values near the point do not agree",
        })
    }
}
