//! Expansions that are kept in the build's own folder. The compiler expands a macro again after each edit to its crate,
//! and the generator, which is not optimised there, would be most of that time.
//!
//! An entry holds the whole text of each file that was read, and serves only while all are the same. Where the folder
//! cannot be used, there is no cache.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::{fs, process};

use relform_codegen::emit::{Expansion, Rust};
use relform_model::{Disk, FileSource};
use relform_syntax::Diagnostic;

/// Each edit to the text in a `formulas!` leaves an entry behind. Past so many, all go.
const MOST_ENTRIES: usize = 256;

/// The disk, with the path, the identity and the text of each file that was read from it.
#[derive(Clone, Default)]
pub struct Watched(Arc<Mutex<Vec<[String; 3]>>>);

impl FileSource for Watched {
    fn read(&self, path: &Path) -> Result<String, Diagnostic> {
        let text = Disk.read(path)?;
        if let Ok(mut read) = self.0.lock() {
            read.push([shown(path), shown(&Disk.identify(path)), text.clone()]);
        }
        Ok(text)
    }

    fn identify(&self, path: &Path) -> PathBuf {
        Disk.identify(path)
    }
}

fn shown(path: &Path) -> String {
    path.to_string_lossy().into_owned()
}

/// What `expand` gave for this `key` while the files were as they are now, or else what it gives.
pub fn cached(
    key: &str,
    expand: impl FnOnce(Watched) -> Result<Expansion, String>,
) -> Result<Expansion, String> {
    let mut hasher = DefaultHasher::new();
    key.hash(&mut hasher);
    let folder = Path::new(env!("OUT_DIR")).join("expansions");
    let entry = folder.join(format!("{:016x}", hasher.finish()));
    if let Some(known) = fs::read_to_string(&entry)
        .ok()
        .and_then(|text| read(&text, key))
    {
        return Ok(known);
    }
    let disk = Watched::default();
    let expansion = expand(disk.clone())?;
    if let Ok(files) = disk.0.lock() {
        store(&folder, &entry, &written(key, &files, &expansion)).ok();
    }
    Ok(expansion)
}

/// Lists of texts. Each list comes after its length, and so does each text.
fn written(key: &str, files: &[[String; 3]], expansion: &Expansion) -> String {
    let own = [key.to_owned(), expansion.rust.items.clone()];
    let paths: Vec<String> = expansion.files.iter().map(|path| shown(path)).collect();
    let mut text = String::new();
    for list in [
        &own[..],
        files.as_flattened(),
        &expansion.rust.public,
        &paths,
        &expansion.warnings,
    ] {
        text += &format!("{}\n", list.len());
        list.iter()
            .for_each(|item| text += &format!("{}\n{item}", item.len()));
    }
    text
}

fn read(mut text: &str, key: &str) -> Option<Expansion> {
    let length = |text: &mut &str| {
        let (number, rest) = text.split_once('\n')?;
        *text = rest;
        number.parse::<usize>().ok()
    };
    let mut list = || -> Option<Vec<String>> {
        let mut items = Vec::new();
        for _ in 0..length(&mut text)? {
            let size = length(&mut text)?;
            let (item, rest) = text.split_at_checked(size)?;
            items.push(item.to_owned());
            text = rest;
        }
        Some(items)
    };
    let [own_key, items] = <[String; 2]>::try_from(list()?).ok()?;
    let is_same = |file: &[String]| {
        let path = Path::new(&file[0]);
        shown(&Disk.identify(path)) == file[1] && Disk.read(path).is_ok_and(|now| now == file[2])
    };
    (own_key == key && list()?.chunks_exact(3).all(is_same)).then_some(())?;
    Some(Expansion {
        rust: Rust {
            items,
            public: list()?,
        },
        files: list()?.into_iter().map(PathBuf::from).collect(),
        warnings: list()?,
    })
}

/// Another compiler may be reading the entry, so it is replaced at once.
fn store(folder: &Path, entry: &Path, text: &str) -> std::io::Result<()> {
    if fs::read_dir(folder).is_ok_and(|entries| entries.count() >= MOST_ENTRIES) {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir_all(folder)?;
    let draft = entry.with_extension(process::id().to_string());
    fs::write(&draft, text)?;
    fs::rename(draft, entry)
}
