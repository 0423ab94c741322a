//! One cargo, saved the ways that people save it.

use std::path::Path;

use packing_io::Draft;
use packing_model::LengthUnit;

use crate::reading::{read, read_with};

fn file(name: &str) -> Vec<u8> {
    let shared = std::env::var("IHHA_SHARED").expect("IHHA_SHARED names the shared data");
    std::fs::read(Path::new(&shared).join("cargo-lists").join(name)).unwrap()
}

#[test]
#[ignore = "needs the shared data"]
fn every_sample_list_is_the_expected_cargo() {
    let expected = Draft::read(&file("expected.json")).unwrap();
    let workbook = cfg!(feature = "workbooks").then_some("supplier-packing-list.xlsx");
    for name in ["clean.csv", "german-excel.csv", "one-size-column.tsv"].into_iter().chain(workbook)
    {
        assert_eq!(read(file(name)).into_draft().unwrap(), expected, "{name}");
    }
    let told = read_with(file("no-units.csv"), |it| it.length_unit = Some(LengthUnit::Centimetre));
    assert_eq!(told.into_draft().unwrap(), expected);

    let mut scaled = expected.items;
    for item in &mut scaled {
        (item.size, item.weight) =
            (item.size.sides().map(|side| side * 10).into(), item.weight * 1000);
    }
    assert_eq!(read(file("millimetres-and-grams.csv")).items, scaled);
    assert_eq!(read(file("bad-rows.csv")).faults.len(), 3);
}
