//! Builds the expressions of the tree from pest's flat runs of operands and operators.
//!
//! From loosest to tightest: `..` and `+-`; `+ -`; `* /`; a sign; a number's unit; `^`.

use relform_grammar::Rule;

use crate::limits::MAX_NESTING;
use crate::numbers::number;
use crate::reader::{Pair, Reader, next, too_deep};
use crate::tree::{Argument, Call, Expr, ExprKind, Link, Network, Operand, Unit};
use crate::{Diagnostic, Span, with_stack};

type Run<'a> = std::iter::Peekable<pest::iterators::Pairs<'a, Rule>>;
type Built = Result<Expr, Diagnostic>;

fn take<'a>(run: &mut Run<'a>, rules: &[Rule]) -> Option<Pair<'a>> {
    run.next_if(|pair| rules.contains(&pair.as_rule()))
}

fn binary(kind: fn(Box<[Expr; 2]>) -> ExprKind, left: Expr, right: Expr) -> Expr {
    Expr {
        span: left.span.to(right.span),
        kind: kind(Box::new([left, right])),
    }
}

fn flat(kind: fn(Vec<Operand>) -> ExprKind, first: Expr, mut rest: Vec<Operand>) -> Expr {
    let Some(last) = rest.last() else {
        return first;
    };
    let span = first.span.to(last.value.span);
    rest.insert(
        0,
        Operand {
            inverse: false,
            value: first,
        },
    );
    Expr {
        kind: kind(rest),
        span,
    }
}

impl<'a> Reader<'a> {
    pub(crate) fn expression(&self, pair: Pair<'a>, depth: usize) -> Built {
        with_stack(|| {
            let run = &mut pair.into_inner().peekable();
            let left = self.sum(run, depth)?;
            let Some(sign) = run.next() else {
                return Ok(left);
            };
            let right = self.sum(run, depth)?;
            if let Some(second) = run.next() {
                return Err(Diagnostic::error("one uncertain input has two ranges")
                    .label(self.span(&second), "the second")
                    .label(self.span(&sign), "the first")
                    .help("put each in brackets, as in `(1 .. 2) + (3 +- 1)`"));
            }
            Ok(binary(
                if sign.as_rule() == Rule::through {
                    ExprKind::Range
                } else {
                    ExprKind::Tolerance
                },
                left,
                right,
            ))
        })
    }

    fn sum(&self, run: &mut Run<'a>, depth: usize) -> Built {
        let first = self.product(run, depth)?;
        let mut rest: Vec<Operand> = Vec::new();
        while let Some(sign) = take(run, &[Rule::plus, Rule::minus]) {
            let (inverse, value) = (sign.as_rule() == Rule::minus, self.product(run, depth)?);
            if rest.is_empty() {
                self.refuse_dashed_range(&first, &value)?;
            }
            rest.push(Operand { inverse, value });
        }
        Ok(flat(ExprKind::Sum, first, rest))
    }

    fn product(&self, run: &mut Run<'a>, depth: usize) -> Built {
        let first = self.signed(run, depth)?;
        self.refuse_fallen_exponent(None, &first)?;
        let mut rest: Vec<Operand> = Vec::new();
        while let Some(sign) = take(run, &[Rule::times, Rule::over]) {
            let inverse = sign.as_rule() == Rule::over;
            let mut value = self.signed(run, depth)?;
            if !inverse {
                self.refuse_fallen_exponent(Some(sign.as_str()), &value)?;
            }
            if inverse && self.is_number(rest.last().map_or(&first, |last| &last.value)) {
                self.read_as_unit(&mut value);
            }
            rest.push(Operand { inverse, value });
        }
        Ok(flat(ExprKind::Product, first, rest))
    }

