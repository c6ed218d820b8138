//! Fault trees in Open-PSA XML, and the words `not` and `xor`. Each value is held to a formula written out here.

use std::path::Path;

use relform_analysis::{Query, evaluate, importance};
use relform_import::fault_tree::{self, FaultTrees};
use relform_model::{Failure, FileSource, Item, Quantity};
use relform_syntax::Diagnostic;
use serde_json::Value;

use crate::support::{Folder, assert_close, root};

struct Only(String);

impl FileSource for Only {
    fn read(&self, _: &Path) -> Result<String, Diagnostic> {
        Ok(self.0.clone())
    }
}

fn import(xml: &str) -> Result<FaultTrees, Failure> {
    fault_tree::import(&["tree.xml".into()], &Only(xml.to_owned()))
}

/// A model with these definitions, which start on its second line.
fn model(definitions: &str) -> String {
    format!(
        "<opsa-mef><define-fault-tree name='f'>\n{definitions}\n</define-fault-tree></opsa-mef>"
    )
}

/// XML for `a(b 1 $x #y T)`: an element, a number, a parameter, an event and the mission time.
fn short(text: &str) -> String {
    let (mut xml, mut open) = (String::new(), Vec::new());
    for word in text
        .replace('(', "( ")
        .replace(')', " )")
        .split_whitespace()
    {
        xml += &match (word.strip_suffix('('), word.split_at(1)) {
            (Some(tag), _) => {
                open.push(tag.split(':').next().unwrap().to_owned());
                format!("<{}>", tag.replace(':', " "))
            }
            (_, (")", _)) => format!("</{}>", open.pop().unwrap()),
            (_, ("$", name)) => format!("<parameter name='{name}'/>"),
            (_, ("#", name)) => format!("<event name='{name}'/>"),
            (_, ("T", _)) => "<system-mission-time/>".to_owned(),
            _ => format!("<float value='{word}'/>"),
        };
    }
    xml
}

fn define(kind: &str, name: &str, body: &str) -> String {
    format!(
        "<define-{kind} name='{name}'>{}</define-{kind}>",
        short(body)
    )
}

/// The model whose top event is one basic event, on its second line.
fn of_event(expression: &str, others: &str) -> String {
    model(&(define("basic-event", "e", expression) + &define("gate", "top", "#e") + &short(others)))
}

fn top(xml: &str) -> Item<'static> {
    let trees = import(xml).unwrap();
    let model = crate::context().load_text("draft", &trees.text, Path::new(""));
    model.unwrap().evaluate(&trees.tops[0].block).unwrap()
}

#[track_caller]
fn assert_probability(item: &Item, t: f64, wanted: f64) {
    let query = Query {
        times: vec![t],
        quantities: vec![Quantity::Unavailability],
        shares: false,
    };
    let found = evaluate(item, &query).unwrap().curves[0].figures[0].value;
    assert!(
        (found - wanted).abs() <= 1e-12 * wanted,
        "{found} is not {wanted}"
    );
}

fn station() -> Folder {
    Folder::copy_of(&root().join("tests/main/import/trees"))
}

fn json(folder: &Folder, line: &str) -> Value {
    let words: Vec<&str> = line.split(' ').chain(["--format", "json"]).collect();
    folder.relform(&words).json()
}

fn failed(exposure: f64) -> f64 {
    -(-exposure).exp_m1()
}

/// The probability of the station's top event at 1000 h.
fn no_flow() -> f64 {
    let pump = failed(2e-2);
    let [alone, pair, all] = [0.9 * pump, 0.1 * 0.75 / 2.0 * pump, 0.1 * 0.25 * pump];
    let two_run = (1.0 - alone).powi(2) * (1.0 + 2.0 * alone) * (1.0 - pair).powi(3) * (1.0 - all);
    let power = (1e-4 - (1e-4 - 0.01 * 0.0501) * (-50.1f64).exp()) / 0.0501;
    let valves = 1.0 - 0.98 * (1.0 - failed((900.0f64 / 5e4).powf(1.5)));
    1.0 - two_run * (1.0 - power * valves) * (1.0 - failed(1e-5 * 640.0))
}

