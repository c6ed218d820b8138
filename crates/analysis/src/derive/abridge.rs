//! Forms made short enough to read: written through each other, and with names for repeated parts.

use relform_algebra::{Expr, Kind, Range, tidy};
use relform_model::Quantity;
use rustc_hash::FxHashMap;

use super::{Derivation, Derived, Form, LONG, Obstacle};

/// A form that is still longer than this is left out.
const MAX_SHOWN: usize = 130;
const MAX_ABBREVIATIONS: usize = 16;
/// A shorter part reads better as it is.
const MIN_PART: usize = 7;

impl<'g> Form<'g> {
    fn size(self) -> usize {
        self.expr().map_or(usize::MAX, Expr::written_size)
    }

    fn change(&mut self, change: impl FnOnce(Expr<'g>) -> Expr<'g>) {
        if let Form::Closed(expr) | Form::Implicit(expr) = self {
            *expr = change(*expr);
        }
    }

    /// This form, or else `relation` if this one is long and that much shorter.
    fn or_related(self, relation: Option<Expr<'g>>) -> Form<'g> {
        match relation.map(Form::as_written) {
            Some(related) if self.size() > LONG && related.size() <= self.size() / 4 * 3 => related,
            _ => self,
        }
    }
}

impl<'g> Derivation<'g> {
    /// The derivation for a reader. A form may then use abbreviations and the other quantities.
    pub fn abridged(mut self) -> Derivation<'g> {
        relate(&mut self.quantities);
        self.abbreviate();
        for form in self.quantities.iter_mut().flat_map(Derived::forms) {
            match *form {
                Form::Closed(_) if form.size() > MAX_SHOWN => {
                    *form = Form::Numerical(Obstacle::TooLong)
                }
                Form::Implicit(_) if form.size() > MAX_SHOWN / 2 => {
                    *form = Form::Numerical(Obstacle::NotClosed)
                }
                _ => {}
            }
        }
        let mut shown: Vec<Expr> = self
            .quantities
            .iter_mut()
            .flat_map(Derived::forms)
            .filter_map(|form| form.expr())
            .collect();
        self.abbreviations.reverse();
        self.abbreviations.retain(|&(symbol, meaning)| {
            let is_used = shown.iter().any(|form| form.depends_on(symbol));
            shown.extend(is_used.then_some(meaning));
            is_used
        });
        self.abbreviations.reverse();
        self.name_abbreviations();
        self
    }

    /// Calls them `x1`, `x2` and so on, passing over the names that are taken.
    fn name_abbreviations(&mut self) {
        let graph = self.item.graph();
        let parameters = self.item.parameters.iter().map(|one| one.name.clone());
        let taken: Vec<String> = self
            .variables
            .iter()
            .map(Expr::to_string)
            .chain(parameters)
            .collect();
        let names = (1..)
            .map(|n| format!("x{n}"))
            .filter(|name| !taken.contains(name));
        let named = |(&(old, _), name): (&(Expr<'g>, Expr<'g>), String)| {
            (old, graph.fresh(&name, old.range()))
        };
        let pairs: Vec<_> = self.abbreviations.iter().zip(names).map(named).collect();
        for form in self.quantities.iter_mut().flat_map(Derived::forms) {
            form.change(|expr| expr.substitute(&pairs));
        }
        for (symbol, meaning) in &mut self.abbreviations {
            (*symbol, *meaning) = (symbol.substitute(&pairs), meaning.substitute(&pairs));
        }
    }

    /// Gives symbols to the parts that long forms repeat.
    fn abbreviate(&mut self) {
        let mut forms: Vec<&mut Form> = self
            .quantities
            .iter_mut()
            .flat_map(Derived::forms)
            .collect();
        while self.abbreviations.len() < MAX_ABBREVIATIONS {
            let long = forms
                .iter()
                .filter_map(|form| form.expr())
                .filter(|expr| expr.written_size() > 3 * LONG / 2);
            let Some(part) = most_repeated(&long.collect::<Vec<_>>()) else {
                break;
            };
            // A root stands for its radicand too.
            let is_root = |node: &Expr<'g>| *node == part.sqrt();
            let has_root = forms
                .iter()
                .filter_map(|form| form.expr())
                .any(|expr| expr.nodes().iter().any(is_root));
            let symbol = self.item.graph().fresh(
                &format!("x{}", self.abbreviations.len()),
                if has_root {
                    Range::NONNEGATIVE
                } else {
                    part.range()
                },
            );
            let (meaning, replacement) = if has_root {
                (part.sqrt(), symbol.powi(2))
            } else {
                (part, symbol)
            };
            for form in &mut forms {
                form.change(|expr| match expr.substitute(&[(part, replacement)]) {
                    short if has_root && short != expr => tidy(short),
                    short if expr.written_size() > LONG => short,
                    _ => expr,
                });
            }
            self.abbreviations.push((symbol, meaning));
        }
    }
}

impl<'g> Derived<'g> {
    fn forms(&mut self) -> impl Iterator<Item = &mut Form<'g>> {
        let linearized = self.linearized.iter_mut().chain(&mut self.rare).flatten();
        let linearized =
            linearized.flat_map(|found| [&mut found.kept].into_iter().chain(&mut found.dropped));
        let derivatives = self
            .derivatives
            .iter_mut()
            .flat_map(|one| [&mut one.absolute, &mut one.relative]);
        [&mut self.exact]
            .into_iter()
            .chain(linearized)
            .chain(derivatives)
    }
}

