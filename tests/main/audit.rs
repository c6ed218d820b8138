//! `relform audit`.

use serde_json::{Value, json};

use crate::support::{Folder, assert_close};

const CLAIMS: &str = r#"claim "hot pair" (l: rate): reliability(hot_pair(l)) == 2*exp(-l*t) - exp(-2*l*t)
claim "28" (l: rate, b: fraction): reliability(warm_pair(l, b)) ~ 1 - (l*t)^2 as l -> 0
claim "spare helps" (l: rate): reliability(cold_pair(l)) >= reliability(hot_pair(l))
claim "one year": at(reliability(exponential(2.31e-6/h)), t = 1 yr) prints 0.979764
claim "mean" (l: rate): mttf(hot_pair(l)) == 1.5*l
claim "count" (n: count): 2^n >= n^2
"#;

fn audit(text: &str, flags: &[&str]) -> crate::support::Run {
    Folder::with(&[("claims.rel", text)]).relform(&[&["audit", "claims.rel"], flags].concat())
}

fn parsed(run: &crate::support::Run) -> Value {
    serde_json::from_str(&run.stdout).unwrap()
}

#[test]
fn json_has_verdicts_witnesses_and_corrections() {
    let run = audit(CLAIMS, &["--format", "json"]);
    assert_eq!(run.status, 1);
    let claims = &parsed(&run)["claims"];
    let column = |key: &str| -> Value {
        claims
            .as_array()
            .unwrap()
            .iter()
            .map(|claim| claim[key].clone())
            .collect()
    };
    assert_eq!(
        column("verdict"),
        json!([
            "proved", "refuted", "proved", "refuted", "refuted", "refuted"
        ])
    );
    assert_eq!(
        column("reason"),
        json!([null, "order", null, "value", "dimension", "value"])
    );
    assert_eq!(claims[1]["correction"], "1 - (1 + b)*(l*t)^2/2");
    assert_eq!(claims[3]["correction"], "0.979968");
    assert_eq!(claims[4]["correction"], "1.5/l");
    assert_eq!(claims[5]["counterexample"], json!({"n": 3}));

    let [l, b, t] = ["l", "b", "t"].map(|name| claims[1]["counterexample"][name].as_f64().unwrap());
    assert_close(
        &claims[1]["left"],
        (1.0 + b - (-b * l * t).exp()) * (-l * t).exp() / b,
        1e-13,
    );
    assert_close(&claims[1]["right"], 1.0 - (l * t).powi(2), 1e-15);
    assert_close(&claims[3]["left"], (-2.31e-6f64 * 8760.0).exp(), 1e-15);
}

#[test]
fn slips_are_named() {
    let text = include_str!("../../crates/audit/tests/claims/refuted.rel");
    let line = |claim: &Value| {
        let keys = ["id", "evidence", "slip", "correction"];
        keys.iter()
            .filter_map(|key| claim[key].as_str())
            .collect::<Vec<_>>()
            .join("\n    ")
            + "\n"
    };
    let found = parsed(&audit(text, &["--format", "json"]));
    insta::assert_snapshot!(
        found["claims"]
            .as_array()
            .unwrap()
            .iter()
            .map(line)
            .collect::<String>()
    );
}

#[test]
fn the_status_is_1_only_for_a_surprise() {
    let status = |text| audit(text, &[]).status;
    assert_eq!(status(r#"claim "a": 1 == 1"#), 0);
    assert_eq!(status(r#"claim "a": 1 == 2"#), 1);
    assert_eq!(status(r#"claim "a": 1 == 2 erratum "known""#), 0);
    assert_eq!(status(r#"claim "a": 1 == 1 erratum "stale""#), 1);
    assert_eq!(status(r#"claim "a" (unit: block): mttf(unit) >= 0"#), 0);
    assert_eq!(status(r#"claim "a": 1 == nothing"#), 2);
}

#[test]
fn text_leads_with_the_counts_and_then_the_failures() {
    let run = audit(CLAIMS, &[]);
    assert!(
        run.stdout
            .starts_with("6 claims: 2 proved, 0 tested, 4 refuted, 0 undecided\n\nrefuted: 28\n"),
        "{}",
        run.stdout
    );
    assert_eq!(run.stdout, audit(CLAIMS, &[]).stdout);
    assert_eq!(run.stderr, "");
}

#[test]
fn explain_finds_an_id_by_its_words_or_suggests_one() {
    assert!(
        audit(CLAIMS, &["--explain", "pair"])
            .text()
            .contains("left less right")
    );
    assert!(
        audit(CLAIMS, &["--explain", "hot piar"])
            .refusal()
            .contains("`hot pair`")
    );
}

#[test]
fn a_hard_claim_among_many_stops_none() {
    let easy =
        |n| format!("claim \"{n}\" (l: rate): reliability(exponential({n}*l)) == exp(-l*t)^{n}\n");
    let hard = "claim \"hard\": sum(i, 1, 900000, exp(-sqrt(i))) <= 2\n";
    let text = hard.to_owned() + &(1..=500).map(easy).collect::<String>();
    let counts = &parsed(&audit(&text, &["--format", "json"]))["counts"];
    assert_eq!(
        (&counts["proved"], &counts["undecided"]),
        (&json!(500), &json!(1))
    );
}