#[test]
fn a_model_in_two_files_becomes_text_that_gives_the_same_figures() {
    let folder = station();
    let run = folder.relform(&["import", "station.xml", "data.xml", "-o", "station.rel"]);
    assert!(run.stderr.contains("a deviate is taken at its mean"));
    assert_eq!(
        run.text(),
        "4 gates and 10 basic events read into 2 blocks: no_flow, sensors_disagree\n"
    );
    insta::assert_snapshot!(std::fs::read_to_string(folder.path().join("station.rel")).unwrap());
    let sensor = failed(4e-3);
    for (top, wanted) in [
        ("no_flow", no_flow()),
        ("sensors_disagree", 0.7 * sensor + 0.3 * (1.0 - sensor)),
    ] {
        for files in [
            "-f station.rel --quantities unavailability",
            "-f data.xml -f station.xml",
        ] {
            let found = json(&folder, &format!("eval {top} {files} --at 1000"));
            assert_close(
                &found["points"][0]["unavailability"]["value"],
                wanted,
                1e-12,
            );
        }
    }
    let tops = json(&folder, "import station.xml data.xml")["tops"].clone();
    assert_eq!(
        tops[0],
        serde_json::json!({"gate": "no-flow", "block": "no_flow", "file": "station.xml", "line": 7})
    );
    let cuts = json(
        &folder,
        "eval no-flow -f station.xml -f data.xml --at 1000 --cut-sets --max-sets 2",
    );
    assert_eq!(cuts["cut_sets"]["count"], 10);
    assert_eq!(
        cuts["cut_sets"]["sets"][0]["parts"],
        serde_json::json!(["diesel"])
    );
    let refusal = folder
        .relform(&["eval", "station.xml", "-f", "data.xml"])
        .refusal();
    assert!(
        refusal.contains("2 top gates: no_flow, sensors_disagree"),
        "{refusal}"
    );
    let refusal = folder
        .relform(&["import", "station.xml", "data.xml", "-o", "data.xml"])
        .refusal();
    assert!(refusal.contains("is an input"), "{refusal}");
}

#[test]
fn code_and_a_report_come_straight_from_the_xml() {
    let events =
        define("basic-event", "a", "exponential(1e-3 T)") + &define("basic-event", "b", "0.25");
    let folder = Folder::with(&[(
        "tree.xml",
        &model(&(events + &define("gate", "top", "and(#a not(#b))"))),
    )]);
    let run = folder.relform(&["gen", "tree.xml", "--lang", "python", "-o", "tree.py"]);
    assert!(
        run.stderr.contains("NaN for some quantities"),
        "{}",
        run.stderr
    );
    let script = "import tree; print([tree.top_unavailability(1e-9), tree.top_long_run_unavailability()], tree.top_failure_frequency(1.0))";
    let mut python = std::process::Command::new("python3");
    let printed =
        crate::support::Run::of(python.current_dir(folder.path()).args(["-c", script])).text();
    let values: Value = serde_json::from_str(printed.strip_suffix(" nan\n").unwrap()).unwrap();
    assert_close(&values[0], 0.75 * failed(1e-12), 1e-14);
    assert_close(&values[1], 0.75, 1e-14);
    let page = folder
        .relform(&["report", "tree.xml", "--at", "1000"])
        .text();
    assert!(
        page.contains(
            "the unavailability is <b>0.474090</b>. In the long run it is <b>0.750000</b>."
        )
    );
    assert!(!page.contains("MTTF"));
    let refusal = folder
        .relform(&["gen", "tree.xml", "--lang", "c", "-o", "tree.xml"])
        .refusal();
    assert!(refusal.contains("is an input"), "{refusal}");
}

