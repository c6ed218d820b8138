//! The diagram of a module in one order of its variables, as a list of joins of three diagrams each.

use super::order::Module;
use crate::builder::{Builder, Slot, Stop};
use crate::diagram::{Diagram, FAILED, WORKING};
use crate::gates::{Gate, Node};
use crate::refusal::{MAX_DIAGRAM_NODES, Refusal};

/// How many joins one module may need.
const MAX_JOINS: usize = 6_000_000;

/// A build that can be left and taken up again.
pub(super) struct Attempt<'a> {
    module: &'a Module<'a>,
    order: Vec<usize>,
    builder: Builder,
    plan: Plan,
    /// For each slot, how many of its uses are still to come.
    uses: Vec<u32>,
    root: Slot,
    /// The steps that it had taken in all when it finished each join. All orders have as many for each gate.
    pub record: Vec<u32>,
}

impl<'a> Attempt<'a> {
    pub fn new(module: &'a Module<'a>, order: Vec<usize>) -> Result<Self, Refusal> {
        let mut builder = Builder::new(MAX_DIAGRAM_NODES);
        // Each node's slot, and the last and the first of its variables.
        let mut made = vec![(0, 0, 0); module.nodes.len()];
        for (place, &variable) in (0..).zip(&order) {
            let slot = match *module.gate(variable) {
                Gate::Constant(works) => builder.constant(works),
                _ => builder.variable(place),
            };
            made[variable] = (slot, place, place);
        }
        let mut plan = Plan {
            joins: Vec::new(),
            slots: 2 + order.len() as Slot,
        };
        for node in module.gates() {
            let mut inputs: Vec<_> = module.inputs[node].iter().map(|&one| made[one]).collect();
            if module.may_reorder(node) {
                inputs.sort_by_key(|&(_, last, first)| (last, first));
            }
            let slots: Vec<Slot> = inputs.iter().map(|input| input.0).collect();
            let whole = (plan.gate(module.gate(node), &slots)?, 0, u32::MAX);
            made[node] = inputs.iter().fold(whole, |whole, input| {
                (whole.0, whole.1.max(input.1), whole.2.min(input.2))
            });
        }
        let (root, mut uses) = (made[made.len() - 1].0, vec![0; plan.slots as usize]);
        for &slot in plan.joins.iter().flatten().chain([&root]) {
            uses[slot as usize] += 1;
        }
        Ok(Attempt {
            module,
            order,
            builder,
            plan,
            uses,
            root,
            record: Vec::new(),
        })
    }

    /// The steps that it has taken.
    pub fn steps(&self) -> usize {
        self.builder.steps
    }

    /// Goes on until the diagram is built, or until it has taken `max_steps` in all.
    pub fn run(&mut self, max_steps: usize) -> Result<(), Stop> {
        self.builder.max_steps = max_steps;
        while let Some(&operands) = self.plan.joins.get(self.record.len()) {
            self.builder.join(operands)?;
            self.record.push(self.builder.steps as u32);
            for slot in operands {
                self.uses[slot as usize] -= 1;
                if self.uses[slot as usize] == 0 {
                    self.builder.release(slot);
                }
            }
        }
        Ok(())
    }

    /// The gate over independent modules that it has come to, once it has run to its end.
    pub fn finish(self) -> Node {
        let (module, (nodes, root)) = (self.module, self.builder.finish(self.root));
        let variables: Vec<usize> = self.order.iter().map(|&one| module.nodes[one]).collect();
        let is_coherent = module.gates().all(|gate| module.gate(gate).is_coherent());
        Node::deciding(&nodes, root, &variables, is_coherent)
    }
}

/// Joins, each of which fills the next slot.
struct Plan {
    joins: Vec<[Slot; 3]>,
    slots: Slot,
}

impl Plan {
    fn join(&mut self, operands: [Slot; 3]) -> Result<Slot, Refusal> {
        if self.joins.len() >= MAX_JOINS {
            return Err(Refusal::TooMuchSharing);
        }
        self.joins.push(operands);
        self.slots += 1;
        Ok(self.slots - 1)
    }

    /// Neighbours among `inputs` should be neighbours in the order.
    fn gate(&mut self, gate: &Gate, inputs: &[Slot]) -> Result<Slot, Refusal> {
        match gate {
            Gate::All => self.by_halves(inputs, |plan, a, b| plan.join([a, b, FAILED])),
            Gate::Any => self.by_halves(inputs, |plan, a, b| plan.join([a, WORKING, b])),
            Gate::AtLeast(needed) => self.at_least(*needed, inputs),
            &Gate::Parity(is_odd) => {
                let odd = self.by_halves(inputs, |plan, a, b| {
                    let opposite = plan.join([b, FAILED, WORKING])?;
                    plan.join([a, opposite, b])
                })?;
                self.join([odd, is_odd.into(), (!is_odd).into()])
            }
            Gate::Diagram(diagram) => self.compose(diagram, inputs),
            Gate::Part | Gate::Several | Gate::Constant(_) | Gate::Opaque => {
                unreachable!("these are always modules")
            }
        }
    }

    fn by_halves(
        &mut self,
        inputs: &[Slot],
        pair: fn(&mut Plan, Slot, Slot) -> Result<Slot, Refusal>,
    ) -> Result<Slot, Refusal> {
        match inputs.split_at(inputs.len() / 2) {
            ([], only) => Ok(only[0]),
            (left, right) => {
                let (left, right) = (self.by_halves(left, pair)?, self.by_halves(right, pair)?);
                pair(self, left, right)
            }
        }
    }

    fn at_least(&mut self, needed: usize, inputs: &[Slot]) -> Result<Slot, Refusal> {
        let Some(spare) = inputs.len().checked_sub(needed) else {
            return Ok(FAILED);
        };
        // Entry `j` works when at least `j` of the inputs so far do.
        let mut tail = vec![FAILED; needed + 1];
        tail[0] = WORKING;
        for (seen, &input) in (1usize..).zip(inputs.iter().rev()) {
            for j in (seen.saturating_sub(spare).max(1)..=seen.min(needed)).rev() {
                tail[j] = self.join([input, tail[j - 1], tail[j]])?;
            }
        }
        Ok(tail[needed])
    }

    /// `diagram`, with each of its variables standing for one of `inputs`.
    fn compose(&mut self, diagram: &Diagram, inputs: &[Slot]) -> Result<Slot, Refusal> {
        let mut made = vec![FAILED, WORKING];
        for &[variable, if_failed, if_working] in &diagram.nodes[2..] {
            made.push(self.join([
                inputs[variable as usize],
                made[if_working as usize],
                made[if_failed as usize],
            ])?);
        }
        Ok(made[made.len() - 1])
    }
}
