use fearless_simd::{Level, Simd, dispatch};
use packing_model::{Length, Placement};

use crate::cargo::{Cargo, Footing};
use crate::catalogue::Catalogue;
use crate::choice::{Chooser, Shortlist, Site, Workbench};
use crate::cuboid::{Cuboid, Point, X, Y, Z};
use crate::cuboids::{Cuboids, Query};
use crate::index::{self, Chunk, Ladder, Supply};
use crate::policy::Policy;
use crate::rules::{self, Balance, Scales, Stacks, Strain};
use crate::spaces::{Layout, Offcuts};
use crate::state::{Totals, WALLS};
use crate::{Move, Request, State, bound};

/// The blocks and tables for one [`Request`]. Threads share it, each with a [`Scratch`] of its own.
#[derive(Debug)]
pub struct Loader {
    pub(crate) cargo: Cargo,
    pub(crate) catalogue: Catalogue,
    pub(crate) chooser: Chooser,
    pub(crate) layout: Layout,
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

#[derive(Debug, Default)]
struct Underfoot {
    slots: Vec<usize>,
    /// The blocks under a space or a block, as indices among the placed ones, and their tops.
    carriers: Vec<usize>,
    tops: Vec<Cuboid>,
    strain: Strain,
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

    /// The boxes of a state, each after those that carry it.
    ///
    /// Under a limit on the centre of gravity, these are as many of its first blocks as meet it.
    pub fn placements(&self, state: &State) -> Vec<Placement> {
        let (cargo, blocks) = (&self.cargo, &self.catalogue.blocks);
        let steps = &state.placed[..state.totals.sound_blocks];
        let mut scales = Scales::EMPTY;
        steps.iter().for_each(|&step| scales.add(&blocks[step.block as usize], step));
        let slide = self.balance.as_ref().and_then(|it| it.slide(&scales)).unwrap_or_default();
        let slide = [slide[X], slide[Y], Length::ZERO];

        let mut placements = Vec::new();
        for step in steps {
            let block = &blocks[step.block as usize];
            block.visit_grids(blocks, [0; 3], &mut |grid, origin| {
                let (size, [deep, across, high]) = (grid.box_size(cargo), grid.counts);
                for index in 0..deep * across * high {
                    let cell = [index / across / high, index % across, index / across % high];
                    let offset: Point = std::array::from_fn(|it| origin[it] + cell[it] * size[it]);
                    let low = step.locate(block, offset, size).low;
                    placements.push(Placement {
                        item: cargo.kinds[grid.kind as usize].item,
                        at: std::array::from_fn(|axis| cargo.length(low[axis]) + slide[axis]),
                        size: size.map(|side| cargo.length(side)).into(),
                    });
                }
            });
        }
        if cargo.footing != Footing::Full {
            // A block may have been slid under an earlier one.
            placements.sort_by_key(|placement| placement.at[Z]);
        }
        placements
    }

    pub(crate) fn open_space(
        &self,
        state: &mut State,
        limit: usize,
        scratch: &mut Scratch,
    ) -> Option<Cuboid> {
        dispatch!(self.level, simd => self.next_space(simd, state, limit, scratch))
    }

    #[inline(always)]
    fn roll_out<S: Simd>(&self, simd: S, state: &mut State, scratch: &mut Scratch) {
        while let Some(space) = self.next_space(simd, state, 1, scratch)
            && let Some(block) = scratch.shortlist.pop()
        {
            self.place(simd, state, self.move_into(&space, block), scratch);
        }
    }

    /// Leaves the best blocks for it in the shortlist.
    #[inline(always)]
    pub(crate) fn next_space<S: Simd>(
        &self,
        simd: S,
        state: &mut State,
        limit: usize,
        scratch: &mut Scratch,
    ) -> Option<Cuboid> {
        loop {
            let Some(slot) = state.spaces.first_awake(simd) else {
                if state.totals.leg + 1 >= self.cargo.legs {
                    return None;
                }
                self.start_next_leg(state, scratch);
                continue;
            };
            let space = state.spaces.get(slot);
            if self.shortlist(simd, state, &space, &state.available, limit, scratch) {
                return Some(space);
            }
            // A surface may yet join another, or serve a later leg.
            match self.cargo.footing {
                Footing::Free => state.spaces.remove(slot),
                _ => state.spaces.put_to_sleep(slot),
            }
        }
    }

