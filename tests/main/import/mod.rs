//! `relform import`, and `audit` and `report` on a paper.

mod dollars;
mod fault_trees;
mod hostile;

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::support::{Folder, root};

fn claims(audit: &Value) -> &[Value] {
    audit["claims"].as_array().unwrap()
}

fn refuted(audit: &Value) -> BTreeSet<&str> {
    let false_ones = claims(audit)
        .iter()
        .filter(|claim| claim["verdict"] == "refuted");
    false_ones
        .map(|claim| claim["id"].as_str().unwrap())
        .collect()
}

fn audit(name: &str, text: &str) -> Value {
    Folder::with(&[(name, text)])
        .relform(&["audit", name, "--format", "json"])
        .json()
}

/// Each paper in `papers` names its false links on its first line. All else in it is true, or no claim.
#[test]
fn a_paper_is_accused_of_its_slips_and_of_nothing_else() {
    for entry in root().join("tests/main/import/papers").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let (name, text) = (
            path.file_name().unwrap().to_str().unwrap(),
            std::fs::read_to_string(&path).unwrap(),
        );
        let listed = text
            .lines()
            .next()
            .unwrap()
            .split_once("refuted:")
            .unwrap()
            .1
            .replace("-->", "");
        let slips: BTreeSet<&str> = listed
            .split(';')
            .map(str::trim)
            .filter(|id| !id.is_empty())
            .collect();
        assert_eq!(refuted(&audit(name, &text)), slips, "{name}");
    }
}

const SPARE: &str = r"# A spare

The reliability with a spare that ages is

$$P(t) = \frac{1}{b}[1 + b - e^{-b\lambda t}]e^{-\lambda t} \approx 1 - (\lambda t)^2, \quad (1)$$

which must meet $P(t) \ge 0.99$. The mean life is

$$
T = \int_0^\infty P(t)\,dt = \frac{1 + b}{b\lambda} - \frac{1}{b(1 + b)\lambda}
  = \frac{2 - b}{(1 + b)\lambda}.
$$

$$x = 1/2\lambda \tag{2}$$
";

#[test]
fn the_draft_is_tidy_and_gets_the_verdicts_of_the_paper() {
    let folder = Folder::with(&[("spare.md", SPARE)]);
    let summary = folder
        .relform(&["import", "spare.md", "-o", "spare.rel"])
        .text();
    assert!(
        summary.starts_with("spare.md: 2 of 3 display equations read"),
        "{summary}"
    );
    let draft = std::fs::read_to_string(folder.path().join("spare.rel")).unwrap();
    insta::assert_snapshot!(draft);
    folder.relform(&["check", "spare.rel"]).text();
    let of_draft = folder
        .relform(&["audit", "spare.rel", "--format", "json"])
        .json();
    assert_eq!(refuted(&of_draft), ["1 link 2", "line 9 link 3"].into());
    let imported = folder
        .relform(&["import", "spare.md", "--format", "json"])
        .json();
    assert_eq!(imported["text"], draft);
    let row = |one: &Value| json!([one["number"], one["line"], one["read"], one["reason"]]);
    let rows: Value = imported["equations"]
        .as_array()
        .unwrap()
        .iter()
        .map(row)
        .collect();
    let reason = "it is ambiguous how far the slash reaches";
    assert_eq!(
        rows,
        json!([
            ["1", 5, true, null],
            [null, 9, true, null],
            ["2", 14, false, reason]
        ])
    );
}

#[test]
fn a_finding_points_into_the_paper_and_is_corrected_in_its_latex() {
    let folder = Folder::with(&[("spare.md", SPARE)]);
    let run = folder.relform(&["audit", "spare.md"]);
    assert_eq!(run.status, 1);
    insta::assert_snapshot!(run.stdout);
    let found = audit("spare.md", SPARE);
    let last = claims(&found).last().unwrap();
    assert_eq!(
        json!([last["file"], last["line"], last["correction_latex"]]),
        json!(["spare.md", 11, r"\frac{2 + b}{(1 + b)\lambda}"])
    );
    let mend = |text: String, claim: &Value| match claim["correction_latex"].as_str() {
        Some(correction) => text.replace(claim["right_latex"].as_str().unwrap(), correction),
        None => text,
    };
    let mended = audit(
        "mended.md",
        &claims(&found).iter().fold(SPARE.to_owned(), mend),
    );
    assert_eq!(mended["counts"]["proved"], 3);
}