#[test]
fn each_expression_has_the_value_that_the_format_gives_it() {
    let t = 1000.0;
    // Tests at 400 h and 900 h, of which the first finds so much of what has failed, and then the second.
    let tested = |found: f64| {
        let run = |[up, hidden, repair]: [f64; 3], t: f64| {
            let left = repair * (-0.01 * t).exp();
            let up_now = up * (-1e-3 * t).exp()
                + repair * 0.01 / 0.009 * ((-1e-3 * t).exp() - (-0.01 * t).exp());
            [up_now, up + hidden + repair - up_now - left, left]
        };
        let test =
            |[up, hidden, repair]: [f64; 3]| [up, hidden * (1.0 - found), repair + hidden * found];
        1.0 - run(test(run(test(run([1.0, 0.0, 0.0], 400.0)), 500.0)), 100.0)[0]
    };
    let parameters = "define-parameter:name='rate'(1e-4) define-parameter:name='yearly':unit='years-1'(0.876) \
        define-parameter:name='span':unit='years'(2) define-parameter:name='now'(T) \
        define-parameter:name='fits':unit='fit'(500)";
    for (expression, wanted) in [
        ("sub(1 0.25 neg(-0.5))", 0.25),
        ("div(mul(2 add(1 2)) 4 mul(2 5))", 0.15),
        ("pow(pow(0.5 2) neg(-1.5))", 0.125),
        ("mul(pow(-0.5 2) abs(-1) sqrt(0.25))", 0.125),
        (
            "div(log10(1000) add(log(exp(2)) ceil(1.5) floor(2.5)))",
            0.5,
        ),
        ("mean(min(0.5 0.25) max(0.5 0.25) div(mod(7 4) 4))", 0.5),
        (
            "mul(tanh(0.5) div(cosh(0.5) sinh(0.5) pi()))",
            std::f64::consts::FRAC_1_PI,
        ),
        ("mul(sin(0.5) atan(0.5))", 0.5f64.sin() * 0.5f64.atan()),
        (
            "ite(and(leq(1 1) geq(2 1) df(1 2) not(gt(1 1)) or(0 lt(1 2))) 0.25 0.5)",
            0.25,
        ),
        ("switch(case(eq(1 2) 0.125) case(gt(T 999) 0.25) 0.5)", 0.25),
        (
            "mul(uniform-deviate(0.25 0.75) normal-deviate(0.5 9) gamma-deviate(2 0.25) beta-deviate(1 3))",
            0.03125,
        ),
        ("lognormal-deviate(-3 2)", (-1f64).exp()),
        ("histogram(10 bin(40 0.25) bin(50 0.75))", 0.375),
        ("sub(1 exp(mul(neg($rate) T)))", failed(0.1)),
        ("mul($rate $now)", 0.1),
        ("mul(exponential($rate $now) $rate)", 1e-4 * failed(0.1)),
        ("exponential($rate 24)", failed(2.4e-3)),
        ("exponential(mul(1e-7 T) T)", failed(0.1)),
        ("exponential($yearly T)", failed(0.1)),
        ("exponential($yearly $span)", failed(1.752)),
        (
            "exponential($yearly system-mission-time:unit='years'())",
            failed(0.1),
        ),
        ("exponential(mul($fits 1e-9) T)", failed(5e-4)),
        ("mul($span 0.25)", 0.5),
        ("Weibull(2000 2 0 T)", failed(0.25)),
        ("Weibull(2000 2 500 1500)", failed(0.25)),
        ("GLM(0.25 1e-3 0 T)", 1.0 - 0.75 * (-1f64).exp()),
        ("mul(0.5 GLM(0 1e-3 1e-3 T))", 0.25 * failed(2.0)),
        ("periodic-test(1e-3 500 400 T)", failed(0.1)),
        ("periodic-test(1e-3 0.01 500 400 T)", tested(1.0)),
        (
            "periodic-test(1e-3 1 0.01 500 400 0 0 1 0.75 0 T)",
            tested(0.75),
        ),
    ] {
        println!("{expression}");
        assert_probability(&top(&of_event(expression, parameters)), t, wanted);
    }
}

