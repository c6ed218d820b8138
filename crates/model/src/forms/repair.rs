//! The availability, unavailability and failure frequency of a block, at one time and in the long run.
//!
//! Members are independent at any one time, so their availabilities go through the formula of the structure,
//! and their unavailabilities through that of its dual. Neither is found by subtracting the other.

use std::sync::Arc;

use relform_algebra::{Budget, Conditional, Expr, Range};

use super::{Forms, averages, birth_death, chain, constant_rate, negated};
use crate::{Block, Diagram, Law, Member, NoForm, Reading, Schedule, Shape, restored};

/// When a block is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Horizon {
    /// At the time.
    Now,
    /// So late that it has forgotten its start. What is left of the time is the cycle of its tests.
    Late,
}

/// A reading at the time.
pub fn point<'g>(
    block: &Block<'g>,
    reading: Reading,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    reading.applies_to(block)?;
    Forms::new(budget).reading(&restored(block)?, reading, Horizon::Now)
}

/// What a reading comes to: a constant, or a function of the time with the period of the block's [`schedules`].
pub(crate) fn late<'g>(
    block: &Block<'g>,
    reading: Reading,
    budget: &Budget<'g>,
) -> Result<Conditional<'g>, NoForm> {
    reading.applies_to(block)?;
    let mut forms = Forms::new(budget);
    let form = forms.reading(&restored(block)?, reading, Horizon::Late)?;
    Ok(forms.obligations.attach(form))
}

/// The mean of a reading in the long run. Unless it `is_closed`, a mean over the cycle of tests stays an integral.
pub fn long_run<'g>(
    block: &Block<'g>,
    reading: Reading,
    is_closed: bool,
    budget: &Budget<'g>,
) -> Result<Conditional<'g>, NoForm> {
    reading.applies_to(block)?;
    let mut forms = Forms::new(budget);
    let cycle = forms.reading(&restored(block)?, reading, Horizon::Late)?;
    if let Some((inner, schedule)) = only_tested(block).filter(|_| reading == Reading::Failures) {
        let down = forms.reading(&restored(inner)?, Reading::Down, Horizon::Now)?;
        let at = |time| super::tested::at(down, time);
        let fails = at(schedule.interval)? - at(block.graph().zero())?;
        return Ok(forms.obligations.attach(fails / schedule.interval));
    }
    let mean = averages::over_period(
        cycle,
        &schedules(block),
        is_closed,
        &forms.obligations,
        budget,
    )?;
    Ok(forms.obligations.attach(mean))
}

/// The unit and the schedule of a block that tests alone renew. It fails once in an interval, or not at all.
pub fn only_tested<'a, 'g>(block: &'a Block<'g>) -> Option<(&'a Block<'g>, Schedule<'g>)> {
    let Shape::Tested(inner, schedule) = block.shape() else {
        return None;
    };
    let is_plain = !inner.has_repair() && !inner.has_tests() && inner.is_coherent();
    (is_plain && super::tested::with_tests(inner).is_none()).then_some((inner, *schedule))
}

/// The schedules of the tested blocks in a block that lie in no other.
pub fn schedules<'g>(block: &Block<'g>) -> Vec<Schedule<'g>> {
    let (mut found, mut seen, mut waiting) =
        (Vec::new(), rustc_hash::FxHashSet::default(), vec![block]);
    while let Some(block) = waiting.pop() {
        match block.shape() {
            _ if !seen.insert(block) => {}
            Shape::Tested(_, schedule) => found.push(*schedule),
            shape => waiting.extend(shape.blocks().into_iter().rev()),
        }
    }
    found
}

