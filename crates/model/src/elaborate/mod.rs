//! Turns the syntax tree into items and claims.
#![allow(dead_code, clippy::unused_self)]

use relform_syntax::{Diagnostic, Sources, tree};

use crate::files::{DefinitionId, Files, Viewpoint};
use crate::{Claim, Item, Stated};

#[derive(Default)]
pub(crate) struct Cache;

pub(crate) struct Elaborator<'m>(&'m Files);

type Outcome<T> = Result<T, Vec<Diagnostic>>;

fn pending<T>() -> Outcome<T> {
    Err(vec![Diagnostic::error("this is too hard to work out")])
}

impl<'m> Elaborator<'m> {
    pub fn new(files: &'m Files, _: &'m Sources, _: Cache) -> Self {
        Elaborator(files)
    }
    pub fn into_cache(self) -> Cache {
        Cache
    }
    pub fn vet(&mut self, _: &[DefinitionId]) -> Outcome<()> {
        Ok(())
    }
    pub fn named(&mut self, name: &str) -> Outcome<DefinitionId> {
        let own = self.0.find(Viewpoint::Outside, name).ok().flatten();
        own.or(crate::library::library().names.get(name).copied())
            .map_or_else(pending, Ok)
    }
    pub fn item(&mut self, _: DefinitionId) -> Outcome<Item> {
        pending()
    }
    pub fn expression_item(&mut self, _: &'m tree::Expr) -> Outcome<Item> {
        pending()
    }
    pub fn free_item(&mut self, _: &'m tree::Expr) -> Outcome<Item> {
        pending()
    }
    pub fn claims(&mut self) -> Outcome<Vec<Stated>> {
        pending()
    }
    pub fn restate(&mut self, _: &Stated, _: &'m tree::Expr) -> Outcome<Claim> {
        pending()
    }
}
