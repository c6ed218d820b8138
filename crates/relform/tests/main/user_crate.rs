//! A crate of a user's own, built by cargo: strict lints, no `std`, and files that are edited.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const LIBRARY: &str = r#"//! A user's crate.
#![no_std]
#![forbid(unsafe_code, missing_docs)]
#![deny(warnings, missing_debug_implementations, unreachable_pub, unused_qualifications)]
#![deny(clippy::pedantic)]

renamed::include_formulas!("kinds.rel");

/// Odd names and comments.
pub mod names {
    renamed::include_formulas!("names.rel");
}

#[no_implicit_prelude]
mod unused {
    ::renamed::include_formulas!("kinds.rel");
}

mod faults {
    renamed::include_formulas!("faults.rel");
}
"#;

const PROGRAM: &str = r#"
renamed::include_formulas!("outer.rel");

fn main() {
    print!("{}", answer().unwrap());
}
"#;

/// The crate `relform` as it was built for these tests. To build it anew, with all behind its macro, takes minutes.
fn built_library() -> PathBuf {
    let folder = std::env::current_exe().unwrap().with_file_name("");
    let mut built: Vec<PathBuf> = folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    built.retain(|path| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.starts_with("librelform-") && name.ends_with(".rlib")
    });
    // One that is older than the last edit has just been replaced, and that for build scripts has no macro.
    built.sort_by_key(|path| path.metadata().unwrap().modified().unwrap());
    let has_macro = |path: &PathBuf| {
        String::from_utf8_lossy(&fs::read(path).unwrap()).contains("relform_macros")
    };
    built.into_iter().rfind(has_macro).unwrap()
}

/// Whether cargo succeeded, and all that it printed.
fn finished(cargo: &mut Command) -> (bool, String) {
    cargo
        .args(["--offline", "--quiet", "--color=never"])
        .env("CARGO_INCREMENTAL", "0");
    let output = cargo.output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.success(), text)
}

/// A crate that knows `relform` by the name `renamed`.
struct UserCrate(PathBuf);

impl UserCrate {
    fn new(name: &str) -> UserCrate {
        let user = UserCrate(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        fs::create_dir_all(user.0.join("src")).unwrap();
        user.write(
            "Cargo.toml",
            &format!("[package]\nname = {name:?}\nedition = \"2021\"\n[workspace]\n"),
        );
        user
    }

    fn write(&self, path: &str, text: &str) {
        fs::write(self.0.join(path), text).unwrap();
    }

    fn cargo(&self, command: &str) -> (bool, String) {
        let library = built_library();
        let folder = library.parent().unwrap().display();
        let flags = format!(
            "--extern=renamed={}\x1f-Ldependency={folder}",
            library.display()
        );
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .env("CARGO_ENCODED_RUSTFLAGS", &flags)
            .env("CARGO_ENCODED_RUSTDOCFLAGS", &flags);
        cargo.env("CARGO_TARGET_DIR", self.0.join("target"));
        finished(cargo.args(command.split(' ')).current_dir(&self.0))
    }
}

#[test]
fn the_library_builds_with_no_feature() {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["check", "--package=relform", "--no-default-features"]);
    cargo.env(
        "CARGO_TARGET_DIR",
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("plain"),
    );
    assert_eq!(finished(&mut cargo), (true, String::new()));
}

#[test]
fn each_mistake_is_one_error_that_shows_its_line() {
    let user = UserCrate::new("mistaken");
    let mut printed = String::new();
    for call in [
        r#"formulas!(#[allow(deprecated)] "block pump = exponential(1e-6)");"#,
        r#"formulas!("block pump(lambda: rate) = exp(-lambda*t");"#,
        "formulas!(\"block spare(lambda: rate) = exponential(lambda)\nblock pump(lambda: rate) = exp(-lamda*t)\");",
        "include_formulas!(pump.rel);",
    ] {
        user.write(
            "src/main.rs",
            &format!("renamed::{call}\n\nfn main() {{\n    let _ = Pump::new();\n}}\n"),
        );
        let (is_built, text) = user.cargo("check");
        assert!(
            !is_built && text.contains("due to 1 previous error"),
            "{text}"
        );
        printed += text.split("error: could not compile").next().unwrap();
    }
    insta::assert_snapshot!(printed);
}

#[test]
fn the_code_is_clean_without_std_and_its_comments_are_inert() {
    let user = UserCrate::new("strict");
    user.write("src/lib.rs", LIBRARY);
    user.write("kinds.rel", include_str!("../formulas/kinds.rel"));
    user.write("names.rel", include_str!("../formulas/names.rel"));
    user.write("faults.rel", include_str!("../formulas/faults.rel"));
    for command in ["clippy", "doc --no-deps"] {
        assert_eq!(user.cargo(command), (true, String::new()));
    }
    let page = user.0.join("target/doc/strict/names/fn.commented.html");
    let page = fs::read_to_string(page).unwrap();
    assert!(page.contains("&lt;b&gt;HTML") && page.contains("this is not a doctest"));
    assert!(page.contains("language-text") && !page.contains("rust-example-rendered"));
}

#[test]
fn an_edit_to_any_file_rebuilds_the_crate() {
    let user = UserCrate::new("edited");
    user.write("src/main.rs", PROGRAM);
    user.write("outer.rel", "use \"inner.rel\"\nformula answer = 2*base");
    user.write("inner.rel", "let base = 3");
    assert_eq!(user.cargo("run"), (true, "6".to_owned()));
    user.write("inner.rel", "let base = 4");
    assert_eq!(user.cargo("run"), (true, "8".to_owned()));
    user.write("outer.rel", "use \"inner.rel\"\nformula answer = 5*base");
    assert_eq!(user.cargo("run"), (true, "20".to_owned()));

    user.write("inner.rel", "// The mistake is here.\nlet base = 4 + 1 h");
    let (is_built, text) = user.cargo("run");
    assert!(
        !is_built && text.contains("inner.rel:2:") && text.contains("let base = 4 + 1 h"),
        "{text}"
    );
    assert!(text.contains("due to 1 previous error"), "{text}");
}

#[test]
fn the_rust_of_the_manual_runs() {
    let user = UserCrate::new("manual");
    let mut program = "#![allow(unused)]\nextern crate renamed as relform;\n".to_owned();
    program += "fn main() -> Result<(), relform::DomainError> {\n";
    for page in [
        "README.md",
        "crates/relform/README.md",
        "docs/generated-code.md",
    ] {
        let page = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("../..")
            .join(page);
        let page = fs::read_to_string(page).unwrap();
        let mut depth = 0;
        for block in page.split("```").skip(1).step_by(2) {
            match block.split_once('\n').unwrap() {
                ("rel", text) => {
                    user.write(text.lines().next().unwrap().trim_start_matches("// "), text)
                }
                // The example crate has this one, which is no part of a `main`.
                ("rust", text) if text.starts_with("// build.rs") => {}
                // Each block sees what those before it have made.
                ("rust", text) => {
                    program += &format!("{{\n{text}");
                    depth += 1;
                }
                _ => {}
            }
        }
        assert!(depth > 0);
        program += &"}".repeat(depth);
    }
    user.write("src/main.rs", &(program + "Ok(()) }"));
    assert_eq!(user.cargo("run"), (true, String::new()));
}
