//! The choice of some definitions or functions of a file, for `relform gen --only`.

use heck::ToUpperCamelCase;
use relform_syntax::{Diagnostic, suggest};

use super::{Export, functions};

/// Names of definitions and of their functions, and which functions there are.
#[derive(Clone, Debug, Default)]
pub struct Only<'a> {
    /// The names as the user gave them. If there are none, everything is chosen.
    pub names: &'a [String],
    /// What the name of each function starts with. It may be left out in `names`.
    pub prefix: &'a str,
    /// Whether a block without repair gets the quantities of repair too, as a fault tree's top event needs.
    pub with_availability: bool,
}

impl Only<'_> {
    /// What a name may stand for, once its prefix and the underscores of a renaming are gone.
    fn readings<'n>(&self, name: &'n str) -> impl Iterator<Item = &'n str> + use<'n> {
        let names = [Some(name), name.strip_prefix(self.prefix)]
            .into_iter()
            .flatten();
        names.flat_map(|name| [name, name.trim_end_matches('_')])
    }

    /// Whether some name could be that of this definition, or of one of its functions.
    pub(super) fn may_choose(&self, definition: &str) -> bool {
        let fits = |name: &str| {
            name.strip_prefix(definition)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('_'))
                || name == definition.to_upper_camel_case()
        };
        self.names.is_empty()
            || self
                .names
                .iter()
                .flat_map(|name| self.readings(name))
                .any(fits)
    }

    /// Keeps the chosen exports, and in each notes the chosen functions. `known` are the file's definitions.
    pub(super) fn apply(
        &self,
        exports: &mut Vec<Export>,
        known: &[&str],
    ) -> Result<(), Diagnostic> {
        if self.names.is_empty() {
            return Ok(());
        }
        let functions: Vec<Vec<String>> = exports.iter().map(functions::names).collect();
        let mut chosen = vec![Vec::new(); exports.len()];
        for name in self.names {
            let find = |name: &str| {
                let whole = |is_it: &dyn Fn(&str) -> bool| {
                    let position = exports.iter().position(|one| is_it(&one.item.name))?;
                    Some((position, functions[position].clone()))
                };
                let holder = functions
                    .iter()
                    .position(|all| all.iter().any(|one| one == name));
                whole(&|own| own == name)
                    .or(holder.map(|position| (position, vec![name.to_owned()])))
                    .or_else(|| whole(&|own| own.to_upper_camel_case() == name))
            };
            let Some((position, names)) = self.readings(name).find_map(find) else {
                let all = functions
                    .iter()
                    .flatten()
                    .map(String::as_str)
                    .chain(known.iter().copied());
                let mend = match suggest(name, all) {
                    Some(mend) => mend,
                    None => "name a `block` or `formula` of the file itself that takes no block, or one of its functions, such as `NAME_reliability`".to_owned(),
                };
                let cause = format!("`--only` names `{name}`, for which there is no code");
                return Err(Diagnostic::error(cause).help(mend));
            };
            chosen[position].extend(names);
        }
        for (export, chosen) in exports.iter_mut().zip(chosen) {
            // Rust has no function of its own for each form, but it can do without the search for bounds.
            if !chosen.iter().any(|name| name.ends_with("_errors")) {
                export.errors = None;
            }
            export.chosen = Some(chosen);
        }
        exports.retain(|export| export.chosen != Some(Vec::new()));
        Ok(())
    }
}
