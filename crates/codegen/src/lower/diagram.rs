//! Decision diagrams. The runtime walks them; for code, a small one is written out as arithmetic.

use crate::Unsupported;
use relform_model::{Block, Diagram};
use relform_tape::interval::Interval;
use relform_tape::{Id, Kernel, Op, Piece, Routine, Rule, Tape};

use rustc_hash::FxHashMap;

use super::Lowering;
use super::lifetime::Lifetime;
use crate::stable::UNDERFLOWING;

/// The limit at time 0 costs some sixty steps a node, and is found for diagrams up to this size.
const MAX_WRITTEN_NODES: usize = 100;

/// Code has the two probabilities of a diagram up to this size as arithmetic, at three steps a node.
const MAX_NODES_IN_CODE: usize = 400;

/// It has the importances so too, if they take at most this many differences.
const MAX_GAPS_IN_CODE: usize = 300;

/// The derivatives of the density and of the reliability cancel in that of their ratio by about the hazard times the
/// time. Past this much, the hazard is differentiated in the form that has the logarithms.
const STEEP_FALL: f64 = 4.0;

impl<'g> Lowering<'g> {
    pub(super) fn diagram(
        &mut self,
        diagram: &Diagram,
        parts: &[Block<'g>],
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        self.has_redundancy = true;
        let units: Vec<Lifetime> = parts
            .iter()
            .map(|part| self.lifetime(part, time))
            .collect::<Result<_, _>>()?;
        match diagram.is_coherent {
            true => Ok(self.by_diagram(&diagram.nodes, &units, time)),
            false => self.incoherent(&diagram.nodes, &units),
        }
    }

    /// The two probabilities alone. The runtime's walk gives those for any diagram, but its ranges and the
    /// errors of its importances hold only for a coherent one. So where anything varies, it is arithmetic.
    fn incoherent(
        &mut self,
        nodes: &[[u32; 3]],
        units: &[Lifetime],
    ) -> Result<Lifetime, Unsupported> {
        let tape = &mut self.tape;
        let [p, q] = if self.premises.variables.is_empty() && nodes.len() > MAX_NODES_IN_CODE {
            let curves: [fn(&Lifetime) -> Id; 2] = [|unit| unit.p, |unit| unit.q];
            let arrays = curves.map(|curve| array(tape, units, curve)).to_vec();
            let run = Op::Run(Routine::Diagram(tape.push_table(nodes)), arrays);
            let run = tape.push(run);
            [0, 1].map(|side| tape.push(Op::Pick(run, side)))
        } else if nodes.len() > super::MAX_STEPS / 20 {
            return Err(Unsupported::TooManySteps);
        } else {
            Written::new(tape, nodes, units).root(false)
        };
        let unknown = tape.constant(f64::NAN);
        Ok(self.unscaled([p, q, unknown]))
    }

    pub(super) fn by_diagram(
        &mut self,
        nodes: &[[u32; 3]],
        units: &[Lifetime],
        time: Id,
    ) -> Lifetime {
        let tape = &mut self.tape;
        let position = tape.push_table(nodes);
        let curves: [fn(&Lifetime) -> Id; 3] = [|unit| unit.p, |unit| unit.q, |unit| unit.f];
        let [works, fails, densities] = curves.map(|curve| array(tape, units, curve));
        let run = tape.push(Op::Run(Routine::Diagram(position), vec![works, fails]));
        let second = tape.push(Op::Run(
            Routine::DiagramDerivative(position),
            vec![works, fails, densities],
        ));
        let mut results: Vec<Id> = (0..units.len() + 2)
            .map(|i| tape.push(Op::Pick(run, i)))
            .collect();
        let mut is_by_differences = false;
        if self.takes_shortcuts && nodes.len() <= MAX_NODES_IN_CODE {
            let mut written = Written::new(tape, nodes, units);
            let importances = written.importances();
            is_by_differences = importances.is_some();
            results[..2].copy_from_slice(&written.root(is_by_differences));
            // The derivatives of an inner integral each have their own copy of its body.
            if let Some(importances) = importances.filter(|_| self.level <= 1) {
                results[2..].copy_from_slice(&importances);
            }
        }
        let (p, q) = (results[0], results[1]);
        let (mut of_p, mut of_f, mut terms) = (Vec::new(), Vec::new(), Vec::new());
        for (i, (unit, &importance)) in units.iter().zip(&results[2..]).enumerate() {
            terms.push(tape.mul(importance, unit.f));
            of_p.push((importance, unit.p));
            // Second derivatives are symmetric, so one run along the densities serves every variable.
            of_f.extend([
                (importance, unit.f),
                (tape.push(Op::Pick(second, i)), unit.p),
            ]);
        }
        let f = tape.sum(&terms);
        for (side, curve) in [p, q].into_iter().zip(curves).filter(|_| is_by_differences) {
            let is_used =
                |&(i, _): &(usize, &Lifetime)| nodes[2..].iter().any(|node| node[0] as usize == i);
            let inputs: Vec<Id> = units
                .iter()
                .enumerate()
                .filter(is_used)
                .map(|(_, unit)| curve(unit))
                .collect();
            self.bound_gain(side, 3.0, &inputs);
        }
        self.rule(p, Rule::Weighted(of_p));
        self.rule(f, Rule::Weighted(of_f));
        if self.is_for_code && self.has_pole && nodes.len() <= MAX_WRITTEN_NODES {
            for (id, written) in
                [p, q, f]
                    .into_iter()
                    .zip(written_out(&mut self.tape, nodes, units))
            {
                self.onsets.extend((id != written).then_some((id, written)));
            }
        }
        let life = self.unscaled([p, q, f]);
        self.past_underflow(life, nodes, units, time)
    }

    /// `life`, which is that of this diagram, with a hazard and a logarithm that outlast its underflow.
    pub(super) fn past_underflow(
        &mut self,
        life: Lifetime,
        nodes: &[[u32; 3]],
        units: &[Lifetime],
        time: Id,
    ) -> Lifetime {
        if !self.is_for_code {
            return life;
        }
        let tape = &mut self.tape;
        let curves: [fn(&Lifetime) -> Id; 3] = [|unit| unit.q, |unit| unit.log, |unit| unit.h];
        let [q, logs, hazards] = curves.map(|curve| array(tape, units, curve));
        let routine = Routine::DiagramLate(tape.push_table(nodes));
        // It is taken from the logarithms where `gate` is tiny. The derivatives are not used until a derivative fills them in.
        let either = |tape: &mut Tape, gate: Id, position: usize, early: Id| {
            let run = tape.push(Op::Run(routine, vec![q, logs, hazards, q, q, gate]));
            let late = tape.push(Op::Pick(run, position));
            tape.below(gate, UNDERFLOWING, late, early)
        };
        let (early_log, ratio) = (tape.ln(life.p), tape.div(life.f, life.p));
        let (log, h) = (
            either(tape, life.p, 0, early_log),
            either(tape, life.p, 1, ratio),
        );
        if h != ratio {
            self.onsets.extend([(log, early_log), (h, ratio)]);
            let (steep, zero, one) = (tape.constant(STEEP_FALL), tape.zero(), tape.one());
            let fall = tape.mul(ratio, time);
            let gate = tape.select(steep, fall, zero, life.p);
            let stable = either(tape, gate, 1, ratio);
            self.rule(h, Rule::Weighted(vec![(one, stable)]));
        }
        self.premises.ranges.insert(h, Interval::NONNEGATIVE);
        self.unless_faded(Lifetime { h, log, ..life }, units)
    }
}

/// A diagram as arithmetic that does not cancel.
struct Written<'a> {
    tape: &'a mut Tape,
    nodes: &'a [[u32; 3]],
    units: &'a [Lifetime],
    /// The reliability and the unreliability of each node, as sums of products.
    sides: Vec<[Id; 2]>,
    gaps: FxHashMap<[u32; 2], Id>,
}

