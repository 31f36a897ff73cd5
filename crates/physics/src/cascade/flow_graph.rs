//! Signal-flow graphs, and the rules that reduce them.

use crate::{Complex, two_port::bounced};

/// Branches between numbered nodes. A node's wave is the sum of what its branches bring.
///
/// ```
/// use telegrapher_physics::cascade::FlowGraph;
///
/// // Through a node with a loop of ½: 1/(1 − ½).
/// let graph = FlowGraph::new(&[(0, 1, 1.0.into()), (1, 1, 0.5.into()), (1, 2, 1.0.into())]);
/// assert_eq!(graph.without_loop(1).unwrap().without_node(1).branches(), [(0, 2, 2.0.into())]);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct FlowGraph(Vec<(usize, usize, Complex)>);

impl FlowGraph {
    /// Each branch is the node that it leaves, the node that it enters, and its gain.
    pub fn new(branches: &[(usize, usize, Complex)]) -> Self {
        Self(branches.into())
    }

    /// A rule keeps the order of the branches that it leaves, and puts new ones after them.
    pub fn branches(&self) -> &[(usize, usize, Complex)] {
        &self.0
    }

    /// The series and splitting rules: each way through `node` becomes a branch. A node with a loop of its own stays.
    pub fn without_node(&self, node: usize) -> Self {
        if self.0.iter().any(|own| (own.0, own.1) == (node, node)) {
            return self.clone();
        }
        let onward = |&(from, _, first): &(usize, usize, Complex)| {
            self.0.iter().filter(move |own| own.0 == node).map(move |&(_, to, second)| (from, to, first * second))
        };
        let kept = self.0.iter().copied().filter(|own| own.0 != node && own.1 != node);
        Self(kept.chain(self.0.iter().filter(|own| own.1 == node).flat_map(onward)).collect())
    }

    /// The loop rule: each branch into `node` is divided by 1 − L. `None` if a loop of gain 1 is fed.
    pub fn without_loop(&self, node: usize) -> Option<Self> {
        let (loops, others): (Vec<_>, Vec<_>) = self.0.iter().copied().partition(|own| (own.0, own.1) == (node, node));
        let round_trip: Complex = loops.iter().map(|own| own.2).sum();
        let divided = |(from, to, gain)| Some((from, to, if to == node { bounced(gain, round_trip)? } else { gain }));
        others.into_iter().map(divided).collect::<Option<_>>().map(Self)
    }

    /// The parallel rule: branches with the same ends are added.
    pub fn without_parallels(&self) -> Self {
        let mut joined: Vec<(usize, usize, Complex)> = Vec::new();
        for &(from, to, gain) in &self.0 {
            match joined.iter_mut().find(|own| (own.0, own.1) == (from, to)) {
                Some(own) => own.2 += gain,
                None => joined.push((from, to, gain)),
            }
        }
        Self(joined)
    }
}
