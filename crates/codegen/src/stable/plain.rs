//! Puts an expression on the tape just as it is written.

use relform_algebra::{Expr, Function, Kind, Range};

use relform_tape::{Id, Kernel, Op, Tape};

use super::Stabiliser;

/// An exponent up to this magnifies a rounding of the base too little to matter.
const MODEST_EXPONENT: f64 = 16.0;

impl<'g> Stabiliser<'g> {
    /// The step for an expression. What is no arithmetic, such as a sum over a count, becomes a leaf.
    pub(super) fn plain(&mut self, expr: Expr<'g>) -> Id {
        if let Some(&known) = self.steps.get(&expr) {
            return known;
        }
        let id = relform_syntax::with_stack(|| match expr.kind() {
            Kind::Number(_) => number(&mut self.tape, expr),
            Kind::Infinity => self.tape.constant(f64::INFINITY),
            Kind::Undefined => self.tape.constant(f64::NAN),
            Kind::Symbol(_) if expr == self.graph.time() => self.tape.push(Op::Time),
            Kind::Add(terms) => self.plain_sum(terms),
            Kind::Mul(_) => self.plain_product(expr),
            Kind::Pow(_, exponent) if exponent.as_integer().is_some_and(|n| n < 0) => {
                self.plain_product(expr)
            }
            Kind::Pow(base, exponent) => self.plain_power(*base, *exponent),
            Kind::Apply(function, arguments) if !is_leaf(expr) => {
                self.plain_function(*function, arguments)
            }
            _ => {
                self.leaves.push(expr);
                self.tape.push(Op::Parameter(self.leaves.len() - 1))
            }
        });
        self.steps.insert(expr, id);
        id
    }

    /// A symbol that stands for a step, which no algebra can take apart.
    pub(super) fn sealed(&mut self, id: Id, range: Range) -> Expr<'g> {
        let symbol = self.graph.symbol(&format!("#{}", id.index()), range);
        self.steps.insert(symbol, id);
        symbol
    }

    /// `exp(z) - 1` or `ln(1 + z)` as `z` times a quotient, so that a factor of `z` can cancel. If none
    /// does, the product becomes one call of `kernel` again.
    pub(super) fn factored(&mut self, kernel: Kernel, z: Expr<'g>) -> Expr<'g> {
        let (argument, one) = (self.plain(z), self.tape.one());
        let id = match kernel {
            Kernel::ExpM1 => self.tape.call(Kernel::Exprel, &[argument]),
            _ => self.tape.call(Kernel::LnRemainder, &[argument, one]),
        };
        let quotient = self.sealed(id, Range::POSITIVE);
        self.quotients.insert(quotient, (kernel, z));
        z * quotient
    }

    /// Combines what is fixed first, so that it is worked out once.
    fn fixed_first(&mut self, ids: &[Id], combine: fn(&mut Tape, &[Id]) -> Id) -> Id {
        let (fixed, varying): (Vec<Id>, Vec<Id>) =
            ids.iter().partition(|&&id| self.tape.is_fixed(id));
        let parts = [
            combine(&mut self.tape, &fixed),
            combine(&mut self.tape, &varying),
        ];
        combine(&mut self.tape, &parts)
    }

    fn plain_sum(&mut self, terms: &[Expr<'g>]) -> Id {
        let ids: Vec<Id> = terms.iter().map(|&term| self.plain(term)).collect();
        self.fixed_first(&ids, Tape::sum)
    }

    fn plain_power(&mut self, base: Expr<'g>, exponent: Expr<'g>) -> Id {
        let is_modest = exponent
            .as_f64()
            .is_some_and(|size| size.abs() <= MODEST_EXPONENT);
        if !is_modest
            && base.terms().len() > 1
            && base.terms()[0].is_one()
            && base.range().is_nonnegative()
        {
            // A high power would magnify the rounding of `1 + small`.
            let is_singular = has_pole(exponent);
            let (small, exponent) = (self.plain(base - 1), self.plain(exponent));
            let log = self.tape.call(Kernel::Ln1p, &[small]);
            let product = if is_singular {
                self.tape.mul(exponent, log)
            } else {
                self.tape.mul0(exponent, log)
            };
            return self.tape.exp(product);
        }
        let (base, is_root, exponent) = (
            self.plain(base),
            exponent.as_f64() == Some(0.5),
            self.plain(exponent),
        );
        match is_root {
            true => self.tape.call(Kernel::Sqrt, &[base]),
            false => self.tape.call(Kernel::Pow, &[base, exponent]),
        }
    }

    fn plain_function(&mut self, function: Function, arguments: &[Expr<'g>]) -> Id {
        let mut ids: Vec<Id> = arguments
            .iter()
            .map(|&argument| self.plain(argument))
            .collect();
        let kernel = match function {
            Function::Pi => return self.tape.constant(std::f64::consts::PI),
            Function::IfLess => return self.tape.select(ids[0], ids[1], ids[2], ids[3]),
            Function::Min | Function::Max => {
                let kernel = if function == Function::Min {
                    Kernel::Min
                } else {
                    Kernel::Max
                };
                return ids[1..]
                    .iter()
                    .fold(ids[0], |best, &next| self.tape.call(kernel, &[best, next]));
            }
            Function::BetaI => {
                let rest = self
                    .complements
                    .get(&arguments[2])
                    .copied()
                    .unwrap_or(1 - arguments[2]);
                ids.push(self.plain(rest));
                Kernel::BetaI
            }
            // The others have kernels of their own names, or are leaves.
            _ => match Kernel::ALL
                .iter()
                .find(|kernel| kernel.name() == function.name())
            {
                Some(&kernel) => kernel,
                None => return self.tape.constant(f64::NAN),
            },
        };
        self.tape.call(kernel, &ids)
    }
}

/// Whether the caller of a template works it out.
pub(super) fn is_leaf(expr: Expr) -> bool {
    matches!(
        expr.kind(),
        Kind::Bind(_)
            | Kind::Symbol(_)
            | Kind::Apply(
                Function::MatrixExp | Function::Markov | Function::Item | Function::Length,
                _
            )
    )
}

/// Whether a factor divides by something that may be 0.
pub(super) fn is_pole(factor: Expr) -> bool {
    let (base, exponent) = factor.as_power();
    exponent.range().is_negative() && !base.range().is_nonzero()
}

/// Whether an expression holds such a factor.
pub(super) fn has_pole(expr: Expr) -> bool {
    expr.nodes().into_iter().any(is_pole)
}

/// The float nearest to an exact number.
pub(crate) fn number(tape: &mut Tape, number: Expr) -> Id {
    let value = number.as_f64().unwrap_or(f64::NAN);
    match number.is_zero() || number.as_number().is_none() {
        true => tape.constant(value),
        false => tape.nonzero(value),
    }
}