impl<'a> Written<'a> {
    fn new(tape: &'a mut Tape, nodes: &'a [[u32; 3]], units: &'a [Lifetime]) -> Self {
        let (zero, one) = (tape.zero(), tape.one());
        let sides = vec![[zero, one], [one, zero]];
        let mut written = Written {
            tape,
            nodes,
            units,
            sides,
            gaps: FxHashMap::default(),
        };
        for &[variable, low, high] in &nodes[2..] {
            let [low, high] = [low, high].map(|node| written.sides[node as usize]);
            let sides = [0, 1].map(|side| written.mean(variable, low[side], high[side]));
            written.sides.push(sides);
        }
        written
    }

    fn mean(&mut self, variable: u32, if_failed: Id, if_working: Id) -> Id {
        let unit = self.units[variable as usize];
        let terms = [
            self.tape.mul(unit.q, if_failed),
            self.tape.mul(unit.p, if_working),
        ];
        self.tape.sum(&terms)
    }

    /// The reliability and the unreliability. If no failure can mend the whole, each node lies
    /// between its children and is reached from the lesser, so each side needs only its own kind.
    fn root(&mut self, is_monotone: bool) -> [Id; 2] {
        let tape = &mut *self.tape;
        if !is_monotone {
            let one = tape.one();
            return self.sides[self.nodes.len() - 1]
                .map(|side| tape.call(Kernel::Min, &[side, one]));
        }
        let mut sides = self.sides[..2].to_vec();
        for &[variable, low, high] in &self.nodes[2..] {
            let (unit, low, high) = (
                self.units[variable as usize],
                sides[low as usize],
                sides[high as usize],
            );
            let ways = [(low[0], high[0], unit.p), (high[1], low[1], unit.q)];
            sides.push(ways.map(|(lesser, greater, chance)| {
                let gap = tape.sub(greater, lesser);
                let gain = tape.mul(chance, gap);
                tape.add(lesser, gain)
            }));
        }
        sides[self.nodes.len() - 1]
    }