    /// Whether any of `blocks` may go into `space`.
    #[inline(always)]
    pub(crate) fn shortlist<S: Simd>(
        &self,
        simd: S,
        state: &State,
        space: &Cuboid,
        blocks: &[Chunk],
        limit: usize,
        scratch: &mut Scratch,
    ) -> bool {
        let Scratch { bench, shortlist, underfoot, .. } = scratch;
        let mut site = Site {
            space: *space,
            size: space.size(),
            corner: self.layout.corner(space),
            solids: &state.solids,
            loaded_volume: state.totals.volume,
            spare_pressure: f64::INFINITY,
        };
        let needs_carriers = self.cargo.crushable || self.cargo.footing == Footing::Overhang;
        if needs_carriers {
            self.find_carriers(simd, state, space, underfoot);
        }
        if self.cargo.crushable {
            site.spare_pressure = state.stacks.spare_pressure(underfoot.carriers.iter().copied());
        }
        let restricted = needs_carriers || self.cargo.payload.is_some();
        shortlist.reset(limit);
        self.chooser.choose(
            simd,
            &site,
            blocks,
            (bench, shortlist),
            #[inline(always)]
            |block| !restricted || self.allows(state, self.move_into(space, block), underfoot),
        );
        !shortlist.is_empty()
    }

    #[inline(always)]
    pub(crate) fn move_into(&self, space: &Cuboid, block: u32) -> Move {
        let (corner, size) =
            (self.layout.corner(space), self.catalogue.blocks[block as usize].size);
        let along = |it: usize| if corner[it] { space.high[it] - size[it] } else { space.low[it] };
        Move { block, at: [along(X), along(Y), along(Z)], mirrored: [corner[X], corner[Y]] }
    }

    #[inline(always)]
    fn find_carriers<S: Simd>(
        &self,
        simd: S,
        state: &State,
        over: &Cuboid,
        underfoot: &mut Underfoot,
    ) {
        let mut slice = *over;
        (slice.low[Z], slice.high[Z]) = (over.low[Z] - 1, over.low[Z]);
        state.solids.find(simd, &Query::overlapping(&slice), &mut underfoot.slots);
        underfoot.carriers.clear();
        underfoot.tops.clear();
        for index in underfoot.slots.iter().filter_map(|slot| slot.checked_sub(WALLS)) {
            let step = state.placed[index];
            underfoot.carriers.push(index);
            underfoot.tops.push(step.top(&self.catalogue.blocks[step.block as usize]));
        }
    }

    fn allows(&self, state: &State, step: Move, underfoot: &mut Underfoot) -> bool {
        let blocks = &self.catalogue.blocks;
        blocks[step.block as usize].weight <= state.totals.payload_left
            && (!self.cargo.crushable || self.crushes_nothing(state, step, underfoot))
            && (self.cargo.footing != Footing::Overhang
                || rules::is_supported(&self.cargo, blocks, step, &underfoot.tops))
    }

    fn crushes_nothing(&self, state: &State, step: Move, underfoot: &mut Underfoot) -> bool {
        let blocks = &self.catalogue.blocks[..];
        let block = &blocks[step.block as usize];
        let base = Cuboid::at(step.at, block.size);
        let areas = underfoot.tops.iter().map(|top| top.shared_floor(&base));
        let contacts = underfoot.carriers.iter().copied().zip(areas).filter(|&(_, area)| area > 0);
        state.stacks.test((blocks, &state.placed), block, contacts, &mut underfoot.strain)
    }

