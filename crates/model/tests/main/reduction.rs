//! Reduced structures and their cut sets, against every state of their parts.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use relform_algebra::{Expr, Range};
use relform_model::{
    Block, Connective, Law, Link, Member, Network, NoForm, Quantity, Reading, Shape, cut_sets,
    forms, reduce, tree,
};

use crate::graphs::graph;

/// A seeded stream of choices.
struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }
}

fn fixed(name: &str, works: Expr<'static>) -> Block<'static> {
    let p = graph().symbol("p", Range::UNIT);
    let law = Law {
        parameters: vec![p],
        reliability: p,
    };
    Block::named(
        graph(),
        Some(name.to_owned()),
        None,
        Shape::Law(Arc::new(law), vec![works]),
    )
}

/// Parts that are named by their places.
fn parts(count: usize) -> Vec<Block<'static>> {
    (0..count)
        .map(|i| fixed(&i.to_string(), graph().ratio(9, 10)))
        .collect()
}

fn ones(blocks: impl IntoIterator<Item = Block<'static>>) -> Vec<Member<'static>> {
    blocks.into_iter().map(Member::One).collect()
}

fn series(blocks: impl IntoIterator<Item = Block<'static>>) -> Block<'static> {
    Block::new(graph(), Shape::Series(ones(blocks)))
}

fn parallel(blocks: impl IntoIterator<Item = Block<'static>>) -> Block<'static> {
    Block::new(graph(), Shape::Parallel(ones(blocks)))
}

fn at_least(needed: usize, blocks: impl IntoIterator<Item = Block<'static>>) -> Block<'static> {
    Block::new(
        graph(),
        Shape::AtLeast(graph().integer(needed as i64), ones(blocks)),
    )
}

fn connective(
    rule: Connective,
    blocks: impl IntoIterator<Item = Block<'static>>,
) -> Block<'static> {
    Block::new(graph(), Shape::Connective(rule, ones(blocks)))
}

fn network(nodes: Vec<Option<Block<'static>>>, links: Vec<Link>) -> Block<'static> {
    let nodes = [None, None]
        .into_iter()
        .chain(nodes)
        .map(|part| (String::new(), part))
        .collect();
    Block::new(graph(), Shape::Network(Network { nodes, links }))
}

fn place(part: &Block<'static>) -> usize {
    part.part()
        .and_then(|name| name.parse().ok())
        .expect("a part is named by its place")
}

/// Whether `block` works when the parts in the set of bits `failed` have failed, and no others.
fn works(block: &Block<'static>, failed: usize) -> bool {
    let working = || {
        block
            .shape()
            .blocks()
            .into_iter()
            .filter(|member| works(member, failed))
            .count()
    };
    match block.shape() {
        Shape::Law(law, _) if law.parameters.is_empty() => law.reliability.is_one(),
        Shape::Law(..) => failed >> place(block) & 1 == 0,
        Shape::Series(members) => working() == members.len(),
        Shape::Parallel(_) => working() > 0,
        Shape::AtLeast(needed, _) => working() as i64 >= needed.as_integer().unwrap(),
        Shape::Connective(Connective::Not, _) => working() == 0,
        Shape::Connective(Connective::Xor, _) => working() % 2 == 1,
        Shape::Connective(Connective::Constant(works), _) => *works,
        Shape::Network(network) => {
            let (mut seen, mut stack) = (BTreeSet::new(), vec![0]);
            while let Some(node) = stack.pop() {
                if network.nodes[node]
                    .1
                    .as_ref()
                    .is_none_or(|part| works(part, failed))
                    && seen.insert(node)
                {
                    stack.extend(
                        network
                            .links
                            .iter()
                            .filter(|link| link.from == node)
                            .map(|link| link.to),
                    );
                    stack.extend(
                        network
                            .links
                            .iter()
                            .filter(|link| link.both_ways && link.to == node)
                            .map(|link| link.from),
                    );
                }
            }
            seen.contains(&1)
        }
        Shape::Diagram(diagram, variables) => {
            let mut node = diagram.nodes.len() - 1;
            while node > 1 {
                let entry = diagram.nodes[node];
                node =
                    entry[1 + usize::from(works(&variables[entry[0] as usize], failed))] as usize;
            }
            node == 1
        }
        _ => unreachable!("no test here builds one"),
    }
}

/// Checks that `block` is a tree without networks, and counts the nodes of its diagrams.
fn diagram_nodes(block: &Block<'static>, seen: &mut HashSet<Block<'static>>) -> usize {
    assert!(seen.insert(block.clone()), "a unit appears twice");
    let own = match block.shape() {
        Shape::Network(_) => panic!("a network is left"),
        Shape::Diagram(diagram, _) => diagram.nodes.len(),
        _ => 0,
    };
    own + block
        .shape()
        .blocks()
        .into_iter()
        .map(|member| diagram_nodes(member, seen))
        .sum::<usize>()
}

fn size(block: &Block<'static>) -> usize {
    diagram_nodes(&tree(block).unwrap(), &mut HashSet::new())
}

fn agrees_with_every_state(block: &Block<'static>, count: usize, seed: u64) {
    let reduced = tree(block).unwrap();
    size(block);
    let table: Vec<bool> = (0..1 << count).map(|failed| works(block, failed)).collect();
    let (mut chance, mut minimal) = (0, BTreeSet::new());
    for (failed, &up) in table.iter().enumerate() {
        assert_eq!(
            works(&reduced, failed),
            up,
            "seed {seed}, failed parts {failed:b}"
        );
        chance += i64::from(up) * 9i64.pow(count as u32 - failed.count_ones());
        if !up && (0..count).all(|i| failed >> i & 1 == 0 || table[failed ^ 1 << i]) {
            minimal.insert(failed);
        }
    }
    let exact = graph().ratio(chance, 10i64.pow(count as u32));
    let budget = graph().large_budget();
    assert_eq!(
        forms::point(block, Reading::Up, &budget),
        Ok(exact),
        "seed {seed}"
    );
    // Some parts are as likely as others, and one never fails.
    let chance = |place: usize| [0.5, 0.25, 0.5, 0.0, 1.0, 0.125, 0.0625, 0.25][place % 8];
    let cuts = |listed| cut_sets(block, listed, |part| chance(place(part)));
    if !block.is_coherent() {
        assert_eq!(cuts(1).err(), Some(NoForm::IncoherentCutSets));
        for quantity in Quantity::LIFETIME {
            assert_eq!(
                forms::quantity(block, quantity, &budget),
                Err(NoForm::IncoherentLife)
            );
        }
        return;
    }
    assert_eq!(forms::reliability(block, &budget), Ok(exact), "seed {seed}");
    let as_bits =
        |set: &Vec<Block<'static>>| set.iter().map(|part| 1usize << place(part)).sum::<usize>();
    let all = cuts(usize::MAX).unwrap();
    let listed: BTreeSet<usize> = all.first.iter().map(as_bits).collect();
    assert_eq!(
        (&listed, all.first.len()),
        (&minimal, minimal.len()),
        "seed {seed}"
    );
    assert_eq!(all.count, minimal.len().into(), "seed {seed}");
    let likelihood = |set: usize| {
        (0..count)
            .filter(|i| set >> i & 1 == 1)
            .map(chance)
            .product::<f64>()
    };
    let mut wanted: Vec<f64> = minimal.iter().map(|&set| likelihood(set)).collect();
    wanted.sort_by(|a, b| b.total_cmp(a));
    for listed in [0, 1, 3, usize::MAX] {
        let found = cuts(listed).unwrap().first;
        let found: Vec<f64> = found.iter().map(as_bits).map(likelihood).collect();
        assert_eq!(found, wanted[..listed.min(wanted.len())], "seed {seed}");
    }
    let smallest = cut_sets(block, usize::MAX, |_| 1.0).unwrap().first;
    assert!(smallest.is_sorted_by_key(Vec::len), "seed {seed}");
}

fn random_network(dice: &mut Dice, parts: Vec<Block<'static>>) -> Block<'static> {
    let nodes: Vec<_> = parts
        .into_iter()
        .map(Some)
        .chain(vec![None; dice.below(5)])
        .collect();
    let (inner, one_way) = (nodes.len(), dice.below(4));
    let mut ends: Vec<_> = (0..inner + dice.below(inner))
        .map(|_| (2 + dice.below(inner), 2 + dice.below(inner)))
        .collect();
    for _ in 0..=dice.below(3) {
        ends.extend([(0, 2 + dice.below(inner)), (2 + dice.below(inner), 1)]);
    }
    network(
        nodes,
        ends.into_iter()
            .map(|(from, to)| Link {
                from,
                to,
                both_ways: dice.below(3) >= one_way,
            })
            .collect(),
    )
}

#[test]
fn random_structures_with_shared_parts() {
    for seed in 0..800 {
        let mut dice = Dice(seed);
        let count = 2 + dice.below(6);
        let mut pool = parts(count);
        for _ in 0..2 + dice.below(6) {
            let pick =
                |dice: &mut Dice| pool[dice.below(pool.len()).max(dice.below(pool.len()))].clone();
            let members: Vec<Block> = (0..=dice.below(4)).map(|_| pick(&mut dice)).collect();
            let common = pick(&mut dice);
            pool.push(match dice.below(if seed < 400 { 8 } else { 12 }) {
                0 | 1 => series(members),
                2 | 3 => parallel(members),
                4 => at_least(dice.below(members.len() + 1), members),
                5 => at_least(
                    members.len().min(2),
                    members.into_iter().map(|own| series([common.clone(), own])),
                ),
                6 => series(
                    members
                        .into_iter()
                        .map(|own| parallel([own, common.clone()])),
                ),
                7 => random_network(&mut dice, members),
                8 => connective(Connective::Not, [common]),
                9 => connective(Connective::Xor, members),
                10 => connective(
                    Connective::Xor,
                    members.into_iter().map(|own| series([common.clone(), own])),
                ),
                _ => connective(Connective::Constant(dice.below(2) == 0), []),
            });
        }
        agrees_with_every_state(&pool[pool.len() - 1], count, seed);
    }
}

#[test]
fn random_networks_of_failing_nodes() {
    for seed in 0..500 {
        let mut dice = Dice(seed);
        let count = 2 + dice.below(7);
        agrees_with_every_state(&random_network(&mut dice, parts(count)), count, seed);
    }
}

/// A network whose parts each join two of so many junctions; the first two are the terminals.
fn of_edges(junctions: usize, edges: &[(usize, usize, bool)]) -> Block<'static> {
    let nodes = vec![None; junctions - 2]
        .into_iter()
        .chain(parts(edges.len()).into_iter().map(Some));
    let links = (junctions..)
        .zip(edges)
        .flat_map(|(part, &(from, to, both_ways))| {
            [
                Link {
                    from,
                    to: part,
                    both_ways,
                },
                Link {
                    from: part,
                    to,
                    both_ways,
                },
            ]
        });
    network(nodes.collect(), links.collect())
}

#[test]
fn random_networks_of_failing_edges() {
    for seed in 0..200 {
        let mut dice = Dice(seed);
        let (junctions, count) = (4 + dice.below(3), 6 + dice.below(4));
        let edges: Vec<_> = (0..count)
            .map(|_| {
                (
                    dice.below(junctions),
                    dice.below(junctions),
                    dice.below(4) > 0,
                )
            })
            .collect();
        agrees_with_every_state(&of_edges(junctions, &edges), count, seed);
    }
}

fn grid(side: usize) -> Block<'static> {
    // The far corner swaps numbers with junction 1, to be `out`.
    let last = side * side - 1;
    let number = |place: usize| {
        if place == 1 || place == last {
            last + 1 - place
        } else {
            place
        }
    };
    let across = (0..last)
        .filter(|place| place % side + 1 < side)
        .map(|place| (place, place + 1));
    let down = (0..side * (side - 1)).map(|place| (place, place + side));
    of_edges(
        last + 1,
        &across
            .chain(down)
            .map(|(a, b)| (number(a), number(b), true))
            .collect::<Vec<_>>(),
    )
}

#[test]
fn a_grid_has_a_small_diagram() {
    agrees_with_every_state(&grid(3), 12, 0);
    let nodes = size(&grid(7));
    assert!(nodes < 20_000, "{nodes}");
}

#[test]
fn a_tree_is_left_as_it_is() {
    let tree = series(parts(1000).chunks(2).map(|pair| parallel(pair.to_vec())));
    assert_eq!(reduce(&tree).unwrap(), tree);
}

#[test]
fn a_common_supply_and_a_ladder_of_groups_need_no_diagram() {
    let all = parts(201);
    let fed = all[1..]
        .iter()
        .map(|part| series([all[0].clone(), part.clone()]));
    assert_eq!(size(&at_least(100, fed)), 0);
    assert_eq!(
        size(&of_edges(
            4,
            &[
                (0, 2, true),
                (0, 2, true),
                (2, 3, true),
                (3, 1, true),
                (2, 1, true),
                (0, 1, true)
            ]
        )),
        0
    );
}

#[test]
fn overlapping_votes_are_found_in_any_order() {
    let (all, mut dice) = (parts(500), Dice(1));
    let mut votes: Vec<Block> = all
        .windows(4)
        .map(|window| at_least(3, window.to_vec()))
        .collect();
    for i in 1..votes.len() {
        votes.swap(i, dice.below(i + 1));
    }
    let nodes = size(&series(votes));
    assert!(nodes < 20_000, "{nodes}");
}

#[test]
fn cut_sets_are_counted_without_being_listed() {
    let cuts = cut_sets(&at_least(100, parts(200)), 3, |_| 0.1).unwrap();
    let count = Expr::apply(
        relform_algebra::Function::Binomial,
        vec![graph().integer(200), graph().integer(101)],
    );
    assert_eq!(graph().number(cuts.count.into()), count);
    assert_eq!(
        cuts.first.iter().map(Vec::len).collect::<Vec<_>>(),
        [101; 3]
    );
}

#[test]
fn a_symbolic_vote_may_have_shared_members_and_copies() {
    let (all, k) = (parts(3), graph().symbol("k", Range::COUNT));
    let vote = |needed: Expr<'static>| {
        let pairs = [
            series([all[0].clone(), all[1].clone()]),
            parallel([all[0].clone(), all[2].clone()]),
        ];
        let members = [
            ones(pairs),
            vec![Member::Copies(graph().integer(2), all[0].clone())],
        ]
        .concat();
        forms::reliability(
            &Block::new(graph(), Shape::AtLeast(needed, members)),
            &graph().large_budget(),
        )
        .unwrap()
    };
    for needed in (0..=4).map(|value| graph().integer(value)) {
        assert_eq!(vote(k).substitute(&[(k, needed)]), vote(needed));
    }
    assert_eq!(vote(graph().integer(4)), graph().ratio(9, 10).powi(4));
}

#[test]
fn a_part_that_a_spare_shares_is_refused_by_name() {
    let [power, a, b] = ["power", "a", "b"].map(|name| fixed(name, graph().ratio(1, 2)));
    let spares = Block::new(
        graph(),
        Shape::Standby(ones([series([power.clone(), a]), b.clone()])),
    );
    let Err(reason) = reduce(&series([power.clone(), spares.clone()])) else {
        panic!("the shared part was taken as independent");
    };
    assert!(
        reason
            .to_string()
            .starts_with("the part `power` is in a member of `standby`"),
        "{reason}"
    );
    assert!(reduce(&Block::new(graph(), Shape::Standby(ones([b.clone(), b])))).is_err());
    // The standby as a whole may be shared.
    assert!(reduce(&parallel([spares.clone(), spares])).is_ok());
}

#[test]
fn trains_that_share_supplies_stage_by_stage_are_kept_in_step() {
    let all = parts(500);
    let train = |k: usize| {
        series((0..100).map(|i| parallel([all[100 * k + i].clone(), all[400 + i].clone()])))
    };
    let nodes = size(&at_least(2, (0..4).map(train)));
    assert!(nodes < 5_000, "{nodes}");
}

#[test]
fn a_network_that_is_too_wide_is_refused() {
    let (mut dice, junctions) = (Dice(3), 1_000);
    let edges: Vec<_> = (0..3 * junctions)
        .map(|i| (i % junctions, dice.below(junctions), true))
        .collect();
    let refusal = reduce(&of_edges(junctions, &edges)).unwrap_err();
    assert!(refusal.to_string().contains("too wide"), "{refusal}");
}