#[test]
fn each_model_of_common_cause_shares_out_the_probability() {
    let total = 0.95 + 2.0 * 0.04 + 3.0 * 0.01;
    for (name, factors, shares) in [
        ("beta-factor", "factor:level='3'(0.1)", [0.9, 0.0, 0.1]),
        ("MGL", "factors(factor(0.1))", [0.9, 0.05, 0.0]),
        (
            "MGL",
            "factors(factor:level='3'(0.3) factor:level='2'(0.1))",
            [0.9, 0.035, 0.03],
        ),
        (
            "alpha-factor",
            "factors(factor(0.95) factor(0.04) factor(0.01))",
            [0.95 / total, 0.04 / total, 0.03 / total],
        ),
        (
            "phi-factor",
            "factors(factor(0.7) factor(0.2) factor(0.1))",
            [0.7, 0.2, 0.1],
        ),
    ] {
        let members =
            "members(basic-event:name='a'() basic-event:name='b'() basic-event:name='c'())";
        let group = format!(
            "define-CCF-group:name='g':model='{name}'({members} distribution(0.5) {factors})"
        );
        let [one, two, three] = shares.map(|share: f64| 1.0 - 0.5 * share);
        // By inclusion and exclusion over the members that work.
        let works = [
            one * two * two,
            one * one * two.powi(3),
            (one * two).powi(3),
        ];
        let wanted = 1.0 - three * (3.0 * works[0] - 3.0 * works[1] + works[2]);
        let xml = model(&(short(&group) + &define("gate", "top", "and(#a #b #c)")));
        assert_probability(&top(&xml), 0.0, wanted);
    }
}

/// A seeded formula over five events and earlier gates, and its truth in each state of the events as a bit.
fn formula(
    dice: &mut impl FnMut(usize) -> usize,
    known: &[(String, u32)],
    depth: usize,
) -> (String, u32) {
    if depth == 0 {
        let (name, truth) = &known[dice(known.len()).max(dice(known.len()))];
        return (format!("#{name}"), *truth);
    }
    let tag = "and or atleast not xor nand nor iff imply cardinality"
        .split(' ')
        .nth(dice(10))
        .unwrap();
    let count = match tag {
        "not" => 1,
        "imply" => 2,
        _ => 1 + dice(4),
    };
    let mut inner = Vec::new();
    for _ in 0..count {
        let depth = dice(depth);
        inner.push(formula(dice, known, depth));
    }
    let least = dice(count + 1);
    let most = least + dice(count + 1 - least);
    let occurs = |state: &u32| {
        let values: Vec<bool> = inner.iter().map(|one| one.1 >> state & 1 == 1).collect();
        let sum = values.iter().filter(|&&value| value).count();
        match tag {
            "and" => sum == count,
            "or" => sum > 0,
            "atleast" => sum >= least,
            "not" | "nor" => sum == 0,
            "xor" => sum % 2 == 1,
            "nand" => sum < count,
            "iff" => values.into_iter().reduce(|a, b| a == b).unwrap(),
            "imply" => !values[0] || values[1],
            _ => (least..=most).contains(&sum),
        }
    };
    let bounds = match tag {
        "atleast" => format!(":min='{least}'"),
        "cardinality" => format!(":min='{least}':max='{most}'"),
        _ => String::new(),
    };
    let texts: Vec<&str> = inner.iter().map(|one| one.0.as_str()).collect();
    let truth = (0..32).filter(occurs).map(|state| 1 << state).sum();
    (format!("{tag}{bounds}({})", texts.join(" ")), truth)
}

