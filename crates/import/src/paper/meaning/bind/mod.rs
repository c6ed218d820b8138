//! Puts the paper's definitions in place of its symbols, as calls of the formulas of the draft.

mod indexed;

use std::collections::BTreeSet;

use relform_syntax::latex::{Build, Guess, Role, subscripted};
use relform_syntax::tree::{Expr, ExprKind, Unit};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use super::definitions::Definitions;
use super::hours::{Repair, Repairer};
use super::names::{BUILT_IN, binding, free_names, is_small_greek};
use super::statements::Document;
use super::types::Types;

/// The nodes that binding one member may visit, with those of the definitions that it needs.
const MAX_STEPS: usize = 20_000;

/// How many definitions may be waiting for one another.
const MAX_WAITING: usize = 100;

/// A formula of the draft.
#[derive(Debug)]
pub struct Function {
    pub name: String,
    /// Which definition it is, and the place of the member that is its body.
    pub definition: usize,
    pub member: usize,
    /// The variables that the paper writes, and then the symbols that its body has besides.
    pub parameters: Vec<String>,
    pub written: usize,
    pub body: Repair,
    pub uses: Uses,
}

/// What an expression rests on.
#[derive(Clone, Debug, Default)]
pub struct Uses {
    /// The formulas of the draft, with those that they call.
    pub functions: BTreeSet<usize>,
    pub definitions: BTreeSet<usize>,
    /// The names that stand for the value of a function with no known formula.
    pub unknowns: BTreeSet<String>,
    pub guesses: Vec<Guess>,
}

impl Uses {
    pub fn add(&mut self, other: &Uses) {
        self.functions.extend(&other.functions);
        self.definitions.extend(&other.definitions);
        self.unknowns.extend(other.unknowns.iter().cloned());
        self.guesses.extend(
            other
                .guesses
                .iter()
                .filter(|guess| !self.guesses.contains(guess))
                .collect::<Vec<_>>(),
        );
    }
}

/// An expression of the language, whose dimensions may not agree yet.
#[derive(Clone, Debug)]
pub struct Bound {
    pub expr: Expr,
    pub uses: Uses,
}

/// Why a member cannot be put into the language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Gap {
    Unread,
    /// It needs the formula of this symbol.
    Undefined(String),
    /// It is differentiated by something that is no free variable.
    NoVariable,
    /// This function is called with another number of arguments than it has.
    Arguments(String),
    /// It has `\pm`.
    TwoValues,
    TooLong,
}

/// Which of the paper's definitions are meant.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choice {
    /// Whether the symbols in a definition mean what they do where it is used, and not where it stands.
    pub is_late: bool,
    /// Whether a symbol that has come to a number stays, so that the number can be put in.
    pub keeps_values: bool,
    /// A definition and a member of it, to be taken in place of the nearest.
    pub instead: Option<(usize, usize)>,
    /// The symbols that stand for themselves, though they are defined.
    pub kept: Vec<String>,
}

pub struct Binder<'a> {
    pub document: &'a Document,
    pub definitions: &'a Definitions,
    pub types: Types,
    pub functions: Vec<Function>,
    /// What each name of the draft that the paper does not write stands for there.
    pub inventions: FxHashMap<String, Expr>,
    /// The formula of each definition as it stands, once that has been sought.
    own: FxHashMap<usize, Option<usize>>,
}

/// The place at hand.
#[derive(Clone)]
struct Scope<'s> {
    /// The statement from which definitions are sought, and the one that is being judged.
    at: usize,
    from: usize,
    choice: &'s Choice,
    /// The names that stand for themselves.
    variables: Vec<String>,
    /// The definitions that are being bound.
    waiting: Vec<usize>,
}

struct Work {
    uses: Uses,
    steps: usize,
}

