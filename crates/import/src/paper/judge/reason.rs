//! Why a link is no claim.

use std::fmt;

use relform_syntax::latex::Guess;

use crate::paper::meaning::Gap;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    Gap(Gap),
    /// The language refuses it, in these words.
    Invalid(String),
    NoComparison,
    Requirement,
    Equation,
    Boolean,
    Differentials,
    /// These symbols stand on one side only, and the paper does not say how they are related to the rest.
    Unrelated(Vec<String>),
    /// The paper gives no value for these.
    NoValues(Vec<String>),
    /// It is not said what is small.
    NoLimit,
    /// It approximates one sum of numbers by another, and so prints no digits to be held to.
    Estimate,
    /// It holds to the rounding of its numbers, where it was tried.
    Rounded,
    /// It holds on this assumption, which the paper does not state.
    Assumption(String),
    /// It holds in a part of the guessed domain.
    Partly,
    Guess(Guess),
    OtherUnit,
    /// This symbol may have another meaning by now.
    Stale(String),
    /// This symbol may have another value by now.
    StaleValue(String),
}

impl Reason {
    /// Whether the link is false as it is read, so that a reviewer should look at it.
    pub fn is_doubt(&self) -> bool {
        use Reason::*;
        matches!(
            self,
            NoLimit | Assumption(_) | Partly | Guess(_) | Stale(_) | StaleValue(_)
        )
    }
}

fn listed(names: &[String]) -> String {
    let quoted: Vec<String> = names.iter().map(|name| format!("`{name}`")).collect();
    quoted.join(", ")
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_doubt() {
            f.write_str("it is false as it is read, but ")?;
        }
        match self {
            Reason::Gap(Gap::Unread) => f.write_str("a side is not read"),
            Reason::Gap(Gap::Undefined(name)) => write!(
                f,
                "it needs a formula for `{name}`, and the paper has given none that can be used"
            ),
            Reason::Gap(Gap::NoVariable) => {
                f.write_str("a derivative is by something that is no variable of its function")
            }
            Reason::Gap(Gap::Arguments(name)) => write!(
                f,
                "`{name}` has other arguments here than where it is defined"
            ),
            Reason::Gap(Gap::TwoValues) => f.write_str("a side with ± has two values"),
            Reason::Gap(Gap::TooLong) => {
                f.write_str("with its definitions in place it is too long")
            }
            Reason::Invalid(cause) => write!(f, "the language cannot state it: {cause}"),
            Reason::NoComparison => {
                f.write_str("its sign states no equation, approximation or bound")
            }
            Reason::Requirement => f.write_str("it is a requirement or a condition"),
            Reason::Equation => f.write_str("it is an equation to be solved, or a constraint"),
            Reason::Differentials => f.write_str("it relates differentials"),
            Reason::Boolean => f.write_str("it may be Boolean algebra"),
            Reason::Unrelated(names) => write!(
                f,
                "the paper does not say how {} and the other side are related",
                listed(names)
            ),
            Reason::NoValues(names) => write!(f, "no formula gives a value for {}", listed(names)),
            Reason::Estimate => f.write_str("it does not say how near its sides are"),
            Reason::Rounded => f.write_str("the sides agree to the rounding of their numbers"),
            Reason::NoLimit => f.write_str("it is not clear in which limit it is meant"),
            Reason::Assumption(words) => write!(f, "it holds {words}"),
            Reason::Partly => f.write_str("only for some values, and the types are guessed"),
            Reason::Guess(guess) => f.write_str(match guess {
                Guess::Logarithm => "`\\log` may have another base than e",
                Guess::SpecialFunction => "a letter may mean another function than it usually does",
                Guess::CallOrProduct => "a bracket in it may be an argument or a factor",
                Guess::Reach => "it is not clear how far an operator in it reaches",
                Guess::Lines => "it is not clear where the formula ends",
                Guess::Dots => "the general term is guessed",
            }),
            Reason::OtherUnit => f.write_str("a number has a unit that is not known"),
            Reason::Stale(name) => write!(f, "`{name}` may be about another system by now"),
            Reason::StaleValue(name) => write!(f, "`{name}` may have another value here"),
        }
    }
}