    /// Whether `expr` is written as a plain number, such as `-2e-3` or `10^-6`.
    fn is_number(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Number(_) | ExprKind::Percent(_) => {
                !self.text[expr.span.range()].starts_with('(')
            }
            ExprKind::Negative(inner) => self.is_number(inner),
            ExprKind::Power(pair) => pair.iter().all(|side| self.is_number(side)),
            _ => false,
        }
    }

    /// Makes the `h` of `2e-3/h` or `2e-3/h^2` the unit. In brackets it stays a name.
    fn read_as_unit(&self, expr: &mut Expr) {
        match &mut expr.kind {
            ExprKind::Name(_) => {
                if let Some(unit) = Unit::named(&self.text[expr.span.range()]) {
                    expr.kind = ExprKind::Unit(unit);
                }
            }
            ExprKind::Power(pair) if pair[0].span.start == expr.span.start => {
                self.read_as_unit(&mut pair[0])
            }
            _ => {}
        }
    }

    fn signed(&self, run: &mut Run<'a>, depth: usize) -> Built {
        let (value, unit) = self.signed_and_unit(run, depth)?;
        Ok(flat(
            ExprKind::Product,
            value,
            unit.into_iter()
                .map(|value| Operand {
                    inverse: false,
                    value,
                })
                .collect(),
        ))
    }

    /// A signed power, and apart from it the unit that follows: that of `10^6 h` belongs to the whole power.
    fn signed_and_unit(
        &self,
        run: &mut Run<'a>,
        depth: usize,
    ) -> Result<(Expr, Option<Expr>), Diagnostic> {
        let pair = next(run);
        let span = self.span(&pair);
        if depth > MAX_NESTING {
            return Err(too_deep(span));
        }
        let deeper = |run: &mut Run<'a>| with_stack(|| self.signed_and_unit(run, depth + 1));
        match pair.as_rule() {
            Rule::plus => deeper(run).map(|(inner, unit)| {
                (
                    Expr {
                        span: span.to(inner.span),
                        ..inner
                    },
                    unit,
                )
            }),
            Rule::minus => {
                let (inner, unit) = deeper(run)?;
                Ok((
                    Expr {
                        span: span.to(inner.span),
                        kind: ExprKind::Negative(Box::new(inner)),
                    },
                    unit,
                ))
            }
            _ => {
                let (value, unit) = self.term(pair, depth)?;
                if take(run, &[Rule::caret]).is_none() {
                    return Ok((value, unit));
                }
                match (unit, deeper(run)?) {
                    (None, (exponent, unit)) => {
                        Ok((binary(ExprKind::Power, value, exponent), unit))
                    }
                    (Some(unit), (exponent, None)) => {
                        Ok((value, Some(binary(ExprKind::Power, unit, exponent))))
                    }
                    (Some(_), (_, Some(second))) => {
                        Err(Diagnostic::error("this number has two units")
                            .at(second.span)
                            .help("join them with `*`"))
                    }
                }
            }
        }
    }

    fn term(&self, pair: Pair<'a>, depth: usize) -> Result<(Expr, Option<Expr>), Diagnostic> {
        let pieces = &mut pair.into_inner().peekable();
        let mut value = self.primary(pieces, depth)?;
        let mut unit = None;
        for (count, suffix) in pieces.enumerate() {
            let span = self.span(&suffix);
            if suffix.as_rule() == Rule::unit {
                let kind = Unit::named(suffix.as_str()).map(ExprKind::Unit);
                unit = kind.map(|kind| Expr { kind, span });
                continue;
            }
            let target = unit.as_mut().unwrap_or(&mut value);
            let base = std::mem::replace(
                target,
                Expr {
                    kind: ExprKind::Infinity,
                    span,
                },
            );
            *target = if suffix.as_rule() == Rule::index {
                let position =
                    self.expression(next(&mut suffix.into_inner()), depth + count + 1)?;
                Expr {
                    span: base.span.to(span),
                    kind: ExprKind::Index(Box::new([base, position])),
                }
            } else {
                binary(ExprKind::Power, base, superscript(suffix.as_str(), span)?)
            };
        }
        Ok((value, unit))
    }

    fn primary(&self, pieces: &mut Run<'a>, depth: usize) -> Built {
        let pair = next(pieces);
        let mut span = self.span(&pair);
        let kind = match pair.as_rule() {
            Rule::number => {
                let number = number(pair.as_str(), span)?;
                match take(pieces, &[Rule::percent]) {
                    Some(sign) => {
                        span = span.to(self.span(&sign));
                        ExprKind::Percent(number)
                    }
                    None => ExprKind::Number(number),
                }
            }
            Rule::name => match take(pieces, &[Rule::arguments]) {
                Some(arguments) => {
                    span = span.to(self.span(&arguments));
                    let arguments = self.arguments(arguments, depth + 1)?;
                    ExprKind::Call(Box::new(Call {
                        name: self.name(&pair),
                        arguments,
                    }))
                }
                None => ExprKind::Name(self.name(&pair).text),
            },
            Rule::group => {
                self.expression(next(&mut pair.into_inner()), depth + 1)?
                    .kind
            }
            Rule::latex => self.latex(&pair)?.kind,
            Rule::list => ExprKind::List(
                pair.into_inner()
                    .map(|item| self.expression(item, depth + 1))
                    .collect::<Result<_, _>>()?,
            ),
            Rule::graph => match next(&mut pair.into_inner()) {
                graph if graph.as_rule() == Rule::network => {
                    ExprKind::Network(Box::new(self.network(graph)))
                }
                graph => ExprKind::States(Box::new(self.states(graph, depth + 1)?)),
            },
            _ => ExprKind::Infinity,
        };
        Ok(Expr { kind, span })
    }

    fn arguments(&self, pair: Pair<'a>, depth: usize) -> Result<Vec<Argument>, Diagnostic> {
        let pieces = &mut pair.into_inner().peekable();
        let mut arguments = Vec::new();
        while pieces.peek().is_some() {
            let name = take(pieces, &[Rule::name]).map(|name| self.name(&name));
            arguments.push(Argument {
                name,
                value: self.expression(next(pieces), depth)?,
            });
        }
        Ok(arguments)
    }

    fn network(&self, pair: Pair<'a>) -> Network {
        let mut network = Network::default();
        for line in pair.into_inner() {
            match line.as_rule() {
                Rule::junctions => network
                    .junctions
                    .extend(line.into_inner().skip(1).map(|name| self.name(&name))),
                Rule::path => {
                    let mut steps = line.into_inner();
                    let mut from = self.name(&next(&mut steps));
                    while let Some(link) = steps.next() {
                        let to = self.name(&next(&mut steps));
                        let from = std::mem::replace(&mut from, to.clone());
                        network.links.push(Link {
                            from,
                            to,
                            both_ways: link.as_rule() == Rule::both_ways,
                        });
                    }
                }
                _ => {}
            }
        }
        network
    }
}

fn superscript(text: &str, span: Span) -> Built {
    let plain = |raised| {
        "⁰¹²³⁴⁵⁶⁷⁸⁹"
            .chars()
            .zip('0'..='9')
            .find(|&(known, _)| known == raised)
            .map(|(_, digit)| digit)
    };
    let size = Expr {
        kind: ExprKind::Number(number(
            &text.chars().filter_map(plain).collect::<String>(),
            span,
        )?),
        span,
    };
    Ok(if text.starts_with('⁻') {
        Expr {
            kind: ExprKind::Negative(Box::new(size)),
            span,
        }
    } else {
        size
    })
}
