//! Blocks with repair. A structure of them is solved in the product of its members' states, with nothing lumped.

use std::rc::Rc;

use relform_algebra::Function;
use relform_syntax::tree::{self, ExprKind};

use super::ball::{Ball, Read, Stop};
use super::blocks::Block;
use super::reader::{Reader, Scope, Value, require};
use super::states::Graph;

/// The functions that are read here.
pub const NAMES: [&str; 10] = [
    "availability",
    "unavailability",
    "failure_frequency",
    "mean_up_time",
    "mean_down_time",
    "long_run",
    "average",
    "proof_tested",
    "aged",
    "quantile",
];

const MAX_STATES: usize = 32;

impl Block<'_> {
    /// Whether it holds a unit that the rules for lifetimes do not cover.
    pub fn has_graph(&self) -> bool {
        match self {
            Block::Graph(_) | Block::Tested(..) => true,
            Block::Vote(_, members) | Block::Standby(members) => {
                members.iter().any(|one| one.has_graph())
            }
            Block::Network(nodes, _) => nodes.iter().flatten().any(|one| one.has_graph()),
            Block::Part(_, inner) | Block::Assembly(_, inner) => inner.has_graph(),
            _ => false,
        }
    }
}

impl Graph {
    /// What each state adds to a quantity, for each unit of its probability.
    fn rewards(&self, name: &str) -> Vec<Ball> {
        let is_counted = |is_up: bool| {
            name == if is_up {
                "availability"
            } else {
                "unavailability"
            }
        };
        let mut all: Vec<Ball> = self
            .is_up
            .iter()
            .map(|&is_up| Ball::integer(is_counted(is_up).into()))
            .collect();
        for (from, to, rate) in self.moves.iter().filter(|_| name == "failure_frequency") {
            if self.is_up[*from] && !self.is_up[*to] {
                all[*from] = &all[*from] + rate;
            }
        }
        all
    }
}