#[test]
fn random_trees_of_every_connective_agree_with_brute_force() {
    let chances = [1e-9, 0.25, 0.999, 0.03, 0.5];
    for seed in 0..80u64 {
        let mut state = seed;
        let mut dice = |bound: usize| {
            state = state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407);
            (state >> 33) as usize % bound
        };
        let mut known = vec![("on".to_owned(), u32::MAX), ("off".to_owned(), 0)];
        let mut xml = short(
            "define-house-event:name='on'(constant:value='true'()) define-house-event:name='off'()",
        );
        for (place, chance) in chances.iter().enumerate() {
            xml += &define("basic-event", &format!("e{place}"), &chance.to_string());
            known.push((
                format!("e{place}"),
                (0..32).map(|state| (state >> place & 1) << state).sum(),
            ));
        }
        for place in 0..4 {
            let (text, truth) = formula(&mut dice, &known, 3);
            xml = define("gate", &format!("g{place}"), &text) + &xml;
            known.push((format!("g{place}"), truth));
        }
        let probability = |chances: [f64; 5]| -> f64 {
            let of_state = |state: usize| {
                (0..5)
                    .map(|i| [1.0 - chances[i], chances[i]][state >> i & 1])
                    .product::<f64>()
            };
            (0..32)
                .filter(|state| known[10].1 >> state & 1 == 1)
                .map(of_state)
                .sum()
        };
        println!("seed {seed}");
        let (item, whole) = (top(&model(&xml)), probability(chances));
        assert_probability(&item, 0.0, whole);
        for part in importance(&item, &[0.0]).unwrap().remove(0).parts {
            let Some(place) = (0..5).find(|place| part.name == format!("e{place}") && whole > 0.0)
            else {
                continue;
            };
            let [working, failed] = [0.0, 1.0].map(|q| {
                probability(std::array::from_fn(
                    |i| if i == place { q } else { chances[i] },
                ))
            });
            assert!((part.birnbaum - (failed - working)).abs() <= 1e-12 * failed.max(working));
            assert!((part.achievement * whole - failed).abs() <= 1e-12 * failed);
            assert!((whole / part.reduction - working).abs() <= 1e-12 * working);
        }
    }
}

#[test]
fn what_is_not_read_or_is_wrong_is_named_with_its_line() {
    let gate =
        |body: &str| model(&(define("gate", "top", body) + &define("basic-event", "e", "0.5")));
    let beside = |text: &str| of_event("0.5", text);
    let group = |rest: &str| {
        beside(&format!(
            "define-CCF-group:name='g':model='MGL'(members(basic-event:name='a'() basic-event:name='b'()) {rest})"
        ))
    };
    let laughs = "\n<!DOCTYPE a [<!ENTITY b 'c'><!ENTITY d '&b;&b;'>]><opsa-mef><label>&d;</label></opsa-mef>";
    for (xml, cause) in [
        (
            beside("define-event-tree:name='leak'()"),
            "event trees are not read, and this is the `define-event-tree` `leak`",
        ),
        (
            beside("define-substitution()"),
            "substitutions are not read",
        ),
        (
            beside("define-alignment:name='a'()"),
            "alignments and phases are not read",
        ),
        (
            beside("include:file='other.xml'()"),
            "files that a file names are not read",
        ),
        (
            beside("define-basic-event:name='unused'(extern-function:name='f'())"),
            "extern functions are not read",
        ),
        (
            beside("define-parameter:name='unused'(test-initiating-event:name='f'())"),
            "event trees are not read",
        ),
        (
            beside("define-thing()"),
            "a definition belongs here, not `define-thing`",
        ),
        (beside("define-gate:name='e'(#top)"), "`e` is defined twice"),
        (
            gate("atleast:min='1':max='1'(#e #e)"),
            "`atleast` has no attribute `max`",
        ),
        (
            gate("atleast:min='3'(#e #e)"),
            "`min` is 3, and there are only 2",
        ),
        (gate("atleast(#e #e)"), "needs the attribute `min`"),
        (gate("not(#e #e)"), "`not` has 2 inside it, and takes 1"),
        (gate("#e #e"), "`top` must hold one formula, and holds 2"),
        (
            gate("or(#e and(#e #top))"),
            "the gate `top` depends on itself",
        ),
        (gate("#lost"), "the `event` `lost` is not defined"),
        (
            gate("gate:name='e'()"),
            "`e` is a `basic-event`, not a `gate`",
        ),
        (
            beside(
                "define-gate:name='g'(#x) define-component:name='c':role='private'(define-gate:name='x'(#e))",
            ),
            "this one is private",
        ),
        (of_event("", ""), "the basic event `e` has no probability"),
        (of_event("1.5", ""), "must lie from 0 to 1, and is 1.5"),
        (of_event("0,5", ""), "write a decimal point"),
        (of_event("NaN", ""), "no finite `float`"),
        (of_event("exponential(-1 T)", ""), "cannot be negative"),
        (of_event("exponential(div(1 0) T)", ""), "has no value"),
        (
            of_event(
                "exponential($x T)",
                "define-parameter:name='x':unit='hours'(1)",
            ),
            "a rate belongs here",
        ),
        (
            of_event("$x", "define-parameter:name='x'(add(1 $x))"),
            "`x` is defined in terms of itself",
        ),
        (of_event("sin(T)", ""), "`sin` is read only of a constant"),
        (of_event("GLM(0 T 1 T)", ""), "only the last argument"),
        (of_event("periodic-test(1 1 T)", ""), "takes 4, 5 or 11"),
        (
            of_event("periodic-test(1 1 1 9 1 0 2 1 1 0 T)", ""),
            "is not read if its test takes time",
        ),
        (
            of_event(&format!("{}1{}", "cosh(".repeat(30), ")".repeat(30)), ""),
            "longer than the limit",
        ),
        (
            group("distribution(0.1) factor:level='3'(0.1)"),
            "must run from 2 without a gap",
        ),
        (group("factor(0.1)"), "needs a `distribution`"),
        (
            model("<define-gate name='a'></define-gates>"),
            "not well-formed XML",
        ),
        (model("<define-gate name=a/>"), "not well-formed XML"),
        (model("<label>&secret;</label>"), "only those of XML itself"),
        (
            model("<define-basic-event name='a'>0.1</define-basic-event>"),
            "holds no text",
        ),
        (
            "<opsa-mef>\n<model-data>".to_owned(),
            "`model-data` is not closed",
        ),
        ("\n<html/>".to_owned(), "no Open-PSA model"),
        (laughs.to_owned(), "declarations of entities"),
        (
            model(&"<and>".repeat(100_000)),
            "nest deeper than the limit",
        ),
    ] {
        let refusal = import(&xml).err().expect(cause).to_string();
        assert!(
            refusal.contains(cause) && refusal.contains("tree.xml:2:"),
            "{cause}\n{refusal}"
        );
    }
}

