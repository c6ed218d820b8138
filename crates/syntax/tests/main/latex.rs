//! LaTeX as authors write it, and what it is read as.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use relform_syntax::latex::{Latex, Role, Usage, Vocabulary};
use relform_syntax::{Diagnostic, FileId, Sources, Span, parse_expression, parse_file};

fn parsed(text: &str) -> Result<Latex, Diagnostic> {
    Latex::parse(text, Span::new(FileId::default(), 0..text.len()))
}

/// The chains of a display, read as a paper's are: once to learn its symbols, and then in earnest.
fn in_paper(text: &str) -> String {
    let latex = match parsed(text) {
        Ok(latex) => latex,
        Err(error) => return format!("? {}", error.message),
    };
    let mut names = Vocabulary::default();
    names.is_paper = true;
    let first = latex.chains(&names);
    for used in first
        .iter()
        .flat_map(|chain| &chain.members)
        .flat_map(|member| &member.uses)
    {
        match used.usage {
            Usage::Alone => names.declare(&used.name, Role::Value),
            Usage::Called => names.declare(&used.name, Role::Function),
            Usage::Unclear => {}
        }
    }
    let chains = latex.chains(&names).into_iter().map(|chain| {
        let members = chain.members.iter().map(|member| match &member.value {
            Ok(value) => value.plain().text,
            Err(error) => format!("? {}", error.message),
        });
        members.collect::<Vec<_>>().join(" | ")
    });
    chains.collect::<Vec<_>>().join(" ; ")
}

/// Each line of the table has LaTeX, two spaces and an arrow, and its reading. `|` parts the members of a
/// chain, `;` the chains, and `?` opens a refusal, of which the start is given.
#[test]
fn a_paper_is_read_as_its_author_means_it() {
    let mut wrong = String::new();
    for line in include_str!("latex.txt")
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        let (latex, expected) = line.split_once("  => ").unwrap();
        let found = in_paper(latex);
        if found != expected && !(expected.contains('?') && found.starts_with(expected)) {
            wrong += &format!("{latex}\n  is read as {found}\n  and not as {expected}\n");
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

fn right_side(file: &str) -> String {
    let mut sources = Sources::new();
    let id = sources.add("test.rel", file);
    match parse_file(&sources, id) {
        Ok(tree) => tree.claims[0].right.plain().text,
        Err(errors) => format!("? {}", errors[0].message),
    }
}

#[test]
fn in_a_file_a_symbol_is_the_name_that_is_declared() {
    let claim = |parameters: &str, right: &str| {
        right_side(&format!("claim \"a\" ({parameters}): 1 == {right}"))
    };
    assert_eq!(claim("lambda_DU: rate", r"$\lambda_{DU} t$"), "lambda_DU*t");
    assert_eq!(claim("λ_DU: rate", r"$\lambda_{\text{DU}} t$"), "λ_DU*t");
    assert_eq!(claim("λ₁: rate", r"2*$\lambda_1$^2"), "2*λ1^2");
    assert_eq!(claim("l: rate, b: fraction", r"$l(1+b)t$"), "l*(1 + b)*t");
    assert_eq!(
        claim("e: real, d: real", r"$e^2 + \frac{de}{dt}$"),
        "e^2 + d*e/(d*t)"
    );
    assert_eq!(claim("MTTR: time, T: time", r"$MTTR + T$"), "MTTR + T");
    assert_eq!(claim("R_t: real, R: real", r"$Rt$"), "R*t");
    assert_eq!(
        claim("r: [rate], n: count", r"$\sum_{i=1}^n r_i + r_1$"),
        "sum(i, 1, n, r[i]) + r[1]"
    );
    assert_eq!(
        claim("r: [rate]", r"sum(j, 1, 2, $r_j$)"),
        "sum(j, 1, 2, r[j])"
    );
    assert_eq!(claim("Δλ: rate", r"$t\Delta\lambda$"), "t*Δλ");
    assert_eq!(claim("", r"$2{,}31 \cdot 10^{-6}$/h"), "2.31e-6/h");
    assert_eq!(claim("", r"$$8760$$ h"), "8760 h");
    assert!(claim("", r"$1{,}000$").starts_with("? it is ambiguous"));
    assert!(claim("", r"$\log 2$").starts_with("? `\\log` has no base"));
    assert!(claim("", "$1 + 2").starts_with("? this LaTeX is never closed"));
    let later = "claim \"a\": 1 == $f(1+b) + P(t) + b(1+b)$\nformula f(x: real) = x\nformula P = t\ngiven b: real";
    assert_eq!(right_side(later), "f(1 + b) + P + b*(1 + b)");
}

#[test]
fn deep_nesting_is_refused() {
    let openers = [
        "{",
        "(",
        r"\frac{",
        r"\left[",
        r"\begin{cases}",
        "x^{",
        r"\ln ",
        r"\sum_{i=1}^n ",
        "|",
        r"\Delta ",
        "{)",
    ];
    for opener in openers
        .into_iter()
        .chain([r"\int_0^1 ", r"\frac{d}{dt}", r"\lim_{x\to 0}"])
    {
        let found = in_paper(&(opener.repeat(3000) + "x"));
        assert!(
            found.starts_with("? ") && found.contains("deeper"),
            "{opener}: {found}"
        );
    }
    assert!(in_paper(&format!("x{}", "^2!".repeat(3000))).contains("deeper"));
    let deepest = format!("{}x{}", r"\sqrt{".repeat(60), "}".repeat(60));
    assert!(in_paper(&deepest).starts_with("sqrt(sqrt("));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: std::env::var("RELFORM_MUTANTS").map_or(1500, |count| count.parse().unwrap()),
        rng_seed: RngSeed::Fixed(17),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// Whatever is read can be written as text of the language, and points into its source.
    #[test]
    fn a_mutant_is_read_or_refused(picks in prop::array::uniform4(any::<[prop::sample::Index; 3]>())) {
        let lines: Vec<Vec<char>> = (include_str!("latex.txt").lines())
            .filter_map(|line| Some(line.split_once("  => ")?.0.chars().collect()))
            .collect();
        let mut mutant = picks[0][0].get(&lines).clone();
        for [line, from, to] in &picks[1..=1 + picks[0][1].index(3)] {
            let (donor, at) = (line.get(&lines), to.index(mutant.len() + 1));
            let graft = donor.iter().skip(from.index(donor.len())).take(line.index(1009) % 9);
            mutant.splice(at..(at + from.index(1013) % 4).min(mutant.len()), graft.copied());
        }
        let text = String::from_iter(mutant);
        in_paper(&text);
        let mut names = Vocabulary::default();
        names.is_paper = picks[0][2].index(2) == 0;
        let chains = parsed(&text).map(|latex| latex.chains(&names)).unwrap_or_default();
        for member in chains.iter().flat_map(|chain| &chain.members) {
            let mut spans = vec![member.span];
            spans.extend(member.uses.iter().map(|used| used.span));
            match &member.value {
                Ok(value) => {
                    spans.extend(value.nodes().map(|node| node.span));
                    let mut sources = Sources::new();
                    let file = sources.add("plain", &value.plain().text);
                    prop_assert!(parse_expression(&sources, file).is_ok(), "{text} gives {}", sources.text(file));
                }
                Err(error) => spans.extend(error.span()),
            }
            prop_assert!(spans.iter().all(|span| text.get(span.range()).is_some()), "{text}");
        }
    }
}
