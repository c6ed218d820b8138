//! The formulas of gates, as structures. A block works while its event has not occurred, so an `or` is a
//! series and an `and` a parallel.

use relform_model::limits::MAX_DEPTH;
use relform_syntax::{Diagnostic, with_stack};

use super::definitions::{Definitions, Kind};
use super::vocabulary::unexpected;
use super::xml::Element;

/// A formula that lies so deep in others becomes a part, so that a line can still be read.
const MAX_NESTING: usize = 6;

#[derive(Clone, PartialEq)]
pub(super) enum Rule {
    Series,
    Parallel,
    AtLeast(usize),
    Xor,
    Not,
    /// Its one input under another name.
    Same,
    /// A block without inputs.
    Unit(String),
}

impl Rule {
    pub fn constant(occurs: bool) -> Rule {
        Rule::Unit(format!("house_event({})", u8::from(occurs)))
    }
}

pub(super) struct Node {
    pub rule: Rule,
    pub inputs: Vec<usize>,
    /// The definition that it is, or in whose formula it stands.
    pub owner: usize,
    /// Whether it is a `part`, and not written where it is used.
    pub is_part: bool,
}

/// A node for each definition, in their order, and then the others.
pub(super) struct Gates(pub Vec<Node>);

impl Gates {
    /// Nodes that mean nothing yet.
    pub fn for_each_of(definitions: &Definitions) -> Gates {
        let node = |owner| Node {
            rule: Rule::Unit(String::new()),
            inputs: Vec::new(),
            owner,
            is_part: true,
        };
        Gates((0..definitions.all.len()).map(node).collect())
    }

    pub fn add(&mut self, owner: usize, rule: Rule, inputs: Vec<usize>) -> usize {
        self.0.push(Node {
            rule,
            inputs,
            owner,
            is_part: false,
        });
        self.0.len() - 1
    }

