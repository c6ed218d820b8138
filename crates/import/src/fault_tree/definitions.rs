//! What the files of a model define, and which definition a name means in each container.

use relform_model::limits::MAX_ERRORS;
use relform_syntax::{Diagnostic, suggest, with_stack};
use rustc_hash::FxHashMap;

use super::vocabulary::unexpected;
use super::xml::Element;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Gate,
    Basic,
    House,
    Parameter,
}

impl Kind {
    /// The kind that a reference with this tag, or with this `type`, asks for.
    pub fn named(word: &str) -> Option<Kind> {
        let all = [Kind::Gate, Kind::Basic, Kind::House, Kind::Parameter];
        all.into_iter().find(|kind| kind.word() == word)
    }

    fn word(self) -> &'static str {
        match self {
            Kind::Gate => "gate",
            Kind::Basic => "basic-event",
            Kind::House => "house-event",
            Kind::Parameter => "parameter",
        }
    }
}

/// An event or a parameter.
pub(super) struct Definition<'x> {
    pub kind: Kind,
    pub name: &'x str,
    pub element: &'x Element,
    /// Its formula or its expression, if it has one.
    pub body: Option<&'x Element>,
    pub doc: Vec<String>,
    pub scope: usize,
    pub is_public: bool,
    /// Whether a common-cause group gives it its probability.
    pub is_member: bool,
}

/// A common-cause group.
pub(super) struct Group<'x> {
    pub name: &'x str,
    pub element: &'x Element,
    /// What it holds besides its members.
    pub contents: Vec<&'x Element>,
    pub members: Vec<usize>,
    pub doc: Vec<String>,
    pub scope: usize,
}

/// A fault tree or a component. The first stands for the model.
pub(super) struct Scope<'x> {
    pub name: &'x str,
    outer: usize,
    /// The fault tree that it is, or that holds it.
    pub tree: usize,
}

