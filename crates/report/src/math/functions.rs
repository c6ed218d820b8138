//! The notation of each function.

use relform_syntax::tree::{Call, Expr, ExprKind};

use super::typeset::{Setter, WIDEST, is_loose};
use super::{Math, name};

/// Whether a call of this function needs brackets before a superscript.
pub(super) fn has_open_shape(function: &str) -> bool {
    let open = "exp sum product integral factorial diff at limit";
    open.split(' ').any(|word| word == function)
}

fn large(sign: &str, tag: &str, limits: &[&Math]) -> Math {
    let scripts: String = limits.iter().map(|limit| limit.grouped()).collect();
    let width = limits
        .iter()
        .fold(1.5, |most, one| f32::max(most, 0.72 * one.width));
    let mut math = Math::new(format!("<{tag}><mo>{sign}</mo>{scripts}</{tag}>"), width);
    math.is_tall = true;
    math
}

impl Setter<'_> {
    pub fn call(self, call: &Call) -> Math {
        let function = call.name.text.as_str();
        let values: Vec<&Expr> = call.arguments.iter().map(|one| &one.value).collect();
        let is_named = call.arguments.iter().any(|one| one.name.is_some());
        let small = |expr: &Expr| self.small().expr(expr);
        let operand = |body: &Expr| self.bracketed_if(body, is_loose(body));
        let arguments = |setter: Setter<'_>, from: usize, sign: &str| {
            setter.list(call.arguments[from..].iter().map(|argument| {
                let value = setter.expr(&argument.value);
                match &argument.name {
                    Some(key) => Math::row([name(&key.text), Math::sign(sign), value]),
                    None => value,
                }
            }))
        };
        let plain = |head: Math| Math::row([head, arguments(self, 0, "=").bracketed()]);
        match (function, &values[..]) {
            ("at", [body, _, ..]) => {
                let body = self.bracketed_if(body, !matches!(body.kind, ExprKind::Call(_)));
                let bar = Math::row([Math::space(), Math::mark("|")]);
                Math::row([body, bar.indexed(arguments(self.small(), 1, "="))])
            }
            ("limit", [body, _]) => {
                let sign = large("lim", "munder", &[&arguments(self.small(), 1, "→")]);
                Math::row([sign, operand(body)])
            }
            _ if is_named => plain(Math::words(function)),
            ("exp", [x]) => match small(x) {
                exponent if exponent.width <= 0.6 * WIDEST => name("e").raised(exponent),
                _ => plain(Math::words(function)),
            },
            ("sqrt", [x]) => match self.expr(x) {
                inner if inner.width <= WIDEST => {
                    Math::element("msqrt", &[&inner], inner.width + 1.0, inner.is_tall)
                }
                inner => inner.bracketed().raised(Math::number("1/2")),
            },
            ("abs", [x]) => self.expr(x).fenced("|", "|"),
            ("floor", [x]) => self.expr(x).fenced("⌊", "⌋"),
            ("ceil", [x]) => self.expr(x).fenced("⌈", "⌉"),
            ("factorial", [x]) => Math::row([self.base(x), Math::mark("!")]),
            ("binomial", [n, k]) => {
                let (n, k) = (self.expr(n), self.expr(k));
                let tag = "mfrac linethickness=\"0\"";
                Math::element(tag, &[&n, &k], n.width.max(k.width), true).bracketed()
            }
            ("gamma_p" | "gamma_q" | "beta_i", _) => plain(Math::words(function)),
            ("gamma", _) => plain(Math::words("Γ")),
            ("item", [list, position]) => self.base(list).indexed(small(position)),
            ("sum" | "product", [index, lower, upper, body]) => {
                let start = Math::row([small(index), Math::mark("="), small(lower)]);
                let sign = if function == "sum" { "∑" } else { "∏" };
                let sign = large(sign, "munderover", &[&start, &small(upper)]);
                Math::row([sign, operand(body)])
            }
            ("integral", [variable, lower, upper, body]) => {
                let sign = large("∫", "msubsup", &[&small(lower), &small(upper)]);
                let step = [Math::space(), Math::words("d"), self.expr(variable)];
                Math::row([sign, operand(body)].into_iter().chain(step))
            }
            ("diff", [body, variable]) => {
                let by = Math::row([Math::mark("∂"), self.expr(variable)]);
                let body = self.bracketed_if(body, !matches!(body.kind, ExprKind::Call(_)));
                Math::row([Math::mark("∂").over(by), Math::space(), body])
            }
            _ => plain(name(function)),
        }
    }
}
