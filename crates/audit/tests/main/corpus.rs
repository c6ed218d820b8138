//! Claims whose truth is known, as a reviewer would write them.

use relform_audit::{Evidence, Finding, LaterTerms, Reason, Verdict, verdict};
use relform_model::{Context, Limits};

use crate::{assert_all, exceptions, findings, model};

#[test]
fn textbook_truths_are_proved() {
    assert_all(include_str!("../claims/proved.rel"), |finding| {
        finding.verdict() == Verdict::Proved
    });
}

#[test]
fn the_standard_results_are_proved() {
    let sets = [
        include_str!("../claims/standard.rel"),
        include_str!("../claims/standard-fresh.rel"),
        include_str!("../claims/birth-and-death.rel"),
    ];
    for text in sets {
        let model = model(text);
        // A search for a proof that is known to fail would only take time.
        let mut claims = model.claims().unwrap();
        claims.retain(|stated| !stated.id.starts_with("unproved"));
        let found = relform_audit::examine(&model, &claims).unwrap();
        let is_proved = |finding: &Finding| finding.verdict() == Verdict::Proved;
        assert_eq!(exceptions(&model, &found, is_proved), "");
    }
}

#[test]
fn a_correction_is_in_the_notation_of_the_author() {
    let vote = "reliability(at_least(k, repeat(n, fixed(p))))";
    let right = "sum(i, k, n, binomial(n, i)*p^i*(1 - p)^(n - i))";
    let cases = [
        (
            vote,
            "sum(i, k, n, binomial(n, i)*p^(n - i)*(1 - p)^i)",
            Some(right),
        ),
        (
            vote,
            "sum(i, k, n, binomial(n, i)*p^i*(1 - p)^(n - i + 1))",
            Some(right),
        ),
        (
            vote,
            "sum(i, k + 1, n, binomial(n, i)*p^i*(1 - p)^(n - i))",
            Some(right),
        ),
        (vote, "sum(i, 0, k, p^i*(1 - p)^(n - k))", Some(right)),
        ("(p + k)^2", "p^2 + k^2", Some("k^2 + 2*k*p + p^2")),
        ("sum(i, 0, n, sqrt(i))", "n^2 + 17*p", None),
        ("exp(p) + ln(n)", "5*k*p + n^7", None),
    ];
    for (left, wrong, expected) in cases {
        let head = "claim \"\" (k: count, n: count, p: probability) where 1 <= k <= n";
        let found = findings(&model(&format!("{head}: {left} == {wrong}"))).remove(0);
        assert_eq!(found.verdict(), Verdict::Refuted);
        assert_eq!(
            found.correction.as_ref().map(|one| one.text.as_str()),
            expected
        );
    }
}

#[test]
fn a_correction_keeps_the_printed_form_unless_that_is_clumsy() {
    let cases = [
        (
            "hazard(hot_pair(b*l)) ~ 2*b*l^2*t/(1 + b*l*t) as l -> 0",
            "2*b^2*l^2*t/(1 + b*l*t)",
        ),
        (
            "unreliability(cold_pair(l)) ~ (1 - exp(-l*t))^2 as l -> 0",
            "(1 - exp(-l*t))^2/2",
        ),
        (
            "reliability(exponential(l)) ~ 1 - l*t*(1 - l*t/3) as l -> 0 to order 2",
            "1 - l*t*(1 - l*t/2)",
        ),
        (
            "reliability(parallel(fixed(b), fixed(b))) == b*(1 + b)",
            "1 - (1 - b)^2",
        ),
    ];
    for (claim, expected) in cases {
        let found = findings(&model(&format!(
            "claim \"\" (l: rate, b: fraction): {claim}"
        )))
        .remove(0);
        assert_eq!(
            found.correction.map(|one| one.text).as_deref(),
            Some(expected)
        );
    }
}

#[test]
fn harder_truths_hold() {
    assert_all(include_str!("../claims/tested.rel"), |finding| {
        finding.verdict().holds()
    });
}

