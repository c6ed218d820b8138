//! Structures at a concrete size, solved by counting the states of their members.

use std::ops::Range;
use std::rc::Rc;

use relform_algebra::Interval;
use relform_model::Definition;
use relform_syntax::{Span, tree};

use super::ball::{Ball, Read, Stop};
use super::chain::Chain;
use super::reader::{Reader, Scope, Slot, Value, infinity, require};
use super::states::Graph;

/// The most nodes of a network, whose states are all tried.
const MAX_NODES: usize = 12;

/// The cells of the grid on which the members of a standby that is no chain are convolved.
const CELLS: usize = 32;
/// With more members, each could seem to last a cell of the coarser grid, and both grids be wrong alike.
const MAX_CONVOLVED: usize = CELLS / 2;

/// The reliability at the end of the grid of a sum of lifetimes, from every `stride`th value of theirs. A
/// failure within a cell counts half at each of its ends.
fn convolved(curves: &[Vec<f64>], stride: usize) -> f64 {
    let mut curves =
        (curves.iter()).map(|curve| curve.iter().copied().step_by(stride).collect::<Vec<f64>>());
    let first = curves.next().unwrap_or_default();
    let total = curves.fold(first, |rest, own| {
        let at = |end: usize| {
            let later = (0..end).map(|cell| {
                (own[cell] - own[cell + 1]) * (rest[end - cell] + rest[end - cell - 1]) / 2.0
            });
            own[end] + (1.0 - own[0]) * rest[end] + later.sum::<f64>()
        };
        (0..own.len()).map(at).collect()
    });
    total.last().copied().unwrap_or(f64::NAN)
}

