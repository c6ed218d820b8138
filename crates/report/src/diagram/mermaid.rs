//! A diagram as a Mermaid flowchart.

use std::collections::HashSet;

use relform_model::{Block, Shape};

use super::graph::{self, Graph, Role};
use super::{caption, depth_within, drawn, label, shared};

/// With more boxes than this, the inner groups are closed.
const MAX_BOXES: usize = 200;

/// Mermaid refuses a chart with more edges, unless it is configured otherwise.
const MAX_EDGES: usize = 500;

/// The diagram of a block as the text of a `mermaid` code block, and a warning if Mermaid will refuse it.
pub fn mermaid(block: &Block) -> (String, Option<String>) {
    let graph = graph::of(block).unwrap_or_else(|| {
        let mut graph = Graph::default();
        let start = graph.node(Role::Terminal, "in", "");
        let depth = depth_within(block, MAX_BOXES);
        let last = wire(&mut graph, &shared(block), (block, None), start, depth);
        let end = graph.node(Role::Terminal, "out", "");
        graph.edge((last, end), String::new(), false);
        graph
    });
    let mut text = "flowchart LR\n".to_owned();
    for (place, node) in graph.nodes.iter().enumerate() {
        let (open, close) = match node.role {
            Role::Part => ("[", "]"),
            Role::Junction => ("((", "))"),
            Role::Terminal | Role::Up => ("([", "])"),
            Role::Down => ("(((", ")))"),
        };
        let gap = if node.note.is_empty() { "" } else { "<br>" };
        let (name, note) = (escape(&node.name), escape(&node.note));
        text += &format!("    n{place}{open}\"{name}{gap}{note}\"{close}\n");
    }
    for edge in &graph.edges {
        let arrow = if edge.is_directed { "-->" } else { "---" };
        let label = match edge.label.is_empty() {
            true => String::new(),
            false => format!("|\"{}\"|", escape(&edge.label)),
        };
        text += &format!("    n{} {arrow}{label} n{}\n", edge.from, edge.to);
    }
    let edges = graph.edges.len();
    let warning = (edges > MAX_EDGES).then(|| {
        format!("the chart has {edges} edges and Mermaid draws at most {MAX_EDGES}; raise its setting `maxEdges`, or give `--format svg`")
    });
    (text, warning)
}

/// Adds a block after the node `from`, and returns the node at which it ends.
fn wire<'g>(
    graph: &mut Graph,
    shared: &HashSet<&Block<'g>>,
    (block, count): (&Block<'g>, Option<String>),
    from: usize,
    depth: usize,
) -> usize {
    let members = drawn(block.shape());
    if depth == 0 || members.is_empty() || count.is_some() {
        let (mut name, note) = caption(block);
        name.extend(count.map(|count| format!(" {count}")));
        name += if shared.contains(block) {
            ", shared"
        } else {
            ""
        };
        let node = graph.node(Role::Part, &name, &note);
        graph.edge((from, node), String::new(), false);
        return node;
    }
    let mut after = |from, member| wire(graph, shared, member, from, depth - 1);
    let rule = match block.shape() {
        Shape::Series(_) => return members.into_iter().fold(from, after),
        Shape::AtLeast(needed, _) => format!("at least {}", label(*needed)),
        Shape::Standby(_) => "standby".to_owned(),
        shape @ Shape::Connective(..) => shape.word().to_owned(),
        _ => "any".to_owned(),
    };
    let ends: Vec<usize> = members
        .into_iter()
        .map(|member| after(from, member))
        .collect();
    let gate = graph.node(Role::Junction, &rule, "");
    for end in ends {
        graph.edge((end, gate), String::new(), false);
    }
    gate
}

/// Mermaid reads HTML and Markdown even inside quotes, so all that could be either is a code.
fn escape(text: &str) -> String {
    let escaped = |c: char| match c.is_alphanumeric() || " ,./·×≈…=-".contains(c) {
        true => c.to_string(),
        false => format!("#{};", u32::from(c)),
    };
    text.chars().map(escaped).collect()
}
