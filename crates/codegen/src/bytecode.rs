//! An exact expression as steps for the runtime's `refine`, which works it out in arbitrary precision.

use relform_algebra::{Binder, Binding, Expr, Function, Graph, Kind};
use relform_runtime::kernel::{
    STEP_ADD, STEP_BINOMIAL, STEP_CHOOSE, STEP_EXP, STEP_FLOOR, STEP_GAMMA, STEP_INCOMPLETE_GAMMA,
    STEP_INPUT, STEP_ITEM, STEP_LN, STEP_LOAD, STEP_MOVABLE, STEP_MULTIPLY, STEP_NEXT, STEP_POW,
    STEP_STORE, STEP_TANGENT, STEP_TEST, STEP_WHOLE,
};
use rustc_hash::FxHashMap;

use crate::stable::reflected;

/// The most steps in one form.
const MAX_STEPS: usize = 4_000;

/// The machine's memory is fixed, so more slots or a deeper stack would leave it too few digits.
const MAX_SHARED: usize = 32;
const MAX_CELLS: usize = 96;

/// A whole number is pushed in pieces of so many decimal digits.
const PIECE_DIGITS: usize = 14;

/// The steps of one expression. Its inputs are the lengths of `lists`, then `symbols`, then the lists' items.
#[derive(Default)]
pub(crate) struct Bytecode<'g> {
    pub(crate) steps: Vec<[u32; 3]>,
    pub(crate) lists: Vec<Expr<'g>>,
    pub(crate) symbols: Vec<Expr<'g>>,
}

struct Assembler<'g> {
    graph: Graph<'g>,
    form: Bytecode<'g>,
    uses: FxHashMap<Expr<'g>, usize>,
    /// What each slot holds at this step; nothing for the limit of a loop.
    slots: Vec<Option<Expr<'g>>>,
    depth: usize,
    most_slots: usize,
    most_depth: usize,
}

impl<'g> Bytecode<'g> {
    /// `None` if the expression is too long, or holds a function that `refine` lacks.
    pub(crate) fn of(expr: Expr<'g>) -> Option<Bytecode<'g>> {
        let mut assembler = Assembler {
            graph: expr.graph(),
            form: Bytecode::default(),
            uses: FxHashMap::default(),
            slots: Vec::new(),
            depth: 0,
            most_slots: 0,
            most_depth: 0,
        };
        for node in expr.nodes() {
            if let Kind::Apply(Function::Item | Function::Length, arguments) = node.kind()
                && !assembler.form.lists.contains(&arguments[0])
            {
                assembler.form.lists.push(arguments[0]);
            }
        }
        let is_number = |symbol: &Expr<'g>| !assembler.form.lists.contains(symbol);
        assembler.form.symbols = expr.symbols().into_iter().filter(is_number).collect();
        assembler.form.steps.push([0; 3]);
        assembler.count_uses(expr);
        assembler.value(expr)?;
        let (slots, depth) = (assembler.most_slots, assembler.most_depth);
        assembler.form.steps[0] = [0, slots as u32, depth as u32];
        (slots + depth <= MAX_CELLS).then_some(assembler.form)
    }
}

/// A sum whose constant and one of whose terms make a tail of the normal law, with that as one call. No number of
/// digits would find a far tail as a difference.
fn with_one_tail<'g>(terms: &[Expr<'g>]) -> Option<Expr<'g>> {
    let (&constant, others) = terms.split_first()?;
    constant.as_number()?;
    others.iter().enumerate().find_map(|(place, &term)| {
        let tail = reflected(constant + term)?;
        let rest = others[..place].iter().chain(&others[place + 1..]);
        Some(constant.graph().sum(rest.copied().chain([tail])))
    })
}

impl<'g> Assembler<'g> {
    fn count_uses(&mut self, expr: Expr<'g>) {
        for node in expr.nodes() {
            node.kind()
                .for_each_child(|child| *self.uses.entry(child).or_default() += 1);
        }
    }

