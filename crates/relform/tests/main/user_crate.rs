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

/// trybuild's folder, so that the macro and all behind it are built once for both.
fn builds() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("tests/trybuild")
}

struct UserCrate(PathBuf);

impl UserCrate {
    fn new(name: &str) -> UserCrate {
        let relform = Path::new(env!("CARGO_MANIFEST_DIR"));
        let user = UserCrate(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        fs::create_dir_all(user.0.join("src")).unwrap();
        let features = r#"default-features = false, features = ["macros"]"#;
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2021\"\n[workspace]\n[dependencies]\n\
             renamed = {{ package = \"relform\", path = {relform:?}, {features} }}\n"
        );
        // trybuild takes the workspace's profile too, and only then are the builds the same.
        let root = relform.join("../..");
        let workspace = fs::read_to_string(root.join("Cargo.toml")).unwrap();
        let profile = &workspace[workspace.find("[profile.").unwrap()..];
        user.write("Cargo.toml", &(manifest + profile));
        // Without a network, only the versions that are locked are sure to be at hand.
        fs::copy(root.join("Cargo.lock"), user.0.join("Cargo.lock")).unwrap();
        user
    }

    fn write(&self, path: &str, text: &str) {
        fs::write(self.0.join(path), text).unwrap();
    }

    /// Whether cargo succeeded, and all that it printed.
    fn cargo(&self, command: &str) -> (bool, String) {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .args(command.split(' '))
            .args(["--offline", "--quiet", "--color=never"]);
        cargo
            .env("CARGO_TARGET_DIR", builds())
            .env("CARGO_INCREMENTAL", "0");
        let output = cargo.current_dir(&self.0).output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        (output.status.success(), text)
    }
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
    let page = builds().join("doc/strict/names/fn.commented.html");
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
    for page in ["README.md", "docs/generated-code.md"] {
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