impl<'a> Binder<'a> {
    pub fn new(document: &'a Document, definitions: &'a Definitions) -> Binder<'a> {
        Binder {
            document,
            definitions,
            types: Types::guess(document),
            functions: Vec::new(),
            inventions: FxHashMap::default(),
            own: FxHashMap::default(),
        }
    }

    /// A member of a statement, with the definitions in place.
    pub fn member(
        &mut self,
        statement: usize,
        place: usize,
        choice: &Choice,
    ) -> Result<Bound, Gap> {
        let member = &self.document.statements[statement].chain.members[place];
        let mut bound = self.expression(
            member.value.as_ref().map_err(|_| Gap::Unread)?,
            statement,
            choice,
        )?;
        bound.uses.guesses.extend(&member.guesses);
        Ok(bound)
    }

    /// Any expression, as it would be meant in a statement.
    pub fn expression(
        &mut self,
        expr: &Expr,
        statement: usize,
        choice: &Choice,
    ) -> Result<Bound, Gap> {
        let scope = Scope {
            at: statement,
            from: statement,
            choice,
            variables: choice.kept.clone(),
            waiting: Vec::new(),
        };
        let mut work = Work {
            uses: Uses::default(),
            steps: 0,
        };
        let expr = self.bind(expr, &scope, &mut work)?;
        Ok(Bound {
            expr,
            uses: work.uses,
        })
    }

    /// The formula of a definition as it stands, if a member of it can be bound.
    pub fn formula(&mut self, definition: usize) -> Option<usize> {
        let (at, choice) = (
            self.definitions.all[definition].statement,
            &Choice::default(),
        );
        let scope = Scope {
            at,
            from: at,
            choice,
            variables: Vec::new(),
            waiting: Vec::new(),
        };
        self.function(
            definition,
            &scope,
            &mut Work {
                uses: Uses::default(),
                steps: 0,
            },
        )
    }

    /// Runs `work` with what makes dimensions agree under these types.
    pub fn repairing<T>(&self, types: &Types, work: impl FnOnce(&Repairer<'_>) -> T) -> T {
        let signature = |name: &str| {
            let function = self.functions.iter().find(|one| one.name == name)?;
            Some((
                function.parameters.clone(),
                function.body.power.unwrap_or(0.0),
            ))
        };
        work(&Repairer {
            types,
            signature: &signature,
        })
    }

    /// The definition that a symbol means here.
    fn definition(&self, symbol: &str, is_called: bool, scope: &Scope<'_>) -> Option<usize> {
        let all = &self.definitions.all;
        let at = if scope.choice.is_late {
            scope.from
        } else {
            scope.at
        };
        let chosen = scope.choice.instead.map(|(chosen, _)| chosen);
        let meant = || {
            self.definitions
                .meant(symbol, is_called)
                .filter(|one| !scope.waiting.contains(one))
        };
        let explaining = meant()
            .find(|&one| all[one].statement > at && self.document.explains(all[one].statement, at));
        let is_new = |one: &usize| {
            !all[*one].is_case
                || self.document.formula_of(all[*one].statement).section
                    == self.document.formula_of(at).section
                    && all[*one].statement > at
        };
        let before = || {
            meant().rfind(|&one| {
                all[one].statement < at && (!all[one].is_case || self.is_explanation(one))
            })
        };
        let is_chosen = |one: &usize| {
            all[*one].symbol == symbol
                && !scope.waiting.contains(one)
                && (all[*one].formals.is_some() == is_called || !is_small_greek(symbol))
        };
        let found = (chosen.filter(is_chosen))
            .or(explaining.filter(is_new))
            .or_else(before)?;
        let value = self
            .definitions
            .value(symbol, scope.from, self.document)
            .filter(|_| scope.choice.keeps_values && !is_called);
        value
            .is_none_or(|value| self.definitions.values[value].statement < all[found].statement)
            .then_some(found)
    }

    /// Whether a definition in a sentence explains the display before it, and so is no mere case.
    fn is_explanation(&self, definition: usize) -> bool {
        let statement = self.definitions.all[definition].statement;
        let display = (0..statement)
            .rev()
            .take(20)
            .find(|&earlier| self.document.formula_of(earlier).is_display());
        display.is_some_and(|earlier| {
            !self.document.statements[statement].chain.is_aside
                && self.document.explains(statement, earlier)
        })
    }

    /// The formula of a definition: the first of its members that needs nothing unknown.
    fn function(&mut self, definition: usize, scope: &Scope<'_>, work: &mut Work) -> Option<usize> {
        let is_own = *scope.choice == Choice::default() && scope.waiting.is_empty();
        if let Some(known) = self
            .own
            .get(&definition)
            .filter(|_| *scope.choice == Choice::default())
        {
            return *known;
        }
        let (document, written) = (self.document, &self.definitions.all[definition]);
        let formals = written.formals.clone().unwrap_or_default();
        let inner = Scope {
            at: written.statement,
            variables: formals.clone(),
            waiting: [&scope.waiting[..], &[definition]].concat(),
            ..*scope
        };
        let mut members: Vec<usize> = written.members.iter().map(|member| member.0).collect();
        if let Some((_, member)) = scope
            .choice
            .instead
            .filter(|instead| instead.0 == definition)
        {
            members = vec![member];
        }
        let mut found = None;
        for member in members
            .into_iter()
            .filter(|_| scope.waiting.len() < MAX_WAITING)
        {
            let statement = &document.statements[written.statement];
            let mut own = Work {
                uses: Uses::default(),
                steps: work.steps,
            };
            let body = statement
                .member(member)
                .and_then(|body| self.bind(body, &inner, &mut own).ok());
            work.steps = own.steps;
            // An equation that is solved for a symbol gives that symbol in terms of itself.
            let is_circle = |body: &Expr| {
                written.formals.is_none() && free_names(body).contains(&written.symbol)
            };
            if let Some(body) = body.filter(|body| own.uses.unknowns.is_empty() && !is_circle(body))
            {
                own.uses
                    .guesses
                    .extend(&statement.chain.members[member].guesses);
                found = Some(self.register(definition, member, &formals, &body, own.uses));
                break;
            }
        }
        if is_own {
            self.own.insert(definition, found);
        }
        found
    }

    fn register(
        &mut self,
        definition: usize,
        member: usize,
        formals: &[String],
        body: &Expr,
        mut uses: Uses,
    ) -> usize {
        let body = self.repairing(&self.types, |repairer| repairer.repair(body));
        let is_same = |one: &Function| {
            one.definition == definition && one.body.expr.plain().text == body.expr.plain().text
        };
        if let Some(known) = self.functions.iter().position(is_same) {
            return known;
        }
        let mut others = free_names(&body.expr);
        // The `X` of `E[X] = 1/p` only says what is meant.
        let is_variable = formals
            .iter()
            .any(|name| name == "t" || others.contains(name));
        let formals = if is_variable { formals } else { &[] };
        others.retain(|name| !formals.contains(name));
        others.sort_by_key(|name| (name != "t", self.types.of(name).power() >= 0.0));
        let symbol = &self.definitions.all[definition].symbol;
        // A formula must not hide a function of the language or a unit, nor look like a parameter.
        let is_free = |name: &String| {
            let is_parameter = self.definitions.all[definition].formals.is_some()
                && self.definitions.meant(name, false).next().is_none()
                && self
                    .document
                    .vocabulary
                    .find(name)
                    .is_some_and(|known| known.is(Role::Value));
            let is_reserved = BUILT_IN.contains(&name.as_str())
                || ["len", "reliability", "t"].contains(&name.as_str())
                || Unit::named(name).is_some();
            !is_parameter
                && !is_reserved
                && self
                    .functions
                    .iter()
                    .all(|one| one.name != *name && !one.parameters.contains(name))
        };
        let line = self
            .definitions
            .of_symbol(symbol)
            .iter()
            .position(|one| *one == definition)
            .unwrap_or(0);
        let numbered = (line + 1..).map(|count| subscripted(symbol, &format!("def{count}")));
        let name = [symbol.clone()]
            .into_iter()
            .chain(numbered)
            .find(is_free)
            .unwrap_or_default();
        uses.definitions.insert(definition);
        uses.functions.insert(self.functions.len());
        self.functions.push(Function {
            name,
            definition,
            member,
            parameters: [formals, &others].concat(),
            written: formals.len(),
            body,
            uses,
        });
        self.functions.len() - 1
    }

    fn bind(&mut self, expr: &Expr, scope: &Scope<'_>, work: &mut Work) -> Result<Expr, Gap> {
        work.steps += 1;
        if work.steps > MAX_STEPS {
            return Err(Gap::TooLong);
        }
        with_stack(|| match (&expr.kind, expr.as_call()) {
            (ExprKind::Tolerance(_), _) => Err(Gap::TwoValues),
            (ExprKind::Name(name), _) if scope.variables.contains(name) || name == "t" => {
                Ok(expr.clone())
            }
            (ExprKind::Name(name), _) => self.symbol(expr, name, None, scope, work),
            (ExprKind::Index(pair), _) => self.item(expr, &pair[0], &pair[1], scope, work),
            (_, Some((name, arguments))) if !BUILT_IN.contains(&name) => {
                self.symbol(expr, name, Some(arguments), scope, work)
            }
            (_, Some(("diff", parts))) => self.derivative(expr, parts[0], parts[1], scope, work),
            _ => match indexed::written_out(expr) {
                Some(terms) => self.bind(&terms, scope, work),
                None => self.operands(expr, scope, work),
            },
        })
    }

    fn operands(&mut self, expr: &Expr, scope: &Scope<'_>, work: &mut Work) -> Result<Expr, Gap> {
        let (binds, mut copy) = (binding(expr), expr.clone());
        for (place, operand) in copy.operands_mut().into_iter().enumerate() {
            *operand = match &binds {
                Some((_, 3)) if place == 0 => continue,
                Some((names, body)) if place == *body => {
                    let is_sum = matches!(expr.as_call(), Some(("sum" | "product", _)));
                    self.varied(operand, names, is_sum, scope, work)?
                }
                _ => self.bind(operand, scope, work)?,
            };
        }
        Ok(copy)
    }

    /// An expression in which some names vary, so that it must be known how it depends on them.
    fn varied(
        &mut self,
        body: &Expr,
        names: &[&str],
        is_sum: bool,
        scope: &Scope<'_>,
        work: &mut Work,
    ) -> Result<Expr, Gap> {
        let mut inner = scope.clone();
        inner
            .variables
            .extend(names.iter().map(|name| (*name).to_owned()));
        let mut own = Work {
            uses: Uses::default(),
            steps: work.steps,
        };
        let bound = self.bind(body, &inner, &mut own);
        work.steps = own.steps;
        let bound = bound?;
        let varies = |unknown: &&String| {
            !is_sum
                || names.iter().any(|name| {
                    self.inventions[*unknown].mentions(name) && !self.types.is_list(unknown)
                })
        };
        if let Some(unknown) = own.uses.unknowns.iter().find(varies) {
            return Err(Gap::Undefined(self.inventions[unknown].plain().text));
        }
        // A letter that is a function elsewhere may be one here, and so may anything that lacks the variable.
        let free = free_names(&bound);
        let is_function = |name: &&String| {
            !inner.variables.contains(name)
                && self
                    .definitions
                    .meant(name, false)
                    .any(|one| self.definitions.all[one].formals.is_some())
        };
        let is_absent = bound
            .as_name()
            .is_some_and(|name| !names.contains(&name) && !is_small_greek(name));
        if let Some(name) = free
            .iter()
            .find(is_function)
            .or(free.first().filter(|_| is_absent))
            .filter(|_| !is_sum)
        {
            return Err(Gap::Undefined(name.clone()));
        }
        work.uses.add(&own.uses);
        Ok(bound)
    }

    fn derivative(
        &mut self,
        whole: &Expr,
        of: &Expr,
        by: &Expr,
        scope: &Scope<'_>,
        work: &mut Work,
    ) -> Result<Expr, Gap> {
        let name = by.as_name().ok_or(Gap::NoVariable)?;
        let body = self.varied(of, &[name], false, scope, work)?;
        if !body.mentions(name) {
            return Err(if of.as_name().is_some() && body.as_name().is_some() {
                Gap::Undefined(of.plain().text)
            } else {
                Gap::NoVariable
            });
        }
        let build = Build(whole.span);
        let derivative = build.call("diff", [body, by.clone()]);
        // Where the variable is itself defined, the derivative is taken at that value.
        let place = self.bind(by, scope, work)?;
        match place.as_name() == Some(name) {
            true => Ok(derivative),
            false => Ok(build.assigning("at", derivative, vec![(name.to_owned(), place)])),
        }
    }

    /// A symbol, with any arguments.
    fn symbol(
        &mut self,
        whole: &Expr,
        name: &str,
        arguments: Option<Vec<&Expr>>,
        scope: &Scope<'_>,
        work: &mut Work,
    ) -> Result<Expr, Gap> {
        let build = Build(whole.span);
        let definition = self.definition(name, arguments.is_some(), scope);
        let function = definition.and_then(|definition| self.function(definition, scope, work));
        let Some(function) = function else {
            let number = name
                .rsplit_once('_')
                .and_then(|(base, last)| Some((base, last.parse::<u16>().ok()?)));
            if let Some((base, number)) = number.filter(|_| definition.is_none())
                && let Some(general) = self.general(
                    base,
                    arguments.as_deref(),
                    &build.integer(number.into()),
                    scope,
                    work,
                )
            {
                work.uses.guesses.push(Guess::Dots);
                return general;
            }
            return Ok(match arguments {
                None => whole.clone(),
                Some(_) => build.name(&self.unknown(whole, name, work)),
            });
        };
        let (parameters, written) = (
            self.functions[function].parameters.clone(),
            self.functions[function].written,
        );
        let mut given = arguments.unwrap_or_default();
        let formals = self.definitions.all[self.functions[function].definition]
            .formals
            .iter()
            .flatten();
        if written == 0
            && given
                .iter()
                .map(|one| one.as_name())
                .eq(formals.map(|name| Some(name.as_str())))
        {
            given.clear();
        }
        // `R(t)` of a symbol that was defined as `R` gives its time.
        let is_timed = written == 0
            && given.len() == 1
            && (parameters.first().is_some_and(|first| first == "t")
                || given[0].as_name() == Some("t"));
        if given.len() != written && !given.is_empty() && !is_timed {
            return Err(Gap::Arguments(name.to_owned()));
        }
        let given = if is_timed && parameters.first().is_none_or(|first| first != "t") {
            Vec::new()
        } else {
            given
        };
        let mut inner = scope.clone();
        inner.waiting.extend(definition);
        let mut values = Vec::new();
        for (place, parameter) in parameters.iter().enumerate() {
            values.push(match given.get(place) {
                Some(argument) => self.bind(argument, scope, work)?,
                None => self.bind(&build.name(parameter), &inner, work)?,
            });
        }
        let function = &self.functions[function];
        work.uses.add(&function.uses);
        Ok(build.call(&function.name, values))
    }

    /// The name for the value of a function that has no known formula.
    fn unknown(&mut self, call: &Expr, symbol: &str, work: &mut Work) -> String {
        let text = call.plain().text;
        let known = self
            .inventions
            .iter()
            .find(|(_, meaning)| meaning.plain().text == text);
        let name = known.map(|(name, _)| name.clone()).unwrap_or_else(|| {
            let place = call
                .children()
                .first()
                .and_then(|first| first.as_name())
                .unwrap_or("x");
            let name = self.new_name(&format!("{symbol}_at_{place}"));
            self.types.set(&name, self.types.of(symbol));
            self.inventions.insert(name.clone(), call.clone());
            name
        });
        work.uses.unknowns.insert(name.clone());
        name
    }

    fn new_name(&self, wanted: &str) -> String {
        let numbered = (2..).map(|count| format!("{wanted}{count}"));
        let mut names = [wanted.to_owned()].into_iter().chain(numbered);
        names
            .find(|name| !self.types.is_known(name))
            .unwrap_or_default()
    }
}
