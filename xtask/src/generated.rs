//! A generated file, and the one function that compares or writes it.

use std::fs;
use std::path::{Path, PathBuf};

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Write,
    Check,
}

pub struct Generated {
    /// From the root of the repository.
    pub path: String,
    pub contents: String,
}

/// The root of the repository.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

impl Generated {
    /// A Markdown page, under a remark that it is generated.
    pub fn page(path: &str, markdown: &str) -> Generated {
        Generated {
            path: path.to_owned(),
            contents: format!(
                "<!-- Written by `cargo xtask regen`. Do not edit. -->\n\n{markdown}"
            ),
        }
    }

    /// Whether the file on disk was up to date. With [`Mode::Write`], it is so afterwards.
    pub fn compare_or_write(&self, mode: Mode) -> Result<bool> {
        let path = root().join(&self.path);
        let on_disk = fs::read_to_string(&path).map(|text| text.replace("\r\n", "\n"));
        let is_fresh = on_disk.is_ok_and(|text| text == self.contents);
        if !is_fresh && mode == Mode::Write {
            let draft = path.with_extension("draft");
            path.parent()
                .map_or(Ok(()), fs::create_dir_all)
                .and_then(|()| fs::write(&draft, &self.contents))
                .and_then(|()| fs::rename(&draft, &path))
                .map_err(|cause| format!("cannot write {}: {cause}", self.path))?;
        }
        Ok(is_fresh)
    }
}
