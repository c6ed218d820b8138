//! A formula as a textbook would set it, with the brackets that its meaning needs.

mod functions;

use crate::{Formula, Math};
use functions::Notation;

/// A fraction wider than this many em would leave a printed page, so it is set on the line.
const WIDEST: f32 = 30.0;

impl Formula {
    /// As mathematics, ready for LaTeX or MathML.
    pub fn typeset(&self) -> Math {
        Setter { is_small: false }.set(self)
    }

    /// Whether it would take in a factor that follows it.
    fn is_open_ended(&self) -> bool {
        match self {
            Formula::Quotient(above, below) => {
                below.is_empty() && above.last().is_some_and(Formula::is_open_ended)
            }
            _ => Notation::of(self).is_some_and(Notation::is_open_ended),
        }
    }

    /// Whether, straight after another factor, it would read as more digits or as a mixed number.
    fn starts_with_digit(&self) -> bool {
        match self {
            Formula::Literal(_) => true,
            Formula::Power(base, _) => base.starts_with_digit(),
            Formula::Quotient(above, _) => above.first().is_some_and(Formula::starts_with_digit),
            _ => matches!(Notation::of(self), Some(Notation::Factorial)),
        }
    }

    /// What is raised, if it is a power.
    fn without_power(&self) -> &Formula {
        match self {
            Formula::Power(base, _) => base,
            _ => self,
        }
    }

    /// Whether it is a name of several letters, which a space would not part from its neighbour.
    fn is_word(&self) -> bool {
        matches!(self, Formula::Name(name) if Math::symbol(name).is_none())
    }

    /// Whether it is a name of several words, which must be seen to be one.
    fn is_phrase(&self) -> bool {
        matches!(self, Formula::Name(name) if name.contains(' '))
    }
}

#[derive(Clone, Copy)]
struct Setter {
    /// In a script a stacked fraction is too small to read.
    is_small: bool,
}

/// Items with commas between them.
fn list(items: impl Iterator<Item = Math>) -> Math {
    let mut items = items.peekable();
    Math::run(std::iter::from_fn(|| {
        let item = items.next()?;
        Some(match items.peek() {
            Some(_) => Math::row([item, Math::mark(','), Math::gap()]),
            None => item,
        })
    }))
}

/// A factor as it is set, before its place decides on its brackets.
struct Factor<'a> {
    formula: &'a Formula,
    math: Math,
    /// Whether it is a fraction on the line.
    is_slashed: bool,
}

impl Setter {
    const SMALL: Setter = Setter { is_small: true };

    fn set(self, formula: &Formula) -> Math {
        self.factor(formula).math
    }

    /// As the base of a power, or before a factorial's sign.
    fn base(self, formula: &Formula) -> Math {
        self.set(formula).bracketed_if(!is_plain(formula))
    }

    fn factor(self, formula: &Formula) -> Factor<'_> {
        let term = |term: &Formula| self.set(term).bracketed_if(term.is_loose());
        let between = |[a, b]: &[Formula; 2], sign| {
            Math::run([self.set(a), Math::row([Math::sign(sign), term(b)])])
        };
        let mut is_slashed = false;
        let math = crate::deeper(|| match formula {
            Formula::Literal(digits) => Math::number(digits),
            Formula::Name(name) => Math::name(name),
            Formula::Constant("infinity") => Math::mark('∞'),
            Formula::Constant("...") => Math::mark('⋯'),
            Formula::Constant(word) => Math::name(word),
            Formula::Words(words) => Math::words(words),
            Formula::Latex(text) => Math::verbatim(text),
            Formula::Power(base, exponent) => self.base(base).raised(Setter::SMALL.set(exponent)),
            Formula::Sum(terms) => Math::run(terms.iter().enumerate().map(
                |(place, (is_negative, value))| {
                    let sign = match (place, is_negative) {
                        (0, false) => return term(value),
                        (0, true) => Math::mark('−'),
                        (_, false) => Math::sign('+'),
                        (_, true) => Math::sign('−'),
                    };
                    Math::row([sign, term(value)])
                },
            )),
            Formula::Quotient(above, below) => {
                let math;
                (math, is_slashed) = self.quotient(above, below);
                math
            }
            Formula::Call(function, arguments) => {
                self.call(Notation::of(formula), function, arguments)
            }
            Formula::Named(name, value) => {
                Math::row([Math::name(name), Math::sign('='), self.set(value)])
            }
            Formula::List(items) => {
                list(items.iter().map(|item| self.set(item))).fenced(['[', ']'])
            }
            Formula::Range(ends) => between(ends, '…'),
            Formula::Tolerance(parts) => between(parts, '±'),
        });
        Factor {
            formula,
            math,
            is_slashed,
        }
    }

    /// A product or a fraction, and whether it is a fraction on the line.
    fn quotient(self, above: &[Formula], below: &[Formula]) -> (Math, bool) {
        let [mut top, mut bottom] =
            [above, below].map(|side| side.iter().map(|one| self.factor(one)).collect::<Vec<_>>());
        if below.is_empty() {
            let is_slashed = top.last().is_some_and(|last| last.is_slashed);
            return (self.product(top, true), is_slashed);
        }
        let fits =
            |side: &[Factor]| side.iter().map(|one| one.math.width + 0.5).sum::<f32>() <= WIDEST;
        let is_stacked = !self.is_small && fits(&top) && fits(&bottom);
        let bare = |side: &mut Vec<Factor>| match side.len() {
            1 => side.remove(0).math,
            _ => self.product(std::mem::take(side), true),
        };
        if is_stacked {
            return (bare(&mut top).over(bare(&mut bottom)), false);
        }
        let is_one =
            matches!(below, [only] if is_plain(only) || matches!(only, Formula::Power(..)));
        let divisor = Math::row([Math::mark('/'), bare(&mut bottom).bracketed_if(!is_one)]);
        (Math::run([self.product(top, false), divisor]), true)
    }

    /// Factors side by side. `is_final` says that nothing follows the last.
    fn product(self, factors: Vec<Factor>, is_final: bool) -> Math {
        let (count, mut before) = (factors.len(), None::<&Formula>);
        let mut parts = Vec::new();
        for (
            place,
            Factor {
                formula,
                math,
                is_slashed,
            },
        ) in (1..).zip(factors)
        {
            let is_last = is_final && place == count;
            let is_bracketed = formula.is_loose()
                || formula.is_phrase()
                || (is_slashed || formula.is_open_ended()) && !is_last;
            let math = math.bracketed_if(is_bracketed);
            let inner = formula.without_power();
            let sign = before.replace(inner).and_then(|before| match inner {
                Formula::Words(_) => Some(Math::space()),
                _ if !is_bracketed && formula.starts_with_digit() => Some(Math::sign('·')),
                _ if inner.is_word() || before.is_word() || matches!(before, Formula::Words(_)) => {
                    Some(Math::sign('·'))
                }
                _ => (!self.is_small || math.width >= 1.0).then(Math::gap),
            });
            parts.push(Math::row(sign.into_iter().chain([math])));
        }
        Math::run(parts)
    }
}

/// Whether it needs no brackets before a script or after a slash.
fn is_plain(formula: &Formula) -> bool {
    match formula {
        Formula::Literal(digits) => !digits.contains(['e', 'E']),
        Formula::Name(_) => !formula.is_phrase(),
        Formula::Constant(_) | Formula::Words(_) | Formula::List(_) => true,
        Formula::Latex(text) => !text.contains('^'),
        Formula::Call(..) => !Notation::of(formula).is_some_and(Notation::has_open_shape),
        _ => false,
    }
}
