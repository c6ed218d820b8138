//! Makes the dimensions of an expression agree, by the powers of an hour that it lacks. An hour is 1, so
//! no value changes: `exp(-0.003*t)` becomes `exp(-0.003*t/h)`, and nothing rests on a guessed dimension.

use relform_syntax::latex::Build;
use relform_syntax::tree::{Expr, ExprKind, Operand, Unit};
use relform_syntax::{Span, with_stack};

use super::names::{free_names, has_decimals};
use super::types::Types;

/// The value of a whole number or a fraction of two, with any sign.
pub fn constant(expr: &Expr) -> Option<f64> {
    match &expr.kind {
        ExprKind::Number(number) => number.to_string().parse().ok(),
        ExprKind::Negative(inner) => constant(inner).map(|value| -value),
        ExprKind::Product(factors) if factors.len() == 2 && factors[1].inverse => {
            Some(constant(&factors[0].value)? / constant(&factors[1].value)?)
        }
        _ => None,
    }
    // Other fractions would not add exactly.
    .filter(|value: &f64| (4.0 * value).fract() == 0.0 && value.abs() < 1e3)
}

/// An expression whose dimensions agree.
#[derive(Clone, Debug)]
pub struct Repair {
    pub expr: Expr,
    /// Its power of time, unless it is 0 or infinite and so has any.
    pub power: Option<f64>,
    /// The places at which symbols clashed, and no measured number can have lacked its unit.
    pub clashes: Vec<Span>,
}

/// The parameters of a formula, and its power of time.
type Signature = (Vec<String>, f64);

pub struct Repairer<'a> {
    pub types: &'a Types,
    /// That of a formula of the draft, by its name.
    pub signature: &'a dyn Fn(&str) -> Option<Signature>,
}

