//! An interpreter of the syntax tree on concrete values: names, calls, lists and arithmetic.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::rc::Rc;

use relform_algebra::{Budget, Integer, Interval, Rational};
use relform_model::{Definition, Model, hours};
use relform_syntax::tree::{self, Comparison, Expr, ExprKind, Keyword, Unit};
use relform_syntax::{FileId, Span, with_stack};

use super::ball::{Ball, Read, Stop};
use super::blocks::Block;
use super::inputs::Inputs;
use crate::points::decimal;

/// What one node of the tree is charged.
const STEPS_OF_A_NODE: usize = 4;

#[derive(Clone)]
pub enum Value<'m> {
    Number(Ball),
    Block(Rc<Block<'m>>),
    List(Rc<[Value<'m>]>),
}

/// A name and its value. That of a statement is computed when it is first needed.
#[derive(Clone)]
pub struct Slot<'m> {
    pub name: &'m str,
    pub statement: Option<&'m tree::Statement>,
    /// With whether it was computed from the time.
    pub value: OnceCell<(Value<'m>, bool)>,
}

/// The names that an expression can see, the innermost last.
#[derive(Clone)]
pub struct Scope<'m> {
    pub file: FileId,
    pub frame: Rc<[Slot<'m>]>,
    pub bound: Vec<Slot<'m>>,
    /// Whether it is that of the claim, and not of a definition that the claim calls.
    pub is_claim: bool,
}

pub struct Reader<'m, 'g> {
    pub model: &'m Model<'g>,
    pub budget: Budget<'g>,
    pub bits: usize,
    pub time: Ball,
    /// The `let`s of a file that have another value for now, by their places.
    pub varied: Vec<(Span, Ball)>,
    /// How often the time has been read.
    pub clock_reads: usize,
    /// How often a function with breakpoints has been applied.
    pub switches: usize,
    /// A digest of the pieces that those functions have chosen.
    pub pieces: u64,
    pub inputs: Inputs,
    /// Whether no coefficient is likely to be 0 at this point unless it is everywhere.
    pub is_general: bool,
    /// Whether the quantities of blocks are read in their linearized forms.
    pub is_linearized: bool,
    /// Whether a derivative, a limit or an integral has been estimated.
    pub has_estimated: bool,
    /// How many parts have been made.
    pub parts: usize,
}

impl<'m> Slot<'m> {
    pub fn known(name: &'m str, value: Value<'m>, is_timed: bool) -> Self {
        Slot {
            name,
            statement: None,
            value: (value, is_timed).into(),
        }
    }
}

impl<'m> Scope<'m> {
    pub fn new(file: FileId, slots: Vec<Slot<'m>>) -> Self {
        Scope {
            file,
            frame: slots.into(),
            bound: Vec::new(),
            is_claim: true,
        }
    }

    pub fn slot(&self, name: &str) -> Option<&Slot<'m>> {
        self.frame
            .iter()
            .chain(&self.bound)
            .rfind(|slot| slot.name == name)
    }

    pub fn with(&self, name: &'m str, value: Ball) -> Self {
        let mut inner = self.clone();
        inner
            .bound
            .push(Slot::known(name, Value::Number(value), false));
        inner
    }
}

impl<'m> Value<'m> {
    pub fn number(self) -> Read<Ball> {
        match self {
            Value::Number(number) => Ok(number),
            _ => Err(Stop::Unread),
        }
    }

    /// The items of a list, or else the value alone.
    pub fn items(self) -> Vec<Value<'m>> {
        match self {
            Value::List(items) => items.to_vec(),
            one => vec![one],
        }
    }

    fn is_of_type(&self, name: &str) -> bool {
        let number = match self {
            Value::Number(number) => number,
            Value::Block(_) => return true,
            Value::List(items) => return items.iter().all(|item| item.is_of_type(name)),
        };
        let is_natural = |number: &Ball| number.sign().is_some_and(Ordering::is_ge);
        match name {
            "real" => true,
            "positive" => number.sign() == Some(Ordering::Greater),
            "count" => is_natural(number) && number.whole().is_ok(),
            "fraction" | "probability" => {
                is_natural(number) && is_natural(&(&Ball::integer(1) - number))
            }
            _ => is_natural(number),
        }
    }
}

pub fn require(holds: bool) -> Read<()> {
    holds.then_some(()).ok_or(Stop::Unread)
}

/// Whether a parameter is the time itself.
pub fn is_time(parameter: &tree::Parameter) -> bool {
    parameter.name.text == "t" && parameter.type_name.text == "time" && !parameter.is_list
}

impl<'m, 'g> Reader<'m, 'g> {
    pub fn spend(&self, steps: usize) -> Read<()> {
        self.budget.spend(steps).map_err(|_| Stop::Unread)
    }

    /// Records that a function with breakpoints has chosen the piece with this number.
    pub fn choose(&mut self, piece: i64) {
        self.switches += 1;
        self.pieces = (self.pieces.rotate_left(7) ^ piece as u64)
            .wrapping_add(1)
            .wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }

