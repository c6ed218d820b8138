//! Cells that mean other than they store, and columns that hold no rate per hour.
//!
//! The three workbooks `kinds.*` have the same sheets, and were written by XlsxWriter, xlwt and
//! LibreOffice. None has a value for the formulas of its two `unsaved` sheets. SheetJS wrote
//! the sheets with number formats again, as `kinds.xlsb`.

use super::{names, run};
use crate::support::{Run, assert_close, relform};

fn sheets(sheet: &str) -> [Run; 3] {
    ["xlsx", "xls", "ods"].map(|ending| {
        let file = format!("tests/main/predict/kinds.{ending}");
        relform(&["predict", &file, "--sheet", sheet, "--format", "json"])
    })
}

#[test]
fn a_workbook_is_read_as_it_is_shown() {
    for (sheet, rate) in [
        // Under `%/1000 h`: 0.0005 shown as 0.05%, twice a plain 0.02, and 0.01 with a written `%`.
        ("percent", 0.1e-5),
        // Under `AFR`: ten at 1.5% and two at 1%.
        ("annual", 0.17 / 8760.0),
        // Under `1/h`: twice 50 shown as `50 FIT`, and 2e-8.
        ("units", 1.2e-7),
        // Under `MTBF (h)`: twice 50,000, and 25,000 shown as `25.0 kh`.
        ("lives", 8e-5),
        // Twice 5 FIT and once 3 FIT, each merged over two failure modes.
        ("modes", 13e-9),
        // The quantity 2 merged over modes of 30 and 10, then 5, with the unit merged over all.
        ("rates by mode", 85e-9),
        ("unsaved total", 25e-9),
    ] {
        for run in sheets(sheet) {
            assert_eq!(run.stderr, "", "{sheet}");
            assert_close(&run.json()["rate"]["value"], rate, 1e-14);
        }
    }
    assert_eq!(
        names(&sheets("modes")[0].json()),
        ["reference", "oscillator"]
    );
}

#[test]
fn the_number_formats_of_an_xlsb_file_are_read_too() {
    for sheet in [
        "percent",
        "annual",
        "units",
        "lives",
        "thousands",
        "stray percent",
    ] {
        let [text, binary] = ["xlsx", "xlsb"].map(|ending| {
            let run = relform(&[
                "predict",
                &format!("tests/main/predict/kinds.{ending}"),
                "--sheet",
                sheet,
            ]);
            (run.status, run.stdout, run.stderr.replace(ending, ""))
        });
        assert_eq!(binary, text, "{sheet}");
    }
}

#[test]
fn a_far_cell_costs_no_rectangle() {
    for run in sheets("far") {
        assert!(
            run.stderr.contains("`stray` has no quantity"),
            "{}",
            run.stderr
        );
        assert_close(&run.json()["rate"]["value"], 20e-9, 1e-15);
    }
}

#[test]
fn a_cell_without_one_meaning_is_refused() {
    for (sheet, cause) in [
        (
            "thousands",
            "C2: the mean life `50000` has a number format that shows it in thousands",
        ),
        ("stray percent", "C2: the rate `50%` is a percentage"),
        ("shared", "C3: this cell is merged over several parts"),
        ("error", "B3: the formula failed with `#DIV/0!`"),
        ("unsaved", "B3: the formula has no saved value"),
    ] {
        for run in sheets(sheet) {
            let refusal = run.refusal();
            assert!(refusal.contains(cause), "{refusal}");
        }
    }
}

const STACKED: &str =
    "Name,FIT\ndie,6\npackage,70\n\nBy block:\nBlock,Area,FIT\nreference,10,2\nlogic,20,4\n";