impl Repairer<'_> {
    pub fn repair(&self, expr: &Expr) -> Repair {
        let mut repair = Repair {
            expr: expr.clone(),
            power: None,
            clashes: Vec::new(),
        };
        repair.power = self.mend(&mut repair.expr, &mut repair.clashes);
        repair
    }

    /// Gives a repaired expression another dimension.
    pub fn convert(&self, repair: &mut Repair, wanted: f64) {
        self.coerce(&mut repair.expr, repair.power, wanted, &mut repair.clashes);
        repair.power = Some(wanted);
    }

    fn coerce(&self, expr: &mut Expr, power: Option<f64>, wanted: f64, clashes: &mut Vec<Span>) {
        let Some(gap) = power.map(|power| wanted - power).filter(|gap| *gap != 0.0) else {
            return;
        };
        let is_measured = expr
            .nodes()
            .any(|node| node.as_count().is_some_and(|count| count > 4));
        if !has_decimals(expr) && !is_measured && !free_names(expr).is_empty() {
            clashes.push(expr.span);
        }
        let build = Build(expr.span);
        let mut hour = build.node(ExprKind::Unit(Unit::Hour));
        if self.types.has_own_h {
            // Only straight after a number is `h` the hour, where the paper has its own.
            hour = build.product([(false, build.integer(1)), (false, hour)]);
        }
        let quarters = (4.0 * gap.abs()).round() as i64;
        let value = match (quarters / 4, quarters % 4) {
            (1, 0) => hour,
            (whole, 0) => build.power(hour, build.integer(whole)),
            _ => build.power(hour, build.over(build.integer(quarters), build.integer(4))),
        };
        let inverse = gap < 0.0;
        let mut target = expr;
        while let ExprKind::Negative(_) = target.kind {
            target = target.operands_mut().remove(0);
        }
        match &mut target.kind {
            ExprKind::Product(factors) => factors.push(Operand { inverse, value }),
            _ => *target = build.product([(false, target.clone()), (inverse, value)]),
        }
    }

    /// Gives some operands one dimension: that of the first with a symbol and no measured number, if any is so.
    fn agree(
        &self,
        operands: Vec<(&mut Expr, Option<f64>)>,
        clashes: &mut Vec<Span>,
    ) -> Option<f64> {
        let rank = |(expr, _): &&(&mut Expr, Option<f64>)| match free_names(expr).is_empty() {
            _ if expr
                .nodes()
                .any(|node| matches!(node.kind, ExprKind::Unit(_))) =>
            {
                0
            }
            true if expr.as_count().is_some_and(|count| count <= 4) => 1,
            false if !has_decimals(expr) => 1,
            _ => 2,
        };
        let wanted = operands
            .iter()
            .filter(|one| one.1.is_some())
            .min_by_key(rank)?
            .1?;
        for (expr, power) in operands {
            self.coerce(expr, power, wanted, clashes);
        }
        Some(wanted)
    }

    fn mend(&self, expr: &mut Expr, clashes: &mut Vec<Span>) -> Option<f64> {
        let powers: Vec<Option<f64>> = expr
            .operands_mut()
            .into_iter()
            .map(|one| with_stack(|| self.mend(one, clashes)))
            .collect();
        let of_name = |name: &str| self.types.of(name).power();
        let (mut wanted, mut result): (Vec<Option<f64>>, _) =
            (vec![Some(0.0); powers.len()], Some(0.0));
        match &expr.kind {
            ExprKind::Number(number) => {
                return (!number.digits.trim_matches('0').is_empty()).then_some(0.0);
            }
            ExprKind::Infinity => return None,
            ExprKind::Unit(unit) => return Some(if *unit == Unit::Fit { -1.0 } else { 1.0 }),
            ExprKind::Name(name) => return Some(if name == "pi" { 0.0 } else { of_name(name) }),
            ExprKind::Negative(_) | ExprKind::Index(_) => return powers[0],
            ExprKind::Sum(_) | ExprKind::Tolerance(_) => {
                return self.agree(
                    expr.operands_mut().into_iter().zip(powers).collect(),
                    clashes,
                );
            }
            ExprKind::Product(factors) => {
                return factors
                    .iter()
                    .zip(powers)
                    .map(|(one, power)| Some(if one.inverse { -power? } else { power? }))
                    .sum();
            }
            ExprKind::Power(pair) => match constant(&pair[1])
                .filter(|exponent| (4.0 * exponent * powers[0].unwrap_or(0.0)).fract() == 0.0)
            {
                Some(exponent) => return powers[0].map(|power| power * exponent),
                None => {
                    // `t^beta` is meant as a number of hours, and is no slip.
                    let mut parts = expr.operands_mut();
                    let is_converted = powers[0].is_some_and(|power| power != 0.0);
                    self.coerce(parts[0], powers[0], 0.0, &mut Vec::new());
                    self.coerce(parts[1], powers[1], 0.0, clashes);
                    if is_converted {
                        clashes.push(Span::default());
                    }
                    return result;
                }
            },
            ExprKind::Call(call) => {
                let name_at = |place: usize| call.arguments.get(place)?.value.as_name();
                match (call.name.text.as_str(), (self.signature)(&call.name.text)) {
                    (_, Some((parameters, power))) => {
                        (wanted, result) = (
                            parameters.iter().map(|name| Some(of_name(name))).collect(),
                            Some(power),
                        )
                    }
                    ("sqrt", _) if powers[0].is_none_or(|power| (2.0 * power).fract() == 0.0) => {
                        return powers[0].map(|power| power / 2.0);
                    }
                    ("abs" | "min" | "max", _) => {
                        return self.agree(
                            expr.operands_mut().into_iter().zip(powers).collect(),
                            clashes,
                        );
                    }
                    ("if_less", _) => {
                        let mut compared: Vec<_> =
                            expr.operands_mut().into_iter().zip(powers).collect();
                        let chosen = compared.split_off(2);
                        self.agree(compared, clashes);
                        return self.agree(chosen, clashes);
                    }
                    ("diff", _) => return Some(powers[0].unwrap_or(0.0) - powers[1]?),
                    ("at" | "limit", _) => {
                        wanted = call
                            .arguments
                            .iter()
                            .map(|one| Some(of_name(&one.name.as_ref()?.text)))
                            .collect();
                        result = powers[0];
                    }
                    ("sum", _) if powers.len() == 4 => {
                        (wanted[0], wanted[3], result) = (None, None, powers[3])
                    }
                    ("product", _) if powers.len() == 4 => {
                        self.coerce(
                            expr.operands_mut().remove(3),
                            powers[3],
                            0.0,
                            &mut Vec::new(),
                        );
                        if powers[3].is_some_and(|power| power != 0.0) {
                            clashes.push(Span::default());
                        }
                        return result;
                    }
                    ("integral", _) if powers.len() == 4 => {
                        let variable = name_at(0).map(of_name);
                        wanted = vec![None, variable, variable, None];
                        result = powers[3]
                            .zip(variable)
                            .map(|(body, variable)| body + variable);
                    }
                    ("len", _) => return result,
                    ("ln", _) => {
                        self.coerce(
                            expr.operands_mut().remove(0),
                            powers[0],
                            0.0,
                            &mut Vec::new(),
                        );
                        return result;
                    }
                    _ => {}
                }
            }
            _ => {}
        }
        for ((operand, power), wanted) in expr.operands_mut().into_iter().zip(powers).zip(wanted) {
            if let Some(wanted) = wanted {
                self.coerce(operand, power, wanted, clashes);
            }
        }
        result
    }
}

impl Repair {
    /// The first place at which dimensions surely clash. There is none where a time is raised to a
    /// symbol's power, since the rest of such a formula has dimensions that the language lacks.
    pub fn clash(&self) -> Option<Span> {
        let is_excused = self.clashes.contains(&Span::default());
        self.clashes.first().copied().filter(|_| !is_excused)
    }
}
