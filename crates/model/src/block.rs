//! Blocks: lifetime laws, and the structures that are built from them.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use relform_algebra::{Expr, Function, Graph};

use relform_logic::{Diagram, Gate, Link, Refusal};
use rustc_hash::FxHashSet;

use crate::{BirthDeath, Law, NoForm, StateGraph};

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
    has_repair: bool,
    is_coherent: bool,
    rewritten: [Rewritten<'g>; 3],
}

/// What a rewrite made of a block; `None` if it needed no change.
type Rewritten<'g> = OnceLock<Result<Option<Block<'g>>, Irreducible>>;

/// The rewrites whose results are kept with a block.
#[derive(Clone, Copy)]
pub(crate) enum Rewrite {
    Tree,
    Lifetime,
    Restored,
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
    /// What its repair or its tests do to the whole cannot be worked out.
    Repair(NoForm),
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
    /// A rule of fault trees, over members of a known number. A [`tree`](crate::tree) holds none.
    Connective(Connective, Vec<Member<'g>>),
    /// Works while a path of working parts joins two terminals.
    Network(Network<'g>),
    /// Works while it is in an up state.
    States(StateGraph<'g>),
    /// The same, with a number of states that is a symbol.
    BirthDeath(BirthDeath<'g>),
    /// A block that is made as good as new at each test. A state graph in it that says what a test does
    /// gets that instead.
    Tested(Block<'g>, Schedule<'g>),
    /// Stands for a chain or a tested block, with its availability in the place of a reliability and its
    /// failure frequency in that of a density. Only [`restored`](crate::restored) makes it.
    Restored(Block<'g>),
    /// A decision diagram over independent blocks, one for each of its variables. Only
    /// [`reduce`](crate::reduce) makes it.
    Diagram(Arc<Diagram>, Vec<Block<'g>>),
}

/// When a [`Shape::Connective`] works.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    /// While its one member does not.
    Not,
    /// While an odd number of its members do.
    Xor,
    /// Always, or never. It has no member, and counts as no part.
    Constant(bool),
    /// While its one member does, which is a law that may rise again and so says nothing of a lifetime.
    Momentary,
}

impl Connective {
    /// The gate that decides as it does.
    pub fn gate(self) -> Gate {
        match self {
            Connective::Not => Gate::Parity(false),
            Connective::Xor | Connective::Momentary => Gate::Parity(true),
            Connective::Constant(works) => Gate::Constant(works),
        }
    }

    /// Whether it works while so many of its members do.
    pub fn works(self, working: usize) -> bool {
        match self {
            Connective::Not => working == 0,
            Connective::Xor | Connective::Momentary => working % 2 == 1,
            Connective::Constant(works) => works,
        }
    }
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

/// The times of proof tests: `first`, and every `interval` after that.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Schedule<'g> {
    /// The time between two tests, which is above 0.
    pub interval: Expr<'g>,
    /// The time of the first.
    pub first: Expr<'g>,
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
        let is_coherent = match &shape {
            Shape::Connective(connective, _) => connective.gate().is_coherent(),
            Shape::Diagram(diagram, _) if !diagram.is_coherent => false,
            _ => shape.blocks().into_iter().all(Block::is_coherent),
        };
        let has_repair = match &shape {
            Shape::States(chain) => chain.has_repair(),
            Shape::BirthDeath(chain) => chain.has_repair(),
            Shape::Tested(..) => true,
            Shape::Restored(_) => false,
            Shape::Connective(..) => !is_coherent,
            Shape::Diagram(diagram, _) if !diagram.is_coherent => true,
            _ => shape.blocks().into_iter().any(Block::has_repair),
        };
        Block(Arc::new(Unit {
            graph,
            part,
            origin,
            shape,
            has_repair,
            is_coherent,
            rewritten: Default::default(),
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

    /// Whether it is sure that no failure of a unit mends it, and that no repair of one fails it.
    pub fn is_coherent(&self) -> bool {
        self.0.is_coherent
    }

    /// Whether it, or a unit in it, may work again after it has failed, as any may that is not coherent.
    pub fn has_repair(&self) -> bool {
        self.0.has_repair
    }

    /// Whether it is more than a Boolean structure of fixed probabilities.
    pub fn depends_on_time(&self) -> bool {
        self.units().into_iter().any(|unit| match unit.shape() {
            Shape::Law(law, _) => law.reliability.depends_on(self.graph().time()),
            shape => !shape.is_boolean(),
        })
    }

    /// Whether a unit in it has proof tests.
    pub fn has_tests(&self) -> bool {
        let is_tested = |block: &Block| matches!(block.shape(), Shape::Tested(..));
        self.units().into_iter().any(is_tested)
    }

    /// Itself and every block inside it, once each.
    pub fn units(&self) -> Vec<&Block<'g>> {
        let (mut found, mut seen, mut waiting) = (Vec::new(), FxHashSet::default(), vec![self]);
        while let Some(block) = waiting.pop() {
            if seen.insert(block) {
                found.push(block);
                waiting.extend(block.shape().blocks());
            }
        }
        found
    }

    /// The result of `work`, which is done once for each block.
    pub(crate) fn rewritten(
        &self,
        rewrite: Rewrite,
        work: impl FnOnce() -> Result<Block<'g>, Irreducible>,
    ) -> Result<Block<'g>, Irreducible> {
        // A block that held itself would never be freed.
        let work = || Ok(Some(relform_syntax::with_stack(work)?).filter(|new| new != self));
        let known = self.0.rewritten[rewrite as usize].get_or_init(work);
        Ok(known.clone()?.unwrap_or_else(|| self.clone()))
    }
}

impl<'g> Shape<'g> {
    /// The entries of a series, parallel, voting or standby structure, or of a connective; none for any other shape.
    pub fn members(&self) -> &[Member<'g>] {
        match self {
            Shape::Series(members)
            | Shape::Parallel(members)
            | Shape::AtLeast(_, members)
            | Shape::Connective(_, members)
            | Shape::Standby(members) => members,
            _ => &[],
        }
    }

    /// The blocks that it holds, and the patterns of those that it repeats.
    pub fn blocks(&self) -> Vec<&Block<'g>> {
        match self {
            Shape::Network(network) => network.nodes.iter().flat_map(|node| &node.1).collect(),
            Shape::Diagram(_, variables) => variables.iter().collect(),
            Shape::Tested(block, _) | Shape::Restored(block) => vec![block],
            _ => self.members().iter().map(Member::block).collect(),
        }
    }

    /// Its word in the language.
    pub fn word(&self) -> &'static str {
        match self {
            Shape::Law(..) => "law",
            Shape::Series(_) => "series",
            Shape::Parallel(_) => "parallel",
            Shape::AtLeast(..) => "at_least",
            Shape::Standby(_) => "standby",
            Shape::Connective(Connective::Not, _) => "not",
            Shape::Connective(Connective::Xor, _) => "xor",
            Shape::Connective(Connective::Constant(_), _) => "house_event",
            Shape::Connective(Connective::Momentary, _) => "basic_event",
            Shape::States(_) | Shape::BirthDeath(_) => "states",
            Shape::Tested(..) => "proof_tested",
            Shape::Restored(block) => block.shape().word(),
            Shape::Network(_) | Shape::Diagram(..) => "network",
        }
    }

    /// Whether it works or not by which of its blocks do at that moment.
    pub fn is_boolean(&self) -> bool {
        matches!(
            self,
            Shape::Series(_)
                | Shape::Parallel(_)
                | Shape::AtLeast(..)
                | Shape::Connective(..)
                | Shape::Network(_)
                | Shape::Diagram(..)
        )
    }

    /// The numbers that it holds itself, not through its blocks.
    pub fn numbers(&self) -> Vec<Expr<'g>> {
        self.clone()
            .numbers_mut()
            .into_iter()
            .map(|number| *number)
            .collect()
    }

    /// The same shape over other blocks.
    pub fn map_blocks<E>(
        &self,
        mut change: impl FnMut(&Block<'g>) -> Result<Block<'g>, E>,
    ) -> Result<Self, E> {
        let mut shape = self.clone();
        for block in shape.blocks_mut() {
            *block = relform_syntax::with_stack(|| change(block))?;
        }
        Ok(shape)
    }

    pub(crate) fn numbers_mut(&mut self) -> Vec<&mut Expr<'g>> {
        let (own, members) = match self {
            Shape::Law(_, arguments) => return arguments.iter_mut().collect(),
            Shape::States(graph) => return graph.numbers_mut(),
            Shape::BirthDeath(chain) => return chain.numbers_mut(),
            Shape::Tested(_, tests) => return vec![&mut tests.interval, &mut tests.first],
            Shape::Network(_) | Shape::Diagram(..) | Shape::Restored(_) => return Vec::new(),
            Shape::AtLeast(needed, members) => (Some(needed), members),
            Shape::Series(members)
            | Shape::Parallel(members)
            | Shape::Standby(members)
            | Shape::Connective(_, members) => (None, members),
        };
        let counts = members.iter_mut().flat_map(|member| match member {
            Member::One(_) => [None, None],
            Member::Copies(count, _) => [Some(count), None],
            Member::Each { lower, upper, .. } => [Some(lower), Some(upper)],
        });
        counts.flatten().chain(own).collect()
    }

    pub(crate) fn blocks_mut(&mut self) -> Vec<&mut Block<'g>> {
        match self {
            Shape::Law(..) | Shape::States(_) | Shape::BirthDeath(_) => Vec::new(),
            Shape::Tested(block, _) | Shape::Restored(block) => vec![block],
            Shape::Network(network) => network.nodes.iter_mut().flat_map(|n| &mut n.1).collect(),
            Shape::Diagram(_, blocks) => blocks.iter_mut().collect(),
            Shape::Series(members)
            | Shape::Parallel(members)
            | Shape::AtLeast(_, members)
            | Shape::Connective(_, members)
            | Shape::Standby(members) => (members.iter_mut())
                .map(
                    |(Member::One(block)
                     | Member::Copies(_, block)
                     | Member::Each { block, .. })| block,
                )
                .collect(),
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