    pub fn exact(&self, value: Rational) -> Ball {
        Ball::Exact(value, self.bits)
    }

    pub fn number(&mut self, expr: &'m Expr, scope: &Scope<'m>) -> Read<Ball> {
        self.value(expr, scope)?.number()
    }

    pub fn value(&mut self, expr: &'m Expr, scope: &Scope<'m>) -> Read<Value<'m>> {
        self.spend(STEPS_OF_A_NODE)?;
        with_stack(|| self.dispatch(expr, scope))
    }

    fn literal(&self, written: &tree::Number, shift: i64) -> Ball {
        let digits: Integer = written.digits.parse().unwrap_or_default();
        self.exact(Rational::from(digits) * decimal(1, i64::from(written.exponent) + shift))
    }

    fn dispatch(&mut self, expr: &'m Expr, scope: &Scope<'m>) -> Read<Value<'m>> {
        Ok(Value::Number(match &expr.kind {
            ExprKind::Number(written) => self.literal(written, 0),
            ExprKind::Percent(written) => self.literal(written, -2),
            ExprKind::Unit(unit) => {
                // Only dimensions tell the unit from a user's name for it, and they are not kept here.
                let is_taken =
                    |name| scope.slot(name).is_some() || self.constant(name, scope).is_some();
                require(
                    !Unit::ALL
                        .iter()
                        .any(|(name, one)| one == unit && is_taken(name)),
                )?;
                self.exact(hours(*unit))
            }
            ExprKind::Infinity => infinity(),
            ExprKind::Negative(inner) => -&self.number(inner, scope)?,
            ExprKind::Sum(terms) => {
                let mut total = Ball::integer(0);
                for term in terms {
                    let value = self.number(&term.value, scope)?;
                    total = if term.inverse {
                        &total - &value
                    } else {
                        &total + &value
                    };
                }
                total
            }
            ExprKind::Product(factors) => {
                let mut total = Ball::integer(1);
                for factor in factors {
                    let value = self.number(&factor.value, scope)?;
                    // Bounds would make 0 of 0 times infinity.
                    let both = [total.bounds(), value.bounds()];
                    require(
                        both.iter().all(Interval::is_bounded)
                            || !both.iter().any(Interval::is_zero),
                    )?;
                    total = if factor.inverse {
                        total.over(&value)?
                    } else {
                        &total * &value
                    };
                }
                total
            }
            ExprKind::Power(pair) => {
                let (base, exponent) =
                    (self.number(&pair[0], scope)?, self.number(&pair[1], scope)?);
                self.power(&base, &exponent)?
            }
            ExprKind::Range(ends) => {
                let (low, high) = (self.number(&ends[0], scope)?, self.number(&ends[1], scope)?);
                let half = (&high - &low).over(&Ball::integer(2))?;
                self.inputs.read(expr.span, &low + &half, half)
            }
            ExprKind::Tolerance(pair) => {
                let (middle, half) = (self.number(&pair[0], scope)?, self.number(&pair[1], scope)?);
                let is_relative = matches!(pair[1].kind, ExprKind::Percent(_));
                let half = if is_relative { &middle * &half } else { half };
                self.inputs.read(expr.span, middle, half)
            }
            ExprKind::Name(name) => return self.name(name, scope),
            ExprKind::Call(call) => {
                return match self.model.meaning(scope.file, &call.name.text, true) {
                    Some(callee) => self.call(callee, &call.arguments, scope),
                    None => self.builtin(call, scope),
                };
            }
            ExprKind::List(items) => return Ok(Value::List(self.items(items, scope)?.into())),
            ExprKind::Index(pair) => {
                let items = self.value(&pair[0], scope)?.items();
                let place = usize::try_from(self.number(&pair[1], scope)?.whole()? - 1).ok();
                return place
                    .and_then(|place| items.get(place).cloned())
                    .ok_or(Stop::Unread);
            }
            ExprKind::Network(network) => return self.network(network, scope),
            ExprKind::States(states) => return self.states(states, scope),
        }))
    }

    /// The values of `exprs`, with the items of a list in its place.
    pub fn items(
        &mut self,
        exprs: impl IntoIterator<Item = &'m Expr>,
        scope: &Scope<'m>,
    ) -> Read<Vec<Value<'m>>> {
        let mut items = Vec::new();
        for expr in exprs {
            items.extend(self.value(expr, scope)?.items());
        }
        self.spend(items.len())?;
        Ok(items)
    }

    /// The definition without parameters that a name means.
    pub fn constant(&self, name: &str, scope: &Scope<'m>) -> Option<Definition<'m>> {
        let found = self.model.meaning(scope.file, name, false);
        found.filter(|one| one.written.signature.parameters.is_empty())
    }

    pub fn name(&mut self, name: &str, scope: &Scope<'m>) -> Read<Value<'m>> {
        if let Some(slot) = scope.slot(name) {
            return self.slot(slot, scope);
        }
        if name == "t" {
            self.clock_reads += 1;
            return Ok(Value::Number(self.time.clone()));
        }
        match (self.constant(name, scope), name) {
            (Some(definition), _) => self.call(definition, &[], scope),
            (_, "pi" | "π") => self
                .enclosed(self.model.graph().pi(), &[])
                .map(Value::Number),
            (_, "infinity") => Ok(Value::Number(infinity())),
            _ => Ok(Value::Number(
                self.exact(hours(Unit::named(name).ok_or(Stop::Unread)?)),
            )),
        }
    }

    fn slot(&mut self, slot: &Slot<'m>, scope: &Scope<'m>) -> Read<Value<'m>> {
        if let Some((value, is_timed)) = slot.value.get() {
            self.clock_reads += usize::from(*is_timed);
            return Ok(value.clone());
        }
        let (statement, reads) = (slot.statement.ok_or(Stop::Unread)?, self.clock_reads);
        let own = Scope {
            bound: Vec::new(),
            ..scope.clone()
        };
        let mut value = self.value(&statement.value, &own)?;
        let mut ranges = statement.names.iter().zip(&statement.ranges);
        if let Some(range) = ranges
            .find(|one| one.0.text == slot.name)
            .and_then(|one| one.1.as_ref())
        {
            value = self.parts_over(range, value, &own)?;
        } else if let (true, Value::Block(block)) = (statement.is_part, &value) {
            self.parts += 1;
            value = Value::Block(Rc::new(Block::Part(self.parts, block.clone())));
        }
        Ok(slot
            .value
            .get_or_init(|| (value, self.clock_reads > reads))
            .0
            .clone())
    }

    /// Fails unless each condition surely holds.
    pub fn assume(&mut self, conditions: &'m [tree::Condition], scope: &Scope<'m>) -> Read<()> {
        for condition in conditions {
            let mut side = |expr| self.number(expr, scope).map_err(|_| Stop::Unread);
            let sign = (&side(&condition.left)? - &side(&condition.right)?).sign();
            require(sign.is_some_and(match condition.comparison {
                Comparison::Less => Ordering::is_lt,
                Comparison::AtMost => Ordering::is_le,
                Comparison::Greater => Ordering::is_gt,
                Comparison::AtLeast => Ordering::is_ge,
                Comparison::Equal => Ordering::is_eq,
                Comparison::Unequal => Ordering::is_ne,
            }))?;
        }
        Ok(())
    }

    fn call(
        &mut self,
        callee: Definition<'m>,
        arguments: &'m [tree::Argument],
        scope: &Scope<'m>,
    ) -> Read<Value<'m>> {
        if let Some((_, value)) = self.varied.iter().rfind(|varied| varied.0 == callee.span) {
            return Ok(Value::Number(value.clone()));
        }
        let parameters = &callee.written.signature.parameters;
        let (mut slots, mut own_time) = (Vec::new(), None);
        for (place, argument) in arguments.iter().enumerate() {
            let parameter = match &argument.name {
                Some(name) => parameters.iter().find(|one| one.name.text == name.text),
                None => parameters.get(place),
            };
            let (parameter, reads) = (parameter.ok_or(Stop::Unread)?, self.clock_reads);
            let value = self.value(&argument.value, scope)?;
            require(value.is_of_type(&parameter.type_name.text))?;
            match is_time(parameter) {
                true => own_time = Some(value.number()?),
                false => slots.push(Slot::known(
                    &parameter.name.text,
                    value,
                    self.clock_reads > reads,
                )),
            }
        }
        match own_time {
            Some(time) => self.at_time(time, |this| this.body(callee, slots)),
            None if callee.keyword == Keyword::Block => self.block(callee, slots),
            None => self.body(callee, slots),
        }
    }

    /// The result of a definition for these parameters.
    pub fn body(&mut self, callee: Definition<'m>, mut slots: Vec<Slot<'m>>) -> Read<Value<'m>> {
        for statement in &callee.written.statements {
            slots.extend(statement.names.iter().map(|name| Slot {
                name: &name.text,
                statement: Some(statement),
                value: OnceCell::new(),
            }));
        }
        let scope = Scope {
            is_claim: false,
            ..Scope::new(callee.file, slots)
        };
        let first = self.parts + 1;
        self.assume(&callee.written.signature.conditions, &scope)?;
        match self.value(&callee.written.result, &scope)? {
            value if self.parts < first => Ok(value),
            Value::Block(block) => Ok(Value::Block(Rc::new(Block::Assembly(
                first..self.parts + 1,
                block,
            )))),
            value => require(matches!(value, Value::Number(_))).map(|()| value),
        }
    }

    pub fn at_time<T>(&mut self, time: Ball, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.time, time);
        let result = work(self);
        self.time = outer;
        result
    }
}

/// Stands for infinity: it overlaps whatever is seen to grow without bound.
pub fn infinity() -> Ball {
    Ball::Near(Interval::from_f64s(f64::MAX, f64::INFINITY))
}