#[test]
fn falsehoods_are_refuted_and_their_corrections_hold() {
    let text = include_str!("../claims/refuted.rel");
    let model = model(text);
    let findings = findings(&model);
    let is_helped = |finding: &Finding<'static>| {
        let is_shown = finding.judgement.witness.is_some()
            || finding.judgement.reason() == Some(Reason::Dimension)
            || matches!(finding.judgement.evidence, Evidence::Printed(_));
        finding.verdict() == Verdict::Refuted && is_shown
    };
    assert_eq!(exceptions(&model, &findings, is_helped), "");

    // Only a left side that is already written out may have no correction, which could but repeat it.
    let mut mended = text.to_owned();
    let mut left_alone = Vec::new();
    for finding in findings.iter().rev() {
        match &finding.correction {
            Some(correction) => {
                mended.replace_range(finding.stated.right_span.range(), &correction.text);
            }
            None => left_alone.push(finding.stated.id.clone()),
        }
    }
    for finding in findings.iter().filter(|one| one.correction.is_none()) {
        let left = model.sources().slice(finding.stated.left_span);
        let has_block = ["reliability(", "hazard(", "density(", "mttf("]
            .iter()
            .any(|call| left.contains(call));
        assert!(!has_block, "{} has no correction", finding.stated.id);
    }
    assert_all(&mended, |finding| {
        finding.verdict().holds() || left_alone.contains(&finding.stated.id)
    });
}

#[test]
fn every_claim_of_the_library_and_the_sources_is_proved_or_a_known_erratum() {
    let context = crate::context();
    for model in [context.library(), context.built_in_sources()] {
        let model = model.ok().unwrap();
        let findings = findings(&model);
        let is_settled = |finding: &Finding| match finding.stated.erratum {
            Some(_) => finding.verdict() == Verdict::Refuted,
            None => finding.verdict() == Verdict::Proved,
        };
        assert!(!findings.is_empty());
        assert_eq!(exceptions(&model, &findings, is_settled), "");
    }
}

#[test]
fn what_cannot_be_shown_is_undecided() {
    let text = r#"
        claim "no point" (p: probability, q: probability) where p + q > 1.5, p + q < 0.5: p == q
        claim "too long" (n: count) where n >= 900000: sum(i, 1, n, exp(-sqrt(i))) <= 2
    "#;
    assert_all(text, |finding| finding.verdict() == Verdict::Undecided);
}

#[test]
fn quadrature_never_proves() {
    let text = r#"
        claim "number": integral(x, 0, 1, x^x) prints 0.78343
        claim "bound": integral(x, 0, 1, x^x) >= 0.78
    "#;
    assert_all(text, |finding| finding.verdict() == Verdict::Tested);
}

/// Asserts that each claim has the verdict with which its id opens.
#[track_caller]
fn assert_as_named(text: &str) {
    assert_all(text, is_as_named);
}

/// The same without the search for corrections, and with so many steps for each verdict.
#[track_caller]
fn assert_verdicts(text: &str, verdict_steps: usize) {
    let context = Context::default().with_limits(Limits {
        verdict_steps,
        ..Limits::default()
    });
    let model = crate::loaded(Box::leak(Box::new(context)), text);
    let finding = |stated| Finding {
        judgement: verdict(&model, &stated),
        stated,
        correction: None,
        slip: None,
    };
    let findings: Vec<_> = model.claims().unwrap().into_iter().map(finding).collect();
    assert_eq!(exceptions(&model, &findings, is_as_named), "");
}

fn is_as_named(finding: &Finding) -> bool {
    let verdict = finding.verdict();
    match finding.stated.id.split(':').next() {
        Some("holds") => verdict.holds(),
        Some("true") => verdict != Verdict::Refuted,
        Some("unproved") => verdict != Verdict::Proved,
        Some("false") => verdict == Verdict::Refuted,
        _ if !finding.stated.id.contains(':') => verdict == Verdict::Proved,
        Some("doubted") => !verdict.holds(),
        Some("refuted") => {
            let is_printed = matches!(finding.judgement.evidence, Evidence::Printed(_));
            verdict == Verdict::Refuted && (is_printed || finding.judgement.witness.is_some())
        }
        name => name == Some(verdict.name()),
    }
}

