//! The page in a real browser: no console message, no request, nothing clipped.

use std::io::{ErrorKind, Write};
use std::process::Command;

use super::PLANT;
use crate::support::{Folder, Run};

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync \
    --disable-background-networking --disable-component-update --allow-file-access-from-files \
    --enable-logging=stderr --dump-dom";

/// The browser's sandbox does not start for the superuser, who is known by a new folder's owner.
#[cfg(unix)]
fn is_superuser(folder: &Folder) -> bool {
    use std::os::unix::fs::MetadataExt;
    folder.path().metadata().is_ok_and(|about| about.uid() == 0)
}

#[cfg(not(unix))]
fn is_superuser(_: &Folder) -> bool {
    false
}

#[test]
fn a_browser_finds_no_fault() {
    let browser = std::env::var("CHROMIUM").unwrap_or("chromium".to_owned());
    let tried = Command::new(&browser).arg("--version").output();
    if tried.is_err_and(|cause| cause.kind() == ErrorKind::NotFound) {
        // Written past the test harness, which hides what a passing test prints.
        let notice = "skipped the browser test: install chromium, or set CHROMIUM to its path";
        return writeln!(std::io::stderr(), "{notice}").unwrap();
    }
    let folder = Folder::with(&[
        ("plant.rel", PLANT),
        ("inspect.html", include_str!("inspect.html")),
    ]);
    let run = folder.relform(&["report", "plant.rel", "-o", "page.html"]);
    assert_eq!(run.status, 1, "{}", run.stderr);

    let mut command = Command::new(browser);
    command.args(FLAGS.split_whitespace());
    command.args(is_superuser(&folder).then_some("--no-sandbox"));
    command.arg(format!(
        "--user-data-dir={}",
        folder.path().join("profile").display()
    ));
    let run = Run::of(command.arg(folder.path().join("inspect.html")));
    let verdict = run.stdout.split_once("<pre id=\"verdict\">");
    let verdict = verdict.and_then(|(_, rest)| Some(rest.split_once("</pre>")?.0));
    assert_eq!(verdict.expect(&run.stderr), "no faults");
    let messages: Vec<&str> = run
        .stderr
        .lines()
        .filter(|line| line.contains(":CONSOLE"))
        .collect();
    assert!(messages.is_empty(), "{messages:#?}");
}