#[test]
fn names_that_clash_stay_apart_and_labels_stay_comments() {
    let names = [
        "a-b",
        "a_b",
        "a.b",
        "t",
        "h",
        "series",
        "part",
        "1st",
        "λ₁",
        "λ1",
        "a b",
        "²",
        "насос",
    ];
    let (mut xml, mut inputs) = (String::new(), String::new());
    for name in names {
        let label = "<label>one&#10;block x = 1 &#x2028;*/ $</label>";
        xml += &format!(
            "<define-basic-event name='{name}'>{label}{}</define-basic-event>",
            short("exponential(1e-3 T)")
        );
        inputs += &format!("<event name='{name}'/>");
    }
    let xml = model(&format!(
        "{xml}<define-gate name='exponential'><and>{inputs}</and></define-gate>"
    ));
    assert_eq!(import(&xml).unwrap().tops[0].block, "exponential_2");
    assert_probability(&top(&xml), 1000.0, failed(1.0).powi(names.len() as i32));
}

#[test]
fn a_deep_tree_is_read_if_its_gates_are_alike_and_else_refused() {
    let chain = |tags: [&str; 2]| {
        let link = |i: usize| {
            define(
                "gate",
                &format!("g{i}"),
                &format!("{}(#a #g{})", tags[i % 2], i + 1),
            ) + "\n"
        };
        let events = define("basic-event", "a", "0.5") + &define("basic-event", "g1200", "0.25");
        model(&((0..1200).map(link).collect::<String>() + &events))
    };
    assert_probability(&top(&chain(["or", "or"])), 0.0, 0.625);
    let refusal = import(&chain(["or", "and"])).err().unwrap().to_string();
    assert!(
        refusal.contains("nest deeper than the limit of 1000"),
        "{refusal}"
    );
    let nested = format!("{}#a{}", "not(".repeat(301), ")".repeat(301));
    let xml = model(&(define("gate", "top", &nested) + &define("basic-event", "a", "0.25")));
    assert_probability(&top(&xml), 0.0, 0.75);
}

