//! Signs that are proved, and signs that must not be.

use relform_algebra::sign;

use crate::graph;

use crate::notation::{each_row, expect, read};

#[test]
fn each_sign_is_as_strong_as_it_can_be() {
    let table = "
        Zero | (1 + x)^2 - x^2 - 2*x - 1
        Nonnegative | 3*p^2 - 2*p^3
        Positive | p^2 - p + 1/3
        Nonnegative | r^2 - r*z + z^2
        Nonnegative | p + q - p*q
        Nonpositive | p*q - p
        Positive | 2*exp(-x) - exp(-2*x)
        Nonnegative | exp(x) - 1 - x
        Positive | exp(a) - 1 - a
        Nonnegative | exp(r) - 1 - r
        Nonnegative | exp(x) - 1 - x - x^2/2 - x^3/6 - x^4/24
        Nonpositive | ln(a) - a + 1
        Nonnegative | ln(1 + x) - x/(1 + x)
        Nonnegative | (1 + l*t)*exp(-l*t) - 2*exp(-l*t) + exp(-2*l*t)
        Nonnegative | (1 + b - exp(-b*l*t))*exp(-l*t)/b - 2*exp(-l*t) + exp(-2*l*t)
        Nonnegative | (1 + l*t)*exp(-l*t) - (1 + b - exp(-b*l*t))*exp(-l*t)/b
        Nonnegative | 1 - (1 + b - exp(-b*l*t))*exp(-l*t)/b
        Nonnegative | 2*exp(-l*t) - exp(-2*l*t) - 1 + (l*t)^2
        Nonnegative | (exp(-x*t) - exp(-y*t))/(y - x)
        Nonnegative | 1 - (y*exp(-x*t) - x*exp(-y*t))/(y - x)
        Nonnegative | (1 - p)^n - 1 + n*p
        Nonnegative | exp(-n*p) - (1 - p)^n
        Nonnegative | 1 - (1 - p)^N - p
        Nonnegative | (x + y)/2 - sqrt(x*y)
        Nonnegative | gamma_q(a + 1, x) - gamma_q(a, x)
        Nonnegative | (t/s)^k - 1 + exp(-(t/s)^k)
        Nonnegative | exp(-0.00000231*t) - exp(-0.00017*t)/2 - exp(-0.01*t)/2
        Nonnegative | min(p, q) - p*q
        Nonnegative | ceil(x) - x
        Nonnegative | abs(r) - r
    ";
    each_row(table, |row| {
        let sign = sign(read(row[1]), &graph().large_budget());
        expect(format!("{sign:?}") == row[0], sign)
    });
}

#[test]
fn a_change_of_sign_in_a_corner_is_not_missed() {
    let table = "
        exp(x) - 1 - 1.000000001*x
        p^2 - p + 0.2499999999
        1000000000 - x
        x - 0.0000000001
        exp(-x/1000000000) - 0.000001
        (1 - p)^x - 1 + x*p
        (x - 1000)^2 - 0.000001
        1 + 1/(1000 - x)
        ln(abs(x - 1000)) + 100
        exp(-x) + floor(x/1000)*exp(-x/2)*(-1)
        1000 + x^3*r/1000000000
        max(x, 1000) - 2*x
        2 + (-1)^n*n/1000
    ";
    each_row(table, |row| {
        let sign = sign(read(row[0]), &graph().small_budget());
        expect(sign == relform_algebra::Sign::Unknown, sign)
    });
}