#[test]
fn lives_years_and_other_tables_are_read() {
    const YEAR: f64 = 8760.0;
    let beside = "Part,Qty,FIT,,Component,Qty,FPMH\na,1,5,,x,2,1\nTotal,1,5,,y,1,3\n";
    let cases: [(&str, &[&str], f64); 18] = [
        (
            "Part,Qty,MTBF (hours)\npump,2,50000\nvalve,1,25000\nTotal,3,12500",
            &[],
            8e-5,
        ),
        ("Part;MTTF [years]\npump;2,5", &[], 0.4 / YEAR),
        (
            "Part,Mean time between failures\n,1000 h\npump,20",
            &[],
            5e-5,
        ),
        (
            "Part,MTBF (million hours)\npump,2\nfan,40 kh",
            &[],
            5e-7 + 2.5e-5,
        ),
        (
            "Part,MTBF,Unit\npump,2,years\nfan,100,days",
            &[],
            0.5 / YEAR + 1.0 / 2400.0,
        ),
        ("Part,MTBF\npump,1000..4000", &["--unit", "h"], 6.25e-4),
        (
            "Part,MTBF\npump,1000",
            &["--rate-column", "MTBF", "--unit", "/h"],
            1e-3,
        ),
        (
            "Part,Qty,FIT,MTBF (h)\nchip,1,50,7\nfan,2,,1e6",
            &[],
            2.05e-6,
        ),
        (
            "Part,Qty,Annual failure rate\ndisk,10,0.015\nfan,2,0.01",
            &[],
            0.17 / YEAR,
        ),
        ("Part,AFR (%)\ndisk,1.5\nfan,0.5%", &[], 0.02 / YEAR),
        ("Part,AFR,FIT\ndisk,1.5%,40", &[], 40e-9),
        (
            "No.,Part,FIT\n1,chip,50\n2,relay,20\n,,70\n3,,\n4,,",
            &[],
            70e-9,
        ),
        (
            "Part,Failure rate (FIT),Safe failure rate\nchip,50,80%\nsupply,200,60%",
            &[],
            250e-9,
        ),
        (
            "Part,Hourly rate,Failure rate (FIT)\ndisk,35.5,40",
            &[],
            40e-9,
        ),
        (STACKED, &["--name-column", "Block"], 6e-9),
        (STACKED, &["--name-column", "Name"], 76e-9),
        (beside, &["--rate-column", "FPMH"], 5e-6),
        (
            "Part,Qty,FIT\n# see #A1,,\na,2,10\nTotal,#REF!,#REF!",
            &[],
            20e-9,
        ),
    ];
    for (list, flags, rate) in cases {
        let run = run(list, flags);
        assert_eq!(run.status, 0, "{list}\n{}", run.stderr);
        assert_close(&run.json()["rate"]["value"], rate, 1e-14);
    }
}

#[test]
fn what_would_be_a_guess_is_said() {
    for (list, status, words) in [
        (
            "Part,Qty,FIT\na,2,10\n#REF!,#REF!,#REF!",
            2,
            "B3: the formula failed with `#REF!`",
        ),
        ("Part;FIT\na;10\n#Н/Д;#ЗНАЧ!", 2, "B3: the formula failed"),
        ("Part,MTBF\npump,1000", 2, "states no known unit of time"),
        (
            "Part,MTBF (cycles)\npump,1000",
            2,
            "states no known unit of time",
        ),
        ("Part,MTBF (h)\npump,0", 2, "is not above 0"),
        ("Part,MTBF (h)\npump,50 FIT", 2, "is not a time"),
        (STACKED, 2, "choose one by a title of its own"),
        ("Part,AFR\ndisk,1.5", 0, "if it is 1.5%"),
    ] {
        let run = run(list, &[]);
        assert!(
            run.status == status && run.stderr.contains(words),
            "{list}\n{}",
            run.stderr
        );
    }
}

#[test]
fn a_part_with_words_for_a_rate_begins_no_table() {
    let list = "Part,FIT\nrelay,5\npump,see FIT report\nfan,7";
    assert!(
        run(list, &["--name-column", "Part"])
            .refusal()
            .contains("B3")
    );
}