    /// The probability that `high` works and `low` does not, which is the difference of their
    /// reliabilities. `None` if `low` can work alone, or if that takes too many steps.
    fn gap(&mut self, [low, high]: [u32; 2]) -> Option<Id> {
        match [low, high] {
            _ if low == high => return Some(self.tape.zero()),
            [0, _] => return Some(self.sides[high as usize][0]),
            [_, 1] => return Some(self.sides[low as usize][1]),
            [1, _] | [_, 0] => return None,
            _ if self.gaps.len() > MAX_GAPS_IN_CODE => return None,
            _ => {}
        }
        if let Some(&known) = self.gaps.get(&[low, high]) {
            return Some(known);
        }
        // Variables are tested in rising order.
        let variable = self.nodes[low as usize][0].min(self.nodes[high as usize][0]);
        let [if_failed, if_working] = [1, 2].map(|side| {
            [low, high].map(|node| match self.nodes[node as usize] {
                own if own[0] == variable => own[side],
                _ => node,
            })
        });
        let (if_failed, if_working) = (self.gap(if_failed)?, self.gap(if_working)?);
        let gap = self.mean(variable, if_failed, if_working);
        self.gaps.insert([low, high], gap);
        Some(gap)
    }

    /// For each variable, the sum over its nodes of the chance to get there times their gap.
    fn importances(&mut self) -> Option<Vec<Id>> {
        let is_before =
            |variable: u32, child: u32| child < 2 || variable < self.nodes[child as usize][0];
        let is_ordered = |&[variable, low, high]: &[u32; 3]| {
            is_before(variable, low) && is_before(variable, high)
        };
        self.nodes[2..].iter().all(is_ordered).then_some(())?;
        let mut reaches = vec![Vec::new(); self.nodes.len()];
        reaches[self.nodes.len() - 1].push(self.tape.one());
        let mut terms = vec![Vec::new(); self.units.len()];
        for (node, &[variable, low, high]) in self.nodes.iter().enumerate().skip(2).rev() {
            let (reach, gap) = (self.tape.sum(&reaches[node]), self.gap([low, high])?);
            let unit = self.units[variable as usize];
            terms[variable as usize].push(self.tape.mul(reach, gap));
            reaches[low as usize].push(self.tape.mul(reach, unit.q));
            reaches[high as usize].push(self.tape.mul(reach, unit.p));
        }
        Some(terms.iter().map(|terms| self.tape.sum(terms)).collect())
    }
}

fn array(tape: &mut Tape, units: &[Lifetime], curve: fn(&Lifetime) -> Id) -> Id {
    tape.push(Op::Array(units.iter().map(curve).map(Piece::One).collect()))
}

/// The reliability, unreliability and density as plain arithmetic, whose leading terms can be followed.
fn written_out(tape: &mut Tape, nodes: &[[u32; 3]], units: &[Lifetime]) -> [Id; 3] {
    let (zero, one) = (tape.zero(), tape.one());
    let mut curves = vec![[zero, one, zero], [one, zero, zero]];
    for &[variable, if_failed, if_working] in &nodes[2..] {
        let (unit, low, high) = (
            units[variable as usize],
            curves[if_failed as usize],
            curves[if_working as usize],
        );
        let [p, q, others] = std::array::from_fn(|i| {
            let terms = [tape.mul(unit.q, low[i]), tape.mul(unit.p, high[i])];
            tape.sum(&terms)
        });
        let importance = tape.sub(low[1], high[1]);
        let own = tape.mul(unit.f, importance);
        curves.push([p, q, tape.add(own, others)]);
    }
    curves[nodes.len() - 1]
}
