//! What a user wrote, in each notation.

use relform_notation::{Formula, Math, latex};
use relform_syntax::{Sources, parse_expression};

fn formula(text: &str) -> Formula {
    let mut sources = Sources::new();
    let file = sources.add("", text);
    parse_expression(&sources, file).unwrap().formula(&sources)
}

/// MathML without its markup, but for the shape of fractions and scripts.
fn outline(math: &Math) -> String {
    let shape = |piece: &str| {
        let (tag, text) = piece.split_once('>').unwrap_or(("", piece));
        let shape = match tag {
            "mfrac" => "frac{",
            "msup" => "sup{",
            "msub" => "sub{",
            "/mfrac" | "/msup" | "/msub" => "}",
            _ => "",
        };
        format!("{shape}{}", text.replace('\u{a0}', " "))
    };
    math.html().split('<').map(shape).collect()
}

#[test]
fn both_notations_have_the_brackets_that_the_meaning_needs() {
    let table = r"
        a - (b - c) | a−(b−c) | a - \left(b - c\right)
        a - -b | a−(−b) | a - \left(-b\right)
        -(a + b)*c | −(a+b)c | -\left(a + b\right) c
        (-a)^2 | sup{(−a)2} | \left(-a\right)^{2}
        (a^b)^c | sup{(sup{ab})c} | \left(a^{b}\right)^{c}
        (a + b)/c*d | frac{a+bc}d | \frac{a + b}{c} d
        a/2/h*t | frac{a2h}t | \frac{a}{2 \, \text{h}} t
        2/h | 2sup{h−1} | 2 \, \text{h}^{-1}
        a*2*(1/3) | a·2·frac{13} | a \cdot 2 \cdot \frac{1}{3}
        exp(-t/(a*b)) | sup{e−t/(ab)} | e^{-t/\left(ab\right)}
        exp(a/b*c) | sup{e(a/b)c} | e^{\left(a/b\right)c}
        exp(a/(b/c)) | sup{ea/(b/c)} | e^{a/\left(b/c\right)}
        exp(-lambda*t)^2 | sup{(sup{e−λt})2} | \left(e^{-\lambda t}\right)^{2}
        1e3^2 | sup{(sup{103})2} | \left(10^{3}\right)^{2}
        factorial(n - 1) | (n−1)! | \left(n - 1\right)!
        sum(i, 1, n, i)*x | (∑i=1ni)x | \left(\sum_{i=1}^{n} i\right) x
        x_1[i] | sub{sub{x1}i} | {x_{1}}_{i}
        beta_i(a, b, x) | sub{Ix}(a,b) | I_{x}\left(a, b\right)
        shape*scale^2 | shape·sup{scale2} | \text{shape} \cdot \text{scale}^{2}
        k_out_of_n(k, n) | k_out_of_n(k,n) | \operatorname{k\_out\_of\_n}\left(k, n\right)
        beta_factor(R_s(t)) | beta_factor(sub{Rs}(t)) | \operatorname{beta\_factor}\left(R_{s}\left(t\right)\right)
        5% | 5% | 5\%";
    for row in table.trim().lines() {
        let row: Vec<&str> = row.split('|').map(str::trim).collect();
        let math = formula(row[0]).typeset();
        assert_eq!([outline(&math), math.latex()], row[1..], "{}", row[0]);
    }
}

#[test]
fn a_name_is_a_letter_with_a_subscript_or_else_words() {
    for (name, mathml, latex) in [
        ("lambda_2", "sub{λ2}", r"\lambda_{2}"),
        ("λ2", "sub{λ2}", r"\lambda_{2}"),
        ("x_i_1", "sub{xi,1}", r"x_{i,1}"),
        (
            "mu_hot_spare",
            "sub{μhot_spare}",
            r"\mu_{\text{hot\_spare}}",
        ),
        ("k_out_of_n", "k_out_of_n", r"\text{k\_out\_of\_n}"),
        ("x_", "x_", r"\text{x\_}"),
        ("Ξ", "Ξ", r"\Xi"),
        ("Ρ", "Ρ", r"\mathrm{P}"),
        ("T_ср", "sub{Tср}", r"T_{\text{ср}}"),
        ("the scale of B", "the scale of B", r"\text{the scale of B}"),
    ] {
        let math = Math::name(name);
        assert_eq!([outline(&math), math.latex()], [mathml, latex]);
    }
}

#[test]
fn text_reads_back_as_the_same_tree() {
    for text in [
        "-a*b + c/(d*f)",
        "f(x = [1, 2][i], y = 1 .. 2)",
        "(a - b)^(-c)*(2 +- 1)",
    ] {
        assert_eq!(formula(text).to_string(), text);
    }
}

#[test]
fn latex_defines_or_replaces_what_pdflatex_lacks() {
    assert_eq!(
        latex::escape("λ ≤ 5% é 中"),
        r"$\lambda$ $\le$ 5\% é {[U+4E2D]}"
    );
    assert_eq!(latex::with_letters("é"), "é");
    // The positions are those of the font encoding OT2.
    let defined = latex::with_letters("яАъ«");
    assert!(
        defined.contains(r"\glyph{«}{60}\glyph{А}{65}\glyph{ъ}{127}\glyph{я}{31}"),
        "{defined}"
    );
}
