//! Typeset mathematics: letters and signs, and where they stand to each other.

use crate::letters::{letter, spelled};

/// A number with more digits may break between them.
const LONGEST_NUMBER: usize = 30;

/// The size of a script, as a fraction of that of its base.
const SCRIPT: f32 = 0.72;

/// A typeset formula.
#[derive(Clone, Debug)]
pub struct Math {
    pub(crate) shape: Shape,
    /// An estimate, in em.
    pub(crate) width: f32,
    /// Whether brackets around it must grow.
    pub(crate) is_tall: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Letter(char),
    Digits(String),
    Words(String),
    /// The name of a function.
    Function(String),
    /// LaTeX that is passed on as it is.
    Verbatim(String),
    /// A part that differs from another formula.
    Marked(Box<Math>),
    /// A sign between two operands.
    Sign(char),
    /// A sign with no space around it.
    Mark(char),
    Space,
    /// The space between two factors, which LaTeX chooses itself.
    Gap,
    /// Parts side by side, and whether a line may break between them.
    Row(Vec<Math>, bool),
    Fraction(Box<[Math; 2]>),
    Binomial(Box<[Math; 2]>),
    Root(Box<Math>),
    Raised(Box<[Math; 2]>),
    Indexed(Box<[Math; 2]>),
    Fenced([char; 2], Box<Math>),
    /// A large operator, with its lower limit and perhaps its upper one.
    Large(Large, Vec<Math>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Large {
    Sum,
    Product,
    Integral,
    Limit,
}

fn width_of(text: &str) -> f32 {
    0.52 * text.chars().count() as f32
}

/// Whether what follows `Delta_` in a name is a symbol that changes, and no subscript.
fn is_changed(rest: &str) -> bool {
    let head = letter(rest.split('_').next().unwrap_or_default());
    head.is_some_and(|head| spelled(head).is_some() || "tTPQRFAU".contains(head))
}

impl Math {
    fn new(shape: Shape) -> Math {
        let (width, is_tall) = match &shape {
            Shape::Letter(_) => (0.6, false),
            Shape::Digits(text) | Shape::Words(text) | Shape::Function(text) => {
                (width_of(text), false)
            }
            Shape::Verbatim(_) => (0.9, false),
            Shape::Marked(inner) => (inner.width, inner.is_tall),
            Shape::Sign(_) => (1.2, false),
            Shape::Mark(_) => (0.5, false),
            Shape::Space | Shape::Gap => (0.17, false),
            Shape::Row(parts, _) => (
                parts.iter().map(|part| part.width).sum(),
                parts.iter().any(|part| part.is_tall),
            ),
            Shape::Fraction(pair) => (pair[0].width.max(pair[1].width) + 0.3, true),
            Shape::Binomial(pair) => (pair[0].width.max(pair[1].width) + 1.4, true),
            Shape::Root(inner) => (inner.width + 1.0, inner.is_tall),
            Shape::Raised(pair) | Shape::Indexed(pair) => {
                (pair[0].width + SCRIPT * pair[1].width, pair[0].is_tall)
            }
            Shape::Fenced(_, inner) => (
                inner.width + if inner.is_tall { 1.4 } else { 1.0 },
                inner.is_tall,
            ),
            Shape::Large(_, limits) => (
                limits
                    .iter()
                    .fold(1.5, |most, one| f32::max(most, SCRIPT * one.width)),
                true,
            ),
        };
        Math {
            shape,
            width,
            is_tall,
        }
    }

    /// A sign between two operands.
    pub fn sign(sign: char) -> Math {
        Math::new(Shape::Sign(sign))
    }

    /// A sign with no space around it.
    pub fn mark(sign: char) -> Math {
        Math::new(Shape::Mark(sign))
    }

    /// A thin space.
    pub fn space() -> Math {
        Math::new(Shape::Space)
    }

    /// Upright words.
    pub fn words(words: &str) -> Math {
        Math::new(Shape::Words(words.to_owned()))
    }

    /// A number as it is written, with its exponent raised.
    pub fn number(text: &str) -> Math {
        let digits = |text: &str| Math::new(Shape::Digits(text.to_owned()));
        let parts = text.split_once(['e', 'E']);
        match parts.and_then(|(head, power)| Some((head, power.parse::<i64>().ok()?))) {
            Some((head, power)) => {
                let ten = digits("10").raised(digits(&power.to_string()));
                match head {
                    "1" => ten,
                    _ => Math::row([digits(head), Math::mark('·'), ten]),
                }
            }
            None if text.len() > LONGEST_NUMBER => {
                let characters: Vec<char> = text.chars().collect();
                Math::run(
                    characters
                        .chunks(10)
                        .map(|ten| digits(&String::from_iter(ten))),
                )
            }
            None => digits(text),
        }
    }

    /// A variable: `lambda_2` and `λ2` are λ with the subscript 2, and a word or a phrase is upright.
    pub fn name(name: &str) -> Math {
        // A proof names its own variables with primes and lowered digits.
        if let Some(stem) = name.strip_suffix('′') {
            return Math::row([Math::name(stem), Math::mark('′')]);
        }
        if let Some(digit @ '₀'..='₉') = name.chars().nth(1).filter(|_| name.chars().count() == 2)
        {
            let index = u32::from(digit) - u32::from('₀');
            return Math::name(&name.replace(digit, &format!("_{index}")));
        }
        Math::symbol(name).unwrap_or_else(|| Math::words(name))
    }

    /// The name of a function. `R_s` is a symbol, but `beta_factor` is two words.
    pub(crate) fn function(name: &str) -> Math {
        let is_words = name
            .split_once('_')
            .is_some_and(|(head, tail)| head.chars().count() > 1 && tail.chars().count() > 2);
        Math::symbol(name)
            .filter(|_| !is_words)
            .unwrap_or_else(|| Math::operator(name))
    }

    /// A name that is a letter with at most a subscript. `k_out_of_n` is none.
    pub(crate) fn symbol(name: &str) -> Option<Math> {
        // `Delta_lambda` is one symbol, the error of λ.
        if let Some(changed) = name.strip_prefix("Delta_").filter(|rest| is_changed(rest)) {
            return Some(Math::row([Math::letter('Δ'), Math::symbol(changed)?]));
        }
        let digits_from = name.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        let (head, tail) = name
            .split_once('_')
            .unwrap_or_else(|| name.split_at(digits_from));
        let head = letter(head).filter(|_| !name.ends_with('_'))?;
        let index = |word: &str| match letter(word) {
            Some(letter) => Some(Math::letter(letter)),
            None => word.parse::<u64>().ok().map(|_| Math::number(word)),
        };
        let indices: Option<Vec<Math>> = tail.split('_').map(index).collect();
        let is_label =
            |part: &str| index(part).is_some() || !part.contains(|c: char| c.is_ascii_lowercase());
        let is_labels = tail.contains('_') && tail.split('_').all(is_label);
        let is_word = tail.chars().all(|c| {
            c.is_alphanumeric() || c == '_' && (spelled(head).is_some() || head.is_uppercase())
        });
        let subscript = match indices {
            _ if tail.is_empty() => return Some(Math::letter(head)),
            Some(indices) => Math::row(
                indices
                    .into_iter()
                    .flat_map(|one| [Math::mark(','), one])
                    .skip(1),
            ),
            None if is_labels => {
                let label = |part| index(part).unwrap_or_else(|| Math::words(part));
                Math::row(
                    tail.split('_')
                        .flat_map(|part| [Math::mark('.'), label(part)])
                        .skip(1),
                )
            }
            None => is_word.then(|| Math::words(tail))?,
        };
        Some(Math::letter(head).indexed(subscript))
    }

    /// Parts side by side, with no break where they meet.
    pub fn row(parts: impl IntoIterator<Item = Math>) -> Math {
        Math::new(Shape::Row(parts.into_iter().collect(), false))
    }

    /// Parts side by side, which may break where they meet if together they are wide.
    pub fn run(parts: impl IntoIterator<Item = Math>) -> Math {
        Math::new(Shape::Row(parts.into_iter().collect(), true))
    }

    /// A fraction.
    pub fn over(self, below: Math) -> Math {
        Math::new(Shape::Fraction(Box::new([self, below])))
    }

    /// With a subscript.
    pub fn indexed(self, index: Math) -> Math {
        Math::new(Shape::Indexed(Box::new([self, index])))
    }

    pub(crate) fn raised(self, exponent: Math) -> Math {
        Math::new(Shape::Raised(Box::new([self, exponent])))
    }

    pub(crate) fn letter(letter: char) -> Math {
        Math::new(Shape::Letter(letter))
    }

    pub(crate) fn operator(name: &str) -> Math {
        Math::new(Shape::Function(name.to_owned()))
    }

    pub(crate) fn verbatim(latex: &str) -> Math {
        Math::new(Shape::Verbatim(latex.to_owned()))
    }

    pub(crate) fn marked(self) -> Math {
        Math::new(Shape::Marked(Box::new(self)))
    }

    pub(crate) fn gap() -> Math {
        Math::new(Shape::Gap)
    }

    pub(crate) fn large(sign: Large, limits: Vec<Math>) -> Math {
        Math::new(Shape::Large(sign, limits))
    }

    pub(crate) fn choose(self, chosen: Math) -> Math {
        Math::new(Shape::Binomial(Box::new([self, chosen])))
    }

    pub(crate) fn root(self) -> Math {
        Math::new(Shape::Root(Box::new(self)))
    }

    pub(crate) fn fenced(self, fences: [char; 2]) -> Math {
        Math::new(Shape::Fenced(fences, Box::new(self)))
    }

    pub(crate) fn bracketed_if(self, is_needed: bool) -> Math {
        if is_needed {
            self.fenced(['(', ')'])
        } else {
            self
        }
    }
}