#[test]
fn the_page_of_a_paper_sets_each_slip_beside_its_correction() {
    let folder = Folder::with(&[("spare.md", SPARE)]);
    let page = folder.relform(&["report", "spare.md"]).stdout;
    for expected in [
        "<h3>Errors in formulas</h3>",
        ">(1)</a></dt>",
        "spare.md:5</span>",
        "<mrow class=\"differs\"><mo form=\"infix\">−</mo></mrow>",
        "<mrow class=\"differs\"><mo form=\"infix\">+</mo></mrow>",
        r"\frac{2 + b}{(1 + b)\lambda}",
        "how far the slash reaches",
    ] {
        assert!(page.contains(expected), "the page lacks {expected}");
    }
    assert!(
        folder
            .relform(&["report", "spare.md", "-o", "spare.md"])
            .refusal()
            .contains("is an input")
    );
}

#[test]
fn a_wrong_term_is_not_let_off_by_a_limit_in_which_it_does_not_count() {
    for chain in [
        r"E = \frac{e^{\lambda\tau} - 1}{\lambda} \approx \tau + \lambda\tau^2",
        r"D = \sqrt{\lambda^2 + 6\lambda\mu + \mu^2} \approx \mu + 4\lambda",
        r"K = \frac{T_0}{T_0 + T_r} \approx 1 + \frac{T_r}{T_0}",
    ] {
        assert_eq!(
            refuted(&audit("p.md", &format!("$${chain}$$"))),
            ["line 1 link 2"].into(),
            "{chain}"
        );
    }
}

#[test]
fn a_symbol_that_only_the_right_side_has_is_a_doubt_and_no_claim() {
    let found = audit("p.md", r"$$Q = \lambda t + \lambda t = 2b\lambda t$$");
    assert!(claims(&found).is_empty());
    assert_eq!(
        found["remarks"][0]["text"],
        "it is false as it is read, but it holds if `b = 1`"
    );
}

#[test]
fn markdown_may_quote_fence_and_escape_its_formulas() {
    let paper = "> $$\n> a = x + x\n> = 3x\n> $$\n\n```math\n\\begin{aligned} b &amp;= 2y \\\\ &amp;= y + y \\end{aligned}\n```\n\n`$$c = 1 = 2$$`";
    let found = audit("p.md", paper);
    assert_eq!(refuted(&found), ["line 1 link 2"].into());
    assert_eq!(
        (claims(&found).len(), &found["counts"]["proved"]),
        (2, &json!(1))
    );
}

#[test]
fn equations_are_numbered_as_latex_numbers_them() {
    let paper = r"\begin{document}
\begin{equation} a = 1 \end{equation}
\begin{align}
b &= x \nonumber \\
  &= y \\
c &= z \tag{7a} \\
d &= z
\end{align}
\[ e = x \qquad (9) \]
\begin{align*} f &= x \\ &= y \end{align*}
\setcounter{equation}{20}
\begin{multline} g = x + \\ + y \end{multline}
\iffalse \begin{equation} h = x \end{equation} \fi
\begin{equation}\begin{aligned} u &= x \\ v &= f(2) \end{aligned}\end{equation}
\end{document}";
    let imported = Folder::with(&[("p.tex", paper)])
        .relform(&["import", "p.tex", "--format", "json"])
        .json();
    let rows: Value = imported["equations"]
        .as_array()
        .unwrap()
        .iter()
        .map(|one| json!([one["number"], one["line"]]))
        .collect();
    assert_eq!(
        rows,
        json!([
            ["1", 2],
            ["2", 4],
            ["7a", 6],
            ["3", 7],
            ["9", 9],
            [null, 10],
            ["21", 12],
            ["22", 14]
        ])
    );
}