    #[inline(always)]
    pub(crate) fn place<S: Simd>(
        &self,
        simd: S,
        state: &mut State,
        step: Move,
        scratch: &mut Scratch,
    ) {
        let block = &self.catalogue.blocks[step.block as usize];
        let solid = Cuboid::at(step.at, block.size);
        if self.cargo.crushable {
            self.find_carriers(simd, state, &solid, &mut scratch.underfoot);
            let bearable = self.crushes_nothing(state, step, &mut scratch.underfoot);
            debug_assert!(bearable, "a move was applied to another state than its own");
            state.stacks.commit(block, &scratch.underfoot.strain);
        }
        state.placed.push(step);
        state.solids.insert(&solid, None);

        for need in self.catalogue.needs(step.block as usize) {
            let stock = &mut state.stock[need.kind as usize];
            let change = [*stock, *stock - need.boxes];
            *stock = change[1];
            self.supply.strike_out(simd, &mut state.available, need.kind as usize, change);
        }
        let totals = &mut state.totals;
        totals.volume += block.volume;
        totals.placed_worth += block.worth;
        totals.fingerprint = totals.fingerprint.wrapping_add(block.fingerprint);
        if let Some(ladder) = &self.by_weight {
            totals.payload_left -= block.weight;
            index::retain(simd, &mut state.available, ladder.within(totals.payload_left));
        }
        let balanced = self.balance.as_ref().is_none_or(|balance| {
            totals.scales.add(block, step);
            balance.slide(&totals.scales).is_some()
        });
        if balanced {
            (totals.sound_blocks, totals.worth) = (state.placed.len(), totals.placed_worth);
        }

        self.layout.carve(simd, &mut state.spaces, &solid, &mut scratch.offcuts);
        if self.cargo.footing != Footing::Free {
            let mut surface = step.top(block);
            surface.high[Z] = self.cargo.room[Z];
            if self.cargo.footing == Footing::Overhang {
                surface = self.with_ledges(state, step, surface, &mut scratch.underfoot.slots);
            }
            self.layout.add_surface(simd, &mut state.spaces, surface, &mut scratch.offcuts);
        }
    }

    /// The space over a top, under whatever juts out above it, and widened into the free air.
    fn with_ledges(
        &self,
        state: &State,
        step: Move,
        mut space: Cuboid,
        slots: &mut Vec<usize>,
    ) -> Cuboid {
        let obstacles = |region: &Cuboid, slots: &mut Vec<usize>| {
            dispatch!(self.level, simd => state.solids.find(simd, &Query::overlapping(region), slots));
        };
        obstacles(&space, slots);
        for &slot in slots.iter() {
            space.high[Z] = space.high[Z].min(state.solids.get(slot).low[Z]);
        }
        if space.size().contains(&0) {
            return space;
        }
        for axis in [X, Y] {
            let mut wider = space;
            match step.mirrored[axis] {
                false => wider.high[axis] += self.ledge,
                true => wider.low[axis] -= self.ledge,
            }
            obstacles(&wider, slots);
            for &slot in slots.iter() {
                let obstacle = state.solids.get(slot);
                match step.mirrored[axis] {
                    false => wider.high[axis] = wider.high[axis].min(obstacle.low[axis]),
                    true => wider.low[axis] = wider.low[axis].max(obstacle.high[axis]),
                }
            }
            space = wider;
        }
        space
    }

    /// Closes all that the last leg's blocks cut off from the door, and offers the next leg's.
    #[inline(never)]
    fn start_next_leg(&self, state: &mut State, scratch: &mut Scratch) {
        for index in state.totals.leg_start..state.placed.len() {
            let mut shadow = state.solids.get(WALLS + index);
            (shadow.low[X], shadow.low[Z]) = (0, 0);
            dispatch!(self.level, simd => self.layout.carve(simd, &mut state.spaces, &shadow, &mut scratch.offcuts));
        }
        state.spaces.wake_all(|space| self.layout.rank(space));
        (state.totals.leg, state.totals.leg_start) = (state.totals.leg + 1, state.placed.len());
        state.available.fill(Chunk::default());
        for &block in &self.blocks_by_leg[state.totals.leg] {
            index::insert(&mut state.available, block as usize);
        }
    }
}
