//! Blocks: lifetime laws, and the structures that are built from them.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, LazyLock, OnceLock};

use relform_algebra::{Expr, Function, Range};
use relform_logic::{Diagram, Link, Refusal};

/// The symbol `t`.
pub fn time() -> Expr {
    static TIME: LazyLock<Expr> = LazyLock::new(|| Expr::symbol("t", Range::NONNEGATIVE));
    *TIME
}

/// One physical unit. A clone is the same unit, which is how a part is shared; blocks are equal
/// only if they are the same unit.
#[derive(Clone, Debug)]
pub struct Block(Arc<Unit>);

#[derive(Debug)]
struct Unit {
    part: Option<String>,
    origin: Option<String>,
    shape: Shape,
    /// What [`reduce`](crate::reduce) made of it; `None` if it needed no change.
    reduced: OnceLock<Result<Option<Block>, Irreducible>>,
}

/// Why a block cannot be rewritten as a tree of independent members.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Irreducible {
    /// Its Boolean structure is too large.
    TooLarge(Refusal),
    /// A part, with its name if it has one, is in a member of `standby` and elsewhere too.
    SharedSpare(Option<String>),
    /// The members of a vote share parts, and their number is a parameter.
    UncountedVoters,
}

/// What a block is made of.
#[derive(Clone, Debug)]
pub enum Shape {
    /// A reliability given by a formula, and the arguments for that formula's parameters.
    Law(Arc<Law>, Vec<Expr>),
    /// Works while all members work.
    Series(Vec<Member>),
    /// Works while any member works.
    Parallel(Vec<Member>),
    /// Works while at least so many members work.
    AtLeast(Expr, Vec<Member>),
    /// Members that are used one after another, and do not age until then.
    Standby(Vec<Member>),
    /// Works while a path of working parts joins two terminals.
    Network(Network),
    /// Works until it reaches a down state.
    States(StateGraph),
    /// A decision diagram over independent blocks, one for each of its variables. Only
    /// [`reduce`](crate::reduce) makes it.
    Diagram(Arc<Diagram>, Vec<Block>),
}

/// A reliability as a formula. Calls of one definition share one law, so it is analysed once.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Law {
    /// Every symbol of `reliability` but [`time`]. An argument for a list symbol is a list symbol.
    pub parameters: Vec<Expr>,
    /// The reliability at [`time`].
    pub reliability: Expr,
}

/// One entry of a structure.
#[derive(Clone, Debug)]
pub enum Member {
    /// One unit.
    One(Block),
    /// Independent copies of a block, which shares nothing with the rest. The count may be a symbol.
    Copies(Expr, Block),
    /// An independent block for each whole `index` between two limits, of which one is a symbol.
    Each {
        /// The symbol on which `block` depends.
        index: Expr,
        /// Its first value.
        lower: Expr,
        /// Its last value.
        upper: Expr,
        /// The block.
        block: Block,
    },
}

/// A graph whose nodes are parts and junctions. Node 0 is `in` and node 1 is `out`.
#[derive(Clone, Debug)]
pub struct Network {
    /// Each node's name, and its part; a junction has none.
    pub nodes: Vec<(String, Option<Block>)>,
    /// The links, which never fail.
    pub links: Vec<Link>,
}

/// A Markov chain that starts in its first state. Every state is reachable; down states absorb.
#[derive(Clone, Debug)]
pub struct StateGraph {
    /// The states, as named.
    pub states: Vec<State>,
    /// The transitions, none of which returns straight to its own state.
    pub transitions: Vec<Transition>,
}

/// A state of a [`StateGraph`].
#[derive(Clone, Debug)]
pub struct State {
    /// Its name.
    pub name: String,
    /// Whether the block works in it.
    pub is_up: bool,
}

/// A transition of a [`StateGraph`].
#[derive(Clone, Copy, Debug)]
pub struct Transition {
    /// The state that it leaves.
    pub from: usize,
    /// The state that it enters.
    pub to: usize,
    /// Its rate, which does not depend on time.
    pub rate: Expr,
}

impl Block {
    /// A new unit, independent of every other but for the blocks that `shape` holds.
    pub fn new(shape: Shape) -> Block {
        Block::named(None, None, shape)
    }

    /// A new unit, with the name of the `part` that it is and of the definition that it comes from.
    pub fn named(part: Option<String>, origin: Option<String>, shape: Shape) -> Block {
        Block(Arc::new(Unit {
            part,
            origin,
            shape,
            reduced: OnceLock::new(),
        }))
    }

    /// What it is made of.
    pub fn shape(&self) -> &Shape {
        &self.0.shape
    }

    /// Its name, if it is a `part`.
    pub fn part(&self) -> Option<&str> {
        self.0.part.as_deref()
    }

    /// The name of the definition that made it, such as `hot_pair`.
    pub fn origin(&self) -> Option<&str> {
        self.0.origin.as_deref()
    }

    /// A new unit of another shape under the same names.
    pub(crate) fn with_shape(&self, shape: Shape) -> Block {
        Block::named(self.0.part.clone(), self.0.origin.clone(), shape)
    }

    pub(crate) fn reduced(&self) -> &OnceLock<Result<Option<Block>, Irreducible>> {
        &self.0.reduced
    }
}

impl Shape {
    /// The entries of a series, parallel, voting or standby structure; none for any other shape.
    pub fn members(&self) -> &[Member] {
        match self {
            Shape::Series(members)
            | Shape::Parallel(members)
            | Shape::AtLeast(_, members)
            | Shape::Standby(members) => members,
            _ => &[],
        }
    }

    /// The blocks that it holds, and the patterns of those that it repeats.
    pub fn blocks(&self) -> Vec<&Block> {
        match self {
            Shape::Network(network) => network.nodes.iter().flat_map(|node| &node.1).collect(),
            Shape::Diagram(_, variables) => variables.iter().collect(),
            _ => self.members().iter().map(Member::block).collect(),
        }
    }
}

impl Member {
    /// The block, or the pattern of the blocks.
    pub fn block(&self) -> &Block {
        match self {
            Member::One(block) | Member::Copies(_, block) | Member::Each { block, .. } => block,
        }
    }

    /// How many units it stands for.
    pub fn count(&self) -> Expr {
        match self {
            Member::One(_) => Expr::one(),
            Member::Copies(count, _) => *count,
            Member::Each { lower, upper, .. } => {
                Expr::apply(Function::Max, vec![*upper - *lower + 1, Expr::zero()])
            }
        }
    }

    /// The same entry with another block, or another pattern.
    pub(crate) fn with_block(&self, new: Block) -> Member {
        let mut member = self.clone();
        let (Member::One(block) | Member::Copies(_, block) | Member::Each { block, .. }) =
            &mut member;
        *block = new;
        member
    }
}

impl PartialEq for Block {
    fn eq(&self, other: &Block) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Block {}

impl Hash for Block {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}
