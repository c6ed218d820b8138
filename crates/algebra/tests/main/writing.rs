//! Expressions read as a textbook would write them.

use relform_algebra::tidy;

use crate::notation::{each_row, expect, keeps_value, read};

#[test]
fn tidy_forms_are_short() {
    let table = "
        1 - l^2*t^2/2 - b*l^2*t^2/2 | 1 - (1 + b)*(l*t)^2/2
        (1 + b - exp(-b*l*t))*exp(-l*t)/b | (1 + b - exp(-b*l*t))*exp(-l*t)/b
        -diff((1 + b - exp(-b*l*t))*exp(-l*t)/b, t) | (1 + b)*l*(1 - exp(-b*l*t))*exp(-l*t)/b
        -diff((1 + l*t)*exp(-l*t), t)/((1 + l*t)*exp(-l*t)) | l^2*t/(1 + l*t)
        -diff(1 - (1 - exp(-l*t))^2, t)/(1 - (1 - exp(-l*t))^2) | 2*l*(1 - exp(-l*t))/(2 - exp(-l*t))
        -diff(exp(-(t/s)^k), t)/exp(-(t/s)^k) | k*(t/s)^(k - 1)/s
        diff(exp(-(t/s)^k), s) | k*(t/s)^k*exp(-(t/s)^k)/s
        2/l - 1/(2*l) | 3/(2*l)
        1/x + 1/y | 1/x + 1/y
        s*gamma(1 + 1/k) | s*gamma(1 + 1/k)
        diff((2*p - 1 + m)/(1 - p), p) | (m + 1)/(1 - p)^2
        exp(-l*t*b - l*t*p + l*t*p*b) | exp(-(p + (1 - p)*b)*l*t)
    ";
    each_row(table, |row| {
        let tidied = tidy(read(row[0]));
        expect(
            tidied.to_string() == row[1] && keeps_value(read(row[0]), tidied),
            tidied,
        )
    });
}

#[test]
fn brackets_stand_where_they_must() {
    let table = r"
        (-2)^n | (-2)^n | \left(-2\right)^{n}
        -x^2 | -x^2 | -x^{2}
        (r^x)^y | (r^x)^y | \left(r^{x}\right)^{y}
        x^(y^t) | x^(y^t) | x^{y^{t}}
        (1/2)^x | (1/2)^x | \left(\frac{1}{2}\right)^{x}
        x/(y*t) | x/(y*t) | \frac{x}{y t}
        1 - (x - y)*lambda_2 | 1 - (x - y)*lambda_2 | 1 - \left(x - y\right) \lambda_{2}
        exp(-t/s)/sqrt(1 + x) | exp(-t/s)/sqrt(1 + x) | \frac{e^{-t/s}}{\sqrt{1 + x}}
    ";
    each_row(table, |row| {
        let expr = read(row[0]);
        expect(
            expr.to_string() == row[1] && expr.formula().typeset().latex() == row[2],
            (expr, expr.formula().typeset().latex()),
        )
    });
}
