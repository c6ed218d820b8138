//! The syntax tree: what a file says, with the place of each piece.

use crate::Span;

/// A whole file.
#[derive(Clone, Debug, Default)]
pub struct File {
    /// The `//!` lines at the top.
    pub doc: String,
    /// The paths after `use`.
    pub imports: Vec<Name>,
    /// The blocks, formulas and `let`s, in order.
    pub definitions: Vec<Definition>,
    /// The claims, in order.
    pub claims: Vec<Claim>,
    /// The parameters and conditions of all its `given` lines.
    pub given: Signature,
}

/// A name, or the inside of a quoted text.
#[derive(Clone, Debug)]
pub struct Name {
    /// The letters.
    pub text: String,
    /// The place.
    pub span: Span,
}

/// The keyword that opens a definition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    /// `block`: anything with a lifetime.
    Block,
    /// `formula`: a number.
    Formula,
    /// `let`: one named value.
    Let,
}

/// A block, a formula or a `let`.
#[derive(Clone, Debug)]
pub struct Definition {
    /// Which of the three it is.
    pub keyword: Keyword,
    /// The `///` lines above it.
    pub doc: String,
    /// Its name.
    pub name: Name,
    /// Its parameters and conditions.
    pub signature: Signature,
    /// The `let`s and parts in its braces.
    pub statements: Vec<Statement>,
    /// Its value.
    pub result: Expr,
    /// From the keyword to the end.
    pub span: Span,
}

/// What a definition or a claim takes.
#[derive(Clone, Debug, Default)]
pub struct Signature {
    /// The parameters.
    pub parameters: Vec<Parameter>,
    /// The conditions after `where`; a chain gives one for each link.
    pub conditions: Vec<Condition>,
}

/// `name: type` or `name: [type]`.
#[derive(Clone, Debug)]
pub struct Parameter {
    /// Its name.
    pub name: Name,
    /// Its type, or that of its items.
    pub type_name: Name,
    /// Whether the type is in square brackets.
    pub is_list: bool,
}

/// One comparison.
#[derive(Clone, Debug)]
pub struct Condition {
    /// The left side.
    pub left: Expr,
    /// The sign between the sides.
    pub comparison: Comparison,
    /// The right side.
    pub right: Expr,
}

impl Condition {
    /// Both sides and the sign.
    pub fn span(&self) -> Span {
        self.left.span.to(self.right.span)
    }
}

/// The sign of a comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `>`
    Greater,
    /// `>=`
    AtLeast,
    /// `==`
    Equal,
    /// `!=`
    Unequal,
}

/// `let x = ...` or `part a, b = ...` inside braces.
#[derive(Clone, Debug)]
pub struct Statement {
    /// Whether it is a `part`.
    pub is_part: bool,
    /// The `///` lines above it.
    pub doc: String,
    /// The names; a `let` has one.
    pub names: Vec<Name>,
    /// For each name, the `1 .. n` of `part u[1 .. n]`.
    pub ranges: Vec<Option<Expr>>,
    /// The value.
    pub value: Expr,
}

/// A statement for the audit to judge.
#[derive(Clone, Debug)]
pub struct Claim {
    /// The `///` lines above it.
    pub doc: String,
    /// Its title.
    pub id: Name,
    /// Its parameters and conditions, and after them those of `given` that it needs.
    pub signature: Signature,
    /// The left side.
    pub left: Expr,
    /// What is said of the sides.
    pub relation: Relation,
    /// The right side.
    pub right: Expr,
    /// The note after `erratum`.
    pub erratum: Option<Name>,
    /// From the keyword to the end.
    pub span: Span,
}

/// What a claim says of its sides.
#[derive(Clone, Debug)]
pub enum Relation {
    /// `==`
    Equal,
    /// `<=`
    AtMost,
    /// `>=`
    AtLeast,
    /// `<`
    Less,
    /// `>`
    Greater,
    /// `~ ... as x -> point`
    Approximately(Box<Tendency>),
    /// `~ ... within share`
    Within(Expr),
    /// `prints`
    Prints,
}