impl<'m> Reader<'m, '_> {
    pub fn with_repair(
        &mut self,
        name: &str,
        all: &[&'m tree::Expr],
        scope: &Scope<'m>,
    ) -> Read<Value<'m>> {
        Ok(Value::Number(match (name, all) {
            ("proof_tested", &[block, interval, first]) => {
                let times = [self.number(interval, scope)?, self.number(first, scope)?];
                return Ok(Value::Block(Rc::new(Block::Tested(
                    self.block_of(block, scope)?,
                    times,
                ))));
            }
            ("average", &[expr, end]) => {
                let end = self.number(end, scope)?;
                let area = self.integral(expr, "t", [Ball::integer(0), end.clone()], scope)?;
                area.over(&end).map_err(|_| Stop::Unread)?
            }
            (
                "long_run",
                &[
                    tree::Expr {
                        kind: ExprKind::Call(call),
                        ..
                    },
                ],
            ) if NAMES[..3].contains(&&*call.name.text) => {
                require(
                    self.model
                        .meaning(scope.file, &call.name.text, true)
                        .is_none(),
                )?;
                let block =
                    self.block_of(&call.arguments.first().ok_or(Stop::Unread)?.value, scope)?;
                self.settled(&self.product(&block)?, &call.name.text)?
            }
            ("mean_up_time" | "mean_down_time", &[block]) => {
                let block = self.block_of(block, scope)?;
                let (graph, share) = (
                    self.product(&block)?,
                    NAMES[usize::from(name == "mean_down_time")],
                );
                self.settled(&graph, share)?
                    .over(&self.settled(&graph, NAMES[2])?)
                    .map_err(|_| Stop::Unread)?
            }
            ("availability" | "unavailability", &[block]) => {
                let block = self.block_of(block, scope)?;
                let now = self.at_present(&block)?;
                self.quantity(
                    if name == NAMES[0] {
                        "reliability"
                    } else {
                        "unreliability"
                    },
                    &now,
                )?
            }
            ("failure_frequency", &[block]) => {
                let block = self.block_of(block, scope)?;
                self.mean_reward(&self.product(&block)?, name)?
            }
            _ => return Err(Stop::Unread),
        }))
    }

    fn block_of(&mut self, expr: &'m tree::Expr, scope: &Scope<'m>) -> Read<Rc<Block<'m>>> {
        match self.value(expr, scope)? {
            Value::Block(block) => Ok(block),
            _ => Err(Stop::Unread),
        }
    }

    /// A quantity of the lifetime, from the graph of the whole with no way out of its down states.
    pub fn first_failure(&mut self, name: &str, block: &Rc<Block<'m>>) -> Read<Ball> {
        let mut graph = self.product(block)?;
        graph.moves.retain(|step| graph.is_up[step.0]);
        match name {
            "reliability" => self.mean_reward(&graph, NAMES[0]),
            "unreliability" => self.mean_reward(&graph, NAMES[1]),
            "density" => self.mean_reward(&graph, NAMES[2]),
            "hazard" => self
                .mean_reward(&graph, NAMES[2])?
                .over(&self.mean_reward(&graph, NAMES[0])?),
            _ => (graph.start.iter().filter(|start| graph.is_up[start.0])).try_fold(
                Ball::integer(0),
                |sum, (state, share)| {
                    let mean = graph.until(*state, |other| graph.is_up[other]).mean(self);
                    Ok(&sum + &(share * &mean.map_err(|_| Stop::Unread)?))
                },
            ),
        }
    }

    /// The structure with the chance that it works now in the place of each unit that is repaired or tested.
    fn at_present(&mut self, block: &Rc<Block<'m>>) -> Read<Rc<Block<'m>>> {
        self.spend(4)?;
        Ok(Rc::new(match &**block {
            _ if !block.has_graph() => return Ok(block.clone()),
            Block::Graph(graph) => Block::Chance(self.mean_reward(graph, NAMES[0])?),
            Block::Tested(inner, [interval, first]) => {
                self.clock_reads += 1;
                self.choose(0);
                let (mut age, mut step) = (self.time.clone(), first);
                require(interval.sign().is_some_and(|sign| sign.is_gt()))?;
                while (&age - step).sign().ok_or(Stop::Unread)?.is_ge() {
                    self.spend(16)?;
                    self.choose(1);
                    (age, step) = (&age - step, interval);
                }
                Block::Chance(self.at_time(age, |this| {
                    let now = this.at_present(inner)?;
                    this.quantity("reliability", &now)
                })?)
            }
            Block::Vote(needed, members) => Block::Vote(
                *needed,
                members
                    .iter()
                    .map(|one| self.at_present(one))
                    .collect::<Read<_>>()?,
            ),
            Block::Network(nodes, links) => {
                let nodes = nodes
                    .iter()
                    .map(|node| node.as_ref().map(|one| self.at_present(one)).transpose());
                Block::Network(nodes.collect::<Read<_>>()?, links.clone())
            }
            Block::Part(number, inner) => Block::Part(*number, self.at_present(inner)?),
            Block::Assembly(own, inner) => Block::Assembly(own.clone(), self.at_present(inner)?),
            _ => return Err(Stop::Unread),
        }))
    }

    /// One graph for a block that shares no part.
    fn product(&self, block: &Rc<Block<'m>>) -> Read<Graph> {
        require(self.shared(block, &(0..usize::MAX))?.is_empty())?;
        let (needed, members) = match &**block {
            Block::Graph(graph) => return Ok(graph.clone()),
            Block::Part(_, inner) | Block::Assembly(_, inner) => return self.product(inner),
            Block::Vote(needed, members) if block.has_graph() => (*needed, members),
            _ => {
                let rows = self.chain(block)?.0;
                let down = rows.len();
                let steps = rows.into_iter().enumerate().flat_map(|(from, exits)| {
                    exits
                        .into_iter()
                        .map(move |(to, rate)| (from, to.unwrap_or(down), rate))
                });
                let is_up = (0..=down).map(|state| state < down).collect();
                return Ok(Graph {
                    is_up,
                    moves: steps.collect(),
                    start: vec![(0, Ball::integer(1))],
                });
            }
        };
        let (mut working, mut whole) = (
            vec![0],
            Graph {
                start: vec![(0, Ball::integer(1))],
                ..Graph::default()
            },
        );
        for member in members {
            let (own, before) = (self.product(member)?, working.len());
            let size = own.is_up.len();
            require(before * size <= MAX_STATES)?;
            let others = (whole.moves.iter()).flat_map(|(from, to, rate)| {
                (0..size).map(move |j| (from * size + j, to * size + j, rate.clone()))
            });
            let its = (own.moves.iter()).flat_map(|(from, to, rate)| {
                (0..before).map(move |i| (i * size + from, i * size + to, rate.clone()))
            });
            whole.moves = others.chain(its).collect();
            whole.start = (whole.start.iter())
                .flat_map(|(i, a)| own.start.iter().map(move |(j, b)| (i * size + j, a * b)))
                .collect();
            working = (working.iter())
                .flat_map(|count| {
                    own.is_up
                        .iter()
                        .map(move |&is_up| count + usize::from(is_up))
                })
                .collect();
        }
        whole.is_up = working.into_iter().map(|count| count >= needed).collect();
        Ok(whole)
    }

    /// At the reader's time. A state before the graph feeds its start, and one after it gathers its rewards.
    fn mean_reward(&mut self, graph: &Graph, name: &str) -> Read<Ball> {
        let size = graph.is_up.len() + 2;
        require(size <= MAX_STATES && self.time.sign().is_some_and(|sign| sign.is_ge()))?;
        self.clock_reads += 1;
        let mut entries = vec![Ball::integer(0); size * size];
        let mut add = |row: usize, column: usize, value: &Ball| {
            entries[row * size + column] = &entries[row * size + column] + value
        };
        graph
            .start
            .iter()
            .for_each(|(state, share)| add(0, state + 1, share));
        (graph.rewards(name).iter().enumerate())
            .for_each(|(state, gain)| add(state + 1, size - 1, gain));
        for (from, to, rate) in &graph.moves {
            add(from + 1, to + 1, rate);
            add(from + 1, from + 1, &-rate);
        }
        self.applied(
            Function::MatrixExp,
            &[vec![Ball::integer(2), self.time.clone()], entries].concat(),
        )
    }

    /// In the long run, if every state leads to every other: each has its mean stay in each mean time between visits.
    fn settled(&self, graph: &Graph, name: &str) -> Read<Ball> {
        require(graph.moves.iter().all(|step| step.2.bounds().is_positive()))?;
        let mut total = Ball::integer(0);
        for (state, reward) in graph.rewards(name).iter().enumerate() {
            let leaving = graph.moves.iter().filter(|step| step.0 == state);
            let rate = leaving.fold(Ball::integer(0), |sum, step| &sum + &step.2);
            let round = graph.until(state, |other| other != state);
            require(round.0.len() == graph.is_up.len())?;
            let share = round
                .mean(self)
                .and_then(|between| reward.over(&(&rate * &between)));
            total = &total + &share.map_err(|_| Stop::Unread)?;
        }
        Ok(total)
    }
}
