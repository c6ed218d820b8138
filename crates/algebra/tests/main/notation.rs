//! A small reader of formulas for these tests, and checks by high-precision values.
//!
//! A letter decides a symbol's range: see [`symbol`].

use relform_algebra::{Binder, Expr, Function, Range, Rational, value_of};

use crate::graph;

/// `b p q` lie in `[0, 1]`, `a c k s` are positive, `r z` real, `n m` counts, `N M` counts from 1,
/// and all others are nonnegative.
pub fn symbol(name: &str) -> Expr<'static> {
    let range = match &name[..1] {
        "b" | "p" | "q" => Range::UNIT,
        "a" | "c" | "k" | "s" => Range::POSITIVE,
        "r" | "z" => Range::REAL,
        "n" | "m" | "i" | "j" => Range::COUNT,
        "N" | "M" => Range::COUNT.above(Range::POSITIVE, true),
        _ => Range::NONNEGATIVE,
    };
    graph().symbol(name, range)
}

/// The expression that `text` spells.
pub fn read(text: &str) -> Expr<'static> {
    let mut reader = Reader(text);
    let expr = reader.sum();
    assert!(reader.0.is_empty(), "stopped before {:?}", reader.0);
    expr
}

struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn eat(&mut self, mark: char) -> bool {
        self.0 = self.0.trim_start();
        self.0
            .strip_prefix(mark)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    fn sum(&mut self) -> Expr<'static> {
        let mut sum = self.product();
        loop {
            sum = match () {
                _ if self.eat('+') => sum + self.product(),
                _ if self.eat('-') => sum - self.product(),
                _ => return sum,
            };
        }
    }

    fn product(&mut self) -> Expr<'static> {
        let mut product = self.power();
        loop {
            product = match () {
                _ if self.eat('*') => product * self.power(),
                _ if self.eat('/') => product / self.power(),
                _ => return product,
            };
        }
    }

    fn power(&mut self) -> Expr<'static> {
        if self.eat('-') {
            return -self.power();
        }
        let base = self.atom();
        if self.eat('^') {
            base.pow(self.power())
        } else {
            base
        }
    }

    fn atom(&mut self) -> Expr<'static> {
        if self.eat('(') {
            let inner = self.sum();
            assert!(self.eat(')'));
            return inner;
        }
        let end = self
            .0
            .find(|c: char| !c.is_alphanumeric() && !"._".contains(c));
        let (word, rest) = self.0.split_at(end.unwrap_or(self.0.len()));
        self.0 = rest;
        if word.starts_with(|c: char| c.is_ascii_digit()) {
            let places = word.split_once('.').map_or(0, |parts| parts.1.len());
            return graph().integer(word.replace('.', "").parse().unwrap())
                / graph().integer(10).powi(places as i64);
        }
        let mut all = Vec::new();
        if self.eat('(') {
            while !self.eat(')') {
                all.push(self.sum());
                self.eat(',');
            }
        }
        let bind = |binder| Expr::bind(binder, all[0], all[1], all[2], all[3]);
        let function = match word {
            "infinity" => return graph().infinity(),
            "sqrt" => return all[0].sqrt(),
            "factorial" => return (all[0] + 1).gamma(),
            "diff" => return all[0].diff(all[1]),
            "sum" => return bind(Binder::Sum),
            "product" => return bind(Binder::Product),
            "integral" => return bind(Binder::Integral),
            _ => match Function::ALL
                .iter()
                .find(|function| function.name() == word)
            {
                Some(&function) => function,
                None => return symbol(word),
            },
        };
        graph().apply(function, all)
    }
}

/// A value inside the range of each symbol of `expr`, different for each `seed`.
pub fn point(expr: Expr<'static>, seed: i64) -> Vec<(Expr<'static>, Rational)> {
    let value = |symbol: Expr<'static>| {
        let name: i64 = symbol.to_string().bytes().map(i64::from).sum();
        let (draw, range) = ((name * 37 + seed * 53) % 89 + 5, symbol.range());
        let value = match () {
            _ if range.whole => graph().integer(draw % 4 + range.lower.value as i64),
            _ if range.upper.value == 1.0 => graph().ratio(draw, 101),
            _ if range.is_nonnegative() => graph().ratio(draw, 43),
            _ => graph().ratio(2 * draw - 99, 47),
        };
        (symbol, value.as_number().unwrap().clone())
    };
    expr.symbols().into_iter().map(value).collect()
}

/// The value at a point, if it has one.
pub fn value(expr: Expr<'static>, at: &[(Expr<'static>, Rational)]) -> Option<f64> {
    value_of(expr, at, &graph().large_budget())
        .ok()
        .filter(|value| value.is_finite())
}

/// Whether `changed` has the value of `original` at a few points, wherever that has one.
pub fn keeps_value(original: Expr<'static>, changed: Expr<'static>) -> bool {
    (0..3).all(|seed| {
        let at = [point(original, seed), point(changed, seed)].concat();
        match (value(original, &at), value(changed, &at)) {
            (Some(a), Some(b)) => (a - b).abs() <= 1e-11 * a.abs() + 1e-100,
            (original, _) => original.is_none(),
        }
    })
}

/// Runs `check` on the cells of each row, which `|` parts, and reports all rows that fail.
pub fn each_row(table: &str, check: impl Fn(&[&str]) -> Result<(), String>) {
    let rows = table.lines().map(str::trim).filter(|row| !row.is_empty());
    let failed = rows.filter_map(|row| {
        let cells: Vec<&str> = row.split('|').map(str::trim).collect();
        check(&cells).err().map(|why| format!("{row}\n    {why}\n"))
    });
    let failed: String = failed.collect();
    assert!(failed.is_empty(), "\n{failed}");
}

/// `Ok` if it holds, and else what was found.
pub fn expect(holds: bool, found: impl std::fmt::Debug) -> Result<(), String> {
    if holds {
        Ok(())
    } else {
        Err(format!("found {found:?}"))
    }
}
