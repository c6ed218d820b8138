//! Decision diagrams, which the runtime walks.

use crate::Unsupported;
use relform_model::{Block, Diagram};
use relform_tape::{Id, Op, Piece, Routine, Rule, Tape};

use super::Lowering;
use super::lifetime::Lifetime;
use crate::stable::UNDERFLOWING;

/// The limit at time 0 costs some sixty steps a node, and is found for diagrams up to this size.
const MAX_WRITTEN_NODES: usize = 100;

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
        Ok(self.by_diagram(&diagram.nodes, &units))
    }

    pub(super) fn by_diagram(&mut self, nodes: &[[u32; 3]], units: &[Lifetime]) -> Lifetime {
        let tape = &mut self.tape;
        let position = tape.push_table(nodes);
        let curves: [fn(&Lifetime) -> Id; 3] = [|unit| unit.p, |unit| unit.q, |unit| unit.f];
        let [works, fails, densities] = curves.map(|curve| array(tape, units, curve));
        let run = tape.push(Op::Run(Routine::Diagram(position), vec![works, fails]));
        let second = tape.push(Op::Run(
            Routine::DiagramDerivative(position),
            vec![works, fails, densities],
        ));
        let (p, q) = (tape.push(Op::Pick(run, 0)), tape.push(Op::Pick(run, 1)));
        let (mut of_p, mut of_f, mut terms) = (Vec::new(), Vec::new(), Vec::new());
        for (i, unit) in units.iter().enumerate() {
            let importance = tape.push(Op::Pick(run, i + 2));
            terms.push(tape.mul(importance, unit.f));
            of_p.push((importance, unit.p));
            // Second derivatives are symmetric, so one run along the densities serves every variable.
            of_f.extend([
                (importance, unit.f),
                (tape.push(Op::Pick(second, i)), unit.p),
            ]);
        }
        let f = tape.sum(&terms);
        self.rule(p, Rule::Weighted(of_p));
        self.rule(f, Rule::Weighted(of_f));
        if self.is_for_code && self.has_pole && nodes.len() <= MAX_WRITTEN_NODES {
            for (id, written) in
                [p, q, f]
                    .into_iter()
                    .zip(written_out(&mut self.tape, nodes, units))
            {
                self.onsets.insert(id, written);
            }
        }
        let life = self.unscaled([p, q, f]);
        self.past_underflow(life, nodes, units)
    }

    /// `life`, which is that of this diagram, with a hazard and a logarithm that outlast its underflow.
    pub(super) fn past_underflow(
        &mut self,
        life: Lifetime,
        nodes: &[[u32; 3]],
        units: &[Lifetime],
    ) -> Lifetime {
        if !self.is_for_code {
            return life;
        }
        let tape = &mut self.tape;
        let curves: [fn(&Lifetime) -> Id; 3] = [|unit| unit.q, |unit| unit.log, |unit| unit.h];
        let [q, logs, hazards] = curves.map(|curve| array(tape, units, curve));
        // The slopes are not used until a derivative fills them in.
        let run = Op::Run(
            Routine::DiagramLate(tape.push_table(nodes)),
            vec![q, logs, hazards, q, q, life.p],
        );
        let run = tape.push(run);
        let [log, h] = [(0, life.log), (1, life.h)].map(|(position, early)| {
            let late = tape.push(Op::Pick(run, position));
            let either = tape.below(life.p, UNDERFLOWING, late, early);
            self.onsets
                .extend((either != early).then_some((either, early)));
            either
        });
        Lifetime { h, log, ..life }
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
