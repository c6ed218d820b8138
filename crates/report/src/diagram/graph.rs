//! A network or a state graph as nodes and edges, and their drawing.

use relform_model::{Block, Shape};

use super::blocks::labelled;
use super::layers::{Layout, lay_out};
use super::{caption, label};
use crate::svg::{Drawing, text_width};

/// A graph with more nodes and edges than this is a blur, and is drawn as one box.
const MAX_SIZE: usize = 600;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Part,
    Junction,
    Terminal,
    Up,
    Down,
}

pub(super) struct Node {
    pub role: Role,
    pub name: String,
    pub note: String,
}

pub(super) struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
    pub is_directed: bool,
}

/// A path through it begins at node 0.
#[derive(Default)]
pub(super) struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
}

impl Graph {
    pub fn node(&mut self, role: Role, name: &str, note: &str) -> usize {
        let (name, note) = (name.to_owned(), note.to_owned());
        self.nodes.push(Node { role, name, note });
        self.nodes.len() - 1
    }

    pub fn edge(&mut self, (from, to): (usize, usize), label: String, is_directed: bool) {
        self.edges.push(Edge {
            from,
            to,
            label,
            is_directed,
        });
    }

    pub fn draw(&self) -> Option<Drawing> {
        if self.nodes.len() + self.edges.len() > MAX_SIZE {
            return None;
        }
        let shapes: Vec<Drawing> = self.nodes.iter().map(shape).collect();
        let is_last = |(place, node): (usize, &Node)| {
            node.role == Role::Down || node.role == Role::Terminal && place > 0
        };
        let edges: Vec<&Edge> = self
            .edges
            .iter()
            .filter(|edge| edge.from != edge.to)
            .collect();
        let label_size = |edge: &Edge| match edge.label.is_empty() {
            true => (0.0, 4.0),
            false => (text_width(&edge.label), 30.0),
        };
        let Layout {
            size,
            centres,
            routes,
        } = lay_out(
            &shapes
                .iter()
                .map(|one| (one.width, one.height))
                .collect::<Vec<_>>(),
            &self
                .nodes
                .iter()
                .enumerate()
                .map(is_last)
                .collect::<Vec<_>>(),
            &edges
                .iter()
                .map(|edge| (edge.from, edge.to, label_size(edge)))
                .collect::<Vec<_>>(),
        );
        let mut drawing = Drawing::new(size.0, size.1);
        for (edge, route) in edges.iter().zip(&routes) {
            let mut points = route.points.clone();
            let last = points.len() - 1;
            let is_upright = points[last].0 == points[0].0;
            if edge.is_directed {
                let ((x, y), start) = (points[last], points[0]);
                let (dx, dy) = match is_upright {
                    true => (0.0, (y - start.1).signum()),
                    false => ((x - start.0).signum(), 0.0),
                };
                points[last] = (x - 7.0 * dx, y - 7.0 * dy);
                let barb = |side: f64| (x - 8.0 * dx + side * dy, y - 8.0 * dy + side * dx);
                drawing.line("solid", &[(x, y), barb(3.5), barb(-3.5)]);
            }
            let mut path = format!("M{:.1} {:.1}", points[0].0, points[0].1);
            for pair in points.windows(2) {
                let ((x0, y0), (x, y)) = (pair[0], pair[1]);
                let middle = (x0 + x) / 2.0;
                path += &format!("C{middle:.1} {y0:.1} {middle:.1} {y:.1} {x:.1} {y:.1}");
            }
            drawing.path("wire", &path);
            if !edge.label.is_empty() {
                drawing.text("middle", (route.label.0, route.label.1 - 6.0), &edge.label);
            }
        }
        for (shape, (x, y)) in shapes.iter().zip(centres) {
            drawing.place(shape, (x - shape.width / 2.0, y - shape.height / 2.0));
        }
        Some(drawing)
    }
}

fn shape(node: &Node) -> Drawing {
    let (class, radius) = match node.role {
        Role::Part => ("box", 4.0),
        Role::Terminal => ("hollow", 15.0),
        Role::Up => ("box", 18.0),
        Role::Down => ("down", 18.0),
        Role::Junction => {
            // Its name hangs beside it, clear of the wires that meet there.
            let mut dot = Drawing::new(8.0, 8.0);
            dot.circle("solid", (4.0, 4.0), 4.0);
            dot.text("soft end halo", (0.0, -3.0), &node.name);
            return dot;
        }
    };
    labelled(class, &node.name, &node.note, radius)
}

/// The graph of a network or of states.
pub(super) fn of(block: &Block) -> Option<Graph> {
    let mut graph = Graph::default();
    match block.shape() {
        Shape::Network(network) => {
            for (place, (name, part)) in network.nodes.iter().enumerate() {
                match part {
                    Some(part) => graph.node(Role::Part, name, &caption(part).1),
                    None if place < 2 => graph.node(Role::Terminal, name, ""),
                    None => graph.node(Role::Junction, name, ""),
                };
            }
            for link in &network.links {
                graph.edge((link.from, link.to), String::new(), !link.both_ways);
            }
        }
        Shape::States(states) => {
            for (place, state) in states.states.iter().enumerate() {
                let (role, word) = if state.is_up {
                    (Role::Up, "up")
                } else {
                    (Role::Down, "down")
                };
                let note = match states.start.iter().find(|start| start.0 == place) {
                    Some((_, share)) if share.is_one() => "start".to_owned(),
                    Some(&(_, share)) => format!("start: {}", label(share)),
                    None => word.to_owned(),
                };
                graph.node(role, &state.name, &note);
            }
            for test in &states.tests {
                let share = if test.rate.is_one() {
                    String::new()
                } else {
                    format!(": {}", label(test.rate))
                };
                graph.edge((test.from, test.to), format!("test{share}"), true);
            }
            for step in &states.transitions {
                graph.edge((step.from, step.to), label(step.rate), true);
            }
        }
        // A row of any length shows its ends, and one step in between.
        Shape::BirthDeath(chain) => {
            let (zero, i) = (chain.up.graph().zero(), chain.index);
            let rates = [(&chain.births, i, 0), (&chain.deaths, i + 1, 1)];
            let [birth, death] = rates.map(|(own, state, first)| {
                chain.rate(own, state, [zero + first, chain.last + (first - 1)])
            });
            graph.node(Role::Up, "0", "start");
            let down = format!("down from {}", label(chain.up));
            graph.node(Role::Up, &label(i), "");
            graph.node(Role::Up, &label(i + 1), "");
            graph.node(Role::Down, &label(chain.last), &down);
            [(0, 1), (2, 3)]
                .into_iter()
                .for_each(|ends| graph.edge(ends, "…".to_owned(), false));
            graph.edge((1, 2), label(birth), true);
            graph.edge((2, 1), label(death), true);
        }
        Shape::Tested(inner, _) => return of(inner),
        _ => return None,
    }
    Some(graph)
}
