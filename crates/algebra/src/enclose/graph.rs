//! Enclosing every node of an expression once.

use rustc_hash::{FxHashMap, FxHashSet};

use super::elementary::pi;
use super::float::Float;
use super::float::Round::{Down, Up};
use super::gamma::{binomial, gamma, polygamma};
use super::incomplete::{incomplete_beta, incomplete_gamma};
use super::matrix::matrix_exp;
use super::{Interval, quadrature, root, spend, sums};
use crate::{Binder, Binding, Budget, Expr, Function, Kind, Range, TooHard};

/// Up to so many terms, adding them is quicker than a closed form in polygamma functions.
const FEW_TERMS: f64 = 300.0;

pub(super) struct Enclosures<'a, 'g> {
    /// A failure is kept too, since a branch that is not taken may fail.
    known: FxHashMap<Expr<'g>, Result<Interval, TooHard>>,
    bits: usize,
    budget: &'a Budget<'g>,
}

/// The body of a binding, as a function of its variable.
pub(super) struct Body<'a, 'b, 'g> {
    all: &'a mut Enclosures<'b, 'g>,
    binding: &'g Binding<'g>,
    varying: Vec<Expr<'g>>,
}

impl<'a, 'g> Enclosures<'a, 'g> {
    pub fn new(values: &[(Expr<'g>, Interval)], bits: usize, budget: &'a Budget<'g>) -> Self {
        let given = |(symbol, value): &(Expr<'g>, Interval)| (*symbol, Ok(value.with_bits(bits)));
        Enclosures {
            known: values.iter().map(given).collect(),
            bits,
            budget,
        }
    }

    /// It keeps its own stack, since a decision diagram nests as deep as it has parts.
    pub fn value(&mut self, expr: Expr<'g>) -> Result<Interval, TooHard> {
        let mut pending = vec![expr];
        while let Some(&node) = pending.last() {
            let waiting = pending.len();
            if !self.known.contains_key(&node) {
                // A matrix may have a million entries, and merely looking at them is work.
                if let Kind::Apply(_, operands) = node.kind() {
                    self.budget.spend(operands.len() / 8)?;
                }
                let needed =
                    |child| pending.extend((!self.known.contains_key(&child)).then_some(child));
                self.for_each_needed(node, needed);
                if pending.len() > waiting {
                    continue;
                }
                let value = self.compute(node);
                if matches!(value, Err(TooHard::Budget)) {
                    return value;
                }
                self.known.insert(node, value);
            }
            pending.pop();
        }
        self.get(expr).cloned()
    }

    fn get(&self, expr: Expr<'g>) -> Result<&Interval, TooHard> {
        self.known
            .get(&expr)
            .ok_or(TooHard::UnknownName)?
            .as_ref()
            .map_err(|error| *error)
    }

    /// Whether `a < b` may hold, and whether it may fail.
    fn branches(&self, a: Expr<'g>, b: Expr<'g>) -> Result<[bool; 2], TooHard> {
        let (a, b) = (self.get(a)?, self.get(b)?);
        Ok([a.lower < b.upper, a.upper >= b.lower])
    }

    fn for_each_needed(&self, node: Expr<'g>, mut visit: impl FnMut(Expr<'g>)) {
        match node.kind() {
            Kind::Bind(binding) => [binding.lower, binding.upper].into_iter().for_each(visit),
            Kind::Apply(Function::IfLess, operands) => {
                operands[..2].iter().copied().for_each(&mut visit);
                let taken = self.branches(operands[0], operands[1]).unwrap_or_default();
                (0..2)
                    .filter(|&i| taken[i])
                    .for_each(|i| visit(operands[2 + i]));
            }
            kind => kind.for_each_child(visit),
        }
    }

    fn compute(&mut self, node: Expr<'g>) -> Result<Interval, TooHard> {
        let fold = |operands: &[Expr<'g>], step: fn(&Interval, &Interval) -> Interval| {
            spend(self.budget, self.bits, operands.len())?;
            let first = step(self.get(operands[0])?, self.get(operands[1])?);
            operands[2..]
                .iter()
                .try_fold(first, |total, &next| Ok(step(&total, self.get(next)?)))
        };
        match node.kind() {
            Kind::Number(value) => Ok(Interval::from_rational(value, self.bits)),
            Kind::Symbol(_) => Err(TooHard::UnknownName),
            Kind::Infinity => Ok(Interval::point(Float::INFINITY, self.bits)),
            Kind::Undefined => Err(TooHard::Undefined),
            Kind::Add(terms) => fold(terms, |a, b| a + b),
            Kind::Mul(factors) => fold(factors, |a, b| a * b),
            Kind::Pow(base, exponent) => {
                let steps = if exponent.as_integer().is_some() {
                    2
                } else {
                    self.bits / 4
                };
                spend(self.budget, self.bits, steps)?;
                self.get(*base)?.pow(self.get(*exponent)?)
            }
            Kind::Apply(Function::Min, operands) => fold(operands, least),
            Kind::Apply(Function::Max, operands) => fold(operands, |a, b| -&least(&-a, &-b)),
            Kind::Apply(Function::IfLess, operands) => self.choice(operands),
            Kind::Apply(Function::Item, operands) => {
                let index = node.graph().integer(
                    self.get(operands[1])?
                        .as_integer()
                        .ok_or(TooHard::UnknownName)?,
                );
                self.get(Expr::apply(Function::Item, vec![operands[0], index]))
                    .cloned()
            }
            Kind::Apply(Function::Markov, operands) => self.chain(operands),
            Kind::Apply(function, operands) if function.has_definition() => {
                self.by_definition(*function, operands)
            }
            Kind::Apply(function, operands) => {
                let values = operands.iter().map(|&operand| self.get(operand).cloned());
                self.apply(*function, &values.collect::<Result<Vec<_>, _>>()?)
            }
            Kind::Bind(binding) => self.bind(binding),
        }
    }

    /// Its definition at the values of its arguments. That is enclosed apart, so that none of its nodes
    /// is remembered from one value of a bound variable to the next.
    fn by_definition(
        &self,
        function: Function,
        operands: &[Expr<'g>],
    ) -> Result<Interval, TooHard> {
        let graph = self.budget.graph();
        let mut values = Vec::new();
        for (position, &operand) in operands.iter().enumerate() {
            let symbol = graph.symbol(&format!("#{position}"), Range::REAL);
            values.push((symbol, self.get(operand)?.clone()));
        }
        let symbols: Vec<Expr> = values.iter().map(|value| value.0).collect();
        let definition = function.definition(&symbols).ok_or(TooHard::UnknownName)?;
        Enclosures::new(&values, self.bits, self.budget).value(definition)
    }

    /// The mean reward of a chain, by its matrix, which is enclosed apart as a definition is.
    fn chain(&self, operands: &[Expr<'g>]) -> Result<Interval, TooHard> {
        let graph = self.budget.graph();
        self.budget.spend(operands.len())?;
        let (mut values, mut general) = (Vec::new(), operands.to_vec());
        for operand in general
            .iter_mut()
            .filter(|one| one.as_number().is_none() && !one.is_infinite())
        {
            let symbol = graph.symbol(&format!("#{}", values.len()), Range::REAL);
            values.push((symbol, self.get(*operand)?.clone()));
            *operand = symbol;
        }
        let matrix = crate::graph::as_matrix(&general).ok_or(TooHard::LargeChain)?;
        Enclosures::new(&values, self.bits, self.budget).value(matrix)
    }

    fn choice(&self, operands: &[Expr<'g>]) -> Result<Interval, TooHard> {
        let value = match self.branches(operands[0], operands[1])? {
            [true, false] => self.get(operands[2])?.clone(),
            [false, _] => self.get(operands[3])?.clone(),
            _ => match (self.get(operands[2]), self.get(operands[3])) {
                (Ok(only), Err(TooHard::Undefined)) | (Err(TooHard::Undefined), Ok(only)) => {
                    only.clone().partial_if(true)
                }
                (then, otherwise) => then?.hull(otherwise?),
            },
        };
        Ok(value
            .resting_on(self.get(operands[0])?)
            .resting_on(self.get(operands[1])?))
    }

    fn apply(&self, function: Function, operands: &[Interval]) -> Result<Interval, TooHard> {
        let budget = self.budget;
        spend(budget, self.bits, self.bits.isqrt())?;
        let whole =
            |x: &Interval, round| Ok(x.with_ends(x.lower.whole(round), x.upper.whole(round)));
        match (function, operands) {
            (Function::Exp, [x]) => Ok(x.exp()),
            (Function::Ln, [x]) => spend(budget, self.bits, self.bits / 8).and_then(|()| x.ln()),
            (Function::Abs, [x]) => Ok(x.abs()),
            (Function::Floor, [x]) => whole(x, Down),
            (Function::Ceil, [x]) => whole(x, Up),
            (Function::Pi, []) => Ok(pi(self.bits)),
            (Function::Gamma, [x]) => gamma(x, budget),
            (Function::Polygamma, [n, x]) => polygamma(n, x, budget),
            (Function::Binomial, [n, k]) => binomial(n, k, budget),
            (Function::GammaP, [a, x]) => incomplete_gamma(false, a, x, budget),
            (Function::GammaQ, [a, x]) => incomplete_gamma(true, a, x, budget),
            (Function::BetaI, [a, b, x]) => incomplete_beta(a, b, x, budget),
            (Function::MatrixExp, [k, t, entries @ ..]) => matrix_exp(k, t, entries, budget),
            _ => Err(TooHard::UnknownName),
        }
    }

    fn bind(&mut self, binding: &'g Binding<'g>) -> Result<Interval, TooHard> {
        let (lower, upper) = (
            self.get(binding.lower)?.clone(),
            self.get(binding.upper)?.clone(),
        );
        if matches!(binding.binder, Binder::Sum | Binder::Product) && upper.is_bounded() {
            let span = &upper - &lower;
            // A sum whose last index is not whole stops short of it, and its closed form does not.
            if span.lower() > FEW_TERMS
                && span.lower == span.upper
                && span.lower == span.lower.whole(Down)
                && let Some(closed) = super::harmonic::closed(binding)
            {
                return self.value(closed);
            }
            if span.lower() > self.budget.left() as f64 {
                return Err(TooHard::Budget);
            }
        }
        let mut varying = binding.body.nodes();
        self.budget.spend(varying.len())?;
        let mut moving = FxHashSet::from_iter([binding.variable]);
        varying.retain(|&node| {
            let mut moves = false;
            node.kind()
                .for_each_child(|child| moves |= moving.contains(&child));
            moves && moving.insert(node)
        });
        let mut body = Body {
            all: self,
            binding,
            varying,
        };
        let value = match binding.binder {
            Binder::Sum | Binder::Product => {
                sums::accumulate(&mut body, binding.binder, &lower, &upper)
            }
            Binder::Integral => quadrature::integral(&mut body, &lower, &upper),
            Binder::Root => root::root(&mut body, &lower, &upper),
        };
        Ok(value?.resting_on(&lower).resting_on(&upper))
    }
}

fn least(a: &Interval, b: &Interval) -> Interval {
    a.joined(
        b,
        (&a.lower).min(&b.lower).clone(),
        (&a.upper).min(&b.upper).clone(),
    )
}

impl<'g> Body<'_, '_, 'g> {
    /// Its value for the variable in `x`, at the precision of `x`.
    pub fn at(&mut self, x: &Interval) -> Result<Interval, TooHard> {
        self.all.budget.spend(1)?;
        for node in &self.varying {
            self.all.known.remove(node);
        }
        self.all.known.insert(self.binding.variable, Ok(x.clone()));
        let usual = std::mem::replace(&mut self.all.bits, x.bits);
        let value = self.all.value(self.binding.body);
        self.all.bits = usual;
        value
    }

    pub fn graph(&self) -> crate::Graph<'g> {
        self.all.budget.graph()
    }

    /// Whether it can have breakpoints or steps.
    pub fn is_piecewise(&self) -> bool {
        self.varying.iter().any(|node| node.is_switch())
    }

    /// Which piece of each piecewise function the last value lay on.
    pub fn pieces(&self) -> Vec<i64> {
        let middle = |expr: &Expr<'g>| self.all.get(*expr).map_or(Float::ZERO, Interval::middle);
        let piece = |node: &Expr<'g>| {
            let Kind::Apply(function, operands) = node.kind() else {
                return None;
            };
            let places = 0..operands.len() as i64;
            match function {
                Function::Abs => Some(middle(&operands[0]).is_negative().into()),
                Function::IfLess => Some((middle(&operands[0]) < middle(&operands[1])).into()),
                Function::Min => places.min_by_key(|&i| middle(&operands[i as usize])),
                Function::Max => places.max_by_key(|&i| middle(&operands[i as usize])),
                Function::Floor | Function::Ceil => middle(node).whole(Down).as_integer(),
                _ => None,
            }
        };
        self.varying.iter().filter_map(piece).collect()
    }
}
