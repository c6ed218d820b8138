//! Empties the cache of expansions. Cargo runs this again whenever the generator, on which it depends, has changed.

use std::path::Path;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if let Some(folder) = std::env::var_os("OUT_DIR") {
        // There is none at first.
        std::fs::remove_dir_all(Path::new(&folder).join("expansions")).ok();
    }
}
