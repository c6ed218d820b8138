//! Claims. A clash of dimensions inside a side is recorded, for the audit to refute.

use crate::NoForm;
use relform_algebra::{Expr, Function, Graph, Rational};
use relform_syntax::tree::{self, ExprKind};
use relform_syntax::{Diagnostic, Span};

use super::any_block::StandIns;
use super::domain::Need;
use super::fault::{Cause, Fault, Outcome};
use super::item::{Errors, fixed_dimension};
use super::scope::{Frame, Scope};
use super::signature::{frame_of, parameters};
use super::term::{Entry, Number, Term};
use super::{Elaborator, any_block, arithmetic, dimension, lifetimes, provisos};
use crate::files::Viewpoint;
use crate::{Claim, Dimension, DimensionFault, Limit, Parameter, Proviso, Relation};

/// The highest power that `to order` may name.
const MAX_ORDER: i64 = 100;

/// A claim as it is written, and what it means.
#[derive(Clone, Debug)]
pub struct Stated<'g> {
    /// The text in its quotes.
    pub id: String,
    /// Its doc comment; empty if it has none.
    pub doc: String,
    /// The note, if it is marked as a known erratum.
    pub erratum: Option<String>,
    /// From its keyword to its end.
    pub span: Span,
    /// Its left side.
    pub left_span: Span,
    /// Its right side.
    pub right_span: Span,
    /// The claim, or why its sides are too hard to work out.
    pub claim: Result<Claim<'g>, Diagnostic>,
    pub(crate) case: Case<'g>,
}

/// Which claim is meant, and how its parameters are stood in for.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Case<'g> {
    /// The file, and the claim's place in it.
    pub(crate) place: (usize, usize),
    /// Numbers for some of its parameters and the lengths of its lists, if it is one of the claim's cases.
    pub(super) sizes: Vec<(Expr<'g>, Expr<'g>)>,
    pub(super) stand_ins: StandIns,
}

/// A claim as far as the end of its left side.
#[derive(Clone)]
pub(super) struct LeftSide<'g> {
    case: Case<'g>,
    values: Vec<Term<'g>>,
    own: Vec<Need<'g>>,
    number: Number<'g>,
    needs: Vec<Need<'g>>,
    clashes: Vec<Diagnostic>,
    takes_limit: bool,
    provisos: Vec<Proviso<'g>>,
    parameters: Vec<Parameter<'g>>,
    takes_blocks: bool,
}

/// A parameter's value with the pins put in. A list whose length is pinned is written out.
fn with_pins<'g>(graph: Graph<'g>, value: &Term<'g>, pins: &[(Expr<'g>, Expr<'g>)]) -> Term<'g> {
    let list = match value {
        Term::List(list) => list.symbol(),
        _ => None,
    };
    let written_out = list.and_then(|list| {
        let length = Expr::apply(Function::Length, vec![list.value]).substitute(pins);
        let item = |i| list.map(|list| Expr::apply(Function::Item, vec![list, graph.integer(i)]));
        let items = (1..=length.as_integer()?).map(|i| Entry::one(Term::Number(item(i))));
        Some(Term::list(items.collect()))
    });
    let pinned = &mut |number: Number<'g>| number.map(|value| value.substitute(pins));
    written_out.as_ref().unwrap_or(value).map_numbers(pinned)
}

fn lenient<'a, 'g>(frame: &'a Frame<'a, 'g>) -> Scope<'a, 'g> {
    Scope {
        lenient: true,
        ..Scope::of(frame)
    }
}

/// Whether an expression is made of numbers and units alone.
fn is_written_out(expr: &tree::Expr) -> bool {
    match &expr.kind {
        ExprKind::Number(_) | ExprKind::Percent(_) | ExprKind::Unit(_) => true,
        ExprKind::Name(name) => tree::Unit::named(name).is_some(),
        ExprKind::Negative(inner) => is_written_out(inner),
        ExprKind::Power(pair) => pair.iter().all(is_written_out),
        ExprKind::Product(factors) => factors.iter().all(|factor| is_written_out(&factor.value)),
        _ => false,
    }
}