    /// Adds a step that changes the depth of the stack by `change`.
    fn step(&mut self, [kind, a, b]: [usize; 3], change: isize) -> Option<()> {
        self.form.steps.push([kind as u32, a as u32, b as u32]);
        self.depth = self.depth.saturating_add_signed(change);
        self.most_depth = self.most_depth.max(self.depth);
        (self.form.steps.len() <= MAX_STEPS).then_some(())
    }

    /// Copies the top to a new slot, and gives that slot.
    fn store(&mut self, content: Option<Expr<'g>>, pops: bool) -> Option<usize> {
        let slot = self.slots.len();
        self.slots.push(content);
        self.most_slots = self.most_slots.max(self.slots.len());
        self.step([STEP_STORE, slot, usize::from(pops)], -isize::from(pops))?;
        Some(slot)
    }

    fn slot_of(&self, expr: Expr<'g>) -> Option<usize> {
        self.slots.iter().position(|slot| *slot == Some(expr))
    }

    fn is_worth_a_slot(&self, expr: Expr<'g>) -> bool {
        let is_costly = |node: &Expr<'g>| {
            matches!(node.kind(), Kind::Pow(..) | Kind::Apply(..) | Kind::Bind(_))
        };
        self.slots.len() < MAX_SHARED && expr.nodes().iter().any(is_costly)
    }

    fn value(&mut self, expr: Expr<'g>) -> Option<()> {
        if let Some(slot) = self.slot_of(expr) {
            return self.step([STEP_LOAD, slot, 0], 1);
        }
        relform_syntax::with_stack(|| self.work_out(expr))?;
        if self.uses.get(&expr).is_some_and(|&uses| uses > 1) && self.is_worth_a_slot(expr) {
            self.store(Some(expr), false)?;
        }
        Some(())
    }

    fn apply(&mut self, kind: usize, operands: &[Expr<'g>]) -> Option<()> {
        for &operand in operands {
            self.value(operand)?;
        }
        self.step([kind, 0, 0], 1 - operands.len() as isize)
    }

    fn work_out(&mut self, expr: Expr<'g>) -> Option<()> {
        match expr.kind() {
            Kind::Number(_) if expr.range().is_negative() => self.sum(&[expr.graph().zero(), expr]),
            Kind::Number(number) => {
                self.whole(&number.numerator().to_string())?;
                if !expr.range().whole {
                    self.whole(&number.denominator().to_string())?;
                    self.divide()?;
                }
                Some(())
            }
            Kind::Symbol(_) => {
                let position = self.form.symbols.iter().position(|&one| one == expr)?;
                self.step([STEP_INPUT, self.form.lists.len() + position, 0], 1)?;
                self.movable(expr)
            }
            Kind::Add(terms) => match with_one_tail(terms) {
                Some(shorter) => self.value(shorter),
                None => self.sum(terms).and_then(|()| self.near_zero(terms)),
            },
            Kind::Mul(factors) => {
                let (below, above): (Vec<Expr>, Vec<Expr>) = factors
                    .iter()
                    .partition(|factor| factor.as_power().1.as_integer().is_some_and(|n| n < 0));
                self.product(&above)?;
                if !below.is_empty() {
                    self.product(&below.iter().map(|&factor| 1 / factor).collect::<Vec<_>>())?;
                    self.divide()?;
                }
                Some(())
            }
            Kind::Pow(base, exponent) => self.apply(STEP_POW, &[*base, *exponent]),
            Kind::Apply(function, arguments) => self.function(expr, *function, arguments),
            Kind::Bind(binding) => self.fold(binding),
            Kind::Infinity | Kind::Undefined => None,
        }
    }

    fn movable(&mut self, input: Expr<'g>) -> Option<()> {
        match input.range().whole {
            true => Some(()),
            false => self.step([STEP_MOVABLE, 0, 0], 0),
        }
    }

    fn whole(&mut self, digits: &str) -> Option<()> {
        let push = |assembler: &mut Self, piece: u64| {
            let [high, low] = [piece >> 24, piece & 0xff_ffff].map(|half| half as usize);
            assembler.step([STEP_WHOLE, high, low], 1)
        };
        let (first, rest) = digits.split_at((digits.len() - 1) % PIECE_DIGITS + 1);
        push(self, first.parse().ok()?)?;
        for start in (0..rest.len()).step_by(PIECE_DIGITS) {
            push(self, 10u64.pow(PIECE_DIGITS as u32))?;
            self.step([STEP_MULTIPLY, 0, 0], -1)?;
            push(self, rest[start..start + PIECE_DIGITS].parse().ok()?)?;
            self.step([STEP_ADD, 0, 0], -1)?;
        }
        Some(())
    }

    /// Replaces the top two numbers by their quotient.
    fn divide(&mut self) -> Option<()> {
        self.value(-self.graph.one())?;
        self.step([STEP_POW, 0, 0], -1)?;
        self.step([STEP_MULTIPLY, 0, 0], -1)
    }

    fn sum(&mut self, terms: &[Expr<'g>]) -> Option<()> {
        self.value(terms[0])?;
        for &term in &terms[1..] {
            let is_taken_off = term.factors()[0]
                .as_f64()
                .is_some_and(f64::is_sign_negative);
            self.value(if is_taken_off { -term } else { term })?;
            self.step([STEP_ADD, usize::from(is_taken_off), 0], -1)?;
        }
        Some(())
    }

    /// If these terms, whose sum is on top, are 1 less a power, keeps its digits where the exponent is tiny.
    fn near_zero(&mut self, terms: &[Expr<'g>]) -> Option<()> {
        let (Some(sign @ (-1 | 1)), &[one, other]) = (terms[0].as_integer(), terms) else {
            return Some(());
        };
        let (power, sign) = (-other / one, self.graph.integer(-sign));
        let (base, exponent) = power.as_power();
        if let Some(&[x]) = power.arguments_of(Function::Exp) {
            self.value(sign * x)?;
        } else if base.terms().len() > 1 && base.terms()[0].is_one() && !exponent.is_one() {
            self.logarithm(base)?;
            self.value(sign * exponent)?;
            self.step([STEP_MULTIPLY, 0, 0], -1)?;
        } else {
            return Some(());
        }
        self.step([STEP_TANGENT, 0, 0], -1)
    }

    fn logarithm(&mut self, x: Expr<'g>) -> Option<()> {
        self.apply(STEP_LN, &[x])?;
        match x.terms().len() > 1 && x.terms()[0].is_one() {
            true => (self.value(x - 1)).and_then(|()| self.step([STEP_TANGENT, 0, 0], -1)),
            false => Some(()),
        }
    }

    fn product(&mut self, factors: &[Expr<'g>]) -> Option<()> {
        self.value(factors.first().copied().unwrap_or(self.graph.one()))?;
        for &factor in factors.iter().skip(1) {
            self.value(factor)?;
            self.step([STEP_MULTIPLY, 0, 0], -1)?;
        }
        Some(())
    }

    fn function(
        &mut self,
        expr: Expr<'g>,
        function: Function,
        arguments: &[Expr<'g>],
    ) -> Option<()> {
        let graph = expr.graph();
        let list = || self.form.lists.iter().position(|&one| one == arguments[0]);
        match (function, arguments) {
            (Function::Exp, _) => self.apply(STEP_EXP, arguments),
            (Function::Ln, &[x]) => self.logarithm(x),
            (Function::Gamma, _) => self.apply(STEP_GAMMA, arguments),
            (Function::GammaP | Function::GammaQ, &[shape, x]) => {
                // Tails of one shape share its gamma function.
                self.uses.insert(shape.gamma(), 2);
                [shape.gamma(), shape, x]
                    .into_iter()
                    .try_for_each(|operand| self.value(operand))?;
                self.step(
                    [
                        STEP_INCOMPLETE_GAMMA,
                        usize::from(function == Function::GammaQ),
                        0,
                    ],
                    -2,
                )
            }
            (Function::Floor, _) => self.apply(STEP_FLOOR, arguments),
            (Function::Ceil, &[x]) => {
                self.value(graph.zero())?;
                self.apply(STEP_FLOOR, &[-x])?;
                self.step([STEP_ADD, 1, 0], -1)
            }
            (Function::Pi, _) => {
                self.apply(STEP_GAMMA, &[graph.one() / 2])?;
                self.value(graph.integer(2))?;
                self.step([STEP_POW, 0, 0], -1)
            }
            (Function::Binomial, &[_, k]) if k.range().whole => {
                self.apply(STEP_BINOMIAL, arguments)
            }
            (Function::Binomial, &[n, k]) => {
                self.value((n + 1).gamma() / (k + 1).gamma() / (n - k + 1).gamma())
            }
            (Function::IfLess, &[a, b, x, y]) => self.apply(STEP_CHOOSE, &[a - b, x, y]),
            (Function::Abs, &[x]) => self.apply(STEP_CHOOSE, &[x, -x, x]),
            (Function::Min | Function::Max, [a, rest @ ..]) => {
                let b = match rest {
                    [only] => *only,
                    _ => Expr::apply(function, rest.to_vec()),
                };
                let gap = if function == Function::Min {
                    *a - b
                } else {
                    b - *a
                };
                self.apply(STEP_CHOOSE, &[gap, *a, b])
            }
            (Function::Length, _) => self.step([STEP_INPUT, list()?, 0], 1),
            (Function::Item, &[_, index]) => {
                let (list, start) = (list()?, self.form.lists.len() + self.form.symbols.len());
                self.value(index)?;
                self.step([STEP_ITEM, list, start], 0)?;
                self.movable(expr)
            }
            _ => self.value(function.definition(arguments)?),
        }
    }

    fn fold(&mut self, binding: &Binding<'g>) -> Option<()> {
        let graph = binding.body.graph();
        let (empty, combine) = match binding.binder {
            Binder::Sum => (graph.zero(), STEP_ADD),
            Binder::Product => (graph.one(), STEP_MULTIPLY),
            Binder::Integral | Binder::Root => return None,
        };
        let (outer, (index, body)) = (self.slots.len(), binding.open());
        self.count_uses(body);
        self.hoist(body, index)?;
        self.value(binding.upper)?;
        self.value(binding.lower)?;
        let slot = self.store(Some(index), true)?;
        self.store(None, true)?;
        self.value(empty)?;
        let test = self.form.steps.len();
        self.step([STEP_TEST, slot, 0], 0)?;
        self.value(body)?;
        self.step([combine, 0, 0], -1)?;
        self.step([STEP_NEXT, slot, test], 0)?;
        self.form.steps[test][2] = self.form.steps.len() as u32;
        self.slots.truncate(outer);
        Some(())
    }

    /// Works out, before a loop, the parts of its body that do not change.
    fn hoist(&mut self, body: Expr<'g>, index: Expr<'g>) -> Option<()> {
        let (mut open, mut seen) = (vec![body], Vec::new());
        while let Some(part) = open.pop() {
            if seen.contains(&part) || self.slot_of(part).is_some() {
                continue;
            }
            seen.push(part);
            if !part.depends_on(index) {
                if self.is_worth_a_slot(part) {
                    self.work_out(part)?;
                    self.store(Some(part), true)?;
                }
            } else if !matches!(part.kind(), Kind::Bind(_)) {
                part.kind().for_each_child(|child| open.push(child));
            }
            (seen.len() <= MAX_STEPS).then_some(())?;
        }
        Some(())
    }
}
