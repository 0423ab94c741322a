mod listing;
mod picking;
mod placing;
mod vetting;

use fearless_simd::{Level, Simd, dispatch};

use crate::cargo::Cargo;
use crate::catalogue::Catalogue;
use crate::choice::{Chooser, Shortlist, Workbench};
use crate::cuboid::Cuboid;
use crate::cuboids::Cuboids;
use crate::index::{self, Ladder, Supply};
use crate::policy::Policy;
use crate::rules::{Balance, Scales, Stacks};
use crate::spaces::{Layout, Offcuts};
use crate::state::{Totals, WALLS};
use crate::{Move, Request, State, bound};
use vetting::Underfoot;

/// The blocks and tables for one [`Request`]. Threads share it, each with a [`Scratch`] of its own.
#[derive(Debug)]
pub struct Loader {
    pub(crate) cargo: Cargo,
    pub(crate) catalogue: Catalogue,
    chooser: Chooser,
    layout: Layout,
    supply: Supply,
    by_weight: Option<Ladder>,
    blocks_by_leg: Vec<Vec<u32>>,
    balance: Option<Balance>,
    /// How far a top reaches out over its block's far edges.
    ledge: i32,
    bound: f64,
    pub(crate) level: Level,
}

/// Working memory. Once it has grown, loading allocates nothing.
#[derive(Debug, Default)]
pub struct Scratch {
    bench: Workbench,
    pub(crate) shortlist: Shortlist,
    offcuts: Offcuts,
    underfoot: Underfoot,
    moves: Vec<Move>,
}

impl Loader {
    /// Builds the blocks, which takes some milliseconds at the default detail.
    pub fn new(request: &Request) -> Self {
        let cargo = Cargo::new(request);
        let policy = Policy::new(&cargo);
        let catalogue = Catalogue::new(&cargo, &policy, request.detail as usize, request.seed);
        let mut blocks_by_leg = vec![Vec::new(); cargo.legs.max(1)];
        for (index, block) in (0..).zip(&catalogue.blocks) {
            blocks_by_leg[block.leg].push(index);
        }
        let weights = || catalogue.blocks.iter().map(|block| block.weight);
        let slack = 1.0 - cargo.min_support.to_f64().sqrt();
        Self {
            chooser: Chooser::new(&cargo, &catalogue, &policy),
            layout: Layout::new(&cargo, &policy),
            supply: Supply::new(&cargo, &catalogue),
            by_weight: cargo.payload.map(|payload| Ladder::new(weights(), payload)),
            blocks_by_leg,
            balance: Balance::new(request),
            ledge: (slack * cargo.typical_side()) as i32,
            bound: bound::best_worth(&cargo),
            level: Level::new(),
            cargo,
            catalogue,
        }
    }

    /// No load is worth more than this.
    pub fn bound(&self) -> f64 {
        self.bound
    }

    /// The empty container.
    pub fn start(&self) -> State {
        let room = Cuboid::at([0; 3], self.cargo.room);
        let (mut solids, mut spaces) = (Cuboids::default(), Cuboids::default());
        for side in 0..WALLS {
            let (mut wall, axis) = (room, side / 2);
            wall.low[axis] = if side % 2 == 0 { -1 } else { room.high[axis] };
            wall.high[axis] = wall.low[axis] + 1;
            solids.insert(&wall, None);
        }
        spaces.insert(&room, Some(0));
        let first_leg = self.blocks_by_leg[0].iter().map(|&block| block as usize);
        State {
            placed: Vec::new(),
            solids,
            spaces,
            stock: self.cargo.kinds.iter().map(|kind| kind.stock).collect(),
            available: index::set_of(self.catalogue.blocks.len(), first_leg),
            stacks: Stacks::default(),
            totals: Totals {
                volume: 0.0,
                placed_worth: 0.0,
                payload_left: self.cargo.payload.unwrap_or(i64::MAX),
                fingerprint: 0,
                scales: Scales::EMPTY,
                leg: 0,
                leg_start: 0,
                sound_blocks: 0,
                worth: 0.0,
            },
        }
    }

    /// Up to `limit` moves for the next space that takes a block, the best first.
    ///
    /// There are none once the load is complete. Spaces that take nothing are closed in `state`.
    pub fn moves<'a>(
        &self,
        state: &mut State,
        limit: usize,
        scratch: &'a mut Scratch,
    ) -> &'a [Move] {
        scratch.moves.clear();
        if let Some(space) = self.open_space(state, limit, scratch) {
            while let Some(block) = scratch.shortlist.pop() {
                scratch.moves.push(self.move_into(&space, block));
            }
            scratch.moves.reverse();
        }
        &scratch.moves
    }

    /// Makes a move that [`moves`](Self::moves) offered for this state, or for one it is a copy of.
    pub fn apply(&self, state: &mut State, step: Move, scratch: &mut Scratch) {
        dispatch!(self.level, simd => self.place(simd, state, step, scratch));
    }

    /// Makes the best move until there is none.
    pub fn complete(&self, state: &mut State, scratch: &mut Scratch) {
        dispatch!(self.level, simd => self.roll_out(simd, state, scratch));
    }

    #[inline(always)]
    fn roll_out<S: Simd>(&self, simd: S, state: &mut State, scratch: &mut Scratch) {
        while let Some(space) = self.next_space(simd, state, 1, scratch)
            && let Some(block) = scratch.shortlist.pop()
        {
            self.place(simd, state, self.move_into(&space, block), scratch);
        }
    }
}
