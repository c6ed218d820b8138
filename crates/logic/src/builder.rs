//! Combines decision diagrams (Brace, Rudell and Bryant's if-then-else).

use std::hash::BuildHasher;

use relform_syntax::with_stack;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::diagram::{Diagram, ENDS, FAILED, WORKING};
use crate::refusal::Refusal;

/// A step that makes no new node still takes time, so steps have a limit of their own.
const STEPS_PER_NODE: usize = 3;

/// Diagrams over one order of variables, which share their nodes. Each is named by its root.
pub(crate) struct Builder {
    nodes: Vec<[u32; 3]>,
    unique: FxHashMap<[u32; 3], u32>,
    /// Three operands and their result. A newer entry may take an older one's place.
    recent: Vec<[u32; 4]>,
    max_nodes: usize,
    steps: usize,
    /// How many joins it has finished, which tells how far a failed attempt came.
    pub joined: usize,
}

impl Builder {
    pub fn new(max_nodes: usize) -> Builder {
        Builder {
            nodes: ENDS.to_vec(),
            unique: FxHashMap::default(),
            recent: vec![[0; 4]; 64],
            max_nodes,
            steps: 0,
            joined: 0,
        }
    }

    pub fn into_nodes(self) -> Vec<[u32; 3]> {
        self.nodes
    }

    /// Works when the variable does.
    pub fn variable(&mut self, variable: u32) -> Result<u32, Refusal> {
        self.node([variable, FAILED, WORKING])
    }

    /// Works when all of `inputs` do. Neighbours in the list should be neighbours in the order.
    pub fn all(&mut self, inputs: &[u32]) -> Result<u32, Refusal> {
        self.by_halves(inputs, WORKING, |a, b| [a.min(b), a.max(b), FAILED])
    }

    /// Works when any of `inputs` does.
    pub fn any(&mut self, inputs: &[u32]) -> Result<u32, Refusal> {
        self.by_halves(inputs, FAILED, |a, b| [a.min(b), WORKING, a.max(b)])
    }

    fn by_halves(
        &mut self,
        inputs: &[u32],
        empty: u32,
        pair: fn(u32, u32) -> [u32; 3],
    ) -> Result<u32, Refusal> {
        match inputs {
            [] => Ok(empty),
            [only] => Ok(*only),
            _ => {
                let (left, right) = inputs.split_at(inputs.len() / 2);
                let operands = pair(
                    self.by_halves(left, empty, pair)?,
                    self.by_halves(right, empty, pair)?,
                );
                self.join(operands)
            }
        }
    }

    /// Works when at least `needed` of `inputs` do.
    pub fn at_least(&mut self, needed: usize, inputs: &[u32]) -> Result<u32, Refusal> {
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
    pub fn compose(&mut self, diagram: &Diagram, inputs: &[u32]) -> Result<u32, Refusal> {
        let mut made = vec![FAILED, WORKING];
        for &[variable, if_failed, if_working] in &diagram.nodes[2..] {
            let operands = [
                inputs[variable as usize],
                made[if_working as usize],
                made[if_failed as usize],
            ];
            made.push(self.join(operands)?);
        }
        Ok(made[made.len() - 1])
    }

    fn join(&mut self, operands: [u32; 3]) -> Result<u32, Refusal> {
        self.step()?;
        let root = self.choose(operands, 0)?;
        self.joined += 1;
        Ok(root)
    }

    /// The second operand where the first works, and the third elsewhere.
    fn choose(&mut self, operands: [u32; 3], depth: u8) -> Result<u32, Refusal> {
        let [test, then, otherwise] = operands;
        let then = if then == test { WORKING } else { then };
        let otherwise = if otherwise == test { FAILED } else { otherwise };
        match test {
            WORKING => return Ok(operands[1]),
            FAILED => return Ok(operands[2]),
            _ if then == otherwise => return Ok(then),
            _ if then == WORKING && otherwise == FAILED => return Ok(test),
            _ => {}
        }
        let hash = FxBuildHasher.hash_one((test, then, otherwise)) as usize;
        let [a, b, c, known] = self.recent[hash & (self.recent.len() - 1)];
        if (a, b, c) == (test, then, otherwise) {
            return Ok(known);
        }
        self.step()?;
        let (a, b, c) = (
            self.nodes[test as usize],
            self.nodes[then as usize],
            self.nodes[otherwise as usize],
        );
        let top = a[0].min(b[0]).min(c[0]);
        let mut branch = |side: usize| {
            let follow =
                |node: [u32; 3], whole: u32| if node[0] == top { node[side] } else { whole };
            let operands = [follow(a, test), follow(b, then), follow(c, otherwise)];
            // One piece of stack lasts for 256 levels.
            match depth {
                0 => with_stack(|| self.choose(operands, 1)),
                _ => self.choose(operands, depth.wrapping_add(1)),
            }
        };
        let node = [top, branch(1)?, branch(2)?];
        let result = self.node(node)?;
        let place = hash & (self.recent.len() - 1);
        self.recent[place] = [test, then, otherwise, result];
        Ok(result)
    }

    fn step(&mut self) -> Result<(), Refusal> {
        self.steps += 1;
        if self.steps > 4 * self.recent.len() {
            self.recent = vec![[0; 4]; 4 * self.recent.len()];
        }
        match self.steps <= STEPS_PER_NODE * self.max_nodes {
            true => Ok(()),
            false => Err(Refusal::TooMuchSharing),
        }
    }

    fn node(&mut self, node: [u32; 3]) -> Result<u32, Refusal> {
        if node[1] == node[2] {
            return Ok(node[1]);
        }
        if self.nodes.len() >= self.max_nodes {
            return Err(Refusal::TooMuchSharing);
        }
        Ok(*self.unique.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            self.nodes.len() as u32 - 1
        }))
    }
}
