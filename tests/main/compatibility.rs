//! What was written against each release still works. `tests/compatibility/README.md` has the formats.

#[path = "../compatibility/0.1"]
mod first_release {
    use super::{close, commands_work, generated_code_works};

    mod calls;
    mod library;

    #[test]
    fn its_files_and_commands_work() {
        commands_work("0.1");
    }

    #[test]
    fn its_programs_on_generated_code_work() {
        generated_code_works("0.1");
    }
}

#[path = "../compatibility/0.1.1"]
mod second_release {
    use super::{close, commands_work, generated_code_works};

    mod calls;

    #[test]
    fn its_files_and_commands_work() {
        commands_work("0.1.1");
    }

    #[test]
    fn its_programs_on_generated_code_work() {
        generated_code_works("0.1.1");
    }
}

use std::process::Command;

use serde_json::{Value, json};

use crate::support::{Folder, Run, root};

fn is_close(found: f64, expected: f64) -> bool {
    (found - expected).abs() <= 1e-10 * expected.abs()
}

#[track_caller]
fn close(found: f64, expected: f64) {
    assert!(is_close(found, expected), "{found:e} is not {expected:e}");
}

fn files_of(release: &str) -> Folder {
    Folder::copy_of(&root().join("tests/compatibility").join(release))
}

/// Each place at which `found` does not fit the pattern.
fn misfits(pattern: &Value, found: Option<&Value>, place: &str) -> Vec<String> {
    let fits = match (pattern, found) {
        (Value::Object(keys), Some(Value::Object(all))) => {
            let inner = |(key, one)| misfits(one, all.get(key), &format!("{place}.{key}"));
            return keys.iter().flat_map(inner).collect();
        }
        (Value::Array(items), Some(Value::Array(all))) => {
            let open = items.strip_suffix(&[json!("...")]);
            if open.is_some() || items.len() == all.len() {
                let inner = |(at, one)| misfits(one, all.get(at), &format!("{place}[{at}]"));
                let items = open.unwrap_or(items).iter();
                return items.enumerate().flat_map(inner).collect();
            }
            false
        }
        (_, Some(Value::Number(number))) => match pattern.as_f64().zip(number.as_f64()) {
            Some((expected, number)) => is_close(number, expected),
            None => pattern == "<number>",
        },
        (_, Some(Value::String(_))) if pattern == "<text>" => true,
        _ => Some(pattern) == found,
    };
    Vec::from_iter((!fits).then(|| format!("{place} is {found:?}, not {pattern}")))
}

fn rows(text: &str) -> Value {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let titles = reader.headers().unwrap().clone();
    let cell = |text: &str| text.parse::<f64>().map_or(json!(text), Value::from);
    let row =
        |cells: csv::StringRecord| Value::from_iter(titles.iter().zip(cells.iter().map(cell)));
    reader.records().map(|cells| row(cells.unwrap())).collect()
}

fn commands_work(release: &str) {
    let folder = files_of(release);
    let read = |name: &str| std::fs::read_to_string(folder.path().join(name)).unwrap();
    let mut faults = Vec::new();
    for case in serde_json::from_str::<Vec<Value>>(&read("commands.json")).unwrap() {
        let line = case["run"].as_str().unwrap();
        let words = shlex::split(line).unwrap();
        let run = folder.relform(&words.iter().map(String::as_str).collect::<Vec<_>>());
        let status = case["status"].as_i64().unwrap_or(0);
        assert_eq!(i64::from(run.status), status, "{line}: {run:?}");
        let holds = |text: &str, piece: &Value| text.contains(piece.as_str().unwrap());
        for (key, expected) in case.as_object().unwrap() {
            match key.as_str() {
                "run" | "status" => {}
                "json" => {
                    let found = serde_json::from_str(&run.stdout).ok();
                    faults.extend(misfits(expected, found.as_ref(), line));
                }
                "csv" => faults.extend(misfits(expected, Some(&rows(&run.stdout)), line)),
                "prints" => assert!(holds(&run.stdout, expected), "{line}"),
                "writes" => {
                    let mut files = expected.as_object().unwrap().iter();
                    assert!(
                        files.all(|(name, piece)| holds(&read(name), piece)),
                        "{line}"
                    );
                }
                _ => panic!("`{key}` is no key of a command"),
            }
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

fn generated_code_works(release: &str) {
    let folder = files_of(release);
    let run = |line: &str| {
        let mut words = line.split(' ');
        let mut command = Command::new(words.next().unwrap());
        Run::of(command.args(words).current_dir(folder.path())).text();
    };
    for (language, file, build) in [
        (
            "rust",
            "program.rs",
            "rustc --edition=2021 standalone.rs -o main",
        ),
        (
            "c",
            "program.c",
            "cc -std=c99 calls.c program.c -lm -o main",
        ),
    ] {
        (folder.relform(&["gen", "program.rel", "--lang", language, "-o", file])).text();
        run(build);
        Run::of(&mut Command::new(folder.path().join("main"))).text();
    }
    (folder.relform(&["gen", "program.rel", "--lang", "python", "-o", "program.py"])).text();
    run("python3 calls.py");
}

#[test]
fn a_key_may_be_added_but_not_lost_or_changed() {
    let pattern = json!({"a": [1.0, "..."], "b": null, "c": "<text>"});
    let count = |found| misfits(&pattern, Some(&found), "").len();
    assert_eq!(count(json!({"a": [1, 2], "b": null, "c": "", "d": 0})), 0);
    assert_eq!(count(json!({"a": [1.000001], "c": 0})), 3);
}