impl<'m, 'g> Elaborator<'m, 'g> {
    pub fn claims(&mut self) -> Result<Vec<Stated<'g>>, Vec<Diagnostic>> {
        let (mut stated, mut errors) = (Vec::new(), Errors::default());
        for &file in &self.files.named {
            for index in 0..self.files.tree(file).claims.len() {
                match self.stated((file, index)) {
                    Ok(one) => stated.push(one),
                    Err(fault) => errors.add(fault),
                }
                if errors.is_full() {
                    return errors.or(stated);
                }
            }
        }
        errors.or(stated)
    }

    pub fn claim_again(&mut self, other: &Stated<'g>) -> Result<Stated<'g>, Vec<Diagnostic>> {
        Ok(self.stated(other.case.place)?)
    }

    fn stated(&mut self, place: (usize, usize)) -> Outcome<Stated<'g>> {
        let written = self.written(place).0;
        let mut case = Case {
            place,
            ..Case::default()
        };
        let claim = match self.work_out(&mut case) {
            Err(fault) if matches!(fault.cause, Cause::Hard | Cause::Effort) => {
                Err(*fault.diagnostic)
            }
            claim => Ok(claim?),
        };
        Ok(Stated {
            id: written.id.text.clone(),
            doc: written.doc.clone(),
            erratum: written.erratum.as_ref().map(|note| note.text.clone()),
            span: written.span,
            left_span: written.left.span,
            right_span: written.right.span,
            claim,
            case,
        })
    }

    /// The claim in this case. Its blocks become Weibull laws if it asks too much of them.
    pub(super) fn work_out(&mut self, case: &mut Case<'g>) -> Outcome<Claim<'g>> {
        let written = self.written(case.place).0;
        let mut claim = self.in_case(case);
        if written.signature.parameters.iter().any(any_block::is_block) {
            for stand_ins in [StandIns::WithRepair, StandIns::Samples] {
                if claim.is_err() {
                    case.stand_ins = stand_ins;
                    claim = self.in_case(case);
                }
            }
        }
        claim
    }

    fn in_case(&mut self, case: &Case<'g>) -> Outcome<Claim<'g>> {
        let left = self.left_side(case, &[])?;
        self.claim(left, &self.written(case.place).0.right)
    }

    pub fn about_lifetimes(&mut self, stated: &Stated<'g>) -> Option<Stated<'g>> {
        let case = Case {
            stand_ins: StandIns::Lifetimes,
            ..stated.case.clone()
        };
        let claim = (stated.case.stand_ins == StandIns::Samples).then(|| self.in_case(&case));
        Some(Stated {
            claim: Ok(claim?.ok()?),
            case,
            ..stated.clone()
        })
    }

    pub fn restate(
        &mut self,
        stated: &Stated<'g>,
        right: &tree::Expr,
    ) -> Result<Claim<'g>, Vec<Diagnostic>> {
        let left = match self.cache.left.take() {
            Some(left) if left.case == stated.case => left,
            _ => self.left_side(&stated.case, &[])?,
        };
        self.cache.left = Some(left.clone());
        Ok(self.claim(left, right)?)
    }

    pub fn pinned(
        &mut self,
        stated: &Stated<'g>,
        right: Option<&tree::Expr>,
        pins: &[(Expr<'g>, Expr<'g>)],
    ) -> Result<Option<Claim<'g>>, Vec<Diagnostic>> {
        let right = right.unwrap_or(&self.written(stated.case.place).0.right);
        let left = self.left_side(&stated.case, pins);
        match left.and_then(|left| self.claim(left, right)) {
            Ok(claim) => Ok(Some(claim)),
            Err(fault) if matches!(fault.cause, Cause::Hard | Cause::Effort) => Err(fault.into()),
            Err(_) => Ok(None),
        }
    }

    pub fn linearized_left(&mut self, stated: &Stated<'g>) -> Result<Expr<'g>, Vec<Diagnostic>> {
        self.is_linearized = true;
        Ok(self
            .aside(|this| this.left_side(&stated.case, &[]))?
            .number
            .value)
    }

    pub(super) fn written(&self, (file, index): (usize, usize)) -> (&'m tree::Claim, Viewpoint) {
        (&self.files.tree(file).claims[index], Viewpoint::File(file))
    }

    fn left_side(
        &mut self,
        case: &Case<'g>,
        pins: &[(Expr<'g>, Expr<'g>)],
    ) -> Outcome<LeftSide<'g>> {
        self.start();
        self.stand_ins = Some(case.stand_ins);
        let (written, viewpoint) = self.written(case.place);
        let (mut values, mut own) =
            self.symbols(&written.signature, viewpoint, self.graph.time())?;
        let mut parameters = parameters(self.graph, &written.signature, &values);
        let takes_blocks = written.signature.parameters.iter().any(any_block::is_block);
        if takes_blocks {
            parameters.extend(any_block::stand_in(
                self.graph,
                &written.signature,
                &mut values,
                case,
            ));
            self.needs.clear();
            let frame = frame_of(&written.signature, &values, viewpoint, 0)?;
            own = self.conditions(&written.signature, None, &frame)?;
        }
        // Where a condition has no value, it does not hold.
        self.needs.retain(|need| need.granted.is_none());
        let pins = &[&case.sizes, pins].concat();
        if !pins.is_empty() {
            for value in &mut values {
                *value = with_pins(self.graph, value, pins);
            }
            for need in &mut own {
                *need = need.map(|side| side.substitute(pins));
            }
        }
        self.assumed.clone_from(&own);
        let frame = frame_of(&written.signature, &values, viewpoint, 0)?;
        let number = self.number(&written.left, lenient(&frame))?;
        self.defined(number.value)?;
        Ok(LeftSide {
            case: case.clone(),
            values,
            own,
            number,
            provisos: provisos::extract(&mut self.needs, true),
            parameters,
            takes_blocks,
            needs: std::mem::take(&mut self.needs),
            clashes: std::mem::take(&mut self.clashes),
            takes_limit: self.takes_limit,
        })
    }

    fn claim(&mut self, side: LeftSide<'g>, right_side: &tree::Expr) -> Outcome<Claim<'g>> {
        let (written, viewpoint) = self.written(side.case.place);
        self.needs = side.needs;
        self.stand_ins = Some(side.case.stand_ins);
        self.takes_limit = side.takes_limit;
        self.assumed.clone_from(&side.own);
        let frame = frame_of(&written.signature, &side.values, viewpoint, 0)?;
        let (mut left, mut right) = (side.number, self.number(right_side, lenient(&frame))?);
        self.defined(right.value)?;
        let relation = self.relation(written, right_side, Scope::of(&frame))?;
        let mut blocks = written.signature.parameters.iter();
        if let Some(list) = blocks.find(|one| one.is_list && any_block::is_block(one))
            && side.case.sizes.is_empty()
            && side.case.stand_ins == StandIns::Samples
        {
            let why = NoForm::ListOfBlocks;
            return Err(Fault::hard("this claim", why, list.name.span));
        }
        let mut provisos = side.provisos;
        provisos.extend(provisos::extract(&mut self.needs, false));
        if left.is_flexible() {
            left.power = right.power;
        } else if right.is_flexible() {
            right.power = left.power;
        }
        let places = [written.left.span, right_side.span];
        let [left_dimension, right_dimension] = self.dimensions([left, right], places);
        let in_left = side.clashes.into_iter().map(|clash| (true, clash));
        let faults = in_left.chain(self.clashes.drain(..).map(|clash| (false, clash)));
        let faults = (faults.map(|(in_left, diagnostic)| DimensionFault {
            in_left,
            diagnostic,
        }))
        .collect();
        let numbers = provisos.iter().map(|proviso| proviso.expr);
        let numbers = numbers.chain([left.value, right.value]).collect();
        let (mut conditions, inputs) = self.conditions_and_inputs(side.own, numbers);
        conditions.splice(..0, side.case.conditions(&side.parameters));
        let claim = Claim {
            id: written.id.text.clone(),
            doc: written.doc.clone(),
            erratum: written.erratum.as_ref().map(|note| note.text.clone()),
            parameters: side.parameters,
            conditions,
            inputs,
            left: (left.value, left_dimension),
            relation,
            right: (right.value, right_dimension),
            faults,
            takes_limit: self.takes_limit,
            provisos,
            is_sample: side.case.stand_ins == StandIns::Samples,
            is_about_lifetimes: side.case.stand_ins == StandIns::Lifetimes,
        };
        let general = match side.case.stand_ins {
            StandIns::AtOneTime | StandIns::WithRepair if side.takes_blocks => {
                any_block::at_one_time(claim)
            }
            StandIns::Lifetimes => lifetimes::pointwise(claim),
            _ => Some(claim),
        };
        general.ok_or_else(|| {
            let why = NoForm::BlockAtTwoTimes;
            Fault::hard("this claim", why, written.span)
        })
    }

    /// The dimensions of the sides. One that varies with a parameter is compared here, and the sides
    /// then count as pure numbers.
    fn dimensions(&mut self, sides: [Number<'g>; 2], places: [Span; 2]) -> [Dimension; 2] {
        if let [Ok(left), Ok(right)] = [0, 1].map(|side| fixed_dimension(sides[side], places[side]))
        {
            return [left, right];
        }
        if !dimension::same(sides[0].power, sides[1].power) {
            let [left, right] = sides.map(|side| dimension::noun(side.power));
            let message = format!("the left side is {left}, and the right side {right}");
            self.clashes.push(
                Diagnostic::error(message)
                    .label(places[1], right)
                    .label(places[0], left),
            );
        }
        [Dimension(Rational::ZERO), Dimension(Rational::ZERO)]
    }

    fn relation(
        &mut self,
        written: &tree::Claim,
        right: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Relation<'g>> {
        Ok(match &written.relation {
            tree::Relation::Equal => Relation::Equal,
            tree::Relation::AtMost => Relation::AtMost,
            tree::Relation::AtLeast => Relation::AtLeast,
            tree::Relation::Prints => Relation::Prints {
                last_digit: self.last_digit(right, scope)?,
            },
            tree::Relation::Less => Relation::Less,
            tree::Relation::Greater => Relation::Greater,
            tree::Relation::Within(share) => {
                let number = self.number(share, scope)?;
                let value = number
                    .value
                    .as_number()
                    .filter(|_| number.power.is_zero() && number.value.range().is_nonnegative());
                let error = || {
                    Diagnostic::error("`within` takes a pure number, 0 or more")
                        .at(share.span)
                        .help("write a share of the left side, as in `within 2%`")
                };
                Relation::Within(value.ok_or_else(error)?.clone())
            }
            tree::Relation::Approximately(way) => {
                Relation::Approximately(self.tendency(written, way, scope)?)
            }
        })
    }

    fn variable(
        &mut self,
        written: &tree::Claim,
        variable: &tree::Name,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let name = &variable.text;
        if (name == "t" || scope.holds(name))
            && let Some(number) = self.name(name, variable.span, scope)?.as_number()
        {
            return Ok(number);
        }
        let names = written
            .signature
            .parameters
            .iter()
            .map(|one| &*one.name.text);
        let help = relform_syntax::suggest(name, names)
            .unwrap_or_else(|| "name one of its numeric parameters, or `t`".to_owned());
        let error = Diagnostic::error(format!("`{name}` is not a variable of this claim"));
        Err(error.at(variable.span).help(help).into())
    }

    /// A ratio goes to its limit by its numerator, with the divisor held fixed.
    fn tendency(
        &mut self,
        written: &tree::Claim,
        way: &tree::Tendency,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Limit<'g>> {
        let point = (self.number(&way.point, scope)?, way.point.span);
        let (towards, mut symbols) = (point.0.value, Vec::new());
        let is_end = towards.is_zero() || towards.is_infinity();
        for name in way.variables.iter().chain(&way.divisor) {
            let variable = self.variable(written, name, scope)?;
            let (range, place) = (variable.value.range(), towards.range());
            let help = match () {
                _ if symbols.contains(&variable.value) => Some("name each variable once"),
                _ if way.divisor.is_some() && !is_end => {
                    Some("a ratio tends to 0 or to `infinity`")
                }
                _ if way.divisor.is_some() && !symbols.is_empty() => continue,
                _ if towards.is_zero() => (range.lower.value > 0.0 || range.upper.value <= 0.0)
                    .then_some("its type and the `where` must let it fall to 0"),
                _ if is_end => (range.upper.value < f64::INFINITY)
                    .then_some("its type and the `where` must let it grow without bound"),
                _ if towards.as_number().is_none() => {
                    Some("a variable tends to a number or to `infinity`")
                }
                _ if range.whole => Some("a count tends only to `infinity`"),
                _ => {
                    self.expect(
                        point,
                        variable.power,
                        || format!("the limit of `{}`", name.text),
                        scope,
                    )?;
                    (range.lower.value > place.upper.value || range.upper.value < place.lower.value)
                        .then_some("its type and the `where` must let it come near that value")
                }
            };
            if let Some(help) = help {
                let message = format!("`{}` cannot tend to `{}`", name.text, self.quote(point.1));
                return Err(Diagnostic::error(message).at(point.1).help(help).into());
            }
            symbols.push(variable.value);
        }
        let mut order = None;
        if let Some(written) = &way.order {
            let value = self
                .number(written, scope)?
                .value
                .as_integer()
                .filter(|order| order.abs() <= MAX_ORDER);
            let error = || {
                Diagnostic::error(format!(
                    "an order is a whole number from -{MAX_ORDER} to {MAX_ORDER}"
                ))
                .at(written.span)
                .help("write the last power that must agree, as in `to order 2`")
            };
            order = Some(value.ok_or_else(error)?);
        }
        Ok(Limit {
            symbols,
            towards,
            order,
        })
    }

    /// One unit of the last digit of a printed number, such as `2.310e-6/h` or `4.5*10^3 h`.
    fn last_digit(&mut self, printed: &tree::Expr, scope: Scope<'_, 'g>) -> Outcome<Rational> {
        let (mut scale, mut lead) = (self.graph.one(), printed);
        while is_written_out(lead) {
            let digits = match &lead.kind {
                ExprKind::Number(digits) => digits,
                ExprKind::Percent(digits) => {
                    scale = scale / 100;
                    digits
                }
                ExprKind::Negative(inner) => {
                    lead = inner;
                    continue;
                }
                ExprKind::Product(factors) => {
                    for factor in &factors[1..] {
                        let value = self.number(&factor.value, scope)?.value;
                        scale = if factor.inverse {
                            scale / value
                        } else {
                            scale * value
                        };
                    }
                    lead = &factors[0].value;
                    continue;
                }
                _ => break,
            };
            match scale.abs().as_number().filter(|scale| !scale.is_zero()) {
                Some(scale) => return Ok(scale * arithmetic::last_digit(digits)),
                None => break,
            }
        }
        Err(Diagnostic::error("`prints` takes a number as it is printed, with its unit")
            .at(printed.span)
            .help("write it as in `prints 0.9798` or `prints 2.310e-6/h`; for a formula, use `==`")
            .into())
    }
}
