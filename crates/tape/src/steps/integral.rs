//! The step that integrates, and its row of values and switching functions.

use relform_runtime::kernel;

use crate::{Fold, Id, Loop, Op, Piece, Tape};

/// What is known of an integrand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Integrand {
    /// Nothing.
    Any,
    /// It never rises.
    Falling,
    /// It is a function of its variable, and of twice the upper limit less that variable.
    Folded,
    /// It is the density of a lifetime, whose reliability and unreliability are the next values.
    /// The result is the table of that law.
    Density,
}

/// A function whose value says which smooth piece of an integrand a point is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Switch<T = Id> {
    /// Whether each whole value is a breakpoint. Otherwise one lies where the value turns negative.
    pub is_stairs: bool,
    /// Whether the integrand may jump there, and not only bend.
    pub may_jump: bool,
    /// The function.
    pub value: T,
}

/// The row of a [`Fold::Integral`], as the runtime's `quadrature` reads it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Layout {
    /// What is known of the first value.
    pub integrand: Integrand,
    /// How many values come first: the integrand, and then derivatives of it.
    pub values: u32,
    /// How many switching functions follow of each kind, in the order of [`Switch`].
    pub switches: [u32; 4],
    /// Whether the speeds of the breakpoints come last.
    pub has_speeds: bool,
}

impl Layout {
    /// One smooth integrand.
    pub const PLAIN: Layout = Layout {
        integrand: Integrand::Any,
        values: 1,
        switches: [0; 4],
        has_speeds: false,
    };

    /// The runtime's argument.
    pub fn numbers(self) -> [f64; 5] {
        let kind = match self.integrand {
            Integrand::Any | Integrand::Density => kernel::INTEGRAL_ANY,
            Integrand::Falling => kernel::INTEGRAL_FALLING,
            Integrand::Folded => kernel::INTEGRAL_FOLDED,
        };
        let [a, b, c, d] = self.switches.map(f64::from);
        [
            kind,
            self.values.into(),
            a + b,
            c + d,
            self.has_speeds.into(),
        ]
    }

    /// How many switching functions there are.
    pub fn switch_count(self) -> usize {
        self.switches.iter().sum::<u32>() as usize
    }

    /// About how many pieces the integrand has.
    pub fn pieces(self) -> usize {
        let stairs = (self.switches[2] + self.switches[3]) as usize;
        1 + 2 * self.switch_count() + 200 * stairs
    }

    /// The length of the row.
    pub fn width(self) -> usize {
        let values = self.values as usize;
        values + self.switch_count() * if self.has_speeds { values } else { 1 }
    }

    /// The length of the runtime's scratch space.
    pub fn scratch(self) -> usize {
        kernel::quadrature_scratch(self.numbers())
    }

    /// How many results there are: each value's integral, then each error, then each magnitude.
    pub fn results(self) -> usize {
        match self.integrand {
            Integrand::Density => kernel::TABLE_SIZE,
            _ => 3 * self.values as usize,
        }
    }

    /// The results, as generated code would have them.
    pub fn call(self, lower: f64, upper: f64, row: &mut dyn FnMut(f64, &mut [f64])) -> Vec<f64> {
        let (mut scratch, mut out) = (vec![0.0; self.scratch()], vec![0.0; self.results()]);
        if self.integrand == Integrand::Density {
            kernel::tabulate(lower, upper, self.numbers(), &mut scratch, &mut out, row);
            out.truncate(kernel::table_end(&out));
        } else {
            kernel::quadrature(lower, upper, self.numbers(), &mut scratch, &mut out, row);
        }
        out
    }
}

impl Tape {
    /// The integral of a loop's body, which is smooth but where `switches` say.
    pub fn integral(&mut self, each: Loop, integrand: Integrand, switches: &[Switch]) -> Id {
        if self.is(each.body, 0.0) {
            return each.body;
        }
        let switches = self.switches_in(each, switches);
        let run = self.integrals(each, integrand, &[each.body], &switches, &[]);
        self.push(Op::Pick(run, 0))
    }

    /// The table of the law that has this density, reliability and unreliability over a loop of all time.
    pub fn tabulate(&mut self, each: Loop, curves: [Id; 3], switches: &[Switch]) -> Id {
        let switches = self.switches_in(each, switches);
        self.integrals(each, Integrand::Density, &curves, &switches, &[])
    }

    /// Those that depend on the loop's variable, in the order of a row.
    fn switches_in(&self, each: Loop, switches: &[Switch]) -> Vec<Switch> {
        let mut switches = switches.to_vec();
        switches.retain(|switch| self.level(switch.value) == Some(each.level));
        switches.sort_unstable();
        switches.dedup();
        switches
    }

    pub(crate) fn integrals(
        &mut self,
        each: Loop,
        integrand: Integrand,
        values: &[Id],
        switches: &[Switch],
        speeds: &[Id],
    ) -> Id {
        let mut layout = Layout {
            integrand,
            values: values.len() as u32,
            switches: [0; 4],
            has_speeds: !speeds.is_empty(),
        };
        for switch in switches {
            layout.switches[2 * usize::from(switch.is_stairs) + usize::from(switch.may_jump)] += 1;
        }
        let switches = switches.iter().map(|switch| &switch.value);
        let row = values.iter().chain(switches).chain(speeds);
        let body = self.push(Op::Array(row.copied().map(Piece::One).collect()));
        self.push(Op::Fold(Fold::Integral(layout), Loop { body, ..each }))
    }

    /// The numbers in the row of an integral.
    pub fn row(&self, each: &Loop) -> Vec<Id> {
        let mut row = Vec::new();
        self.op(each.body).for_each_operand(|id, _| row.push(id));
        row
    }
}