/// The part of middling size whose naming saves the most.
fn most_repeated<'g>(forms: &[Expr<'g>]) -> Option<Expr<'g>> {
    let mut uses: FxHashMap<Expr, usize> = FxHashMap::default();
    for form in forms {
        let mut own: FxHashMap<Expr, usize> = FxHashMap::from_iter([(*form, 1)]);
        for node in form.nodes().into_iter().rev() {
            let count = own[&node];
            node.kind()
                .for_each_child(|child| *own.entry(child).or_default() += count);
            *uses.entry(node).or_default() += count;
        }
    }
    let parts = uses
        .into_iter()
        .filter(|(part, uses)| *uses >= 3 && matches!(part.kind(), Kind::Add(_) | Kind::Apply(..)));
    let sized = parts.map(|(part, uses)| (part, uses, part.written_size()));
    let fitting = sized
        .filter(|&(part, _, size)| (MIN_PART..=LONG).contains(&size) && !part.has_bound_variable());
    fitting
        .max_by_key(|&(part, uses, size)| ((uses - 1) * size, part))
        .map(|(part, ..)| part)
}

/// Writes long forms through the reliability and the hazard, and a long derivative through the
/// relative one or the other way about.
fn relate(quantities: &mut [Derived]) {
    if let [reliability, unreliability, density, hazard, ..] = &mut quantities[..]
        && reliability.quantity == Some(Quantity::Reliability)
        && reliability.exact.expr().is_some()
    {
        unreliability.exact = unreliability.exact.or_related(Some(1 - reliability.symbol));
        if hazard.exact.size() <= density.exact.size() && hazard.exact.expr().is_some() {
            density.exact = density
                .exact
                .or_related(Some(hazard.symbol * reliability.symbol));
        } else if density.exact.expr().is_some() {
            hazard.exact = hazard
                .exact
                .or_related(Some(density.symbol / reliability.symbol));
        }
    }
    for derived in quantities
        .iter_mut()
        .filter(|derived| derived.exact.expr().is_some())
    {
        for one in &mut derived.derivatives {
            if let Form::Implicit(whole) = derived.exact {
                for form in [&mut one.absolute, &mut one.relative] {
                    form.change(|expr| expr.substitute(&[(whole, derived.symbol)]));
                }
            }
            let (absolute, relative) = (one.absolute.expr(), one.relative.expr());
            one.absolute = one
                .absolute
                .or_related(relative.map(|derivative| derivative * derived.symbol));
            one.relative = one
                .relative
                .or_related(absolute.map(|derivative| derivative / derived.symbol));
        }
    }
}
