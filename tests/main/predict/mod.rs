//! `relform predict`: lists as people save them, and lists that must be refused.

mod kinds;
mod refusals;
mod spellings;

use serde_json::Value;

use crate::support::{Folder, Run, assert_close, relform};

fn run(contents: impl AsRef<[u8]>, flags: &[&str]) -> Run {
    let folder = Folder::with(&[]);
    std::fs::write(folder.path().join("parts.csv"), contents).unwrap();
    folder.relform(&[&["predict", "parts.csv", "--format", "json"], flags].concat())
}

fn names(result: &Value) -> Vec<&str> {
    let parts = result["parts"].as_array().unwrap().iter();
    parts.map(|part| part["name"].as_str().unwrap()).collect()
}

const RANGED: &str = "Part,Qty,Failure rate (FIT)\nrelay,2,100..150\nfan,1,750 +- 20%\n";

#[test]
fn the_result_is_that_of_a_block() {
    let result = run(RANGED, &["--at", "1e6"]).json();
    let point = &result["points"][0];
    // 1000 FIT, give or take 200.
    let expected = [
        (&result["rate"], [1e-6, 2e-7, 8e-7, 1.2e-6]),
        (&point["hazard"], [1e-6, 2e-7, 8e-7, 1.2e-6]),
        (&result["mttf"], [1e6, 2e5, 1e6 / 1.2, 1.25e6]),
        (
            &point["reliability"],
            [
                (-1.0f64).exp(),
                0.2 * (-1.0f64).exp(),
                (-1.2f64).exp(),
                (-0.8f64).exp(),
            ],
        ),
    ];
    for (figure, values) in expected {
        for (key, value) in ["value", "deviation", "lower", "upper"]
            .into_iter()
            .zip(values)
        {
            assert_close(&figure[key], value, 1e-13);
        }
    }
    assert_close(&result["parts"][0]["share"], 0.25, 1e-15);
    assert_close(&result["parts"][1]["rate"]["upper"], 9e-7, 1e-15);
}

#[test]
fn its_own_csv_reads_back() {
    let folder = Folder::with(&[("parts.csv", RANGED)]);
    let again = run(
        folder
            .relform(&["predict", "parts.csv", "--format", "csv"])
            .text(),
        &[],
    );
    assert_eq!(
        (again.json(), &*again.stderr),
        (run(RANGED, &[]).json(), "")
    );
}

#[test]
fn parts_that_never_fail_have_no_share_and_no_mean() {
    let result = run("part,qty,FIT\nwire,3,0\nfan,0,50", &["--at", "5"]).json();
    assert!(result["mttf"]["value"].is_null() && result["parts"][0]["share"].is_null());
    assert_eq!(result["points"][0]["reliability"]["value"], 1.0);
}

#[test]
fn dormant_rates_go_by_name() {
    let lists: [(&str, &[&str], bool); 4] = [
        (
            "part,qty\nBall bearing,2\nlead-acid battery,1",
            &["--dormant"],
            false,
        ),
        ("part,qty\nBall bearing,2\nlead-acid battery,1", &[], true),
        (
            "part,qty,rate\nball bearing,2,dormant\nB1,1,Lead-acid battery",
            &[],
            false,
        ),
        (
            "part,qty,FIT\nball bearing,2,\nB1,1,6",
            &["--dormant"],
            false,
        ),
    ];
    for (list, flags, is_warned) in lists {
        let run = run(list, flags);
        assert_close(&run.json()["rate"]["value"], 28e-9, 1e-15);
        assert_eq!(run.stderr.contains("dormant rate"), is_warned, "{list}");
    }
    assert!(
        run("part,qty\nball baering,2", &["--dormant"])
            .refusal()
            .contains("ball_bearing")
    );
}

#[test]
fn a_workbook_is_read_from_the_sheet_that_has_the_list() {
    let predict = |file: &str, flags: &[&str]| {
        let path = format!("tests/main/predict/{file}.xlsx");
        relform(&[&["predict", &path, "--format", "json"], flags].concat())
    };
    // A cover sheet, a margin, a title, formulas, numbers stored as text, and a total.
    for run in [
        predict("report", &[]),
        predict("two-lists", &["--sheet", "power"]),
    ] {
        assert_eq!(names(&run.json()), ["relay", "fan", "seal"]);
        assert_close(&run.json()["rate"]["value"], 1277.5e-9, 1e-15);
        assert_eq!(run.stderr, "");
    }
    assert!(predict("two-lists", &[]).refusal().contains("--sheet"));
    assert!(
        predict("two-lists", &["--sheet", "Other"])
            .refusal()
            .contains("`Power`, `Logic`")
    );
    let date = predict("two-lists", &["--sheet", "Logic"]).refusal();
    assert!(
        date.contains("cell C2") && date.contains("stored as a date"),
        "{date}"
    );
    assert!(
        run(&include_bytes!("report.xlsx")[..900], &[])
            .refusal()
            .contains("as a workbook")
    );
}

#[test]
fn many_rows_lose_no_digits() {
    let result = run(
        format!("part,qty,FIT\n{}", "resistor,3,0.1\n".repeat(10_000)),
        &[],
    )
    .json();
    assert_close(&result["rate"]["value"], 3e-6, 3e-16);
}
