//! Uncertain inputs. Each one written is one source of error, however often it is reached.

use relform_algebra::{Expr, Rational};
use relform_syntax::tree::{self, ExprKind};
use relform_syntax::{Diagnostic, Span};
use rustc_hash::FxHashMap;

use super::Elaborator;
use super::domain::{Need, between, settle};
use super::fault::Outcome;
use super::scope::Scope;
use super::term::Number;
use crate::{Comparison, Dimension, Input};

/// The inputs met so far, in that order.
#[derive(Default)]
pub(super) struct Inputs<'g> {
    all: Vec<Input<'g>>,
    by_symbol: FxHashMap<Expr<'g>, usize>,
    /// A range inside a definition is another input for other arguments.
    by_place: FxHashMap<(Span, [Number<'g>; 2]), Expr<'g>>,
    symbol_names: FxHashMap<String, usize>,
}

/// The words from which a new input takes its name.
#[derive(Clone, Copy, Default)]
pub(super) struct Naming {
    /// The name of the `let`, part or definition at hand, and its value.
    holder: Option<(Span, Span)>,
    /// The name of the parameter whose argument is at hand.
    pub parameter: Option<Span>,
}

impl<'g> Inputs<'g> {
    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    pub fn holds(&self, symbol: Expr<'g>) -> bool {
        self.by_symbol.contains_key(&symbol)
    }

    pub fn get(&self, symbol: Expr<'g>) -> Option<&Input<'g>> {
        self.by_symbol.get(&symbol).map(|&place| &self.all[place])
    }

    /// The inputs among `symbols`, in the order in which they were met. No two have one name.
    pub fn among(&self, symbols: impl IntoIterator<Item = Expr<'g>>) -> Vec<Input<'g>> {
        let places = symbols.into_iter().filter_map(|s| self.by_symbol.get(&s));
        let mut places: Vec<usize> = places.copied().collect();
        places.sort_unstable();
        places.dedup();
        let mut uses: FxHashMap<&str, usize> = FxHashMap::default();
        let named_apart = |place: usize| {
            let mut input = self.all[place].clone();
            let uses = uses.entry(&self.all[place].name).or_default();
            *uses += 1;
            if *uses > 1 {
                input.name += &format!(" ({uses})");
            }
            input
        };
        places.into_iter().map(named_apart).collect()
    }

    fn add(
        &mut self,
        (name, short): (String, String),
        ends: [Expr<'g>; 2],
        power: Rational,
    ) -> Expr<'g> {
        let graph = ends[0].graph();
        let uses = self.symbol_names.entry(short.clone()).or_default();
        *uses += 1;
        let short = match *uses {
            1 => short,
            uses => format!("{short}_{uses}"),
        };
        let symbol = graph.fresh(&short, between(ends[0], ends[1]));
        self.by_symbol.insert(symbol, self.all.len());
        self.all.push(Input {
            name,
            symbol,
            lower: ends[0],
            upper: ends[1],
            dimension: Dimension(power),
        });
        symbol
    }
}

impl<'g> Elaborator<'_, 'g> {
    /// Runs `work` on the value of a `let`, a part or a definition.
    pub(super) fn held_by<T>(
        &mut self,
        name: Span,
        value: Span,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let inner = Naming {
            holder: Some((name, value)),
            parameter: None,
        };
        let outer = std::mem::replace(&mut self.naming, inner);
        let result = work(self);
        self.naming = outer;
        result
    }

    /// The name of the input at `span` in a table, and in a formula.
    fn input_names(&self, span: Span) -> (String, String) {
        let text = |span| self.sources.slice(span);
        match (self.naming.holder, self.naming.parameter.map(text)) {
            (Some((name, value)), _) if value == span => (text(name).into(), text(name).into()),
            (Some((name, _)), Some(parameter)) => (
                format!("{}.{parameter}", text(name)),
                format!("{parameter}_{}", text(name)),
            ),
            (Some((name, _)), None) => (text(name).into(), format!("x_{}", text(name))),
            (None, parameter) => (self.quote(span), parameter.unwrap_or("x").into()),
        }
    }

    fn operands(
        &mut self,
        [first, second]: &[tree::Expr; 2],
        scope: Scope<'_, 'g>,
    ) -> Outcome<[(Number<'g>, Span); 2]> {
        Ok([
            (self.number(first, scope)?, first.span),
            (self.number(second, scope)?, second.span),
        ])
    }

    pub(super) fn range(
        &mut self,
        ends: &[tree::Expr; 2],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let [low, high] = self.operands(ends, scope)?;
        let strict = Scope {
            lenient: false,
            ..scope
        };
        let power = self.agree([low, high], "be the ends of one range", strict)?;
        let (low, high) = (low.0.value, high.0.value);
        let demand = "this range is reversed: write its lower end first".to_owned();
        self.require(Need::new(
            (low, Comparison::AtMost, high),
            power,
            demand,
            span,
        ))?;
        self.source([low, high], power, span, |share| {
            low * (1 - share) / 2 + high * (1 + share) / 2
        })
    }

    pub(super) fn tolerance(
        &mut self,
        pair: &[tree::Expr; 2],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let [middle, half] = self.operands(pair, scope)?;
        let is_relative = matches!(pair[1].kind, ExprKind::Percent(_));
        let strict = Scope {
            lenient: false,
            ..scope
        };
        let power = match is_relative {
            true => middle.0.power,
            false => self.agree([middle, half], "be a value and its tolerance", strict)?,
        };
        let demand = "a tolerance must be 0 or more".to_owned();
        let sides = (self.graph.zero(), Comparison::AtMost, half.0.value);
        self.require(Need {
            is_reversed: true,
            ..Need::new(sides, half.0.power, demand, half.1)
        })?;
        let (middle, half) = (middle.0.value, half.0.value);
        let width = if is_relative {
            middle.abs() * half
        } else {
            half
        };
        let ends = [middle - width, middle + width];
        self.source(ends, power, span, |share| match is_relative {
            true => middle * (1 + half * share),
            false => middle + half * share,
        })
    }

    /// The value that lies between `ends`. Where they hold symbols, the input is a share from -1 to
    /// 1, and `value` gives the value at each share.
    fn source(
        &mut self,
        ends: [Expr<'g>; 2],
        power: Expr<'g>,
        span: Span,
        value: impl FnOnce(Expr<'g>) -> Expr<'g>,
    ) -> Outcome<Number<'g>> {
        ends.iter().try_for_each(|&end| self.defined(end))?;
        if ends.iter().any(|end| end.is_infinite()) {
            let error = Diagnostic::error("an uncertain input needs finite ends, to have a middle");
            return Err(error.at(span).into());
        }
        if ends[0] == ends[1] {
            return Ok(Number {
                value: ends[0],
                power,
            });
        }
        let is_constant = ends.iter().all(|end| end.symbols().is_empty());
        let dimension = power.as_number().filter(|_| is_constant);
        let place = (span, ends.map(|value| Number { value, power }));
        let symbol = match self.cache.inputs.by_place.get(&place) {
            Some(&symbol) => symbol,
            None => {
                let names = self.input_names(span);
                let inputs = &mut self.cache.inputs;
                let symbol = match dimension {
                    Some(power) => inputs.add(names, ends, power.clone()),
                    None => {
                        let names = (names.0, "share".to_owned());
                        inputs.add(names, [-self.graph.one(), self.graph.one()], Rational::ZERO)
                    }
                };
                inputs.by_place.insert(place, symbol);
                symbol
            }
        };
        Ok(Number {
            value: dimension.map_or_else(|| value(symbol), |_| symbol),
            power,
        })
    }

    /// `nominal(e)`: the value with each uncertain input at its midpoint.
    pub(super) fn nominal(&mut self, number: Number<'g>, span: Span) -> Outcome<Number<'g>> {
        let inputs = self.cache.inputs.among(number.value.symbols());
        let middles: Vec<_> = inputs.iter().map(|i| (i.symbol, i.midpoint())).collect();
        let value = self.value_at(number.value, &middles, span)?;
        Ok(Number { value, ..number })
    }

    /// `deviation(e)`: the sum, over the uncertain inputs, of the size of the derivative times the half-width.
    pub(super) fn deviation(&mut self, number: Number<'g>, span: Span) -> Outcome<Number<'g>> {
        let inputs = self.cache.inputs.among(number.value.symbols());
        self.spend(
            inputs.len().saturating_mul(number.value.nodes().len()),
            span,
        )?;
        let mut terms = Vec::new();
        for input in inputs {
            let derivative = self.nominal(number.map(|value| value.diff(input.symbol)), span)?;
            terms.push(size(derivative.value) * (input.upper - input.lower) / 2);
        }
        Ok(number.map(|_| self.graph.sum(terms)))
    }
}

/// `abs(value)`, without the `abs` where the sign is known, so that it can be proved equal to a formula.
fn size(value: Expr) -> Expr {
    match settle(Comparison::AtMost, value) {
        Some(true) => value,
        _ if settle(Comparison::AtMost, -value) == Some(true) => -value,
        _ => value.abs(),
    }
}
