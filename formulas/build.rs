//! Lists the `.rel` files for `lib.rs`, so that adding one touches no Rust.

use std::fmt::Write as _;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    for folder in ["library", "sources"] {
        println!("cargo::rerun-if-changed={folder}");
        let mut names = Vec::new();
        for entry in fs::read_dir(folder).into_iter().flatten() {
            names.extend(entry?.file_name().into_string());
        }
        names.retain(|name| name.ends_with(".rel") && !name.starts_with('.'));
        names.sort();
        let mut list = String::from("&[\n");
        for name in names {
            let path = format!("/{folder}/{name}");
            writeln!(
                list,
                "({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))),"
            )?;
        }
        fs::write(out.join(format!("{folder}.rs")), list + "]\n")?;
    }
    Ok(())
}
