//! `relform report`, `relform diagram` and `--plot`.

mod browser;

use crate::support::Folder;

const PLANT: &str = include_str!("plant.rel");

fn folder() -> Folder {
    Folder::with(&[("plant.rel", PLANT)])
}

fn read(folder: &Folder, name: &str) -> String {
    std::fs::read_to_string(folder.path().join(name)).unwrap()
}

/// The points of the first path of this class.
fn path(svg: &str, class: &str) -> Vec<(f64, f64)> {
    let (_, rest) = svg.split_once(&format!("class=\"{class}\" d=\"M")).unwrap();
    let numbers = rest.split('"').next().unwrap().split(' ');
    let numbers: Vec<f64> = numbers.map(|number| number.parse().unwrap()).collect();
    numbers.chunks(2).map(|pair| (pair[0], pair[1])).collect()
}

/// The first curve of a plot, with each axis running from 0 to 1.
fn curve(svg: &str) -> Vec<(f64, f64)> {
    let [(left, top), _, (right, bottom)] = path(svg, "axis")[..] else {
        panic!("the axes have three corners");
    };
    let share = |(x, y)| ((x - left) / (right - left), (bottom - y) / (bottom - top));
    path(svg, "curve s0").into_iter().map(share).collect()
}

#[test]
fn the_page_shows_verdicts_and_keeps_words_as_text() {
    let folder = folder();
    let run = folder.relform(&["report", "plant.rel", "-o", "page.html"]);
    assert_eq!((run.status, &*run.stdout), (1, ""), "{}", run.stderr);
    let page = read(&folder, "page.html");
    for expected in [
        "<div class=\"proved\"><b>4</b>",
        "<div class=\"refuted\"><b>2</b>",
        // 2*exp(-0.5) - exp(-1) = 0.845182
        "✗ 0.854</a><small>0.84518</small>",
        "printed (right side)",
        "Correction, proved",
        "&lt;i&gt;28&lt;/i&gt;",
        "<mi>λ</mi>",
        "power, shared",
        "range over the inputs",
        "cold_pair(1e-4/h)</text>",
    ] {
        assert!(page.contains(expected), "the page lacks {expected}");
    }
    for markup in ["<script", "<img", "<iframe", "<a href='", "NaN"] {
        assert!(!page.contains(markup), "the page holds {markup}");
    }
    assert_eq!(folder.relform(&["report", "plant.rel"]).stdout, page);
}

#[test]
fn a_reduction_shows_each_stage() {
    let text = "block pair = parallel(fixed(0.9), fixed(0.8))
        let figure_stages = at(reliability(series(pair, fixed(0.5))), t = 1 h)";
    let page = Folder::with(&[("f.rel", text)])
        .relform(&["report", "f.rel"])
        .text();
    let stages: Vec<&str> = page.split("<h5>After stage").collect();
    assert_eq!(stages.len(), 3);
    assert!(stages[1].contains(">0.980000<") && stages[2].contains(">0.490000<"));
}

#[test]
fn a_plot_follows_the_law() {
    let folder = folder();
    let arguments = [
        "eval",
        "exponential(1e-3/h)",
        "--at",
        "3000",
        "--plot",
        "p.svg",
    ];
    folder.relform(&arguments).text();
    let points = curve(&read(&folder, "p.svg"));
    assert!(points.len() > 40);
    for (x, y) in points {
        assert!((y - (-3.0 * x).exp()).abs() < 2e-3, "{y} at {x}");
    }
}

#[test]
fn a_density_follows_the_posterior() {
    let folder = folder();
    let arguments = [
        "estimate",
        "--tests",
        "2",
        "--failures",
        "0",
        "--plot",
        "p.svg",
    ];
    folder.relform(&arguments).text();
    // After two passes the density is 3*p^2, and the axis ends at 3.
    for (x, y) in curve(&read(&folder, "p.svg")) {
        assert!((y - x * x).abs() < 2e-3, "{y} at {x}");
    }
}

#[test]
fn a_state_graph_exports_with_its_rates_as_text() {
    let arguments = [
        "diagram",
        "repaired",
        "-f",
        "plant.rel",
        "--format",
        "mermaid",
    ];
    let text = folder().relform(&arguments).text();
    for line in [
        "n0 -->|\"2·λ\"| n1",
        "n1 -->|\"μ\"| n0",
        "n2(((\"none<br>down\")))",
    ] {
        assert!(text.contains(line), "{text}");
    }
}

#[test]
fn a_vast_structure_gives_a_small_diagram() {
    let vast = "series(repeat(500, parallel(repeat(40, hot_pair(1e-3/h)))))";
    let svg = folder().relform(&["diagram", vast]).text();
    assert!(svg.contains("× 500") && svg.contains("× 40") && svg.len() < 10_000);
}

#[test]
fn what_cannot_be_drawn_is_refused_and_leaves_no_file() {
    let folder = folder();
    for (line, cause) in [
        ("eval 1+1 --plot p.svg", "nothing to plot"),
        (
            "eval fixed(1) --quantities mttf --plot p.svg",
            "nothing to plot",
        ),
        ("eval fixed(1) --at 0 --plot p.svg", "span nothing"),
        ("eval fixed(1) --plot p.png", "a plot is SVG"),
        ("diagram pump_rate -f plant.rel -o p.svg", "is a number"),
        ("diagram plant -f plant.rel -o plant.rel", "is an input"),
        ("report missing.rel -o p.html", "missing.rel"),
    ] {
        let error = folder
            .relform(&line.split(' ').collect::<Vec<_>>())
            .refusal();
        assert!(error.contains(cause), "{line}: {error}");
    }
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn a_name_alone_makes_no_figure() {
    let text = "let figure_of_merit = [1, 2]\nlet figure_trials = [hazard(exponential(1/h))]";
    let page = Folder::with(&[("a.rel", text)]).relform(&["report", "a.rel"]);
    let page = page.text();
    assert!(page.contains("figure_of_merit") && !page.contains("cannot be drawn"));
    assert_eq!(page.matches("<figure").count(), 1);
}

#[test]
fn a_chart_with_more_edges_than_mermaid_draws_gets_a_warning() {
    let chart = |steps: usize| {
        let states: Vec<String> = (0..steps).map(|state| format!("s{state}")).collect();
        let ways = (0..steps).map(|state| format!("s{state} -> s{}: 1/h\n", state + 1));
        let (up, ways) = (states.join(", "), ways.collect::<String>());
        let file = format!("block chain = states {{\nup {up}\ndown s{steps}\n{ways}}}");
        Folder::with(&[("a.rel", &file)])
            .relform(&["diagram", "chain", "-f", "a.rel", "--format", "mermaid"])
    };
    assert_eq!(chart(400).stderr, "");
    assert!(chart(501).stderr.contains("Mermaid draws at most 500"));
}
