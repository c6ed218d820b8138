//! `$...$` in a file, and LaTeX that relform wrote.

use serde_json::Value;

use crate::support::{Folder, relform};

fn verdicts(folder: &Folder) -> Vec<(String, Value)> {
    let audit = folder
        .relform(&["audit", "claims.rel", "--format", "json"])
        .json();
    let row = |claim: &Value| (claim["verdict"].as_str().unwrap().to_owned(), claim.clone());
    audit["claims"]
        .as_array()
        .unwrap()
        .iter()
        .map(row)
        .collect()
}

#[test]
fn latex_stands_wherever_an_expression_may() {
    let claims = r#"use "rates.rel"
given l: rate, b: fraction, λ_DU: rate where $l$ > 0
block unit(λ: rate) = $e^{-\lambda t}$
formula f(x: real) = $x^2$
claim "g": reliability(warm_pair(l, b)) == $\frac{1}{b}[1 + b - e^{-b l t}]\exp(-l t)$
claim "greek": $-\frac{d}{dt} e^{-\lambda_{DU} t}$ == density(unit($\lambda_{DU}$))
claim "call": $f(1 + b) - b(2 + b)$ == 1
claim "used": $\mu_1 \cdot 10\,\text{h}$ == 1
claim "digits": $e^{-0{,}1}$ prints $0{,}905$
claim "slip": reliability(hot_pair(l)) == $2e^{-lt} + e^{-2lt}$"#;
    let folder = Folder::with(&[("claims.rel", claims), ("rates.rel", "let μ_1 = 0.1/h")]);
    let found = verdicts(&folder);
    let names: Vec<&str> = found.iter().map(|row| row.0.as_str()).collect();
    assert_eq!(
        names,
        ["proved", "proved", "proved", "proved", "proved", "refuted"]
    );
    assert_eq!(found[5].1["correction"], "2*exp(-l*t) - exp(-2*l*t)");
    let value = folder.relform(&[
        "eval",
        r"$\binom{4}{2} \mu_1$",
        "-f",
        "rates.rel",
        "--format",
        "json",
    ]);
    crate::support::assert_close(&value.json()["value"], 0.6, 1e-15);
}

/// Every exact form that `derive` writes in LaTeX is claimed to be what it was derived from.
#[test]
fn what_derive_writes_in_latex_reads_back() {
    let blocks = [
        "warm_pair(lambda: rate, b: fraction) where lambda > 0, b > 0",
        "weibull(shape: positive, scale: time) where scale > 0",
        "k_out_of_n(k: count, n: count, lambda: rate) where 1 <= k <= n, lambda > 0",
        "erlang(n: count, lambda: rate) where n >= 1, lambda > 0",
        "load_sharing(shared: rate, alone: rate) where alone > 2*shared, shared > 0",
        "imperfect_switch(lambda: rate, p: probability) where lambda > 0",
        "cold_standby(rates: [rate]) where len(rates) >= 1",
    ];
    let mut claims = String::new();
    for block in blocks {
        let (name, signature) = block.split_at(block.find('(').unwrap());
        let latex = relform(&["derive", name, "--format", "latex"]).text();
        let forms = relform(&["derive", name, "--format", "json"]).json();
        let exact = latex.split_once("{Exact}").unwrap().1;
        let exact = exact.split_once("\\end{align*}").unwrap().0;
        for (quantity, right) in exact
            .lines()
            .filter_map(|line| line.trim().strip_prefix("\\text{")?.split_once("} &= "))
        {
            let (text, right) = (
                forms["quantities"][quantity]["exact"].as_str().unwrap(),
                right.trim_end_matches("\\\\"),
            );
            if !right.contains("density") {
                claims +=
                    &format!("claim \"{name} {quantity}\" {signature}: {text} == ${right}$\n");
            }
        }
    }
    let found = verdicts(&Folder::with(&[("claims.rel", &claims)]));
    assert!(found.len() >= 34, "{claims}");
    for (verdict, claim) in found {
        assert_eq!(verdict, "proved", "{claim}");
    }
}
