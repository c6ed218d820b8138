//! One list, written in many ways. Each must give the same rate.

use super::{names, run};
use crate::support::assert_close;

/// Asserts that a list adds up to 1275 FIT, with a warning that holds `warning` or with none.
#[track_caller]
fn assert_read(list: &str, flags: &[&str], warning: &str) {
    let run = run(list, flags);
    assert_eq!(run.status, 0, "{list}\n{}", run.stderr);
    assert_close(&run.json()["rate"]["value"], 1275e-9, 1e-14);
    assert!(
        run.stderr.contains(warning) && run.stderr.is_empty() == warning.is_empty(),
        "{list}\n{}",
        run.stderr
    );
}

#[test]
fn layouts() {
    for list in [
        "Part,Qty,Failure rate (FIT)\nrelay,2,12.5\nfan,1,1250",
        "PART;QUANTITY;FAILURE RATE, FIT\r\nrelay, sealed;2;12,5\r\nfan;1;1 250\r\n",
        "name\tcount\tfit\rrelay\t2.0\t12,5\rfan\t1 pc\t1.250,0\r",
        "sep=;\nParts list; failure rates\nDate;2024\n\nName;N;λ [FIT]\n;;\nrelay;2;12.5\n\nfan;1;1'250\n;;\n",
        "| Part | Qty | FIT |\n|---|---:|---:|\n| relay | 2 | 12.5 |\n| fan | 1 | 1250 |",
        "# made by hand\nFIT, Part, Qty\n\"12,5\", \"relay, sealed\", 2\n# the big one\n1250, fan, 1",
        "Item,Part number,Description,Qty,Unit,Unit FIT,Total FIT,Share\n1,771,relay,2,pcs,12.5,25,2%\n2,772,fan,1,pcs,1250,1250,98%\n,,Total,3,,,1275,",
        "Part,Qty,Rate\n,,FIT\nrelay,2,12.5\nPart,Qty,Rate\nfan,1,1250\nTOTAL:,3,1262.5\nMTBF (h),,784314",
        "Part,Qty,FIT\nrelay,2,12.5\nSubtotal,2,25\nfan,1,1250\nSubtotal,1,1250\nGrand total,3,1275",
        "Part,Units,Rate,Rate unit\nrelay,2,12.5,FIT\nfan,1,1.25,per 1e6 h",
        "Part,Number of parts,Rate,Units\nrelay,2,12.5,FIT\nfan,1,1.25e-6,1/h",
        "partName,qty,rate_min_fit,rate_max_fit\nrelay,2,10,15\nfan,1,1250,1250",
        "Part,Qty,Failure rate (FIT),Min,Max\nrelay,2,,10,15\nfan,1,1250,,",
        "Part,Pin count,Part count,Starts per hour,Rate\nrelay,8,2,30,12.5 FIT\nfan,3,1,1,1250 FIT",
        "No.,Part,FIT\n1,relay,12.5\n2,relay,12.5\n3,fan,1250",
        "Наименование;Кол-во, шт.;Интенсивность отказов, 10⁻⁶ 1/ч\nреле;2;0,0125\nвентилятор;1;1,25\nИтого;3;",
    ] {
        assert_read(list, &[], "");
    }
}

#[test]
fn units_in_a_header() {
    let groups: [(&str, &[&str]); 5] = [
        (
            "1275",
            &[
                "FITs",
                "FailureRateFIT",
                "Rate / FIT",
                "FIT (1e-9/h)",
                "FIT (failures per 10^9 h)",
                "Base rate per unit at 40 °C, 60% CL (FIT)",
                "rate (1/1E+09 h)",
            ],
        ),
        (
            "1.275",
            &[
                "failures per 1e6 h",
                "FPMH",
                "Rate (f/10⁶ hrs)",
                "rate_per_million_hours",
                "λ (×10^-6/h)",
                "λp (per 1,000,000 hours)",
                "Rate, E-6/h",
                "λ [10−6 h−1]",
            ],
        ),
        (
            "1.275e-6",
            &[
                "Failure rate (1/h)",
                "lambda per hour",
                "λ, h⁻¹",
                "Rate [/hr]",
            ],
        ),
        ("0.1275", &["Rate (%/1000 h)"]),
        ("0.011169", &["Failures per year"]),
    ];
    for (rate, titles) in groups {
        for title in titles {
            assert_read(&format!("Part,Qty,\"{title}\"\nfan,1,{rate}"), &[], "");
        }
    }
}

