//! Adding arithmetic to a tape. Only what is exact is folded, so an estimate of the rounding error
//! sees every rounding.

use crate::{Fold, Id, Kernel, Loop, Op, Tape};

/// A derivative below this share of its natural size is near a zero, where it has no relative error.
pub const NEAR_ZERO: f64 = 0.1;

/// Whether a constant is taken to be exact: the nearest float to a decimal fills its digits.
pub fn is_short(value: f64) -> bool {
    value.to_bits().trailing_zeros() >= 13
}

impl Tape {
    /// A number.
    pub fn constant(&mut self, value: f64) -> Id {
        // Adding zero turns -0.0 into 0.0.
        self.push(Op::Constant((value + 0.0).to_bits()))
    }

    /// The float nearest to an exact number that is not 0. One beyond the normal floats is left as a product that
    /// underflows or overflows, so that it is not taken for an exact 0 or a pole.
    pub fn nonzero(&mut self, value: f64) -> Id {
        if value.is_normal() {
            return self.constant(value);
        }
        let factors = match value {
            0.0 => [f64::MIN_POSITIVE; 2],
            _ if value.is_infinite() => [1e300f64.copysign(value), 1e300],
            _ => [value / f64::EPSILON, f64::EPSILON],
        };
        let [a, b] = factors.map(|factor| self.constant(factor));
        self.push(Op::Mul(a, b))
    }

    /// 0
    pub fn zero(&mut self) -> Id {
        self.constant(0.0)
    }

    /// 1
    pub fn one(&mut self) -> Id {
        self.constant(1.0)
    }

    /// The value of a step that is a constant.
    pub fn value(&self, id: Id) -> Option<f64> {
        self.op(id).constant()
    }

    /// Whether a step is this constant.
    pub fn is(&self, id: Id, value: f64) -> bool {
        self.value(id) == Some(value)
    }

    fn folded(&mut self, a: Id, b: Id, operation: fn(f64, f64) -> f64) -> Option<Id> {
        let (a, b) = (self.value(a)?, self.value(b)?);
        let result = operation(a, b);
        let is_modest = |x: f64| {
            x.to_bits().trailing_zeros() >= 30 && (x == 0.0 || (1e-4..1e4).contains(&x.abs()))
        };
        (is_modest(a) && is_modest(b) && is_modest(result)).then(|| self.constant(result))
    }

    fn negated(&self, id: Id) -> Option<Id> {
        match self.op(id) {
            Op::Neg(inner) => Some(*inner),
            _ => None,
        }
    }

    /// `-a`
    pub fn neg(&mut self, a: Id) -> Id {
        match *self.op(a) {
            Op::Constant(bits) => self.constant(-f64::from_bits(bits)),
            Op::Neg(inner) => inner,
            _ => self.push(Op::Neg(a)),
        }
    }

    /// `a + b`
    pub fn add(&mut self, a: Id, b: Id) -> Id {
        if self.is(a, 0.0) {
            return b;
        }
        if self.is(b, 0.0) {
            return a;
        }
        match (self.negated(a), self.negated(b)) {
            (_, Some(b)) => self.sub(a, b),
            (Some(a), None) => self.sub(b, a),
            (None, None) => self.folded(a, b, |a, b| a + b).unwrap_or_else(|| {
                let (a, b) = self.ordered(a, b);
                self.push(Op::Add(a, b))
            }),
        }
    }

    /// `a - b`
    pub fn sub(&mut self, a: Id, b: Id) -> Id {
        if self.is(b, 0.0) {
            return a;
        }
        if self.is(a, 0.0) {
            return self.neg(b);
        }
        if a == b {
            return self.zero();
        }
        match (self.negated(a), self.negated(b)) {
            (_, Some(b)) => self.add(a, b),
            (Some(a), None) => {
                let sum = self.add(a, b);
                self.neg(sum)
            }
            (None, None) => self
                .folded(a, b, |a, b| a - b)
                .unwrap_or_else(|| self.push(Op::Sub(a, b))),
        }
    }

    /// The operands of a commutative step in their one order: a constant first.
    fn ordered(&self, a: Id, b: Id) -> (Id, Id) {
        let key = |id| (self.value(id).is_none(), id);
        if key(a) <= key(b) { (a, b) } else { (b, a) }
    }

