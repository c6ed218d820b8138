//! The derivatives of an integral.

use crate::{Derivatives, Fold, Id, Kernel, Op, Switch};

impl Derivatives<'_> {
    /// The derivatives by each of `variables` of the integral that `id` picks, all from one quadrature.
    pub fn of_integral(&mut self, id: Id, variables: &[Id]) -> Vec<Id> {
        let unknown = vec![self.tape.constant(f64::NAN); variables.len()];
        let &Op::Pick(run, 0) = self.tape.op(id) else {
            return unknown;
        };
        let &Op::Fold(Fold::Integral(layout), each) = self.tape.op(run) else {
            return unknown;
        };
        let row = self.tape.row(&each);
        let kinds = (0..4).flat_map(|kind| (0..layout.switches[kind]).map(move |_| kind));
        let switch = |(kind, &value): (usize, &Id)| Switch {
            is_stairs: kind >= 2,
            may_jump: kind % 2 == 1,
            value,
        };
        let switches = kinds.zip(&row[layout.values as usize..]).map(switch);
        let switches: Vec<Switch> = switches.collect();

        let (mut values, mut speeds, mut parts) = (vec![row[0]], Vec::new(), Vec::new());
        let adjoints = (variables.len() > 1).then(|| self.backward(row[0]));
        for &variable in variables {
            let derivative = match (&adjoints, self.tape.op(variable)) {
                (Some(adjoints), &Op::Parameter(position)) => self.by_parameter(position, adjoints),
                _ => self.by(variable, row[0]),
            };
            let [lower, upper] = [each.lower, each.upper]
                .map(|end| self.chain(end, |tape| tape.body_at(row[0], each.level, end)));
            let ends = self.tape.sub(upper, lower);
            // By a large parameter, the derivative is scaled to the size of the integrand.
            let (size, one) = (self.tape.call(Kernel::Abs, &[variable]), self.tape.one());
            let scale = self.tape.call(Kernel::Max, &[size, one]);
            let own: Vec<Id> = (switches.iter())
                .map(|switch| self.speed(switch, each.level, scale))
                .collect();
            let is_still = self.tape.is(derivative, 0.0) && !self.moves(&own);
            parts.push((ends, scale, (!is_still).then_some(values.len())));
            if !is_still {
                values.push(self.tape.mul(scale, derivative));
                speeds.extend(own);
            }
        }
        if !self.moves(&speeds) {
            speeds.clear();
        }
        let tape = &mut *self.tape;
        let run = tape.integrals(each, layout.integrand, &values, &switches, &speeds);
        let total = |(ends, scale, position): (Id, Id, Option<usize>)| {
            position.map_or(ends, |position| {
                let scaled = tape.push(Op::Pick(run, position));
                let inside = tape.div(scaled, scale);
                tape.add(inside, ends)
            })
        };
        parts.into_iter().map(total).collect()
    }

    fn moves(&self, speeds: &[Id]) -> bool {
        let is_still = |&speed| self.tape.is(speed, 0.0) || self.tape.is(speed, f64::INFINITY);
        !speeds.iter().all(is_still)
    }

    /// `scale` times the speed at which the present variable moves a jump; infinity for a mere bend.
    fn speed(&mut self, switch: &Switch, level: u32, scale: Id) -> Id {
        if !switch.may_jump {
            return self.tape.constant(f64::INFINITY);
        }
        if !self.may_vary(switch.value) {
            return self.tape.zero();
        }
        let (change, running) = (self.of(switch.value), self.tape.push(Op::Running(level)));
        let steepness = Derivatives::new(self.tape, self.rules).by(running, switch.value);
        let ratio = self.tape.div(change, steepness);
        let scaled = self.tape.mul(scale, ratio);
        self.tape.neg(scaled)
    }
}
