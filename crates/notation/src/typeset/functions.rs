//! The notation of each function.

use super::{Setter, WIDEST, list};
use crate::math::Large;
use crate::{Formula, Math};

#[derive(Clone, Copy)]
pub(super) enum Notation {
    /// Its name upright, though that looks like a letter with a subscript.
    Word,
    /// A letter before the arguments.
    Letter(char),
    /// A letter with one of the arguments as its subscript, before the others.
    Indexed(char, usize),
    Fenced([char; 2]),
    Exponential,
    Root,
    Factorial,
    Binomial,
    Item,
    /// A sum or a product over an index.
    Iterated(Large),
    Integral,
    Derivative,
    Limit,
    At,
}

/// A function that has no row is written with its name, as `ln(x)` is.
const FUNCTIONS: &[(&str, Notation)] = &[
    ("abs", Notation::Fenced(['|', '|'])),
    ("at", Notation::At),
    ("beta_i", Notation::Indexed('I', 2)),
    ("binomial", Notation::Binomial),
    ("ceil", Notation::Fenced(['⌈', '⌉'])),
    ("diff", Notation::Derivative),
    ("exp", Notation::Exponential),
    ("factorial", Notation::Factorial),
    ("floor", Notation::Fenced(['⌊', '⌋'])),
    ("gamma", Notation::Letter('Γ')),
    ("gamma_p", Notation::Word),
    ("gamma_q", Notation::Word),
    ("integral", Notation::Integral),
    ("item", Notation::Item),
    ("limit", Notation::Limit),
    ("normal_cdf", Notation::Letter('Φ')),
    ("polygamma", Notation::Indexed('ψ', 0)),
    ("product", Notation::Iterated(Large::Product)),
    ("sqrt", Notation::Root),
    ("sum", Notation::Iterated(Large::Sum)),
];

impl Notation {
    /// That of a call, if its function has a row.
    pub fn of(formula: &Formula) -> Option<Notation> {
        let Formula::Call(function, _) = formula else {
            return None;
        };
        FUNCTIONS
            .iter()
            .find(|row| row.0 == function)
            .map(|row| row.1)
    }

    /// Whether it would take in a factor that follows it.
    pub fn is_open_ended(self) -> bool {
        matches!(
            self,
            Notation::Iterated(_) | Notation::Limit | Notation::Derivative
        )
    }

    /// Whether it needs brackets before a superscript.
    pub fn has_open_shape(self) -> bool {
        self.is_open_ended()
            || matches!(
                self,
                Notation::Exponential | Notation::Factorial | Notation::Integral | Notation::At
            )
    }
}

impl Setter {
    pub fn call(self, notation: Option<Notation>, function: &str, arguments: &[Formula]) -> Math {
        let small = |part: &Formula| Setter::SMALL.set(part);
        let operand = |body: &Formula| self.set(body).bracketed_if(body.is_loose());
        let argument = |body: &Formula| {
            self.set(body)
                .bracketed_if(!matches!(body, Formula::Call(..)))
        };
        let applied = |head: Math, arguments: &mut dyn Iterator<Item = &Formula>| {
            Math::row([
                head,
                list(arguments.map(|one| self.set(one))).bracketed_if(true),
            ])
        };
        let plain = |head: Math| applied(head, &mut arguments.iter());
        let Some(notation) = notation else {
            return plain(Math::function(function));
        };
        match (notation, arguments) {
            (Notation::At, [body, places @ ..]) if !places.is_empty() => {
                let bar = Math::mark('|').indexed(list(places.iter().map(small)));
                Math::row([argument(body), Math::space(), bar])
            }
            (Notation::Limit, [body, Formula::Named(variable, point)]) => {
                let way = Math::row([Math::name(variable), Math::sign('→'), small(point)]);
                Math::row([Math::large(Large::Limit, vec![way]), operand(body)])
            }
            _ if arguments
                .iter()
                .any(|one| matches!(one, Formula::Named(..))) =>
            {
                plain(Math::operator(function))
            }
            (Notation::Letter(letter), _) => plain(Math::letter(letter)),
            (Notation::Indexed(letter, place), _) if place < arguments.len() => applied(
                Math::letter(letter).indexed(small(&arguments[place])),
                &mut arguments[..place].iter().chain(&arguments[place + 1..]),
            ),
            (Notation::Fenced(fences), [x]) => self.set(x).fenced(fences),
            (Notation::Exponential, [x]) => match small(x) {
                exponent if exponent.width <= 0.6 * WIDEST => Math::letter('e').raised(exponent),
                wide => Math::row([Math::operator(function), wide.bracketed_if(true)]),
            },
            (Notation::Root, [x]) => match self.set(x) {
                inner if inner.width <= WIDEST => inner.root(),
                wide => wide.bracketed_if(true).raised(Math::number("1/2")),
            },
            (Notation::Factorial, [x]) => Math::row([self.base(x), Math::mark('!')]),
            (Notation::Binomial, [n, k]) => self.set(n).choose(self.set(k)),
            (Notation::Item, [items, place]) => self.base(items).indexed(small(place)),
            (Notation::Iterated(sign), [index, lower, upper, body]) => {
                let start = Math::row([small(index), Math::mark('='), small(lower)]);
                Math::row([Math::large(sign, vec![start, small(upper)]), operand(body)])
            }
            (Notation::Integral, [variable, lower, upper, body]) => {
                let sign = Math::large(Large::Integral, vec![small(lower), small(upper)]);
                Math::row([
                    sign,
                    operand(body),
                    Math::space(),
                    Math::letter('d'),
                    self.set(variable),
                ])
            }
            (Notation::Derivative, [body, variable]) => {
                let by = Math::row([Math::mark('∂'), self.set(variable)]);
                Math::row([Math::mark('∂').over(by), Math::space(), argument(body)])
            }
            _ => plain(Math::operator(function)),
        }
    }
}