#[test]
fn edges_and_divergence_are_not_passed_over() {
    assert_as_named(include_str!("../claims/edges.rel"));
}

#[test]
fn no_proof_rests_on_a_broken_proviso() {
    assert_as_named(include_str!("../claims/provisos.rel"));
}

#[test]
fn a_claim_may_speak_of_all_blocks() {
    assert_as_named(include_str!("../claims/blocks.rel"));
}

#[test]
fn long_searches_come_to_an_end() {
    assert_as_named(include_str!("../claims/long.rel"));
}

#[test]
fn a_reviewer_gets_the_right_verdicts() {
    assert_as_named(include_str!("../claims/textbook.rel"));
}

#[test]
fn no_rule_is_used_outside_its_conditions() {
    assert_as_named(include_str!("../claims/soundness.rel"));
}

#[test]
fn no_rule_of_the_algebra_is_used_outside_its_conditions() {
    // A proof that overreaches takes few steps, and a search for a far counterexample all that there are.
    assert_verdicts(include_str!("../claims/algebra.rel"), 1_000_000);
}

#[test]
fn results_on_repair_and_tests_are_told_from_their_mutants() {
    assert_verdicts(
        include_str!("../claims/standard-repair.rel"),
        Limits::default().verdict_steps,
    );
}

#[test]
fn no_tactic_is_used_outside_its_conditions() {
    assert_verdicts(
        include_str!("../claims/rules.rel"),
        Limits::default().verdict_steps,
    );
}

#[test]
fn claims_are_judged_in_the_forms_that_papers_print() {
    assert_as_named(include_str!("../claims/forms.rel"));
}

#[test]
fn an_approximation_names_the_places_that_it_leaves_out() {
    // Each id is the place.
    let text = r#"
    given x: positive, y: real, p: probability, n: count, l: rate
    claim "": x/(p + x) ~ x/p as x -> 0
    claim "": x*(p + x)/(p + x + x^2) ~ x as x -> 0
    claim "" where p > 0: p*x/(p + x) ~ x as x -> 0
    claim "p": p*x/(p + x) ~ x as x -> 0
    claim "n - 3": (n - 3)*x/(n - 3 + x) ~ x as x -> 0
    claim "y^2 - 2": (y^2 - 2)*x/(y^2 - 2 + x) ~ x as x -> 0
    claim "p": x*(p + x^2)/(p + 2*x^2) ~ x as x -> 0 to order 2
    claim "l": x*limit(2 - exp(-l*t), t = infinity) ~ 2*x as x -> 0
"#;
    assert_all(text, |finding| {
        let Evidence::Terms(terms) = &finding.judgement.evidence else {
            return false;
        };
        let places: String = terms.exceptions.iter().map(ToString::to_string).collect();
        finding.verdict() == Verdict::Proved && places == finding.stated.id
    });
}

#[test]
fn later_terms_are_compared() {
    let text = r#"
    given l: rate, x: positive
    claim "agree": exp(-l*t) ~ 1 - l*t + (l*t)^2/2 as l -> 0
    claim "agree": 1/(1 + x) ~ (1 - 1/x)/x as x -> infinity
    claim "differ": exp(-l*t) ~ 1 - l*t + (l*t)^2 as l -> 0
    claim "differ": unreliability(hot_pair(l)) ~ (l*t)^2*(1 + l*t) as l -> 0
    claim "none": exp(-l*t) ~ 1 - l*t as l -> 0
    claim "none": exp(-l*t) ~ 1/(1 + l*t) as l -> 0
"#;
    assert_all(text, |finding| {
        let expected = match &*finding.stated.id {
            "agree" => Some(LaterTerms::Agree),
            "differ" => Some(LaterTerms::Differ),
            _ => None,
        };
        finding.verdict() == Verdict::Proved
            && matches!(&finding.judgement.evidence, Evidence::Terms(terms) if terms.later_terms == expected)
    });
}
