use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use packing_model::{Decoder, Gene, Problem};

use crate::residual::{Residual, product};
use crate::{Packing, WallDecoder, WallRules};

/// The fullest packing that any chromosome gives under paper rules.
///
/// With unlimited boxes, what can still be loaded depends on the residual space alone. So this is
/// a shortest path over residual spaces, where a wall costs the volume that it wastes and stopping
/// costs all that is left. Time and memory grow with the number of spaces that can be reached with
/// less waste than the optimum has: a fraction of a second for the paper's instances.
pub fn optimum(problem: &Problem) -> Packing {
    let decoder = WallDecoder::new(problem, WallRules::Paper);
    let boxes: Vec<_> = decoder.genes().iter().map(|&gene| (gene, decoder.sides(gene))).collect();
    let mut arrivals: HashMap<Residual, Arrival> = HashMap::new();
    let mut open = BinaryHeap::from([Reverse((0, decoder.empty))]);
    let (mut least_waste, mut last) = (decoder.empty.volume(), decoder.empty);
    // Without a bound to start from, the first steps would queue every wall, however poor.
    let bound = greedy_waste(&decoder);
    while let Some(Reverse((waste, from))) = open.pop() {
        if waste >= least_waste {
            break;
        }
        if arrivals.get(&from).is_some_and(|arrival| arrival.waste < waste) {
            continue;
        }
        for &(gene, sides) in boxes.iter().filter(|(_, sides)| from.holds(*sides)) {
            let mut to = from;
            let filled = product(to.build(sides)) * product(sides);
            let waste = waste + (from.volume() - to.volume() - filled);
            let is_promising = waste <= bound && waste < least_waste;
            if is_promising && arrivals.get(&to).is_none_or(|known| waste < known.waste) {
                arrivals.insert(to, Arrival { waste, from, gene });
                open.push(Reverse((waste, to)));
                if waste + to.volume() < least_waste {
                    (least_waste, last) = (waste + to.volume(), to);
                }
            }
        }
    }
    let path = std::iter::successors(arrivals.get(&last), |arrival| arrivals.get(&arrival.from));
    let mut genes: Vec<Gene> = path.map(|arrival| arrival.gene).collect();
    genes.reverse();
    decoder.pack(&genes)
}

/// The least wasteful way known to a residual space.
struct Arrival {
    waste: u128,
    from: Residual,
    gene: Gene,
}

/// The least that any of the decoder's heuristic starts leaves empty.
fn greedy_waste(decoder: &WallDecoder) -> u128 {
    let mut scratch = decoder.scratch();
    let starts = (0..).map_while(|index| decoder.heuristic_start(index, &mut scratch));
    let filled = starts.map(|genes| {
        let mut residual = decoder.empty;
        let sides = genes.into_iter().map(|gene| decoder.sides(gene));
        sides.map(|sides| product(residual.build(sides)) * product(sides)).sum()
    });
    decoder.empty.volume() - filled.max().unwrap_or(0)
}
