//! The orders in the test data of BoxPacker: CSV files without headers, in millimetres and grams.

use anyhow::{Context, Result, ensure};
use packing_model::{Container, Item, LengthUnit, Problem, Rules, Size, Units, Weight, WeightUnit};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::config::Source;

#[derive(Deserialize)]
struct Carton {
    name: String,
    _outer_sides: [u32; 3],
    empty_weight: u32,
    inner_sides: [u32; 3],
    gross_limit: u32,
}

#[derive(Deserialize)]
struct OrderLine {
    order: String,
    quantity: u32,
    _sku: String,
    sides: [u32; 3],
    weight: u32,
}

/// A problem for each order, with free rotation and as many cartons of each kind as it needs.
pub(super) fn problems(boxes: &Source, items: &Source) -> Result<Vec<Problem>> {
    let cartons: Vec<Container> = rows(boxes)?.into_iter().map(container).collect();
    let lines: Vec<OrderLine> = rows(items)?;
    let units = Units { length: Some(LengthUnit::Millimetre), weight: Some(WeightUnit::Gram) };
    let orders = lines.chunk_by(|first, next| first.order == next.order).map(|order| {
        // An order can have one SKU on several lines, so lines are named by their position.
        let cargo = (1..).zip(order).map(|(number, line): (u32, _)| {
            let mut item = Item::new(number.to_string(), size(line.sides));
            (item.quantity, item.weight) = (line.quantity, Weight::whole(line.weight));
            item
        });
        let problem = Problem::new(cartons.clone(), cargo.collect(), Rules::default());
        let place = || format!("{}, order {:?}", items.path.display(), order[0].order);
        Ok(problem.with_context(place)?.with_units(units))
    });
    orders.collect()
}

fn container(carton: Carton) -> Container {
    let mut container = Container::new(carton.name, size(carton.inner_sides));
    container.max_weight =
        Some(Weight::whole(carton.gross_limit.saturating_sub(carton.empty_weight)));
    container
}

fn size([width, length, depth]: [u32; 3]) -> Size {
    Size::whole(length, width, depth)
}

fn rows<T: DeserializeOwned>(source: &Source) -> Result<Vec<T>> {
    let mut builder = csv::ReaderBuilder::new();
    let reader =
        builder.has_headers(false).trim(csv::Trim::All).from_reader(source.text.as_bytes());
    let rows: Result<Vec<T>, _> = reader.into_deserialize().collect();
    let rows =
        rows.with_context(|| format!("{} is not in BoxPacker's format", source.path.display()))?;
    ensure!(!rows.is_empty(), "{} has no rows", source.path.display());
    Ok(rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn orders_get_inner_sizes_and_net_payloads() {
        let source = |text: &str| Source { path: "file.csv".into(), text: text.to_owned() };
        let boxes = source("Small,110,210,60,40,100,200,50,1000");
        let items = source("a,2,x,10,20,5,30\na,1,x,10,20,5,30\nb,4,y,1,2,3,4\n");
        let orders = problems(&boxes, &items).unwrap();
        assert_eq!(orders.iter().map(Problem::box_count).collect::<Vec<_>>(), [3, 4]);
        let carton = &orders[0].containers()[0];
        assert_eq!(
            (carton.size, carton.max_weight),
            (Size::whole(200, 100, 50), Some(Weight::whole(960)))
        );
        assert_eq!(orders[1].items()[0].weight, Weight::whole(4));
    }
}
