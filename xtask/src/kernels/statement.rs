//! The statements of a kernel.

use relform_codegen::emit::Code;
use syn::{Block, Expr, ExprForLoop, ExprIf, LitStr, Pat, RangeLimits, Stmt};

use super::{Language, Translator, Type, unknown};

pub fn name_of(pattern: &Pat) -> String {
    match pattern {
        Pat::Ident(name) => name.ident.to_string(),
        Pat::Type(typed) => name_of(&typed.pat),
        Pat::Wild(_) => "turn".to_owned(),
        other => unknown(other),
    }
}

impl Translator {
    /// The statements of a block, one step further in. If it `returns`, its last is the result.
    pub(super) fn block(&mut self, code: &mut Code, block: &Block, returns: bool) {
        let outer = self.locals.len();
        code.indented(|code| {
            for (i, statement) in block.stmts.iter().enumerate() {
                self.statement(code, statement, returns && i + 1 == block.stmts.len());
            }
        });
        self.locals.truncate(outer);
    }

    pub(super) fn close(&self, code: &mut Code) {
        if self.language == Language::C {
            code.line("}");
        }
    }

    fn simple(&self, code: &mut Code, text: String) {
        code.line(text + self.either(";", ""));
    }

    fn declare(&mut self, name: String, kind: Type) -> String {
        // Python has one scope for a whole function.
        assert!(
            self.locals.iter().all(|known| known.0 != name),
            "a kernel hides its own `{name}`"
        );
        let text = self.local(&name);
        self.locals.push((name, kind));
        text
    }

    fn statement(&mut self, code: &mut Code, statement: &Stmt, returns: bool) {
        let expression = match statement {
            Stmt::Expr(expression, _) => expression,
            Stmt::Macro(call) if call.mac.path.is_ident("comment") => {
                let text: LitStr = call.mac.parse_body().expect("a comment is a string");
                return code.line(self.comment(&text.value()));
            }
            Stmt::Local(local) => {
                let (value, kind) =
                    self.bare(&local.init.as_ref().unwrap_or_else(|| unknown(local)).expr);
                // As a compound literal, a large array could take its room on the stack twice.
                let cast = format!("({})", self.typed("", kind).trim_end());
                let value = value
                    .strip_prefix(&cast)
                    .filter(|rest| rest.starts_with('{'))
                    .unwrap_or(&value);
                let name = self.declare(name_of(&local.pat), kind);
                return self.simple(
                    code,
                    format!("{} = {value}", self.either(self.typed(&name, kind), name)),
                );
            }
            other => unknown(other),
        };
        let text = match expression {
            Expr::If(choice) => return self.choice(code, "if", choice, returns),
            Expr::ForLoop(each) => return self.each(code, each),
            Expr::While(repeat) => {
                let condition = self.bare(&repeat.cond).0;
                return self.repeat(
                    code,
                    self.either(format!("while ({condition})"), format!("while {condition}")),
                    &repeat.body,
                );
            }
            Expr::Loop(repeat) => {
                return self.repeat(
                    code,
                    self.either("for (;;)", "while True").to_owned(),
                    &repeat.body,
                );
            }
            Expr::Break(_) => "break".to_owned(),
            Expr::Continue(_) => "continue".to_owned(),
            Expr::Return(syn::ExprReturn { expr: None, .. }) => "return".to_owned(),
            Expr::Return(syn::ExprReturn {
                expr: Some(value), ..
            }) => format!("return {}", self.bare(value).0),
            Expr::Assign(assign) => format!(
                "{} = {}",
                self.bare(&assign.left).0,
                self.bare(&assign.right).0
            ),
            value if returns => format!("return {}", self.bare(value).0),
            other => self.bare(other).0,
        };
        self.simple(code, text);
    }

    fn choice(&mut self, code: &mut Code, keyword: &str, choice: &ExprIf, returns: bool) {
        let condition = self.bare(&choice.cond).0;
        code.line(self.either(
            format!("{keyword} ({condition}) {{"),
            format!("{keyword} {condition}:"),
        ));
        self.block(code, &choice.then_branch, returns);
        match choice.else_branch.as_ref().map(|branch| &*branch.1) {
            Some(Expr::If(next)) => {
                return self.choice(code, self.either("} else if", "elif"), next, returns);
            }
            Some(Expr::Block(last)) => {
                code.line(self.either("} else {", "else:"));
                self.block(code, &last.block, returns);
            }
            _ => {}
        }
        self.close(code);
    }

    fn repeat(&mut self, code: &mut Code, head: String, body: &Block) {
        code.line(head + self.either(" {", ":"));
        self.block(code, body, false);
        self.close(code);
    }

    fn each(&mut self, code: &mut Code, each: &ExprForLoop) {
        let (range, is_reversed) = match &*each.expr {
            Expr::MethodCall(call) if call.method == "rev" => {
                (super::expression::unwrapped(&call.receiver), true)
            }
            other => (other, false),
        };
        let Expr::Range(syn::ExprRange {
            start: Some(start),
            end: Some(end),
            limits,
            ..
        }) = range
        else {
            unknown(range)
        };
        let start = self.bare(start).0;
        let end = self.expression(end).0
            + if matches!(limits, RangeLimits::Closed(_)) {
                " + 1"
            } else {
                ""
            };
        let i = self.declare(name_of(&each.pat), Type::Size);
        let head = match (self.language, is_reversed) {
            (Language::C, false) => format!("for (size_t {i} = {start}; {i} < {end}; {i}++)"),
            (Language::C, true) => format!("for (size_t {i} = {end}; {i}-- > {start};)"),
            (Language::Python, false) => format!("for {i} in range({start}, {end})"),
            (Language::Python, true) => format!("for {i} in reversed(range({start}, {end}))"),
        };
        self.repeat(code, head, &each.body);
        self.locals.pop();
    }
}
