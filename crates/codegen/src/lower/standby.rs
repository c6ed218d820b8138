//! Unpowered spares: the lifetime is the sum of the members' lifetimes.

use crate::Unsupported;
use relform_algebra::{Expr, Graph};
use relform_model::{Block, Member, Shape, State, StateGraph, Transition, forms};
use relform_runtime::kernel::MAX_CHAIN;
use relform_tape::{Id, Kernel, Loop, Op, Piece, Routine, Rule};

use super::Lowering;
use super::lifetime::Lifetime;
use super::modes::MAX_POLES;
use super::refined::Trust;
use super::shortcuts::General;
use super::stages::{Stages, constant_rate};
use crate::stable::{Template, Term};

/// Up to this many exponential units get a closed form, which runs as vector code.
const MAX_WRITTEN: i64 = 3;

/// State graphs are joined into one up to so many up states, whose cube its routine costs.
const MAX_JOINED: usize = 24;

impl<'g> Lowering<'g> {
    pub(super) fn standby(
        &mut self,
        block: &Block<'g>,
        members: &[Member<'g>],
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let members = forms::flattened(members);
        let rates: Option<Vec<Expr>> = members
            .iter()
            .map(|member| constant_rate(member.block()))
            .collect();
        let count: Expr = self.graph.sum(members.iter().map(Member::count));
        if let Some(rates) = rates.filter(|_| {
            count
                .as_integer()
                .is_none_or(|n| !(1..=MAX_WRITTEN).contains(&n))
        }) {
            return self.exponential_standby(&members, &rates, count, time);
        }
        if let Some(stages) = Stages::of(block) {
            return self.by_stages(&stages, time);
        }
        if let Some(graph) = joined(&members) {
            let (size, rates) = self.rates_of(&graph)?;
            return Ok(self.by_routine(Routine::Markov(size), rates, time));
        }
        match groups(self.graph, &members) {
            Some(groups) => self.convolved(&groups, time),
            None => self.by_formula(block, time),
        }
    }

    pub(super) fn by_stages(
        &mut self,
        stages: &Stages<'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let template = Template::stages(
            self.graph,
            [
                &stages.reliability,
                &stages.unreliability(),
                &stages.density,
            ],
        );
        let results = self.copy_at(&template, time)?;
        if !stages.is_positive() {
            self.trust
                .extend(results.iter().map(|&id| (id, Trust::Suspect)));
        }
        let rule = match self.takes_shortcuts && self.wants_derivatives {
            true => self.rule_of_stages(stages, results[2], time)?,
            false => None,
        };
        let has_rule = rule.map(|rule| self.rule(results[0], rule)).is_some();
        let general = self.scaled(std::array::from_fn(|i| results[i]));
        self.stages_by_modes(stages, general, has_rule, time)
    }

    fn copy_at(&mut self, template: &Template, time: Id) -> Result<Vec<Id>, Unsupported> {
        let outer = std::mem::replace(&mut self.scope.time, time);
        let results = self.copy(template, &[]);
        self.scope.time = outer;
        results
    }

    /// The derivatives of their reliability as sums that do not cancel, if each is one.
    fn rule_of_stages(
        &mut self,
        stages: &Stages<'g>,
        density: Id,
        time: Id,
    ) -> Result<Option<Rule>, Unsupported> {
        let mut symbols = stages.symbols();
        symbols.retain(|&symbol| self.varies(symbol));
        let simple: Vec<_> = symbols.iter().map(|&by| stages.derivative(by)).collect();
        if let Some(rates) = stages.as_chain().filter(|_| simple.contains(&None)) {
            let rates: Vec<Id> = rates
                .map(|rate| self.number(rate))
                .collect::<Result<_, _>>()?;
            return Ok(Some(self.chain_rule(&rates, density, time)));
        }
        let derivatives = (symbols.iter().zip(simple)).map(|(&by, simple)| {
            simple.or_else(|| Some((stages.regrouped_derivative(by)?, false)))
        });
        let Some(derivatives) = derivatives.collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let sums: Vec<&[Term]> = derivatives.iter().map(|(terms, _)| &terms[..]).collect();
        let sums = self.copy_at(&Template::sums(self.graph, &sums), time)?;
        let mut weights = vec![(self.tape.neg(density), time)];
        for ((symbol, sum), (_, is_timed)) in symbols.iter().zip(sums).zip(derivatives) {
            let weight = if is_timed {
                self.tape.mul0(time, sum)
            } else {
                sum
            };
            weights.push((weight, self.scope.numbers[symbol]));
        }
        Ok(Some(Rule::Weighted(weights)))
    }

