use packing_model::{Decoder, Evaluation, Gene, Length, Orientation, Problem, Size};

use crate::residual::{Residual, product};
use crate::{Packing, Wall};

/// The sides of a box that may not be used: no residual space holds them.
const UNUSABLE: [u32; 3] = [u32::MAX; 3];

/// What a wall must respect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WallRules {
    /// The paper's own: unlimited boxes, any side up, and no test of support.
    Paper,
    /// Quantities, permitted sides, the door and full support. A wall is cut to the whole columns
    /// that the stock allows, and after a layer only the space above that layer is left.
    ///
    /// Walls know nothing of weights, stops or floor-only items.
    Real,
}

/// Builds walls of a problem's items in its first container.
#[derive(Clone, Debug)]
pub struct WallDecoder {
    rules: WallRules,
    container: Size,
    step: Length,
    pub(crate) empty: Residual,
    /// In cubic steps. A container's sides need not be whole steps.
    capacity: f64,
    cargo: Vec<Cargo>,
    usable: Vec<Gene>,
}

/// The working memory of a [`WallDecoder`].
#[derive(Debug)]
pub struct WallScratch {
    /// Boxes taken of each item. All are 0 between calls.
    taken: Vec<u32>,
}

#[derive(Clone, Debug)]
struct Cargo {
    /// In steps, for each orientation.
    sides: [[u32; 3]; 6],
    /// In cubic steps, so that equal volumes give equal floats in whatever order they are summed.
    volume: f64,
    quantity: u32,
}

impl WallDecoder {
    /// A decoder for `problem` under `rules`.
    pub fn new(problem: &Problem, rules: WallRules) -> Self {
        let (container, step) = (&problem.containers()[0], problem.step());
        let in_steps = |size: Size| {
            let steps = size.sides().map(|side| side.millionths() / step.millionths());
            steps.map(|steps| u32::try_from(steps).unwrap_or(u32::MAX))
        };
        let cargo = problem.items().iter().map(|item| {
            let sides = Orientation::ALL.map(|orientation| {
                let size = item.turned(orientation);
                let usable = match rules {
                    WallRules::Paper => size.fits_in(container.size),
                    WallRules::Real => item.vertical.permits(orientation) && container.admits(size),
                };
                if usable { in_steps(size) } else { UNUSABLE }
            });
            Cargo { sides, volume: product(in_steps(item.size)) as f64, quantity: item.quantity }
        });
        let exact_steps = |side: Length| side.millionths() as f64 / step.millionths() as f64;
        let mut decoder = Self {
            rules,
            container: container.size,
            step,
            empty: Residual::new(in_steps(container.size)),
            capacity: container.size.sides().into_iter().map(exact_steps).product(),
            cargo: cargo.collect(),
            usable: Vec::new(),
        };
        let genes = (0..problem.items().len())
            .flat_map(|item| Orientation::ALL.map(|orientation| Gene { item, orientation }));
        decoder.usable = genes.filter(|&gene| decoder.sides(gene) != UNUSABLE).collect();
        decoder
    }

    /// The walls that `chromosome` builds. A gene for an item that the problem lacks is skipped.
    pub fn pack(&self, chromosome: &[Gene]) -> Packing {
        let (mut residual, mut scratch) = (self.empty, self.scratch());
        let (mut at, mut walls) = ([Length::ZERO; 3], Vec::new());
        for &gene in chromosome {
            let kind = residual.next;
            if let Some(counts) = self.build(gene, &mut residual, &mut scratch.taken) {
                let sides = self.sides(gene).map(|steps| self.step * steps);
                walls.push(Wall { gene, kind, at, box_size: sides.into(), counts });
                at[kind.thin_axis()] += sides[kind.thin_axis()];
            }
        }
        Packing::new(self.container, walls)
    }

    #[inline]
    pub(crate) fn sides(&self, gene: Gene) -> [u32; 3] {
        self.cargo.get(gene.item).map_or(UNUSABLE, |cargo| cargo.sides[gene.orientation as usize])
    }

    /// Builds the gene's wall, if it is effective, and returns the boxes along each axis.
    #[inline(always)]
    fn build(&self, gene: Gene, residual: &mut Residual, taken: &mut [u32]) -> Option<[u32; 3]> {
        let sides = self.sides(gene);
        if !residual.holds(sides) {
            return None;
        }
        let taken = &mut taken[gene.item];
        match self.rules {
            WallRules::Paper => {
                // Boxes are unlimited, so all that matters is that the item was used.
                *taken = 1;
                Some(residual.build(sides))
            }
            WallRules::Real => {
                let stock = self.cargo[gene.item].quantity - *taken;
                let counts = (stock > 0).then(|| residual.build_from_stock(sides, stock))?;
                *taken += counts[0] * counts[1] * counts[2];
                Some(counts)
            }
        }
    }

    /// Each effective gene with the share that its wall fills of the space that it uses up.
    fn densities(&self, residual: Residual, taken: &mut [u32]) -> Vec<(Gene, f64)> {
        let density = |&gene: &Gene| {
            let (mut after, before) = (residual, taken[gene.item]);
            let counts = self.build(gene, &mut after, taken)?;
            taken[gene.item] = before;
            let filled = product(counts) as f64 * self.cargo[gene.item].volume;
            Some((gene, filled / (residual.volume() - after.volume()) as f64))
        };
        self.usable.iter().filter_map(density).collect()
    }
}

impl Decoder for WallDecoder {
    type Scratch = WallScratch;

    fn scratch(&self) -> WallScratch {
        WallScratch { taken: vec![0; self.cargo.len()] }
    }

    fn genes(&self) -> &[Gene] {
        &self.usable
    }

    /// Sums the walls' volumes, which equals Equation 21 on the [`DepthMatrix`](crate::DepthMatrix).
    #[inline]
    fn decode(&self, chromosome: &mut Vec<Gene>, scratch: &mut WallScratch) -> Evaluation {
        let (mut residual, mut volume, mut effective) = (self.empty, 0.0, 0);
        for index in 0..chromosome.len() {
            let gene = chromosome[index];
            if let Some([x, y, z]) = self.build(gene, &mut residual, &mut scratch.taken) {
                let boxes = i64::from(x) * i64::from(y) * i64::from(z);
                volume += boxes as f64 * self.cargo[gene.item].volume;
                chromosome[effective] = gene;
                effective += 1;
            }
        }
        chromosome.truncate(effective);
        let first_uses =
            chromosome.iter().map(|gene| std::mem::take(&mut scratch.taken[gene.item]));
        let types: u32 = first_uses.map(|taken| u32::from(taken > 0)).sum();
        Evaluation::new(volume / self.capacity, f64::from(types) / self.cargo.len() as f64)
    }

    /// Starts with the `index`th densest wall, and goes on with the densest each time.
    fn heuristic_start(&self, index: usize, scratch: &mut WallScratch) -> Option<Vec<Gene>> {
        let (mut residual, mut chromosome) = (self.empty, Vec::new());
        loop {
            let mut choices = self.densities(residual, &mut scratch.taken);
            choices.sort_by(|first, second| second.1.total_cmp(&first.1));
            let rank = if chromosome.is_empty() { index } else { 0 };
            let Some(&(gene, _)) = choices.get(rank) else { break };
            self.build(gene, &mut residual, &mut scratch.taken);
            chromosome.push(gene);
        }
        scratch.taken.fill(0);
        (!chromosome.is_empty()).then_some(chromosome)
    }
}
