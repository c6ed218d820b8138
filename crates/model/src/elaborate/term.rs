//! The values that expressions have.

use std::sync::Arc;

use relform_algebra::{Expr, Function, Range};

use crate::Block;

#[derive(Clone, Debug)]
pub(super) enum Term {
    Number(Number),
    Block(Built),
    List(Arc<List>),
}

/// A value in hours, with its power of time. The power of `lambda^n` is no constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Number {
    pub value: Expr,
    pub power: Expr,
}

/// A block, with what would otherwise take a walk over it to learn.
#[derive(Clone, Debug)]
pub(super) struct Built {
    pub block: Block,
    pub depth: u32,
    /// If it holds parts whose braces are still open: how many calls enclose the outermost of them.
    pub shares: Option<usize>,
}

/// Numbers of one dimension, or blocks. Lists inside it have been spread.
#[derive(Clone, Debug)]
pub(super) struct List {
    pub entries: Vec<Entry>,
    /// Whether every entry is one item.
    pub is_plain: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub item: Term,
    pub run: Run,
}

/// How many items an [`Entry`] stands for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Run {
    One,
    Copies(Expr),
    Each {
        index: Expr,
        lower: Expr,
        upper: Expr,
    },
}

impl Term {
    pub fn noun(&self) -> &'static str {
        match self {
            Term::Number(_) => "a number",
            Term::Block(_) => "a block",
            Term::List(_) => "a list",
        }
    }

    pub fn as_number(&self) -> Option<Number> {
        match self {
            Term::Number(number) => Some(*number),
            _ => None,
        }
    }

    pub fn list(entries: Vec<Entry>) -> Term {
        let is_plain = entries.iter().all(|entry| matches!(entry.run, Run::One));
        Term::List(Arc::new(List { entries, is_plain }))
    }

    /// The list that a list symbol stands for.
    pub fn symbolic_list(symbol: Number) -> Term {
        let index = Expr::fresh("i", Range::COUNT.above(Range::POSITIVE, true));
        let item = symbol.map(|list| Expr::apply(Function::Item, vec![list, index]));
        Term::list(vec![Entry {
            item: Term::Number(item),
            run: Run::Each {
                index,
                lower: Expr::one(),
                upper: Expr::apply(Function::Length, vec![symbol.value]),
            },
        }])
    }

    /// The entries of a list, or any other value as one entry.
    pub fn into_entries(self) -> Vec<Entry> {
        match self {
            Term::List(list) => Arc::unwrap_or_clone(list).entries,
            item => vec![Entry::one(item)],
        }
    }

    /// The same value with each number in it changed. Blocks stay as they are.
    pub fn map_numbers(&self, change: &mut impl FnMut(Number) -> Number) -> Term {
        match self {
            Term::Number(number) => Term::Number(change(*number)),
            Term::Block(_) => self.clone(),
            Term::List(list) => Term::list(
                (list.entries.iter())
                    .map(|entry| Entry {
                        item: entry.item.map_numbers(change),
                        run: entry.run,
                    })
                    .collect(),
            ),
        }
    }

    pub fn holds_blocks(&self) -> bool {
        match self {
            Term::Number(_) => false,
            Term::Block(_) => true,
            Term::List(list) => list.entries.first().is_some_and(|e| e.item.holds_blocks()),
        }
    }
}

impl Number {
    pub fn pure(value: Expr) -> Number {
        Number::new(value, 0)
    }

    pub fn new(value: Expr, power: i64) -> Number {
        Number {
            value,
            power: Expr::integer(power),
        }
    }

    /// Another value of the same dimension.
    pub fn map(self, change: impl FnOnce(Expr) -> Expr) -> Number {
        Number {
            value: change(self.value),
            ..self
        }
    }

    /// Whether it fits any dimension, as a bare 0 does.
    pub fn is_flexible(self) -> bool {
        let value = self.value;
        self.power.is_zero() && (value.is_zero() || value.is_infinite() || value.is_undefined())
    }
}

impl Built {
    pub fn leaf(block: Block) -> Built {
        Built {
            block,
            depth: 1,
            shares: None,
        }
    }
}

impl List {
    /// The items, if they are numbers and can be counted.
    pub fn numbers(&self) -> Option<Vec<Number>> {
        let number = |entry: &Entry| match (&entry.item, entry.run) {
            (Term::Number(number), Run::One) => Some(*number),
            _ => None,
        };
        self.entries.iter().map(number).collect()
    }

    /// The list symbol that it stands for, if it is that and no more.
    pub fn symbol(&self) -> Option<Number> {
        let [
            Entry {
                item: Term::Number(item),
                run:
                    Run::Each {
                        index,
                        lower,
                        upper,
                    },
            },
        ] = self.entries[..]
        else {
            return None;
        };
        let (&[list, position], &[measured]) = (
            item.value.arguments_of(Function::Item)?,
            upper.arguments_of(Function::Length)?,
        ) else {
            return None;
        };
        (position == index && lower.is_one() && measured == list).then(|| item.map(|_| list))
    }

    pub fn length(&self) -> Expr {
        if self.is_plain {
            return Expr::integer(self.entries.len() as i64);
        }
        self.entries.iter().map(|entry| entry.run.count()).sum()
    }
}

impl Entry {
    pub fn one(item: Term) -> Entry {
        Entry {
            item,
            run: Run::One,
        }
    }
}

impl Run {
    pub fn count(self) -> Expr {
        match self {
            Run::One => Expr::one(),
            Run::Copies(count) => count,
            Run::Each { lower, upper, .. } => {
                Expr::apply(Function::Max, vec![upper - lower + 1, Expr::zero()])
            }
        }
    }
}