impl<'g> Forms<'_, 'g> {
    /// A reading of a [`restored`] tree.
    pub(super) fn reading(
        &mut self,
        block: &Block<'g>,
        reading: Reading,
        horizon: Horizon,
    ) -> Result<Expr<'g>, NoForm> {
        if !has_members_apart(block, horizon) {
            return self.of_unit(block, reading, horizon);
        }
        // The whole fails as often as each unit does while it matters: a derivative along the units' frequencies.
        let graph = block.graph();
        let step = graph.fresh("step", Range::UNIT);
        let structure = self.over_units(
            block,
            reading != Reading::Up,
            horizon,
            &mut |forms, unit| match reading {
                Reading::Up | Reading::Down => forms.of_unit(unit, reading, horizon),
                Reading::Failures => Ok(forms.of_unit(unit, Reading::Down, horizon)?
                    + step * forms.of_unit(unit, reading, horizon)?),
            },
        )?;
        let form = self.reliability(&structure)?;
        Ok(match reading {
            Reading::Up | Reading::Down => form,
            Reading::Failures => form.diff(step).substitute(&[(step, graph.zero())]),
        })
    }

    /// The structure, or its dual, over laws that stand for what `chance` says of each unit.
    fn over_units(
        &mut self,
        block: &Block<'g>,
        is_dual: bool,
        horizon: Horizon,
        chance: &mut dyn FnMut(&mut Self, &Block<'g>) -> Result<Expr<'g>, NoForm>,
    ) -> Result<Block<'g>, NoForm> {
        let graph = block.graph();
        if !has_members_apart(block, horizon) {
            let unit = Block::new(graph, Shape::Law(Law::blank(graph), vec![graph.zero()]));
            let form = chance(self, block)?;
            self.reliabilities.insert(unit.clone(), form);
            return Ok(unit);
        }
        let shape = block
            .shape()
            .map_blocks(|inner| self.over_units(inner, is_dual, horizon, chance))?;
        Ok(Block::new(
            graph,
            match (shape, is_dual) {
                // In the end, a standby without repair works if any of its members lasts for ever.
                (Shape::Standby(members), false) | (Shape::Series(members), true) => {
                    Shape::Parallel(members)
                }
                (Shape::Standby(members) | Shape::Parallel(members), true) => {
                    Shape::Series(members)
                }
                (Shape::AtLeast(needed, members), true) => Shape::AtLeast(
                    graph.sum(members.iter().map(Member::count)) - needed + 1,
                    members,
                ),
                (Shape::Diagram(diagram, variables), true) => {
                    Shape::Diagram(Arc::new(dual(&diagram)), variables)
                }
                (shape, _) => shape,
            },
        ))
    }

    fn of_unit(
        &mut self,
        block: &Block<'g>,
        reading: Reading,
        horizon: Horizon,
    ) -> Result<Expr<'g>, NoForm> {
        let graph = block.graph();
        let shape = match (block.shape(), horizon) {
            (Shape::Restored(inner), _) => inner.shape(),
            (shape @ Shape::States(_), Horizon::Late) => shape,
            _ => {
                let mut works = self.reliability(block)?;
                if horizon == Horizon::Late {
                    works = self.in_the_end(works)?;
                }
                return Ok(match reading {
                    Reading::Up => works,
                    Reading::Down => 1 - works,
                    Reading::Failures => negated(works.diff(graph.time())),
                });
            }
        };
        match (shape, horizon) {
            (Shape::States(states), Horizon::Now) => {
                Ok(chain::at_time(&states.markov(reading), self.budget))
            }
            (Shape::States(states), Horizon::Late) => Ok(chain::long_run(
                &states.markov(reading),
                &self.obligations,
                self.budget,
            )),
            (Shape::BirthDeath(chain), Horizon::Late) => {
                birth_death::long_run(chain, reading, &self.obligations)
            }
            (Shape::Tested(inner, schedule), _) => self.tested(inner, *schedule, reading, horizon),
            _ => Err(NoForm::SymbolicCounts),
        }
    }

    fn in_the_end(&mut self, works: Expr<'g>) -> Result<Expr<'g>, NoForm> {
        let graph = works.graph();
        if let Some(rate) = constant_rate(works) {
            return Ok(graph.zero().if_less(rate, graph.zero(), graph.one()));
        }
        averages::in_the_limit(works, graph.time(), &self.obligations, self.budget)
    }
}

/// Whether a block is read from its members. A structure without repair is one unit, but in the end.
fn has_members_apart(block: &Block, horizon: Horizon) -> bool {
    let is_restored = |unit: &Block| matches!(unit.shape(), Shape::Restored(_));
    match (block.shape(), horizon) {
        (Shape::Standby(_), _) => horizon == Horizon::Late,
        (shape, Horizon::Late) => shape.is_boolean(),
        (shape, Horizon::Now) => shape.is_boolean() && block.units().into_iter().any(is_restored),
    }
}

/// The diagram of a failure, over the failures of its variables.
fn dual(diagram: &Diagram) -> Diagram {
    let flipped = |node: u32| if node < 2 { 1 - node } else { node };
    let mut nodes = diagram.nodes.clone();
    for node in &mut nodes[2..] {
        *node = [node[0], flipped(node[2]), flipped(node[1])];
    }
    Diagram { nodes, ..*diagram }
}
