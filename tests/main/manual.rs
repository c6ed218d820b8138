//! Runs the examples of the README and the manual.
//!
//! - A `rel` block must pass `relform check`, and a `rel,error` block must not.
//! - A block is a file that later examples of its page can name if its first line is `// name.rel`,
//!   or if a name follows its language, as in `csv parts.csv`.
//! - In a `console` block each `$ relform` line is run, as if in the repository's root, and must
//!   print the lines below it. A line `...` stands for any lines. `> file` saves the output.

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::support::{Folder, command, copy, root};

struct Fence<'a> {
    line: usize,
    info: &'a str,
    lines: Vec<&'a str>,
}

fn fences(page: &str) -> Vec<Fence<'_>> {
    let mut lines = page.lines().zip(1..);
    let mut fences = Vec::new();
    while let Some((opening, line)) = lines.next() {
        if let Some((indent, info)) = opening
            .split_once("```")
            .filter(|(indent, _)| indent.trim().is_empty())
        {
            let inside = lines
                .by_ref()
                .map(|(text, _)| text.strip_prefix(indent).unwrap_or(text));
            fences.push(Fence {
                line,
                info,
                lines: inside.take_while(|text| text.trim() != "```").collect(),
            });
        }
    }
    fences
}

fn matches(expected: &[&str], found: &[&str]) -> bool {
    match expected.split_first() {
        None => found.is_empty(),
        Some((&"...", rest)) => (0..=found.len()).any(|skipped| matches(rest, &found[skipped..])),
        Some((line, rest)) => found.first() == Some(line) && matches(rest, &found[1..]),
    }
}

fn trimmed<'a>(lines: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut lines: Vec<&str> = lines.map(str::trim_end).collect();
    while lines.last() == Some(&"") {
        lines.pop();
    }
    lines
}

/// What a command shows on a terminal. It runs on copies of what it names, so that no example
/// writes to the repository.
fn shown(folder: &Path, words: &[&str]) -> String {
    for word in words.iter().filter(|word| root().join(word).is_file()) {
        let top = word.split('/').next().unwrap();
        if !folder.join(top).exists() {
            copy(&root().join(top), &folder.join(top));
        }
    }
    let (mut reader, writer) = std::io::pipe().unwrap();
    let (arguments, stdout): (_, std::process::Stdio) = match words {
        [arguments @ .., ">", file] => (
            arguments,
            fs::File::create(folder.join(file)).unwrap().into(),
        ),
        _ => (words, writer.try_clone().unwrap().into()),
    };
    let mut child = command(folder, arguments)
        .stdout(stdout)
        .stderr(writer)
        .spawn()
        .unwrap();
    let mut text = String::new();
    reader.read_to_string(&mut text).unwrap();
    assert!(
        matches!(child.wait().unwrap().code(), Some(0..=2)),
        "{words:?}: {text}"
    );
    text
}

fn console_faults(folder: &Folder, lines: &[&str]) -> Vec<String> {
    let mut faults = Vec::new();
    for exchange in lines.chunk_by(|_, next| !next.starts_with("$ ")) {
        let typed = 1 + exchange
            .iter()
            .take_while(|line| line.ends_with('\\'))
            .count();
        let line = exchange[..typed].join("\n");
        let Some(words) = line.strip_prefix("$ relform ") else {
            continue;
        };
        let words = shlex::split(words).expect("quotes are closed");
        let text = shown(
            folder.path(),
            &words.iter().map(String::as_str).collect::<Vec<_>>(),
        );
        if !matches(
            &trimmed(exchange[typed..].iter().copied()),
            &trimmed(text.lines()),
        ) {
            faults.push(format!("the output is now\n{line}\n{text}"));
        }
    }
    faults
}

fn fence_faults(folder: &Folder, fence: &Fence<'_>) -> Vec<String> {
    let mut info = fence.info.split_whitespace();
    let language = info.next().unwrap_or_default();
    let commented = fence
        .lines
        .first()
        .and_then(|line| line.strip_prefix("// "));
    let commented = commented.filter(|name| name.ends_with(".rel") && !name.contains(' '));
    let name = info.next().or(commented).unwrap_or("example.rel");
    let path = folder.path().join(name);
    if name != "example.rel" || language.starts_with("rel") {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, fence.lines.join("\n") + "\n").unwrap();
    }
    match language {
        "console" => console_faults(folder, &fence.lines),
        "rel" | "rel,error" => {
            let run = folder.relform(&["check", name]);
            let expected = if language == "rel" { 0 } else { 2 };
            let fault = format!("`check` gives status {}\n{}", run.status, run.stderr);
            Vec::from_iter((run.status != expected).then_some(fault))
        }
        _ => Vec::new(),
    }
}

fn pages(folder: &Path) -> Vec<PathBuf> {
    let paths = folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let paths = paths.flat_map(|path| {
        if path.is_dir() {
            pages(&path)
        } else {
            vec![path]
        }
    });
    paths
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .collect()
}

#[test]
fn every_example_does_what_its_page_says() {
    let mut paths = pages(&root().join("docs"));
    paths.extend(Some(root().join("README.md")).filter(|path| path.exists()));
    paths.sort();
    let mut faults = Vec::new();
    for path in paths {
        let (page, folder) = (fs::read_to_string(&path).unwrap(), Folder::with(&[]));
        let name = path.strip_prefix(root()).unwrap().display();
        for fence in fences(&page) {
            let placed = |fault| format!("{name}:{}: {fault}", fence.line);
            faults.extend(fence_faults(&folder, &fence).into_iter().map(placed));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn a_wrong_example_is_noticed() {
    let faults = |page: &str| fence_faults(&Folder::with(&[]), &fences(page)[0]).len();
    assert_eq!(faults("```console\n$ relform eval \"1 + 1\"\n2\n```"), 0);
    assert_eq!(
        faults("```console\n$ relform eval \"1 + 1\"\n...\n3\n```"),
        1
    );
    assert_eq!(faults("```rel\nblock b = exponential(1)\n```"), 1);
    assert_eq!(faults("```rel,error\nblock b = exponential(1/h)\n```"), 1);
}
