//! Integrals in closed form, against the tables.

use relform_algebra::{Conditional, integrate, prove_zero};

use crate::graph;

use crate::notation::{each_row, expect, read, symbol};

#[test]
fn closed_forms_are_found() {
    let table = "
        0 | infinity | (1 + b - exp(-b*l*t))*exp(-l*t)/b | (2 + b)/(l*(1 + b))
        0 | infinity | t^2*exp(-n*l*t) | 2/(n*l)^3
        0 | x | t*exp(-l*t) + 3*t^2 | (1 - (1 + l*x)*exp(-l*x))/l^2 + x^3
        0 | infinity | exp(-(t/s)^k) | s*gamma(1 + 1/k)
        0 | infinity | 1 - (1 - exp(-(t/s)^k))^2 | s*gamma(1 + 1/k)*(2 - 2^(-1/k))
        0 | infinity | exp(-l*t^2/2) | sqrt(pi/(2*l))
        0 | x | exp(-t^k) | gamma(1 + 1/k)*gamma_p(1/k, x^k)
        0 | infinity | gamma_q(a, l*t) | a/l
        0 | infinity | (1 + t/s)^(-1 - a) | s/a
        0 | infinity | 1/(1 + (t/s)^2) | s*pi/2
        0 | 1 | t^(a - 1)*(1 - t)^(c - 1) | gamma(a)*gamma(c)/gamma(a + c)
        0 | p | t^(a - 1)*(1 - t)^(c - 1) | beta_i(a, c, p)*gamma(a)*gamma(c)/gamma(a + c)
        0 | 1 | t^a*ln(t) | -1/(a + 1)^2
        1 | 1 + x | 1/t | ln(1 + x)
        0 | x | 2*l*(1 - exp(-l*t))/(2 - exp(-l*t)) | l*x - ln(2 - exp(-l*x))
        0 | x | l^2*t/(1 + l*t) | l*x - ln(1 + l*x)
        0 | infinity | a*exp(c*t - a/c*(exp(c*t) - 1)) | 1
        0 | infinity | N*l*exp(-l*t)*(1 - exp(-l*t))^(N - 1) | 1
        0 | infinity | exp(-l*max(t - x, 0)) | x + 1/l
        0 | infinity | if_less(t, x, exp(-l*t), exp(-l*x - y*(t - x))) | (1 - exp(-l*x))/l + exp(-l*x)/y
        0 | infinity | max(1 - t/s, 0) | s/2
        -infinity | infinity | exp(-(t - x)^2/(2*s^2)) | s*sqrt(2*pi)
        -infinity | infinity | t*exp(-t^2 + 2*x*t) | x*sqrt(pi)*exp(x^2)
        0 | infinity | exp(-ln(t/s)^2/2) | s*sqrt(2*pi)*exp(1/2)
    ";
    each_row(table, |row| {
        let found = integrate(
            read(row[2]),
            symbol("t"),
            read(row[0]),
            read(row[1]),
            &graph().large_budget(),
        )
        .map(Conditional::in_general);
        expect(
            found.is_ok_and(|found| {
                prove_zero(found - read(row[3]), &graph().small_budget()) == Ok(true)
            }),
            found,
        )
    });
}

#[test]
fn what_may_diverge_is_refused() {
    let table = "
        0 | infinity | p + exp(-t)
        0 | infinity | exp((x - y)*t)
        0 | infinity | 1/(1 + t^k)
        0 | infinity | (1 + t)^(-a)
        -infinity | infinity | t/(1 + t^2)
        -infinity | infinity | exp(t^2)
        0 | 1 | 1/t
        0 | 2 | 1/(t - 1)^2
        0 | 2 | 1/(t - 1)
        0 | 1 | (1 - t)^(x - 2)
    ";
    each_row(table, |row| {
        let found = integrate(
            read(row[2]),
            symbol("t"),
            read(row[0]),
            read(row[1]),
            &graph().large_budget(),
        )
        .map(Conditional::in_general);
        expect(found.is_err(), found)
    });
}
