//! A derivation as JSON. A form is text of the language, or `null` where there is none to show.

use relform_analysis::derive::{Derivation, Derived, Form, Linearized};

use crate::json::{Map, Value, json};

fn form(form: Form) -> Value {
    form.expr().map(|expr| expr.to_string()).into()
}

/// The derivation as one JSON value.
pub fn json(derivation: &Derivation) -> Value {
    let item = &derivation.item;
    let parameters = item
        .parameters
        .iter()
        .map(|one| json!({"name": one.name, "type": one.kind.name(), "list": one.is_list}));
    let inputs = item.inputs.iter().map(|one| {
        json!({"name": one.name, "symbol": one.symbol.to_string(), "lower": one.lower.to_string(), "upper": one.upper.to_string()})
    });
    let limits = derivation.edges.iter().map(|edge| {
        json!({"parameter": edge.symbol.to_string(), "at": edge.value.to_string(), "form": edge.limit.to_string()})
    });
    let mixture = derivation.mixture.iter().map(|term| {
        json!({"group": term.group, "order": term.order, "rate": term.rate.to_string(), "weight": term.weight.to_string()})
    });
    let transitions = derivation.states.iter().flat_map(|graph| {
        graph.transitions.iter().map(|step| {
            json!({"from": graph.states[step.from].name, "to": graph.states[step.to].name, "rate": step.rate.to_string()})
        })
    });
    let has_usual_forms = derivation
        .quantities
        .iter()
        .any(|one| one.linearized.is_some());
    let quantities = derivation
        .quantities
        .iter()
        .map(|one| (one.name().to_owned(), quantity(one, has_usual_forms)));
    json!({
        "name": item.name,
        "doc": item.doc,
        "parameters": parameters.collect::<Value>(),
        "conditions": item.conditions.iter().map(|one| one.text.as_str()).collect::<Value>(),
        "inputs": inputs.collect::<Value>(),
        "small": derivation.small.iter().map(ToString::to_string).collect::<Value>(),
        "quantities": quantities.collect::<Map<_, _>>(),
        "limits": limits.collect::<Value>(),
        "mixture": mixture.collect::<Value>(),
        "transitions": transitions.collect::<Value>(),
    })
}

fn quantity(derived: &Derived, has_usual_forms: bool) -> Value {
    let asked = if has_usual_forms {
        &derived.linearized
    } else {
        &derived.rare
    };
    let derivatives = derived.derivatives.iter().map(|one| {
        (
            one.by.to_string(),
            json!({"absolute": form(one.absolute), "relative": form(one.relative)}),
        )
    });
    json!({
        "exact": form(derived.exact),
        "numerical": !matches!(derived.exact, Form::Closed(_)),
        "linearized": asked.iter().flatten().map(linearized).next(),
        "linearized_in_small": derived.rare.iter().flatten().map(linearized).next(),
        "derivatives": derivatives.collect::<Map<_, _>>(),
    })
}

fn linearized(found: &Linearized) -> Value {
    let range = found.validity.map(|range| {
        let measure = range.until.is_none().then(|| range.measure.to_string());
        json!({
            "measure": measure.unwrap_or_else(|| "t".to_owned()),
            "at_most": range.until.unwrap_or(range.bound),
            "confirmed": range.is_confirmed,
        })
    });
    json!({
        "form": form(found.kept),
        "exact": found.is_exact,
        "dropped": found.dropped.map(form),
        "range": range,
        "vanishes_at": found.vanishing.iter().map(|(left, right)| format!("{left} == {right}")).collect::<Value>(),
    })
}
