//! The names that a formula may use, and when two spellings are one name.

use std::collections::HashMap;

use relform_notation::greek_name;

use crate::outline;

/// The functions of the language that have a notation in LaTeX.
pub const BUILT_IN: [&str; 25] = [
    "abs",
    "at",
    "beta_i",
    "binomial",
    "ceil",
    "diff",
    "erf",
    "erfc",
    "exp",
    "factorial",
    "floor",
    "gamma",
    "gamma_p",
    "gamma_q",
    "if_less",
    "integral",
    "limit",
    "ln",
    "max",
    "min",
    "normal_cdf",
    "polygamma",
    "product",
    "sqrt",
    "sum",
];

/// What a name is declared as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A number, so that a bracket after it is a factor.
    Value,
    /// Something that takes arguments.
    Function,
    /// A list, so that a subscript picks an item.
    List,
    /// A definition without parameters, which may be a function of the time.
    Defined,
}

/// A name as it is declared, with all its roles.
#[derive(Clone, Debug)]
pub struct Meaning {
    /// Its spelling.
    pub name: String,
    roles: Vec<Role>,
}

impl Meaning {
    /// Whether it is declared in this role.
    pub fn is(&self, role: Role) -> bool {
        self.roles.contains(&role)
    }
}

/// The names of one scope, and the habits of the text.
#[derive(Clone, Debug, Default)]
pub struct Vocabulary<'a> {
    names: HashMap<String, Vec<Meaning>>,
    outer: Option<&'a Vocabulary<'a>>,
    /// Whether the text is a paper, which declares nothing, so that its names are only those seen so far.
    pub is_paper: bool,
    /// Whether the comma of `1{,}000` and of `f(1,5)` is a decimal one; `None` if that is not known.
    pub has_decimal_commas: Option<bool>,
}

/// What two spellings of one name share: `λ_DU` and `lambda_DU`, or `P_CP` in two alphabets.
pub fn likeness(name: &str) -> String {
    let (mut key, mut is_subscript, mut is_parted) = (String::new(), false, false);
    let name = match name.split_once('_') {
        Some((head, tail)) => format!("{head}_{}", tail.replace("Phi", "phi")),
        None => name.to_owned(),
    };
    for letter in outline(&name) {
        let letter = match letter {
            '_' => {
                (is_subscript, is_parted) = (true, true);
                continue;
            }
            'ф' | 'Ф' | 'Φ' if is_subscript => 'φ',
            'П' => 'Π',
            'Г' => 'Γ',
            other => other,
        };
        let is_digit = |c: char| c.is_ascii_digit();
        if std::mem::take(&mut is_parted) && is_digit(letter) && key.ends_with(is_digit) {
            key.push('_');
        }
        match greek_name(letter) {
            Some(spelled) => key += spelled,
            None => key.push(letter),
        }
    }
    key
}

/// The name of `base` with one more part in its subscript.
pub fn subscripted(base: &str, part: &str) -> String {
    format!("{base}_{part}")
}

impl<'a> Vocabulary<'a> {
    /// A scope inside this one, with the same habits.
    pub fn inner(&'a self) -> Vocabulary<'a> {
        Vocabulary {
            names: HashMap::new(),
            outer: Some(self),
            ..*self
        }
    }

    /// Adds a name, or one more role of it. In a paper, a name that looks like an earlier one is that one.
    pub fn declare(&mut self, name: &str, role: Role) {
        let (alike, is_paper) = (self.names.entry(likeness(name)).or_default(), self.is_paper);
        match alike.iter_mut().find(|one| is_paper || one.name == name) {
            Some(known) if known.is(role) => {}
            Some(known) => known.roles.push(role),
            None => alike.push(Meaning {
                name: name.to_owned(),
                roles: vec![role],
            }),
        }
    }

    /// The nearest declaration that `name` may spell. Of two in one scope, it is the one with the same letters.
    pub fn find(&self, name: &str) -> Option<&Meaning> {
        let key = likeness(name);
        let mut scopes = std::iter::successors(Some(self), |scope| scope.outer);
        let alike = scopes.find_map(|scope| scope.names.get(&key))?;
        (alike.iter().find(|one| one.name == name)).or(alike.first())
    }
}