    fn exponential_standby(
        &mut self,
        members: &[Member<'g>],
        rates: &[Expr<'g>],
        count: Expr<'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let progression = match self.takes_shortcuts {
            true => self.as_progression(members, rates, count)?,
            false => None,
        };
        let finish = |lowering: &mut Self, general: General<'_, 'g>| match progression {
            Some(progression) => Ok(lowering.progression(progression, general, time)),
            None => Ok(general(lowering, time)),
        };
        let is_listed = members
            .iter()
            .any(|member| matches!(member, Member::Each { .. }));
        if !is_listed && rates.iter().all(|&rate| rate == rates[0]) {
            let rate = rates.first().copied().unwrap_or(count.graph().zero());
            let (count, rate) = (self.number(count)?, self.number(rate)?);
            return finish(self, &|lowering, time| lowering.erlang(count, rate, time));
        }
        if count.as_f64().is_some_and(|count| count > MAX_CHAIN as f64) {
            return Err(Unsupported::LongChain);
        }
        let is_short = self.takes_shortcuts
            && progression.is_none()
            && count
                .as_integer()
                .is_some_and(|n| (1..=MAX_POLES as i64).contains(&n));
        let mut pieces = Vec::new();
        for (member, &rate) in members.iter().zip(rates) {
            let (index, lower, upper) = match *member {
                Member::One(_) => {
                    pieces.push(Piece::One(self.number(rate)?));
                    continue;
                }
                Member::Copies(count, _) => (
                    self.graph.fresh("i", relform_algebra::Range::COUNT),
                    self.graph.one(),
                    count,
                ),
                Member::Each {
                    index,
                    lower,
                    upper,
                    ..
                } => (index, lower, upper),
            };
            // The short forms need each rate as a step of its own.
            if let Some((first, last)) = lower
                .as_integer()
                .zip(upper.as_integer())
                .filter(|_| is_short)
            {
                for place in first..=last {
                    let own = rate.substitute(&[(index, self.graph.integer(place))]);
                    pieces.push(Piece::One(self.number(own)?));
                }
                continue;
            }
            let (each, body) =
                self.for_each(index, lower, upper, |lowering| lowering.number(rate))?;
            pieces.push(Piece::Each(Loop { body, ..each }));
        }
        let rates = self.tape.push(Op::Array(pieces));
        let general = |lowering: &mut Self, time| lowering.by_routine(Routine::Chain, rates, time);
        match self.items(rates) {
            Some(rates) if is_short => {
                let divided =
                    |lowering: &mut Self, time| lowering.by_divided(&rates, &general, time);
                Ok(self.chain_by_modes(&rates, &divided, time))
            }
            _ => finish(self, &general),
        }
    }

    /// The lifetime from a routine that gives all four curves.
    pub(super) fn by_routine(&mut self, routine: Routine, rates: Id, time: Id) -> Lifetime {
        let run = self.tape.push(Op::Run(routine, vec![rates, time]));
        let [p, q, f, h] = std::array::from_fn(|i| self.tape.push(Op::Pick(run, i)));
        Lifetime::of([p, q, f, h, self.fading_log(p)])
    }

    fn erlang(&mut self, count: Id, rate: Id, time: Id) -> Lifetime {
        let tape = &mut self.tape;
        let x = tape.mul0(rate, time);
        let [p, q, density, hazard] = [
            Kernel::GammaQ,
            Kernel::GammaP,
            Kernel::GammaDensity,
            Kernel::GammaHazard,
        ]
        .map(|kernel| tape.call(kernel, &[count, x]));
        let (f, h) = (tape.mul0(rate, density), tape.mul0(rate, hazard));
        // Past underflow, the logarithm of the density less that of the hazard.
        let (fewer, of_x) = (tape.offset(count, -1.0), tape.ln(x));
        let parts = [x, tape.call(Kernel::LnGamma, &[count]), tape.ln(hazard)];
        let (gain, loss) = (tape.mul0(fewer, of_x), tape.sum(&parts));
        let (late, early) = (tape.sub(gain, loss), tape.ln(p));
        let late = tape.below(count, 0.5, early, late);
        let log = tape.below(p, 1e-290, late, early);
        self.scaled([p, q, f, h, log])
    }
}

/// One state graph for members that are graphs or have a constant rate: each one's failure starts the next.
fn joined<'g>(members: &[Member<'g>]) -> Option<StateGraph<'g>> {
    let state = |is_up| State {
        name: String::new(),
        is_up,
    };
    let (mut size, mut transitions) = (0, Vec::new());
    for member in members {
        let count = member
            .count()
            .as_integer()
            .filter(|_| !matches!(member, Member::Each { .. }))?;
        let (ups, own): (Vec<bool>, _) =
            match (member.block().shape(), constant_rate(member.block())) {
                (_, Some(rate)) => (
                    vec![true, false],
                    vec![Transition {
                        from: 0,
                        to: 1,
                        rate,
                    }],
                ),
                (Shape::States(graph), _) if graph.starts_new() => (
                    graph.states.iter().map(|state| state.is_up).collect(),
                    graph.transitions.clone(),
                ),
                _ => return None,
            };
        let before = |state: usize| ups[..state].iter().filter(|&&is_up| is_up).count();
        for _ in 0..count {
            let place = |state: usize| size + before(if ups[state] { state } else { ups.len() });
            let moved = |step: &Transition<'g>| Transition {
                from: place(step.from),
                to: place(step.to),
                rate: step.rate,
            };
            transitions.extend(own.iter().filter(|step| ups[step.from]).map(moved));
            size += before(ups.len());
            (size <= MAX_JOINED).then_some(())?;
        }
    }
    let states = (0..=size).map(|place| state(place < size)).collect();
    (size > 0).then(|| StateGraph {
        start: vec![(0, members[0].block().graph().one())],
        tests: Vec::new(),
        states,
        transitions,
    })
}

