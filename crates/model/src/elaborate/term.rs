//! The values that expressions have.

use std::sync::Arc;

use relform_algebra::{Expr, Function, Graph, Range};

use crate::Block;

#[derive(Clone, Debug)]
pub(super) enum Term<'g> {
    Number(Number<'g>),
    Block(Built<'g>),
    List(Arc<List<'g>>),
}

/// A value in hours, with its power of time. The power of `lambda^n` is no constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Number<'g> {
    pub value: Expr<'g>,
    pub power: Expr<'g>,
}

/// A block, with what would otherwise take a walk over it to learn.
#[derive(Clone, Debug)]
pub(super) struct Built<'g> {
    pub block: Block<'g>,
    pub depth: u32,
    /// If it holds parts whose braces are still open: how many calls enclose the outermost of them.
    pub shares: Option<usize>,
}

/// Numbers of one dimension, or blocks. Lists inside it have been spread.
#[derive(Clone, Debug)]
pub(super) struct List<'g> {
    pub entries: Vec<Entry<'g>>,
    /// Whether every entry is one item.
    pub is_plain: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Entry<'g> {
    pub item: Term<'g>,
    pub run: Run<'g>,
}

/// How many items an [`Entry`] stands for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Run<'g> {
    One,
    Copies(Expr<'g>),
    Each {
        index: Expr<'g>,
        lower: Expr<'g>,
        upper: Expr<'g>,
    },
}

impl<'g> Term<'g> {
    pub fn noun(&self) -> &'static str {
        match self {
            Term::Number(_) => "a number",
            Term::Block(_) => "a block",
            Term::List(_) => "a list",
        }
    }

    pub fn as_number(&self) -> Option<Number<'g>> {
        match self {
            Term::Number(number) => Some(*number),
            _ => None,
        }
    }

    pub fn list(entries: Vec<Entry<'g>>) -> Term<'g> {
        let is_plain = entries.iter().all(|entry| matches!(entry.run, Run::One));
        Term::List(Arc::new(List { entries, is_plain }))
    }

    /// The list that a list symbol stands for.
    pub fn symbolic_list(symbol: Number<'g>) -> Term<'g> {
        let graph = symbol.value.graph();
        let index = graph.fresh("i", Range::COUNT.above(Range::POSITIVE, true));
        let item = symbol.map(|list| Expr::apply(Function::Item, vec![list, index]));
        Term::list(vec![Entry {
            item: Term::Number(item),
            run: Run::Each {
                index,
                lower: graph.one(),
                upper: Expr::apply(Function::Length, vec![symbol.value]),
            },
        }])
    }

    /// The entries of a list, or any other value as one entry.
    pub fn into_entries(self) -> Vec<Entry<'g>> {
        match self {
            Term::List(list) => Arc::unwrap_or_clone(list).entries,
            item => vec![Entry::one(item)],
        }
    }

    /// The same value with each number in it changed. Blocks stay as they are.
    pub fn map_numbers(&self, change: &mut impl FnMut(Number<'g>) -> Number<'g>) -> Term<'g> {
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

impl<'g> Number<'g> {
    pub fn pure(value: Expr<'g>) -> Number<'g> {
        Number::new(value, 0)
    }

    pub fn new(value: Expr<'g>, power: i64) -> Number<'g> {
        Number {
            value,
            power: value.graph().integer(power),
        }
    }

    /// Another value of the same dimension.
    pub fn map(self, change: impl FnOnce(Expr<'g>) -> Expr<'g>) -> Number<'g> {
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

impl<'g> Built<'g> {
    pub fn leaf(block: Block<'g>) -> Built<'g> {
        Built {
            block,
            depth: 1,
            shares: None,
        }
    }
}

impl<'g> List<'g> {
    /// The items, if they are numbers and can be counted.
    pub fn numbers(&self) -> Option<Vec<Number<'g>>> {
        let number = |entry: &Entry<'g>| match (&entry.item, entry.run) {
            (Term::Number(number), Run::One) => Some(*number),
            _ => None,
        };
        self.entries.iter().map(number).collect()
    }

    /// The list symbol that it stands for, if it is that and no more.
    pub fn symbol(&self) -> Option<Number<'g>> {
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

    pub fn length(&self, graph: Graph<'g>) -> Expr<'g> {
        if self.is_plain {
            return graph.integer(self.entries.len() as i64);
        }
        graph.sum(self.entries.iter().map(|entry| entry.run.count(graph)))
    }
}

impl<'g> Entry<'g> {
    pub fn one(item: Term<'g>) -> Entry<'g> {
        Entry {
            item,
            run: Run::One,
        }
    }
}

impl<'g> Run<'g> {
    pub fn count(self, graph: Graph<'g>) -> Expr<'g> {
        match self {
            Run::One => graph.one(),
            Run::Copies(count) => count,
            Run::Each { lower, upper, .. } => {
                Expr::apply(Function::Max, vec![upper - lower + 1, graph.zero()])
            }
        }
    }
}
