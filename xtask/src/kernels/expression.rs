//! The expressions of a kernel, with their types. They keep the brackets that Rust gave them.

use syn::{BinOp, Block, Expr, ExprBinary, ExprCall, Lit, Stmt, UnOp};

use super::{Language, Translator, Type, spelled, type_of, unknown};

/// The elementary functions, each with its name in C.
const ELEMENTARY: [(&str, &str); 10] = [
    ("exp", "exp"),
    ("ln", "log"),
    ("ln_1p", "log1p"),
    ("sqrt", "sqrt"),
    ("pow", "pow"),
    ("floor", "floor"),
    ("ceil", "ceil"),
    ("abs", "fabs"),
    ("sin", "sin"),
    ("cos", "cos"),
];

pub fn unwrapped(expression: &Expr) -> &Expr {
    match expression {
        Expr::Paren(inner) => unwrapped(&inner.expr),
        other => other,
    }
}

fn value_of(block: &Block) -> &Expr {
    match &block.stmts[..] {
        [Stmt::Expr(value, None)] => value,
        _ => unknown(block),
    }
}

impl Translator {
    /// An expression in a place where it needs no brackets.
    pub(super) fn bare(&self, expression: &Expr) -> (String, Type) {
        let Expr::If(choice) = unwrapped(expression) else {
            return self.expression(unwrapped(expression));
        };
        let condition = self.expression(&choice.cond).0;
        let (yes, kind) = self.expression(value_of(&choice.then_branch));
        let no = match choice.else_branch.as_ref().map(|branch| &*branch.1) {
            Some(Expr::Block(last)) => self.expression(value_of(&last.block)).0,
            Some(next) => self.expression(next).0,
            None => unknown(choice),
        };
        (
            self.either(
                format!("{condition} ? {yes} : {no}"),
                format!("{yes} if {condition} else {no}"),
            ),
            kind,
        )
    }

    pub(super) fn expression(&self, expression: &Expr) -> (String, Type) {
        match expression {
            Expr::Lit(literal) => match &literal.lit {
                Lit::Float(number) => (number.base10_digits().to_owned(), Type::Float),
                Lit::Int(number) => (number.base10_digits().to_owned(), Type::Size),
                Lit::Bool(truth) if truth.value => (self.either("1", "True").into(), Type::Truth),
                Lit::Bool(_) => (self.either("0", "False").into(), Type::Truth),
                other => unknown(other),
            },
            Expr::Path(path) => self.name(&spelled(path)).unwrap_or_else(|| unknown(path)),
            Expr::Paren(_) | Expr::If(_) => {
                let (text, kind) = self.bare(expression);
                (format!("({text})"), kind)
            }
            Expr::Unary(unary) => {
                let (text, kind) = self.expression(&unary.expr);
                match unary.op {
                    UnOp::Neg(_) => (format!("-{text}"), kind),
                    UnOp::Not(_) => (format!("{}{text}", self.either("!", "not ")), kind),
                    _ => unknown(unary),
                }
            }
            Expr::Binary(binary) => self.binary(binary),
            Expr::Cast(cast) => match (
                self.language,
                self.expression(&cast.expr),
                type_of(&cast.ty),
            ) {
                (_, (text, from), to) if from == to => (text, to),
                (Language::C, (text, _), to) => {
                    (format!("({}){text}", self.typed("", to).trim_end()), to)
                }
                (Language::Python, _, to) => (
                    format!("{}({})", &self.typed("", to)[2..], self.bare(&cast.expr).0),
                    to,
                ),
            },
            Expr::Reference(reference) => match self.stretch(expression) {
                Some([items, start, end]) => (
                    self.either(
                        format!("{items} + {start}"),
                        format!("{items}[{start} : {end}]"),
                    ),
                    Type::Slice { is_mutable: false },
                ),
                None => self.items(&reference.expr),
            },
            Expr::Index(index) => {
                let (items, kind) = self.items(&index.expr);
                let item = match kind {
                    Type::Nodes => Type::Node,
                    Type::Node => Type::Size,
                    _ => Type::Float,
                };
                (format!("{items}[{}]", self.bare(&index.index).0), item)
            }
            Expr::Array(array) => {
                self.array(array.elems.iter().map(|item| self.bare(item).0).collect())
            }
            Expr::Repeat(repeat) => {
                let (item, length) = (self.bare(&repeat.expr).0, self.length(&repeat.len));
                let text = match self.language {
                    Language::Python => format!("[{item}] * {length}"),
                    Language::C if item == "0.0" => format!("(rf_array{length}){{{{0.0}}}}"),
                    Language::C => self.array(vec![item; length]).0,
                };
                (text, Type::Array(length))
            }
            Expr::Call(call) => self.call(call),
            Expr::MethodCall(call) => {
                let receiver = self.bare(&call.receiver).0;
                match call.method.to_string().as_str() {
                    "len" => (
                        self.either(format!("{receiver}_length"), format!("len({receiver})")),
                        Type::Size,
                    ),
                    test @ ("is_nan" | "is_finite") => (
                        format!(
                            "{}{}({receiver})",
                            self.either("", "_math."),
                            test.replace('_', "")
                        ),
                        Type::Truth,
                    ),
                    _ => unknown(call),
                }
            }
            other => unknown(other),
        }
    }