/// The members as few blocks as will each have a method, with their counts. The order of a sum does
/// not matter. `None` for a list of laws whose length is not known.
fn groups<'g>(graph: Graph<'g>, members: &[Member<'g>]) -> Option<Vec<(Block<'g>, Expr<'g>)>> {
    let standby = |members: &[Member<'g>]| Block::new(graph, Shape::Standby(members.to_vec()));
    let (mut exact, others): (Vec<Member>, Vec<Member>) =
        (members.iter().cloned()).partition(|member| constant_rate(member.block()).is_some());
    if others
        .iter()
        .any(|member| matches!(member, Member::Each { .. }))
    {
        return None;
    }
    let (mut staged, mut others): (Vec<Member>, Vec<Member>) = (others.into_iter())
        .partition(|member| Stages::of(&standby(std::slice::from_ref(member))).is_some());
    if Stages::of(&standby(&[&staged[..], &exact].concat())).is_some() && !staged.is_empty() {
        staged.append(&mut exact);
    } else if Stages::of(&standby(&staged)).is_none() {
        others.append(&mut staged);
    }
    let closed = [staged, exact]
        .into_iter()
        .filter(|members| !members.is_empty());
    let others = others
        .iter()
        .map(|member| (member.block().clone(), member.count()));
    Some(
        others
            .chain(closed.map(|members| (standby(&members), graph.one())))
            .collect(),
    )
}
