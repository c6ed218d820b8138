//! Loading and dropping models leaves memory flat. This is a program of its own, so that no other test
//! moves its resident size.
#![cfg(target_os = "linux")]

use std::path::Path;

use relform_codegen::emit::exports;
use relform_model::Context;

fn resident_kibibytes() -> usize {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let line = status.lines().find(|line| line.starts_with("VmRSS:"));
    let size = line.and_then(|line| line.split_whitespace().nth(1));
    size.unwrap().parse().unwrap()
}

/// Each has names and numbers of its own. One in a hundred is also audited and turned into code.
fn use_model(number: usize) {
    let text = format!(
        "block b(l{number}: rate) = exp(-{number}*l{number}*t)
         claim \"it\" (l: rate): reliability(b(l)) == exp(-{number}*l*t)^2"
    );
    let context = Context::default();
    let model = context.load_text("b.rel", &text, Path::new(".")).unwrap();
    model.item("b").unwrap();
    if number.is_multiple_of(100) {
        assert_eq!(relform_audit::audit(&model).unwrap().len(), 1);
        assert_eq!(exports(&model).unwrap().0.len(), 1);
    }
}

#[test]
fn ten_thousand_models_leave_memory_flat() {
    (1..=500).for_each(use_model);
    let settled = resident_kibibytes();
    (501..=10_000).for_each(use_model);
    let growth = resident_kibibytes().saturating_sub(settled);
    // One node kept of each model would be more.
    assert!(growth < 1024, "it grew by {growth} KiB");
}