    /// Builds a product or quotient from the operands without their signs, so that `-a*b` and
    /// `a*-b` share a step.
    fn signed(&mut self, a: Id, b: Id, build: impl FnOnce(&mut Tape, Id, Id) -> Id) -> Id {
        let mut is_negative = false;
        let [a, b] = [a, b].map(|id| {
            let flip = self.negated(id).is_some() || self.value(id).is_some_and(|x| x < 0.0);
            is_negative ^= flip;
            if flip { self.neg(id) } else { id }
        });
        let result = build(self, a, b);
        if is_negative {
            self.neg(result)
        } else {
            result
        }
    }

    /// `a*b`
    pub fn mul(&mut self, a: Id, b: Id) -> Id {
        self.signed(a, b, |tape, a, b| {
            let (a, b) = tape.ordered(a, b);
            if tape.is(a, 0.0) || tape.is(b, 1.0) {
                a
            } else if tape.is(b, 0.0) || tape.is(a, 1.0) {
                b
            } else {
                tape.folded(a, b, |a, b| a * b)
                    .unwrap_or_else(|| tape.push(Op::Mul(a, b)))
            }
        })
    }

    /// A product that is 0 if either factor is, though the other be infinite or NaN.
    pub fn mul0(&mut self, a: Id, b: Id) -> Id {
        if [a, b]
            .iter()
            .any(|&id| self.value(id).is_some_and(f64::is_finite))
        {
            return self.mul(a, b);
        }
        self.signed(a, b, |tape, a, b| {
            let (a, b) = tape.ordered(a, b);
            tape.push(Op::Call(Kernel::Product0, vec![a, b]))
        })
    }

    /// `a/b`
    pub fn div(&mut self, a: Id, b: Id) -> Id {
        self.signed(a, b, |tape, a, b| match tape.value(b) {
            _ if tape.is(a, 0.0) && !tape.is(b, 0.0) => a,
            Some(x) if x.is_normal() && x.to_bits() << 12 == 0 => {
                let inverse = tape.constant(1.0 / x);
                tape.mul(a, inverse)
            }
            _ => tape.push(Op::Div(a, b)),
        })
    }

    /// `1 - a`
    pub fn complement(&mut self, a: Id) -> Id {
        let one = self.one();
        self.sub(one, a)
    }

    /// `a + amount`
    pub fn offset(&mut self, a: Id, amount: f64) -> Id {
        let size = self.constant(amount.abs());
        if amount < 0.0 {
            self.sub(a, size)
        } else {
            self.add(a, size)
        }
    }

    /// `factor*a`
    pub fn scaled(&mut self, factor: f64, a: Id) -> Id {
        let factor = self.constant(factor);
        self.mul(factor, a)
    }

    /// The sum, added in pairs: its rounding error and the path of a derivative stay short.
    pub fn sum(&mut self, terms: &[Id]) -> Id {
        match terms {
            [] => self.zero(),
            [only] => *only,
            _ => {
                let (left, right) = terms.split_at(terms.len().div_ceil(2));
                let (left, right) = (self.sum(left), self.sum(right));
                self.add(left, right)
            }
        }
    }

    /// The product, multiplied in pairs.
    pub fn product(&mut self, factors: &[Id]) -> Id {
        match factors {
            [] => self.one(),
            [only] => *only,
            _ => {
                let (left, right) = factors.split_at(factors.len().div_ceil(2));
                let (left, right) = (self.product(left), self.product(right));
                self.mul(left, right)
            }
        }
    }

    /// A whole power, by squaring.
    pub fn powi(&mut self, base: Id, exponent: u64) -> Id {
        if exponent == 0 {
            return self.one();
        }
        let root = self.powi(base, exponent / 2);
        let square = self.mul(root, root);
        if exponent % 2 == 1 {
            self.mul(square, base)
        } else {
            square
        }
    }

    /// `then` where `a < b`, and `otherwise` elsewhere.
    pub fn select(&mut self, a: Id, b: Id, then: Id, otherwise: Id) -> Id {
        let (then, otherwise) = (
            self.branch([a, b], then, 2),
            self.branch([a, b], otherwise, 3),
        );
        match (self.value(a), self.value(b)) {
            _ if then == otherwise || a == b => otherwise,
            (Some(a), Some(b)) if a < b => then,
            (Some(_), Some(_)) => otherwise,
            _ => self.push(Op::Select([a, b, then, otherwise])),
        }
    }

    /// `id`, or if it makes the same comparison, its operand at `side`.
    fn branch(&mut self, sides: [Id; 2], id: Id, side: usize) -> Id {
        match *self.op(id) {
            Op::Select(operands) if operands[..2] == sides => operands[side],
            Op::Neg(inner) => {
                let inner = self.branch(sides, inner, side);
                self.neg(inner)
            }
            _ => id,
        }
    }