/// What follows the `as` of an approximation.
#[derive(Clone, Debug)]
pub struct Tendency {
    /// The names that tend to the point together; there is at least one.
    pub variables: Vec<Name>,
    /// The `m` of `as l/m -> 0`.
    pub divisor: Option<Name>,
    /// What they tend to.
    pub point: Expr,
    /// What follows `to order`.
    pub order: Option<Expr>,
}

/// An expression with its place, which includes any brackets around it.
#[derive(Clone, Debug)]
pub struct Expr {
    /// What it is.
    pub kind: ExprKind,
    /// The place.
    pub span: Span,
}

impl Expr {
    /// The expressions directly inside it.
    pub fn children(&self) -> Vec<&Expr> {
        match &self.kind {
            ExprKind::Negative(inner) => vec![inner],
            ExprKind::Sum(operands) | ExprKind::Product(operands) => {
                operands.iter().map(|one| &one.value).collect()
            }
            ExprKind::Power(pair)
            | ExprKind::Range(pair)
            | ExprKind::Tolerance(pair)
            | ExprKind::Index(pair) => pair.iter().collect(),
            ExprKind::Call(call) => call.arguments.iter().map(|one| &one.value).collect(),
            ExprKind::List(items) => items.iter().collect(),
            ExprKind::States(graph) => graph.lines.iter().flat_map(Line::expressions).collect(),
            ExprKind::Number(_)
            | ExprKind::Percent(_)
            | ExprKind::Unit(_)
            | ExprKind::Name(_)
            | ExprKind::Infinity
            | ExprKind::Network(_) => Vec::new(),
        }
    }
}

/// The kinds of expression. Sums and products are flat, so a long one makes no deep tree.
#[derive(Clone, Debug)]
pub enum ExprKind {
    /// A number as written.
    Number(Number),
    /// A number with `%` after it.
    Percent(Number),
    /// A unit straight after a number, which no name can hide.
    Unit(Unit),
    /// A name.
    Name(String),
    /// `∞`
    Infinity,
    /// `-x`
    Negative(Box<Expr>),
    /// Terms; one that is marked is subtracted.
    Sum(Vec<Operand>),
    /// Factors; one that is marked divides.
    Product(Vec<Operand>),
    /// A base and its exponent.
    Power(Box<[Expr; 2]>),
    /// `low .. high`
    Range(Box<[Expr; 2]>),
    /// `middle +- half_width`
    Tolerance(Box<[Expr; 2]>),
    /// `name(arguments)`
    Call(Box<Call>),
    /// `[a, b, c]`
    List(Vec<Expr>),
    /// `list[position]`
    Index(Box<[Expr; 2]>),
    /// `network { ... }`
    Network(Box<Network>),
    /// `states { ... }`
    States(Box<States>),
}

/// A term of a sum or a factor of a product.
#[derive(Clone, Debug)]
pub struct Operand {
    /// Whether `-` or `/` stands before it.
    pub inverse: bool,
    /// The term or factor.
    pub value: Expr,
}

/// The exact number `digits * 10^exponent`. Trailing zeros stay, so `10^exponent` is one unit of the last digit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Number {
    /// The digits, without the point.
    pub digits: String,
    /// The place of the last digit.
    pub exponent: i32,
}

/// A unit of time or of rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// `s`
    Second,
    /// `min`
    Minute,
    /// `h`
    Hour,
    /// `day`
    Day,
    /// `yr`
    Year,
    /// `FIT`
    Fit,
}

impl Unit {
    /// Each unit with its name.
    pub const ALL: [(&str, Unit); 6] = [
        ("s", Unit::Second),
        ("min", Unit::Minute),
        ("h", Unit::Hour),
        ("day", Unit::Day),
        ("yr", Unit::Year),
        ("FIT", Unit::Fit),
    ];

