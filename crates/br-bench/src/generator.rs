//! The procedure of Bischoff and Ratcliff (1995).

use packing_model::{Container, Item, LengthUnit, Problem, Rules, Size, Units, Vertical};

pub(crate) const TYPES_BY_CLASS: [usize; 16] =
    [1, 3, 5, 8, 10, 12, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100];

const CONTAINER: [u32; 3] = [587, 233, 220];
const SIDE_RANGES: [(u32, u32); 3] = [(30, 120), (25, 100), (20, 80)];

pub(crate) fn problem(item_types: usize, seed: u64) -> Problem {
    let mut random = Lehmer::new(seed);
    let types: Vec<[u32; 3]> = (0..item_types).map(|_| draw_sides(&mut random)).collect();
    let quantities = draw_quantities(&types, &mut random);
    let items = types.iter().zip(quantities).enumerate().map(|(index, (&sides, quantity))| {
        let mut item = Item::new((index + 1).to_string(), whole(sides));
        let [length, width, height] = sides.map(|side| side < 2 * sides[2]);
        item.vertical = Vertical { length, width, height };
        item.quantity = quantity;
        item
    });
    let mut container = Container::new("container", whole(CONTAINER));
    container.count = Some(1);
    Problem::new(vec![container], items.collect(), Rules::default())
        .expect("the procedure's sizes and quantities are within every limit")
        .with_units(Units { length: Some(LengthUnit::Centimetre), weight: None })
}

pub(crate) fn whole([length, width, height]: [u32; 3]) -> Size {
    Size::whole(length, width, height)
}

fn draw_sides(random: &mut Lehmer) -> [u32; 3] {
    let mut sides = SIDE_RANGES.map(|(low, high)| low + random.below(high - low + 1));
    sides.sort_unstable_by(|first, second| second.cmp(first));
    sides
}

fn draw_quantities(types: &[[u32; 3]], random: &mut Lehmer) -> Vec<u32> {
    let volume = |sides: &[u32; 3]| sides.iter().product::<u32>();
    let mut quantities = vec![1; types.len()];
    let mut cargo: u32 = types.iter().map(volume).sum();
    loop {
        let drawn = random.below(types.len() as u32) as usize;
        cargo += volume(&types[drawn]);
        if cargo > volume(&CONTAINER) {
            return quantities;
        }
        quantities[drawn] += 1;
    }
}

/// The minimal standard generator of Park and Miller.
struct Lehmer(u64);

impl Lehmer {
    const MODULUS: u64 = (1 << 31) - 1;

    fn new(seed: u64) -> Self {
        // A state of 0 would stay 0, so seeds wrap round 1..MODULUS.
        let mut random = Self(seed.wrapping_sub(1) % (Self::MODULUS - 1) + 1);
        for _ in 0..10 {
            random.below(1);
        }
        random
    }

    fn below(&mut self, bound: u32) -> u32 {
        self.0 = self.0 * 16_807 % Self::MODULUS;
        (self.0 * u64::from(bound) / Self::MODULUS) as u32
    }
}