    fn name(&self, name: &str) -> Option<(String, Type)> {
        let float = |text: &str| Some((text.to_owned(), Type::Float));
        match name {
            "f64::NAN" => float(self.either("NAN", "_math.nan")),
            "f64::INFINITY" => float(self.either("HUGE_VAL", "_math.inf")),
            "f64::NEG_INFINITY" => float(self.either("-HUGE_VAL", "-_math.inf")),
            "f64::MAX" => float(&format!("{:?}", f64::MAX)),
            "f64::MIN_POSITIVE" => float(&format!("{:?}", f64::MIN_POSITIVE)),
            "core::f64::consts::PI" => float(&std::f64::consts::PI.to_string()),
            _ => match self.locals.iter().find(|known| known.0 == name) {
                Some((_, kind)) => Some((self.local(name), *kind)),
                None => self
                    .constants
                    .get(name)
                    .map(|&kind| (self.global(name), kind)),
            },
        }
    }

    fn length(&self, length: &Expr) -> usize {
        let text = spelled(length);
        let known = self.sizes.get(&text).copied().or(text.parse().ok());
        known.unwrap_or_else(|| unknown(length))
    }

    /// The three parts of `&items[start..end]`. Python copies such a stretch, so it is only ever read.
    fn stretch(&self, expression: &Expr) -> Option<[String; 3]> {
        let Expr::Reference(syn::ExprReference {
            mutability: None,
            expr,
            ..
        }) = expression
        else {
            return None;
        };
        let Expr::Index(index) = &**expr else {
            return None;
        };
        let Expr::Range(range) = &*index.index else {
            return None;
        };
        let [start, end] = [range.start.as_ref()?, range.end.as_ref()?].map(|end| self.bare(end).0);
        Some([self.items(&index.expr).0, start, end])
    }

    /// Something that can be indexed.
    fn items(&self, expression: &Expr) -> (String, Type) {
        match self.expression(expression) {
            (text, Type::Array(_)) => (
                text + self.either(".at", ""),
                Type::Slice { is_mutable: true },
            ),
            other => other,
        }
    }

    fn array(&self, items: Vec<String>) -> (String, Type) {
        let (length, items) = (items.len(), items.join(", "));
        (
            self.either(
                format!("(rf_array{length}){{{{{items}}}}}"),
                format!("[{items}]"),
            ),
            Type::Array(length),
        )
    }

    fn binary(&self, binary: &ExprBinary) -> (String, Type) {
        let side = |side: &Expr| match (side, binary.op) {
            // C compilers warn of `a && b || c`.
            (
                Expr::Binary(ExprBinary {
                    op: BinOp::And(_), ..
                }),
                BinOp::Or(_),
            ) => (format!("({})", self.bare(side).0), Type::Truth),
            _ => self.expression(side),
        };
        let ((left, kind), (right, _)) = (side(&binary.left), side(&binary.right));
        let sign = spelled(&binary.op);
        // Python raises an error where IEEE 754 gives infinity or NaN.
        if self.language == Language::Python
            && sign.starts_with('/')
            && !right.parse().is_ok_and(|x: f64| x != 0.0)
        {
            let quotient = format!(
                "_divide({}, {})",
                self.bare(&binary.left).0,
                self.bare(&binary.right).0
            );
            return (
                if sign == "/" {
                    quotient
                } else {
                    format!("{left} = {quotient}")
                },
                kind,
            );
        }
        let (sign, kind) = match sign.as_str() {
            "&&" => (self.either("&&", "and"), Type::Truth),
            "||" => (self.either("||", "or"), Type::Truth),
            sign @ ("<" | "<=" | ">" | ">=" | "==" | "!=") => (sign, Type::Truth),
            sign @ ("/" | "/=") if kind == Type::Float => (sign, kind),
            "%" if kind == Type::Size => ("%", kind),
            sign @ ("+" | "-" | "*" | "+=" | "-=" | "*=") => (sign, kind),
            _ => unknown(binary),
        };
        (format!("{left} {sign} {right}"), kind)
    }

    fn call(&self, call: &ExprCall) -> (String, Type) {
        let name = spelled(&call.func);
        let signature = self.functions.get(&name);
        let mut arguments = Vec::new();
        for (i, argument) in call.args.iter().enumerate() {
            let text = self.bare(argument).0;
            let is_measured =
                self.language == Language::C && signature.is_some_and(|known| known.measured[i]);
            arguments.push(match self.stretch(argument) {
                _ if !is_measured => text,
                Some([_, start, end]) => format!("{text}, {end} - ({start})"),
                None => format!("{text}, {text}_length"),
            });
        }
        let arguments = arguments.join(", ");
        if let Some(signature) = signature {
            return (
                format!("{}({arguments})", self.global(&name)),
                signature.result,
            );
        }
        let text = match ELEMENTARY.iter().find(|known| known.0 == name) {
            Some((_, in_c)) => self.either(
                format!("{in_c}({arguments})"),
                format!("_{name}({arguments})"),
            ),
            None if self
                .name(&name)
                .is_some_and(|local| matches!(local.1, Type::Function | Type::Rows)) =>
            {
                self.either(
                    format!("{name}.call({arguments}, {name}.context)"),
                    format!("{name}({arguments})"),
                )
            }
            None => unknown(call),
        };
        (text, Type::Float)
    }
}