#[derive(Default)]
pub(super) struct Definitions<'x> {
    pub all: Vec<Definition<'x>>,
    pub groups: Vec<Group<'x>>,
    pub scopes: Vec<Scope<'x>>,
    /// The name of the model, if it has one.
    pub title: Option<&'x str>,
    /// What the model and its containers say of themselves.
    pub doc: Vec<String>,
    inner: FxHashMap<(usize, &'x str), usize>,
    /// By the scope, or by none if it is public; by whether it is a parameter; and by the name.
    places: FxHashMap<(Option<usize>, bool, &'x str), usize>,
    errors: Vec<Diagnostic>,
}

/// An element's label and attributes as lines of a comment, and its other children.
fn described(element: &Element) -> Result<(Vec<String>, Vec<&Element>), Diagnostic> {
    let (mut doc, mut rest) = (Vec::new(), Vec::new());
    for child in &element.children {
        match child.tag.as_str() {
            "label" => {
                child.exactly::<0>()?;
                doc.extend((!child.text.trim().is_empty()).then(|| child.text.clone()));
            }
            "attributes" => {
                for attribute in &child.children {
                    if attribute.tag != "attribute" {
                        return Err(unexpected(attribute, "an `attribute`"));
                    }
                    attribute.exactly::<0>()?;
                    let value = attribute.get("value").unwrap_or_default();
                    doc.push(format!("({}: {value})", attribute.need("name")?));
                }
            }
            _ => rest.push(child),
        }
    }
    Ok((doc, rest))
}

fn is_public(element: &Element, inherited: bool) -> Result<bool, Diagnostic> {
    match element.get("role") {
        None => Ok(inherited),
        Some(role @ ("public" | "private")) => Ok(role == "public"),
        Some(role) => Err(element.error(format!("a role is `public` or `private`, not `{role}`"))),
    }
}

impl<'x> Definitions<'x> {
    pub fn of(roots: &'x [Element]) -> Result<Self, Vec<Diagnostic>> {
        let mut found = Definitions::default();
        found.scopes.push(Scope {
            name: "",
            outer: 0,
            tree: 0,
        });
        for root in roots {
            found.title = found.title.or(root.get("name"));
            let outcome = found.contents(root, 0, true);
            found.errors.extend(outcome.err());
        }
        match found.errors.is_empty() {
            true => Ok(found),
            false => Err(found.errors),
        }
    }

    fn contents(&mut self, of: &'x Element, scope: usize, public: bool) -> Result<(), Diagnostic> {
        let (doc, children) = described(of)?;
        if !doc.is_empty() {
            let name = Some(self.scopes[scope].name).filter(|name| !name.is_empty());
            let name = name.map(|name| format!("`{name}`: ")).unwrap_or_default();
            self.doc.push(name + &doc.join(" "));
        }
        for child in children {
            if self.errors.len() < MAX_ERRORS {
                let outcome = with_stack(|| self.add(child, scope, public));
                self.errors.extend(outcome.err());
            }
        }
        Ok(())
    }

    fn add(&mut self, element: &'x Element, scope: usize, public: bool) -> Result<(), Diagnostic> {
        let (tag, is_public) = (element.tag.as_str(), is_public(element, public)?);
        if let Some(kind) = tag.strip_prefix("define-").and_then(Kind::named) {
            let (name, (doc, body)) = (element.need("name")?, described(element)?);
            let is_needed = matches!(kind, Kind::Gate | Kind::Parameter);
            if body.len() > 1 || (body.is_empty() && is_needed) {
                let what = if kind == Kind::Gate {
                    "formula"
                } else {
                    "expression"
                };
                let cause = format!("`{name}` must hold one {what}, and holds {}", body.len());
                return Err(element.error(cause));
            }
            let definition = Definition {
                kind,
                name,
                element,
                body: body.first().copied(),
                doc,
                scope,
                is_public,
                is_member: false,
            };
            return self.define(definition).map(drop);
        }
        match tag {
            "model-data" => self.contents(element, scope, is_public),
            "define-CCF-group" => self.group(element, scope, is_public),
            "define-fault-tree" | "define-component" => {
                let (name, new) = (element.need("name")?, self.scopes.len());
                let inner = *self.inner.entry((scope, name)).or_insert(new);
                if inner == new {
                    let tree = if scope == 0 {
                        new
                    } else {
                        self.scopes[scope].tree
                    };
                    let outer = scope;
                    self.scopes.push(Scope { name, outer, tree });
                }
                self.contents(element, inner, is_public)
            }
            _ => Err(unexpected(element, "a definition")),
        }
    }

    fn group(
        &mut self,
        element: &'x Element,
        scope: usize,
        public: bool,
    ) -> Result<(), Diagnostic> {
        let (name, (doc, children)) = (element.need("name")?, described(element)?);
        let (lists, contents): (Vec<_>, _) =
            children.into_iter().partition(|one| one.tag == "members");
        let mut members = Vec::new();
        for member in lists.into_iter().flat_map(|list| &list.children) {
            if member.tag != "basic-event" {
                return Err(unexpected(member, "a `basic-event`"));
            }
            member.exactly::<0>()?;
            members.push(self.define(Definition {
                kind: Kind::Basic,
                name: member.need("name")?,
                element: member,
                body: None,
                doc: Vec::new(),
                scope,
                is_public: public,
                is_member: true,
            })?);
        }
        self.groups.push(Group {
            name,
            element,
            contents,
            members,
            doc,
            scope,
        });
        Ok(())
    }

    /// A basic event may be declared in one place, and get its probability in another.
    fn define(&mut self, mut new: Definition<'x>) -> Result<usize, Diagnostic> {
        let scopes = [Some(Some(new.scope)), new.is_public.then_some(None)];
        let keys = scopes.map(|scope| Some((scope?, new.kind == Kind::Parameter, new.name)));
        let known = (keys.iter().flatten()).find_map(|key| self.places.get(key).copied());
        let place = known.unwrap_or(self.all.len());
        let is_bare = |one: &Definition| one.body.is_none() && !one.is_member;
        match self.all.get_mut(place) {
            None => self.all.push(new),
            Some(old)
                if [old.kind, new.kind] == [Kind::Basic; 2]
                    && old.is_public == new.is_public
                    && (is_bare(old) || is_bare(&new)) =>
            {
                if is_bare(old) {
                    std::mem::swap(old, &mut new);
                }
                old.doc.append(&mut new.doc);
            }
            Some(old) => {
                let error = new
                    .element
                    .error(format!("`{}` is defined twice", new.name));
                let mend = match old.is_member || new.is_member {
                    true => {
                        "a member of a common-cause group has its probability from that group alone"
                    }
                    false => {
                        "take one out, or make each `private` to its own fault tree or component"
                    }
                };
                return Err(error.label(old.element.span, "first here").help(mend));
            }
        }
        (self.places).extend(keys.into_iter().flatten().map(|key| (key, place)));
        Ok(place)
    }

    /// The definition that a reference means in `scope`. Without a kind it is any event.
    ///
    /// The container's own comes first, then a public one, and then one of the containers around it.
    pub fn find(
        &self,
        reference: &'x Element,
        kind: Option<Kind>,
        scope: usize,
    ) -> Result<usize, Diagnostic> {
        reference.exactly::<0>()?;
        let (path, is_parameter) = (reference.need("name")?, kind == Some(Kind::Parameter));
        let named = |scope, name| self.places.get(&(scope, is_parameter, name)).copied();
        let from = |scope: usize| {
            let by_path = || {
                let (containers, name) = path.rsplit_once('.')?;
                let inner = |scope, name| self.inner.get(&(scope, name)).copied();
                named(Some(containers.split('.').try_fold(scope, inner)?), name)
            };
            named(Some(scope), path).or_else(by_path)
        };
        let outwards = |&scope: &usize| (scope > 0).then(|| self.scopes[scope].outer);
        let around = std::iter::successors(Some(scope), outwards)
            .skip(1)
            .map(from);
        let found = [from(scope), named(None, path)].into_iter().chain(around);
        let mut other = None;
        for place in found.flatten() {
            if kind.is_none_or(|kind| kind == self.all[place].kind) {
                return Ok(place);
            }
            other = other.or(Some(&self.all[place]));
        }
        let wanted = kind.map_or("event", Kind::word);
        if let Some(other) = other {
            let cause = format!("`{path}` is a `{}`, not a `{wanted}`", other.kind.word());
            return Err(reference
                .error(cause)
                .label(other.element.span, "defined here"));
        }
        let error = reference.error(format!("the `{wanted}` `{path}` is not defined"));
        let mut alike =
            (self.all.iter()).filter(|one| is_parameter == (one.kind == Kind::Parameter));
        let known = alike.clone().map(|one| one.name);
        Err(match alike.find(|one| one.name == path) {
            Some(private) => error
                .label(private.element.span, "this one is private")
                .help("name it by its path, as in `tree.component.event`"),
            None => (suggest(path, known)
                .into_iter()
                .fold(error, Diagnostic::help))
            .help("if it is in another file, name that file too"),
        })
    }
}
