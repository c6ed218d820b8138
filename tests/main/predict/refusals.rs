//! Lists that have no meaning, or more than one.

use std::fmt::Write;

use super::run;

#[test]
fn each_refusal_names_the_place_and_the_cause() {
    let cells = [
        "-5",
        "n/a",
        "NaN",
        "",
        "60..40",
        "1..2e-6",
        "5 +- 6",
        "5 per cycle",
        "5%",
        "<5",
        "1.2.3",
        "2024-01-02",
        "2-Jan",
        "1e999",
        "1,250",
        "1.250",
        "5 6",
    ];
    let quantities = ["", "1.5", "-1", "some", "1-2", "1e20"];
    let titles = [
        "Rate",
        "λ·10^6, 1/h",
        "Rate per 10E6 h",
        "Rate per 10^-6 h",
        "Rate (per cycle)",
        "Rate (x1000 FIT)",
        "Rate (ppm/h)",
        "Total FIT",
        "FIT;FPMH",
        "MTBF",
    ];
    let mut lists: Vec<String> = Vec::new();
    lists.extend(cells.map(|cell| format!("Part;Qty;FIT\n\nfan;1;{cell}")));
    lists.extend(quantities.map(|cell| format!("Part;Qty;FIT\r\n\r\nfan;{cell};5")));
    lists.extend(titles.map(|title| format!("Part;Qty;{title}\nfan;1;5")));
    lists.extend(
        [
            "",
            "fan,1,5",
            "Part,Qty,FIT",
            "Part,Qty,FIT\nfan,1,0,5",
            "Part,Qty,FIT,Notes\nfan,1,2,5",
            "Part,Qty,FIT,Maker\nfan,1,2,5,Acme",
            "Part,Qty,FIT\nfan, axial,1,5",
            "Part,Qty,FIT\nfan,1,5\npump;2;7",
            "Part,Qty,FIT,Notes\nfan,1,5,\"loud\npump,2,7,\n",
            "Part,Fitted,FIT\nfan,4,5",
            "Part,Qty,Total qty,FIT\nfan,1,4,5",
            "Part,Qty,FIT min,FIT max\nfan,1,9,5",
            "Part,Qty,FIT min,FIT max\nfan,1,5,",
            "Part,Qty,Rate,Unit\nfan,1,5,per mile",
            "Part,Qty,FIT\nfan,1,5\n\nPart,Qty,FPMH\npump,1,5",
            "fan,1,5\nPart,Qty,FIT\npump,1,5",
            "Part,Qty,FIT\nseal,1,",
        ]
        .map(str::to_owned),
    );
    let mut shown = String::new();
    for list in lists {
        let run = run(&list, &[]);
        assert_eq!(run.status, 2, "{list}");
        writeln!(shown, "{list:?}\n{}", run.refusal()).unwrap();
    }
    insta::assert_snapshot!(shown);
}

#[test]
fn a_list_past_the_limit_is_refused() {
    let list = format!("Part,FIT\n{}", "a\n".repeat(1_000_001));
    assert!(run(list, &[]).refusal().contains("limit of 1000000 rows"));
}

#[test]
fn a_flag_never_overrules_the_file_in_silence() {
    for unit in ["per million cycles", "per month", "monthly", "x 10^6"] {
        let list = format!("Part,Failure rate ({unit})\nfan,5");
        let refusal = run(list, &["--unit", "FIT"]).refusal();
        assert!(refusal.contains("is not clear"), "{refusal}");
    }
    assert!(
        run("Part,FIT\nfan,5", &["--unit", "/h"])
            .refusal()
            .contains("another unit")
    );
    assert!(
        run("Part;FIT\nfan;0,5", &["--decimal", "point"])
            .refusal()
            .contains("another decimal mark")
    );
    assert!(
        run("Part,FIT\nfan,5", &["--rate-column", "lambda"])
            .refusal()
            .contains("`Part`, `FIT`")
    );
}

#[test]
fn a_decimal_comma_is_seen_in_a_row_that_lacks_its_last_cell() {
    for list in [
        "Part,Qty,FIT,Maker\nfan,1,7,Acme\nrelay,2,1,5",
        "Part,Qty,FIT,Maker\nfan,1,7\nrelay,2,1,5",
        "Part,Qty,FIT,Maker\nrelay,2,1,05",
        "Part,FIT,Qty,Maker\nfan,7,1,Acme\nrelay,1,5,2",
        "Part,Qty,FIT,Maker\nfan,1,7,Acme\nrelay,2,1..2,5",
        "Part,Qty,FIT,Maker\nfan,1,7,Acme\nrelay,1,000,5",
        "FIT,Part,Maker\n1,5,relay",
    ] {
        let refusal = run(list, &[]).refusal();
        assert!(refusal.contains("may be one number"), "{list}\n{refusal}");
    }
    let unclear = "Part,Qty,FIT,Maker\nrelay,2,1,5";
    assert!(run(unclear, &[]).stderr.contains("may be one number"));
    for (list, flags) in [
        (unclear, &["--decimal", "point"][..]),
        ("Part,Qty,FIT,Total FIT\nrelay,2,1,2", &[]),
        ("Part,Qty,FIT,Board\nfan,0,0.5,4\nrelay,2,1,5", &[]),
    ] {
        let run = run(list, flags);
        assert_eq!(run.stderr, "", "{list}");
        assert_eq!(run.json()["rate"]["value"], 2e-9);
    }
}
