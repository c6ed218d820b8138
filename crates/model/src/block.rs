//! Blocks: lifetime laws, and the structures that are built from them.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use relform_algebra::{Expr, Function, Graph};

use relform_logic::{Diagram, Link, Refusal};

/// One physical unit. A clone is the same unit, which is how a part is shared; blocks are equal
/// only if they are the same unit.
#[derive(Clone, Debug)]
pub struct Block<'g>(Arc<Unit<'g>>);

#[derive(Debug)]
struct Unit<'g> {
    graph: Graph<'g>,
    part: Option<String>,
    origin: Option<String>,
    shape: Shape<'g>,
    /// What [`reduce`](crate::reduce) made of it; `None` if it needed no change.
    reduced: OnceLock<Result<Option<Block<'g>>, Irreducible>>,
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
pub enum Shape<'g> {
    /// A reliability given by a formula, and the arguments for that formula's parameters.
    Law(Arc<Law<'g>>, Vec<Expr<'g>>),
    /// Works while all members work.
    Series(Vec<Member<'g>>),
    /// Works while any member works.
    Parallel(Vec<Member<'g>>),
    /// Works while at least so many members work.
    AtLeast(Expr<'g>, Vec<Member<'g>>),
    /// Members that are used one after another, and do not age until then.
    Standby(Vec<Member<'g>>),
    /// Works while a path of working parts joins two terminals.
    Network(Network<'g>),
    /// Works until it reaches a down state.
    States(StateGraph<'g>),
    /// A decision diagram over independent blocks, one for each of its variables. Only
    /// [`reduce`](crate::reduce) makes it.
    Diagram(Arc<Diagram>, Vec<Block<'g>>),
}

/// A reliability as a formula. Calls of one definition share one law, so it is analysed once.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Law<'g> {
    /// Every symbol of `reliability` but [`time`]. An argument for a list symbol is a list symbol.
    pub parameters: Vec<Expr<'g>>,
    /// The reliability at [`time`].
    pub reliability: Expr<'g>,
}

/// One entry of a structure.
#[derive(Clone, Debug)]
pub enum Member<'g> {
    /// One unit.
    One(Block<'g>),
    /// Independent copies of a block, which shares nothing with the rest. The count may be a symbol.
    Copies(Expr<'g>, Block<'g>),
    /// An independent block for each whole `index` between two limits, of which one is a symbol.
    Each {
        /// The symbol on which `block` depends.
        index: Expr<'g>,
        /// Its first value.
        lower: Expr<'g>,
        /// Its last value.
        upper: Expr<'g>,
        /// The block.
        block: Block<'g>,
    },
}

/// A graph whose nodes are parts and junctions. Node 0 is `in` and node 1 is `out`.
#[derive(Clone, Debug)]
pub struct Network<'g> {
    /// Each node's name, and its part; a junction has none.
    pub nodes: Vec<(String, Option<Block<'g>>)>,
    /// The links, which never fail.
    pub links: Vec<Link>,
}

/// A Markov chain that starts in its first state. Every state is reachable; down states absorb.
#[derive(Clone, Debug)]
pub struct StateGraph<'g> {
    /// The states, as named.
    pub states: Vec<State>,
    /// The transitions, none of which returns straight to its own state.
    pub transitions: Vec<Transition<'g>>,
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
pub struct Transition<'g> {
    /// The state that it leaves.
    pub from: usize,
    /// The state that it enters.
    pub to: usize,
    /// Its rate, which does not depend on time.
    pub rate: Expr<'g>,
}

impl<'g> Block<'g> {
    /// A new unit, independent of every other but for the blocks that `shape` holds.
    pub fn new(graph: Graph<'g>, shape: Shape<'g>) -> Block<'g> {
        Block::named(graph, None, None, shape)
    }

    /// A new unit, with the name of the `part` that it is and of the definition that it comes from.
    pub fn named(
        graph: Graph<'g>,
        part: Option<String>,
        origin: Option<String>,
        shape: Shape<'g>,
    ) -> Block<'g> {
        Block(Arc::new(Unit {
            graph,
            part,
            origin,
            shape,
            reduced: OnceLock::new(),
        }))
    }

    /// The graph of its expressions.
    pub fn graph(&self) -> Graph<'g> {
        self.0.graph
    }

    /// What it is made of.
    pub fn shape(&self) -> &Shape<'g> {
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
    pub(crate) fn with_shape(&self, shape: Shape<'g>) -> Block<'g> {
        Block::named(
            self.graph(),
            self.0.part.clone(),
            self.0.origin.clone(),
            shape,
        )
    }

    pub(crate) fn reduced(&self) -> &OnceLock<Result<Option<Block<'g>>, Irreducible>> {
        &self.0.reduced
    }
}

impl<'g> Shape<'g> {
    /// The entries of a series, parallel, voting or standby structure; none for any other shape.
    pub fn members(&self) -> &[Member<'g>] {
        match self {
            Shape::Series(members)
            | Shape::Parallel(members)
            | Shape::AtLeast(_, members)
            | Shape::Standby(members) => members,
            _ => &[],
        }
    }

    /// The blocks that it holds, and the patterns of those that it repeats.
    pub fn blocks(&self) -> Vec<&Block<'g>> {
        match self {
            Shape::Network(network) => network.nodes.iter().flat_map(|node| &node.1).collect(),
            Shape::Diagram(_, variables) => variables.iter().collect(),
            _ => self.members().iter().map(Member::block).collect(),
        }
    }
}

impl<'g> Member<'g> {
    /// The block, or the pattern of the blocks.
    pub fn block(&self) -> &Block<'g> {
        match self {
            Member::One(block) | Member::Copies(_, block) | Member::Each { block, .. } => block,
        }
    }

    /// How many units it stands for.
    pub fn count(&self) -> Expr<'g> {
        let graph = self.block().graph();
        match self {
            Member::One(_) => graph.one(),
            Member::Copies(count, _) => *count,
            Member::Each { lower, upper, .. } => {
                Expr::apply(Function::Max, vec![*upper - *lower + 1, graph.zero()])
            }
        }
    }

    /// The same entry with another block, or another pattern.
    pub(crate) fn with_block(&self, new: Block<'g>) -> Member<'g> {
        let mut member = self.clone();
        let (Member::One(block) | Member::Copies(_, block) | Member::Each { block, .. }) =
            &mut member;
        *block = new;
        member
    }
}

impl<'g> PartialEq for Block<'g> {
    fn eq(&self, other: &Block<'g>) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Block<'_> {}

impl Hash for Block<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}