    /// Gives the gate at `place` its formula.
    pub fn define<'x>(
        &mut self,
        place: usize,
        formula: &'x Element,
        definitions: &Definitions<'x>,
    ) -> Result<(), Diagnostic> {
        let node = self.formula(formula, place, 0, definitions)?;
        (self.0[place].rule, self.0[place].inputs) = match &mut self.0[node] {
            own if own.is_part => (Rule::Same, vec![node]),
            own => (own.rule.clone(), std::mem::take(&mut own.inputs)),
        };
        Ok(())
    }

    fn formula<'x>(
        &mut self,
        of: &'x Element,
        owner: usize,
        depth: usize,
        definitions: &Definitions<'x>,
    ) -> Result<usize, Diagnostic> {
        let (tag, scope) = (of.tag.as_str(), definitions.all[owner].scope);
        let kind = |word| Kind::named(word).filter(|&kind| kind != Kind::Parameter);
        match (tag, of.get("type")) {
            ("event", None) => return definitions.find(of, None, scope),
            ("event", Some(word)) => {
                let unknown = || of.error(format!("`{word}` is no type of event"));
                return definitions.find(of, Some(kind(word).ok_or_else(unknown)?), scope);
            }
            _ if kind(tag).is_some() => return definitions.find(of, kind(tag), scope),
            ("constant", _) => {
                let rule = Rule::constant(of.exactly::<0>().and(of.truth())?);
                return Ok(self.add(owner, rule, Vec::new()));
            }
            ("not", _) => of.exactly::<1>().map(drop)?,
            ("imply", _) => of.exactly::<2>().map(drop)?,
            ("and" | "or" | "nand" | "nor" | "xor" | "iff" | "atleast" | "cardinality", _) => {
                of.some().map(drop)?
            }
            _ => return Err(unexpected(of, "a formula")),
        }
        let inner = |one| with_stack(|| self.formula(one, owner, depth + 1, definitions));
        let inputs: Vec<usize> = of.children.iter().map(inner).collect::<Result<_, _>>()?;
        let node = self.connect(of, owner, inputs)?;
        self.0[node].is_part |= depth > 0 && depth.is_multiple_of(MAX_NESTING);
        Ok(node)
    }

    fn connect(
        &mut self,
        of: &Element,
        owner: usize,
        inputs: Vec<usize>,
    ) -> Result<usize, Diagnostic> {
        let count = inputs.len();
        let bound = |name| match of.count(name)? {
            least if least > count && name == "min" => Err(of.error(format!(
                "`min` is {least}, and there are only {count} formulas"
            ))),
            bound => Ok(bound.min(count)),
        };
        let (rule, is_negated) = match of.tag.as_str() {
            "xor" | "iff" if count == 1 => (Rule::Same, false),
            "not" => (Rule::Not, false),
            "or" => (Rule::Series, false),
            "nor" => (Rule::Series, true),
            "and" => (Rule::Parallel, false),
            "nand" => (Rule::Parallel, true),
            // An even number have occurred.
            "xor" => (Rule::Xor, count.is_multiple_of(2)),
            "iff" => (Rule::Xor, false),
            "imply" => {
                let premise = self.add(owner, Rule::Not, vec![inputs[0]]);
                return Ok(self.add(owner, Rule::Series, vec![premise, inputs[1]]));
            }
            "atleast" => return Ok(self.between(owner, [bound("min")?, count], inputs)),
            _ => match [bound("min")?, bound("max")?] {
                [least, most] if least > most => return Err(of.error("`min` is above `max`")),
                bounds => return Ok(self.between(owner, bounds, inputs)),
            },
        };
        let node = self.add(owner, rule, inputs);
        Ok(match is_negated {
            true => self.add(owner, Rule::Not, vec![node]),
            false => node,
        })
    }

    /// Occurs while the number of its inputs that have occurred lies within these bounds.
    fn between(&mut self, owner: usize, [least, most]: [usize; 2], inputs: Vec<usize>) -> usize {
        let count = inputs.len();
        let mut sides = Vec::new();
        if least > 0 {
            sides.push(self.add(owner, Rule::AtLeast(count - least + 1), inputs.clone()));
        }
        if most < count {
            let more = self.add(owner, Rule::AtLeast(count - most), inputs.clone());
            sides.push(self.add(owner, Rule::Not, vec![more]));
        }
        match sides[..] {
            // It keeps its inputs, so that none of them is taken for a top gate.
            [] => {
                let certain = self.add(owner, Rule::constant(true), Vec::new());
                self.add(owner, Rule::Series, [vec![certain], inputs].concat())
            }
            [only] => only,
            _ => {
                inputs
                    .iter()
                    .for_each(|&input| self.0[input].is_part = true);
                self.add(owner, Rule::Parallel, sides)
            }
        }
    }

    /// The gates that no other gate of their fault tree uses, each with whether one of another tree does.
    pub fn tops(&self, definitions: &Definitions) -> Vec<(usize, bool)> {
        let tree = |node: usize| definitions.scopes[definitions.all[self.0[node].owner].scope].tree;
        let mut uses = vec![[false; 2]; self.0.len()];
        for (node, Node { inputs, .. }) in self.0.iter().enumerate() {
            for &input in inputs {
                uses[input][usize::from(tree(input) != tree(node))] = true;
            }
        }
        let is_top = |&place: &usize| definitions.all[place].kind == Kind::Gate && !uses[place][0];
        let tops = (0..definitions.all.len()).filter(is_top);
        tops.map(|top| (top, uses[top][1])).collect()
    }

    /// Every node, after its inputs.
    pub fn order(&self, definitions: &Definitions) -> Result<Vec<usize>, Diagnostic> {
        let (mut order, mut is_open, mut is_done) = (
            Vec::new(),
            vec![false; self.0.len()],
            vec![false; self.0.len()],
        );
        for start in 0..self.0.len() {
            // The way to the node at hand, with how many inputs of each have been followed.
            let mut path = Vec::from_iter((!is_done[start]).then_some((start, 0)));
            while let Some((node, followed)) = path.pop() {
                let next = self.0[node].inputs.get(followed);
                (is_open[node], is_done[node]) = (next.is_some(), next.is_none());
                let Some(&input) = next else {
                    order.push(node);
                    continue;
                };
                path.push((node, followed + 1));
                if is_open[input] {
                    let ring = path
                        .iter()
                        .map(|step| step.0)
                        .skip_while(|&node| node != input);
                    return Err(cycle(ring, definitions));
                }
                path.extend((!is_done[input]).then_some((input, 0)));
            }
        }
        Ok(order)
    }

    /// The first node that nests deeper than the language allows.
    pub fn too_deep(&self, order: &[usize]) -> Option<usize> {
        let mut depths = vec![0; self.0.len()];
        order.iter().copied().find(|&node| {
            let below = self.0[node].inputs.iter().map(|&input| depths[input]).max();
            depths[node] = 1 + below.unwrap_or(0);
            depths[node] > MAX_DEPTH
        })
    }

    /// Makes one gate of each chain of `or`s or of `and`s whose links have no other use, and are no `tops`.
    pub fn merge_chains(&mut self, order: &[usize], tops: &[usize]) {
        let mut uses = vec![0usize; self.0.len()];
        let inputs = self.0.iter().flat_map(|node| &node.inputs);
        inputs.chain(tops).for_each(|&node| uses[node] += 1);
        for &node in order.iter().rev() {
            let rule = self.0[node].rule.clone();
            let mut waiting: Vec<usize> = self.0[node].inputs.drain(..).rev().collect();
            while let Some(input) = waiting.pop() {
                let inner = &mut self.0[input];
                let is_link = inner.rule == Rule::Same
                    || (inner.rule == rule && matches!(rule, Rule::Series | Rule::Parallel));
                match uses[input] == 1 && is_link {
                    true => waiting.extend(inner.inputs.drain(..).rev()),
                    false => self.0[node].inputs.push(input),
                }
            }
        }
    }

    /// For each node, whether it is an input of any.
    pub fn used(&self) -> Vec<bool> {
        let mut is_used = vec![false; self.0.len()];
        (self.0.iter().flat_map(|node| &node.inputs)).for_each(|&input| is_used[input] = true);
        is_used
    }
}

fn cycle(ring: impl Iterator<Item = usize>, definitions: &Definitions) -> Diagnostic {
    let gates: Vec<_> = ring.filter_map(|node| definitions.all.get(node)).collect();
    let mut names: Vec<&str> = gates
        .iter()
        .chain(&gates[..1])
        .map(|gate| gate.name)
        .collect();
    if names.len() > 8 {
        names.splice(4..names.len() - 2, ["..."]);
    }
    let error = gates[0]
        .element
        .error(format!("the gate `{}` depends on itself", names[0]));
    error.help(format!("the cycle is {}", names.join(" -> ")))
}