#[test]
fn rates_in_a_cell() {
    for rate in [
        "1275 FIT",
        "1275fit",
        "1.275e-6/h",
        "1,275E−06 1/h",
        "1.275×10⁻⁶ h⁻¹",
        "12.75 per 1e7 hours",
        "1\u{A0}275\u{A0}FIT",
        "1000..1550 FIT",
        "1000 – 1550 FIT",
        "1000 FIT to 1.55e-6/h",
        "1e-6-1.55e-6/h",
        "1275 ± 75 FIT",
        "1275 FIT +/- 10%",
        "1275 +- 10% FIT",
    ] {
        assert_read(&format!("Part;Qty;Rate\nfan;1;{rate}"), &[], "");
    }
}

#[test]
fn flags_settle_what_a_file_leaves_open() {
    assert_read("part,qty,rate\nfan,1,1.275", &["--unit", "/1e6h"], "");
    assert_read(
        "part,qty,rate\nfan,1,275\npump,1,1e-6/h",
        &["--unit", "fit"],
        "",
    );
    assert_read("part;qty;FIT\nfan;1;1,275", &["--decimal", "point"], "");
    assert_read("part;qty;FPMH\nfan;1;1,275", &["--decimal", "comma"], "");
    assert_read(
        "part,qty,total FIT\nfan,3,1275",
        &["--quantity-column", "none"],
        "",
    );
    assert_read(
        "a,b,c\nfan,3,425",
        &[
            "--quantity-column",
            "B",
            "--rate-column",
            "c",
            "--unit",
            "FIT",
        ],
        "",
    );
}

#[test]
fn what_is_judged_is_told() {
    let start = "Part,Qty,FIT\nrelay,2,12.5\n";
    for (rest, warning) in [
        ("fan,1,\"1,250\"", "is read as 1250"),
        (
            "Cooling,,\nfan,1,1250",
            "`Cooling` has no quantity and no rate",
        ),
        ("fan,1,1250\n,3,1275", "left out as a total"),
        ("fan,1,1250\nBoard total,,1275", "left out as a total"),
        ("fan,1,1250\nSystem,1,1275", "left out as a total"),
        ("Average,1,1250", "is counted as a part"),
        ("fan,1,1250\nwire,0,1e-9", "see that its unit is right"),
        ("fan,1,1250\nTotal,3,999", "is not the sum"),
        ("Total pressure sensor,1,1250", "is counted as a part"),
    ] {
        assert_read(&format!("{start}{rest}"), &[], warning);
    }
    assert_read(
        "Part,Qty,FIT,Duty factor\nfan,1,1275,0.5",
        &[],
        "`Duty factor` is not used",
    );
    assert_read("Part,Qty,FIT,DNP\nfan,1,1275,x", &[], "`DNP` is not used");
    assert_read("Ref,Part,FIT\nM1-M4,fan,1275", &[], "names several parts");
    assert_read("Part,FIT\nCooling system M4 A2,1275", &[], "");
    assert_read(
        "Part,Qty,FIT,FIT min,FIT max\nfan,1,1100,1000,1550",
        &[],
        "midpoint",
    );
}

#[test]
fn encodings() {
    let list = "Part;Qty;FIT\nреле;2;0,5\n";
    let utf16: Vec<u8> = list.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files = [
        [b"\xEF\xBB\xBF", list.as_bytes()].concat(),
        [b"\xFF\xFE", &utf16[..]].concat(),
        utf16,
        b"Part;Qty;FIT\n\xF0\xE5\xEB\xE5;2;0,5\n".to_vec(),
    ];
    for file in files {
        assert_eq!(names(&run(file, &[]).json()), ["реле"]);
    }
    assert_eq!(
        names(&run(b"Part,FIT\nR\xE9sistance,5 \xB1 1", &[]).json()),
        ["Résistance"]
    );
    let chinese = b"Part,FIT\n\xB5\xE7\xD7\xE8,5";
    assert!(run(chinese, &[]).stderr.contains("--encoding"));
    assert_eq!(
        names(&run(chinese, &["--encoding", "gbk"]).json()),
        ["电阻"]
    );
}
