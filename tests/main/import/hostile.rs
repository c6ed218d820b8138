//! Papers that are broken, endless, or reach for other files.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{Folder, root};

#[test]
fn a_macro_without_end_is_refused() {
    let doubling: String = ('a'..='y')
        .map(|name| {
            format!(
                "\\def\\m{name}{{\\m{0}\\m{0}}}\n",
                char::from(name as u8 + 1)
            )
        })
        .collect();
    for paper in [
        r"\newcommand{\a}{\a} $\a$",
        r"\def\a{x\b}\def\b{\a} $$\a$$",
        r"\newcommand{\a}[1]{\a{#1#1}} $\a{x}$",
        r"\newenvironment{a}{\begin{a}}{} \begin{a}",
        &(doubling + r"$\ma$"),
    ] {
        let error = Folder::with(&[("p.tex", paper)])
            .relform(&["import", "p.tex"])
            .refusal();
        assert!(
            error.contains("expands without end") && error.contains("p.tex:"),
            "{error}"
        );
    }
    let error = Folder::with(&[("p.tex", r"\input{p}")])
        .relform(&["audit", "p.tex"])
        .refusal();
    assert!(error.contains("inputs itself"), "{error}");
}

#[test]
fn a_formula_that_is_too_deep_costs_only_itself() {
    let paper = format!(
        "$$a = {}x{}$$\n\n$$b = x$$",
        "\\sqrt{".repeat(5000),
        "}".repeat(5000)
    );
    let imported = Folder::with(&[("p.md", &paper)])
        .relform(&["import", "p.md", "--format", "json"])
        .json();
    assert!(
        imported["equations"][0]["reason"]
            .as_str()
            .unwrap()
            .contains("deeper than the limit")
    );
    assert_eq!(imported["equations"][1]["read"], true);
}

#[test]
fn an_input_is_read_only_from_the_papers_folder() {
    let folder = Folder::with(&[("outside.tex", "$$x_{outside} = y$$")]);
    let (inside, outside) = (
        folder.path().join("paper"),
        folder.path().join("outside.tex"),
    );
    std::fs::create_dir_all(inside.join("parts")).unwrap();
    std::fs::write(
        inside.join("parts/one.tex"),
        "\n$$x_{inside} = y + y = 3y$$",
    )
    .unwrap();
    #[cfg(unix)]
    std::os::unix::fs::symlink(&outside, inside.join("link.tex")).unwrap();
    let names = [
        "parts/one",
        "../outside",
        "parts/../../outside.tex",
        outside.to_str().unwrap(),
        "link",
    ];
    std::fs::write(
        inside.join("main.tex"),
        names.map(|name| format!("\\input{{{name}}}\n")).concat(),
    )
    .unwrap();
    for (place, path) in [(folder.path(), "paper/main.tex"), (&inside, "main.tex")] {
        let run = crate::support::Run::of(&mut crate::support::command(place, &["import", path]));
        assert_eq!(
            run.stderr.matches("is not read").count(),
            4,
            "{}",
            run.stderr
        );
        let draft = run.text();
        assert!(
            draft.contains("x_inside") && !draft.contains("x_outside"),
            "{draft}"
        );
    }
}

#[test]
fn a_file_of_another_kind_is_refused() {
    let folder = Folder::with(&[("p.pdf", "%PDF"), ("a.md", ""), ("b.md", "")]);
    assert!(
        folder
            .relform(&["import", "p.pdf"])
            .refusal()
            .contains("convert it to Markdown")
    );
    assert!(
        folder
            .relform(&["import", "a.md", "b.md"])
            .refusal()
            .contains("a paper is one file")
    );
    assert!(
        folder
            .relform(&["import", "missing.tex"])
            .refusal()
            .contains("no such file")
    );
    assert!(
        folder
            .relform(&["import", "a.md", "-o", "a.md"])
            .refusal()
            .contains("is an input")
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: std::env::var("RELFORM_MUTANTS").map_or(8, |count| count.parse().unwrap()),
        rng_seed: RngSeed::Fixed(std::env::var("RELFORM_SEED").map_or(17, |seed| seed.parse().unwrap())),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..ProptestConfig::default()
    })]

    /// A stretch of a paper, with pieces of it moved about, is still audited, which needs a valid draft.
    #[test]
    fn a_mutant_of_a_paper_gets_a_valid_draft(first: [prop::sample::Index; 2], edits in prop::collection::vec(any::<[prop::sample::Index; 2]>(), 1..12)) {
        let mut paths: Vec<_> = root().join("tests/main/import/papers").read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        let path = first[0].get(&paths);
        let original: Vec<char> = std::fs::read_to_string(path).unwrap().chars().collect();
        let mut mutant: Vec<char> = original.iter().skip(first[1].index(original.len() * 2 / 3)).take(700).copied().collect();
        for [from, to] in edits {
            let (at, graft) = (to.index(mutant.len()), original.iter().skip(from.index(original.len())).take(from.index(1009) % 9));
            mutant.splice(at..(at + to.index(1013) % 4).min(mutant.len()), graft.copied());
        }
        let (name, text) = (path.file_name().unwrap().to_str().unwrap(), String::from_iter(mutant));
        let run = Folder::with(&[(name, &text)]).relform(&["audit", name]);
        prop_assert!(matches!(run.status, 0 | 1), "{text}\n{}", run.stderr);
    }
}