/// Each mention is a unit of its own, unless it is a part.
pub enum Block<'m> {
    /// A formula for the reliability, with its parameters and the `let`s that were varied when it was made.
    Law(Definition<'m>, Vec<Slot<'m>>, Vec<(Span, Ball)>),
    Exponential(Ball),
    States(Chain),
    /// A graph that has repair, or more than one start.
    Graph(Graph),
    /// A block that is made new at an interval, from some time on.
    Tested(Rc<Block<'m>>, [Ball; 2]),
    /// A unit that works with this probability.
    Chance(Ball),
    /// Works while so many members do.
    Vote(usize, Vec<Rc<Block<'m>>>),
    Standby(Vec<Rc<Block<'m>>>),
    /// The nodes, of which the first two are the terminals, and the links in one direction.
    Network(Vec<Option<Rc<Block<'m>>>>, Vec<[usize; 2]>),
    /// One unit wherever it is named. A part has a higher number than those that it holds.
    Part(usize, Rc<Block<'m>>),
    /// A block whose parts with these numbers are its own, so that a copy of it has others.
    Assembly(Range<usize>, Rc<Block<'m>>),
}

/// The parts whose state is given, and whether each works.
type Given = Vec<(usize, bool)>;

impl<'m> Block<'m> {
    pub fn joined(name: &str, mut items: Vec<Value<'m>>) -> Read<Block<'m>> {
        let needed = match name {
            "at_least" => items.remove(0).number()?.whole()?,
            "series" => items.len() as i64,
            _ => 1,
        };
        let block = |item| match item {
            Value::Block(block) => Ok(block),
            _ => Err(Stop::Unread),
        };
        let members: Vec<_> = items.into_iter().map(block).collect::<Read<_>>()?;
        require(!members.is_empty() && (0..=members.len() as i64).contains(&needed))?;
        Ok(match name {
            "standby" => Block::Standby(members),
            _ => Block::Vote(needed as usize, members),
        })
    }
}

impl<'m> Reader<'m, '_> {
    /// A call of a block.
    pub fn block(&mut self, callee: Definition<'m>, slots: Vec<Slot<'m>>) -> Read<Value<'m>> {
        if callee.is_in_library() && callee.name == "exponential" {
            let rate = slots[0].value.get().ok_or(Stop::Unread)?.0.clone();
            return Ok(Value::Block(Rc::new(Block::Exponential(rate.number()?))));
        }
        let reads = self.clock_reads;
        let value = self.body(callee, slots.clone()).map_err(|_| Stop::Unread)?;
        self.clock_reads = reads;
        Ok(match value {
            Value::Number(_) => {
                Value::Block(Rc::new(Block::Law(callee, slots, self.varied.clone())))
            }
            structure => structure,
        })
    }

    pub fn network(&mut self, written: &'m tree::Network, scope: &Scope<'m>) -> Read<Value<'m>> {
        let junctions = written.junctions.iter().map(|name| &*name.text);
        let mut names: Vec<&str> = ["in", "out"].into_iter().chain(junctions).collect();
        let (mut nodes, mut links) = (vec![None; names.len()], Vec::new());
        for link in &written.links {
            let mut ends = [0; 2];
            for (end, name) in ends.iter_mut().zip([&link.from.text, &link.to.text]) {
                *end = names
                    .iter()
                    .position(|one| one == name)
                    .unwrap_or(names.len());
                if *end == names.len() {
                    let Value::Block(block) = self.name(name, scope)? else {
                        return Err(Stop::Unread);
                    };
                    names.push(name);
                    nodes.push(Some(block));
                }
            }
            require(nodes.len() <= MAX_NODES)?;
            links.push(ends);
            links.extend(link.both_ways.then_some([ends[1], ends[0]]));
        }
        Ok(Value::Block(Rc::new(Block::Network(nodes, links))))
    }

    pub fn quantity(&mut self, name: &str, block: &Rc<Block<'m>>) -> Read<Ball> {
        if block.has_graph() {
            return self.first_failure(name, block);
        }
        if name == "mttf" {
            return self.mean(block);
        }
        self.clock_reads += 1;
        let works = |this: &mut Self| this.assembly(block, &(0..usize::MAX), &mut Vec::new());
        let density = |this: &mut Self| {
            let now = this.time.clone();
            Ok(-&this.derivative(&now, &mut |this, time| this.at_time(time, works))?)
        };
        match name {
            "reliability" => works(self),
            "unreliability" => Ok(&Ball::integer(1) - &works(self)?),
            "density" => density(self),
            _ => density(self)?.over(&works(self)?),
        }
    }

    /// The linearized reliability or unreliability: its first terms as the time shrinks.
    pub fn early(&mut self, name: &str, block: &Rc<Block<'m>>) -> Read<Ball> {
        require(matches!(name, "reliability" | "unreliability"))?;
        let (now, outer) = (
            self.time.clone(),
            std::mem::replace(&mut self.is_linearized, false),
        );
        let value = self.first_terms(&mut |this, scale| {
            this.at_time(&now * &scale, |this| this.quantity(name, block))
        });
        self.is_linearized = outer;
        value
    }

    /// From its chain if it is one, and otherwise the area under its reliability.
    fn mean(&mut self, block: &Rc<Block<'m>>) -> Read<Ball> {
        let is_apart = self.shared(block, &(0..usize::MAX))?.is_empty();
        match (require(is_apart).and_then(|()| self.chain(block)), &**block) {
            (Ok(chain), _) => chain.mean(self),
            (_, Block::Standby(members)) if is_apart => {
                let mut members = members.iter();
                members.try_fold(Ball::integer(0), |total, one| Ok(&total + &self.mean(one)?))
            }
            _ => {
                let reads = self.clock_reads;
                let area = self.area([Ball::integer(0), infinity()], &mut |this, time| {
                    this.at_time(time, |this| {
                        this.assembly(block, &(0..usize::MAX), &mut Vec::new())
                    })
                });
                self.clock_reads = reads;
                area
            }
        }
    }

    /// The reliability of members that are used in turn. They are convolved on a grid, and on
    /// one half as fine for the error.
    fn in_turn(&mut self, members: &[Rc<Block<'m>>]) -> Read<Ball> {
        let (now, switches) = (self.time.clone(), self.switches);
        require(members.len() <= MAX_CONVOLVED)?;
        self.estimating(64, |this| {
            let mut curves: Vec<Vec<f64>> = Vec::new();
            for (place, member) in members.iter().enumerate() {
                if place > 0 && Rc::ptr_eq(member, &members[place - 1]) {
                    curves.push(curves[place - 1].clone());
                    continue;
                }
                let mut curve = Vec::new();
                for step in 0..=CELLS {
                    let time =
                        (&now * &Ball::integer(step as i64)).over(&Ball::integer(CELLS as i64))?;
                    let works = this.at_time(time, |this| {
                        this.assembly(member, &(0..usize::MAX), &mut Vec::new())
                    })?;
                    curve.push(works.bounds().midpoint());
                }
                curves.push(curve);
            }
            let [fine, coarse] = [1, 2].map(|stride| convolved(&curves, stride));
            require(this.switches == switches && fine.is_finite() && coarse.is_finite())?;
            let error = 4.0 * (fine - coarse).abs() + 1e-5;
            Ok(Ball::Near(Interval::from_f64s(fine - error, fine + error)))
        })
    }

    /// The parts with these numbers that `block` names more than once, and that no assembly in it owns.
    pub fn shared(
        &self,
        block: &Rc<Block<'m>>,
        numbers: &Range<usize>,
    ) -> Read<Vec<(usize, Rc<Block<'m>>)>> {
        let (mut pending, mut found) = (vec![(block, numbers.clone())], Vec::new());
        while let Some((block, numbers)) = pending.pop() {
            self.spend(1)?;
            let inner = |one| (one, numbers.clone());
            match &**block {
                Block::Vote(_, members) | Block::Standby(members) => {
                    pending.extend(members.iter().map(inner))
                }
                Block::Network(nodes, _) => pending.extend(nodes.iter().flatten().map(inner)),
                Block::Part(number, unit) => {
                    found.extend(numbers.contains(number).then(|| (*number, unit.clone())));
                    pending.push(inner(unit));
                }
                // The parts that it was given were made before its own.
                Block::Assembly(own, whole) => {
                    pending.push((whole, numbers.start..numbers.end.min(own.start)))
                }
                Block::Law(..) | Block::Exponential(_) | Block::States(_) => {}
                Block::Graph(_) | Block::Tested(..) | Block::Chance(_) => {}
            }
        }
        found.sort_by_key(|part| part.0);
        let repeated = found
            .chunk_by(|a, b| a.0 == b.0)
            .filter(|run| run.len() > 1);
        Ok(repeated.map(|run| run[0].clone()).collect())
    }

    fn assembly(
        &mut self,
        block: &Rc<Block<'m>>,
        own: &Range<usize>,
        given: &mut Given,
    ) -> Read<Ball> {
        let shared = self.shared(block, own)?;
        require(shared.len() <= MAX_NODES)?;
        self.by_states(block, &shared, given)
    }

    /// The reliability of `block`, by the law of total probability over the states of `parts`.
    fn by_states(
        &mut self,
        block: &Block<'m>,
        parts: &[(usize, Rc<Block<'m>>)],
        given: &mut Given,
    ) -> Read<Ball> {
        let [(number, unit), rest @ ..] = parts else {
            return self.reliability(block, given);
        };
        let (works, mut total) = (self.reliability(unit, given)?, Ball::integer(0));
        for (state, chance) in [(false, &Ball::integer(1) - &works), (true, works)] {
            given.push((*number, state));
            total = &total + &(&chance * &self.by_states(block, rest, given)?);
            given.pop();
        }
        Ok(total)
    }

    fn reliability(&mut self, block: &Block<'m>, given: &mut Given) -> Read<Ball> {
        self.spend(4)?;
        let one = Ball::integer(1);
        match block {
            Block::Law(law, slots, varied) => {
                let outer = std::mem::replace(&mut self.varied, varied.clone());
                let value = self.body(*law, slots.clone());
                self.varied = outer;
                value?.number()
            }
            Block::Exponential(rate) => {
                self.spend(self.bits / 4)?;
                Ok(Ball::Near(
                    (-&(rate * &self.time)).with_bits(self.bits).exp(),
                ))
            }
            Block::States(chain) => chain.reliability(self),
            Block::Chance(works) => Ok(works.clone()),
            Block::Graph(_) | Block::Tested(..) => Err(Stop::Unread),
            Block::Standby(members) => {
                require(given.is_empty())?;
                match self.chain(block) {
                    Ok(chain) => chain.reliability(self),
                    Err(_) => self.in_turn(members),
                }
            }
            Block::Part(number, unit) => match given.iter().rfind(|state| state.0 == *number) {
                Some(&(_, works)) => Ok(Ball::integer(works.into())),
                None => self.reliability(unit, given),
            },
            Block::Assembly(own, whole) => self.assembly(whole, own, given),
            Block::Vote(needed, members) => {
                self.spend(members.len().saturating_pow(2))?;
                // The chance that exactly so many of the members so far work.
                let (mut exactly, mut works) = (vec![one.clone()], one.clone());
                for (place, member) in members.iter().enumerate() {
                    if place == 0 || !Rc::ptr_eq(member, &members[place - 1]) {
                        works = self.reliability(member, given)?;
                    }
                    exactly.push(Ball::integer(0));
                    for count in (0..=place).rev() {
                        exactly[count + 1] = &exactly[count + 1] + &(&exactly[count] * &works);
                        exactly[count] = &exactly[count] * &(&one - &works);
                    }
                }
                Ok(exactly[*needed..]
                    .iter()
                    .fold(Ball::integer(0), |sum, chance| &sum + chance))
            }
            Block::Network(nodes, links) => {
                let mut states = vec![(0u32, one.clone())];
                for (place, node) in nodes.iter().enumerate() {
                    let works = node
                        .as_ref()
                        .map_or(Ok(one.clone()), |unit| self.reliability(unit, given))?;
                    let both = |(up, chance): &(u32, Ball)| {
                        [
                            (up | 1 << place, chance * &works),
                            (*up, chance * &(&one - &works)),
                        ]
                    };
                    states = states
                        .iter()
                        .flat_map(both)
                        .filter(|state| state.1.sign().is_none_or(|sign| sign.is_ne()))
                        .collect();
                    self.spend(2 * states.len())?;
                }
                let is_joined = |up: u32| {
                    let step = |reached: u32, &[from, to]: &[usize; 2]| {
                        reached | ((reached >> from & 1) << to & up)
                    };
                    nodes
                        .iter()
                        .fold(1, |reached, _| links.iter().fold(reached, step))
                        & 2
                        != 0
                };
                Ok((states.iter().filter(|state| is_joined(state.0)))
                    .fold(Ball::integer(0), |sum, state| &sum + &state.1))
            }
        }
    }

    /// The block as one Markov chain, if all its units are chains and none is shared.
    pub fn chain(&self, block: &Block<'m>) -> Read<Chain> {
        let all = |members: &[Rc<Block<'m>>]| {
            members
                .iter()
                .map(|one| self.chain(one))
                .collect::<Read<Vec<_>>>()
        };
        self.spend(8)?;
        match block {
            Block::Exponential(rate) => Ok(Chain(vec![vec![(None, rate.clone())]])),
            Block::States(chain) => Ok(chain.clone()),
            Block::Standby(members) => Ok(Chain::in_turn(&all(members)?)),
            Block::Vote(needed, members) => Chain::together(*needed, &all(members)?),
            Block::Part(_, unit) => self.chain(unit),
            Block::Assembly(own, whole) => {
                require(self.shared(whole, own)?.is_empty())?;
                self.chain(whole)
            }
            Block::Law(..) | Block::Network(..) => Err(Stop::Unread),
            Block::Graph(_) | Block::Tested(..) | Block::Chance(_) => Err(Stop::Unread),
        }
    }
}