    /// Its name in the language.
    pub fn name(self) -> &'static str {
        let found = Unit::ALL.iter().find(|(_, unit)| *unit == self);
        found.map_or("", |(name, _)| name)
    }

    /// The unit of that name.
    pub fn named(name: &str) -> Option<Unit> {
        Unit::ALL
            .iter()
            .find(|(known, _)| *known == name)
            .map(|&(_, unit)| unit)
    }
}

/// A name with arguments.
#[derive(Clone, Debug)]
pub struct Call {
    /// What is called.
    pub name: Name,
    /// The arguments.
    pub arguments: Vec<Argument>,
}

/// `value` or `name = value`.
#[derive(Clone, Debug)]
pub struct Argument {
    /// The name before `=`.
    pub name: Option<Name>,
    /// The value.
    pub value: Expr,
}

/// The inside of `network { ... }`.
#[derive(Clone, Debug, Default)]
pub struct Network {
    /// The nodes that never fail.
    pub junctions: Vec<Name>,
    /// Each step of each path.
    pub links: Vec<Link>,
}

/// `from -- to` or `from -> to`.
#[derive(Clone, Debug)]
pub struct Link {
    /// The node on the left.
    pub from: Name,
    /// The node on the right.
    pub to: Name,
    /// Whether it is `--`.
    pub both_ways: bool,
}

/// The inside of `states { ... }`.
#[derive(Clone, Debug, Default)]
pub struct States {
    /// The lines, in order. A line that names several states is here once for each.
    pub lines: Vec<Line>,
}

/// One line of a state graph.
#[derive(Clone, Debug)]
pub struct Line {
    /// Each index after `for`, with its range.
    pub loops: Vec<(Name, Expr)>,
    /// The conditions after the loops' `where`.
    pub conditions: Vec<Condition>,
    /// The state that it is about, or that is left.
    pub state: State,
    /// What it says of that state.
    pub fact: Fact,
}

/// What a line says of a state.
#[derive(Clone, Debug)]
pub enum Fact {
    /// `up state`
    Up,
    /// `down state`
    Down,
    /// `start state: share`
    Start(Option<Expr>),
    /// `state -> to: rate`
    Transition(State, Expr),
    /// `test state -> to: share`
    Test(State, Option<Expr>),
}

/// `name` or `name[index, ...]`. After `up` and `down`, an index may be a range.
#[derive(Clone, Debug)]
pub struct State {
    /// Its name.
    pub name: Name,
    /// Its indices.
    pub indices: Vec<Expr>,
    /// From the name to the closing bracket.
    pub span: Span,
}

impl Line {
    /// The state that is entered.
    pub fn target(&self) -> Option<&State> {
        match &self.fact {
            Fact::Transition(to, _) | Fact::Test(to, _) => Some(to),
            Fact::Up | Fact::Down | Fact::Start(_) => None,
        }
    }

    /// Its rate or its share.
    pub fn value(&self) -> Option<&Expr> {
        match &self.fact {
            Fact::Transition(_, rate) => Some(rate),
            Fact::Start(share) | Fact::Test(_, share) => share.as_ref(),
            Fact::Up | Fact::Down => None,
        }
    }

    /// Its ranges, the sides of its conditions, and its indices.
    pub fn whole_numbers(&self) -> impl Iterator<Item = &Expr> {
        let ranges = self.loops.iter().map(|(_, range)| range);
        let sides = (self.conditions.iter()).flat_map(|one| [&one.left, &one.right]);
        let states = [&self.state].into_iter().chain(self.target());
        ranges
            .chain(sides)
            .chain(states.flat_map(|state| &state.indices))
    }

    fn expressions(&self) -> impl Iterator<Item = &Expr> {
        self.whole_numbers().chain(self.value())
    }
}
