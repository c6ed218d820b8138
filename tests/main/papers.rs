//! The verdicts on the built-in sources. `tests/references/papers/check.py` decides them apart.

use std::collections::BTreeSet;

use crate::support::Folder;

#[test]
fn the_verdicts_on_the_sources_are_locked() {
    let run = Folder::with(&[]).relform(&["audit", "--format", "json"]);
    let audit = run.json();
    let claims = audit["claims"].as_array().unwrap();
    let mut ids = BTreeSet::new();
    let mut lines = String::new();
    for claim in claims {
        let field = |key: &str| claim[key].as_str().unwrap_or_default();
        assert!(ids.insert(field("id")), "two claims are {}", field("id"));
        let line = format!("{} {} {}", field("id"), field("verdict"), field("reason"));
        lines += &format!("{}\n", line.trim_end());
    }
    insta::assert_snapshot!(lines);
    assert_eq!(run.status, 0, "the errata are not the refuted claims");
}