    /// `then` where `a` is below a constant, and `otherwise` elsewhere.
    pub fn below(&mut self, a: Id, bound: f64, then: Id, otherwise: Id) -> Id {
        let bound = self.constant(bound);
        self.select(a, bound, then, otherwise)
    }

    /// The lesser and the greater. At a tie each is one of the two, so derivatives stay right.
    pub fn sorted(&mut self, a: Id, b: Id) -> (Id, Id) {
        (self.select(a, b, a, b), self.select(a, b, b, a))
    }

    /// A call of a kernel.
    pub fn call(&mut self, kernel: Kernel, arguments: &[Id]) -> Id {
        let constants: Vec<Option<f64>> = arguments.iter().map(|&id| self.value(id)).collect();
        match (kernel, &constants[..]) {
            (Kernel::Product0, _) => self.mul0(arguments[0], arguments[1]),
            (Kernel::Exp | Kernel::Exprel, [Some(0.0)]) | (Kernel::Pow, [Some(1.0), _]) => {
                self.one()
            }
            (Kernel::ExpM1 | Kernel::Ln1p, [Some(0.0)]) | (Kernel::Ln, [Some(1.0)]) => self.zero(),
            (Kernel::Pow, [_, Some(n)]) if n.fract() == 0.0 && (0.0..=16.0).contains(n) => {
                self.powi(arguments[0], *n as u64)
            }
            (Kernel::ExpDivided, _) if arguments.iter().all(|&node| node == arguments[0]) => {
                let factorial: f64 = (1..arguments.len()).map(|k| k as f64).product();
                let (value, factorial) = (self.exp(arguments[0]), self.constant(factorial));
                self.div(value, factorial)
            }
            _ => self.push(Op::Call(kernel, arguments.to_vec())),
        }
    }

    /// `exp(a)`
    pub fn exp(&mut self, a: Id) -> Id {
        self.call(Kernel::Exp, &[a])
    }

    /// `ln(a)`
    pub fn ln(&mut self, a: Id) -> Id {
        self.call(Kernel::Ln, &[a])
    }

    /// `1 - exp(a)`
    pub fn one_minus_exp(&mut self, a: Id) -> Id {
        let below = self.call(Kernel::ExpM1, &[a]);
        self.neg(below)
    }

    /// The divided difference of `exp` at zero and `nodes`, by the cheapest kernel.
    pub fn divided_from_zero(&mut self, nodes: &[Id]) -> Id {
        if nodes.iter().all(|&node| self.is(node, 0.0)) {
            let factorial: f64 = (1..=nodes.len()).map(|k| k as f64).product();
            return self.constant(1.0 / factorial);
        }
        let mut nodes = nodes.to_vec();
        nodes.sort();
        match nodes.len() {
            1 => self.call(Kernel::Exprel, &nodes),
            2 => self.call(Kernel::ExpDivided2, &nodes),
            _ => {
                nodes.insert(0, self.zero());
                self.call(Kernel::ExpDivided, &nodes)
            }
        }
    }

    /// A sum, product, integral or root.
    pub fn fold(&mut self, fold: Fold, each: Loop) -> Id {
        match fold {
            Fold::Sum if self.is(each.body, 0.0) => each.body,
            Fold::Product if self.is(each.body, 1.0) => each.body,
            _ => self.push(Op::Fold(fold, each)),
        }
    }

    /// The share of a quantity below which its derivative by `variable` counts as near a zero.
    pub fn near_zero(&mut self, variable: Id) -> Id {
        let (size, one) = (self.call(Kernel::Abs, &[variable]), self.one());
        let (share, scale) = (
            self.constant(NEAR_ZERO),
            self.call(Kernel::Max, &[size, one]),
        );
        self.div(share, scale)
    }

    /// The lowest level that a new loop over these steps may take.
    pub fn level_above(&self, ids: &[Id]) -> u32 {
        let levels = ids.iter().filter_map(|&id| self.level(id));
        levels.max().map_or(0, |level| level + 1)
    }

    /// About how many multiplications the steps of `id` that depend on time are worth.
    pub fn cost(&self, id: Id) -> usize {
        let cost = |&step: &Id| {
            let full = match self.op(step) {
                Op::Call(kernel, _) => kernel.cost(),
                Op::Fold(..) | Op::Run(..) => 5_000,
                Op::Div(..) => 4,
                Op::Add(..) | Op::Sub(..) | Op::Mul(..) | Op::Select(_) => 1,
                _ => 0,
            };
            if self.is_fixed(step) { full } else { 8 * full }
        };
        self.reach(&[id], &|_| false).iter().map(cost).sum()
    }
}
