//! The names in an expression, and values in their place.

pub use relform_syntax::latex::BUILT_IN;
use relform_syntax::tree::{Expr, ExprKind};
use relform_syntax::{Span, with_stack};

/// The letter of a symbol, without its subscripts.
pub fn letter_of(name: &str) -> &str {
    name.split('_').next().unwrap_or(name)
}

/// The variables that a call binds, and the argument in which it binds them.
pub fn binding(expr: &Expr) -> Option<(Vec<&str>, usize)> {
    let ExprKind::Call(call) = &expr.kind else {
        return None;
    };
    match call.name.text.as_str() {
        "sum" | "product" | "integral" => Some((vec![call.arguments.first()?.value.as_name()?], 3)),
        "at" | "limit" => {
            let names = call.arguments.iter().filter_map(|one| one.name.as_ref());
            Some((names.map(|name| name.text.as_str()).collect(), 0))
        }
        _ => None,
    }
}

/// The names that are not bound, in the order of their first appearance.
pub fn free_names(expr: &Expr) -> Vec<String> {
    fn gather<'a>(expr: &'a Expr, bound: &[&'a str], found: &mut Vec<String>) {
        if let Some(name) = expr
            .as_name()
            .filter(|name| *name != "pi" && !bound.contains(name))
            && !found.iter().any(|known| known == name)
        {
            found.push(name.to_owned());
        }
        let binds = binding(expr);
        for (place, inner) in expr.children().into_iter().enumerate() {
            with_stack(|| match &binds {
                Some((names, body)) if place == *body => {
                    gather(inner, &[bound, names].concat(), found)
                }
                Some((_, 3)) if place == 0 => {}
                _ => gather(inner, bound, found),
            });
        }
    }
    let mut found = Vec::new();
    gather(expr, &[], &mut found);
    found
}

/// A copy of which every node points to one place.
pub fn moved(expr: &Expr, span: Span) -> Expr {
    let mut copy = expr.clone();
    let mut pending = vec![&mut copy];
    while let Some(node) = pending.pop() {
        node.span = span;
        pending.extend(node.operands_mut());
    }
    copy
}

/// `expr` with a value for a name where that is free. `None` if it is differentiated by the name, or if
/// a name of the value would be bound.
pub fn substituted(expr: &Expr, name: &str, value: &Expr) -> Option<Expr> {
    if expr.as_name() == Some(name) {
        return Some(moved(value, expr.span));
    }
    if let Some(("diff", parts)) = expr.as_call()
        && parts[1].as_name() == Some(name)
        && value.as_name().is_none()
    {
        return None;
    }
    let (binds, mut copy) = (binding(expr), expr.clone());
    for (place, inner) in copy.operands_mut().into_iter().enumerate() {
        match &binds {
            Some((_, 3)) if place == 0 => continue,
            Some((names, body)) if place == *body && names.contains(&name) => continue,
            Some((names, body))
                if place == *body
                    && inner.mentions(name)
                    && names.iter().any(|one| value.mentions(one)) =>
            {
                return None;
            }
            _ if inner.mentions(name) => *inner = with_stack(|| substituted(inner, name, value))?,
            _ => {}
        }
    }
    Some(copy)
}

/// Whether it is one number as it is printed, with any sign and unit.
pub fn is_written_out(expr: &Expr) -> bool {
    let is_unit = |part: &Expr| match &part.kind {
        ExprKind::Power(pair) => matches!(pair[0].kind, ExprKind::Unit(_)),
        kind => matches!(kind, ExprKind::Unit(_)),
    };
    match &expr.kind {
        ExprKind::Number(_) | ExprKind::Percent(_) => true,
        ExprKind::Negative(inner) => is_written_out(inner),
        ExprKind::Product(factors) => {
            is_written_out(&factors[0].value) && factors[1..].iter().all(|one| is_unit(&one.value))
        }
        _ => false,
    }
}

/// Whether it has a number that algebra does not give: one with a point or a power of ten, or a large one.
pub fn has_decimals(expr: &Expr) -> bool {
    expr.nodes().any(|node| match &node.kind {
        ExprKind::Number(number) => number.exponent != 0 || number.digits.len() > 2,
        kind => matches!(kind, ExprKind::Percent(_) | ExprKind::Unit(_)),
    })
}

/// Whether it has no symbol of the paper's.
pub fn is_numeric(expr: &Expr) -> bool {
    free_names(expr).is_empty() && calls(expr).next().is_none()
}

/// Whether a symbol's letter is a small Greek one, as a parameter's usually is.
pub fn is_small_greek(name: &str) -> bool {
    relform_notation::greek_letter(letter_of(name)).is_some_and(char::is_lowercase)
}

/// The functions of the paper that it calls.
pub fn calls(expr: &Expr) -> impl Iterator<Item = &str> {
    expr.nodes()
        .filter_map(|node| Some(node.as_call()?.0))
        .filter(|name| !BUILT_IN.contains(name))
}
