use anyhow::{Result, ensure};
use ihha_tabu::Random;
use packing_io::Draft;
use packing_model::{Item, LengthUnit, Problem, Size, Units, limits};

/// Weightless boxes with sides of 20 to 70 cm, any side up, for as many 40 ft high cubes as it takes.
pub(super) fn problem(item_types: u32, boxes: u32, seed: u64) -> Result<Problem> {
    ensure!(item_types <= boxes, "there are more item types than boxes; give fewer");
    ensure!(u64::from(boxes) <= limits::BOXES, "give {} boxes at most", limits::BOXES);
    let mut random = Random::new(seed);
    let mut side = || 20 + random.below(51) as u32;
    let mut items: Vec<Item> = (1..=item_types)
        .map(|id| Item::new(id.to_string(), Size::whole(side(), side(), side())))
        .collect();
    for _ in item_types..boxes {
        items[random.below(item_types as usize)].quantity += 1;
    }
    let mut draft = Draft::new(items, Units { length: Some(LengthUnit::Centimetre), weight: None });
    draft.set_containers(&["40hc".parse()?])?;
    Ok(draft.into_problem()?)
}