const GUARD: &str = "
    let rate = 1e-3/h .. 3e-3/h
    block guard(a: rate, b: rate) = parallel(exponential(a), not(exponential(b)))
    block pair = xor(repeat(2, exponential(rate)))
    claim \"true\" (a: rate, b: rate): unavailability(guard(a, b)) == (1 - exp(-a*t))*exp(-b*t)
    claim \"false\" (a: rate): availability(not(exponential(a))) <= 1/2 erratum \"it rises to 1\"
";

#[test]
fn bounds_claims_and_simulations_hold_without_coherence() {
    let folder = Folder::with(&[("guard.rel", GUARD)]);
    let found = json(
        &folder,
        "eval guard(1e-3/h,rate) -f guard.rel --at 100 --simulate --samples 4000",
    );
    let (figure, wanted) = (&found["points"][0]["unavailability"], |rate: f64| {
        failed(0.1) * (-100.0 * rate).exp()
    });
    assert_close(&figure["lower"], wanted(3e-3), 1e-9);
    assert_close(&figure["upper"], wanted(1e-3), 1e-9);
    assert_close(&figure["deviation"], 0.1 * wanted(2e-3), 1e-9);
    assert_close(
        &found["simulation"]["points"][0]["unavailability"]["value"],
        wanted(2e-3),
        0.2,
    );
    assert!(found["mttf"].is_null() && found["points"][0]["failure_frequency"].is_null());
    // Its greatest availability lies inside the range, where each unit is as likely up as down.
    let found = json(
        &folder,
        "eval pair -f guard.rel --at 400 --quantities availability",
    );
    let upper = found["points"][0]["availability"]["upper"]
        .as_f64()
        .unwrap();
    assert!((0.5..0.5001).contains(&upper), "{upper}");
    let audit = folder.relform(&["audit", "guard.rel"]).text();
    assert!(
        audit.starts_with("2 claims: 1 proved, 0 tested, 1 refuted"),
        "{audit}"
    );
}

#[test]
fn what_assumes_coherence_is_refused() {
    let folder = Folder::with(&[("guard.rel", GUARD)]);
    for line in [
        "pair --quantities mttf",
        "pair --at 1 --quantities unavailability,hazard",
        "pair --at 1 --quantities failure_frequency",
        "pair --cut-sets",
        "pair --steps",
        "reliability(pair) --at 1",
        "mean_down_time(pair)",
        "quantile(pair,0.5)",
        "aged(pair,1h)",
        "standby(pair,pair)",
        "mttf(basic_event(exp(-t/h)))",
    ] {
        let words: Vec<&str> = ["eval", "-f", "guard.rel"]
            .into_iter()
            .chain(line.split(' '))
            .collect();
        let refusal = folder.relform(&words).refusal();
        assert!(refusal.contains("not coherent"), "{line}: {refusal}");
    }
}

#[test]
fn the_words_of_fault_trees_give_way_to_a_users_own() {
    let text = "block not(p: probability) = fixed(1 - p)\nlet xor = 0.25\nformula basic_event(x: real) = 2*x";
    let folder = Folder::with(&[("own.rel", text)]);
    let found = json(
        &folder,
        "eval basic_event(reliability(not(xor))) -f own.rel",
    );
    assert_close(&found["value"], 1.5, 1e-15);
}

#[test]
fn the_likeliest_cut_sets_come_first_unless_the_smallest_are_asked_for() {
    let text = "block b {\n part rare = basic_event(1e-6)\n part x, y = basic_event(0.1)\n series(rare, parallel(x, y))\n}";
    let folder = Folder::with(&[("b.rel", text)]);
    for (flag, wanted) in [("", vec!["x", "y"]), (" --by-size", vec!["rare"])] {
        let found = json(
            &folder,
            &format!(
                "eval b -f b.rel --at 1 --quantities unavailability --cut-sets --max-sets 1{flag}"
            ),
        );
        assert_eq!(
            found["cut_sets"]["sets"][0]["parts"],
            serde_json::json!(wanted)
        );
    }
}
